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
