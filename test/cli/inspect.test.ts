import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import picocolors from "picocolors";
import { describe, expect, test } from "vitest";
import { userPropertiesOf } from "#catia/knowledge/model/parameters/owners.ts";
import { LengthParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { ProductFeature, productDocumentType } from "#catia/product/model/product-feature.ts";
import { outlineAsJson } from "#cli/commands/inspect/json.ts";
import { outlineAsText } from "#cli/commands/inspect/text.ts";
import { RELEASE } from "#model/format/schema.ts";
import { importers } from "#model/importing.ts";
import { outlineOf } from "#model/outline/outline.ts";
import { markUnread } from "#model/unread.ts";
import { Workspace } from "#model/workspace.ts";
import { writeV5File } from "../formats/v5/writer.ts";
import { scratchFolder } from "../support/command.ts";
import { testHost } from "../support/scripts.ts";

const SAMPLES = resolve(import.meta.dirname, "../model/samples");
const samples = Object.fromEntries(
  readdirSync(SAMPLES)
    .filter((name) => name.includes("."))
    .map((name) => [name, readFileSync(join(SAMPLES, name))]),
);

const CART = `
  const wheel = CATIA.Documents.Add("Part"), doc = CATIA.Documents.Add("Product"), cart = doc.Product;
  wheel.Product.PartNumber = "Wheel";
  wheel.Product.Source = catProductBought;
  wheel.Product.UserRefProperties.CreateString("Finish", "Zinc");
  wheel.SaveAs("Wheel.CATPart");
  cart.PartNumber = "Cart";
  cart.Revision = "B";
  cart.Parameters.CreateDimension("Track", "LENGTH", 500);
  cart.Relations.CreateFormula("", "", cart.Parameters.CreateDimension("Width", "LENGTH", 0), "Track + 40mm");
  cart.Products.AddExternalComponent(wheel);
  cart.Products.AddExternalComponent(wheel).Position.SetComponents([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 500, 0]);`;

const SAVE = 'doc.SaveAs("Cart.CATProduct");';

/** Inspects a file on a fresh host, after a script has run on the same disk. */
async function inspect(path, { script = "", importer, ...options } = {}) {
  const maker = testHost(options);
  await maker.run(script);
  const { host } = testHost({ ...options, files: {}, disk: maker.disk });
  const { environment } = host;
  const offered = environment.contributionsTo.bind(environment);
  if (importer) environment.contributionsTo = (point) => (point === importers ? [importer] : offered(point));
  const macro = await host.load({ source: "" });
  const { value, error } = await macro.enter(() => outlineOf(environment.service(Workspace).open(path)));
  expect(error).toBeUndefined();
  const print = (showsAll) => outlineAsText(value, { colors: picocolors.createColors(false), showsAll });
  const jsonText = outlineAsJson(value);
  return { text: print(false), all: print(true), jsonText, documents: JSON.parse(jsonText).documents };
}

describe("the tree", () => {
  test("of an assembly is as the manual shows it", async () => {
    const manual = readFileSync(resolve(import.meta.dirname, "../../docs/commands.md"), "utf8");
    const [, example] = /```text\n(Cart\.CATProduct:.*?)\n```/s.exec(manual);
    const { text } = await inspect("Cart.CATProduct", { script: CART + SAVE });
    expect(text).toBe(example.replace(/macrohost [\d.]+/, `macrohost ${RELEASE}`));
  });

  test.each([
    [
      "Mast.CATPart",
      ["Lean = 5deg (Angle)", "Mass = 1.5kg (Mass)", 'Check.1 = "Span < 25mm" (Check)  is met: true'],
    ],
    [
      "Plate.CATDrawing",
      ['Text.1 = "Material: Steel"', "from: [0, 0]; to: [30, 0]", 'cells: [["", "Rev B"]]'],
    ],
    ["Loop.CATProduct", ["HV-1 (SchComponent) → Gate Valve", 'connected to: "L-1/Start"']],
    [
      "Site.catalog",
      [
        'target: "Post in Mast.CATPart"',
        "Broken links of Site.catalog\n  masts.jpg\n      the file is not there",
      ],
    ],
    ["Hardware.CATfct", ["Fastener (HwFastener)  Length: 20"]],
    [
      "Yard.CATProduct",
      ["axes: [[0, 1, 0], [-1, 0, 0], [0, 0, 1]]", "\nAnchor bolt (HwScrew) → Screw in Hardware.CATfct"],
    ],
  ])("of %s names every feature, and the release", async (file, facts) => {
    const { all } = await inspect(file, { files: samples });
    const { features } = JSON.parse(samples[file].toString());
    const names = features.flatMap(({ name }) => name ?? []);
    for (const fact of [...facts, ...names, "saved by macrohost 0.1.0"]) expect(all).toContain(fact);
  });

  test("counts a linked part's features, unless all are asked for", async () => {
    const { text, all } = await inspect("Yard.CATProduct", { files: samples });
    expect(text).toMatch(/→ Mast in Mast.CATPart … \d+ features.*--all lists them/s);
    expect(text).not.toContain("Span");
    expect(all.match(/Lean = 5deg/g)).toHaveLength(1);
  });

  test("shortens a long list, and still shows each reference", async () => {
    const script = `${CART}
      for (let n = 2; n < 1200; n++) cart.Products.AddExternalComponent(wheel);
      cart.Products.AddNewProduct("Handle"); ${SAVE}`;
    const { text, all, documents } = await inspect("Cart.CATProduct", { script });
    expect(text).toMatch(/Wheel\.50 .*\n├─ Handle\.1 .*\n└─ … 1,150 more of Wheel in Wheel.CATPart\n/);
    expect(all).toContain("Wheel.1200 ");
    expect(documents[0].features[0].children).toHaveLength(1202);
  });

  test("cuts long texts, and a linked document's long list of properties", async () => {
    const script = `${CART}
      for (let n = 2; n <= 30; n++) wheel.Product.UserRefProperties.CreateString("P" + n, "x".repeat(300));
      wheel.Save(); ${SAVE}`;
    const { text, all } = await inspect("Cart.CATProduct", { script });
    expect(text).toMatch(/P5 = "x{200}"… \(String\)\n.*… 25 more of type String\n/);
    expect(all).toMatch(/P30 = "x{300}" /);
  });

  test("goes on with another tree where an assembly is very deep", async () => {
    const script = `const doc = CATIA.Documents.Add("Product");
      let level = doc.Product;
      for (let n = 1; n <= 250; n++) level = level.Products.AddNewProduct("L" + n).ReferenceProduct; ${SAVE}`;
    const { text } = await inspect("Cart.CATProduct", { script });
    expect(text.match(/L\d+\.1 \(Product\)/g)).toHaveLength(250);
    expect(text).toMatch(/→ L100, see below\nL100 \(Product\)\n/);
  });

  test("sends no escape codes from a file, in either form", async () => {
    const script = `${CART} cart.Products.Item(1).Name = cart.Revision = "a\\x1b[2J\\x9b\\n\\u202eb"; ${SAVE}`;
    const { text, jsonText, documents } = await inspect("Cart.CATProduct", { script });
    expect(text).toContain("─ a\\u001b[2J\\u009b\\n\\u202eb (Product)");
    expect((text + jsonText).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(documents[0].features[0].properties.revision).toBe("a\x1b[2J\x9b\n\u202eb");
  });
});

describe("the JSON form", () => {
  test("lists each document once, and instances point at their references", async () => {
    const [cart, wheel, ...others] = (await inspect("Cart.CATProduct", { script: CART + SAVE })).documents;
    const id = expect.any(Number);
    const reference = { document: 1, id: wheel.features[0].id };
    expect([wheel.path, wheel.features[0].properties, others]).toEqual([
      "Wheel.CATPart",
      { source: "Bought" },
      [],
    ]);
    expect(cart).toEqual({
      path: "Cart.CATProduct",
      type: "Product",
      format: "macrohost",
      savedBy: `macrohost ${RELEASE}`,
      notRead: [],
      links: [{ path: "Wheel.CATPart" }],
      features: [
        {
          id,
          name: "Cart",
          type: "Product",
          properties: { revision: "B" },
          children: [
            {
              id,
              name: "Parameters",
              type: "ParameterSet",
              children: [
                { id, name: "Track", type: "Length", value: 500, unit: "mm" },
                { id, name: "Width", type: "Length", value: 540, unit: "mm" },
                {
                  id,
                  name: "Formula.1",
                  type: "Formula",
                  value: "Track + 40mm",
                  properties: { sets: ["Cart\\Width"] },
                },
              ],
            },
            { id, name: "Wheel.1", type: "Product", reference },
            { id, name: "Wheel.2", type: "Product", properties: { position: [0, 500, 0] }, reference },
          ],
        },
      ],
    });
  });
});

describe("another program's file", () => {
  /** Its one instance refers to the path on its second line. */
  const importer = {
    read(bytes) {
      const [mark, storedPath] = new TextDecoder().decode(bytes).split("\n");
      const fill = (document, links) => {
        const instance = document.root.add("children", document.create(ProductFeature, { name: "Wheel.1" }));
        links.refer(instance, storedPath);
        markUnread(instance, ["axisSystem"]);
        markUnread(document.root, ["revision", "constraints"]);
        return ["constraints"];
      };
      return mark === "toy"
        ? { type: productDocumentType, format: "Toy", savedBy: "Gadget 3", fill }
        : undefined;
    },
  };
  const options = {
    importer,
    files: { "a.toy": "toy\nC:\\Parts\\Wheel.CATPart" },
  };

  test("says what was not read, and where a link was stored and found", async () => {
    const { text, documents } = await inspect("a.toy", { ...options, script: CART });
    expect(text).toMatch(/^a.toy: Product document, Toy, saved by Gadget 3\n/);
    expect(text).toContain("(Product)  not read: revision, constraints\n");
    expect(text).toContain("not read: axis system\n");
    expect(text).toContain(
      "  Wheel.CATPart  stored as C:\\Parts\\Wheel.CATPart\n\nNot read\n  a.toy: constraints",
    );
    const [root] = documents[0].features;
    expect([root.properties, root.children[0].properties]).toEqual([undefined, undefined]);
  });

  test("says once what every feature of a type lacks", async () => {
    const fill = (document) => {
      const set = userPropertiesOf(document.root);
      for (const name of "ABCDE") {
        const parameter = set.add("parameters", document.create(LengthParameter, { name }));
        markUnread(parameter, name === "B" ? ["comment", "value", "minimum"] : ["comment", "value"]);
      }
      return [];
    };
    const read = () => ({ type: productDocumentType, format: "Toy", savedBy: "", fill });
    const { text, documents } = await inspect("a.toy", { ...options, importer: { read } });
    expect(text).toContain("A (Length)  not read: value\n   ├─ B (Length)  not read: value, minimum\n");
    expect(text).toMatch(/\nNot read\n {2}every Length: comment$/);
    const [first] = documents[0].features[0].children[0].children;
    expect([first.value, first.notRead]).toEqual([undefined, ["comment", "value"]]);
  });

  test("says why a link is broken", async () => {
    const { text, documents } = await inspect("a.toy", options);
    expect(text).toContain("Wheel.1 (Product) → Wheel.CATPart (broken link)");
    expect(text).toContain("If linked files are in another folder, --map");
    const broken = expect.stringMatching(/^cannot read "Wheel.CATPart"/);
    expect(documents[0].links).toEqual([
      { path: "Wheel.CATPart", storedPath: "C:\\Parts\\Wheel.CATPart", broken },
    ]);
    expect(documents[0].features[0].children[0].reference).toEqual({ path: "Wheel.CATPart", broken });
  });
});

test("the parts in a STEP file are in that file, and not links", async () => {
  const { text, documents } = await inspect("cart.stp", {
    script: `${CART} doc.ExportData("cart.stp", "stp")`,
  });
  expect(text).toContain("Wheel.2 (Product) → Wheel, see above  position: [0, 500, 0]");
  const inFile = { path: "cart.stp", format: "STEP", links: [] };
  expect(documents).toMatchObject([
    { ...inFile, type: "Product" },
    { ...inFile, type: "Part" },
  ]);
});

describe("macrohost inspect", () => {
  test("and export find a CATIA assembly's parts through --map, outside the readable folders", async () => {
    const product = (id, values, rest) => ({ id, type: "ASMPRODUCT", values, ...rest });
    const { macrohost, read } = scratchFolder({
      "parts/Wheel.CATPart": writeV5File({
        type: "CATPart",
        containers: { CATProdCont: [product(2, { _PartNumber: "W-1" })] },
      }),
      "work/Cart.CATProduct": writeV5File({
        type: "CATProduct",
        links: { 4: "D:\\Parts\\Wheel.CATPart" },
        containers: {
          CATProdCont: [
            product(2, { _PartNumber: "Cart" }, { links: { _Component: [3] } }),
            product(3, { _InstanceName: "Left" }, { owner: 2, reference: { file: 4 } }),
          ],
        },
      }),
    });
    const mapped = (...args) =>
      macrohost([...args, "Cart.CATProduct", "--map", "D:\\Parts=../parts"], { cwd: "work" });
    const { stdout } = await mapped("inspect");
    expect(stdout).toContain("saved by CATIA V5 R21");
    expect(stdout).toContain("Left (Product) → W-1 in Wheel.CATPart");
    await mapped("export", "-o", "list.csv");
    expect(read("work/list.csv")).toContain("W-1,1,");
  });

  test("reads the document's folder without a grant, and succeeds with a broken link", async () => {
    const { root, macrohost, write, exists } = scratchFolder(samples);
    write("elsewhere/empty.txt", "");
    rmSync(join(root, "Hardware.CATfct"));
    const { status, stdout, stderr } = await macrohost(["inspect", "../Yard.CATProduct", "--json"], {
      cwd: "elsewhere",
    });
    expect([status, stderr, exists("elsewhere/out")]).toEqual([0, "", false]);
    const { links } = JSON.parse(stdout).documents[0];
    expect(links.filter(({ broken }) => broken).map(({ path }) => path)).toEqual([
      join(root, "Hardware.CATfct"),
    ]);
  });

  test.each([
    ["none.CATPart", "none.CATPart"],
    ["notes.txt", "is not a"],
    ["cut.CATPart", "is truncated"],
  ])("refuses %s with status 2", async (file, message) => {
    const { macrohost } = scratchFolder({
      "notes.txt": "hello",
      "cut.CATPart": samples["Mast.CATPart"].subarray(0, 900),
    });
    expect(await macrohost(["inspect", file])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
