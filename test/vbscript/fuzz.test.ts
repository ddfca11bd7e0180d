import fc from "fast-check";
import { expect, test } from "vitest";
import { LibrarySet } from "#com/runtime/library-set.ts";
import { Registry } from "#com/runtime/registry.ts";
import { ProjectCheck } from "#vbscript/check/check.ts";
import { compile, parseModules, VbSyntaxError } from "#vbscript/language.ts";
import { FAMILIES } from "#vbscript/runtime/library/library.ts";
import { testHost } from "../support/scripts.ts";
import { printed } from "./support.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1000);
const SEED = Number(process.env.FUZZ_SEED ?? 58);

const WORDS =
  `Sub Function End If Then Else ElseIf For Each In To Step Next Do Loop While Wend Until Select Case
  With Class Property Get Let Set Public Private Default Dim ReDim Preserve Const As New Call Exit On Error Resume
  GoTo Option Explicit Optional ByVal Not And Mod Is Me Nothing Eval Erase Enum TypeOf Rem
  Type Static ParamArray Declare Lib Event RaiseEvent Implements WithEvents GoSub Return Open Print Input Line Name
  Close Mid LSet AddressOf DefInt Base Compare Text VBA String #If #Else #End #Const := ! $ a b f C __proto__
  constructor [x y] 0 1.5 1e999 &H &HFF 7& "s" " #1/2/2003# # ( ) , . : ; = < & + - * ^ \\ _ ' é \u0001 \u2028`.split(
    /[ \n]+/,
  );

const soup = fc
  .array(fc.constantFrom(...WORDS, "\n", "\n", "\n"), { maxLength: 30 })
  .map((words) => words.join(" "));

/** Fills the holes of templates, so that most results are programs. */
function filled(templates: string[], holes: Record<string, () => fc.Arbitrary<string>>) {
  const parts = (template: string) => template.split(/<(\w+)>/);
  const fill = (part: string, place: number) => (place % 2 ? holes[part]() : fc.constant(part));
  return fc.oneof(
    ...templates.map((each) => fc.tuple(...parts(each).map(fill)).map((texts) => texts.join(""))),
  );
}

const FRAME = `Const k = 2
Class C
  Public p
  Public Default Function b(a)\n<b>\nEnd Function
End Class
Function f(a, ByVal p)\n<b>\nEnd Function
On Error Resume Next\n<b>\n<b>`;

const VBA_FRAME = `Option Base 1
Option Compare Text
Const k = 2
Enum E: one: two: End Enum
Type R: p As Long: q(2) As String * 3: r() As Variant: End Type
Public a As R, b() As Integer
Class C
  Public p As Long
End Class
Static Function f(a, Optional ByVal p As Long, ParamArray more())
Dim b As New Collection\nOn Error Resume Next\n<m>\n<b>
End Function
Property Let p(v As String)\n<b>\nEnd Property
Sub CATMain()
On Error Resume Next
#If VBA7 Then\n<m>\n#Else\n<b>\n#End If\n<m>\n<b>\n<m>
GoSub Aside
Exit Sub
Aside: <s>\nReturn
End Sub`;

const VBA_STATEMENTS = [
  "f p:=<e>, a:=<e>",
  "<v>.Add Key:=<e>, Item:=<e>",
  "f <v>.q(1), 1, <e>, , <e>",
  "Mid(<v>, 1, <e>) = <e>",
  "RSet <v> = <e>",
  "ReDim Preserve <v>.r(1 To <e>)",
  "ReDim <v>(2) As R",
  "<v>.q(<e>) = VBA.Left(<e>, E.two)",
  "<v> = a.<v> & <v>!p",
  "Print #1, <e>; Tab(2), <e>",
  "Input #1, <v>, <v>.p",
  "RaiseEvent f(<e>)",
];

