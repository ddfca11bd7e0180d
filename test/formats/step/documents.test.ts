import { describe, expect, test } from "vitest";
import { testHost } from "../../support/scripts.ts";
import { cart, StepText } from "./step-text.ts";

const CART = cart().step.text;

/** A line for each instance at every depth, as a parts-list macro finds it. */
function listTree(path) {
  const lines = (product, prefix) =>
    [...product.Products].flatMap((child) => [
      `${prefix}${child.Name} ${child.PartNumber} ${child.ReferenceProduct.Parent.Name} ${child.Position.GetComponents().slice(9)}`,
      ...lines(child, `${prefix}${child.Name}/`),
    ]);
  return lines(CATIA.Documents.Open(path).Product, "");
}

const CART_TREE = [
  "Front Axle Axle.CATProduct 100,0,0",
  "Front/Left Wheel Wheel.CATPart 0,-50,0",
  "Front/Right Wheel Wheel.CATPart 0,50,0",
  "Rear Axle Axle.CATProduct -100,0,5",
  "Rear/Left Wheel Wheel.CATPart 0,-50,0",
  "Rear/Right Wheel Wheel.CATPart 0,50,0",
];

function withPart(name, options) {
  const step = new StepText();
  step.product(name, options);
  return step.text;
}

describe("opening", () => {
  test("an assembly is told by its content, and warns once of what was not read", async () => {
    const { attempt } = testHost({ files: { "cart.dat": CART } });
    const { value, warnings } = await attempt(listTree, { args: ["cart.dat"] });
    expect(value).toEqual(CART_TREE);
    expect(warnings).toEqual(['not read from "cart.dat": geometry']);
  });

  test("a macro tells parts from assemblies by their documents", async () => {
    const source = `
      Function Kinds(product)
        Kinds = TypeName(product.ReferenceProduct.Parent) & product.Products.Count
        If product.Products.Count > 0 Then Kinds = Kinds & " " & Kinds(product.Products.Item(1))
      End Function
      Function CATMain()
        CATIA.ActiveDocument.Product.Update
        CATMain = Kinds(CATIA.ActiveDocument.Product)
      End Function`;
    const { host } = testHost({ files: { "cart.stp": CART, "kinds.CATScript": source } });
    const { value, error } = await host.run({ file: "kinds.CATScript", open: "cart.stp" });
    expect(error ?? value).toBe("ProductDocument2 ProductDocument2 PartDocument0");
  });

  test("the bill of materials counts the leaves as parts", async () => {
    const { run, read } = testHost({ files: { "cart.stp": CART } });
    await run(() => CATIA.Documents.Open("cart.stp").Product.ExtractBOM(catFileTypeText, "bom.txt"));
    expect(read("bom.txt")).toMatch(/2\W+Axle\W+Assembly[\s\S]*2\W+Wheel\W+Part[\s\S]*4\W+Wheel/);
  });

  test("a file without an assembly is a part, named after the file if need be", async () => {
    const { run } = testHost({ files: { "a.stp": withPart("Bolt"), "b.stp": withPart(" ") } });
    expect(await run(() => ["a.stp", "b.stp"].map((path) => CATIA.Documents.Open(path).Part.Name))).toEqual([
      "Bolt",
      "b",
    ]);
  });

  test("two copies of a file share no parts", async () => {
    const { run } = testHost({ files: { "a.stp": CART, "b.stp": CART } });
    const names = await run(() => {
      const axles = ["a.stp", "b.stp"].map((path) => CATIA.Documents.Open(path).Product.Products.Item(1));
      axles[0].PartNumber = "Changed";
      return axles.map((axle) => `${axle.PartNumber} ${axle.ReferenceProduct.Parent.Name}`);
    });
    expect(names).toEqual(["Changed Axle.CATProduct", "Axle Axle_1.CATProduct"]);
  });

  test("a truncated file is named with its line", async () => {
    const { failure } = testHost({ files: { "cut.stp": CART.split("\n").slice(0, 20).join("\n") } });
    const { message } = await failure(() => CATIA.Documents.Open("cut.stp"));
    expect(message).toContain('"cut.stp" is truncated: it ends without END-ISO-10303-21 at line 20');
  });

  test("external files load on demand, two levels deep, and a missing one is a broken link", async () => {
    const holding = (name, part, path) => {
      const step = new StepText();
      step.place(step.product(name), step.external(part, path), `${part}.1`, step.axes("1.,2.,3."));
      return step.text;
    };
    const { run, failure } = testHost({
      files: {
        "top.stp": holding("Top", "Head", "D:\\\\export\\\\head.stp"),
        "head.stp": holding("Head", "Nose", "parts/nose.stp"),
        "parts/nose.stp": withPart("Nose"),
        "lost.stp": holding("Lost", "Tail", "tail.stp"),
      },
    });
    expect(
      await run(() => [CATIA.Documents.Open("top.stp").Product.Products.Count, CATIA.Documents.Count]),
    ).toEqual([1, 1]);
    expect(await run(listTree, { args: ["top.stp"] })).toEqual([
      "Head.1 Head head.stp 1,2,3",
      "Head.1/Nose.1 Nose nose.stp 1,2,3",
    ]);
    expect((await failure(listTree, { args: ["lost.stp"] })).message).toMatch(
      /link from lost.stp to "tail.stp".* is broken/,
    );
  });

  test("a dry run tells only what the macro changed", async () => {
    const rename = () => {
      CATIA.ActiveDocument.Product.Products.Item(1).PartNumber = "A-1";
    };
    const { attempt } = testHost({ files: { "cart.stp": CART } });
    const { documents } = await attempt(rename, { open: "cart.stp", dryRun: true });
    expect(documents).toMatchObject([
      { name: "Axle.CATProduct", action: "changed", changes: ["changed the part number Axle to A-1"] },
    ]);
  });

  test("its parts follow it in Documents, and close with it without a warning", async () => {
    const { value, warnings } = await testHost({ files: { "cart.stp": CART } }).attempt(() => {
      const document = CATIA.Documents.Open("cart.stp");
      const names = [...CATIA.Documents].map(({ Name }) => Name);
      document.Close();
      return [names, CATIA.Documents.Count, CATIA.Documents.Add("Part").Name];
    });
    expect(value).toEqual([["cart.stp", "Axle.CATProduct", "Wheel.CATPart"], 0, "Part1.CATPart"]);
    expect(warnings).toEqual(['not read from "cart.stp": geometry']);
  });

  test("saving keeps the file, and writes documents that open to the same tree", async () => {
    const { run, read, disk } = testHost({ files: { "in/cart.stp": CART } });
    await run(() => CATIA.Documents.Open("in/cart.stp").Save());
    expect(read("in/cart.stp")).toBe(CART);
    expect(await testHost({ disk }).run(listTree, { args: ["cart.stp"] })).toEqual(CART_TREE);
  });
});

