import { expect, test } from "vitest";
import { rounds } from "../support/rounds.ts";
import { testHost } from "../support/scripts.ts";
import { workshopHost } from "../support/workshop.ts";

const SHORT = { timeoutMs: 150 };
const SMALL = { memoryMb: 32 };

test.each([
  ["an endless loop", "for (;;);", SHORT, "timeout"],
  ["a loop that catches everything", "for (;;) try { for (;;); } catch {}", SHORT, "timeout"],
  ["a loop in a promise's executor", "new Promise(() => { for (;;); })", SHORT, "timeout"],
  [
    "endless promise jobs",
    "const again = () => Promise.resolve().then(() => void again()); again()",
    SHORT,
    "timeout",
  ],
  ["a loop over a slow built-in", 'const s = "a".repeat(1e7); for (;;) s.indexOf("b")', SHORT, "timeout"],
  ["a pattern that backtracks", '/(a+)+b/.test("a".repeat(60))', SHORT, "timeout"],
  ["a host member that never returns", "shop.Spin()", SHORT, "timeout"],
  ["growing strings", 'const all = []; for (;;) all.push("x".repeat(1e6) + all.length)', SMALL, "memory"],
  ["a string that doubles", 'let s = "x"; for (;;) s += s', SMALL, "memory"],
  ["typed arrays", "const all = []; for (;;) all.push(new Uint8Array(1e6))", SMALL, "memory"],
  ["memory used up under a catch", "const all = []; for (;;) try { all.push({}) } catch {}", SMALL, "memory"],
  [
    "memory used up in a job",
    "return Promise.resolve().then(() => new Array(1e8).fill(0.5))",
    SMALL,
    "memory",
  ],
  ["plain recursion", "(function again() { again(); })()", {}, "stack"],
  ["deeply nested JSON", 'JSON.parse("[".repeat(100000))', {}, "stack"],
  ["deeply nested data", "let a = []; for (let i = 0; i < 1e5; i++) a = [a]; JSON.stringify(a)", {}, "stack"],
  ["deeply nested code", 'eval("(".repeat(1e5))', {}, "stack"],
  ["endless output", 'for (;;) try { console.log("x".repeat(1000)) } catch {}', { maxOutputMb: 1 }, "limit"],
  ["endless empty output", "for (;;) console.log()", { maxOutputMb: 0.1 }, "limit"],
  [
    "hoarding host objects",
    "const all = []; for (;;) all.push(shop.MakeNumbers([]))",
    { maxObjects: 1000 },
    "limit",
  ],
])("%s is stopped, and the host runs the next script", async (_, script, limits, kind) => {
  const { failure, run } = workshopHost();
  expect((await failure(script, limits)).kind).toBe(kind);
  expect(await run(() => shop.EchoText("next"))).toBe("next");
});

test("making features and writing files have limits too", async () => {
  const { failure, disk } = testHost();
  expect(await failure('for (;;) CATIA.Documents.Add("Product")', { maxObjects: 200 })).toMatchObject({
    kind: "limit",
    message: expect.stringContaining("200 host objects"),
  });
  const saving =
    'const doc = CATIA.Documents.Add("Product"); for (let n = 0; ; n++) doc.SaveAs(n + ".CATProduct")';
  expect((await failure(saving, { maxWrittenMb: 0.01 })).kind).toBe("limit");
  expect(disk.paths()).toEqual([]);
});

test.each([20, 50, 100])("a script gets nearly all of %i MB, and no more", async (memoryMb) => {
  const { output } = await workshopHost({ memoryMb }).attempt(
    "const all = []; for (;;) console.log(all.push(new Uint8Array(2 ** 20)))",
  );
  expect(output.length).toBeLessThan(memoryMb);
  expect(output.length).toBeGreaterThanOrEqual(memoryMb - 2);
});

test("a script can catch the overflow of its own calls, after about 1,300 of them", async () => {
  const depth = await workshopHost().run(
    "let n = 0; try { (function f() { n++; f(); })() } catch { return n }",
  );
  expect(depth).toBeGreaterThan(1200);
  expect(depth).toBeLessThan(1400);
});

test.each([
  ["new ArrayBuffer(2 ** 31 - 1)", {}, "memory"],
  ['JSON.parse("[".repeat(100000))', {}, "stack"],
  ['for (;;) CATIA.Documents.Add("Product")', { maxObjects: 50 }, "limit"],
  ['CATIA.Documents.Add("Product").SaveAs("a.CATProduct")', { maxWrittenMb: 0.0001 }, "limit"],
])("a script cannot catch the breach in %s", async (script, limits, kind) => {
  expect((await testHost(limits).failure(`try { ${script} } catch {}`)).kind).toBe(kind);
});

test("a script has 11 MB however low its limit is", async () => {
  expect(await workshopHost({ memoryMb: 1 }).run(() => new Uint8Array(9 * 2 ** 20).length)).toBe(9 * 2 ** 20);
});

test("a timeout names the line where the script was", async () => {
  const error = await workshopHost(SHORT).failure('\n\nfor (;;) shop.EchoText("x")');
  expect(error).toMatchObject({ kind: "timeout", line: 3 });
});

test("any number of temporary lists fit in the room for a hundred", async () => {
  const lists = rounds({ quick: 300_000, soak: 1_000_000 });
  const countAll = (lists) => {
    let count = 0;
    for (let round = 0; round < lists; round++) count += shop.MakeNumbers([round]).Count;
    return count;
  };
  const { run } = workshopHost({ maxObjects: 100, memoryMb: 11, timeoutMs: 100_000 });
  expect(await run(countAll, { args: [lists] })).toBe(lists);
});

test("lists dropped in cycles are collected too", async () => {
  const script =
    "for (let n = 0; n < 200000; n++) { const ring = { list: shop.MakeNumbers([n]) }; ring.self = ring; }";
  expect((await workshopHost({ maxObjects: 50_000, memoryMb: 16 }).attempt(script)).error).toBeUndefined();
});

test("a small value that stands for a huge one is refused", async () => {
  const script = "let a = [0]; for (let n = 0; n < 60; n++) a = [a, a]; shop.Echo(a)";
  expect((await workshopHost({ memoryMb: 16 }).failure(script)).message).toContain("too large to pass");
});

test.each([0, -1, Number.NaN, "5"])("a limit of %s is refused", (timeoutMs) => {
  expect(() => testHost({ timeoutMs })).toThrow("the option timeoutMs must be a number above 0");
});
