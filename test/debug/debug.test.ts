import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { openEditor } from "./editor.ts";

const PROJECT = {
  "bom/Main.bas": `Attribute VB_Name = "Main"
Option Explicit
Private Type Size
  Width As Single
End Type

Sub CATMain()
  Dim cart As New Basket, unused As New Basket, doc As Object, box As Size
  Dim grid(1 To 2, 0 To 1) As Long, prices As Object, many(249), i As Integer
  Set prices = CreateObject("Scripting.Dictionary")
  prices("bolt") = 2.5
  grid(2, 0) = 7
  Set doc = CATIA.Documents.Add("Product")
  With doc.Product
    .PartNumber = "Cart"
    .Products.AddNewComponent "Part", "Wheel"
  End With
  ' Fill the basket
  For i = 1 To 3
    cart.Add "bolt", i
  Next
  Debug.Print "total", cart.Total, Pricing.Calls
End Sub
`,
  "bom/Pricing.bas": `Attribute VB_Name = "Pricing"
Public Calls As Long

Function PriceOf(ByVal count As Long, Optional ByVal apiece As Currency = 2.5) As Currency
  Calls = Calls + 1
  If count > 10 Then
    PriceOf = 0
  ElseIf count >= 3 Then
    PriceOf = apiece * 0.9
  Else
    PriceOf = count * apiece
  End If
End Function
`,
  "bom/Basket.cls": `Attribute VB_Name = "Basket"
Private mTotal As Currency
Private mNames As New Collection

Private Sub Class_Initialize()
  Debug.Print "made"
End Sub

Public Sub Add(name As String, ByVal count As Long)
  mNames.Add name
  mTotal = mTotal + PriceOf(count)
End Sub

Public Property Get Total() As Currency
  Total = mTotal
End Property
`,
};

