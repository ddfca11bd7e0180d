import { describe, expect, test } from "vitest";
import { encodeText } from "#files/text.ts";
import { formatError } from "#host/format-error.ts";
import { testHost } from "../support/scripts.ts";
import { attempt, failure, printed } from "./support.ts";

describe("a syntax error", () => {
  test.each([
    ["x = 1\r\nIf x Then\r\n", 3, 1, "expected 'End If'"],
    ['x = "open\n', 1, 5, "no closing quote"],
    ["Sub A(x, y)\nEnd Sub\nA(1, 2)", 3, 2, "cannot use parentheses when calling a Sub"],
    ["Dim a\nDim b, A", 2, 8, "'A' is already declared"],
    ["Sub A\n  Exit Do\nEnd Sub", 2, 3, "outside any Do loop"],
    ["x = 1 + _\n  * 2", 2, 3, "expected an expression"],
  ])("in %j is placed", async (source, line, column, message) => {
    expect(await failure(source)).toMatchObject({
      kind: "syntax",
      line,
      column,
      message: expect.stringContaining(message),
    });
  });

  test.each([
    ["parentheses", `x = ${"(".repeat(100_000)}1${")".repeat(100_000)}`],
    ["blocks", "If x Then\n".repeat(100_000)],
    ["signs", `x = ${"-".repeat(100_000)}1`],
    ["members", `x = a${".b".repeat(100_000)}`],
  ])("refuses very deep %s", async (_, source) => {
    expect(await failure(source)).toMatchObject({
      kind: "syntax",
      message: expect.stringContaining("nested"),
    });
  });

  test("in executed code has VBScript's description in Err, and its cause in the report", async () => {
    const output = await printed(`
      On Error Resume Next
      For Each code In Array("x = 2 *", "If x", "x = ""open", "Do")
        Execute code
        WScript.Echo Err.Number, Err.Description
      Next`);
    expect(output).toEqual([
      "1002 Syntax error",
      "1017 Expected 'Then'",
      "1033 Unterminated string constant",
      "1019 Expected 'Loop'",
    ]);
    expect((await failure('x = Eval("2 * )")')).message).toBe(
      "Syntax error: expected an expression, but found ')' (error 1002)",
    );
  });

  test("is raised for more blocks in a procedure than the engine can number", async () => {
    const error = await failure(`\nSub CATMain\n${"If n Then n = 1\n".repeat(21_900)}End Sub`);
    expect(error).toMatchObject({ kind: "syntax", line: 2 });
    expect(error.message).toContain("'CATMain' has too many blocks");
  });

  test("is not raised for a long run of statements under On Error", async () => {
    const output = await printed(`On Error Resume Next\n${"Err.Clear\n".repeat(16_380)}
      ${"n = n + 1: x = 1 / 0\n".repeat(8)}
      If 1 / 0 Then WScript.Echo n, Err.Number
      For i = 1 To 3: If i = 2 Then Exit For
      Next
      WScript.Echo i`);
    expect(output).toEqual(["8 11", "2"]);
  });

  test("is not raised for what is merely long", async () => {
    const branches = Array.from({ length: 3000 }, (_, n) => `ElseIf x = ${n + 1} Then\ny = ${n + 1}`);
    const output = await printed(`
      x = 0${" + 1".repeat(3000)}
      s = x${' & "a" & x'.repeat(3000)}
      If x = 0 Then\n${branches.join("\n")}\nEnd If
      WScript.Echo y, Len(s)`);
    expect(output).toEqual(["3000 15004"]);
  });
});

describe("an error at run time", () => {
  test("shows the macro's line, a caret and the callers", async () => {
    const source = [
      "Sub Divide(a, b)",
      "  MsgBox a / b",
      "End Sub",
      "Sub CATMain",
      "  Divide 1, 0",
      "End Sub",
    ];
    expect(formatError(await failure(source.join("\r\n"))).split("\n")).toEqual([
      "macro.CATScript:2:12: error: Division by zero (error 11) [0x800A000B]",
      "  2 |   MsgBox a / b",
      "    |            ^",
      "  called from macro.CATScript:5:3",
    ]);
  });

  test.each([
    ["Dim doc\nx = doc.Name", 2, 5, "Object required: 'doc' is Empty"],
    ["Option Explicit\nDim a\na = 1 + typo", 3, 9, "Variable is undefined: 'typo'"],
    ["Dim a(2)\nx = Len(a(1)) + _\n  a(1 + 2)", 3, 3, "3 is not within 0 to 2"],
    ['x = CATIA.Documents.Add("Product").Prodcut', 1, 36, 'did you mean "Product"'],
    ['x = CATIA.Documents.Item(Len("abc") * 3)', 1, 21, "Documents.Item"],
    ['\nSet xl = CreateObject("Word.Application")', 2, 10, "'Word.Application' (error 429)"],
    ['\n Execute "x = 1 / 0"', 2, 2, "Division by zero"],
  ])("in %j is placed", async (source, line, column, message) => {
    expect(await failure(source)).toMatchObject({
      kind: "script",
      line,
      column,
      message: expect.stringContaining(message),
    });
  });
});

describe("limits", () => {
  test("On Error does not outlast the time limit", async () => {
    const error = await failure("On Error Resume Next\nDo\nx = 1 / 0\nLoop", { timeoutMs: 200 });
    expect(error.kind).toBe("timeout");
  });

  test("nor the memory limit", async () => {
    const source = "On Error Resume Next\nDim a(1000)\nFor i = 0 To 1000\na(i) = Space(1000000)\nNext";
    expect((await failure(source, { memoryMb: 32 })).kind).toBe("memory");
  });

  test("endless recursion is a stack overflow", async () => {
    expect(await failure("Sub A\n  A\nEnd Sub\nA")).toMatchObject({ kind: "stack", line: 2 });
  });
});

test("WScript.Quit ends the macro, and fails the run unless its code is 0", async () => {
  const source = (code: number) =>
    `On Error Resume Next\nWScript.Quit ${code}\nSub CATMain: MsgBox 1: End Sub`;
  expect(await attempt(source(0))).toEqual({ ok: true, output: [], files: [] });
  expect(await failure(source(2))).toMatchObject({ message: "the macro quit with exit code 2", line: 2 });
});

describe("a macro's encoding", () => {
  const run = async (text: string, saved: string, encoding?: string) => {
    const { host } = testHost({ files: { "a.catvbs": encodeText(`MsgBox "${text}"\r\n`, saved) } });
    return (await host.run({ file: "a.catvbs", encoding })).output;
  };

  test.each([
    ["Größe der Bohrung ändern", "windows-1252"],
    ["形状セットを選択してください", "shift_jis"],
    ["Выберите деталь для обработки", "windows-1251"],
    ["Größe", "utf-16le"],
  ])("is detected for %s in %s", async (text, saved) => {
    expect(await run(text, saved)).toEqual([text]);
  });

  test("can be named", async () => {
    expect(await run("ł", "windows-1250", "windows-1250")).toEqual(["ł"]);
  });
});