describe("what is not read", () => {
  function ask() {
    const { Product, Selection } = CATIA.Documents.Open("part.stp");
    const part = Product.Products.Item(1);
    Selection.Add(part);
    const questions = [
      () => part.ReferenceProduct.Parent.Part.HybridBodies.Count,
      () => part.UserRefProperties.Count,
      () => part.Position.GetComponents()[9],
      () => Selection.VisProperties.GetRealColor()[1],
      () => Selection.VisProperties.GetRealOpacity()[1],
      () => Selection.VisProperties.GetShow()[1],
    ];
    return questions.map((question) => {
      try {
        return question();
      } catch (error) {
        return (
          error.hresult === E_NOTIMPL && /did not read the (.*) of .* from "part.stp"/.exec(error.message)[1]
        );
      }
    });
  }

  test("is empty if the file lacks it, except for looks", async () => {
    const step = new StepText();
    step.usage(step.product("Top"), step.product("Part"));
    expect(await testHost({ files: { "part.stp": step.text } }).run(ask)).toEqual([
      0,
      0,
      0,
      "colors",
      "colors",
      "visibility",
    ]);
  });

  test("a search for a type within a part throws, and one for parts or by name does not", async () => {
    const step = new StepText();
    step.usage(step.product("Top"), step.product("Part", { solid: true }));
    const host = () => testHost({ files: { "part.stp": step.text } });
    const search = (query) => `const { Selection } = CATIA.Documents.Open("part.stp");
      Selection.Search("${query},all"); return Selection.Count;`;
    for (const query of ["CATPrtSearch.BodyFeature", "'Part Design'.Pad", "Type=Point"]) {
      const { message } = await host().failure(search(query));
      expect(message).toMatch(/not implemented: .*the geometry of .* from "part.stp"/);
    }
    expect(await host().run(search("CATAsmSearch.Part"))).toBe(1);
    expect(await host().run(search("Name=Nothing"))).toBe(0);
  });

  test("throws E_NOTIMPL if the file holds it", async () => {
    const step = new StepText();
    const [top, part] = [step.product("Top"), step.product("Part", { solid: true })];
    step.relate(step.usage(top, part), part, top, step.add("FUNCTIONALLY_DEFINED_TRANSFORMATION('','')"));
    step.add(`PROPERTY_DEFINITION('Supplier','',${part.definition})`);
    step.add("COLOUR_RGB('',1.,0.,0.)");
    step.add(`INVISIBILITY((${part.shape}))`);
    const { value, warnings } = await testHost({ files: { "part.stp": step.text } }).attempt(ask);
    expect(value).toEqual([
      "geometrical sets",
      "user properties",
      "axis system",
      "colors",
      "colors",
      "visibility",
    ]);
    expect(warnings).toEqual([
      'not read from "part.stp": geometry, colors, visibility, user properties, some positions',
    ]);
  });
});

