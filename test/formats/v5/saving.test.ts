// CATIA's files are never written. Their documents are saved as copies.
import { expect, test } from "vitest";
import { testHost } from "../../support/scripts.ts";
import { assemblyOf, part } from "./assemblies.ts";

const FILES = {
  "Cart.CATProduct": assemblyOf("Cart", "Wheel.CATPart", "Axle.CATProduct", "Seat.CATPart"),
  "Axle.CATProduct": assemblyOf("Axle", "Wheel.CATPart"),
  "Wheel.CATPart": part("Wheel"),
  "Seat.CATPart": part("Seat"),
};
const OPEN = 'const cart = CATIA.Documents.Open("Cart.CATProduct"); const { Products } = cart.Product;';
const EDIT = `${OPEN} Products.Item(1).Revision = "B";`;

/** Each run also checks that the originals are as they were, although all of /work is writable. */
function hostWith(files = FILES, options = {}) {
  const host = testHost({ files, allowWrite: ["/work/out", "/work"], ...options });
  const attempt = async (script, runOptions = {}) => {
    const result = await host.attempt(script, runOptions);
    for (const [path, bytes] of Object.entries(files)) {
      expect(Buffer.from(host.disk.read(`/work/${path}`, 1e6)).equals(bytes), path).toBe(true);
    }
    const written = result.files.map(({ path }) => path.replace("/work/", ""));
    return {
      ...result,
      written,
      saveWarnings: result.warnings?.filter((text) => !text.startsWith("not read")),
    };
  };
  return { ...host, attempt };
}

test.each(["cart.Save()", "cart.SaveAs(cart.FullName)", 'cart.Save(); cart.SaveAs("Cart.CATProduct")'])(
  "%s writes a copy in the output folder",
  async (save) => {
    const { value, written, saveWarnings } = await hostWith().attempt(`${OPEN + save}; return cart.FullName`);
    expect([value, written]).toEqual(["/work/out/Cart.CATProduct", ["out/Cart.CATProduct"]]);
    expect(saveWarnings).toEqual([
      `"Cart.CATProduct" is left as it is, and saved in macrohost's format as "out/Cart.CATProduct"`,
    ]);
  },
);

test.each([
  ["with the assembly", ""],
  ["by itself first", "Products.Item(1).ReferenceProduct.Parent.Save();"],
])("a part saved %s is the copy for every assembly that uses it, loaded or not", async (_, first) => {
  const { attempt, disk } = hostWith();
  const { written } = await attempt(`${EDIT + first} cart.Save();`);
  expect(written).toEqual(["out/Axle.CATProduct", "out/Cart.CATProduct", "out/Wheel.CATPart"]);

  const seen = await testHost({ disk }).run(() => {
    const { Product, Selection } = CATIA.Documents.Open("out/Cart.CATProduct");
    const [wheel, axle, seat] = Product.Products;
    Selection.Add(wheel);
    try {
      return Selection.VisProperties.GetShow();
    } catch ({ message }) {
      return [wheel.Revision, axle.Products.Item(1).Revision, seat.ReferenceProduct.Parent.FullName, message];
    }
  });
  expect(seen).toEqual([
    "B",
    "B",
    "/work/Seat.CATPart",
    expect.stringContaining("did not read the visibility"),
  ]);
});

test("a second run replaces the copies of the first", async () => {
  const { attempt, disk } = hostWith();
  const first = await attempt(`${EDIT} cart.Save();`);
  const second = await hostWith(FILES, { disk }).attempt(`${EDIT} cart.Save();`);
  expect(second.written).toEqual(first.written);
  expect(first.written).toHaveLength(3);
});

test("many changed parts make one warning", async () => {
  const parts = Object.fromEntries(Array.from({ length: 37 }, (_, at) => [`P${at}.CATPart`, part(`P${at}`)]));
  const { written, saveWarnings } = await hostWith({
    ...parts,
    "Cart.CATProduct": assemblyOf("Cart", ...Object.keys(parts)),
  }).attempt(`${OPEN} for (const each of Products) each.Revision = "B"; cart.Save();`);
  expect(written).toHaveLength(38);
  expect(saveWarnings).toEqual([
    expect.stringContaining("out/Cart"),
    expect.stringContaining('own names, in "out"'),
  ]);
});

