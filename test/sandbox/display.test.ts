import { Console } from "node:console";
import { Writable } from "node:stream";
import { describe, expect, test } from "vitest";
import { testHost } from "../support/scripts.ts";

const CART = `
  const doc = CATIA.Documents.Add("Product"), cart = doc.Product;
  cart.PartNumber = "Cart";
  const frame = cart.Products.AddNewProduct("Frame");
  frame.Source = catProductMade;
  cart.Products.AddNewProduct("車輪").Revision = "B";`;

async function printed(script, host = testHost()) {
  const { output, error } = await host.attempt(script);
  expect(error).toBeUndefined();
  return output.join("\n");
}

function printedByNode(script) {
  let text = "";
  const write = (chunk, _, done) => {
    text += chunk;
    done();
  };
  new Function("console", script)(new Console(new Writable({ write })));
  return text.trimEnd();
}

/** Node centred its cells before 20.11, so only their texts are compared, and the borders. */
const withoutPadding = (table) => table.replace(/ *│ */g, "│");

/** A host with `Cart.CATProduct` open, and the `Wheel.CATPart` that it links to closed. */
async function hostWithLink() {
  const host = testHost();
  await host.run(`
    const wheel = CATIA.Documents.Add("Part"), doc = CATIA.Documents.Add("Product");
    wheel.Product.PartNumber = "Wheel";
    wheel.SaveAs("Wheel.CATPart");
    doc.Product.Products.AddExternalComponent(wheel);
    doc.SaveAs("Cart.CATProduct");
    doc.Close();
    wheel.Close();`);
  return host;
}

