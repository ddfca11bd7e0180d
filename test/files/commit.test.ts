import fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ComError } from "#com/errors.ts";
import { waitingWhileInUse } from "#files/in-use.ts";
import { MemoryDisk } from "#files/memory-disk.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { errorOf, scratchFolder, textOf, transactionIn, treeOf } from "./fixtures.ts";

const before = { "out/a": "a", "out/gone": "g", "out/dir/x/y": "y", "out/file": "f", "out/sub/b": "b" };
const after = { "out/a": "A", "out/dir": "D", "out/file/in/c": "C", "out/sub/b": "B", "out/new/n": "N" };

function stageEveryKindOfChange(root, disk) {
  const files = transactionIn(root, { disk });
  files.remove("out/gone");
  files.remove("out/file");
  files.removeFolder("out/dir");
  for (const [path, content] of Object.entries(after)) files.write(path, content);
  return files;
}

/** The real disk, but the primitives that change it ask `fault` first for a code to fail with. */
function faultyDisk(fault) {
  const disk = { ...nodeDisk };
  for (const name of ["create", "rename", "duplicate", "makeFolder"]) {
    disk[name] = (...args) => {
      const code = fault(name, ...args);
      if (code) throw Object.assign(new Error(code), { code });
      return nodeDisk[name](...args);
    };
  }
  return disk;
}

test("wherever the disk fills up, a commit does all or nothing and leaves no temporary file", () => {
  let failures = 0;
  for (let failingCall = 1, calls = 0; failingCall <= calls + 1; failingCall++) {
    calls = 0;
    const root = scratchFolder(before);
    const files = stageEveryKindOfChange(
      root,
      faultyDisk(() => ++calls === failingCall && "ENOSPC"),
    );
    let expected = after;
    try {
      files.commit();
    } catch (error) {
      expect(error.message).toMatch(/^cannot (write|delete) "out\/[\w/]+": the disk is full$/);
      expected = before;
      failures++;
    }
    expect(treeOf(root)).toEqual(expected);
  }
  expect(failures).toBeGreaterThan(20);
});

test("a read-only folder fails the commit, with the other files intact", () => {
  const root = scratchFolder(before);
  const disk = faultyDisk((_, path) => path.startsWith(join(root, "out/sub")) && "EACCES");
  const error = errorOf(() => stageEveryKindOfChange(root, disk).commit());
  expect(error.message).toBe('cannot write "out/sub/b": the system denies permission');
  expect(treeOf(root)).toEqual(before);
});

test.each(["out/a", "out/gone", "out/sub"])("%s vanishing fails the commit, with the rest intact", (name) => {
  const root = scratchFolder(before);
  const files = stageEveryKindOfChange(root, nodeDisk);
  fs.rmSync(join(root, name), { recursive: true });
  const left = treeOf(root);
  expect(errorOf(() => files.commit())).toMatchObject({
    code: "ENOENT",
    message: expect.stringContaining(name),
  });
  expect(treeOf(root)).toEqual(left);
});

test("a file that appears in a deleted folder fails the commit and survives", () => {
  const root = scratchFolder(before);
  const files = stageEveryKindOfChange(root, nodeDisk);
  fs.writeFileSync(join(root, "out/dir/theirs"), "t");
  expect(errorOf(() => files.commit()).code).toBe("ENOTEMPTY");
  expect(treeOf(root)).toEqual({ ...before, "out/dir/theirs": "t" });
});

test("when an old file cannot be put back, the error says so and the next run does it", () => {
  const old = { "out/a": "old a", "out/b": "old b" };
  const root = scratchFolder(old);
  let isBroken = false;
  const disk = faultyDisk((name, _, to) => {
    isBroken ||= name === "rename" && to === join(root, "out/b");
    return isBroken && "EIO";
  });
  const files = transactionIn(root, { disk });
  files.write("out/a", "new");
  files.write("out/b", "new");
  expect(errorOf(() => files.commit()).message).toMatch(/"out\/a" could not be taken back.*next run/);
  transactionIn(root).recover();
  expect(treeOf(root)).toEqual(old);
});

