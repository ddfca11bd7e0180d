import { expect, test } from "vitest";
import { compareSnapshots } from "#corpus/snapshots/compare.ts";
import { snapshotOf } from "#corpus/snapshots/snapshot.ts";

/** Of a run that prints a text, and writes it to a file as JSON. */
function snapshotIn(cwd, text) {
  const written = new Map([["out/a.json", Buffer.from(JSON.stringify(text))]]);
  return snapshotOf(
    { result: { ok: true, output: [text], files: [] }, written, dialogs: [], shapes: [] },
    cwd,
  );
}

function differences(onLinux, onWindows) {
  const found = compareSnapshots(snapshotIn("/home/work", onLinux), snapshotIn("D:\\My Work", onWindows));
  return found.map(({ subject }) => subject);
}

test.each([
  ["/home/work/out/a.txt", "D:\\My Work\\out\\a.txt"],
  ["/home/work/My Parts (2)/Größe/a.txt", "D:\\My Work\\My Parts (2)\\Größe\\a.txt"],
  ["/home/work/a b/c has Part1\\Length", "D:\\My Work\\a b\\c has Part1\\Length"],
  ["saved out/a b/c.txt", "saved out\\a b\\c.txt"],
])("%s is the same as %s", (onLinux, onWindows) => {
  expect(differences(onLinux, onWindows)).toEqual([]);
});

test.each([
  ["/home/work/a b/c.txt", "D:\\My Work\\a b\\d.txt"],
  ["Part1/Length", "Part1\\Length"],
  ["Layout/Length", "Layout\\Length"],
])("%s differs from %s", (onLinux, onWindows) => {
  expect(differences(onLinux, onWindows)).toEqual(["output and result", "a.json"]);
});

test("a result is the same in a folder whose long path breaks its lines", () => {
  const returning = (cwd, name) => {
    const value = { parts: [{ path: `${cwd}/${name}` }, 1], none: [] };
    return snapshotOf(
      { result: { ok: true, output: [], files: [], value }, written: new Map(), dialogs: [], shapes: [] },
      cwd,
    );
  };
  const long = `/${"long".repeat(30)}`;
  expect(compareSnapshots(returning("/work", "a"), returning(long, "a"))).toEqual([]);
  expect(compareSnapshots(returning("/work", "a"), returning(long, "b"))).toHaveLength(1);
});
