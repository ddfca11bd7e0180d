import { expect, test } from "vitest";
import { progIds } from "#environment/extension-point.ts";
import { ProjectCheck } from "#vbscript/check/check.ts";
import { testHost } from "../support/scripts.ts";

function check(source: string, path = "a.CATScript", entry?: string) {
  const { registry, environment } = testHost().host;
  const surface = { registry, progIds: environment.contributionsTo(progIds), entry };
  const file = { path, text: source };
  return new ProjectCheck([file], surface).findingsFrom(file).get(file);
}

const brief = (source: string, path?: string) =>
  check(source, path).map(({ line, kind, missing, message }) => `${line} ${kind} ${missing ?? message}`);

test("a syntax error is the one finding, even one that only generating code shows", () => {
  expect(check("x = 1\nIf x Then")).toMatchObject([{ kind: "syntax", line: 2, column: 10 }]);
  expect(brief("Sub A\nGoTo Nowhere\nEnd Sub")).toEqual([
    "2 syntax there is no label 'Nowhere' in this procedure",
  ]);
});

test("under Option Explicit, a variable must be declared or be the host's", () => {
  const source = `Option Explicit
    Dim total
    Sub CATMain()
      ReDim sized(2)
      totl = CATIA.Documents.Count + vbOK + S_FALSE + sized(0) + WScript.Arguments.Count
      For i = 1 To 2: Next
    End Sub`;
  expect(brief(source)).toEqual([
    '5 undeclared "totl" is not declared; did you mean "total"?',
    '6 undeclared "i" is not declared',
  ]);
  expect(brief(source.replace("Option Explicit", ""))).toEqual([]);
  expect(brief(`${source}\nExecuteGlobal "Dim totl, i"`)).toEqual([]);
});

test("procedures and classes must exist, and calls must fit them", () => {
  const source =
    'Sub Two(a, b): End Sub\nShell "notepad"\nTwo 1\nx = Mid("a")\nSet c = New Missing\nSet r = New RegExp';
  expect(brief(source)).toEqual([
    "2 gap Shell",
    '3 argument-count "Two" takes 2 arguments, but gets 1',
    '4 argument-count "Mid" takes 2 to 3 arguments, but gets 1',
    "5 undeclared Missing",
  ]);
});

test("types are followed through variables, functions, With, For Each and default members", () => {
  const source = `
    Function Root()
      Set Root = CATIA.Documents.Add("Product").Product
    End Function
    Set children = Root.Products
    For Each child In children
      child.PartNumbr = "A"
    Next
    With children(1)
      .Nomenclature = .Wrong
      With .Products: x = .Count + .PartNumber: End With
    End With
    Root().QueryInterface("CATIAlias").Missing`;
  expect(brief(source)).toEqual([
    "7 unknown-member Product.PartNumbr",
    "10 unknown-member Product.Wrong",
    "11 unknown-member Products.PartNumber",
    "13 unknown-member CATIAlias.Missing",
  ]);
  expect(check(source)[0]).toMatchObject({
    column: 13,
    message: expect.stringContaining('did you mean "PartNumber"'),
  });
});

test("an annotation tells a type, and the members of more derived interfaces are allowed", () => {
  const source = `Sub A(doc As INFITF.Document, other As NoSuchType, plain)
    x = doc.Product.Name & doc.Sheets.Count & doc.Nonsense & other.Nonsense & plain.Nonsense
    End Sub`;
  expect(brief(source)).toEqual(["2 unknown-member Document.Nonsense"]);
});

test("a variable that holds objects of several types, or of an unknown one, is not blamed", () => {
  const source = `Sub A(given)
    Dim file As Product
    Set file = CreateObject("Scripting.FileSystemObject").GetFile("a")
    Set walker = CATIA
    Set walker = walker.ActiveDocument
    If given Is Nothing Then Set given = CATIA
    x = file.Size & walker.Product & given.Anything
    End Sub`;
  expect(brief(source)).toEqual([]);
});

test("a gap names its interface, and what comes of it is left alone", () => {
  const source = "Dim w As Document\nOn Error Resume Next\nSet w = CATIA.ActivePrinter\nw.PaperWidth = 1";
  expect(check(source)).toEqual([
    {
      kind: "gap",
      message: expect.stringMatching(/^Application.ActivePrinter is not implemented: ./),
      missing: "Application.ActivePrinter",
      line: 3,
      column: 15,
      isTrapped: true,
    },
  ]);
});