test("a move keeps the file itself, and does not count as bytes written", () => {
  const root = scratchFolder({
    "out/w/a.txt": "1",
    "out/w/A.txt": "2",
    "out/w/v1/p": "p",
    "out/w/now": "-> v1",
  });
  fs.chmodSync(join(root, "out/w/v1"), 0o700);
  const identity = (path) => [
    fs.statSync(join(root, path, "a.txt")).ino,
    fs.statSync(join(root, path, "v1")).mode,
  ];
  const before = identity("out/w");
  const files = transactionIn(root, { maxBytesWritten: 0 });
  files.move("out/w", "out/r");
  expect(textOf(files.read("out/r/now/p"))).toBe("p");
  files.commit();
  expect(treeOf(root)).toEqual({
    "out/r/a.txt": "1",
    "out/r/A.txt": "2",
    "out/r/v1/p": "p",
    "out/r/now": "-> v1",
  });
  expect(identity("out/r")).toEqual(before);
});

test("a move to another drive is a copy and a deletion", () => {
  const root = scratchFolder({ "out/a": "a", "far/": "" });
  const isFar = (path) => path.startsWith(join(root, "far"));
  const disk = faultyDisk((name, from, to) => name === "rename" && isFar(from) !== isFar(to) && "EXDEV");
  const files = transactionIn(root, { disk, allowWrite: ["out", "far"] });
  files.move("out/a", "far/a");
  files.commit();
  expect(treeOf(root)).toEqual({ "out/": "", "far/a": "a" });
});

test("what someone appends to a file is not lost when this run moves it and appends too", () => {
  const root = scratchFolder({ "out/log": "1" });
  const files = transactionIn(root);
  files.move("out/log", "out/old");
  files.append("out/old", "mine");
  fs.appendFileSync(join(root, "out/log"), "2");
  expect(errorOf(() => files.commit()).code).toBe("ESTALE");
});

test("a file in use is waited for, and then said to be in use", () => {
  const renameFailing = (times, isWindows) => () => {
    const rename = () => {
      if (times-- > 0) throw Object.assign(new Error(), { code: "EPERM" });
    };
    waitingWhileInUse(rename, { isWindows, pause() {} });
  };
  expect(renameFailing(3, true)).not.toThrow();
  expect(renameFailing(99, true)).toThrow("it is in use by another program");
  expect(errorOf(renameFailing(1, false)).code).toBe("EPERM");
});

test.skipIf(process.platform === "win32")("a replaced file keeps its mode", () => {
  const root = scratchFolder({ "out/a": "old" });
  fs.chmodSync(join(root, "out/a"), 0o750);
  const files = transactionIn(root);
  files.write("out/a", "new");
  files.commit();
  expect(fs.statSync(join(root, "out/a")).mode & 0o777).toBe(0o750);
});

test("the granted folder itself can be deleted", () => {
  const root = scratchFolder(before);
  const files = transactionIn(root);
  files.removeFolder("out");
  files.commit();
  expect(treeOf(root)).toEqual({});
});

function viewOf(files, folder = "out") {
  if (!files.kindOf(folder)) return null;
  return files.list(folder).map(({ name, kind }) => {
    const path = `${folder}/${name}`;
    return [name, kind === "file" ? textOf(files.read(path)) : viewOf(files, path)];
  });
}

test("after any calls, undone or not, a commit stores exactly what the transaction saw", () => {
  const path = fc
    .array(fc.constantFrom("a", "A", "b"), { maxLength: 3 })
    .map((names) => ["out", ...names].join("/"));
  const method = fc.constantFrom(
    "write",
    "append",
    "copy",
    "move",
    "move",
    "remove",
    "makeFolder",
    "removeFolder",
  );
  const calls = fc.array(fc.tuple(method, path, path, fc.nat(3)), { maxLength: 25, size: "max" });

  const property = fc.property(calls, (steps) => {
    const disk = new MemoryDisk({ "/w/out/a/a": "1", "/w/out/a/b/a": "2", "/w/out/b": "3" });
    let undos = [];
    const files = transactionIn("/w", { disk, onChange: (undo) => undos.push(undo) });
    for (const [name, first, second, dice] of steps) {
      const seen = viewOf(files);
      undos = [];
      try {
        files[name](first, second);
      } catch (error) {
        expect(error).toBeInstanceOf(ComError);
        expect(undos).toEqual([]);
      }
      if (dice > 0) continue;
      for (const undo of undos.toReversed().flatMap((each) => [each, each])) undo();
      expect(viewOf(files)).toEqual(seen);
    }
    const seen = viewOf(files);
    files.commit();
    expect(viewOf(transactionIn("/w", { disk }))).toEqual(seen);
    expect(disk.paths().join()).not.toContain(".macrohost");
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