const { program, module } = fc.letrec<Record<string, string>>((tie) => {
  const holes = {
    e: () => tie("expression"),
    b: () => tie("block"),
    s: () => tie("statement"),
    v: () => tie("name"),
    m: () => tie("ofVba"),
  };
  const small = { depthSize: "small", maxDepth: 3 } as const;
  const operators = "+ - * / \\ Mod ^ & = < And Or Is".split(" ").map((operator) => `<e> ${operator} <e>`);
  const values = [
    "1",
    "40000",
    "-2.5",
    '"7"',
    '""',
    "Null",
    "Empty",
    "Nothing",
    "True",
    "New C",
    "<v>",
    "<v>",
  ];
  const operations = [
    "(<e>)",
    "Not <e>",
    "<v>(<e>)",
    "<v>.p",
    "f(<e>, <e>)",
    "Array(<e>)",
    'Eval("a")',
    ".p",
  ];
  const simple = [
    "<v> = <e>",
    "Set <v> = <e>",
    "<v>(<e>) = <e>",
    "<v>.p = <e>",
    "f <e>, <e>",
    "ReDim Preserve <v>(2)",
  ];
  const jumps = ["On Error Resume Next", "On Error Resume Next", "Erase <v>", 'Execute "a = b"'];
  const blocks = [
    "If <e> Then\n<b>\nElseIf <e> Then\n<b>\nEnd If",
    "For <v> = <e> To 2\n<b>\nExit For\nNext",
    "For Each <v> In <e>\n<b>\nNext",
    "Do While <e>\n<b>\nExit Do\nLoop",
    "Select Case <e>\nCase <e>, 1 To <e>\n<b>\nEnd Select",
    "With <e>\n<b>\nEnd With",
  ];
  return {
    name: fc.constantFrom("a", "b", "f", "p", "k", "Err", "Len"),
    expression: fc.oneof(small, filled(values, holes), filled([...operators, ...operations], holes)),
    statement: fc.oneof(small, filled([...simple, ...jumps], holes), filled(blocks, holes)),
    block: fc.array(tie("statement"), { maxLength: 3 }).map((statements) => statements.join("\n")),
    ofVba: filled(VBA_STATEMENTS, holes),
    program: filled([FRAME], holes),
    module: filled([VBA_FRAME], holes),
  };
});

const damaged = fc
  .tuple(fc.oneof(program, module), fc.nat(), fc.nat(5), soup)
  .map(
    ([text, at, length, noise]) =>
      text.slice(0, at % text.length) + noise.slice(0, 12) + text.slice((at % text.length) + length),
  );

test("any text gives JavaScript that parses, or a syntax error with its place", () => {
  const offer = { registry: new Registry(new LibrarySet([])), progIds: [] };
  const outcomes = { compiled: 0, refused: 0 };
  const texts = fc.oneof(soup, damaged, program, module, fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(texts, fc.constantFrom("a.vbs", "a.CATScript", "a.bas", "a.bas", "a.cls"), (source, path) => {
      try {
        const file = { path, text: source };
        const modules = parseModules([file]);
        const { code, faults } = compile(modules, modules[0], "start");
        new Function(code);
        for (const fault of faults.values()) throw fault;
        new ProjectCheck([file], offer).findingsFrom(file);
        outcomes.compiled++;
      } catch (error) {
        if (!(error instanceof VbSyntaxError)) throw error;
        expect(error.at).toBeGreaterThanOrEqual(0);
        expect(error.at).toBeLessThanOrEqual(source.length);
        outcomes.refused++;
      }
    }),
    { seed: SEED, numRuns: RUNS },
  );
  expect(Math.min(outcomes.compiled, outcomes.refused)).toBeGreaterThan(RUNS / 10);
});

test.each([
  ["a.vbs", program],
  ["a.bas", module],
])("%s fails only with Basic's own errors, or at a limit", async (filename, sources) => {
  const { host } = testHost({ catia: false, timeoutMs: 300 });
  await fc.assert(
    fc.asyncProperty(sources, async (source) => {
      const { error } = await host.run({ source, filename });
      if (error?.kind === "script") expect(error.message).toMatch(/\(error -?\d+\)$/);
    }),
    { seed: SEED, numRuns: RUNS / 10 },
  );
});

test("a built-in function takes any values, and fails only with errors that can be trapped", async () => {
  const calls = FAMILIES.flatMap(([load]) => Object.entries(load())).flatMap(([name, { min, max }]) =>
    [min, Math.min(max, 6)].map((count) => `x = ${name}(${Array(count).fill("Pick()").join(", ")})`),
  );
  const output = await printed(`
    Dim sizeless(), grid(1, 1)
    values = Array(Empty, Null, Nothing, True, 0, 1, 2, -1, 70000, 0.5, -1E300, "", "a", "d", "1/2/2003", "1e999", _
      #1/2/2003#, CCur(2), CByte(3), Array(1, Null), sizeless, grid, New RegExp)
    Function Pick()
      seed = (seed * 75 + 74) Mod 65537
      If IsObject(values(seed Mod 23)) Then Set Pick = values(seed Mod 23) Else Pick = values(seed Mod 23)
    End Function
    Dim seed: seed = ${SEED}
    On Error Resume Next
    For turn = 1 To ${RUNS / 25}\n${calls.join("\n")}\nNext
    WScript.Echo "done"`);
  expect(output).toEqual(["done"]);
});
