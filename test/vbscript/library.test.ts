import { describe, expect, test } from "vitest";
import { testHost } from "../support/scripts.ts";
import { described, printed } from "./support.ts";

const expectValues = async (expected, setUp = "", options?) =>
  expect(await described(Object.keys(expected), setUp, options)).toEqual(expected);

/** Each entry is the arguments of `Format`, and its result. */
async function expectFormats(cases: [string, string][]) {
  const output = await printed(cases.map(([args]) => `WScript.Echo Format(${args})`).join("\n"));
  expect(cases.map(([args], place) => [args, output[place]])).toEqual(cases);
}

describe("Format", () => {
  test("numbers", () =>
    expectFormats([
      ['5459.4, "##,##0.00"', "5,459.40"],
      ['5, "0.00%"', "500.00%"],
      ['7, "000"', "007"],
      ['0.5, "#.##"', ".5"],
      ['3, "0.##"', "3."],
      ['2.5, "0"', "3"],
      ['1.005, "0.00"', "1.01"],
      ['-0.001, "0.00"', "0.00"],
      ['-1234.5, "$#,##0;($#,##0)"', "($1,235)"],
      ['0, "0;;\\Z\\e\\r\\o"', "Zero"],
      ['-2, "0;;\\Z"', "-2"],
      ['Null, "0;0;0;""none"""', "none"],
      ['100000000, "#,##0,,"', "100"],
      ['5551234, "###-####"', "555-1234"],
      ['12345.678, "0.00E+00"', "1.23E+04"],
      ['0.00999999, "0.0e-0"', "1.0e-2"],
      ['1.5, "0.0 mm"', "1.5 mm"],
      ['"12", "0.0"', "12.0"],
      ['"abc", "0.0"', "abc"],
      ['CSng(1.1), "0.000000000"', "1.100000000"],
      ['1234.5, "Standard"', "1,234.50"],
      ['"1,234.50", "General Number"', "1234.5"],
      ['-0.2, "Yes/No"', "Yes"],
      ['False, "On/Off"', "Off"],
      ["23", "23"],
    ]));

  test("dates", () =>
    expectFormats([
      ['#17:04:23#, "h:m:s"', "17:4:23"],
      ['#17:04:23#, "hh:mm:ss am/pm"', "05:04:23 pm"],
      ['#1/27/1993#, "dddd, mmm d yyyy"', "Wednesday, Jan 27 1993"],
      ['#1/27/1993 9:05#, "yymmdd_hhmm"', "930127_0905"],
      ['#1/27/1993 9:05:07#, "yyyy-mm-dd\\Tnn:ss"', "1993-01-27T05:07"],
      ['#2/1/2021#, "q y w ww"', "1 32 2 6"],
      ['#2/1/2021#, "ww", vbMonday, vbFirstFourDays', "5"],
      ['"2021-02-01", "Medium Date"', "01-Feb-21"],
      ['0.75, "Short Time"', "18:00"],
    ]));

  test("text", () =>
    expectFormats([
      ['"HELLO", "<"', "hello"],
      ['"ab", "@@@@"', "  ab"],
      ['"ab", "!@@@@"', "ab  "],
      ['"abc", ">&&-&&"', "A-BC"],
      ['"", "@;none"', "none"],
    ]));
});

test("choosing, converting and calling by name", () =>
  expectValues(
    {
      'Choose(2, "a", "b")': "String b",
      'Choose(3, "a", "b")': "Null",
      'Switch(1 > 2, "a", True, "b")': "String b",
      'StrConv("left HAND-rail", vbProperCase)': "String Left Hand-rail",
      'CallByName(d, "Item", VbGet, "k")': "Integer 4",
      'Environ$("username") & Environ("none") & Environ(1)': "String kimUSERNAME=kim",
      "Error(53)": "String File not found",
      'Shell("calc")': "error 445",
    },
    'Set d = CreateObject("Scripting.Dictionary"): CallByName d, "Item", VbLet, "k", 4',
    { env: { USERNAME: "kim" } },
  ));

