// Bytes, maps and sets between a program and its scripts, and the modules that it supplies.
import { expect, test } from "vitest";
import { comInterface, implement, method, t } from "../../src/index.ts";
import { testHost } from "../support/scripts.ts";

class Box {
  content: unknown;
}

class Holder extends comInterface({ name: "Holder", backedBy: Box, doc: "" }) {
  Reverse = method("", { data: t.bytes }, t.bytes);
  Invert = method("", { sizes: t.map(t.string, t.long) }, t.map(t.long, t.string));
  Get = method("", {}, t.variant);
  Put = method("", { value: t.variant });
}

const holder = implement(Holder, Box, {
  Reverse: (_, { data }) => data.toReversed(),
  Invert: (_, { sizes }) => new Map([...sizes].map(([name, size]) => [size, name])),
  Get: (box) => box.content,
  Put(box, { value }) {
    box.content = value;
  },
});

function setUp(content?: unknown) {
  const box = Object.assign(new Box(), { content });
  return { box, ...testHost({ catia: false, extensions: [holder], globals: { box } }) };
}

test("bytes and maps cross both ways", async () => {
  const value = await setUp().run(`
    const bytes = box.Reverse(new Uint8Array([9, 0, 1, 255]).subarray(1));
    const large = box.Reverse(new Uint8Array(30e6).fill(7, 0, 1));
    const map = box.Invert(new Map([["M6", 6]]));
    return [bytes instanceof Uint8Array, bytes, large.at(-1), box.Reverse([1, 2]), map.get(6), box.Invert({ a: 1 }).size];`);
  expect(value).toEqual([true, [255, 1, 0], 7, [2, 1], "M6", 1]);
});

test("wrong bytes and maps name the part that is wrong", async () => {
  const { failure } = setUp();
  expect((await failure("box.Reverse([1, 256])")).message).toContain(
    "(data[1]) must be an integer from 0 to 255",
  );
  expect((await failure('box.Invert(new Map([["M6", "six"]]))')).message).toContain("(sizes.M6) must be");
});

test("the host's typed arrays, maps and sets arrive as themselves, in results and arguments", async () => {
  const content = [Buffer.from("hi"), new Float64Array([0, 1.5]).subarray(1), new Map([[1, new Set(["a"])]])];
  const script = (fromArguments) =>
    [box.Get(), fromArguments].map(([bytes, numbers, map]) => [
      [bytes.constructor.name, ...bytes],
      [numbers.constructor.name, ...numbers],
      map.get(1).has("a"),
    ]);
  const expected = [["Uint8Array", 104, 105], ["Float64Array", 1.5], true];
  expect(await setUp(content).run(script, { args: [content] })).toEqual([expected, expected]);
});

test("a script's typed arrays and sets reach t.variant as lists, as they always have", async () => {
  const { box, run } = setUp();
  await run('box.Put([new Uint8Array([1]), new Int16Array([2]), new Set([3]), new Map([["a", 4]])])');
  expect(box.content).toEqual([[1], [2], [3], new Map([["a", 4]])]);
});

test("VBScript sees arrays and Dictionaries", async () => {
  const source = `
    Set sizes = CreateObject("Scripting.Dictionary") : sizes("M6") = 6
    bytes = box.Reverse(Array(1, 2))
    MsgBox TypeName(bytes(0)) & bytes(0) & box.Invert(sizes)(6) & Join(box.Get())`;
  const { output, error } = await setUp(new Set(["a", "b"])).host.run({ source, filename: "a.vbs" });
  expect({ output, error }).toEqual({ output: ["Byte2M6a b"] });
});

test.each([
  ["WeakMap", new WeakMap()],
  ["RegExp", /a/],
  ["Error", new TypeError("a")],
  ["URL", new URL("file:///a")],
  ["function", () => 1],
])("a host %s is an error that says so", async (kind, value) => {
  const { failure } = setUp(value);
  expect((await failure("box.Get()")).message).toContain(`a host ${kind} cannot`);
  expect((await failure("", { args: [value] })).message).toContain(`a host ${kind} cannot`);
});

test("scripts import the modules that the program supplies", async () => {
  const { host } = testHost({
    modules: { "app:units": 'import sizes from "sizes.json"; export const inch: number = sizes.inch' },
  });
  const modules = { "sizes.json": '{ "inch": 25.4 }', broken: '\nthrow new Error("no")' };
  const source = 'import { inch } from "app:units"; export const CATMain = () => inch';
  expect((await host.run({ source, modules })).value).toBe(25.4);
  expect((await host.run({ source: 'import "broken"', modules })).error).toMatchObject({
    file: "broken",
    line: 2,
  });
});

test("packages are found on a disk in memory", async () => {
  const json = JSON.stringify;
  const { host } = testHost({
    files: {
      "node_modules/@a/new/package.json": json({
        name: "@a/new",
        exports: { ".": { node: "./node.js", import: "./lib/main.js" } },
        imports: { "#two": "./two.js" },
      }),
      "node_modules/@a/new/lib/main.js":
        'import old from "old"; import two from "#two"; export default old + two',
      "node_modules/@a/new/two.js": "export default 2",
      "node_modules/old/package.json": json({ main: "src/start" }),
      "node_modules/old/src/start.js": 'module.exports = require("./forty")',
      "node_modules/old/src/forty.js": "module.exports = 40",
    },
  });
  const importing = (name) =>
    host.run({
      source: `import value from "${name}"; export const CATMain = () => value`,
      filename: "macros/a.js",
    });
  expect(await importing("@a/new")).toMatchObject({ value: 42 });
  expect(await importing("old/src/forty")).toMatchObject({ value: 40 });
  expect((await importing("@a/new/two.js")).error.message).toContain("its package does not offer it");
  expect((await importing("vitest")).error.message).toContain("no such package");
});
