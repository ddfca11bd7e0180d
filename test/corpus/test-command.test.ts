import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseXmlDocument } from "slimdom";
import { describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../support/command.ts";

const numbered = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`s${n}.js`, `console.log(${n})`]));

async function jsonFrom(folder, ...args) {
  return JSON.parse((await folder.macrohost(["test", "--reporter", "json", ...args])).stdout);
}

describe("macrohost test", () => {
  test("records, passes, shows a diff, and updates", async () => {
    const folder = scratchFolder({
      "scripts/a.js": 'console.log("one"); console.log("two")',
      "other.js": "(",
    });
    expect(await folder.macrohost(["test"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 recorded"),
    });
    expect((await folder.macrohost(["test"])).stdout).toMatch(/^1 passed in/);

    folder.write("scripts/a.js", 'console.log("one"); console.log("three")');
    const mismatch = await folder.macrohost(["test"]);
    expect(mismatch.status).toBe(1);
    expect(mismatch.stdout).toContain("failed scripts/a.js: the run differs from its snapshot");
    expect(mismatch.stdout).toContain("     one\n  -  two\n  +  three\n");

    expect((await folder.macrohost(["test", "--update"])).stdout).toContain("1 updated");
    expect(folder.read("scripts/__snapshots__/a.js.txt")).toBe(
      "macrohost snapshot, format 2\n\nOutput:\n  one\n  three\n",
    );
  });

  test("fails on a missing snapshot under CI, and writes none", async () => {
    const folder = scratchFolder({ "a.js": "" });
    const { status, stdout } = await folder.macrohost(["test"], { env: { CI: "true" } });
    expect([status, folder.exists("__snapshots__")]).toEqual([1, false]);
    expect(stdout).toContain("it has no snapshot");
  });

  test("reports stale snapshots, and --update deletes those alone", async () => {
    const folder = scratchFolder({
      "a.js": "",
      "__snapshots__/gone.ts.txt": "",
      "__snapshots__/gone.ts.files/x.svg": "",
      "__snapshots__/another-tools.test.ts.snap": "",
      "__snapshots__/notes.txt": "",
    });
    expect((await folder.macrohost(["test"])).stdout).toContain("stale __snapshots__/gone.ts.txt");
    await folder.macrohost(["test", "-u"]);
    expect(readdirSync(join(folder.root, "__snapshots__")).sort()).toEqual([
      "a.js.txt",
      "another-tools.test.ts.snap",
      "notes.txt",
    ]);
  });

  test("gives the same snapshot in any time zone and on any thread", async () => {
    const script = `const now = new Date();
      console.log(now.toISOString(), now.getHours(), String(now), new Date(2020, 5, 1).getTime(), Math.random());
      CATIA.Documents.Add("Product").SaveAs("out/a.CATProduct");`;
    const folder = scratchFolder(Object.fromEntries(Object.keys(numbered(60)).map((name) => [name, script])));
    await folder.macrohost(["test", "--threads", "1"], { env: { TZ: "Asia/Tokyo" } });
    const again = await folder.macrohost(["test", "--threads", "3"], { env: { TZ: "America/Lima" } });
    expect(again.stdout).toMatch(/^60 passed/);
    expect(folder.read("__snapshots__/s59.js.txt")).toBe(folder.read("__snapshots__/s0.js.txt"));
  });

  test("runs scripts on several threads at once", async () => {
    const folder = scratchFolder({ "a.js": "for (;;);", "b.js": "" });
    const { printed } = folder.start(["test", "--threads", "2", "--timeout", "100"]);
    await vi.waitFor(() => expect(folder.exists("__snapshots__/b.js.txt")).toBe(true), 60_000);
    expect(printed.stdout).not.toContain("a.js");
  });

  test("filters, and deals every script to exactly one shard", async () => {
    const folder = scratchFolder(numbered(12));
    const scriptsWith = async (...args) =>
      (await jsonFrom(folder, ...args)).tests.map(({ script }) => script);
    expect(await scriptsWith("--filter", "S1*.js", "--filter", "s7")).toEqual([
      "s1.js",
      "s10.js",
      "s11.js",
      "s7.js",
    ]);
    const shards = await Promise.all(["1/3", "2/3", "3/3"].map((shard) => scriptsWith("--shard", shard)));
    expect(shards.map((scripts) => scripts.length)).toEqual([4, 4, 4]);
    expect(shards.flat().sort()).toEqual(Object.keys(numbered(12)).sort());
    expect((await folder.macrohost(["test", "--shard", "20/20"])).status).toBe(0);
  });

  test.each([
    [["--shard", "3/2"], "It must be like 1/4"],
    [["--filter", "nothing"], 'no script to test in "." that matches nothing'],
    [["missing"], 'cannot read "missing": it does not exist'],
    [["--reporter", "tap"], "junit, json, html"],
    [["--output", "r.xml"], "--output needs a --reporter"],
  ])("refuses %j", async (args, message) => {
    const { status, stderr } = await scratchFolder({ "a.js": "" }).macrohost(["test", ...args]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test("prints JUnit that stays well-formed whatever a script says", async () => {
    const folder = scratchFolder({
      "ok.js": "",
      "x/a&b.js": 'console.log("\\0]]>"); throw new Error("<\\ud800\\x1b>")',
    });
    const { status, stdout } = await folder.macrohost(["test", "--reporter", "junit"]);
    const suite = parseXmlDocument(stdout).documentElement.firstElementChild;
    expect([status, suite.getAttribute("tests"), suite.getAttribute("failures")]).toEqual([1, "2", "1"]);
    expect(suite.lastElementChild.getAttribute("file")).toBe("x/a&b.js");
    expect(suite.lastElementChild.textContent).toContain("\\u0000]]>");
  });

  test("reports the members that the corpus calls, in either spelling", async () => {
    const folder = scratchFolder({ "a.js": 'CATIA.documents.add("Product").Close(); MsgBox("a")' });
    const { coverage } = await jsonFrom(folder, "--coverage");
    const called = coverage.flatMap((subject) => subject.called);
    expect(called.sort()).toEqual([
      "Application.Documents",
      "CATIA",
      "Document.Close",
      "Documents.Add",
      "MsgBox",
    ]);
    expect(coverage.flatMap((subject) => subject.notCalled)).toContain("Documents.Open");
    expect((await folder.macrohost(["test", "--coverage"])).stdout).toContain("    Document: Close\n");
  });

  test("--watch runs what a change affects, and notices new and deleted scripts", async () => {
    const folder = scratchFolder({
      "scripts/a.js": 'import { n } from "../lib/n.js"; console.log(n)',
      "scripts/b.js": "",
      "lib/n.js": "export const n = 1",
    });
    const { printed } = folder.start(["test", "--watch", "--threads", "1"]);
    const after = async (change, summary) => {
      Object.assign(printed, { stdout: "", stderr: "" });
      change();
      await vi.waitFor(
        () =>
          expect([printed.stdout, printed.stderr]).toEqual([
            expect.stringContaining(summary),
            expect.stringContaining("Watching"),
          ]),
        30_000,
      );
    };
    await after(() => {}, "2 recorded");
    await after(() => folder.write("lib/n.js", "export const n = 2"), "1 failed, 1 passed");
    await after(() => folder.write("scripts/new/c.js", ""), "1 failed, 1 passed, 1 recorded");
    await after(() => rmSync(join(folder.root, "scripts/a.js")), "2 passed");
  });
});
