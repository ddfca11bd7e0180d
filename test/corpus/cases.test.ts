// Many tests from one script: cases and test methods. Also dialogs in snapshots, and `macrohost.json`.
import { rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { discover } from "#corpus/discover.ts";
import { testScript } from "#corpus/run-test.ts";
import { allSubjects } from "#subjects.ts";
import { scratchFolder } from "../support/command.ts";
import { testHost } from "../support/scripts.ts";

const json = JSON.stringify;

function corpus(files) {
  const folder = scratchFolder(files);
  async function verdicts(script, options = {}) {
    const outcomes = await testScript(allSubjects, script, { cwd: folder.root, ...options });
    return outcomes.map(({ name, status, failure }) => [name, failure?.error?.message ?? status]);
  }
  return { ...folder, verdicts, found: () => discover(["."], folder.root) };
}

const ASKING =
  'Sub CATMain\n  MsgBox "Tag " & InputBox("Tag?", "Pump") & CATIA.SystemService.Environ("SITE")\nEnd Sub';

test("each case has its own settings and snapshot, with its dialogs", async () => {
  const cases = {
    "a/b": { answers: ["P-1", "spare"] },
    plain: {},
    wrong: { open: "none.CATPart", fails: { kind: "io" } },
  };
  const folder = corpus({
    "a.CATScript": ASKING,
    "a.test.json": json({ env: { SITE: "!" }, answers: ["P-0"], cases }),
  });
  expect(await folder.verdicts("a.CATScript")).toEqual(Object.keys(cases).map((name) => [name, "recorded"]));
  expect(folder.read("__snapshots__/a.CATScript.cases/a%2fb.txt").split("\n\n").slice(1)).toEqual([
    "Output:\n  Tag P-1!",
    'Dialogs:\n  input "Pump: Tag?" → "P-1"',
    'Warnings:\n  no dialog took the answer "spare"\n',
  ]);

  folder.write("a.test.json", json({ env: { SITE: "!" }, cases: { "a/b": cases["a/b"], plain: {} } }));
  expect(await folder.verdicts("a.CATScript")).toEqual([
    ["a/b", "passed"],
    ["plain", "failed"],
  ]);
  expect(folder.found().stale).toEqual(["__snapshots__/a.CATScript.cases/wrong.txt"]);
  folder.write("a.test.json", "{");
  expect(folder.found().stale).toEqual([]);
  rmSync(join(folder.root, "a.CATScript"));
  expect(folder.found().stale).toEqual(["__snapshots__/a.CATScript.cases"]);
});

test("a snapshot of 0.1.0 passes without its dialogs", async () => {
  const folder = corpus({
    "a.CATScript": ASKING,
    "a.test.json": json({ answers: ["P-1", "spare"] }),
    "__snapshots__/a.CATScript.txt": "Output:\n  Tag P-1\n",
  });
  expect(await folder.verdicts("a.CATScript")).toEqual([[undefined, "passed"]]);
});

const RUBBERDUCK = `Attribute VB_Name = "NamingTests"
'@TestModule
Option Explicit
Option Private Module
Private Assert As Rubberduck.AssertClass
Private Fakes As Object
Private steps As String

'@ModuleInitialize
Private Sub ModuleInitialize()
  Set Assert = New Rubberduck.AssertClass
  Set Fakes = CreateObject("Rubberduck.FakesProvider")
End Sub

'@TestInitialize
Private Sub TestInitialize()
  steps = steps & "ready"
End Sub

'@TestCleanup
Private Sub TestCleanup()
  Debug.Assert CATIA.Documents.Count < 2
End Sub

'@TestMethod("Names")
Private Sub Pads()
  On Error GoTo TestFail
  CATIA.Documents.Add "Part"
  Assert.AreEqual "readyP007", steps & Naming.Padded(7)
  Exit Sub
TestFail:
  Assert.Fail "Test raised an error"
End Sub

'@TestMethod
' It is wrong on purpose.
Public Sub Cuts()
  On Error Resume Next
  Assert.AreEqual "P234", Naming.Padded(1234), "a long number"
End Sub

'@TestMethod
Private Sub LeavesTooMuch()
  CATIA.Documents.Add "Part": CATIA.Documents.Add "Part"
End Sub

'@TestMethod
'@IgnoreTest
Private Sub Ignored()
  Assert.Fail
End Sub
`;

test("each test method runs alone, between its fixtures", async () => {
  const folder = corpus({
    "Naming.bas": 'Public Function Padded(n)\n  Padded = "P" & Format(n, "000")\nEnd Function',
    "NamingTests.bas": RUBBERDUCK,
  });
  expect(folder.found().scripts).toEqual(["NamingTests.bas"]);
  expect(await folder.verdicts("NamingTests.bas", { ci: true, settings: { project: "." } })).toEqual([
    ["Pads", "passed"],
    ["Cuts", 'AssertionError: a long number: expected "P234", but got "P1234"'],
    ["LeavesTooMuch", "AssertionError: the condition of Debug.Assert is not true"],
  ]);
});

test("the command names a test method that fails", async () => {
  const folder = scratchFolder({ "Tests.bas": "'@TestMethod\nSub Adds()\n  assert.Equal 1 + 1, 3\nEnd Sub" });
  const { status, stdout } = await folder.macrohost(["test"]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("failed Tests.bas [Adds]")]);
});

