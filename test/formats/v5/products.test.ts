import { describe, expect, test } from "vitest";
import { failure, run, testHost } from "../../support/scripts.ts";
import { assembly, assemblyOf, part, shifted } from "./assemblies.ts";
import { writeV5File } from "./writer.ts";

const wheel = part("Wheel", { properties: { Material: "Steel" } });
const withWheel = (cart, others = {}) => ({
  files: { "Cart.CATProduct": cart, "Wheel.CATPart": wheel, ...others },
});
const OPEN =
  'const document = CATIA.Documents.Open("Cart.CATProduct"); const { Product, Selection } = document;';
const gapOf = async (script, options) => {
  const { message, hresult } = await failure(OPEN + script, options);
  expect(hresult >>> 0).toBe(0x80004001);
  return message;
};

test.each([19, 21, 30])(
  "an assembly of R%i has its instances, with their parts and positions",
  async (release) => {
    const position = [0, 1, 0, -1, 0, 0, 0, 0, 1, 12.5, 0, -3];
    const instances = [{ name: "Left", of: "Wheel.CATPart", position, values: { _DescriptionInst: "Löse" } }];
    const seen = await run(
      `${OPEN} const left = Product.Products.Item(1);
    return [Product.PartNumber, left.Name, left.DescriptionInst, left.PartNumber, left.Position.GetComponents()];`,
      withWheel(assembly("Cart", { release, instances })),
    );
    expect(seen).toEqual(["Cart", "Left", "Löse", "Wheel", position]);
  },
);

test("more than 202 strings and 80 records keep their names and positions", async () => {
  const instances = Array.from({ length: 260 }, (_, at) => ({
    name: `W${at}`,
    of: "Wheel.CATPart",
    position: shifted(at),
  }));
  const seen = await run(
    `${OPEN} return [...Product.Products].map((each) => [each.Name, each.Position.GetComponents()[9]]);`,
    withWheel(assembly("Cart", { instances })),
  );
  expect(seen).toEqual(instances.map((_, at) => [`W${at}`, at]));
});

test("a product has its properties", async () => {
  const values = {
    _Revision: "B",
    _Definition: "D",
    _Nomenclature: "N",
    _DescriptionRef: "車",
    _Source: "Bought",
  };
  const seen = await run(
    `${OPEN} const { Revision, Definition, Nomenclature, DescriptionRef, Source, UserRefProperties } = Product;
    return [Revision, Definition, Nomenclature, DescriptionRef, Source === catProductBought, UserRefProperties.Item("Owner").Value];`,
    withWheel(assembly("Cart", { values, properties: { Owner: "Stores" } })),
  );
  expect(seen).toEqual(["B", "D", "N", "車", true, "Stores"]);
});

test("components without a file share their reference", async () => {
  const cart = assembly("Cart", {
    instances: [
      { name: "Front", of: "Axle" },
      { name: "Rear", of: "Axle" },
    ],
    components: { Axle: { instances: [{ name: "Left", of: "Wheel.CATPart" }] } },
  });
  const seen = await run(
    `${OPEN} const [front, rear] = Product.Products; front.Revision = "C";
    return [rear.PartNumber, rear.Revision, rear.Products.Item("Left").PartNumber];`,
    withWheel(cart),
  );
  expect(seen).toEqual(["Axle", "C", "Wheel"]);
});

test("components nested 1,500 deep do not overflow the stack", async () => {
  const level = (at) => ({ instances: [{ name: "Inner", of: `C${at}` }] });
  const components = Object.fromEntries(
    Array.from({ length: 1500 }, (_, at) => [`C${at}`, at < 1499 ? level(at + 1) : {}]),
  );
  const script = `${OPEN} let depth = 0;
    for (let level = Product; level.Products.Count > 0; level = level.Products.Item(1).ReferenceProduct) depth++;
    return depth;`;
  expect(await run(script, withWheel(assembly("Cart", { ...level(0), components })))).toBe(1500);
});

test("a ring is an error, within a file or through several", async () => {
  const loop = { instances: [{ name: "Again", of: "Loop" }] };
  const inner = await failure(OPEN, withWheel(assembly("Cart", { ...loop, components: { Loop: loop } })));
  expect(inner.message).toContain('"Cart.CATProduct" is damaged: one of its components contains itself');

  const files = withWheel(assemblyOf("Cart", "Sub.CATProduct"), {
    "Sub.CATProduct": assemblyOf("Sub", "Cart.CATProduct"),
  });
  const outer = await failure(`${OPEN} Product.ExtractBOM(catFileTypeText, "bom.txt");`, files);
  expect(outer.message).toContain("contains itself");
});