describe("exporting", () => {
  function buildAndExport(path, format) {
    const document = CATIA.Documents.Add("Product");
    const group = document.Product.Products.AddNewProduct("Group");
    const bolt = group.Products.AddNewComponent("Part", "Bolt");
    bolt.Name = "O'Neil's ø8";
    bolt.Position.SetComponents([0, 1, 0, -1, 0, 0, 0, 0, 1, 10, 20, 30]);
    document.Product.Products.AddNewProduct("Empty");
    document.ExportData(path, format);
  }

  test.each(["stp", "STEP"])("%s reads back, and is repeatable", async (format) => {
    const [first, second] = [testHost(), testHost()];
    const path = `out.${format.toLowerCase()}`;
    const { warnings } = await first.attempt(buildAndExport, { args: ["out", format] });
    await second.run(buildAndExport, { args: ["out", format] });
    expect(warnings).toBeUndefined();
    expect(first.read(path)).toBe(second.read(path));
    expect(await testHost({ disk: first.disk }).run(listTree, { args: [path] })).toEqual([
      "Group.1 Group Group.CATProduct 0,0,0",
      "Group.1/O'Neil's ø8 Bolt Bolt.CATPart 10,20,30",
      "Empty.1 Empty Empty.CATProduct 0,0,0",
    ]);
  });

  test("replaces an earlier export, but never a document or another program's STEP file", async () => {
    const { attempt, read } = testHost({ files: { "open.stp": CART, "other.stp": CART } });
    const { files } = await attempt(() => {
      const document = CATIA.Documents.Open("open.stp");
      for (const path of ["open.stp", "other", "a.CATProduct", "new.stp", "new.stp"])
        document.ExportData(path, "stp");
    });
    const names = files.map(({ path }) => path.split("/").at(-1));
    expect(names.toSorted()).toEqual(["a.CATProduct.stp", "new.stp", "open.stp.stp", "other.stp.stp"]);
    expect([read("open.stp"), read("other.stp")]).toEqual([CART, CART]);
  });

  test("files that hold each other are refused", async () => {
    const step = new StepText();
    step.usage(step.product("Ring"), step.external("Ring", "ring.stp"));
    const { failure } = testHost({ files: { "ring.stp": step.text } });
    const { message } = await failure(() => CATIA.Documents.Open("ring.stp").ExportData("out", "stp"));
    expect(message).toContain("Ring contains itself");
  });
});