test("ProgIDs must be available, and the runtime's own objects are checked too", () => {
  const source = `Set xl = CreateObject("Word.Application"): xl.Workbooks.Add
    Set d = CreateObject("Scripting.Dictionary"): d.Exist "a"
    Set app = GetObject(, "CATIA.Application"): app.Documentz
    Set running = GetObject(, "Word.Application")
    Set chosen = CreateObject(name): chosen.Anything
    WScript.StdOut.Write Err.Number
    Class Valve: Public Size: End Class
    Set v = New Valve: v.Size = v.Weight`;
  expect(brief(source)).toEqual([
    "1 prog-id Word.Application",
    "2 unknown-member Dictionary.Exist",
    "3 unknown-member Application.Documentz",
    "4 prog-id Word.Application",
    "6 unknown-member WScript.StdOut",
    "8 unknown-member Valve.Weight",
  ]);
});

test("a long chain of variables does not exhaust the stack", () => {
  const links = Array.from({ length: 5000 }, (_, n) => `Set v${n} = v${n + 1}.Application`);
  expect(brief(`${links.join("\n")}\nSet v5000 = CATIA`)).toEqual([]);
});

test("a name that is never given an object cannot have members", () => {
  expect(brief("Helpers.Tidy")).toEqual([expect.stringMatching(/^1 undeclared "Helpers" is never given/)]);
  expect(brief("Sub Fill(x): Set x = CATIA: End Sub\nFill app\napp.Quit")).toEqual([]);
});

test("a name that is written out must be one that macrohost offers", () => {
  const source = `Set doc = CATIA.Documents.Add("Drawing")
    doc.ExportData "a", "DXF": doc.ExportData "a", chosen: doc.GetItem "Sheet.1"
    doc.ExportData "a", "cgm"
    doc.ExportData "a", "dfx"
    doc.GetWorkbench("KinematicsWorkbench").GetItem "CATLayoutRoot"
    CATIA.StartCommand "c:Fit All In": CATIA.StartCommand "Pad"
    CATIA.Documents.Add "Process": Set list = chosen: list.Add "Process"`;
  expect(brief(source)).toEqual([
    '3 gap Document.ExportData("cgm")',
    '4 unknown-member Document.ExportData("dfx")',
    '5 gap Document.GetWorkbench("KinematicsWorkbench")',
    '5 gap AnyObject.GetItem("CATLayoutRoot")',
    '6 gap Application.StartCommand("Pad")',
    '7 gap Documents.Add("Process")',
  ]);
});

test("a parameter has the types of its arguments", () => {
  const source = `Sub Visit(item): x = item.PartNumbr: End Sub
    Visit CATIA.Documents.Add("Product").Product`;
  expect(brief(source)).toEqual(["1 unknown-member Product.PartNumbr"]);
  expect(brief(`${source}\nVisit other`)).toEqual([]);
});

test("a real member is a gap on an object that may have it, and a mistake on any other", () => {
  const source = `Sub A(anything)
    Set doc = CATIA.Documents.Add("Part")
    x = anything.NbCommands & anything.Exists("a")
    x = doc.GetItem("a").NbCommands
    x = doc.PPRDocument
    x = doc.NbCommands
    x = doc.Sheets
    End Sub`;
  expect(brief(source)).toEqual([
    "3 gap Mechanism.NbCommands",
    "4 gap Mechanism.NbCommands",
    "5 gap ProcessDocument.PPRDocument",
    "6 unknown-member PartDocument.NbCommands",
    "7 unknown-member PartDocument.Sheets",
  ]);
  expect(brief(`${source}\nClass Own: Public NbCommands: End Class`)).not.toContain(
    "3 gap Mechanism.NbCommands",
  );
});

test("a finding says if nothing calls its procedure", () => {
  const source = `Sub CATMain: Used: Set job = New Worker: End Sub
    Sub Used: CATIA.CreateMail: End Sub
    Sub Spare: CATIA.CreateMail: Deeper: End Sub
    Sub Deeper: CATIA.CreateMail: End Sub
    Class Worker: Sub Class_Initialize: CATIA.CreateMail: End Sub: End Class`;
  const uncalledIn = (text) => check(text).map(({ uncalled }) => uncalled ?? "called");
  expect(uncalledIn(source)).toEqual(["called", "Spare", "Deeper", "called"]);
  expect(uncalledIn(`${source}\nExecute chosen`)).toEqual(["called", "called", "called", "called"]);
});

