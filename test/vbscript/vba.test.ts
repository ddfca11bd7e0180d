// The expected values follow [MS-VBAL] and Microsoft's language reference.
import { describe, expect, test } from "vitest";
import { attempt, failure, printed } from "./support.ts";

const BAS = { filename: "Module1.bas" };
const macro = (declarations: string, body: string) => `${declarations}\nSub CATMain()\n${body}\nEnd Sub`;
const lines = async (declarations: string, body: string, options = BAS) =>
  (await printed(macro(declarations, body), options)).map((line) => line.replaceAll("\t", " "));
const errorOf = (statement: string) =>
  `On Error Resume Next\n${statement}\nDebug.Print Err.Number\nOn Error GoTo 0`;

describe("conditional compilation", () => {
  test("is that of 64-bit VBA 7, and what it leaves out need not be Basic", async () => {
    const body = `
      #If Mac Then
        this is "not Basic
      #ElseIf VBA7 And Win64 Then ' a comment
        #If Level > 1 And Owner = "ME" Then
          Debug.Print "both"
        #Else
          Debug.Print "neither"
        #End If
      #Else
        Debug.Print "old"
      #End If
      #If Undefined Then
        #If True Then
          Debug.Print "inner"
        #End If
      #EndIf`;
    expect(await lines('#Const Level = 1 + 1\n#Const Owner = "me"', body)).toEqual(["both"]);
  });

  test.each(["\r\n", "\r", "  \n"])(
    "a directive may be continued, with lines that end in %j",
    async (ending) => {
      const source = "#If VBA7 And _\n  Win64 Then\ngröße = 1\n#End If\nDebug.Print gro\u0308ße";
      expect(await printed(source.replaceAll("\n", ending), BAS)).toEqual(["1"]);
    },
  );

  test.each([
    ["#If A Then\n", "this #If has no #End If", 1],
    ["\n#End If", "there is no #If before this", 2],
    ["#If f(1) Then\n#End If", "expected a constant value", 1],
    ["#If 0 Then\nx\n#End If\nx = = 1", "expected an expression, but found '='", 4],
  ])("%j is a syntax error on its own line", async (source, message, line) => {
    expect(await failure(source, BAS)).toMatchObject({ kind: "syntax", message, line });
  });
});

describe("Type", () => {
  const types = `
    Private Type Point
      x As Double
      End As Long
    End Type
    Private Type Path
      name As String * 4
      start As Point
      steps() As Point
      marks(1 To 2) As Integer
    End Type
    Sub Shift(p As Point): p.x = p.x + 1: End Sub
    Sub Twice(n As Double): n = n * 2: End Sub
    Function At(x) As Point: At.x = x: End Function`;

  test("is copied by value, and passed by reference", async () => {
    const body = `
      Dim a As Path, b As Path, all(1) As Point
      a.name = "abcdef": a.start.x = "2.5": a.marks(2) = 7.6
      ReDim a.steps(1)
      a.steps(1) = At(4)
      b = a
      Shift b.start: Shift b.steps(1): Twice b.start.x: Shift all(1)
      With b
        ReDim Preserve .steps(2)
        .marks(2) = 0
      End With
      Debug.Print a.name, a.start.x, a.steps(1).x, a.marks(2), UBound(a.steps), a.start.End
      Debug.Print b.name, b.start.x, b.steps(1).x, b.marks(2), b.steps(2).x, all(0).x, all(1).x
      ${errorOf("ReDim b.marks(5)")}`;
    expect(await lines(types, body)).toEqual(["abcd 2.5 4 8 1 0", "abcd 7 5 0 0 0 1", "10"]);
  });

  test("works in CATScript, where other types are ignored", async () => {
    const body = 'Dim a As Point, b As Point\na.x = "1": b = a: b.x = 2\nDebug.Print TypeName(a.x), b.x';
    expect(await lines(types, body, { filename: "a.CATScript" })).toEqual(["String 2"]);
  });
});