test("two files of one name get a copy each", async () => {
  const { written, saveWarnings } = await hostWith({
    "Cart.CATProduct": assemblyOf("Cart", "a\\Pin.CATPart", "b\\Pin.CATPart"),
    "a/Pin.CATPart": part("Pin"),
    "b/Pin.CATPart": part("Pin"),
  }).attempt(`${OPEN} for (const each of Products) each.Revision = each.Name; cart.Save();`);
  expect(written).toEqual(["out/Cart.CATProduct", "out/Pin.CATPart", "out/Pin_1.CATPart"]);
  expect(saveWarnings.at(-1)).toMatch(/"b\/Pin.CATPart" is left .* "out\/Pin_1.CATPart"/);
});

test("a file that lies in the output folder gets a copy beside it", async () => {
  const { written } = await hostWith(FILES, { allowWrite: ["/work"] }).attempt(`${OPEN} cart.Save();`);
  expect(written).toEqual(["Cart_1.CATProduct"]);
});

test("SaveAs and SaveAsNew write where they are told", async () => {
  const script = `${OPEN} CATDocumentServices.SaveAsNew(cart, "New.CATProduct"); cart.SaveAs("As.CATProduct");`;
  const { written, saveWarnings } = await hostWith().attempt(script);
  expect([written, saveWarnings]).toEqual([["As.CATProduct", "New.CATProduct"], []]);
});

test.each([
  ['cart.SaveAs("Seat.CATPart")', "never changes"],
  ['CATDocumentServices.SaveAsNew(cart, "Seat.CATPart")', "never changes"],
  ['cart.Save(); CATDocumentServices.SaveAsNew(cart, "Cart.CATProduct")', "is open"],
  ['CATIA.FileSystem.CreateFile("Seat.CATPart", true)', "never changes"],
  ['CATIA.FileSystem.DeleteFile("Seat.CATPart")', "never changes"],
  ['CATDocumentServices.OpenDocument("Seat.CATPart", true)[0].Save()', "read-only"],
])("%s is refused", async (script, cause) => {
  const { error, written } = await hostWith().attempt(OPEN + script);
  expect([error.message, written]).toEqual([expect.stringContaining(cause), []]);
});

test("FileSystemObject cannot write them either", async () => {
  const source =
    'Sub CATMain()\nCreateObject("Scripting.FileSystemObject").CreateTextFile "Seat.CATPart", True\nEnd Sub';
  const { error } = await hostWith().attempt("", { source, filename: "write.CATScript" });
  expect(error.message).toContain("never changes");
});

test("without a writable folder, Save says how to grant one", async () => {
  const { error } = await hostWith(FILES, { allowWrite: [], allowRead: ["/work"] }).attempt(
    `${OPEN} cart.Save();`,
  );
  expect(error.message).toContain("--allow-write");
});

test("a dry run and a failed run leave the documents at their own files", async () => {
  const { attempt } = hostWith();
  expect((await attempt(`${OPEN} return Products.Item(1).PartNumber;`)).value).toBe("Wheel");
  expect((await attempt(`${EDIT} cart.Save();`, { dryRun: true })).written).toHaveLength(3);
  const failed = await attempt(`${EDIT} cart.Save(); throw new Error("stop");`);
  expect([failed.error.message, failed.written]).toEqual(["stop", []]);
  const { value } = await attempt(`${OPEN} const wheel = Products.Item(1);
    return [cart.FullName, cart.Saved, wheel.Revision, wheel.ReferenceProduct.Parent.FullName, CATIA.FileSystem.FolderExists("out")];`);
  expect(value).toEqual(["/work/Cart.CATProduct", true, "", "/work/Wheel.CATPart", false]);
});

test("a copy's UUID follows the content of its file, and not the file's name", async () => {
  const uuidOf = async (name, bytes) => {
    const host = hostWith({ [name]: bytes });
    await host.attempt(`CATIA.Documents.Open("${name}").Save()`);
    return JSON.parse(Buffer.from(host.disk.read(`/work/out/${name}`, 1e6)).toString()).uuid;
  };
  const left = await uuidOf("A.CATPart", part("Left"));
  expect(left).toMatch(/^[0-9a-f-]{36}$/);
  expect(await uuidOf("B.CATPart", part("Left"))).toBe(left);
  expect(await uuidOf("A.CATPart", part("Lift"))).not.toBe(left);
});
