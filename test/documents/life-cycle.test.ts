import { describe, expect, test } from "vitest";
import { modeler, run } from "../features/modeler.ts";

describe("closing", () => {
  test("closes what a document links to, even one that was also opened by hand", async () => {
    const found = await run(() => {
      saveLinked({ a: ["b"], b: ["c"], c: [] });
      const [a] = services.OpenDocument("a.CATProduct");
      const [b] = services.OpenDocument("b.CATProduct");
      targetsOf(b);
      services.Remove(a);
      refusal(() => services.Remove(b), RPC_E_DISCONNECTED);
      return openNames();
    });
    expect(found).toEqual([]);
  });

  test("keeps what another open document links to, or a locked one does", async () => {
    const found = await run(() => {
      saveLinked({
        a: ["shared", "locked", "own"],
        other: ["shared"],
        shared: [],
        locked: ["below"],
        below: [],
        own: [],
      });
      const [a] = services.OpenDocument("a.CATProduct");
      services.OpenDocument("other.CATProduct");
      const locked = targetsOf(a)[1];
      targetsOf(locked);
      CATLockDocument(locked);
      a.Close();
      return openNames().sort();
    });
    expect(found).toEqual(["below.CATProduct", "locked.CATProduct", "other.CATProduct", "shared.CATProduct"]);
  });

  test("Remove has no effect under a lock, and the last unlock closes", async () => {
    const found = await run(() => {
      const document = services.New("Product");
      const cause = refusal(() => CATUnLockDocument(document), E_FAIL);
      CATLockDocument(document);
      CATLockDocument(document);
      const counts = [
        () => services.Remove(document),
        () => document.Close(),
        () => CATUnLockDocument(document),
        () => CATUnLockDocument(document),
      ].map((step) => {
        step();
        return CATIA.Documents.Count;
      });
      return [cause, counts];
    });
    expect(found).toEqual([expect.stringContaining("not locked"), [1, 1, 1, 0]]);
  });

  test("warns of unsaved changes in a linked document, and not in the one that was closed", async () => {
    const { warnings } = await modeler().attempt(() => {
      saveLinked({ a: ["b", "c"], b: [], c: [] });
      const [a] = services.OpenDocument("a.CATProduct");
      a.Product.Revision = "B";
      targetsOf(a)[0].Product.Revision = "B";
      a.Close();
    });
    expect(warnings).toEqual([expect.stringMatching(/b\.CATProduct.*unsaved changes/)]);
  });

  test("what was copied from a document cannot be pasted once that is removed", async () => {
    const cause = await run(() => {
      const [source, target] = [services.New("Product"), services.New("Product")];
      source.Selection.Add(source.Product.Products.AddNewProduct("Frame"));
      source.Selection.Copy();
      services.Remove(source, true);
      target.Selection.Add(target.Product);
      return refusal(() => target.Selection.Paste());
    });
    expect(cause).toContain("Product1.CATProduct, which was closed");
  });

  test("documents in a ring open and close", async () => {
    const found = await run(() => {
      saveLinked({ a: ["b"], b: ["c"], c: ["a"] });
      const [a] = services.OpenDocument("a.CATProduct");
      const [c] = targetsOf(targetsOf(a)[0]);
      const isRing = targetsOf(c)[0] === a && c.IsPointingAt(a) && a.IsPointedBy()[0] === c;
      c.Close();
      return [isRing, openNames()];
    });
    expect(found).toEqual([true, []]);
  });

  test("a failed run puts back closed documents and their locks", async () => {
    const host = modeler();
    await host.run(() => {
      saveLinked({ a: ["b"], b: [] });
      const a = CATIA.Documents.Open("a.CATProduct");
      targetsOf(a);
      CATLockDocument(a);
    });
    await host.abandon(() => {
      CATUnLockDocument(CATIA.ActiveDocument);
      CATIA.Documents.Add("Product");
    });
    expect(await host.run(() => [openNames(), CATIA.ActiveDocument.IsLocked()])).toEqual([
      ["a.CATProduct", "b.CATProduct"],
      1,
    ]);
  });
});

