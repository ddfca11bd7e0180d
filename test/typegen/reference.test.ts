import { expect, test } from "vitest";
import { referenceFor } from "#typegen/reference/reference.ts";
import { shopLibraries } from "./shop.ts";

const pages = referenceFor(shopLibraries);

test("the index counts each subject's interfaces, working members and gaps", () => {
  // Priced 1, File 3, Files 1, Tags 1, Basket 1, FileFilter 1, Shop 7, two globals and one static.
  expect(pages.get("README.md")).toContain("| [The shop](the-shop.md) | 7 | 18 | 2 |");
});

test("gaps are listed under their reason", () => {
  expect(pages.get("gaps.md")).toContain("| there is no printer | `File.Print`, `File.Fax` |");
});

test.each([
  "| `Measure(scale: number): [result: boolean, width: number, default_: string]` | `measure` | Measures. In full: `(out width, scale, out default)`. |",
  "| `Owner: Priced \\| null` (settable) | `owner` | Its owner. |",
  "| `Keep(files: File[], bag?: Bag \\| null)` | `keep` | Keeps files. |",
  "| Matches a*/b \\| &lt;c>. |",
  "| `new Coupon(value: number): Priced` | A coupon. |",
  "| `Coupon.Count(): number` | How many there are. |",
  "Extends [Files](the-shop.md#files). Iterates over `string`.",
  "Extends [IUnknown](object-system.md#iunknown). Also called `Costed`. IID `0a-1b`.",
  "| `Bag` | `small` 0, `large` 1 |",
])("a subject's page has %s", (text) => {
  expect(pages.get("the-shop.md")).toContain(text);
});
