import { cpSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { discover } from "#corpus/discover.ts";
import { testScript } from "#corpus/run-test.ts";
import { allSubjects } from "#subjects.ts";
import { scratchFolder } from "../support/command.ts";

const FORMAT = "macrohost snapshot, format 2\n\n";
const SAVE = 'CATIA.Documents.Add("Product").SaveAs("out/a.CATProduct");';

function corpus(files) {
  const folder = scratchFolder(files);
  return {
    ...folder,
    test: (script = "a.js", options = {}) =>
      testScript(allSubjects, script, { cwd: folder.root, ...options }).then(([only]) => only),
  };
}

async function summaryOf(source, settings = {}) {
  const folder = corpus({ "a.js": source, "a.test.json": JSON.stringify(settings) });
  expect((await folder.test()).failure).toBeUndefined();
  return folder.read("__snapshots__/a.js.txt").replace(FORMAT, "");
}

describe("discovery", () => {
  test("tells tests from the modules that they use", () => {
    const { root } = scratchFolder({
      "main.ts": 'import "./setup.js"; import { x } from "./lib"; export async function CATMain() {}',
      "renamed.js": "const main = () => {}; export { main as CATMain };",
      "top-level.js": 'import { CATMain } from "./main.ts"; // export nothing',
      "setup.ts": "globalThis.a = 1;",
      "lib/index.ts": "export const x = 1; // for CATMain",
      "lib/unused.mjs": "export default {};",
      "had-a-main.js": "export function CATMian() {}",
      "__snapshots__/had-a-main.js.txt": "",
      "macro.CATScript": "Sub catmain()\nEnd Sub",
      "library.catvbs": "Sub Help()\nEnd Sub",
      "plain.vbs": "",
      "types.d.ts": "",
      "_drafts/a.js": "",
      "out/written.js": "",
      "node_modules/a/index.js": "",
    });
    expect(discover(["."], root).scripts).toEqual([
      "had-a-main.js",
      "macro.CATScript",
      "main.ts",
      "plain.vbs",
      "renamed.js",
      "top-level.js",
    ]);
    expect(discover(["lib/unused.mjs"], root).scripts).toEqual(["lib/unused.mjs"]);
  });

  test("a module whose settings name its project and its entry is a test, and a bare .catvba file is not", async () => {
    const folder = corpus({
      "vba/Main.bas": "Sub Report(): Debug.Print Twice(2): End Sub",
      "vba/Main.test.json": '{ "project": ".", "entry": "Report" }',
      "vba/Tools.bas": "Function Twice(n): Twice = n * 2: End Function",
      "Tools.catvba": "CATMain",
    });
    expect(discover(["."], folder.root).scripts).toEqual(["vba/Main.bas"]);
    await folder.test("vba/Main.bas");
    expect(folder.read("vba/__snapshots__/Main.bas.txt")).toContain("Output:\n  4");
  });
});

describe("a snapshot", () => {
  test("holds the output, the exact result and the files", async () => {
    const source = `export function CATMain() {
      console.log("a\\r\\n\\nb\\0"); ${SAVE}
      return { list: [NaN, null, undefined, 1n], "a b": new Date(0) };
    }`;
    expect(await summaryOf(source)).toBe(
      "Output:\n  a\\r\n\n  b\\u0000\n\n" +
        'Result:\n  { list: [NaN, null, undefined, 1n], "a b": Date(1970-01-01T00:00:00.000Z) }\n\n' +
        "Files:\n  created out/a.CATProduct\n\nDocuments:\n  created out/a.CATProduct, saved\n",
    );
  });

  test("holds wherever the project is checked out, and with Git's line ends in its summary", async () => {
    const first = corpus({ "a.js": `${SAVE} console.log(CATIA.ActiveDocument.FullName)` });
    await first.test();
    const summary = first.read("__snapshots__/a.js.txt");
    expect(summary).toContain("  <cwd>/out/a.CATProduct\n");
    const second = corpus({});
    cpSync(first.root, second.root, { recursive: true });
    second.write("__snapshots__/a.js.txt", `\ufeff${summary.replaceAll("\n", "\r\n")}`);
    expect((await second.test()).status).toBe("passed");
  });

  test("notices a file that changed, went or came", async () => {
    const folder = corpus({ "a.js": SAVE });
    await folder.test();
    const kept = "__snapshots__/a.js.files/a.CATProduct";
    const text = folder.read(kept);
    const diffs = async () =>
      (await folder.test()).failure.differences.map(({ subject, diff }) => `${subject}: ${diff}`);

    folder.write(kept, `extra\n${text}`);
    expect(await diffs()).toEqual([expect.stringMatching(/^a.CATProduct: @@.*\n-extra\n/)]);
    folder.write(kept, text.replaceAll("\n", "\r\n"));
    expect(await diffs()).toEqual([expect.stringContaining("Only the line ends differ")]);
    folder.write("a.js", SAVE.replace("a.CAT", "b.CAT"));
    expect((await diffs()).slice(-2)).toEqual([
      "a.CATProduct: The script did not write this file.",
      "b.CATProduct: The snapshot has no such file.",
    ]);
    await folder.test("a.js", { update: true });
    expect(folder.exists(kept)).toBe(false);
  });

  test("is never recorded from a failure that nobody expected", async () => {
    const folder = corpus({ "a.js": 'console.log("so far");\nnull.x' });
    const outcome = await folder.test("a.js", { update: true });
    expect(outcome).toMatchObject({ status: "failed", output: ["so far"], failure: { error: { line: 2 } } });
    expect(folder.exists("__snapshots__")).toBe(false);
  });
});

describe("isolation", () => {
  test("a script sees nothing of out/, and changes nothing on the disk", async () => {
    const folder = corpus({
      "a.js": `${SAVE} CATIA.Documents.Add("Product").SaveAs("data/b.CATProduct")`,
      "a.test.json": '{ "allowWrite": ["data"] }',
      "b.js": 'assert.equal(CATIA.Documents.Count, 0); CATIA.Documents.Open("OUT/a.CATProduct")',
      "out/a.CATProduct": "left over",
    });
    await folder.test();
    expect(folder.read("__snapshots__/a.js.txt")).toContain(
      "Files:\n  created data/b.CATProduct\n  created out/a.CATProduct\n\n",
    );
    expect([folder.read("out/a.CATProduct"), folder.exists("data")]).toEqual(["left over", false]);
    expect((await folder.test("b.js")).failure.error.message).toContain("does not exist");
  });
});

describe("a script's settings", () => {
  test("give it arguments and answers", async () => {
    const source = 'export const CATMain = (n, o) => [n + o.m, InputBox("?"), MsgBox("", 4)]';
    expect(await summaryOf(source, { args: [1, { m: 2 }], answers: ["x", "no"] })).toContain('[3, "x", 7]');
  });

  test("name an input document from their own folder", async () => {
    const folder = corpus({ "a.js": SAVE, "x/b.js": "console.log(CATIA.ActiveDocument.Name)" });
    await folder.test();
    folder.write("x/in/cart.CATProduct", folder.read("__snapshots__/a.js.files/a.CATProduct"));
    folder.write("x/b.test.json", Buffer.from('\ufeff{\r\n"open": "in\\\\cart.CATProduct"\r\n}', "utf16le"));
    await folder.test("x/b.js");
    expect(folder.read("x/__snapshots__/b.js.txt")).toBe(`${FORMAT}Output:\n  cart.CATProduct\n`);
  });

  test("can expect a failure", async () => {
    const fails = { kind: "script", hresult: "E_FAIL", message: "no" };
    expect(await summaryOf('throw new ComError(E_FAIL, "no")', { fails })).toBe(
      "Error:\n  script (E_FAIL): no\n",
    );
    const endless = "for (let n = 0; ; n++) if (n % 1e5 === 0) console.log(n)";
    expect(await summaryOf(endless, { timeout: 0.05, fails: { kind: "timeout" } })).toMatch(
      /^Error:\n {2}timeout/,
    );
  });

  test.each([
    ["", '{ "fails": true }', "expected to fail, but succeeded"],
    [
      "null.x",
      '{ "fails": { "kind": "limit", "message": "big" } }',
      'with the kind limit and "big" in its message',
    ],
    ["null.x", '{ "fails": { "hresult": "E_FAIL" } }', "to fail with E_FAIL"],
    ["", '{ "answer": [] }', '"a.test.json": there is no key answer; did you mean "answers"?'],
    ["", '{ "answers": [1] }', '"a.test.json": answers[0] must be a string, but is 1'],
    ["", '{ "timeout": 0 }', "timeout must be a number above 0, but is 0"],
    ["", '{\n"args": [],\n}', '"a.test.json" is not valid JSON at line 3'],
    ["", "[]", "it must be an object, but is a list"],
    ["", '{ "fails": { "knid": "io" } }', 'there is no key fails.knid; did you mean "kind"?'],
    ["", '{ "fails": { "kind": "slow" } }', 'fails.kind must be one of "syntax", "script"'],
    ["", '{ "env": { "HOME": null } }', "env.HOME must be a string, but is null"],
  ])("%j with %j fails: %s", async (source, settings, reason) => {
    const { failure } = await corpus({ "a.js": source, "a.test.json": settings }).test();
    expect(failure.reason).toContain(reason);
  });
});
