import { describe, expect, test } from "vitest";
import { modeler } from "../features/modeler.ts";

/** Runs a script that is given a new catalog whose root, Screws, lists one family. */
function withScrews(script, host = modeler()) {
  return host.run(`() => {
    const catalog = services.New("catalog");
    const factory = container(catalog, "CATICatalogChapterFactory");
    const screws = factory.CreateChapter("Screws", false);
    screws.AddKeyword("ToolType", "String");
    screws.SetDefaultValue("ToolType", "Screw");
    const family = factory.CreateChapter("ScrewsFamily", true);
    const entry = screws.AddDescription(family.QueryInterface("CATILinkableObject"));
    family.AddKeyword("Material", "String");
    family.SetDefaultValue("Material", "Iron");
    family.AddKeyword("Diameter", "LENGTH");
    const add = (name, values = {}) => {
      const description = family.AddDescription();
      description.SetName(name);
      for (const [keyword, value] of Object.entries(values)) description.SetValue(keyword, value);
      return description;
    };
    const matching = (chapter, ...query) =>
      chapter.QueryInterface("CATICatalogQuery").Query(...query).AsAList().map((found) => found.GetName());
    return (${script})();
  }`);
}

describe("chapters", () => {
  test("the first is the root, and a family holds no sub-chapter", async () => {
    const found = await withScrews(() => {
      const middle = factory.CreateChapter("Middle", false);
      screws.AddDescription(middle);
      return [
        factory.GetRootChapter() === screws,
        [screws, family].map((chapter) => chapter.KindIsEndChapter()),
        entry.IsObjectASubchapter() && entry.GetSubChapter() === factory.FindChapter("ScrewsFamily"),
        refusal(() => family.AddDescription(middle)),
        refusal(() => add("x").SetObject(middle)),
        refusal(() => middle.AddDescription(screws)),
        family.GetNumberOfDescriptions(),
      ];
    });
    const noSubChapter = expect.stringContaining("a family holds no sub-chapter");
    expect(found).toEqual([
      true,
      [false, true],
      true,
      noSubChapter,
      noSubChapter,
      expect.stringContaining("inside itself"),
      1,
    ]);
  });

  test("deleting one takes the descriptions that list it; removing a description leaves its chapter", async () => {
    const found = await withScrews(() => {
      const other = factory.CreateChapter("Other", true);
      screws.RemoveDescription(screws.AddDescription(other));
      assert.throws(() => screws.RemoveDescription(add("x")), /is not in Screws/);
      assert.throws(() => factory.DeleteChapter(family, 0), /still listed in Screws/);
      assert.throws(() => factory.DeleteChapter(screws), /is the root chapter/);
      factory.DeleteChapter(family);
      refusal(() => entry.GetName(), RPC_E_DISCONNECTED);
      return [factory.ListChapters().map((chapter) => chapter.GetChapterName()), screws.ListDescriptions()];
    });
    expect(found).toEqual([["Screws", "Other"], []]);
  });
});