test("Static variables keep their values", async () => {
  const procedures = `
    Function Count() As Long
      Static n As Long, seen(2) As Long
      n = n + 1: seen(1) = seen(1) + 10: Count = n + seen(1)
    End Function
    Static Function Total(x)
      Dim sum: sum = sum + x: Total = sum
    End Function`;
  expect(await lines(procedures, "Debug.Print Count, Count(), Total(2), Total(3)")).toEqual(["11 22 2 5"]);
});

test("ParamArray, optional and named arguments", async () => {
  const procedures = `
    Function All(first, ParamArray rest()): All = first & UBound(rest) & Join(rest, "|"): End Function
    Function Box(w As Long, Optional h = 2, Optional tag, Optional doc As Document)
      Box = w & "x" & h & IsMissing(tag) & (doc Is Nothing): w = 0
    End Function`;
  const body = `
    Dim n As Long, c As New Collection: n = 5
    Debug.Print All("a"), All("a", 1, 2), Box(1.6), Box(tag:=1, w:=n), n
    c.Add Key:="k", Item:=3: c.Add 4, Before:=1
    Debug.Print c(1), c("k"), Replace("aAa", "a", "-", Count:=1), Split(Delimiter:="-", Expression:="a-b")(1)
    MsgBox Title:="t", Prompt:="hello"
    Set root = CATIA.Documents.Add(docType:="Product").Product
    Debug.Print root.Products.AddNewProduct(partNumber:="Wheel").PartNumber
    ${errorOf('root.Products.AddNewProduct colour:="red"')}
    ${errorOf("Err.Raise Description:=1, Number:=600")}`;
  expect(await lines(procedures, body)).toEqual([
    "a-1 a11|2 2x2TrueTrue 5x2FalseTrue 0",
    "4 3 -Aa b",
    expect.stringContaining("hello"),
    "Wheel",
    "448",
    "600",
  ]);
  expect(await failure(macro(procedures, "Box depth:=1"), BAS)).toMatchObject({
    kind: "syntax",
    message: "'Box' has no parameter named 'depth'",
  });
});

test("As New makes an object whenever the variable is Nothing, and other object variables start as Nothing", async () => {
  const body = `
    For i = 1 To 2
      Dim c As New VBA.Collection
      c.Add i
    Next
    Debug.Print c.Count
    Set c = Nothing
    Dim doc As Document, mode As CatWorkModeType
    Set doc = None()
    Debug.Print c Is Nothing, c.Count, TypeName(doc), mode + 1
    ${errorOf("doc.Save")}`;
  expect(await lines("Function None() As Document\nEnd Function", body)).toEqual([
    "2",
    "False 0 Nothing 1",
    "91",
  ]);
});

test("Option Base, lower bounds, and the types of elements", async () => {
  const body = `
    Dim a(3) As Long, b(-1 To 1, 2) As String, c() As Integer, v
    a(1) = "7": b(-1, 1) = 5: Widen a(2)
    ReDim c(2): c(2) = 2.5: ReDim Preserve c(3)
    Debug.Print LBound(a), a(1) + a(1), a(2), a(3), b(-1, 1) + b(-1, 1), LBound(b, 2), Join(c), TypeName(c), VarType(a)
    Debug.Print LBound(Array(1)), LBound(VBA.Array(1)), LBound(Split("a"))
    Erase a: v = c: ReDim v(1): v(1) = "text"
    Debug.Print a(1), v(1)
    ${errorOf("c(1) = 40000")}`;
  expect(await lines("Option Base 1\nSub Widen(x): x = 1.5: End Sub", body)).toEqual([
    "1 14 2 0 55 1 0 2 0 Integer() 8195",
    "1 0 0",
    "0 text",
    "6",
  ]);
});

