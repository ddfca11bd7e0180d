import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";

const OUTSIDE = {
  "other/notes.ts": "private words here",
  "other/value.ts": 'export const value = "private";',
  "other/a.txt": "private line",
  "other/gone.js.txt": "private snapshot",
};

/** A project in `p`, beside a folder that is not granted. */
function project(files, links = {}) {
  const inside = Object.entries(files).map(([path, text]) => [`p/${path}`, text]);
  const folder = scratchFolder({ ...OUTSIDE, ...Object.fromEntries(inside) });
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(folder.root, "p", path)), { recursive: true });
    symlinkSync(join(folder.root, target), join(folder.root, "p", path));
  }
  return { ...folder, macrohost: (...args) => folder.macrohost(args, { cwd: "p" }) };
}

describe("check keeps to the grants", () => {
  test("in references, imports, types and links", async () => {
    const { macrohost } = project(
      {
        "reference.ts": '/// <reference path="../other/notes.ts" />',
        "reference-absent.ts": '/// <reference path="../other/absent.ts" />',
        "import.js": 'import "../other/value.ts";',
        "import-absent.js": 'import "../other/absent.ts";',
        "type.ts": 'import type { value } from "../other/value.ts"; const n: typeof value = "";',
        "sound.js": "CATIA.Name;",
      },
      { "link.vbs": "other/notes.ts", "link.d.ts": "other/notes.ts" },
    );
    const { stdout } = await macrohost("check", "--json", ".");
    expect(stdout).not.toContain("private");
    const { scripts, checked } = JSON.parse(stdout);
    expect(checked).toBe(7);
    const refusal = { kind: "unreadable", message: expect.stringContaining("--allow-read") };
    for (const { script, faults } of scripts)
      expect(faults, script).toMatchObject(script === "sound.js" ? [] : [refusal]);
  }, 60_000);

  test("which --allow-read widens", async () => {
    const { macrohost } = project({
      "a.ts": 'import { value } from "../other/value.ts"; console.log(value);',
    });
    expect((await macrohost("check", "a.ts", "--allow-read", "../other")).status).toBe(0);
  });
});

describe("test follows no link out", () => {
  test.each([
    ["__snapshots__", "other"],
    ["__snapshots__/a.js.txt", "other/a.txt"],
    ["__snapshots__/a.js.files", "other"],
    ["__snapshots__/a.js.files/a.txt", "other/a.txt"],
    ["a.test.json", "other/a.txt"],
    ["b.js", "other/notes.ts"],
  ])("at %s", async (link, target) => {
    const summary = link.includes(".files") ? { "__snapshots__/a.js.txt": "x" } : {};
    const folder = project(
      { "a.js": 'CATIA.FileSystem.CreateFile("out/a.txt", true);', ...summary },
      { [link]: target },
    );
    const { status, stdout, stderr } = await folder.macrohost("test", "--update");
    expect([status, stdout]).toEqual([1, expect.stringMatching(/is a link|outside the readable folders/)]);
    expect(stdout + stderr).not.toContain("private");
    for (const [path, text] of Object.entries(OUTSIDE)) expect(folder.read(path)).toBe(text);
    expect(folder.exists("other/a.js.txt")).toBe(false);
  });
});