test("instances of one name are all kept", async () => {
  const instances = [1, 2].map((x) => ({ name: "Twin", of: "Wheel.CATPart", position: shifted(x) }));
  const script = `${OPEN} document.SaveAs("Copy.CATProduct"); document.Close();
    const { Products } = CATIA.Documents.Open("Copy.CATProduct").Product;
    return [Products.Item("Twin"), ...Products].map(({ Position }) => Position.GetComponents()[9]);`;
  expect(await run(script, withWheel(assembly("Cart", { instances })))).toEqual([1, 1, 2]);
});

test("bills of materials, searches and parameters reach across links", async () => {
  const instances = ["W0", "W1"].map((name) => ({ name, of: "Wheel.CATPart" }));
  const host = testHost(
    withWheel(assemblyOf("Cart", "Axle.CATProduct", "Axle.CATProduct"), {
      "Axle.CATProduct": assembly("Axle", { instances }),
    }),
  );
  const seen =
    await host.run(`${OPEN} Product.ExtractBOM(catFileTypeText, "bom.txt"); Selection.Search("Name=W1,all");
    return [Selection.Count, Product.Parameters.Item("Material").Value];`);
  expect(seen).toEqual([2, "Steel"]);
  expect(host.read("bom.txt")).toMatch(/\| 4 +\| Wheel/);
});

describe("what was not read is a gap", () => {
  const withInstance = (spec) =>
    withWheel(assembly("Cart", { instances: [{ name: "Odd", of: "Axle.CATProduct", ...spec }] }), {
      "Axle.CATProduct": assemblyOf("Axle", "Wheel.CATPart"),
    });
  const ODD = "const odd = Product.Products.Item(1);";

  test("the positions within a flexible sub-assembly", async () => {
    const files = withInstance({ position: shifted(5), flexes: shifted(9) });
    for (const use of [
      "odd.Products.Item(1).Position.GetComponents()",
      `odd.Products.Item(1).Position.SetComponents([${shifted(1)}])`,
      'document.ExportData("cart", "stp")',
    ]) {
      expect(await gapOf(ODD + use, files)).toContain('the flexible positions of Odd from "Cart.CATProduct"');
    }
    expect(await run(`${OPEN + ODD} return odd.Position.GetComponents()`, files)).toEqual(shifted(5));
  });

  test("a component that lives in another file is not taken for that file's root", async () => {
    const files = withInstance({ target: 7 });
    expect(await gapOf(`${ODD} odd.PartNumber`, files)).toContain("did not read the part number of Odd");
    expect(await gapOf(`${ODD} odd.Products.Count`, files)).toContain("did not read the children of Odd");
  });

  test("whether a deactivated component counts", async () => {
    const files = withInstance({ values: { _ComponentActivationState: { integer: 0 } } });
    expect(await gapOf('Product.ExtractBOM(catFileTypeText, "bom.txt")', files)).toContain(
      "activation state of Odd",
    );
  });

  test("a position that is not twelve numbers", async () => {
    expect(await gapOf(`${ODD} odd.Position.GetComponents()`, withInstance({ position: [1, 2] }))).toContain(
      "axis system",
    );
  });

  test.each([
    [{ _Source: "Leased" }, "Product.Source", "source"],
    [{ _PartNumber: undefined }, "Product.PartNumber", "part number"],
  ])("a product with %j", async (values, use, topic) => {
    expect(await gapOf(use, withWheel(assembly("Cart", { values })))).toContain(`did not read the ${topic}`);
  });

  test.each([
    ["Selection.VisProperties.GetShow()", "visibility"],
    ["Selection.VisProperties.GetVisibleColor()", "colors"],
    ["Selection.VisProperties.GetLayer()", "layer"],
    ['Selection.Search("Visibility=Hidden,all")', "visibility"],
    ['Selection.Search("Color=Red,all")', "colors"],
    ['Selection.Search("Name=*,scr")', "visibility"],
  ])("%s", async (use, topic) => {
    expect(await gapOf(`${ODD} Selection.Add(odd); ${use}`, withInstance({}))).toContain(
      `did not read the ${topic}`,
    );
  });

  test.each([
    ["CATAsmSearch.MfConstraint", "constraints"],
    ["'Assembly Design'.Angle", "constraints"],
    ["Type=Parallelism", "constraints"],
    ["CATProductSearch.Publication", "publications"],
    ["Knowledgeware.Length", "other parameters"],
  ])("a search for %s", async (type, topic) => {
    const CATProdCont = [
      {
        id: 2,
        type: "ASMPRODUCT",
        values: { _PartNumber: "Cart" },
        links: { _RepresentedBy: [3], _PubConnectors: [4] },
      },
      { id: 3, type: "ASMVIEW", owner: 2, links: { _hasConnections: [4] } },
      { id: 4, type: "ASMCONNECTION", owner: 3 },
    ];
    const cart = writeV5File({ type: "CATProduct", containers: { CATProdCont } });
    expect(await gapOf(`Selection.Search("${type},all")`, withWheel(cart))).toContain(
      `did not read the ${topic}`,
    );
  });

  test("but a look that a script has set is known, as are those of what it has made", async () => {
    const script = `${OPEN + ODD} const looks = Selection.VisProperties; Selection.Add(odd);
      looks.SetShow(catVisPropertyShowAttr); looks.SetRealColor(1, 2, 3, 0);
      const seen = [looks.GetShow()[1], looks.GetRealColor().slice(1)];
      Selection.Clear(); Selection.Add(Product.Products.AddNewProduct("New"));
      return [...seen, looks.GetShow()[1]];`;
    expect(await run(script, withInstance({}))).toEqual([0, [1, 2, 3], 0]);
  });

  test("a layer that was set to none is known", async () => {
    const script = `${OPEN + ODD} const looks = Selection.VisProperties; Selection.Add(odd);
      looks.SetLayer(catVisLayerNone, 0);
      return looks.GetLayer()[1] === catVisLayerNone;`;
    expect(await run(script, withInstance({}))).toBe(true);
  });

  test("a dry run does not pass off a default as the look from before", async () => {
    const script = `${OPEN + ODD} const looks = Selection.VisProperties; Selection.Add(odd);
      looks.SetShow(catVisPropertyShowAttr); looks.SetRealColor(255, 0, 16, 0); looks.SetLayer(catVisLayerNone, 0);`;
    const { documents } = await testHost(withInstance({})).attempt(script, { dryRun: true });
    expect(documents.flatMap(({ changes }) => changes)).toEqual([
      "changed the visibility of Odd from (not read) to shown",
      "changed the colour of Odd from (not read) to #ff0010",
      "changed the layer of Odd from (not read) to none",
    ]);
  });
});

