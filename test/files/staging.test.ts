import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RunStopped } from "#com/errors.ts";
import { MemoryDisk } from "#files/memory-disk.ts";
import { fingerprintOf } from "#files/safeguards.ts";
import { errorOf, scratchFolder, textOf, transactionIn, treeOf } from "./fixtures.ts";

test("a transaction sees its own writes, and the disk sees them at commit", () => {
  const before = { "out/old.txt": "old", "out/gone.txt": "gone", "out/log.txt": "1" };
  const root = scratchFolder(before);
  const files = transactionIn(root);
  files.write("out/Sub/New.txt", "new");
  files.write("OUT\\OLD.TXT", "newer");
  files.append("out/log.txt", "2");
  files.remove("out/gone.txt");

  expect(textOf(files.read("out/sub/NEW.txt"))).toBe("new");
  expect(files.size("out/log.txt")).toBe(2);
  expect(files.kindOf("out/gone.txt")).toBeUndefined();
  expect(files.list("out")).toEqual([
    { name: "log.txt", kind: "file" },
    { name: "old.txt", kind: "file" },
    { name: "Sub", kind: "folder" },
  ]);
  expect(files.changes().map(({ path, action }) => `${action} ${files.access.display(path)}`)).toEqual([
    "created out/Sub/New.txt",
    "deleted out/gone.txt",
    "changed out/log.txt",
    "changed out/old.txt",
  ]);
  expect(treeOf(root)).toEqual(before);

  files.commit();
  expect(treeOf(root)).toEqual({ "out/old.txt": "newer", "out/log.txt": "12", "out/Sub/New.txt": "new" });
});

test("a memory disk serves a whole transaction", () => {
  const disk = new MemoryDisk({ "/work/in/a.txt": "text" });
  const files = transactionIn("/work", { disk });
  files.copy("IN/A.txt", "out/b.txt");
  files.commit();
  expect(disk.paths()).toEqual(["/work/in/a.txt", "/work/out/b.txt"]);
  expect(disk.readText("/work/out/b.txt")).toBe("text");
});

test("a file that someone changed since it was read is refused, at once and at commit", () => {
  const root = scratchFolder({ "out/a": "first" });
  const files = transactionIn(root);
  const expected = fingerprintOf(files.read("out/a"));
  files.write("out/a", "mine", { expected });
  fs.writeFileSync(join(root, "out/a"), "other");

  expect(errorOf(() => transactionIn(root).write("out/a", "late", { expected })).code).toBe("ESTALE");
  expect(errorOf(() => files.commit()).message).toMatch(
    /^cannot write "out\/a": someone else has changed it/,
  );
  expect(treeOf(root)).toEqual({ "out/a": "other" });
});

test("a second save is checked against the first, and the disk against what was read", () => {
  const root = scratchFolder({ "out/a": "first" });
  const files = transactionIn(root);
  const original = fingerprintOf(files.read("out/a"));
  files.write("out/a", "second", { expected: original });
  expect(errorOf(() => files.write("out/a", "third", { expected: original })).code).toBe("ESTALE");
  expect(errorOf(() => files.write("out/a", "third", { expected: null })).code).toBe("EEXIST");
  files.write("out/a", "third", { expected: fingerprintOf(files.read("out/a")) });
  files.commit();
  expect(treeOf(root)).toEqual({ "out/a": "third" });
});

test("an append does not wipe out what someone else appended meanwhile", () => {
  const root = scratchFolder({ "out/log": "1" });
  const files = transactionIn(root);
  files.append("out/log", "mine");
  fs.appendFileSync(join(root, "out/log"), "2");
  expect(errorOf(() => files.commit()).code).toBe("ESTALE");
});

