import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "esbuild";
import { expect, test } from "vitest";
import { testHost } from "../support/scripts.ts";

const LIBRARY = pathToFileURL(resolve(import.meta.dirname, "../../dist/index.js"));
const LONG_MACRO = "x = x + 1\n".repeat(300_000);
const TOO_LARGE = { kind: "memory", message: expect.stringContaining("too large to compile") };
/** TypeScript's grammar has each level read twice, as a type and then as a value. */
const SLOW_TYPESCRIPT = `let a; ${"a ? (b) : c => (".repeat(60)}1${")".repeat(60)}`;

/** What a program prints, as JSON, in a process with a heap of 256 MB. */
function inSmallHeap(program) {
  const input = `import { createHost } from "${LIBRARY}"; ${program}`;
  const args = ["--max-old-space-size=256", "--input-type=module"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8" });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test.each([
  ["a macro", "a.vbs", LONG_MACRO],
  ["Execute", "a.vbs", 'On Error Resume Next\nExecute Replace(Space(300000), " ", "x = x + 1:")'],
  ["Eval", "a.vbs", 'On Error Resume Next\nx = Eval("1" & Replace(Space(400000), " ", "+1"))'],
  [
    "ExecuteScript",
    "a.js",
    'try { CATIA.SystemService.ExecuteScript("/work", 1, "long.CATScript", "F", []) } catch {}',
  ],
  ["TypeScript", "a.ts", "x++;".repeat(2_000_000)],
  ["an import", "a.js", 'import "./long.js"'],
])("%s that is too large for the memory limit is refused", async (_, filename, source) => {
  const files = { "long.CATScript": LONG_MACRO, "long.js": "x++;".repeat(2_000_000) };
  const { host, run } = testHost({ files, memoryMb: 16 });
  expect((await host.run({ source, filename })).error).toMatchObject(TOO_LARGE);
  expect(await run(() => 1)).toBe(1);
});

test.each([
  ["VBScript", "a.vbs", LONG_MACRO],
  ["TypeScript", "a.ts", SLOW_TYPESCRIPT],
])("compiling %s stops at the time limit", async (_, filename, source) => {
  const { error } = await testHost({ timeoutMs: 10 }).host.run({ source, filename });
  expect(error).toEqual({
    kind: "timeout",
    message: "compiling the script took longer than its limit of 0.01 s",
  });
});

test("the engine's own parser keeps to both limits", async () => {
  const { failure } = testHost();
  const script = `let x; if (x) { ${"x = [x, 1];".repeat(1_000_000)} }`;
  expect((await failure(script, { timeoutMs: 10 })).kind).toBe("timeout");
  expect((await failure(script, { memoryMb: 16 })).kind).toBe("memory");
});

test("cancelling one host's compiling disturbs neither another host nor the embedder's esbuild", async () => {
  const controller = new AbortController();
  const cancelled = testHost().host.run({
    source: SLOW_TYPESCRIPT,
    filename: "a.ts",
    signal: controller.signal,
  });
  const long = `let x: number = 0; ${"x++;".repeat(50_000)} console.log(x)`;
  const other = testHost().host.run({ source: long, filename: "b.ts" });
  const own = transform(long, { loader: "ts" });
  setTimeout(() => controller.abort());
  expect((await cancelled).error.kind).toBe("aborted");
  expect((await other).output).toEqual(["50000"]);
  expect((await own).code).toContain("let x = 0");
});

test("in a small heap, the host survives scripts and data that do not fit, and sets no V8 flag", () => {
  const outcome = inSmallHeap(`
    import { cachedDataVersionTag } from "node:v8";
    const flagsBefore = cachedDataVersionTag();
    const host = await createHost({ timeoutMs: 100_000 });
    const kinds = [];
    for (const [filename, source] of [
      ["a.vbs", "x = x + 1\\n".repeat(300_000)],
      ["a.ts", "x++;".repeat(5_000_000)],
      ["a.js", 'for (let n = 0; ; n++) CATIA.Documents.Add("Product").Product.Definition = "x".repeat(5e5) + n'],
      ["a.js", "1"],
    ]) kinds.push((await host.run({ filename, source })).error?.kind ?? "ok");
    console.log(JSON.stringify({ kinds, sameFlags: cachedDataVersionTag() === flagsBefore }));`);
  expect(outcome).toEqual({ kinds: ["memory", "memory", "memory", "ok"], sameFlags: true });
}, 60_000);