describe("a link is found", () => {
  const partNumberOf = (stored, files, options = {}) => {
    const cart = assembly("Cart", {
      storedPath: "C:\\Work\\Top\\Cart.CATProduct",
      instances: [{ name: "I", of: stored }],
    });
    return testHost({ files: { "top/Cart.CATProduct": cart, ...files }, ...options })
      .attempt('return CATIA.Documents.Open("top/Cart.CATProduct").Product.Products.Item(1).PartNumber')
      .then(({ value, error }) => value ?? error.message);
  };
  const stored = "C:\\Work\\Parts\\Wheel.CATPart";
  const beside = { "top/wheel.catpart": part("Beside") };
  const relative = { ...beside, "parts/Wheel.CATPart": part("Relative") };

  test("through the map, then relatively, then beside its owner, in any letter case", async () => {
    const mapped = { ...relative, "vault/Wheel.CATPart": part("Mapped") };
    expect(await partNumberOf(stored, mapped, { map: { "C:\\Work\\Parts": "vault" } })).toBe("Mapped");
    expect(await partNumberOf(stored, mapped)).toBe("Relative");
    expect(await partNumberOf(stored, beside)).toBe("Beside");
  });

  test("or is broken, in the same words whatever lies outside the grants", async () => {
    const grants = { allowWrite: [], allowRead: ["top"] };
    const message = await partNumberOf(stored, {}, grants);
    expect(message).toContain(`to "top/Wheel.CATPart" (stored as "${stored}") is broken`);
    expect(message).toContain("--map");
    expect(await partNumberOf(stored, { "parts/Wheel.CATPart": wheel }, grants)).toBe(message);
  });

  test("but never in its owner", async () => {
    expect(await partNumberOf("D:\\Old\\Cart.CATProduct", {})).toContain("is broken");
  });

  test("and one to an old part says so", async () => {
    const message = await partNumberOf(stored, { "top/Wheel.CATPart": part("Old", { release: 18 }) });
    expect(message).toMatch(/is broken: .*saved by CATIA V5 R18/);
  });
});

test("every way to take a file goes by its content", async () => {
  const files = withWheel(assemblyOf("Cart", "Wheel.CATPart"), {
    "a.bin": part("A"),
    "b.bin": part("B"),
    "c.bin": part("C"),
    "d.bin": part("D"),
  });
  const script = `${OPEN} const { Products } = Product;
    Products.AddComponentsFromFiles(["a.bin"], "All"); Products.ReplaceComponent(Products.Item(1), "b.bin", true);
    const others = [CATIA.Documents.Read("c.bin").Product, CATIA.Documents.NewFrom("d.bin").Product];
    return [...Products, ...others].map(({ PartNumber }) => PartNumber);`;
  expect(await run(script, files)).toEqual(["B", "A", "C", "D"]);
});