test("a script's own names come before the library's", async () => {
  const source = `Function Format(x): Format = "own": End Function
    dir = "d": error = 1: vbDirectory = 2: xlUp = 3: Dim kill(1): kill(0) = "k"
    WScript.Echo Format(1) & dir & error & vbDirectory & xlUp & kill(0) & "[" & choose & "]"`;
  expect(await printed(source)).toEqual(["ownd123k[]"]);
});

describe("files", () => {
  const runModule = async (body, files = {}) => {
    const { host, read } = testHost({ files });
    const result = await host.run({ source: `Sub CATMain()\n${body}\nEnd Sub`, filename: "Module1.bas" });
    return { ...result, read };
  };

  test("Print # and Write # lay out their items, and Input # reads them back", async () => {
    const { output, error, read } = await runModule(`
      Open "a.txt" For Output As #1
      Print #1, "a"; 1; -2.5, True; Spc(2); "b"; Tab(3); "c";
      Print #1,
      Close
      n = FreeFile
      Open "b.txt" For Append As n
      Write #n, "x, y", 1.5, #1/2/2020#, False, Null, Empty, 7
      Print #n, "007"
      Close n
      Dim code As String
      Open "b.txt" For Input As #2
      Input #2, a, b, c, d, e, f, g, code
      Debug.Print a & "|" & b * 2 & "|" & Year(c) & d & IsNull(e) & IsEmpty(f) & g & code & EOF(2)
      Open "a.txt" For Input As #3
      Line Input #3, first
      Debug.Print Len(first) & Input(3, #3) & LOF(3)`);
    expect(error).toBeUndefined();
    expect(read("a.txt")).toBe("a 1 -2.5      True  b\r\n  c\r\n");
    expect(read("b.txt")).toBe('"x, y",1.5,#2020-01-02#,#FALSE#,#NULL#,,7\r\n007\r\n');
    expect(output).toEqual(["x, y|3|2020FalseTrueTrue7007True", "21  c28"]);
  });

  test("Input # goes by a variable's type, and not by what it held before", async () => {
    const { output, error } = await runModule(`
      Open "a.txt" For Output As #1: Print #1, "X,Y,Z,Code": Print #1, "1,2,3,007": Close
      Dim z As Double, code As String
      Open "a.txt" For Input As #1
      For row = 1 To 2
        Input #1, x, y, z, code
        Debug.Print (x + y) & "|" & z & "|" & code
      Next
      On Error Resume Next
      Input #1, x
      Debug.Print Err.Number & "|" & x`);
    expect(error).toBeUndefined();
    expect(output).toEqual(["XY|0|Code", "3|3|007", "62|1"]);
  });

  test("Dir lists what the other statements leave", async () => {
    const { output, error } = await runModule(
      `MkDir "sub": FileCopy "a.txt", "sub\\c.txt": Name "b.txt" As "d.txt": Kill "*.bak"
      found = Dir("*.*")
      Do While found <> "": all = all & found & " ": found = Dir: Loop
      Debug.Print all & Dir("SUB", vbDirectory) & "[" & Dir("sub") & Dir("none\\*") & "]" & FileLen("sub/c.txt")
      Kill "sub\\*": RmDir "sub": Debug.Print "[" & Dir("sub", vbDirectory) & "]"`,
      { "a.txt": "abc", "b.txt": "", "e.bak": "" },
    );
    expect([error, output]).toEqual([undefined, ["a.txt d.txt sub[]3", "[]"]]);
  });

  test("faults have VBA's numbers", async () => {
    const faults = {
      'Open "none" For Input As #1': 53,
      'Open "none\\a" For Input As #1': 76,
      'Open "/other/a" For Output As #1': 70,
      'Print #9, "a"': 52,
      'Open "d/a" For Input As #1: Print #1, "a"': 54,
      'Open "d/a" For Input As #1: Open "d/a" For Output As #2': 55,
      'Open "d/a" For Input As #1: Line Input #1, x': 62,
      'MkDir "d"': 75,
      'RmDir "d"': 75,
      'Kill "none"': 53,
      "x = Dir": 5,
    };
    const steps = Object.keys(faults).map((step) => `Err.Clear: ${step}\nDebug.Print Err.Number: Close`);
    const { output } = await runModule(`On Error Resume Next\n${steps.join("\n")}`, { "d/a": "" });
    expect(output.map(Number)).toEqual(Object.values(faults));
  });

  test("a failed run writes nothing", async () => {
    const { files, read } = await runModule(
      'Open "a" For Output As #1: Print #1, "new": Close: Err.Raise 5',
      { a: "old" },
    );
    expect([files, read("a")]).toEqual([[], "old"]);
  });
});

