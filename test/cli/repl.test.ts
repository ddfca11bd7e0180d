import { describe, expect, test, vi } from "vitest";
import { Repl } from "#host/repl/repl.ts";
import { scratchFolder } from "../support/command.ts";
import { testHost } from "../support/scripts.ts";

async function session(options = {}) {
  const { host, read } = testHost(options);
  const repl = await Repl.open(host);
  const enter = (text) => repl.enter(text.split("\n"));
  return {
    read,
    enter,
    complete: async (line) => (await repl.complete(line))[0],
    async show(text) {
      const { value, error } = await enter(text);
      return error ? `failed: ${error.message}` : value?.text;
    },
  };
}

describe("a REPL", () => {
  test("keeps declarations of every kind, and lets them be made again", async () => {
    const { show } = await session();
    await show(
      "const [a, { b }] = [1, { b: 2 }]; let c: number = 3; class D { n = 4 }; export function e() { return 5 }",
    );
    expect(await show("a + b + c + new D().n + e()")).toBe("15");
    expect(await show("const a = null.x")).toMatch(/^failed/);
    await show("const a = await Promise.resolve(10); class D { n = 0 }");
    expect(await show("a + new D().n")).toBe("10");
    expect(await show("_ * 2")).toBe("20");
  });

  test.each([
    ['"text"', '"text"'],
    ["{ a: 1, b: [2] }", "{ a: 1, b: [2] }"],
    ["{ const x = 2; x * 3 }", "6"],
    ["Promise.resolve(1)", "1"],
    ["String.raw`a\\b\nconst c`", '"a\\\\b\\nconst c"'],
    ["// nothing", undefined],
    ["", undefined],
  ])("shows %j as %s", async (entry, text) => {
    expect(await (await session()).show(entry)).toBe(text);
  });

  test("waits for the rest of an entry, but not after a mistake", async () => {
    const { enter } = await session();
    for (const start of ["function f() {", "[1,\n2,", "`a", "/* a", "1 +", "{ a: 1,"]) {
      expect(await enter(start), start).toBeUndefined();
    }
    for (const mistake of ['"a', "1 + )", "f(\n}"]) expect((await enter(mistake)).error.kind).toBe("syntax");
  });

  test("points at a misspelt member", async () => {
    const { enter } = await session();
    expect((await enter("CATIA.Documents.Cuont")).error).toMatchObject({ line: 1, column: 17 });
  });

  test("imports modules", async () => {
    const { show } = await session({ files: { "m.ts": "export const a = 1, b = 2; export default 4" } });
    await show('import four, { a, b as two } from "./m.ts"');
    await show('import * as m from "./m.ts"');
    expect(await show("[a, two, four, m.b]")).toBe("[1, 2, 4, 2]");
  });

  test("makes each entry a transaction, and places an error in the entry that has it", async () => {
    const { enter, show, read } = await session();
    await enter(
      'function save(name) {\n  CATIA.Documents.Add("Product").SaveAs(name);\n  name.length.x.y;\n}',
    );
    expect((await enter('save("a.CATProduct")')).error).toMatchObject({ file: "entry-1", line: 3 });
    expect([await show("CATIA.Documents.Count"), read("a.CATProduct")]).toEqual(["0", undefined]);
    await enter('CATIA.Documents.Add("Product").SaveAs("b.CATProduct")');
    expect(read("b.CATProduct")).toContain("macrohost");
  });

  test("outlives a limit, with its documents and what variables it can keep", async () => {
    const { enter, show } = await session({ timeoutMs: 500 });
    await enter(`const doc = CATIA.Documents.Add("Product"), data = { docs: [doc], n: 2 }, map = new Map();
      function twice(n) { return n * 2 }
      const half = (n) => n / 2, closure = ((n) => () => n)(1)`);
    const stopped = await enter('CATIA.Documents.Add("Product"); for (;;);');
    expect([stopped.error.kind, stopped.lostVariables.sort()]).toEqual(["timeout", ["closure", "map"]]);
    expect(await show("[CATIA.Documents.Count, data.docs[0] === doc, twice(data.n), half(8)]")).toBe(
      "[1, true, 4, 4]",
    );
    expect((await enter("(function f() { f() })()")).error.kind).toBe("stack");
    expect(await show("twice(4)")).toBe("8");
  });

  test("completes globals, members and interfaces, and changes nothing by it", async () => {
    const { enter, show, complete } = await session();
    await enter("let calls = 0; const box = { width: 1, next() { calls++; return box } }, list = [CATIA]");
    expect(await complete("const a = f(CATI")).toContain("CATIA");
    expect(await complete("box.w")).toEqual(["width"]);
    expect(await complete("list[0].Docum")).toEqual(["Documents"]);
    expect(await complete("CATIA.active_d")).toEqual(["active_document"]);
    expect(await complete('CATIA.Documents.Add("Product").Sav')).toEqual(["Save", "SaveAs", "Saved"]);
    expect(await complete('CATIA.Documents.Add("Product").CreateFilt')).toEqual([]);
    expect(await complete('CATIA.QueryInterface("Any')).toEqual(["AnyObject"]);
    expect(await complete("box.next().w")).toEqual([]);
    expect(await complete("nothing.here.")).toEqual([]);
    expect(await show("[calls, CATIA.Documents.Count]")).toBe("[0, 0]");
  });
});

describe("macrohost repl", () => {
  test("reads entries from a pipe, and prints an object with its values and interfaces", async () => {
    const input = 'const doc = CATIA.Documents.Add(\r\n"Product")\r\nnope\ndoc\nInputBox("?")\n.exit\n1\n';
    const { status, stdout, stderr } = await scratchFolder().macrohost(["repl", "--answer", "yes"], {
      input,
    });
    expect(stdout).toMatch(
      /^\[ProductDocument "Product1.CATProduct"\] \{\n(.*\n)* {2}Saved: false,\n(.*\n)*\}\n {2}interfaces: AnyObject, .*Document.*\n"yes"\n$/,
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining("'nope' is not defined")]);
  });

  test("Ctrl-C stops the entry, not the session", async () => {
    const { child, printed, ended } = scratchFolder().start(["repl"], { detached: true });
    child.stdin.end('const n = 7\nconsole.log("busy"); for (;;);\nn\n');
    await vi.waitFor(() => expect(printed.stdout).toBe("busy\n"), 30_000);
    // A terminal signals the whole group, which includes the compiler.
    process.kill(-child.pid, "SIGINT");
    expect(await ended).toMatchObject({ status: 0, stdout: "busy\n7\n" });
  });

  test("refuses a document that it cannot open", async () => {
    expect((await scratchFolder().macrohost(["repl", "--open", "no.CATProduct"])).status).toBe(2);
  });
});
