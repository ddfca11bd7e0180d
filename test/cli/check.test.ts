import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";

async function check(files, paths = ["."]) {
  const { stdout, status } = await scratchFolder(files).macrohost(["check", "--json", ...paths]);
  const report = JSON.parse(stdout);
  const faults = report.scripts.flatMap(({ script, faults }) =>
    faults.map(({ kind, file, line }) => `${script}: ${kind} at ${file}:${line}`),
  );
  return { ...report, status, faults };
}

describe("macrohost check", () => {
  test("shows a fault's place and line, with no project around it", async () => {
    const folder = scratchFolder({ "a.ts": '\nCATIA.Documents.Ad("Product");', "tsconfig.json": "broken" });
    const { status, stdout } = await folder.macrohost(["check", "a.ts"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^a.ts:2:17: error: Property 'Ad' does not exist on type 'Documents'/);
    expect(stdout).toContain('  2 | CATIA.Documents.Ad("Product");\n');
  });

  test("passes sound scripts, however they were saved", async () => {
    const source = 'const name = "Gehäuse";\r\nexport const CATMain = (n) => CATIA.documents.add(name + n);';
    const report = await check({
      "plain.js": `import { n } from "./lib.ts"; import "./data.json"; import p from "p"; ${source}`,
      "utf16.js": Buffer.from(`\ufeff${source}`, "utf16le"),
      "legacy.mjs": Buffer.from(source, "latin1"),
      "lib.ts": 'import p from "p"; export const n: Document | number = EXTRA;',
      "mine.d.ts": "declare const EXTRA: number;",
      "data.json": "{}",
      "node_modules/p/index.js": "export default 1",
    });
    expect(report).toMatchObject({ status: 0, ok: true, checked: 4, canRun: 4, faults: [] });
  });

  test("knows that the sandbox has no DOM and no Node", async () => {
    const { faults } = await check({ "a.js": 'setTimeout(() => {});\nimport "node:fs";\nprocess.exit();' });
    expect(faults).toEqual([1, 2, 3].map((line) => `a.js: type at a.js:${line}`));
  });

  test("one script's syntax error hides no other's faults", async () => {
    const { faults } = await check({
      "broken.ts": "const = 1;",
      "importer.ts": 'import "./broken.ts";',
      "mistyped.ts": "const n: number = CATIA.Name;",
    });
    expect([...new Set(faults)]).toEqual([
      "broken.ts: syntax at broken.ts:1",
      "importer.ts: syntax at broken.ts:1",
      "mistyped.ts: type at mistyped.ts:1",
    ]);
  });

  test("counts the scripts that can run, and ranks the missing members", async () => {
    const report = await check({
      "a.ts": "CATIA.CreateMail; CATIA.CreateMail; CATIA.Wishes;",
      "b.js": "CATIA.create_mail;",
      "c.js": "",
    });
    expect(report).toMatchObject({ status: 1, checked: 3, canRun: 1 });
    expect(report.missingMembers).toEqual([
      { member: "Application.CreateMail", scripts: ["a.ts", "b.js"] },
      { member: "Application.Wishes", scripts: ["a.ts"] },
    ]);
    expect(report.scripts[1].faults[0].message).toMatch(
      /^Application.CreateMail is not implemented: scripts have no network/,
    );
  });

  test("tells CATIA's real names from mistakes in TypeScript, and passes over comments", async () => {
    const { scripts } = await check({
      "a.ts": `let mechanism: Mechanism;
        CATIA.ActiveDocument.GetWorkbench("KinematicsWorkbench").Mechanisms;
        // CATIA.ActiveDocument.ExportData("a", "gl2");
        CATIA.ActiveDocument.export_data(String("a, b"), "cgm");
        CATIA.ActiveDocument.Nonsense;`,
    });
    expect(scripts[0].faults.map(({ line, kind, member }) => `${line} ${kind} ${member}`).sort()).toEqual([
      "1 not-implemented Mechanism",
      '2 not-implemented Document.GetWorkbench("KinematicsWorkbench")',
      "2 not-implemented KinematicsWorkbench.Mechanisms",
      '4 not-implemented Document.ExportData("cgm")',
      "5 unknown-member Document.Nonsense",
    ]);
  });

  test("passes a macro whose only fault is in a procedure that nothing calls, with a note", async () => {
    const report = await check({ "a.bas": "Sub CATMain()\nEnd Sub\nSub Spare()\nCATIA.CreateMail\nEnd Sub" });
    expect(report).toMatchObject({ status: 0, canRun: 1, missingMembers: [] });
    expect(report.scripts[0].notes).toMatchObject([{ line: 4, uncalled: "Spare" }]);
  });

  test("checks VBScript beside the rest", async () => {
    const report = await check({
      "a.CATScript": "Sub CATMain()\n  Set c = CATIA.CREATEMAIL\nEnd Sub",
      "b.js": "CATIA.CreateMail;",
      "c.vbs": "Option Explicit\r\ntotal = 1",
      "d.catvbs": "If Then",
      "e.CATScript": Buffer.from("\ufeffSub CATMain()\r\n  MsgBox CATIA.Name\r\nEnd Sub", "utf16le"),
    });
    expect(report.faults).toEqual([
      "a.CATScript: not-implemented at a.CATScript:2",
      "b.js: not-implemented at b.js:1",
      "c.vbs: undeclared at c.vbs:2",
      "d.catvbs: syntax at d.catvbs:1",
    ]);
    expect(report.missingMembers).toEqual([
      { member: "Application.CreateMail", scripts: ["a.CATScript", "b.js"] },
    ]);
  });

  test.each([
    ["missing.ts", "does not exist"],
    ["notes.txt", "is not a script"],
    ["empty", "there is no script to check"],
  ])("refuses %s", async (path, message) => {
    const { status, stderr } = await scratchFolder({ "notes.txt": "", "empty/a.txt": "" }).macrohost([
      "check",
      path,
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
