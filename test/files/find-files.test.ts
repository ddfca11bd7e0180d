import { expect, test } from "vitest";
import { findFiles, pathFrom } from "#files/find-files.ts";
import { scratchFolder } from "../support/command.ts";

const NAMES = ["a.ts", "ab.ts", "a.tsx", ".hidden.ts", "B (1).CATScript", "c.catscript", "x/m.js", "y/m.js"];

function filesFor(path, names = NAMES) {
  const { root } = scratchFolder(Object.fromEntries(names.map((name) => [name, ""])));
  const { named, found } = findFiles([path], root, () => false);
  return [...named, ...found].map((file) => pathFrom(root, file));
}

test.each([
  ["*.ts", ["a.ts", "ab.ts"]],
  ["?.ts", ["a.ts"]],
  [".*.ts", [".hidden.ts"]],
  ["*.CATScript", ["B (1).CATScript", "c.catscript"]],
  ["* (1).*", ["B (1).CATScript"]],
  ["*/m.js", ["x/m.js", "y/m.js"]],
  ["x*", ["x/m.js"]],
])("the wildcard %s is expanded", (wildcard, files) => {
  expect(filesFor(wildcard)).toEqual(files);
});

test.skipIf(process.platform === "win32")("a file whose name holds a star is taken as it is", () => {
  expect(filesFor("a*.ts", ["a*.ts", "ab.ts"])).toEqual(["a*.ts"]);
});

test("a wildcard that matches nothing is an error", () => {
  expect(() => filesFor("*.bas")).toThrow('cannot read "*.bas": it does not exist');
});

test("check and test take wildcards", async () => {
  const macro = "Sub CATMain()\nEnd Sub";
  const folder = scratchFolder({ "a.CATScript": macro, "b.CATScript": macro, "c.js": "throw 1" });
  expect((await folder.macrohost(["check", "*.CATScript"])).stdout).toContain("2 of 2 scripts");
  expect((await folder.macrohost(["test", "*.CATScript"])).stdout).toMatch(/^2 recorded in/m);
});
