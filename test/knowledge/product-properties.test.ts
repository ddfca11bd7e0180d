import { expect, test } from "vitest";
import { failure, run, testHost } from "../support/scripts.ts";

const PART = `const document = CATIA.Documents.Add("Part"), { Product: product, Part: part } = document;
  const { Parameters: parameters, Relations: relations } = part;`;

test("a property and its parameter follow each other, also after a failed run and after reopening", async () => {
  const { run, abandon } = testHost();
  await run(`${PART}
    relations.CreateFormula("", "", parameters.CreateString("Label", ""), "\`Part1\\\\Part Number\` + Revision");
    parameters.Item("Revision").Value = "A";
    document.SaveAs("a.CATPart");
    document.Close();
    CATIA.Documents.Open("a.CATPart");`);
  await abandon("CATIA.ActiveDocument.Product.Revision = 'Lost';");
  const found = await run(() => {
    const { Product: product, Part: part } = CATIA.ActiveDocument;
    product.PartNumber = "Pin";
    const { Parameters: parameters } = part;
    const names = [...parameters].map(({ Name }) => Name);
    return [product.Revision, parameters.Item("Label").Value, part.Relations.Item(1).Value, names];
  });
  expect(found).toEqual(["A", "PinA", "`Part Number` + Revision", ["Pin\\Label"]]);
});

test("an assembly's formula follows a part's property at the next update, after reopening", async () => {
  const found = await run(() => {
    const cart = CATIA.Documents.Add("Product");
    cart.Product.Products.AddNewComponent("Part", "Wheel");
    cart.SaveAs("Cart.CATProduct");
    const { Parameters, Relations } = cart.Product;
    Relations.CreateFormula("", "", Parameters.Item("Definition"), "`Wheel\\Revision`");
    cart.Save();
    cart.Close();
    const { Product: product } = CATIA.Documents.Open("Cart.CATProduct");
    product.Products.Item(1).Revision = "D";
    product.Update();
    return [product.Definition, product.Parameters.Item("Product1\\Wheel.1\\Part Number").Value];
  });
  expect(found).toEqual(["D", "Wheel"]);
});

test("reading a property's parameter changes nothing, and a user's parameter of its name comes first", async () => {
  const found = await run(`${PART}
    document.SaveAs("a.CATPart");
    const before = [parameters.Item("Revision").Value, document.Saved];
    product.UserRefProperties.CreateString("Revision", "mine");
    return [...before, parameters.Item("Revision").Value];`);
  expect(found).toEqual(["", true, "mine"]);
});

test.each([
  [
    `relations.CreateFormula("F", "", parameters.Item("Revision"), '"A"'); product.Revision = "B"`,
    "is set by F",
  ],
  [`parameters.Item("Part Number").Value = " "`, "not empty"],
  [`parameters.Remove("Definition")`, "cannot be removed"],
])("%s is refused", async (call, message) => {
  expect((await failure(PART + call)).message).toContain(message);
});

test("parameters are listed in the order of the tree, and a new one in the root set is the last", async () => {
  const found = await run(`${PART}
    const names = () => [...parameters].map(({ Name }) => Name.replace("Part1\\\\", ""));
    const sets = ["A", "B"].map((name) => parameters.RootParameterSet.ParameterSets.CreateSet(name));
    sets[1].DirectParameters.CreateReal("b", 0);
    names();
    sets[0].DirectParameters.CreateReal("a", 0);
    names();
    part.HybridBodies.Add().AppendHybridShape(part.HybridShapeFactory.AddNewPointCoord(0, 0, 0));
    names();
    parameters.CreateReal("last", 0);
    return names().filter((name) => !/Activity$/.test(name));`);
  const point = ["X", "Y", "Z"].map((axis) => `Geometrical Set.1\\Point.1\\${axis}`);
  expect(found).toEqual([...point, "A\\a", "B\\b", "last"]);
});