describe("other objects", () => {
  test("ArrayList", () =>
    expectValues(
      {
        "list.ToArray()": "[_z|a|A|b|é|Z]",
        'list.Add("x") & list(0) & list.IndexOf("b", 0) & list.Contains("B")': "String 6_z3False",
        "list(7)": `error ${0x80131502 | 0}`,
      },
      `Set list = CreateObject("System.Collections.ArrayList")
      For Each text In Array("Z", "é", "A", "gone", "q", "a"): list.Add text: Next
      list.Remove "gone": list(3) = "b": list.Insert 1, "_z": list.Sort`,
    ));

  test("the shell's dialogs and variables", () =>
    expectValues(
      {
        'app.BrowseForFolder(0, "Pick", 0).Self.Path': "String /work/parts",
        'app.BrowseForFolder(0, "Pick", 0, "") Is Nothing': "Boolean True",
        'sh.ExpandEnvironmentStrings("%username%-%NONE%") & sh.Environment("PROCESS")("USERNAME")':
          "String kim-%NONE%kim",
        'sh.SpecialFolders("Desktop")': "String /work",
        'CreateObject("WScript.Network").UserName': "String kim",
        'sh.Run("calc")': "error 445",
      },
      'Set app = CreateObject("Shell.Application"): Set sh = CreateObject("WScript.Shell")',
      { answers: ["parts", ""], env: { USERNAME: "kim" } },
    ));

  test("Popup takes an answer", async () => {
    const source = 'WScript.Echo CreateObject("WScript.Shell").Popup("Go on?", 5, "Title", vbYesNo)';
    expect(await printed(source, { answers: ["No"] })).toEqual(["Go on?", "7"]);
  });

  test("ADODB.Stream writes and reads text in a character set", async () => {
    const { host, disk } = testHost();
    const source = `Set s = CreateObject("ADODB.Stream"): s.Charset = "UTF-8": s.Open
      s.WriteText "é1", adWriteLine: s.WriteText "零2": s.SaveToFile "marked.txt"
      Set bare = CreateObject("ADODB.Stream"): bare.Type = adTypeBinary: bare.Open
      s.Position = 3: s.CopyTo bare: bare.SaveToFile "bare.txt", 2
      s.LoadFromFile "marked.txt"
      WScript.Echo s.ReadText(adReadLine), s.ReadText(1), s.ReadText, s.EOS, s.Size
      s.Position = 0: s.SetEOS: s.Charset = "shift_jis": s.WriteText "あ": s.SaveToFile "jis.txt"
      On Error Resume Next: s.SaveToFile "jis.txt": WScript.Echo Err.Number`;
    expect((await host.run({ source, filename: "a.CATScript" })).output).toEqual(["é1 零 2 -1 12", "3004"]);
    const hex = (name) => Buffer.from(disk.readFile(`/work/${name}.txt`)).toString("hex");
    expect(["marked", "bare", "jis"].map(hex)).toEqual([
      "efbbbfc3a9310d0ae99bb632",
      "c3a9310d0ae99bb632",
      "82a0",
    ]);
  });
});
