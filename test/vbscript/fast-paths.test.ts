// Code that repeats gets fast paths, and the code of `ExecuteGlobal` never does. So each is the other's check.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, parseModules } from "#vbscript/language.ts";
import { FAMILIES } from "#vbscript/runtime/library/library.ts";
import { failure, printed } from "./support.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const SEED = Number(process.env.FUZZ_SEED ?? 21);

const LITERALS =
  `0 1 2 3 7 -1 -3 255 32767 -32767 32768 -32769 70000 2147483647 -2147483647 2147483648 &HFF& &H8000
  0.5 1.5 -2.5 2.0 0.0 1e-20 1e308 SMALL HALF`.split(/\s+/);
const OTHERS =
  `Empty Null True False "2" "x" "" CLng(1) CLng(-2) CDbl(0) CDbl(70000) CByte(2) CSng(0.1) CCur(1.5)
  #1/2/2003# Nothing Array(1) (-32767-1) (-2147483647-1)`.split(/\s+/);

const literal = fc.constantFrom(...LITERALS);
const anyValue = fc.oneof(literal, fc.constantFrom(...OTHERS));
/** Nothing takes a and b by reference, so they can have facts. */
const variable = fc.constantFrom("a", "b", "a", "b", "i", "j", "p", "q", "shared");
const join = (...parts: (fc.Arbitrary<string> | string)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const among = (words: string) => fc.constantFrom(...words.split(" ").map((word) => ` ${word} `));

const { value, block } = fc.letrec<{ value: string; block: string; statement: string }>((tie) => {
  const [inner, statements] = [tie("value"), tie("block")];
  const index = fc.oneof(variable, join(variable, among("+ - * Mod"), literal));
  const test = join(inner, among("= <> < <= > >="), inner);
  const counter = fc.constantFrom("i", "j");
  const step = fc.oneof(fc.constant(""), join(" Step ", fc.oneof(literal, variable)));
  const bound = fc.oneof(literal, literal, variable);
  return {
    value: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      { weight: 3, arbitrary: fc.oneof(literal, variable) },
      { weight: 8, arbitrary: join("(", inner, among("+ + + - - * * / \\ Mod ^ And Or Xor"), inner, ")") },
      join("(-", inner, ")"),
      join("(", test, ")"),
      join(fc.constantFrom("Twice(", "CLng(", "CInt(", "CDbl(", "Abs(", "Len(", "box.Plus("), inner, "+0)"),
      fc.oneof(
        join("row(", index, ")"),
        join("grid(", index, ",", index, ")"),
        join("table.Exists(row(", index, "))"),
        fc.constantFrom("Bump(shared)", "Pair(shared, Bump(shared))", "Twice(p)", "box.total"),
      ),
    ),
    statement: fc.oneof(
      { maxDepth: 2, depthIdentifier: "statement" },
      {
        weight: 5,
        arbitrary: fc.tuple(variable, inner).map(([name, text]) => `${name} = ${text}: Show (${name})`),
      },
      join(fc.constantFrom("row(i)", "grid(i, j)", "grid(p, 1)", "box.Total", "table.Item(i)"), " = ", inner),
      join("If ", test, " Then\n", statements, "\nElse\nShow 0\nEnd If"),
      join("Select Case ", inner, "\nCase ", literal, "\nShow 1\nCase Is < ", inner, "\nShow 2\nEnd Select"),
      {
        weight: 3,
        arbitrary: fc
          .tuple(counter, bound, bound, step, statements)
          .map(
            ([name, from, to, by, body]) =>
              `For ${name} = ${from} To ${to}${by}\nIf IsTired() Then Exit For\nShow ${name} * 2\n${body}\nNext\nShow (${name})`,
          ),
      },
    ),
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((lines) => lines.join("\n")),
  };
});

const trial = fc.tuple(fc.boolean(), literal, literal, block, value, anyValue, anyValue);

