import { expect, test } from "vitest";
import { described } from "./support.ts";

function gives(title: string, expected: Record<string, string>, setUp = "") {
  test(title, async () => expect(await described(Object.keys(expected), setUp)).toEqual(expected));
}

gives("LoadPicture says that it cannot work", { 'LoadPicture("logo.bmp")': "error 445" });

gives("literals have the narrowest subtype", {
  "32767": "Integer 32767",
  "32768": "Long 32768",
  "2147483648": "Double 2147483648",
  "1.0": "Double 1",
  "&HFFFF": "Integer -1",
  "&H10000": "Long 65536",
  "&O17": "Integer 15",
  '"say ""hi"""': 'String say "hi"',
  "#2/29/2024 1:05 PM#": "Date 2/29/2024 1:05:00 PM",
  Empty: "Empty",
  Null: "Null",
  Nothing: "Nothing",
});

gives(
  "arithmetic widens on overflow, and keeps a wider subtype",
  {
    "32767 + 1": "Long 32768",
    "2147483647 + 1": "Double 2147483648",
    "big - 39999": "Long 1",
    "big Mod 7": "Long 2",
    "small Mod 7": "Integer 2",
    "-big Mod 7": "Long -2",
    "small * 1000": "Long 100000",
    "CByte(200) + CByte(100)": "Integer 300",
    "6 / 3": "Double 2",
    "7.5 \\ 2": "Long 4",
    "2 ^ 10": "Double 1024",
    "-3 ^ 2": "Double 9",
    "CSng(1.5) + 1": "Single 2.5",
    "CCur(1.10) + CCur(2.20)": "Currency 3.3",
    "#1/31/2024# + 1": "Date 2/1/2024",
    "#1/31/2024# - #1/1/2024#": "Double 30",
    "1 / 0": "error 11",
    "0 / 0": "error 6",
    "1E308 * 10": "error 6",
  },
  "big = 40000: small = 100",
);

gives("Empty, Null and strings take part as VBScript has them", {
  "Empty + 1": "Integer 1",
  'Empty & "a"': "String a",
  "Null + 1": "Null",
  'Null & "a"': "String a",
  "Null & Null": "Null",
  "Null = Null": "Null",
  "Null And False": "Boolean False",
  "Null Or True": "Boolean True",
  '"1" + "2"': "String 12",
  '"1" + 2': "Double 3",
  '"a" + 2': "error 13",
  'Empty = ""': "Boolean True",
  "Empty = 0": "Boolean True",
  '"10" < "9"': "Boolean True",
  '"10" < 9': "Boolean False",
  "True + True": "Integer -2",
  "6 And 3": "Integer 2",
  "Not 0": "Integer -1",
  "CStr(Null)": "error 94",
});

gives("conversions round half to even", {
  "CInt(2.5)": "Integer 2",
  "CInt(3.5)": "Integer 4",
  "CLng(-0.5)": "Long 0",
  "Round(0.125, 2)": "Double 0.12",
  "CInt(32767.5)": "error 6",
  'CDbl("1,234.5")': "Double 1234.5",
  'CLng("&HFF")': "Long 255",
  'CBool("true")': "Boolean True",
  "Int(-1.5)": "Double -2",
  "Fix(-1.5)": "Double -1",
  "Hex(-1)": "String FFFF",
  "Hex(CLng(-1))": "String FFFFFFFF",
  'IsNumeric("1e3")': "Boolean True",
  'IsNumeric("")': "Boolean False",
  "VarType(Array())": "Integer 8204",
});

gives("numbers print as in US English", {
  "1 / 3": "Double 0.333333333333333",
  "0.1 + 0.2": "Double 0.3",
  "1E15": "Double 1E+15",
  "123456789012345": "Double 123456789012345",
  "CSng(1 / 3)": "Single 0.3333333",
  "FormatNumber(1234.5)": "String 1,234.50",
  "FormatNumber(-0.5, 1, False, True)": "String (.5)",
  "FormatPercent(0.256, 1)": "String 25.6%",
  "FormatCurrency(-12)": "String ($12.00)",
});

gives("string functions", {
  'Mid("schematic", 4, 3)': "String ema",
  'Mid("abc", 0)': "error 5",
  'InStr("a.b.c", ".")': "Long 2",
  'InStr(3, "a.b.c", ".")': "Long 4",
  'InStr(1, "ABC", "b", vbTextCompare)': "Long 2",
  'InStrRev("a.b.c", ".")': "Long 4",
  'Replace("a-b-c", "-", "+", 1, 1)': "String a+b-c",
  'Split("a,b,,c", ",")': "[a|b||c]",
  'UBound(Split(""))': "Long -1",
  'Filter(Array("pump", "valve", "pipe"), "p")': "[pump|pipe]",
  'Right("000" & 7, 3)': "String 007",
  'UCase("straße")': "String STRAßE",
  'StrComp("a", "B", 1)': "Integer -1",
  "Asc(Chr(128)) & AscW(Chr(128))": "String 1288364",
  'String(3, "xy")': "String xxx",
  "Len(12.5)": "Long 4",
  "Len(Null)": "Null",
});