test("a macro with nothing to run is reported", () => {
  const kindsIn = (source, entry) => check(source, "a.bas", entry).map(({ kind }) => kind);
  expect(kindsIn("Dim x\nSub Tidy: End Sub", "CATMain")).toEqual(["no-entry"]);
  expect(kindsIn("Sub Tidy: End Sub", "tidy")).toEqual([]);
  expect(kindsIn("Sub Tidy: End Sub\nTidy", "CATMain")).toEqual([]);
});

test("an object of a known type needs Set", () => {
  const source = `doc = CATIA.ActiveDocument
    all = CATIA.Documents
    Set part = CATIA.Documents.Add("Part").Part
    copy = part
    part.InWorkObject = part.HybridBodies.Add()
    name = part.Name
    Set either = part: either = 1: other = either`;
  expect(check(source).map(({ line, kind }) => `${line} ${kind}`)).toEqual([
    "1 missing-set",
    "2 missing-set",
    "4 missing-set",
  ]);
});

test("a name is followed through a constant, or a variable that holds nothing else", () => {
  const source = `Const FORMAT = "cgm": suffix = "cgm": either = "cgm": either = "dxf"
    CATIA.ActiveDocument.ExportData "a", FORMAT
    CATIA.ActiveDocument.ExportData "a", suffix
    CATIA.ActiveDocument.ExportData "a", either`;
  expect(check(source).map(({ line }) => line)).toEqual([2, 3]);
});

test("a use must fit the member", () => {
  const source = `Set doc = CATIA.Documents.Add("Product")
    doc.SaveAs
    doc.Selection.Search = "Name=*,all"
    doc.FullName = "a"
    x = .Name
    doc.Product.Position.GetComponents axes: x = doc.Product.Products(1).Name: doc.Product.PartNumber = "A"`;
  expect(check(source).map(({ message }) => message)).toEqual([
    "Document.SaveAs takes the arguments (path), but gets 0",
    "Selection.Search is a method, and cannot be assigned",
    "Document.FullName is read-only, and cannot be assigned",
    'there is no With around ".Name" (error 505)',
  ]);
});

test("VBA's own forms are understood, and a DLL is a gap", () => {
  const source = `Option Explicit
    Declare Sub Sleep Lib "kernel32" (ByVal ms As Long)
    Declare Function FindWindow Lib "user32" (ByVal title As String) As Long
    Type Point: NbCommands As Long: End Type
    Enum Side: Near: End Enum
    Sub Log(first, ParamArray rest()): End Sub
    Sub CATMain()
      Dim p As Point: p.NbCommands = Side.Near + VBA.Len("a")
      Log 1, 2, 3: Sleep 1: FindWindow "a"
      CATIA.ActiveDocument.SaveAs path:="a"
    End Sub`;
  expect(brief(source, "a.bas")).toEqual(["3 gap FindWindow"]);
});

test("in a project, a macro gets the faults of what it reaches in other modules", () => {
  const modules = {
    "Main.bas":
      "Sub CATMain()\nTools.Mail\nTools.Absent\nSet w = New Worker: w.Work\nPanel.Show\nPanel.Fill\nEnd Sub",
    "Other.bas": "Sub CATMain()\nQuiet\nEnd Sub",
    "Tools.bas":
      "Sub Mail(): CATIA.CreateMail: End Sub\nSub Spare(): CATIA.CreateMail: End Sub\nSub Quiet(): End Sub",
    "Worker.cls": "Sub Work(): CATIA.Nonsense: End Sub\nSub Rest(): CATIA.Idle: End Sub",
    "Panel.frm": 'Sub Fill(): Label1.Caption = "a": End Sub',
    "Broken.bas": "Sub Unused(",
  };
  const sources = Object.entries(modules).map(([path, text]) => ({ path, text }));
  const project = new ProjectCheck(sources, { registry: testHost().host.registry, progIds: [] });
  const briefFrom = (script) =>
    [...project.findingsFrom(script)].flatMap(([{ path }, findings]) =>
      findings.map(({ line, missing }) => `${path}:${line} ${missing}`),
    );
  expect(briefFrom(sources[0])).toEqual([
    "Main.bas:3 Tools.Absent",
    "Main.bas:5 UserForm",
    "Tools.bas:1 Application.CreateMail",
    "Worker.cls:1 Application.Nonsense",
    "Panel.frm:1 UserForm",
  ]);
  expect(briefFrom(sources[1])).toEqual([]);
});
