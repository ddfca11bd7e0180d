// Random programs that reach every fast path. Each trial has its own copy of every name, marked with `§`, so that what
// the compiler infers for one does not hold back another.
import fc from "fast-check";

type Text = fc.Arbitrary<string>;

const words = (list: string) => fc.constantFrom(...list.trim().split(/\s+/));
const among = (list: string) => words(list).map((word) => ` ${word} `);

/** A template literal whose holes are random. */
function code(texts: TemplateStringsArray, ...holes: Text[]): Text {
  return fc.tuple(...holes).map((filled) => String.raw({ raw: texts }, ...filled));
}

function weighted(...choices: [weight: number, Text][]) {
  return choices.map(([weight, arbitrary]) => ({ weight, arbitrary }));
}

const small = words("0 1 1 2 2 3 -1");
const literal = fc.oneof(
  small,
  words(`7 -3 255 32767 -32767 32768 -32769 70000 2147483647 -2147483647 2147483648 &HFF& &H8000
    0.5 1.5 -2.5 2.0 0.0 1e-20 1e308 SMALL HALF WHOLE vbMonday vbTrue vbRed vbGreen`),
);
const text = words(`"" "2" "x" "Ab" "a,b" "1.5" "length" vbTab vbNullString`);
const anyValue = fc.oneof(
  ...weighted(
    [6, literal],
    [2, text],
    [
      3,
      words(
        `Empty Null True False CLng(1) CLng(-2) CDbl(0) CDbl(70000) CByte(2) #1/2/2003# Nothing Array(1,2)`,
      ),
    ],
    [1, words("CSng(0.1) CSng(2) CCur(1.5) (-32767-1) (-2147483647-1)")],
  ),
);
/** The undeclared `loose` is used by the top level too. */
const variable = words("a b a b i j p q shared§ loose§");
const formula = code`${variable}${among("+ - * Mod")}${literal}`;
const index = fc.oneof(small, variable, formula, code`row§(${small})`);

function placeWith(index: Text) {
  const element = fc.oneof(
    code`${words("row§ own table§ box§.List")}(${index})`,
    code`grid§(${index}, ${index})`,
    code`cube§(${index}, ${small}, ${index})`,
  );
  return fc.oneof(variable, element, variable, element, words("box§.Total box§.Size box§.Total"));
}

const place = placeWith(index);
/** Executed code reads a bare index after the value that is assigned, so here it is one that no call changes. */
const target = placeWith(fc.oneof(small, formula, fc.constant("k"), code`(${index})`));

const { value, block } = fc.letrec<{ value: string; block: string; statement: string }>((tie) => {
  const [inner, statements] = [tie("value"), tie("block")];
  const argument = fc.oneof(place, code`(${inner})`);
  const relation = code`${inner}${among("= <> < <= > >=")}${inner}`;
  const condition = fc.oneof(
    relation,
    code`Not (${relation})`,
    code`${words("IsEmpty IsNumeric")}(${inner})`,
    words("Null=1 1=1 1=2"),
  );
  const test = fc.oneof(
    relation,
    relation,
    inner,
    code`${inner}${among("= <>")}${words("True False")}`,
    code`Not ${inner}`,
    code`${inner} Is Nothing`,
    code`${condition}${among("And Or")}${condition}`,
    code`Not (${condition}${among("And Or")}${condition})`,
  );
  const bound = fc.oneof(literal, small, variable, words("UBound(own) LBound(own)"));
  const step = fc.oneof(fc.constant(""), code` Step ${fc.oneof(literal, variable)}`);
  const loop = fc.tuple(words("i j k loose§"), code`${bound} To ${bound}${step}`, statements);
  const calls = fc.oneof(
    code`${words("Twice§ Bump§ Peek§ Touch§ First§ box§.Plus box§.Grow box§ table§.Exists table§.Item")}(${argument})`,
    code`${words("Pair§ Alias§ Relay§ box§.Mix")}(${argument}, ${argument})`,
  );
  const builtins = fc.oneof(
    code`${words("CLng CInt CDbl CStr Abs Abs Int Int Fix Round Sqr Len Asc Chr UCase Trim IsNumeric")}(${inner})`,
    code`${words("InStr Left Right Mid Round")}(${inner}, ${inner})`,
    code`Mid(${inner}, ${index}, 1)`,
    words("Err.Number table§.Count"),
  );
  return {
    value: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      ...weighted(
        [5, fc.oneof(literal, variable, place)],
        [9, code`(${inner}${among("+ + + - - * * / \\ Mod ^ And Or Xor &")}${inner})`],
        [1, code`(${fc.constantFrom("-", "Not ")}${inner})`],
        [1, fc.oneof(text, code`(${inner} & "")`)],
        [1, code`(${test})`],
        [2, builtins],
        [3, calls],
      ),
    ),
    statement: fc.oneof(
      { maxDepth: 2, depthIdentifier: "statement" },
      ...weighted(
        [10, fc.tuple(target, inner).map(([name, given]) => `${name} = ${given}: Show§ (${name})`)],
        [
          3,
          fc.oneof(code`Show§ TypeName(${inner})`, code`Show§ TypeName(${place})`, code`Show§ Hex(${place})`),
        ],
        [1, code`Swap§ ${place}, ${place}`],
        [
          1,
          code`${words("own b")} = ${words("Made§ Same§ Rows§")}(${words("own a")}): own(1) = 4: ReDim Preserve own(3)`,
        ],
        [1, fc.oneof(code`ReDim Preserve own(${small})`, code`Set ${target} = box§`, code`Erase row§`)],
        [1, code`With box§\n.Size = .Total + ${inner}\nShow§ .Size\nEnd With`],
        [
          1,
          code`If Err${fc.constantFrom("", " <> 0", ".Number = 13")} Then Show§ Err.Description: Err.Clear`,
        ],
        [
          1,
          code`For Each ${words("j loose§")} In ${words("own table§")}\n${statements}\nIf IsTired§() Then Exit For\nNext`,
        ],
        [2, code`If ${test} Then\n${statements}\nElse\nShow§ 0\nEnd If`],
        [
          2,
          code`Select Case ${inner}\nCase ${literal}, ${text}\nShow§ 1\nCase Is < ${inner}\nShow§ 2\nEnd Select`,
        ],
        [
          5,
          loop.map(
            ([name, range, body]) =>
              `For ${name} = ${range}\nIf IsTired§() Then Exit For\nShow§ ${name} * 2\n${body}\nNext\nShow§ (${name})`,
          ),
        ],
      ),
    ),
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((lines) => lines.join("\n")),
  };
});