describe("keywords", () => {
  test("defaults pass to descriptions and sub-chapters, and the nearest value wins", async () => {
    const found = await withScrews(() => {
      const screw = add("M8");
      const steps = [
        () => {},
        () => entry.SetString("ToolType", "by entry"),
        () => family.SetDefaultValue("ToolType", "by family"),
        () => screw.SetString("ToolType", "own"),
        () => screw.UnsetKeyword("ToolType"),
        () => family.UnsetDefaultValue("ToolType"),
      ];
      const seen = steps.map((step) => {
        step();
        return screw.GetString("ToolType");
      });
      const keywords = family
        .ListKeywords()
        .map((keyword) => `${keyword.GetKeywordName()}:${keyword.GetVisibility()}`);
      return [seen, keywords, family.GetDefaultValue("Material"), family.GetDefaultValue("Diameter")];
    });
    expect(found).toEqual([
      ["Screw", "by entry", "by family", "own", "by family", "by entry"],
      ["ToolType:true", "Material:true", "Diameter:true"],
      [true, "Iron"],
      [false, null],
    ]);
  });

  test("are typed", async () => {
    const found = await withScrews(() => {
      family.AddKeyword("Count", "Integer");
      family.AddKeyword("Coated", "Boolean");
      const screw = add("M8", { Diameter: "0.5in", Count: "12" });
      screw.SetBoolean("Coated", true);
      const misuses = [
        () => screw.SetValue("Diameter", "8kg"),
        () => screw.SetDouble("Count", 1.5),
        () => screw.SetDouble("Material", 1),
        () => screw.GetDouble("Material"),
        () => screw.GetValue("Diametre"),
        () => add("bare").GetDouble("Diameter"),
        () => family.AddKeyword("ToolType", "Real"),
        () => family.AddKeyword("Pitch", "Lenght"),
      ];
      const values = [
        screw.GetDouble("Diameter"),
        screw.GetValue("Diameter"),
        screw.GetInteger("Count"),
        screw.GetBoolean("Coated"),
      ];
      return [values, misuses.map((misuse) => refusal(misuse))];
    });
    const causes = [
      "not a Length",
      "an Integer",
      "a String",
      "not a number",
      '"Diameter"?',
      "no value",
      "inherits",
      '"Length"?',
    ];
    expect(found).toEqual([
      [12.7, "12.7mm", 12, true],
      causes.map((cause) => expect.stringContaining(cause)),
    ]);
  });

  test("take their values along when renamed or removed", async () => {
    const found = await withScrews(() => {
      const screw = add("M8", { ToolType: "Bolt", Material: "Brass" });
      screws.RenameKeyword(screws.FindKeyword("ToolType"), "__proto__");
      assert.throws(() => family.RemoveKeyword(family.FindKeyword("__proto__")), /is a keyword of Screws/);
      family.RemoveKeyword(family.FindKeyword("Material"));
      family.AddKeyword("Material", "String");
      return [screw.GetValue("__proto__"), entry.GetValue("__proto__"), screw.GetValue("Material")];
    });
    expect(found).toEqual(["Bolt", "Screw", ""]);
  });
});

describe("descriptions", () => {
  test("link to a loaded document, a named one or a feature, and survive a move", async () => {
    const first = modeler();
    const open = await withScrews(() => {
      saveLinked({ "parts/loaded": [], "parts/named": [] });
      const [loaded] = services.Open("parts/loaded.CATProduct");
      family.AddDescription(loaded);
      family.AddDescription().SetDocumentName("parts/named.CATProduct");
      family.AddDescription(loaded.Product);
      add("empty");
      entry.SetPreviewName("pictures/family.jpg");
      const before = openNames();
      catalog.SaveAs("Screws.catalog");
      services.Remove(catalog);
      return [before, openNames()];
    }, first);
    expect(open).toEqual([["catalog1.catalog", "loaded.CATProduct"], []]);

    const paths = ["Screws.catalog", "parts/loaded.CATProduct", "parts/named.CATProduct"];
    const files = Object.fromEntries(paths.map((path) => [`moved/${path}`, first.read(path)]));
    const found = await modeler({ files }).run(() => {
      const factory = container(CATIA.Documents.Open("moved/Screws.catalog"), "CATICatalogChapterFactory");
      const [entry] = factory.GetRootChapter().ListDescriptions();
      const descriptions = entry.GetSubChapter().ListDescriptions();
      const told = descriptions.map((each) => [
        each.GetName(),
        each.GetDescriptionType(),
        each.GetObjectDisplayName(),
      ]);
      const unopened = [descriptions[1].IsPointedDocumentAvailable(), CATIA.Documents.Count];
      return [
        entry.GetPreviewName(),
        told,
        unopened,
        descriptions.map((each) => each.GetObject()?.Name ?? null),
      ];
    });
    expect(found).toEqual([
      "/work/moved/pictures/family.jpg",
      [
        ["loaded", 0, "loaded.CATProduct"],
        ["named", 0, "named.CATProduct"],
        ["Product1", 1, "loaded.CATProduct"],
        ["empty", 2, ""],
      ],
      [0, 1],
      ["loaded.CATProduct", "named.CATProduct", "Product1", null],
    ]);
  });

  test("a lock keeps a linked document when the catalog closes", async () => {
    const found = await withScrews(() => {
      const part = services.New("Product");
      family.AddDescription(part);
      CATLockDocument(part);
      catalog.Close();
      return openNames();
    });
    expect(found).toEqual(["Product1.CATProduct"]);
  });

  test("a missing document is named when it is asked for, and one outside the grants at once", async () => {
    const found = await withScrews(() => {
      const screw = add("M8");
      refusal(() => screw.SetDocumentName("/elsewhere/M8.CATPart"), E_ACCESSDENIED);
      screw.SetDocumentName("M8.CATPart");
      return [screw.IsPointedDocumentAvailable() === S_FALSE, refusal(() => screw.GetObject())];
    });
    expect(found).toEqual([true, expect.stringContaining('"M8.CATPart" is broken')]);
  });
});