/** An assembly that has stored the part number of each component, given as `[partNumber, file]`. */
const holding = (partNumber, ...components) => {
  const instances = components.map(([name], index) => ({
    id: index + 3,
    name,
    type: "ASMPRODUCT",
    owner: 2,
    reference: { file: index + 3 },
    values: { _InstanceName: `${name}.${index + 1}` },
  }));
  const links = { _Component: instances.map(({ id }) => id) };
  const root = { id: 2, type: "ASMPRODUCT", values: { _PartNumber: partNumber }, links };
  return writeV5File({
    type: "CATProduct",
    links: Object.fromEntries(components.map(([, file], index) => [index + 3, `C:\\Work\\${file}`])),
    containers: { CATProdCont: [root, ...instances] },
  });
};

test("a part that is too old has no components, and a part number if its own file confirms the assembly's", async () => {
  const files = {
    "Cart.CATProduct": holding("Cart", ["Bearing", "a.CATPart"], ["Bolt", "b.CATPart"]),
    "a.CATPart": part("Bearing", { release: 18 }),
    "b.CATPart": part("Bolt M8", { release: 18, values: { _Nomenclature: "Bolt" } }),
  };
  const { value, warnings } = await testHost({ files }).attempt(() => {
    const [bearing, bolt] = CATIA.Documents.Open("Cart.CATProduct").Product.Products;
    assert.throws(() => bolt.PartNumber, /R18/);
    assert.throws(() => bearing.Revision, /R18/);
    return [bearing.PartNumber, bearing.Products.Count, bolt.Products.Count];
  });
  expect(value).toEqual(["Bearing", 0, 0]);
  expect(warnings).toContainEqual(expect.stringMatching(/"a.CATPart" was saved by CATIA V5 R18/));
});

describe("a bill of materials with a file that is too old", () => {
  const bearing = ["Bearing", "a.CATPart"];
  const axle = ["Axle", "Axle.CATProduct"];
  const files = {
    "Cart.CATProduct": holding("Cart", bearing, axle, axle, ["Bearing", "b.CATPart"]),
    "Axle.CATProduct": holding("Axle", bearing, bearing),
    "a.CATPart": part("Bearing", { release: 18 }),
    "b.CATPart": part("Bearing", { release: 18 }),
  };
  const print = `const { Product } = CATIA.Documents.Open("Cart.CATProduct");
    const bom = Product.GetItem("BillOfMaterial");
    bom.SetSecondaryFormat(["Quantity", "Part Number", "Source", "Supplier"]);
    bom.Print("CSV", "bom.csv", Product);
    return CATIA.FileSystem.GetFile("bom.csv").OpenAsTextStream("ForReading").Read(1000);`;

  test("has a row for each such part's file, and says what was not read", async () => {
    const { value, warnings } = await testHost({ files }).attempt(print);
    expect(value.split("\r\n").filter((row) => row.includes("Bearing"))).toEqual([
      "1,Bearing,Part,(not read),(not read)",
      "1,Bearing,Part,(not read),(not read)",
      "2,Bearing,Part,(not read),(not read)",
      "5,Bearing,(not read),(not read)",
      "1,Bearing,(not read),(not read)",
    ]);
    expect(value).toContain("Total parts: 6");
    expect(warnings).toContainEqual(
      expect.stringMatching(/is broken: "a.CATPart" was saved by CATIA V5 R18/),
    );
  });

  test("is exported with the same rows", async () => {
    const script = `CATIA.Documents.Open("Cart.CATProduct").ExportData("parts.csv", "csv");
      return CATIA.FileSystem.GetFile("parts.csv").OpenAsTextStream("ForReading").Read(1000);`;
    expect(await run(script, { files })).toContain("Bearing,5,Part,(not read),(not read),(not read),");
  });

  test.each([
    ["a part with another number", { "a.CATPart": part("Bush", { release: 18 }) }],
    ["an assembly", { "Axle.CATProduct": assembly("Axle", { release: 18 }) }],
  ])("fails for %s", async (_, changed) => {
    const { message } = await failure(print, { files: { ...files, ...changed } });
    expect(message).toMatch(/is broken: .*saved by CATIA V5 R18/);
  });
});

test("a file tells its releases even if it is too old to open", async () => {
  const files = withWheel(assembly("Cart", { release: 17 }));
  const script = `return [CATDocumentServices.GetDocumentLastSaveVersion("Cart.CATProduct"),
    CATDocumentServices.GetMinimalVersionToOpenDocument("Cart.CATProduct")];`;
  const version = "<Version>5/<Version><Release>17/<Release>";
  expect(await run(script, files)).toEqual([`${version}<ServicePack>2/<ServicePack>`, version]);
  const { message } = await failure('CATDocumentServices.HasDocumentEducationalFlag("Wheel.CATPart")', files);
  expect(message).toContain('cannot tell from "Wheel.CATPart" whether it is marked as educational');
});
