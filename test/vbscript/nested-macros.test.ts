import { expect, test } from "vitest";
import { encodeText } from "#files/text.ts";
import { run } from "../support/scripts.ts";
import { described, failure, printed } from "./support.ts";

const files = {
  "lib/Tools.CATScript": encodeText(
    `Dim calls
     Function Label(doc As Document, names)
       calls = calls + 1
       names.Add "Größe", calls
       Label = TypeName(doc) & " " & calls
     End Function
     Sub Fail()
       CATIA.Documents.Add "Part"
       Err.Raise 1001, , "no such hole"
     End Sub
     Sub Leave(): WScript.Quit: End Sub`,
    "windows-1252",
  ),
};

const tools = (procedure: string, args = "Array()") =>
  `CATIA.SystemService.ExecuteScript("lib", catScriptLibraryTypeDirectory, "tools.catscript", "${procedure}", ${args})`;

test("ExecuteScript runs a macro afresh, and objects pass as themselves", async () => {
  const output = await printed(
    `Set doc = CATIA.Documents.Add("Product")
     For turn = 1 To 2
       Set names = CreateObject("Scripting.Dictionary")
       MsgBox ${tools("label", "Array(doc, names)")} & " " & names.Keys()(0)
     Next
     Call ${tools("Leave")}
     MsgBox "still here"`,
    { files },
  );
  expect(output).toEqual(["ProductDocument 1 Größe", "ProductDocument 1 Größe", "still here"]);
});

test("an error in a called macro is shown there, and undoes what that macro did", async () => {
  expect(await failure(`\nCall ${tools("Fail")}`, { files })).toMatchObject({
    message: "no such hole (error 1001)",
    file: "lib/Tools.CATScript",
    line: 9,
    callers: [{ file: "macro.CATScript", line: 2 }],
  });
  const trapped = `On Error Resume Next\nCall ${tools("Fail")}\nMsgBox Err.Number & " " & CATIA.Documents.Count`;
  expect(await printed(trapped, { files })).toEqual(["1001 0"]);
});

test("what cannot be run is an error for the caller", async () => {
  const expected = {
    [tools("Missing")]: "error 35",
    'system.Evaluate("Sub A(", CATVBScriptLanguage, "A", none)': "error 1002",
    'system.Evaluate("", CATJScriptLanguage, "A", none)': "error 445",
    'system.ExecuteScript("a.catvba", catScriptLibraryTypeVBAProject, "M", "A", none)': "error -2147467259",
    'system.ExecuteScript("/elsewhere", 1, "a.catvbs", "A", none)': "error 70",
  };
  const setUp = "Dim none(): Set system = CATIA.SystemService";
  expect(await described(Object.keys(expected), setUp, { files })).toEqual(expected);
});

test("JavaScript can evaluate VBScript", async () => {
  const value = await run(() => {
    const text = "Function Pair(n, f): Pair = Array(FormatNumber(n), f(2), TypeName(CATIA)): End Function";
    return CATIA.SystemService.Evaluate(text, CATVBScriptLanguage, "Pair", [1234.5, (n) => n * 3]);
  });
  expect(value).toEqual(["1,234.50", 6, "Application"]);
});

test("JavaScript catches a called macro's error as a ComError", async () => {
  const caught = await run(() => {
    try {
      CATIA.SystemService.Evaluate('Sub A(): x = 1 + "one": End Sub', CATVBScriptLanguage, "A", []);
    } catch (error) {
      return [error instanceof ComError, error.name, error.hresult];
    }
  });
  expect(caught).toEqual([true, "ComError", 0x800a000d]);
});

test("many calls of one text need no more memory than one", async () => {
  const source = `For i = 1 To 3000
      total = total + CATIA.SystemService.Evaluate("Function F(n): Dim a(999): F = n: End Function", 0, "F", Array(1))
    Next
    MsgBox total`;
  expect(await printed(source, { memoryMb: 20 })).toEqual(["3000"]);
});

test("a macro that calls itself without end is stopped", async () => {
  const source =
    'Sub CATMain: CATIA.SystemService.ExecuteScript ".", 1, "a.catvbs", "CATMain", Array(): End Sub';
  expect((await failure(source, { files: { "a.catvbs": source } })).kind).toBe("stack");
});