test("Option Compare Text", async () => {
  const body = `
    s = "ABC"
    Debug.Print s = "abc", "a" < "B", s Like "a[a-c]*", InStr(s, "b"), InStr(1, s, "b", 0), StrComp(s, "abc"), Replace(s, "b", "")
    If s = "abc" Then Debug.Print "if"
    Select Case s: Case "abc": Debug.Print "case": End Select`;
  expect(await lines("Option Compare Text", body)).toEqual(["True True True 2 0 0 AC", "if", "case"]);
});

test("fixed-length strings, Mid, LSet and RSet", async () => {
  const body = `
    Dim f As String * WIDTH, s As String
    Debug.Print Len(f), Asc(f)
    f = "ab": Debug.Print f & "|"
    s = "The dog": Mid(s, 5, 3) = "duck": Mid$(s, 1) = "A": Debug.Print s
    RSet s = "r": Debug.Print s
    LSet s = "far too long": Debug.Print s
    ${errorOf('Mid(s, 8) = "x"')}`;
  expect(await lines("Const WIDTH = 3", body)).toEqual(["3 0", "ab |", "Ahe duc", "      r", "far too", "5"]);
});

test.each(["Module1.bas", "a.CATScript"])("qualified names in %s", async (filename) => {
  const declarations = `
    Private Enum Side
      None
      RightSide
    End Enum
    Enum Size
      None = 5
      Large
    End Enum
    Function UCase(s): UCase = "<" & VBA.UCase(s) & ">": End Function`;
  const body = `
    Debug.Print Side.RightSide, Size.None, Large, UCase("ab"), Math.Abs(-3), VBA.Strings.Left$("xy", 1)
    Debug.Print CatVisPropertyShow.catVisPropertyNoShowAttr, VbMsgBoxResult.vbYes, VBA.IIf(1, 2, 3), VBA.Err.Number
    Set strings = CreateObject("Scripting.Dictionary"): Debug.Print strings.Count
    ${errorOf("x = VBA.Nonsense")}`;
  expect(await lines(declarations, body.replaceAll(/\bstrings\b/g, "information"), { filename })).toEqual([
    "1 5 6 <AB> 3 x",
    "1 6 2 0",
    "0",
    "438",
  ]);
});

test("Declare serves Sleep and the clocks, and any other function is an error that names it", async () => {
  const declarations = `
    Private Declare PtrSafe Sub Sleep Lib "kernel32" (ByVal ms As Long)
    Declare Function Ticks Lib "Kernel32.dll" Alias "GetTickCount" () As Long
    Declare PtrSafe Function QueryPerformanceCounter Lib "kernel32" (n As Currency) As Long
    Declare PtrSafe Function QueryPerformanceFrequency Lib "kernel32" (n As Currency) As Long
    Declare PtrSafe Function Find Lib "user32" Alias "FindWindowA" (ByVal a As String, b As Any) As LongPtr`;
  const body = `
    Dim a As Currency, b As Currency, f As Currency
    t = Ticks: QueryPerformanceCounter a
    Sleep 3600000
    QueryPerformanceCounter b: QueryPerformanceFrequency f
    Debug.Print (Ticks - t) \\ 60000, (b - a) / f \\ 60
    ${errorOf('Find "", 0')}
    Find "", ByVal 0&`;
  const { output, error } = await attempt(macro(declarations, body), BAS);
  expect(output).toEqual(["60\t60", "445"]);
  expect(error?.message).toContain('FindWindowA is in "user32"');
});

test("an assignment without Set goes to the default member, and left-out arguments take their defaults", async () => {
  const declarations = `
    Class Cell
      Private held
      Public Default Property Get Value(): Value = held: End Property
      Public Property Let Value(v): held = v: End Property
      Public Property Let Part(Optional n = 7, v): held = n & v: End Property
    End Class
    Function Inner(Optional s As String = "default"): Inner = s: End Function
    Function Outer(Optional s): Outer = Inner(s): End Function`;
  const body = `
    Dim c As Cell: Set c = New Cell
    c = 5: Debug.Print TypeName(c), c.Value
    c.Part = "x": Debug.Print c.Value, Outer()`;
  expect(await lines(declarations, body)).toEqual(["Cell 5", "7x default"]);
});