test.each([
  ["read", "out/none", "ENOENT", 'cannot read "out/none": it does not exist'],
  ["read", "out/sub", "EISDIR", 'cannot read "out/sub": it is a folder'],
  ["list", "out/a", "ENOTDIR", 'cannot read "out/a": it is not a folder'],
  ["write", "out/sub", "EISDIR", 'cannot write "out/sub": it is a folder'],
  ["write", "out/a/b/c", "ENOTDIR", 'cannot write "out/a/b/c": "out/a" is not a folder'],
  ["remove", "out/sub", "EISDIR", 'cannot delete "out/sub": it is a folder'],
  ["makeFolder", "out/a", "EEXIST", 'cannot make the folder "out/a": a file has that name'],
  ["copy", "out/A", "EINVAL", 'cannot write "out/a": a file cannot be copied onto itself'],
])("%s of %s fails with %s", (method, path, code, message) => {
  const files = transactionIn(scratchFolder({ "out/a": "a", "out/sub/": "" }));
  expect(errorOf(() => files[method](path, "out/a"))).toMatchObject({ hresult: 0x80004005, code, message });
  expect(files.changes()).toEqual([]);
});

test("CATIA's own files and read-only files are never changed or deleted", () => {
  const root = scratchFolder({ "out/a/b/p.CATPart": "V5_CFV2\0data", "out/a/z": "z", "out/locked": "" });
  fs.chmodSync(join(root, "out/locked"), 0o444);
  const files = transactionIn(root);
  for (const method of ["write", "append", "remove"]) {
    expect(errorOf(() => files[method]("out/a/b/p.CATPart", "x")).message).toContain("saved by CATIA");
    expect(errorOf(() => files[method]("out/locked", "x")).message).toContain("read-only");
  }
  expect(errorOf(() => files.copy("out/a/z", "out/a/b/p.CATPart")).message).toContain("saved by CATIA");
  expect(errorOf(() => files.removeFolder("out/a")).message).toContain('"out/a/b/p.CATPart"');
  expect(files.changes()).toEqual([]);

  files.write("out/a/z", "mine");
  fs.writeFileSync(join(root, "out/a/z"), "V5_CFV2");
  expect(errorOf(() => files.commit()).message).toContain("saved by CATIA");
});

test.skipIf(process.platform === "win32")("a huge file and a pipe are refused without being read", () => {
  const root = scratchFolder({ "in/huge": "head" });
  fs.truncateSync(join(root, "in/huge"), 501 * 2 ** 20);
  execFileSync("mkfifo", [join(root, "in/pipe")]);
  const files = transactionIn(root);
  expect(errorOf(() => files.read("in/huge")).message).toContain("limit of 500 MB");
  expect(textOf(files.readHead("in/huge", 4))).toBe("head");
  expect(errorOf(() => files.read("in/pipe")).message).toContain("not a regular file");
});

test("writing past the limit stops the run, and an undone write does not count", () => {
  const undos = [];
  const files = transactionIn(scratchFolder(), { maxBytesWritten: 10, onChange: (undo) => undos.push(undo) });
  files.write("out/undone", "1234567890");
  for (const undo of undos.toReversed()) undo();
  files.write("out/a", "123456");
  files.append("out/a", "éé");
  const error = errorOf(() => files.append("out/a", "x"));
  expect(error).toBeInstanceOf(RunStopped);
  expect(error.kind).toBe("limit");
  expect(files.size("out/a")).toBe(10);
});

test("staged bytes are not shared with the caller", () => {
  const files = transactionIn(scratchFolder());
  const bytes = Buffer.from("abc");
  files.write("out/a", bytes);
  bytes.fill(0);
  files.read("out/a").fill(0);
  expect(textOf(files.contentOf(files.resolve("out/a")))).toBe("abc");
});

test("many small appends to two files keep their order", () => {
  const files = transactionIn(scratchFolder());
  const numbers = Array.from({ length: 50_000 }, (_, index) => `${index},`);
  for (const number of numbers) for (const path of ["out/a", "out/b"]) files.append(path, number);
  expect(textOf(files.read("out/b"))).toBe(numbers.join(""));
});