describe("queries", () => {
  test("compare keywords with units, and see defaults", async () => {
    const found = await withScrews(() => {
      add("M8", { Diameter: "8mm" });
      add("M10", { Diameter: "1cm" });
      add("brass", { Diameter: "0.5in", Material: "Brass" });
      add("unsized");
      const conditions = [
        'x.Diameter > 8mm and x.Material == "Iron"',
        '(x.Diameter <= 0.008m) OR (x.Name == "brass")',
        'x.ToolType <> "Screw"',
        "",
      ];
      return conditions.map((condition) => matching(family, condition));
    });
    expect(found).toEqual([["M10"], ["M8", "brass"], [], ["M8", "M10", "brass", "unsized"]]);
  });

  test("mode 1 reaches the components of sub-chapters, in other catalogs too", async () => {
    const found = await withScrews(() => {
      add("M8", { Diameter: "8mm" });
      const nuts = container(services.New("catalog"), "CATICatalogChapterFactory").CreateChapter(
        "Nuts",
        true,
      );
      nuts.AddDescription().SetName("nut");
      screws.AddDescription(nuts);
      return [matching(screws, ""), matching(screws, "", 1), matching(screws, "x.Diameter > 1mm", 1)];
    });
    expect(found).toEqual([["ScrewsFamily", "Nuts"], ["M8", "nut"], ["M8"]]);
  });

  test("give a result that counts from 1, and refuse faulty conditions", async () => {
    const found = await withScrews(() => {
      const screw = add("M8", { Diameter: "8mm" });
      const query = family.QueryInterface("CATICatalogQuery");
      const result = query.Query("x.Diameter == 8mm");
      return [
        [result.Size(), result.DescriptionAt(1) === screw, result.GetChapter() === family],
        [query.FindDescription("x.Diameter > 8mm"), query.DoesDescriptionSatisfy(screw, "x.Diameter < 9mm")],
        ["x.Diametre > 1mm", "x.Diameter > 8kg", "x.Diameter"].map((condition) =>
          refusal(() => query.Query(condition), E_INVALIDARG),
        ),
      ];
    });
    expect(found).toEqual([
      [1, true, true],
      [null, true],
      ['did you mean "x.Diameter"', "a Length is needed, but this is a Mass", "a Boolean is needed"].map(
        (cause) => expect.stringContaining(cause),
      ),
    ]);
  });
});

test("what needs design tables or V4 libraries says so", async () => {
  const found = await withScrews(() =>
    [() => catalog.CreateChapterFromDesignTable("a", "b"), () => catalog.CreateCatalogFromLibrary()].map(
      (gap) => refusal(gap, E_NOTIMPL),
    ),
  );
  expect(found).toEqual([expect.stringContaining("design table"), expect.stringContaining("V4")]);
});
