import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RELEASE } from "#model/format/schema.ts";
import { modeler, run } from "../features/modeler.ts";
import { testHost } from "../support/scripts.ts";

const S_OK = 0;
const S_FALSE = 1;
const E_FAIL = 0x80004005;
const uuidOf = (text: string) => JSON.parse(text).uuid;

describe("New", () => {
  test("names a document after its type and a number, which is its storage name until it is saved", async () => {
    const found = await run(() => {
      const made = ["Product", "CATProduct", "Part", "Drawing", "catalog"].map((type) => services.New(type));
      const before = made.map((document) => document.StorageName());
      services.SaveAs(made[0], "sub\\a.CATProduct");
      return [before, made[0].StorageName(), made[0].DisplayName()];
    });
    expect(found).toEqual([
      [
        "Product1.CATProduct",
        "Product2.CATProduct",
        "Part1.CATPart",
        "Drawing1.CATDrawing",
        "catalog1.catalog",
      ],
      "/work/sub/a.CATProduct",
      "a.CATProduct",
    ]);
  });

  test("gives the object that Documents lists, and does not make it active", async () => {
    const found = await run(() => {
      const active = CATIA.Documents.Add("Product");
      const document = services.New("Product");
      return [document === CATIA.Documents.Item(2), CATIA.ActiveDocument === active];
    });
    expect(found).toEqual([true, true]);
  });

  test("knows its types, and suggests one", async () => {
    const found = await run(() => [
      ["Product", "CATProduct", "CATfct", "Word"].map((type) => services.IsKnownAsAPersistentType(type)),
      ["catalog", "Word"].map((type) => services.IsKnownAsAnAliasType(type)),
      refusal(() => services.New("Prodcut"), E_INVALIDARG),
    ]);
    expect(found).toEqual([
      [S_OK, S_OK, E_FAIL, E_FAIL],
      [S_OK, E_FAIL],
      expect.stringContaining('did you mean "Product"'),
    ]);
  });

  test("a document answers to CATDocument, CATInit and CATILinkableObject", async () => {
    const found = await run(() => {
      const document = CATIA.Documents.Add("Product");
      refusal(() => container(document, "CATICatalogChapterFactory"), E_NOINTERFACE);
      return [
        document.QueryInterface("CATDocument").StorageName(),
        document.QueryInterface("CATILinkableObject").GetDocument() === document,
        container(document) === spec(document.Product).GetFeatContainer(),
      ];
    });
    expect(found).toEqual(["Product1.CATProduct", true, true]);
  });
});

