import { describe, expect, test } from "vitest";
import { typingsFor } from "#typegen/typings/typings.ts";
import { complaintsAbout } from "./compiler.ts";
import { shopLibraries } from "./shop.ts";

const IS = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void;
`;

function complaints(script, lib = ["es2023"]) {
  return complaintsAbout(
    { "shop.d.ts": typingsFor(shopLibraries, "Host"), "script.ts": script + IS },
    { lib },
  );
}

describe("typings", () => {
  test("give each member the type that its declaration implies", () => {
    const script = `
      const file = shop.Files.Item(1);
      is<Host.File>()(file);
      is<[result: boolean, width: number, default_: string]>()(file.Measure(2));
      is<[result: boolean, width: number, default_: string]>()(file.measure(null, 2, undefined));
      is<number>()(file.size_in_bytes);
      file.Owner = file;
      is<Host.Priced | null>()(file.Owner);
      for (const each of shop.Files) is<Host.File>()(each);
      for (const tag of shop.Tags) is<string>()(tag);
      is<string>()(shop.Tags.Item(1));
      shop.Keep([file], small);
      shop.Keep(shop.Files);
      for (const size of [small, large]) shop.Keep([], size);
      is<Host.File>()(shop.Find("a.txt"));
      is<Host.IUnknown>()(shop.Find("a"));
      is<Host.Priced>()(new Coupon(5));
      is<number>()(Coupon.Count());
      assert.throws(() => MOTTO.length, E_FAIL).hresult.toFixed();
      shop.Filter({ accept: (each) => each.Size > 0 });
      shop.Filter((each) => each.Size > 0);
      CATImplementClass("Book", "Priced", { Price: (self, count) => self.Size * count });
      CATImplementClass("Book", "File", { Measure(self, scale) {} });

      // @ts-expect-error a gap
      file.Print();
      // @ts-expect-error read-only
      file.Size = 1;
      // @ts-expect-error not of the enumeration
      shop.Keep([], 7);
      // @ts-expect-error no host object
      shop.Keep([{}]);
      // @ts-expect-error neither the inputs nor the full list
      file.Measure(1, 2);
      // @ts-expect-error the hook must give a number
      CATImplementClass("Book", "Priced", { Price: () => "1" });
    `;
    expect(complaints(script)).toBe("");
  });

  test("find an interface by any of its names", () => {
    const names = ["Priced", "CATIPriced", "CATIAPriced", "priced", "IID_CATIPriced", "Costed", "{0A-1B}"];
    const script = `
      ${names.map((name) => `is<Host.Priced>()(shop.QueryInterface("${name}"));`).join("\n")}
      is<Host.Priced | null>()(shop.try_query_interface("Priced"));
      is<Host.IUnknown>()(shop.QueryInterface(String(1)));
      is<Host.Priced>()(shop.Basket.Item(1, "Priced"));
      is<Host.File>()(shop.Basket.Item(1));
      is<Host.Priced[]>()(shop.List("Priced"));
      // @ts-expect-error misspelt
      shop.QueryInterface("Pricd");
    `;
    expect(complaints(script)).toBe("");
  });

  test("leave a name to the DOM when that is on, and take it otherwise", () => {
    const common = `const a: Host.File = shop.Files.Item(1); const b: Priced = new Coupon(1); console.log(b.Price(1));`;
    const short = "const file: File = a;";
    expect(complaints(common + short)).toBe("");
    expect(complaints(`${common} new File([], "a").name;`, ["es2023", "dom"])).toBe("");
    expect(complaints(common + short, ["es2023", "dom"])).toMatch(/^script.ts.*TS2740/);
  });

  test("carry the docs in both spellings, with a comment's end defused", () => {
    const typings = typingsFor(shopLibraries, "Host");
    expect(typings).toContain("/** Matches a*\\/b | <c>. */\n    Find(");
    expect(typings).toContain("/** Matches a*\\/b | <c>. */\n    find:");
  });
});