gives("date functions", {
  'DateAdd("m", 1, #1/31/2024#)': "Date 2/29/2024",
  'DateDiff("d", #1/1/2024#, #3/1/2024#)': "Long 60",
  'DatePart("q", #8/15/2024#)': "Integer 3",
  "DateSerial(2024, 14, 0)": "Date 1/31/2025",
  "TimeSerial(0, 90, 0)": "Date 1:30:00 AM",
  "WeekdayName(Weekday(#7/4/1976#))": "String Sunday",
  "FormatDateTime(#7/4/1976#, vbLongDate)": "String Sunday, July 4, 1976",
  'CDate("4 July 1976")': "Date 7/4/1976",
  "CDbl(#1/1/1900#)": "Double 2",
  'IsDate("2/30/2024")': "Boolean False",
});

gives(
  "a Dictionary",
  {
    'd("A")': "Integer 1",
    'd.Exists("a")': "Boolean False",
    "d.Exists(CLng(2))": "Boolean True",
    'd.Exists("2")': "Boolean False",
    'd.Add("A", 0)': "error 457",
    'd.Remove("A")': "Empty",
    'd("A") & d.Count': "String 2",
    "d.Keys": "[2|A]",
    'd.Remove("B")': "error 32811",
    "d.RemoveAll": "Empty",
    "d(2)": "Empty",
    'text("KEY")': "Integer 5",
  },
  `Set d = CreateObject("Scripting.Dictionary"): d.Add "A", 1: d(2) = "two"
   Set text = CreateObject("scripting.dictionary"): text.CompareMode = vbTextCompare
   text("old") = 5: text.Key("OLD") = "key"`,
);

gives(
  "a Dictionary's renamed keys keep their places",
  { "Join(d.Keys)": "String x y c a", "Join(d.Items)": "String 1 2 3 4", 'd.Exists("b")': "Boolean False" },
  `Set d = CreateObject("Scripting.Dictionary"): d("a") = 1: d("b") = 2: d("c") = 3
   d.Key("b") = "y": d.Key("a") = "x": d("a") = 4`,
);

gives(
  "the end of a long text that was built piece by piece",
  { "Right(s, 6)": "String 9,1000", "Right(s, 0)": "String", "Right(s, 17)": "String ,997,998,999,1000" },
  'For i = 1 To 1000: s = s & "," & i: Next',
);

gives(
  "a RegExp",
  {
    're.Test("v-101")': "Boolean True",
    're.Replace("P-1, V-22", "$2$1")': "String 1P, 22V",
    're.Execute("P-1, V-22").Count': "Long 2",
    're.Execute("P-1, V-22")(1).SubMatches(1)': "String 22",
    're.Execute("P-1, V-22")(1).FirstIndex': "Long 5",
    'broken.Test("")': "error 5017",
  },
  `Set re = New RegExp: re.Pattern = "([A-Z])-(\\d+)": re.Global = True: re.IgnoreCase = True
   Set broken = CreateObject("VBScript.RegExp"): broken.Pattern = "a**"`,
);

gives(
  "only an object has members",
  {
    "(5).Name": "error 424",
    "word.Name": "error 424",
    "none.Exists(1)": "error 424",
    'table.Exists("a")': "Boolean True",
    "table.EXISTS(word)": "Boolean False",
    "table.Keys(0)": "String a",
    "table.Add(word)": "error 450",
  },
  'word = "b": Set none = Nothing: Set table = CreateObject("Scripting.Dictionary"): table.Add "a", 1',
);

test("Like matches runs, characters, digits and sets", async () => {
  const expected = {
    '"abc" Like "a*"': "Boolean True",
    '"ABC" Like "a*"': "Boolean False",
    '"a1c" Like "?#?"': "Boolean True",
    '"abc" Like "a.c"': "Boolean False",
    '"b*" Like "[a-c][*]"': "Boolean True",
    '"ab" Like "[!a]*"': "Boolean False",
    '"ab" Like "a[]b"': "Boolean True",
    '"a" Like "a["': "error 93",
    '"a" Like "[z-a]"': "error 93",
    'String(200, "a") Like "*a*a*a*a*a*a*a*a*a*a*b"': "Boolean False",
  };
  expect(await described(Object.keys(expected), "", { filename: "macro.bas" })).toEqual(expected);
});