describe("macrohost debug", () => {
  test("steps through a VBA project, and shows and changes its variables", async () => {
    const editor = await openEditor(PROJECT);
    const { go, values, evaluate } = editor;
    const changed = editor.client.waitForEvent("breakpoint");
    await editor.breakAt("bom/Main.bas", ".Products.Add");
    await editor.breakAt("bom/Pricing.bas", { at: "Calls = Calls", condition: "count = 3" });
    expect(await editor.launch("bom/Main.bas", { project: "bom" })).toMatch(
      /^breakpoint in Main.CATMain: .Products/,
    );
    expect((await changed).body.breakpoint.verified).toBe(true);
    expect(await evaluate(".PartNumber")).toBe('"Cart"');
    expect(await editor.breakAt("bom/Main.bas", "' Fill")).toMatchObject([{ verified: true, line: 19 }]);
    expect(await go("continue")).toBe("breakpoint in Main.CATMain: For i = 1 To 3");
    await editor.breakAt("bom/Main.bas");

    expect(await values(["Locals"])).toMatchObject({ cart: "Nothing", grid: "Long(1 To 2, 0 To 1)", i: "0" });
    expect(await editor.types(["Locals"])).toMatchObject({
      grid: "Long()",
      i: "Integer",
      prices: "Dictionary",
      doc: "ProductDocument",
    });
    expect(await values(["Locals", "grid"])).toEqual({
      "(1, 0)": "0",
      "(1, 1)": "0",
      "(2, 0)": "7",
      "(2, 1)": "0",
    });
    expect(await values(["Locals", "prices"])).toEqual({ '("bolt")': "2.5" });
    expect(await editor.types(["Locals", "box"])).toEqual({ Width: "Single" });
    expect(Object.keys(await values(["Locals", "many", "items 201 to 250"]))).toHaveLength(50);
    expect(await values(["Locals", "doc", "Product", "Products"])).toMatchObject({
      Count: "1",
      "Item(1)": 'Product "Wheel.1"',
    });
    expect(await values(["Locals", "doc", "Product", "other interfaces"])).toHaveProperty("CATISpecObject");
    expect(await editor.assign(["Locals", "doc", "Product", "Revision"], '"B"')).toBe('"B"');

    // Looking changes nothing.
    expect(await evaluate('CATIA.Documents.Add("Part").Name')).toMatch(/CATPart/);
    expect(await evaluate("CATIA.Documents.Count")).toBe("2");
    expect(await evaluate("prices.RemoveAll", "hover")).toMatch(/^refused/);
    expect(await evaluate("prices.Count")).toBe("1");
    expect(await evaluate("DOC.product.revision", "hover")).toBe('"B"');
    expect(await evaluate("nonsense")).toMatch(/^refused: Variable is undefined/);
    expect(await evaluate("1 +")).toMatch(/^refused: syntax error/);
    expect(editor.output).toEqual([]);

    expect(await go("next")).toBe('step in Main.CATMain: cart.Add "bolt", i');
    expect(await go("stepIn")).toBe('step in Basket.Class_Initialize: Debug.Print "made"');
    expect(await go("continue")).toBe("breakpoint in Pricing.PriceOf: Calls = Calls + 1");
    expect((await editor.stack()).map(({ name, source, line }) => `${name} ${source.name}:${line}`)).toEqual([
      "Pricing.PriceOf Pricing.bas:5",
      "Basket.Add Basket.cls:11",
      "Main.CATMain Main.bas:20",
    ]);
    expect(await values(["Locals", "Me"], 1)).toEqual({ mTotal: "7.5", mNames: "Collection (Count = 3)" });
    expect(await values(["Project"], 2)).toEqual({ Calls: "2" });
    expect(await go("next")).toBe("step in Pricing.PriceOf: If count > 10 Then");
    expect(await go("next")).toBe("step in Pricing.PriceOf: ElseIf count >= 3 Then");
    expect(await go("next")).toBe("step in Pricing.PriceOf: PriceOf = apiece * 0.9");
    expect(await go("next")).toBe("step in Pricing.PriceOf: End Function");
    expect(await values(["Locals"])).toEqual({ count: "3", apiece: "2.5", PriceOf: "2.25" });
    await evaluate("PriceOf = count * apiece * 0.9", "repl");
    expect(await evaluate("? PriceOf = 6.75", "repl")).toBe("True");
    // An assignment converts to the declared type.
    expect(await editor.assign(["Project", "Calls"], '"40.4"', 2)).toBe("40");
    expect(await editor.assign(["Locals", "unused"], "cart", 2)).toBe("Basket");
    expect(await go("stepOut")).toBe("step in Basket.Add: End Sub");
    expect(await go("continue")).toBe("exit 0");
    expect(editor.output.join(" ")).toMatch(/^made total\s+14.25\s+40$/);
  });

  test("stops at Stop and at errors, logs, and follows a macro that another calls", async () => {
    const editor = await openEditor({
      "lib/inner.catvbs": "Function Twice(n)\n  Twice = n * 2\nEnd Function\n",
      "main.CATScript": `Class Noisy
  Sub Class_Terminate(): WScript.Echo "gone": End Sub
End Class
Function Quiet()
  On Error Resume Next
  Quiet = 1
End Function
Sub Divide(n)
  x = 1 / n
End Sub
Sub Tolerant()
  On Error Resume Next
  Divide 0
  WScript.Echo Err.Number
End Sub
Sub CATMain()
  Set thing = New Noisy
  Stop
  Set thing = Nothing
  For i = 1 To 2
    text = "a" & vbTab & i
  Next
  Tolerant
  Tolerant
  CATIA.SystemService.ExecuteScript "lib", catScriptLibraryTypeDirectory, "inner.catvbs", "Twice", Array(4)
  Divide "none"
End Sub
`,
    });
    const { go, evaluate } = editor;
    await editor.breakAt("main.CATScript", { at: "text =", logMessage: "turn {i} of {missing}" });
    await editor.breakAt("lib/inner.catvbs", "Twice =");
    expect(await editor.launch("main.CATScript", { stopOnEntry: true })).toBe(
      "entry in CATMain: Set thing = New Noisy",
    );
    expect(await go("continue")).toBe("breakpoint in CATMain: Stop");
    expect(await editor.values(["Locals"])).toEqual({ thing: "Noisy", i: "Empty", text: "Empty" });
    await editor.ask("setExceptionBreakpoints", { filters: ["unhandled", "handled"] });
    expect(await go("continue")).toBe("exception in Divide: x = 1 / n");
    expect(await editor.ask("exceptionInfo")).toMatchObject({
      breakMode: "always",
      description: "Division by zero (error 11)",
    });
    expect(await evaluate("text", "watch", 2)).toBe('"a" & vbTab & "2"');
    expect(await go("next")).toBe("step in Tolerant: WScript.Echo Err.Number");
    expect(await evaluate("Quiet()")).toBe("1");
    await editor.ask("setExceptionBreakpoints", { filters: ["unhandled"] });
    expect(await go("continue")).toBe("breakpoint in Twice: Twice = n * 2");
    expect((await editor.stack()).map(({ name }) => name)).toEqual(["Twice", "CATMain"]);
    expect(await go("continue")).toBe("exception in Divide: x = 1 / n");
    expect(await editor.values(["Locals"])).toMatchObject({ n: '"none"' });
    expect(await go("continue")).toBe("exit 1");
    const missing = "<Variable is undefined: 'missing' (error 500)>";
    expect(editor.output).toEqual([
      ...["gone", `turn 1 of ${missing}`, `turn 2 of ${missing}`, "11", "11"],
      expect.stringMatching(/^main.CATScript:9:9: error: Type mismatch/),
    ]);
  });

  test("debugs TypeScript with imports, under the names that the user wrote", async () => {
    const editor = await openEditor({
      "sizes.ts": `const limit: number = 10;
export const unit = "mm";
export class Sizes {
  list: number[] = [];
  get loud() { console.log("getter"); return 1; }
  async add(size: number) {
    await null;
    if (size > limit) throw new RangeError("too large");
    this.list.push(size);
  }
}
`,
      "main.ts": `import { Sizes, unit as mm } from "./sizes.ts";
const limit = 2;
function* upTo(end: number) {
  for (let n = 1; n <= end; n++) yield n;
}
export async function CATMain() {
  const sizes = new Sizes(), doc = CATIA.Documents.Add("Product");
  for (const n of upTo(limit)) {
    const label = n + mm;
    await sizes.add(n);
    console.log(label);
  }
  try { await sizes.add(50); } catch {}
  assert.throws(() => JSON.parse("{"));
  const doubled = sizes.list.map((each) => each * 2);
  debugger;
  await sizes.add(99);
}
`,
    });
    const { go, values, evaluate } = editor;
    await editor.breakAt("main.ts", { at: "await sizes.add(n)", condition: "n === limit" }, "const doubled");
    expect(await editor.launch("main.ts")).toBe("breakpoint in CATMain: await sizes.add(n);");
    expect(await values(["Locals"])).toEqual({
      label: '"2mm"',
      n: "2",
      sizes: "Sizes {list: Array}",
      doc: 'ProductDocument "Product1.CATProduct"',
    });
    expect(await values(["Module"])).toMatchObject({ limit: "2", mm: '"mm"' });
    expect(await evaluate("({ limit, mm })")).toBe('{limit: 2, mm: "mm"}');
    expect(await evaluate("catScriptLibraryTypeDirectory")).toBe("1");
    expect(await go("stepIn")).toBe("step in add: await null;");
    expect(await evaluate("limit")).toBe("10");
    expect(await evaluate("limit", "watch", 1)).toBe("2");
    expect(await editor.assign(["Locals", "size"], "limit - 3")).toBe("7");
    expect(await go("next")).toMatch(/^step in add: if \(size > limit\)/);
    expect(await go("stepOut")).toBe("step in CATMain: console.log(label);");
    expect(await values(["Locals", "sizes", "list"])).toEqual({ 0: "1", 1: "7" });
    expect(await go("continue")).toMatch(/^breakpoint in CATMain: const doubled/);
    expect(await go("continue")).toBe("breakpoint in CATMain: debugger;");
    expect(await go("continue")).toMatch(/^exception in add: if \(size > limit\)/);
    expect(await evaluate("size")).toBe("99");
    expect(await go("continue")).toBe("exit 1");
    expect(editor.output).toEqual([
      "1mm",
      "2mm",
      expect.stringMatching(/^sizes.ts:8:\d+: error: RangeError: too large/),
    ]);
  });

  test("pauses an endless loop with the clock stopped, and rolls back a run that is ended", async () => {
    const editor = await openEditor({
      "loop.js": `#!/usr/bin/env macrohost
const file = CATIA.FileSystem.CreateFile("out/half.txt", true)
let turns = 0, isDone = false
debugger
while (!isDone) turns++
debugger
const missing = CATIA.Documents.Item("none") // no line feed follows`,
    });
    const { go, evaluate } = editor;
    expect(await editor.launch("loop.js", { timeout: 3 })).toBe("breakpoint in (top level): debugger");
    await sleep(3500);
    await editor.ask("continue", { threadId: 1 });
    expect(await go("pause")).toBe("pause in (top level): while (!isDone) turns++");
    await evaluate("isDone = true", "repl");
    expect(await go("continue")).toBe("breakpoint in (top level): debugger");
    expect(await go("continue")).toMatch(/^exception in \(top level\): const missing/);
    expect(await go("terminate")).toBe("exit 130");
    await editor.ask("disconnect");
    expect((await editor.ended).status).toBe(0);
    expect(editor.exists("out/half.txt")).toBe(false);
  });

  test("refuses a wrong launch with its cause, and writes the files of a run that ends well", async () => {
    const editor = await openEditor({
      "macrohost.json": '{ "$schema": "schema.json", "env": { "WHO": "Ünal" } }',
      "a.vbs":
        'CreateObject("Scripting.FileSystemObject").CreateTextFile("out/a.txt").Write InputBox("?")\nStop\nWScript.Echo CATIA.SystemService.Environ("WHO")',
    });
    const launch = (args) => editor.ask("launch", args);
    await expect(launch({})).rejects.toThrow('needs a "program"');
    await expect(launch({ program: "a.vbs", cwd: "none" })).rejects.toThrow('"cwd" must be a folder');
    await expect(launch({ program: "a.vbs", timeout: "1" })).rejects.toThrow(/timeout.* a number/);
    await expect(editor.stack()).rejects.toThrow("not paused");
    expect(await editor.launch("a.vbs", { answers: ["yes"], noDebug: true, __sessionId: "1" })).toBe(
      "exit 0",
    );
    expect(editor.output).toEqual(["Ünal", "created out/a.txt"]);
    expect(editor.read("out/a.txt")).toBe("yes");
    editor.child.stdin.end();
    expect((await editor.ended).status).toBe(0);
  });

  test("packs an extension that registers the adapter", async () => {
    const folder = scratchFolder({ "node_modules/macrohost/dist/cli.cjs": "" });
    expect((await folder.macrohost(["debug", "--pack-extension", "m.vsix"])).status).toBe(0);
    const files = unzipSync(readFileSync(join(folder.root, "m.vsix")));
    const { main, version, contributes } = JSON.parse(strFromU8(files["extension/package.json"]));
    expect(strFromU8(files["extension.vsixmanifest"])).toContain(`Id="macrohost" Version="${version}"`);
    const [{ type, configurationAttributes }] = contributes.debuggers;
    expect(Object.keys(configurationAttributes.launch.properties)).toEqual(
      expect.arrayContaining(["program", "project"]),
    );

    const factories = {};
    const vscode = {
      DebugAdapterExecutable: Array,
      debug: {
        registerDebugAdapterDescriptorFactory: (name, factory) =>
          Object.assign(factories, { [name]: factory }),
        registerDebugConfigurationProvider() {},
      },
    };
    const extension = {};
    const load = (name) => (name === "vscode" ? vscode : createRequire(import.meta.url)(name));
    new Function("exports", "require", strFromU8(files[posix.join("extension", main)]))(extension, load);
    extension.activate({ subscriptions: [] });
    expect(
      factories[type].createDebugAdapterDescriptor({ workspaceFolder: { uri: { fsPath: folder.root } } }),
    ).toEqual([
      "node",
      [join(folder.root, "node_modules/macrohost/dist/cli.cjs"), "debug"],
      { cwd: folder.root },
    ]);
  });
});

