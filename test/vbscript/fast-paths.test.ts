// Code that repeats gets fast paths, and the code of `ExecuteGlobal` never does. So each is the other's check.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, parseModules } from "#vbscript/language.ts";
import { FAMILIES } from "#vbscript/runtime/library/library.ts";
import { programOf, trial } from "./random-programs.ts";
import { failure, printed } from "./support.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const SEED = Number(process.env.FUZZ_SEED ?? 21);

const BATCH = 50;

const inLoop = (name: string) => `For once = 1 To 1: ${name}: Next`;

async function expectSameOutput(count: number, ...ways: ((trials: string[]) => Promise<string[]>)[]) {
  const trials = fc.sample(trial, { numRuns: count, seed: SEED });
  for (let from = 0; from < count; from += BATCH) {
    const some = trials.slice(from, from + BATCH);
    const [fast, general] = [await ways[0](some), await ways[1](some)];
    expect(fast).toHaveLength(some.length);
    for (const [place, each] of some.entries()) expect(fast[place], each).toBe(general[place]);
  }
}

test("fast code gives the values, subtypes and errors of general code", async () => {
  await expectSameOutput(
    RUNS,
    (trials) => printed(programOf(trials, inLoop), { filename: "fast.vbs" }),
    (trials) =>
      printed("ExecuteGlobal WScript.Arguments(0)", {
        filename: "general.vbs",
        args: [programOf(trials, inLoop)],
      }),
  );
}, 120_000);

// Executed code cannot be VBA. But nothing is inferred of a module that names `Eval`.
test("so does that of typed variables", async () => {
  await expectSameOutput(
    RUNS / 3,
    (trials) => printed(programOf(trials, inLoop), { filename: "fast.bas" }),
    (trials) =>
      printed(`${programOf(trials, (name) => `Call ${name}`)}\nEval "1"`, { filename: "general.bas" }),
  );
}, 120_000);

function codeOf(text: string) {
  const modules = parseModules([{ path: "a.vbs", text }]);
  return compile(modules, modules[0], "start").code;
}

test("only code that repeats gets fast paths, and facts make even the guards needless", () => {
  expect(codeOf("x = 2 * y")).not.toContain("*");
  expect(codeOf("Do: x = 2 * y: y = x: Loop")).toContain("*");
  for (const product of ["3 * i", "i * 3", "(i) * SIZE"])
    expect(codeOf(`Const SIZE = 3\nFor i = 1 To 9: x = ${product}: Next`)).not.toContain("calculate(");
});

test("numbers are boxed only where their subtype can show, and arguments only where they can change", () => {
  const loop = "Sub Half(n)\nDo: x = n / 2 + Len(s): y = n: Loop\nEnd Sub\nFor i = 1 To 9: Half i: Next\n";
  expect(codeOf(loop)).not.toMatch(/double\(|\{value:/);
  expect(codeOf(loop.replace("y = n", "y = TypeName(x)"))).toContain("double(");
  expect(codeOf(loop.replace("y = n", "y = n * Rnd"))).toContain("double(");
  expect(codeOf(loop.replace("y = n", "n = 1"))).toContain("{value:");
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

test("a subtype shows wherever the number has been", async () => {
  const output = await printed(`
    Const WHOLE = 3.0
    Class Cell
      Public Held
    End Class
    Function Same(n): Same = n: End Function
    Dim list(1): Set box = New Cell: Set table = CreateObject("Scripting.Dictionary")
    For i = 1 To 1
      a = WHOLE: list(i) = 4 / 2: box.Held = Len("ab"): table(UBound(list)) = 1: Set f = GetRef("Same")
      For Each key In table: WScript.Echo TypeName(a), TypeName(list(1)), TypeName(box.Held), TypeName(key): Next
      WScript.Echo TypeName(f(i * 1.0)), Hex(Len("a") - 2), TypeName(Len("a") * CSng(1))
    Next`);
  expect(output).toEqual(["Double Double Long Long", "Double FFFFFFFF Double"]);
});

test("an object ends at once, however many others are alive", async () => {
  const output = await printed(`
    Class Noisy
      Public Name, Held
      Sub Class_Terminate(): If Name = 3 Then WScript.Echo "gone"
      End Sub
    End Class
    Dim all(3000)
    For i = 0 To 3000: Set all(i) = New Noisy: all(i).Name = i Mod 2990: Next
    Set all(2994).Held = all(2993): Set all(2993) = Nothing
    For Each i In Array(2, 3, 4, 2994): Set all(i) = Nothing: WScript.Echo i: Next
    all(5).Name = 3`);
  expect(output).toEqual(["2", "gone", "3", "4", "gone", "2994", "gone"]);
});

test("an error that nothing traps has its place and cause, though others were trapped before it", async () => {
  const error = await failure(`Sub Try(n)
      On Error Resume Next
      x = CInt("a")
      If n = 3 Then On Error GoTo 0
      x = CInt("b")
    End Sub
    For i = 1 To 3: Try i: Next`);
  expect(error).toMatchObject({ line: 5, message: expect.stringContaining('but got "b"') });
});

test("each family of functions is loaded by exactly its own names", () => {
  for (const [load, names] of FAMILIES) expect(names.split(/\s+/)).toEqual(Object.keys(load()));
});