test("VBScript has JavaScript's assert, which On Error does not trap", async () => {
  const { host } = testHost();
  const outcome = async (statement) => {
    const source = `On Error Resume Next\n${statement}\nSub Divide : x = 1 / 0 : End Sub`;
    const { error } = await host.run({ source, filename: "a.vbs" });
    return error && [error.line, error.message.replace("AssertionError: ", "")];
  };
  const holding = `assert 1 < 2 : assert.Equal CDbl(2), CByte(2) : assert.NotEqual "1", 1 : assert.Near 1, 1.05, 0.1
    assert.DeepEqual Array(1, Array("a")), Array(1.0, Array("a")) : assert.Match "P-101", "^P-\\d+$"
    assert.Throws GetRef("Divide"), 11 : assert.Equal CATIA, CATIA.Application : Debug.Assert Err.Number = 0`;
  expect(await outcome(holding)).toBeUndefined();
  expect(await outcome("assert = 5 : Debug.Assert assert = 5")).toBeUndefined();
  const failing = {
    "assert.Ok Null": "expected True, but got Null",
    "assert.Equal True, -1": "expected -1, but got True",
    "assert.DeepEqual Array(1), Array(1, 2)": "expected Array(1, 2), but got Array(1)",
    "assert.Near 1, 1.1": "expected 1.1 ± 0.000001, but got 1",
    'assert.Throws GetRef("Divide"), 13': "expected the error 13, but got: Division by zero (error 11)",
    "assert.IsNothing CATIA": "expected Nothing, but got Application",
  };
  for (const [statement, message] of Object.entries(failing))
    expect(await outcome(statement)).toEqual([2, message]);
});

test("macrohost.json gives defaults, which the command line adds to or replaces", async () => {
  const folder = scratchFolder({
    "macrohost.json": `\ufeff${json({ env: { A: "1", B: "2" }, answers: ["file"], allowWrite: ["work"], args: [3] })}`,
    "a.js": `const Environ = (name) => CATIA.SystemService.Environ(name);
      CATIA.FileSystem.CreateFile("work/a.txt", true);
      export const CATMain = (n) => [Environ("A"), Environ("B"), InputBox("?"), n].join()`,
  });
  expect((await folder.macrohost(["run", "a.js", "--env", "B=x", "--answer", "flag"])).stdout).toBe(
    "1,x,flag,3\n",
  );
  expect(folder.exists("work/a.txt")).toBe(true);
  await folder.macrohost(["test", "a.js"]);
  expect(folder.read("__snapshots__/a.js.txt")).toContain('"1,2,file,3"');
});

test.each([{ allowWrite: [".."] }, { allowRead: ["link"] }, { open: "../a.CATPart" }])(
  "macrohost.json cannot reach outside its folder with %j",
  async (settings) => {
    const folder = scratchFolder({ "macrohost.json": json(settings), "a.js": "" });
    symlinkSync(tmpdir(), join(folder.root, "link"), "junction");
    const { status, stderr } = await folder.macrohost(["run", "a.js"]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("can grant only what is below its own folder"),
    ]);
  },
);