describe("OpenDocument", () => {
  test("a reopen gives the same object and S_FALSE, and the first open fixes the mode", async () => {
    const found = await run(() => {
      saveLinked({ a: [] });
      const [first, firstStatus] = services.OpenDocument("a.CATProduct", true);
      const [second, secondStatus] = services.Open("./A.catproduct", false);
      const same = [
        second,
        CATIA.Documents.Open("a.CATProduct"),
        services.GetDocumentInSession("/work/a.CATProduct"),
      ];
      const readOnly = second.ReadOnly;
      services.Remove(first);
      return [firstStatus, secondStatus, same.every((other) => other === first), readOnly, openNames()];
    });
    expect(found).toEqual([S_OK, S_FALSE, true, true, []]);
  });

  test("a read-only document saves only under another name", async () => {
    const found = await run(() => {
      saveLinked({ a: [] });
      const [document] = services.OpenDocument("a.CATProduct", true);
      document.Product.Revision = "B";
      refusal(() => document.Save(), E_ACCESSDENIED);
      refusal(() => services.SaveAs(document, "a.CATProduct"), E_ACCESSDENIED);
      document.SaveAs("b.CATProduct");
      return [document.ReadOnly, document.Saved];
    });
    expect(found).toEqual([false, true]);
  });

  test("says what is wrong with a file", async () => {
    const files = { "real.CATPart": "V5_CFV2\0\0\0", "notes.CATPart": "hello" };
    const found = await modeler({ files }).run(() => {
      saveLinked({ a: [] });
      CATIA.FileSystem.CopyFile("Nodes.CATfct", "disguised.CATProduct", false);
      const paths = [
        "gone.CATPart",
        "real.CATPart",
        "notes.CATPart",
        "Nodes.CATfct",
        "disguised.CATProduct",
        "x.feat",
      ];
      return [
        ...paths.map((path) => refusal(() => services.OpenDocument(path), E_FAIL)),
        refusal(() => services.Open("a.CATProduct", "catalog")),
        refusal(() => services.GetDocumentInSession("a.CATProduct"), E_FAIL),
      ];
    });
    const causes = [
      "gone.CATPart",
      "is truncated",
      "not a macrohost document",
      "CATCatalogFactoryServices",
      "CATCatalogFactoryServices",
      "private",
      "type Product",
      "is not open",
    ];
    expect(found).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  test("VBScript gets the document through its variable", async () => {
    const source = `Function CATMain()
      Dim made, opened
      CATDocumentServices.New "Product", made
      CATDocumentServices.SaveAs made, "a.CATProduct"
      CATDocumentServices.OpenDocument "a.CATProduct", opened
      CATMain = opened.Product.PartNumber & " " & (opened Is made)
    End Function`;
    const { value, error } = await modeler().host.run({ source, filename: "a.CATScript" });
    expect(error ?? value).toBe("Product1 True");
  });
});

describe("saving", () => {
  test("Save gives S_FALSE when there is nothing to save, and needs a file", async () => {
    const found = await run(() => {
      const document = services.New("Product");
      const cause = refusal(() => services.Save(document), E_FAIL);
      services.SaveAs(document, "a.CATProduct");
      const clean = services.Save(document);
      document.Product.Revision = "B";
      return [cause, clean, document.Saved, services.Save(document), document.Saved];
    });
    expect(found).toEqual([expect.stringContaining("SaveAs"), S_FALSE, false, S_OK, true]);
  });

  test("pointed documents are saved if they have changed, unless told not to", async () => {
    const found = await run(() => {
      saveLinked({ a: ["b"], b: ["c"], c: [] });
      const [a] = services.OpenDocument("a.CATProduct");
      const [c] = targetsOf(targetsOf(a)[0]);
      c.Product.Revision = "B";
      const alone = services.Save(a, false);
      services.SaveAs(a, "a2.CATProduct", "", false);
      return [alone, c.Saved, services.Save(a), c.Saved];
    });
    expect(found).toEqual([S_FALSE, false, S_OK, true]);
  });

  test("a changed read-only document that is pointed at is left, with a warning", async () => {
    const { warnings } = await modeler().attempt(() => {
      saveLinked({ a: ["b"], b: [] });
      services.OpenDocument("b.CATProduct", true)[0].Product.Revision = "B";
      services.OpenDocument("a.CATProduct")[0].Save();
    });
    expect(warnings).toEqual([expect.stringMatching(/b\.CATProduct were not saved/)]);
  });

  test("a pointed document without a file goes beside, and replaces only its own earlier version", async () => {
    const script = (path) => {
      const [document, node] = withNodes("n");
      const target = services.New("catalog");
      access(node).SetExternalObject("Link", target);
      document.SaveAs(path);
      return target.Name;
    };
    const { disk } = modeler();
    const saveAs = (path) => modeler({ disk }).run(script, path);
    expect(await saveAs("a.CATProduct")).toBe("catalog1.catalog");
    expect(await saveAs("a.CATProduct")).toBe("catalog1.catalog");
    expect(await saveAs("b.CATProduct")).toBe("catalog1_1.catalog");

    // A document that is saved again still needs what it linked to, loaded or not.
    const added = await modeler({ disk }).run(() => {
      const document = CATIA.Documents.Open("a.CATProduct");
      const target = services.New("catalog");
      access(nodeStartUp().Instanciate("second", container(document))).SetExternalObject("Link", target);
      document.Save();
      return target.Name;
    });
    expect(added).toBe("catalog1_2.catalog");
  });

  test("a file that someone else changed is not saved over, and nothing of that call is written", async () => {
    const host = modeler();
    await host.run(() => {
      saveLinked({ a: ["b"], b: [] });
      targetsOf(services.OpenDocument("a.CATProduct")[0]);
    });
    const theirs = host.read("b.CATProduct").replace("Product2", "Theirs");
    host.disk.writeFile("/work/b.CATProduct", theirs);
    const { value, files } = await host.attempt(() => {
      for (const document of CATIA.Documents) document.Product.Revision = "B";
      const a = CATIA.Documents.Item("a.CATProduct");
      return [refusal(() => a.Save()), a.Saved];
    });
    expect(value).toEqual([expect.stringMatching(/b\.CATProduct.*changed/), false]);
    expect(files).toEqual([]);
    expect(host.read("b.CATProduct")).toBe(theirs);
  });

  test("SaveAs refuses the path of another open document, and a format that the document lacks", async () => {
    const found = await run(() => {
      services.SaveAs(services.New("Product"), "a.CATProduct", "CATProduct");
      const other = services.New("catalog");
      return [
        refusal(() => other.SaveAs("a.CATProduct")),
        refusal(() => services.SaveAs(other, "b.x", "doc")),
        other.Name,
      ];
    });
    expect(found).toEqual([
      expect.stringContaining("is open"),
      expect.stringContaining("cannot be exported"),
      "catalog1.catalog",
    ]);
  });

  test("a saved document is known by its content, to an export and to Send To", async () => {
    const { run, read } = testHost();
    const sent = await run(() => {
      const cart = CATIA.Documents.Add("Product");
      cart.Product.Products.AddNewComponent("Part", "Wheel");
      cart.SaveAs("cart.stp");
      cart.Close();
      CATIA.Documents.Add("Product").ExportData("cart.stp", "stp");
      const send = CATIA.CreateSendTo();
      send.SetInitialFile("cart.stp");
      return send.GetListOfDependantFile();
    });
    expect(sent).toEqual(["/work/cart.stp", "/work/Wheel.CATPart"]);
    expect(read("cart.stp.stp")).toMatch(/^ISO-10303-21/);
  });

  test("SaveAsNew writes the same content under a new UUID, and leaves the session alone", async () => {
    const host = modeler();
    const found = await host.run(() => {
      saveLinked({ a: ["b"], b: [] });
      const [document] = services.OpenDocument("a.CATProduct");
      services.SaveAsNew(document, "copy.CATProduct");
      return [openNames(), document.Saved];
    });
    expect(found).toEqual([["a.CATProduct"], true]);
    const [original, copy] = [host.read("a.CATProduct"), host.read("copy.CATProduct")];
    expect(uuidOf(copy)).not.toBe(uuidOf(original));
    expect(copy.replace(uuidOf(copy), uuidOf(original))).toBe(original);
  });
});

describe("NewFrom", () => {
  test("one by one, it stops at the first file that is open or unreadable", async () => {
    const found = await run(() => {
      saveLinked({ a: [], b: [], c: [] });
      const counted = (...files) => {
        const [documents, hr] = services.NewFrom(files.map((name) => `${name}.CATProduct`));
        return [documents.length, hr];
      };
      const all = counted("a", "b");
      services.OpenDocument("b.CATProduct");
      return [all, counted("a", "b", "c"), counted("a", "c", "gone", "a")];
    });
    expect(found).toEqual([
      [2, S_OK],
      [1, S_FALSE],
      [2, E_FAIL],
    ]);
  });

  test("together, it goes on and gives null for those", async () => {
    const { value, warnings } = await modeler().attempt(() => {
      saveLinked({ a: [], b: [] });
      services.OpenDocument("b.CATProduct");
      const named = (paths, newNames) => {
        const [documents, hr] = services.NewFrom(paths, newNames);
        return [documents.map((document) => document?.Name ?? null), hr];
      };
      return [
        named(["b.CATProduct", "a.CATProduct"], null),
        named(["gone", "b.CATProduct", "a.CATProduct"], ["x", "y", "z"]),
      ];
    });
    expect(value).toEqual([
      [[null, "Product3.CATProduct"], S_FALSE],
      [[null, null, "z.CATProduct"], E_FAIL],
    ]);
    expect(warnings).toEqual([expect.stringContaining("gone")]);
  });

  test("both forms renew UUIDs, and only the batch redirects links among the copies", async () => {
    const host = modeler();
    const found = await host.run(() => {
      saveLinked({ a: ["b", "c"], b: ["a"], c: [] });
      const paths = ["a.CATProduct", "b.CATProduct"];
      const [[a2]] = services.NewFrom(paths, ["a2", "b2"]);
      a2.SaveAs("new/a2.CATProduct");
      a2.Close();
      const [[a3]] = services.NewFrom(paths);
      a3.SaveAs("a3.CATProduct");
      const [reopened] = services.OpenDocument("new/a2.CATProduct");
      return [reopened, targetsOf(reopened)[0], a3].map((each) =>
        targetsOf(each).map((target) => target.FullName),
      );
    });
    expect(found).toEqual([
      ["/work/new/b2.CATProduct", "/work/c.CATProduct"],
      ["/work/new/a2.CATProduct"],
      ["/work/b.CATProduct", "/work/c.CATProduct"],
    ]);
    const uuids = ["a", "b", "new/a2", "new/b2", "a3"].map((name) => uuidOf(host.read(`${name}.CATProduct`)));
    expect(new Set(uuids).size).toBe(5);
  });

  test("Documents.NewFrom makes an active, unsaved copy, and Read activates nothing", async () => {
    const found = await run(() => {
      saveLinked({ a: [], b: [] });
      const copy = CATIA.Documents.NewFrom("a.CATProduct");
      CATIA.Documents.Read("b.CATProduct");
      return [
        CATIA.ActiveDocument === copy,
        copy.Saved,
        copy.Path,
        refusal(() => CATIA.Documents.NewFrom("b.CATProduct")),
      ];
    });
    expect(found).toEqual([true, false, "", expect.stringContaining("is open")]);
  });
});

describe("the header", () => {
  test("gives versions and the educational mark, which stays through a save", async () => {
    const host = modeler();
    await host.run(() => saveLinked({ a: [] }));
    const marked = host
      .read("a.CATProduct")
      .replace(/"savedBy":"[^"]*"/, '"savedBy":"0.7.12","educational":true');
    host.disk.writeFile("/work/school.CATProduct", marked);
    const found = await host.run(() => {
      const path = "school.CATProduct";
      const versions = [
        services.GetDocumentLastSaveVersion(path),
        services.GetMinimalVersionToOpenDocument(path),
      ];
      const wasOpened = openNames().length > 0;
      services.OpenDocument(path)[0].SaveAs("again.CATProduct");
      refusal(() => services.HasDocumentEducationalFlag(null), E_INVALIDARG);
      refusal(() => services.GetDocumentLastSaveVersion("gone.CATPart"), E_FAIL);
      return [
        ...versions,
        wasOpened,
        ["a", "school", "again"].map((name) => services.HasDocumentEducationalFlag(`${name}.CATProduct`)),
      ];
    });
    expect(found).toEqual([
      "<Version>0/<Version><Release>7/<Release><ServicePack>12/<ServicePack>",
      "<Version>0/<Version><Release>1/<Release>",
      false,
      [0, 1, 1],
    ]);
  });

  test("names the package's release", () => {
    expect(RELEASE).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  });
});