test("an array of numbers may have a spare place when it goes to the host", async () => {
  const body = `
    Set wheel = CATIA.Documents.Add("Product").Product.Products.AddNewProduct("Wheel")
    Dim axes(12) As Double
    wheel.Position.GetComponents axes
    axes(9) = 5: wheel.Position.SetComponents axes
    axes(12) = 1
    ${errorOf("wheel.Position.SetComponents axes")}`;
  expect(await lines("", body)).toEqual(["5"]);
});

test("smaller rules of VBA", async () => {
  const body = `
    Dim n%, s$, idx, text As String, five As Long
    n = 2.6: s = 1: idx = "4": text = "5": five = 5 ' a comment _
    that goes on
    Debug.Print n, s + s, TypeName(idx), -3 ^ 2, text = five, EARLY
    For k = 1 To 2: GoSub Show: Next
    On 2 GoTo One, Two
One: Debug.Print "one"
Two: Set d = CreateObject("Scripting.Dictionary"): d!Size = 3: Debug.Print d!Size
    Exit Sub
Show: Debug.Print k
    Return`;
  const declarations = "DefLng I-J\nConst EARLY As Long = LATE * 2\nConst LATE = 1.3";
  expect(await lines(declarations, body)).toEqual(["3 11 Long -9 True 3", "1", "2", "3"]);
});

test("a variant is converted when it is compared with a constant, or with a function's typed result", async () => {
  const body = `
    Dim number, text, minus
    number = 2: text = "2": minus = "-1"
    Debug.Print text = TWO, number = LABEL, minus = -1, minus = NONE
    Debug.Print CStr(2) = number, Val("2") = text, VBA.CLng(2) = text, Len("ab") = text, UBound(Array(0)) > minus
    Debug.Print number = text, Trim(text) = number, text = ANYTHING`;
  const declarations = 'Const TWO = 2, LABEL = "2", NONE = -1, ANYTHING As Variant = 2';
  expect(await lines(declarations, body)).toEqual([
    "True True True True",
    "True True True True True",
    "False False False",
  ]);
});

test("Debug.Print takes Spc and Tab", async () => {
  const body = 'Dim space: Debug.Print "a"; Spc(2); "b"; Tab(20); "c"; Tab; "d"';
  expect(await printed(macro("", body), BAS)).toEqual(["a  b\tc\td"]);
});

test.each(["a.vbs", "a.CATScript", "a.bas"])("VBA's words stay free for names in %s", async (filename) => {
  const words =
    "type static declare event implements friend name open close input line put seek width lock lset";
  const names = [
    ...words.split(" "),
    "paramarray",
    "withevents",
    "addressof",
    "return",
    "format",
    "dir",
    "load",
  ];
  const source = `${names.map((name) => `${name} = ${name} + 1`).join("\n")}
    Sub Print(x): WScript.Echo x: End Sub
    Sub Write(x, y): WScript.Echo Year(x) + y: End Sub
    Dim mid(1, 1): mid(1, 1) = 100
    Print ${names.join(" + ")} + mid(1, 1)
    Write #1/2/2003#, 1`;
  expect(await printed(source, { filename })).toEqual([String(100 + names.length), "2004"]);
});

test("a CATScript's type may be a keyword", async () => {
  expect(await printed('Dim picked As Select\nMsgBox "fine"')).toEqual(["fine"]);
});

test("under On Error, Set tells the kinds of document apart", async () => {
  const body = `
    Dim asPart As PartDocument, asProduct As ProductDocument
    CATIA.Documents.Add "Part"
    ${errorOf("Set asPart = CATIA.ActiveDocument")}
    ${errorOf("Set asProduct = CATIA.ActiveDocument")}
    Debug.Print asPart Is Nothing, asProduct Is Nothing
    ${errorOf("Set asPart = Nothing")}
    Set asProduct = CATIA.ActiveDocument`;
  expect(await lines("", body)).toEqual(["0", "13", "False True", "0"]);
});