const SURROUNDINGS = `
Const SMALL = 4, HALF = 0.5
Dim log, turns, shared, row(3), grid(2, 2), box, table, once
Class Adder
  Public Total
  Function Plus(n): Plus = Total + n: End Function
End Class
Sub Show(v)
  If IsObject(v) Or IsArray(v) Then log = log & TypeName(v) & ";" Else log = log & TypeName(v) & " " & v & ";"
End Sub
Function Twice(n): Twice = n * 2: End Function
Function Pair(m, n): Pair = m - n: End Function
Function Bump(n): n = n + 1: Bump = n: End Function
Function IsTired(): turns = turns + 1: IsTired = turns Mod 4 = 0 Or turns > 30: End Function
Sub Reset()
  log = "": turns = 0: shared = 1: Err.Clear
  Erase row: Erase grid: row(1) = CLng(2): row(2) = 0.5: grid(1, 0) = 3: grid(0, 1) = 70000
  Set box = New Adder
  Set table = CreateObject("Scripting.Dictionary")
End Sub
Sub Report()
  Dim item
  log = log & Err.Number & " " & Err.Description
  For Each item In row: Show item: Next
  For Each item In grid: Show item: Next
  WScript.Echo log & table.Count
End Sub
On Error Resume Next`;

function programOf(trials: (string | boolean)[][]) {
  const parts = trials.map(
    ([traps, a, b, body, last, p, q], place) => `
Sub Trial${place}(p, ByVal q)
Dim a, b, i, j
${traps ? "On Error Resume Next" : ""}
a = ${a}: b = ${b}: i = 1: j = 0
${body}
Show (${last})
End Sub
For once = 1 To 1: Reset: Trial${place} ${p}, ${q}: Report: Next`,
  );
  return SURROUNDINGS + parts.join("");
}

test("fast code gives the values, subtypes and errors of general code", async () => {
  const trials = fc.sample(trial, { numRuns: RUNS, seed: SEED });
  for (let from = 0; from < trials.length; from += 100) {
    const some = trials.slice(from, from + 100);
    const program = programOf(some);
    const fast = await printed(program, { filename: "fast.vbs" });
    const general = await printed("ExecuteGlobal WScript.Arguments(0)", {
      filename: "general.vbs",
      args: [program],
    });
    expect(fast).toHaveLength(some.length);
    for (const [place, each] of some.entries()) expect(fast[place], each.join("\n")).toBe(general[place]);
  }
}, 120_000);

function codeOf(text: string) {
  const modules = parseModules([{ path: "a.vbs", text }]);
  return compile(modules, modules[0], "start").code;
}

test("only code that repeats gets fast paths, and facts make even the guards needless", () => {
  expect(codeOf("x = 2 * y")).not.toContain("toFixed");
  expect(codeOf("Do: x = 2 * y: y = x: Loop")).toContain("toFixed");
  for (const product of ["3 * i", "i * 3", "(i) * SIZE"])
    expect(codeOf(`Const SIZE = 3\nFor i = 1 To 9: x = ${product}: Next`)).not.toContain("calculate(");
});

test.each([
  ["x = i + 2 / (i - 2)", "Division by zero"],
  ["x = 1 + i * 1e308", "Overflow"],
  ["x = a(i) + 1", "Subscript out of range"],
  ["x = d.item(1) + d.Absent", "no member 'Absent'"],
  ["x = x.Count", "'x' is Empty"],
])("an error in a loop has the place that it has outside one: %s", async (line, message) => {
  const start = 'Dim a(1), x: Set d = CreateObject("Scripting.Dictionary")';
  const inside = await failure(`${start}\nFor i = 2 To 2\n${line}\nNext`);
  const outside = await failure(`${start}\ni = 2\n${line}`);
  expect(inside).toMatchObject({ line: 3, column: outside.column, message: outside.message });
  expect(inside.message).toContain(message);
});

test("a link serves one class, though one place in the code meets several", async () => {
  const output = await printed(`
    Class Counter
      Public Count
    End Class
    Class Fixed
      Property Get COUNT(): COUNT = "fixed": End Property
    End Class
    Set mine = New Counter: mine.Count = 5
    For Each thing In Array(mine, New Fixed, CreateObject("Scripting.Dictionary"), CATIA.Documents, New Counter, mine)
      WScript.Echo "" & thing.count
    Next`);
  expect(output).toEqual(["5", "fixed", "0", "0", "", "5"]);
});

test("a loop's temporaries do not keep an object alive", async () => {
  const output = await printed(`
    Class Noisy
      Public Size
      Sub Class_Terminate(): WScript.Echo "gone": End Sub
    End Class
    Function Make(): Set Make = New Noisy: End Function
    For i = 1 To 2
      x = Make().Size + 1
      WScript.Echo i
    Next`);
  expect(output).toEqual(["gone", "1", "gone", "2"]);
});

test("each family of functions is loaded by exactly its own names", () => {
  for (const [load, names] of FAMILIES) expect(names.split(/\s+/)).toEqual(Object.keys(load()));
});