const trapping = fc.constantFrom("", "On Error Resume Next", "On Error Resume Next", "On Error GoTo failed");
const type = fc.constantFrom("", " As Long", " As Long", " As Double", " As Integer", " As String");
const defaultMember = fc.constantFrom("", "", "Public Default");

/** The types of its variables count only in VBA. */
export const trial = code`
Dim shared§, row§(3)${type}, grid§(${fc.constantFrom("2, 2", "1 To 2, -1 To 1")}), cube§(1, 2, 3), box§, table§, turns§
Class Box§
  Public Total, List(2)
  Private held
  ${defaultMember} Function Plus(n): Plus = Total + n: End Function
  Function Grow(n): Total = Total + 1: List(1) = Total: Grow = n: End Function
  Function Mix(m, n): held = m: Mix = Step1(held) - n: End Function
  Private Function Step1(n): held = held + 1: Step1 = n: End Function
  Property Get Size(): Size = held: End Property
  Property Let Size(n): held = n: End Property
End Class
Sub Show§(v)
  If IsObject(v) Or IsArray(v) Then log = log & "?;" Else log = log & v & ";"
End Sub
Function Twice§(n): Twice§ = n * 2: End Function
Function Pair§(m, n): Pair§ = m - n: End Function
Function Bump§(n): n = n + 1: Bump§ = n: End Function
Function Peek§(n): shared§ = 5: Peek§ = n: End Function
Function Touch§(n): row§(1) = 9: Touch§ = n: End Function
Function First§(n): n(0) = 8: First§ = n(1): End Function
Function Alias§(m, n): m = 6: Alias§ = n: End Function
Function Relay§(m, n): Relay§ = Alias§(n, m) + Peek§(m): End Function
Function Made§(n): Dim r(2): r(1) = n: Made§ = r: End Function
Function Same§(n): ReDim Preserve n(2): Same§ = n: End Function
Function Rows§(n): Rows§ = row§: End Function
Sub Swap§(m, n): Dim t: t = m: m = n: n = t: End Sub
Function IsTired§(): turns§ = turns§ + 1: IsTired§ = turns§ Mod 4 = 0 Or turns§ > 30: End Function
Sub Trial§(p, ByVal q)
Dim a${type}, b${type}, i${type}, j, k, own
own = Array(1, CLng(2), Empty)
${trapping}
a = ${literal}: b = ${literal}: i = 1: j = 0: k = 1
${block}
Show§ (${value})
${fc.oneof(fc.constant(""), code`Show§ TypeName(${place})`)}
For Each j In own: Show§ j: Next
failed:
End Sub
Sub Run§()
  Dim item
  On Error Resume Next
  log = "": shared§ = 1: row§(1) = CLng(2): row§(2) = 0.5: grid§(1, 0) = 3: grid§(2, 1) = 70000
  Set box§ = New Box§
  Set table§ = CreateObject("Scripting.Dictionary")
  Trial§ ${anyValue}, ${anyValue}
  log = log & Err.Number & " " & Err.Description
  For Each item In row§: Show§ item: Next
  For Each item In grid§: Show§ item: Next
  For Each item In cube§: Show§ item: Next
  WScript.Echo log & table§.Count
End Sub`;

/** `run` gives the top level's statement for the name of a procedure. */
export function programOf(trials: string[], run: (name: string) => string) {
  const numbered = (source: string) =>
    trials.map((each, place) => (source || each).replaceAll("§", `_${place}`));
  const heading = ["Const SMALL = 4, HALF = 0.5, WHOLE = 3.0", "Dim log, once"];
  return [...heading, ...numbered(""), ...numbered(`${run("Run§")}: loose§ = 0`)].join("\n");
}