describe("test --lcov", () => {
  test("counts the lines of the user's files in every language, and marks those not run", async () => {
    const folder = scratchFolder({
      ...PROJECT,
      "bom/Spare.bas": 'Sub Never()\n  MsgBox "<b>"\nEnd Sub\n',
      "bom/Main.test.json": '{ "project": "." }',
      "node_modules/pad/index.js": "exports.pad = (text) => text + ' ';",
      "js/sizes.ts":
        "export function used(n: number) {\n  if (n > 5) return 1;\n  else if (n > 2)\n    return 2;\n  return 3;\n}\nexport function unused() {\n  return 4;\n}\n",
      "js/main.ts":
        'import { pad } from "pad";\nimport * as sizes from "./sizes.ts";\nexport function CATMain(n: number) {\n  console.log(pad("a"), sizes.used(n));\n}\n',
      "js/main.test.json": '{ "cases": { "large": { "args": [9] }, "middle": { "args": [3] } } }',
      "js/stuck.js":
        "outer: for (const n of [1]) for (;;) continue outer\nconst f = () =>\n  ({});\nwhile (f)\n  ;\nf()\n",
      "js/stuck.test.json": '{ "timeout": 2, "fails": { "kind": "timeout" } }',
    });
    const scripts = ["bom/Main.bas", "js/main.ts", "js/stuck.js"];
    const { stdout, status } = await folder.macrohost([
      "test",
      ...scripts,
      "--threads",
      "2",
      "--lcov",
      "out/lcov.info",
      "--reporter",
      "html",
      "-o",
      "out/r.html",
    ]);
    expect(stdout).toContain(`Lines run: 81% (26 of 32)
  bom/Basket.cls: 100% (4 of 4)
  bom/Main.bas: 100% (10 of 10)
  bom/Pricing.bas: 83% (5 of 6); not run: 7
  bom/Spare.bas: 0% (0 of 1); not run: 2
  js/main.ts: 100% (1 of 1)
  js/sizes.ts: 60% (3 of 5); not run: 5-8
  js/stuck.js: 60% (3 of 5); not run: 3, 6
`);
    expect(status).toBe(0);
    expect(folder.read("out/lcov.info")).toContain(
      "SF:js/sizes.ts\nDA:2,2\nDA:3,1\nDA:4,1\nDA:5,0\nDA:8,0\nLF:5\nLH:3\nend_of_record\n",
    );
    expect(folder.read("out/r.html")).toContain('<mark>2 ✗   MsgBox "&lt;b&gt;"</mark>');
  });
});