test("equal names are numbered in relations, which keep their parameters when one goes", async () => {
  const found = await run(`${PART}
    const widths = [1, 20, 300].map((value) => parameters.CreateReal("Width", value));
    const names = widths.map((width) => parameters.GetNameToUseInRelation(width));
    const sum = parameters.CreateReal("Sum", 0);
    const formula = relations.CreateFormula("", "", sum, "Width.1 + Width.2");
    parameters.Remove(1);
    formula.Modify(formula.Value + " + 1");
    return [names, sum.Value];`);
  expect(found).toEqual([["Width", "Width.1", "Width.2"], 321]);
});

test("strings have methods", async () => {
  const cases = {
    "Code.1.Extract(3, 9)": "12-3",
    "`Code.1`->Extract(0, 2).ToLower() + Code.1": "abAB-12-3",
    'ToString(("x" + Code.1).Length() * 2)': "16",
    'ToString(Code.1.Search("-")) + ToString(Code.1.Search("-", 3)) + ToString(Code.1.Search("?"))': "25-1",
    'ToString(Code.1.Search("-", 0, false))': "5",
    'ReplaceSubText(Code.1, "-", "$&")': "AB$&12-3",
  };
  const found = await run(
    `${PART} parameters.CreateString("Code.1", "AB-12-3");
    return args.map((body) => {
      const result = parameters.CreateString("", "");
      relations.CreateFormula("", "", result, body);
      return result.Value;
    });`,
    { args: Object.keys(cases) },
  );
  expect(found).toEqual(Object.values(cases));
});

test.each([
  ['"ab".Lenght()', 'there is no method "Lenght"'],
  ['"ab".Extract(1)', "Extract takes 2 arguments, but got 1"],
  ['"ab".Extract(3, 1)', "from position 3"],
  ["(1).ToUpper()", "is needed"],
])("%s is refused with its column", async (body, message) => {
  const script = `${PART} relations.CreateFormula("", "", parameters.CreateString("", ""), args[0]);`;
  const error = await failure(script, { args: [body] });
  expect(error.message).toContain(message);
  expect(error.message).toContain("at column");
});

test("relations in sets are saved, listed by the owner and updated", async () => {
  const found = await run(`${PART}
    relations.CreateSetOfRelations(part);
    relations.CreateSetOfRelations(relations.GetItem("Relations.1"));
    parameters.CreateReal("Width", 2);
    relations.GetItem("Relations.2").CreateFormula("Half", "", parameters.CreateReal("Ratio", 0), "1 / Width");
    document.SaveAs("a.CATPart");
    document.Close();
    const again = CATIA.Documents.Open("a.CATPart").Part;
    again.Parameters.Item("Width").Value = 4;
    const seen = [again.Relations.Count, again.Relations.Item("Half").Parent.Name, again.Parameters.Item("Ratio").Value];
    again.Parameters.Item("Width").Value = 0;
    assert.throws(() => again.Update(), /division by zero/);
    return seen;`);
  expect(found).toEqual([1, "Relations.2", 0.25]);
});

test("a Products stands for its owner, and renaming an instance from above gives a warning", async () => {
  const { attempt } = testHost();
  const direct = await attempt(() => {
    const axle = CATIA.Documents.Add("Product").Product;
    axle.Products.AddNewComponent("Part", "Wheel");
    const instance = CATIA.Documents.Add("Product").Product.Products.AddComponent(axle.Products);
    instance.Name = "Front";
    instance.ReferenceProduct.Products.Item(1).Name = "Left";
    return instance.PartNumber;
  });
  expect([direct.value, direct.warnings]).toEqual(["Product1", undefined]);
  const deep = await attempt(
    "CATIA.ActiveDocument.Product.Products.Item(1).Products.Item(1).Name = 'Right';",
  );
  expect(deep.warnings).toEqual([expect.stringContaining("which CATIA ignores")]);
});

test("a rule prints its messages", async () => {
  const { output } = await testHost().attempt(`${PART}
    const wall = parameters.CreateDimension("Wall", "LENGTH", 1);
    relations.CreateProgram("", "", 'if Wall > 2mm Message("# is over #", Wall, 2mm); else Message("Thin")');
    wall.Value = 3;`);
  expect(output).toEqual(["Thin", "3mm is over 2mm"]);
});