describe("links", () => {
  test("load on demand, and again after their target was closed", async () => {
    const found = await run(() => {
      saveLinked({ a: ["b"], b: [] });
      const a = CATIA.Documents.Open("a.CATProduct");
      const before = openNames();
      targetsOf(a)[0].Close();
      return [before, targetsOf(a)[0].Name, CATIA.ActiveDocument.Name];
    });
    expect(found).toEqual([["a.CATProduct"], "b.CATProduct", "a.CATProduct"]);
  });

  test("survive moving the whole folder", async () => {
    const first = modeler();
    await first.run(() => saveLinked({ "top/a": ["parts/b"], "parts/b": [] }));
    const paths = ["top/a.CATProduct", "parts/b.CATProduct", "Nodes.CATfct"];
    const files = Object.fromEntries(paths.map((path) => [`moved/${path}`, first.read(path)]));
    const found = await modeler({ files }).run(
      () => targetsOf(CATIA.Documents.Open("moved/top/a.CATProduct"))[0].FullName,
    );
    expect(found).toBe("/work/moved/parts/b.CATProduct");
  });

  test("follow a target that is saved elsewhere", async () => {
    const found = await run(() => {
      saveLinked({ a: ["b"], b: [] });
      const a = CATIA.Documents.Open("a.CATProduct");
      targetsOf(a)[0].SaveAs("sub/b2.CATProduct");
      const wasSaved = a.Saved;
      a.Save();
      a.Close();
      return [wasSaved, targetsOf(CATIA.Documents.Open("a.CATProduct"))[0].Name];
    });
    expect(found).toEqual([false, "b2.CATProduct"]);
  });

  test("a broken one names the missing file, is kept through a save, and heals", async () => {
    const found = await run(() => {
      const files = CATIA.FileSystem;
      saveLinked({ a: ["b"], b: [] });
      files.CopyFile("b.CATProduct", "backup", false);
      files.DeleteFile("b.CATProduct");
      const a = CATIA.Documents.Open("a.CATProduct");
      const cause = refusal(() => targetsOf(a));
      a.SaveAs("sub/a2.CATProduct");
      a.Close();
      files.CopyFile("backup", "b.CATProduct", false);
      return [cause, targetsOf(CATIA.Documents.Open("sub/a2.CATProduct"))[0].Name];
    });
    expect(found).toEqual([
      expect.stringMatching(/a\.CATProduct to "b\.CATProduct" is broken/),
      "b.CATProduct",
    ]);
  });

  test("do not accept another document at the same path, nor leave it open", async () => {
    const found = await run(() => {
      saveLinked({ a: ["b"], b: [], c: [] });
      CATIA.FileSystem.CopyFile("c.CATProduct", "b.CATProduct", true);
      return [refusal(() => targetsOf(CATIA.Documents.Open("a.CATProduct"))), openNames()];
    });
    expect(found).toEqual([
      expect.stringContaining("another document has taken its place"),
      ["a.CATProduct"],
    ]);
  });

  test("tell apart two copies of one file, which share a UUID", async () => {
    const found = await run(() => {
      saveLinked({ b: [] });
      CATIA.FileSystem.CopyFile("b.CATProduct", "twin.CATProduct", false);
      const [a, node] = withNodes("n");
      for (const path of ["b.CATProduct", "twin.CATProduct"])
        access(node).SetSpecObject("Inputs", CATIA.Documents.Read(path).Product);
      a.SaveAs("a.CATProduct");
      a.Close();
      return targetsOf(CATIA.Documents.Open("a.CATProduct")).map((target) => target.Name);
    });
    expect(found).toEqual(["b.CATProduct", "twin.CATProduct"]);
  });

  test("say so when their target was closed unsaved", async () => {
    const cause = await run(() => {
      const [a, node] = withNodes("n");
      const target = services.New("Product");
      access(node).SetSpecObject("Inputs", target.Product);
      target.Close();
      return refusal(() => targetsOf(a));
    });
    expect(cause).toContain("closed without being saved");
  });
});
