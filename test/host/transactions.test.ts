import { describe, expect, test } from "vitest";
import { Journal } from "#environment/journal.ts";
import { diskError } from "#files/file-errors.ts";
import { createHost, MemoryDisk } from "../../src/index.ts";
import { testHost } from "../support/scripts.ts";

const SAVE =
  'const doc = CATIA.Documents.Add("Product"); doc.Product.PartNumber = "Old"; doc.SaveAs("a.CATProduct");';
const CHANGE = `
  CATIA.ActiveDocument.Product.PartNumber = "New";
  CATIA.ActiveDocument.Save();
  CATIA.Documents.Add("Product").SaveAs("b.CATProduct");`;
const LOOK = () => [...CATIA.Documents].map((doc) => [doc.Name, doc.Product.PartNumber, doc.Saved]);
const AS_BEFORE = [["a.CATProduct", "Old", true]];

async function hostWithSavedDocument(options) {
  const testing = testHost(options);
  await testing.run(SAVE);
  return { ...testing, before: testing.read("a.CATProduct") };
}

test("a run that succeeds writes its files, and its documents stay open", async () => {
  const { attempt, run, read } = await hostWithSavedDocument();
  expect((await attempt(CHANGE)).files).toEqual([
    { path: "/work/a.CATProduct", action: "changed" },
    { path: "/work/b.CATProduct", action: "created" },
  ]);
  expect(read("a.CATProduct")).toContain("New");
  expect(await run(() => CATIA.Documents.Count)).toBe(2);
});

test.each([
  ["throws", "throw new Error()"],
  ["closes the document and throws", "CATIA.Documents.Item(1).Close(); throw new Error()"],
  ["leaves a rejection", "Promise.reject(1)"],
  ["times out", "for (;;);"],
  ["overflows", "(function again() { again() })()"],
])("a run that %s leaves files and documents as they were", async (_, ending) => {
  const { attempt, run, read, disk, before } = await hostWithSavedDocument();
  expect(await attempt(CHANGE + ending, { timeoutMs: 500 })).toMatchObject({ ok: false, files: [] });
  expect([disk.paths(), read("a.CATProduct")]).toEqual([["/work/a.CATProduct"], before]);
  expect(await run(LOOK)).toEqual(AS_BEFORE);
});

test("a dry run reports, and changes nothing", async () => {
  const { attempt, run, disk } = await hostWithSavedDocument();
  expect(await attempt(CHANGE, { dryRun: true })).toMatchObject({
    ok: true,
    files: [{ action: "changed" }, { action: "created" }],
  });
  expect([disk.paths(), await run(LOOK)]).toEqual([["/work/a.CATProduct"], AS_BEFORE]);
});

test("keepPartial writes the files of a failed run", async () => {
  const { attempt, disk } = testHost();
  const result = await attempt(`${SAVE} throw new Error()`, { keepPartial: true });
  expect(result).toMatchObject({ ok: false, files: [{ action: "created" }] });
  expect(disk.paths()).toEqual(["/work/a.CATProduct"]);
});

test("files that cannot be committed fail the run, and the documents go back too", async () => {
  const disk = new MemoryDisk();
  const { failure, run, read, before } = await hostWithSavedDocument({ disk });
  disk.create = () => {
    throw diskError("ENOSPC");
  };
  expect(await failure(CHANGE)).toMatchObject({
    kind: "io",
    stage: "commit",
    message: expect.stringContaining("disk is full"),
  });
  expect([read("a.CATProduct"), await run(LOOK)]).toEqual([before, AS_BEFORE]);
});

test("runs that are started together take turns, in order", async () => {
  const { host } = testHost();
  const add = 'CATIA.Documents.Add("Product"); export const CATMain = () => CATIA.Documents.Count';
  const results = await Promise.all(
    ["a.ts", "b.js", "c.ts"].map((filename) => host.run({ source: add, filename })),
  );
  expect(results.map(({ value }) => value)).toEqual([1, 2, 3]);
});

describe("grants", () => {
  test("an embedded host has none, but reads the script and the document that it is given", async () => {
    const { disk } = await hostWithSavedDocument();
    disk.writeFile("/work/m.js", `console.log(CATIA.ActiveDocument.Name); ${CHANGE}`);
    const host = await createHost({ disk, cwd: "/work" });
    const result = await host.run({ file: "m.js", open: "a.CATProduct" });
    expect(result).toMatchObject({ output: ["a.CATProduct"], error: { hresult: 0x80070005 } });
    expect(result.error.message).toContain("--allow-write");
    host.dispose();
    await expect(host.run({ source: "" })).rejects.toThrow("disposed");
  });

  test("one run's grants end with it", async () => {
    const { attempt } = testHost({ allowWrite: [] });
    expect((await attempt(SAVE, { allowWrite: ["."] })).ok).toBe(true);
    expect((await attempt(CHANGE)).error.hresult).toBe(0x80070005);
  });
});

describe("dialogs", () => {
  const ask = () => [
    InputBox("Name?", "", "none"),
    MsgBox("Sure?", 4),
    MsgBox("Done"),
    InputBox("More?", "", "no"),
  ];

  test("take the scripted answers, then the embedder's, then their defaults", async () => {
    const onDialog = ({ kind }) => (kind === "message" ? "No" : undefined);
    const result = await testHost({ onDialog }).attempt(ask, { answers: ["Ada"] });
    expect(result).toMatchObject({ value: ["Ada", 7, 1, "no"], output: ["Sure?", "Done"] });
  });

  test("waiting for an answer is not the script's time", async () => {
    const onDialog = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
    expect(await testHost({ onDialog, timeoutMs: 1000 }).run(() => InputBox("?"))).toBe("timed-out");
  });
});

test("undoing an item far beyond a list's end makes the list short again", () => {
  const journal = new Journal();
  const rows = ["a", "b"];
  journal.setItem(rows, 0, "c");
  journal.setItem(rows, 1_000_000, "d");
  expect([rows[0], rows.at(-1)]).toEqual(["c", "d"]);
  journal.rollBack();
  expect(rows).toStrictEqual(["a", "b"]);
});