describe("console.dir", () => {
  test("shows properties, with constants by name and other objects only named", async () => {
    const lines = (await printed(`${CART} console.dir(frame)`)).split("\n");
    expect([lines[0], lines.at(-1)]).toEqual(['[Product "Frame.1"] {', "}"]);
    expect(lines).toEqual(
      expect.arrayContaining([
        '  PartNumber: "Frame",',
        "  Source: catProductMade,",
        "  Products: [Products],",
      ]),
    );
  });

  test("leaves console.log as it was", async () => {
    expect(await printed(`${CART} console.log(frame, [frame], { a: [[[[[1]]]]] })`)).toBe(
      '[Product "Frame.1"] [[Product "Frame.1"]] { a: [[[[[…]]]]] }',
    );
  });

  test("shows a collection's count and first items", async () => {
    const text = await printed(`${CART}
      for (let n = 0; n < 998; n++) cart.Products.AddComponent(frame.ReferenceProduct);
      console.dir(cart.Products)`);
    expect(text).toContain('Count: 1000,\n  items: [\n    [Product "Frame.1"],\n    [Product "車輪.1"],');
    expect(text).toContain('[Product "Frame.9"],\n    … 990 more\n  ]');
  });

  test("opens as many levels as it is told", async () => {
    const host = testHost();
    const at = (depth) => printed(`${CART} console.dir({ list: cart.Products }, { depth: ${depth} })`, host);
    expect(await at(0)).toBe("{ list: [Products] }");
    expect(await at(1)).toMatch(/^(?!.*Revision).*Count: 2/s);
    expect(await at(2)).toContain('Revision: "B"');
    expect(await at(null)).toContain('Revision: "B"');
    expect(await printed("console.dir({ a: { b: [1] } }, { depth: 1 })")).toBe("{ a: { b: […] } }");
    expect((await host.failure('console.dir(1, { depth: "2" })')).message).toContain("must be a number");
  });

  test("changes no document, opens none, and moves no reference count", async () => {
    const host = await hostWithLink();
    const states = await host.run(`
      const doc = CATIA.Documents.Open("Cart.CATProduct"), cart = doc.Product, items = cart.Products;
      const count = (object) => { object.AddRef(); return object.Release() };
      const state = () => [doc.Saved, CATIA.Documents.Count, count(cart), count(items)];
      const before = state();
      console.dir(doc, { depth: null });
      console.table(items);
      return [before, state()]`);
    expect(states[0].slice(0, 2)).toEqual([true, 1]);
    expect(states[1]).toEqual(states[0]);
  });

  test("does not move an iterator", async () => {
    const name = await testHost({ files: { "a.xml": "<a><b/></a>" } }).run(`
      const xml = CreateCATIXMLDOMDocumentBuilder().Parse("a.xml");
      const nodes = xml.QueryInterface("CATIDOMDocumentTraversal").CreateNodeIterator(xml.GetDocumentElement(), 1, null, true);
      console.dir(nodes);
      console.table(nodes);
      return nodes.NextNode().GetNodeName()`);
    expect(name).toBe("a");
  });

  test("shows why a property fails, beside those that work", async () => {
    const host = await hostWithLink();
    const text = await printed(
      `CATIA.FileSystem.DeleteFile("Wheel.CATPart");
      console.dir(CATIA.Documents.Open("Cart.CATProduct").Product.Products.Item(1))`,
      host,
    );
    expect(text).toContain('Name: "Wheel.1"');
    expect(text).toMatch(/PartNumber: <failed: the link from Cart.CATProduct .* is broken/);
  });

  test("says that an object is gone", async () => {
    expect(await printed(`${CART} doc.Close(); console.dir(doc)`)).toBe(
      '[ProductDocument "Product1.CATProduct"] <the object was closed>',
    );
  });

  test("sends no escape codes from names", async () => {
    const text = await printed(
      `${CART} frame.Revision = "\\x1b[2J\\x9b"; console.dir(frame); console.table([frame])`,
    );
    expect(text.match(/\\u001b\[2J\\u009b/g)).toHaveLength(2);
  });
});

describe("console.table", () => {
  test.each([
    '[{ a: 1, b: "x" }, { a: 2n, c: null }]',
    '[{ a: 1, b: 2 }, { b: 3 }, 4], ["b", "z"]',
    '[1, "it\'s", { a: undefined }, null]',
    "[[1, 2], [3]]",
    '{ first: { n: 1 }, second: "a\\nb\\\\" }',
    '[{ list: [1, "2", [3], 4, 5], small: { a: 1, "b c": {} }, big: { a: 1, b: 2, c: 3 }, date: new Date(0) }]',
    'new Map([["a", 1], [{ b: 1 }, [2]]])',
    'new Set(["a", 2])',
    '[{ 名前: "ボルト", n: "e\\u0301" }, { 名前: "ｱｲ", n: "한글😀" }]',
    "new Uint8Array([7, 8])",
    "[]",
    '"text"',
  ])("prints %s as Node does", async (args) => {
    const script = `console.table(${args})`;
    expect(withoutPadding(await printed(script))).toBe(withoutPadding(printedByNode(script)));
  });

  test("prints chosen columns of a collection, with wide characters lined up", async () => {
    expect(await printed(`${CART} console.table(cart.Products, ["PartNumber", "revision", "Source"])`)).toBe(
      [
        "┌─────────┬────────────┬──────────┬─────────────────────────┐",
        "│ (index) │ PartNumber │ revision │ Source                  │",
        "├─────────┼────────────┼──────────┼─────────────────────────┤",
        "│ 1       │ 'Frame'    │ ''       │ catProductMade          │",
        "│ 2       │ '車輪'     │ 'B'      │ catProductSourceUnknown │",
        "└─────────┴────────────┴──────────┴─────────────────────────┘",
      ].join("\n"),
    );
  });

  test("takes host objects in an array, and alone", async () => {
    const table = async (args) => withoutPadding(await printed(`${CART} console.table(${args})`));
    expect(await table("[frame]")).toContain("│(index)│Name│PartNumber│");
    expect(await table('[frame, { Name: "mine" }], ["Name"]')).toContain("│0│'Frame.1'│\n│1│'mine'│");
    expect(await table("frame")).toContain("│PartNumber│'Frame'│");
    expect(await table('frame, ["PartNumber"]')).toContain("│[Product \"Frame.1\"]│'Frame'│");
  });

  test.each([
    ['["PartNumbr"]', 'did you mean "PartNumber"'],
    ['["Update"]', "is a method"],
    ['"Name"', "must be an array"],
  ])("refuses the columns %s", async (columns, message) => {
    expect((await testHost().failure(`${CART} console.table(cart.Products, ${columns})`)).message).toContain(
      message,
    );
  });
});
