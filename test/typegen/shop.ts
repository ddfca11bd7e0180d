// A small surface that uses every feature of the declarations.

import { comInterface } from "#com/declaration/interface-info.ts";
import { constructible, gap, method, out, property, settable } from "#com/declaration/members.ts";
import { enumerator } from "#com/enumerator.ts";
import { coreLibrary } from "#com/runtime/script-references.ts";
import { t } from "#com/t.ts";
import { enumeration } from "#com/types/enumeration.ts";
import { IUnknown } from "#com/unknown.ts";
import { scriptExtensionsSubject } from "#environment/script-extensions.ts";

const Bag = enumeration("Bag", ["small", "large"]);

class Priced extends comInterface({
  name: "Priced",
  aliases: ["Costed"],
  iid: "0a-1b",
  receiver: "File",
  doc: "It has a price.",
}) {
  Price = method("The price of so many.", { count: t.long }, t.double);
}

class File extends comInterface({ name: "File", pycatia: { Size: "size_in_bytes" }, doc: "A file." }) {
  Size = property("Its size.", t.long);
  Owner = settable("Its owner.", t.nullable(Priced));
  Measure = method("Measures.", { width: out(t.double), scale: t.double, default: out(t.string) }, t.boolean);
  Print = gap("there is no printer");
  Fax = gap("there is no printer");
}

class Files extends comInterface({ name: "Files", doc: "Files." }) {
  Item = method("A file.", { index: t.long }, File);
  _NewEnum = enumerator(File);
}

class Tags extends comInterface({ name: "Tags", base: Files, doc: "Its members replace its base's." }) {
  Item = method("A tag.", { index: t.long }, t.string);
  _NewEnum = enumerator(t.string);
}

class Basket extends comInterface({ name: "Basket", typeParameter: "T = IUnknown", doc: "A generic list." }) {
  Item = method(
    "An item.",
    { index: t.long, as: t.optional(t.interfaceName) },
    t.typed(t.queried("as"), { output: "T" }),
  );
}

class FileFilter extends comInterface({ name: "FileFilter", doc: "Scripts implement it." }) {
  Accept = method("Whether to keep it.", { file: File }, t.boolean);
}

class Shop extends comInterface({ name: "Shop", doc: "The root." }) {
  Files = property("The files.", Files);
  Tags = property("The tags.", Tags);
  Basket = property("The basket.", t.typed(Basket, { output: "Basket<File>" }));
  List = method("Lists.", { name: t.interfaceName }, t.array(t.queried("name")));
  Keep = method("Keeps files.", { files: t.array(File), bag: t.optional(Bag) });
  Filter = method("Filters.", { filter: t.implementationOf(FileFilter) });
  Find = method(
    "Matches a*/b | <c>.",
    { name: t.string },
    t.typed(IUnknown, { chosenBy: { parameter: "name", cases: { '"a.txt"': "File" } } }),
  );
}

class CouponStatics extends comInterface({ name: "CouponStatics", doc: "" }) {
  Count = method("How many there are.", {}, t.long);
}

class ShopGlobals extends comInterface({ name: "ShopGlobals", doc: "" }) {
  shop = property("The shop.", Shop);
  Coupon = constructible("A coupon.", { value: t.double }, Priced, CouponStatics);
}

export const shopLibraries = [
  coreLibrary,
  scriptExtensionsSubject,
  {
    name: "The shop",
    extensions: [],
    interfaces: [Priced, File, Files, Tags, Basket, FileFilter, Shop, CouponStatics, ShopGlobals],
    enumerations: [Bag],
    constants: { MOTTO: 'say "hi"' },
    globals: [ShopGlobals],
  },
];
