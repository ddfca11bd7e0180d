import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { encodeText } from "#files/text.ts";
import { createHost } from "../../src/index.ts";
import { scratchFolder } from "../support/command.ts";
import { testHost } from "../support/scripts.ts";

const runFile = (file, files) => testHost({ files }).host.run({ file });
const runSource = (source, filename = "a.js") => testHost().host.run({ source, filename });

describe("modules", () => {
  test("the top level runs, then CATMain is called with the arguments and awaited", async () => {
    const source = 'console.log(await "top"); export const CATMain = async (n: number) => (await n) * 2';
    const result = await testHost().host.run({ source, filename: "a.ts", args: [21] });
    expect(result).toEqual({ ok: true, value: 42, output: ["top"], files: [] });
  });

  test("a script needs no CATMain", async () => {
    expect(await runSource("#!/usr/bin/env macrohost\nconsole.log(await 1)")).toEqual({
      ok: true,
      output: ["1"],
      files: [],
    });
  });

  test("files, folders and JSON are imported, in any letter case and with either slash", async () => {
    const result = await runFile("macros/main.ts", {
      "macros/main.ts": `
        import { a } from "./A.js";
        import b from "..\\\\lib";
        import data from "../data.json" with { type: "json" };
        export const CATMain = async () => [a, b, data.c, (await import("./late.mjs")).d];`,
      "macros/a.ts": "export const a: number = 1",
      "lib/index.js": "module.exports = 2",
      "data.json": '\ufeff{ "c": 3 }',
      "macros/late.mjs": "export const d = await 4",
    });
    expect(result.value).toEqual([1, 2, 3, 4]);
  });

  test("syntax that the engine lacks is rewritten", async () => {
    expect((await runSource("class A { accessor x = 1 }; console.log(new A().x)")).output).toEqual(["1"]);
  });

  test.each(["utf-8", "utf-16le", "utf-16be"])(
    "a script in %s with a BOM and CRLF reads like a clean one",
    async (name) => {
      const bytes = encodeText('\ufeff// Größe\r\nexport const CATMain = () => "Größe"\r\n', name);
      expect((await runFile("A.JS", { "a.js": bytes })).value).toBe("Größe");
    },
  );

  test("a script in a legacy code page is detected, or can be named", async () => {
    const files = { "a.js": encodeText('export const CATMain = () => "Größe"', "windows-1252") };
    expect((await runFile("a.js", files)).value).toBe("Größe");
    expect((await testHost({ files }).host.run({ file: "a.js", encoding: "windows-1251" })).value).toBe(
      "GrцЯe",
    );
  });

  test.each([
    ["missing.js", 'cannot read "missing.js": it does not exist'],
    ["notes.txt", '"notes.txt" is not a script'],
  ])("%s is an unreadable input", async (file, message) => {
    const { error } = await runFile(file, { "notes.txt": "" });
    expect(error).toMatchObject({ kind: "io", stage: "read", message: expect.stringContaining(message) });
  });
});

describe("promises", () => {
  test.each([
    'Promise.reject(new Error("lost"))',
    '(async () => { await 1; throw new Error("lost") })()',
    'Promise.resolve().then(() => { throw new Error("lost") })',
    'export function CATMain() { [1].forEach(async () => { throw new Error("lost") }) }',
    'async function* steps() { throw new Error("lost") } steps().next()',
    'async function* steps() { yield Promise.reject(new Error("lost")) } steps().next()',
    'async function* steps() {} steps().throw(new Error("lost"))',
    '(async () => { for await (const _ of [Promise.reject(new Error("lost"))]); })()',
    `new Function("fail", "return (as" + "ync () => fail())()")(() => { throw new Error("lost") })`,
    `const lost = new Error("lost"); eval("(as" + "ync () => { throw lost })()")`,
    'Promise.all([1, Promise.reject(new Error("lost"))])',
    'Promise.race([Promise.reject(new Error("lost"))])',
    'Promise.reject(new Error("lost")).finally(() => {})',
    'Promise.resolve({ then: (_, reject) => reject(new Error("lost")) })',
    'Promise.resolve({ get then() { throw new Error("lost") } })',
    '(class extends Promise {}).reject(new Error("lost"))',
    'queueMicrotask(() => { throw new Error("lost") })',
    'Promise.reject(new Error("lost")); for (let i = 0; i < 1000; i++) Promise.reject(i).catch(() => {})',
  ])("the unhandled rejection of %s fails the run", async (source) => {
    expect((await runSource(source)).error).toMatchObject({
      kind: "script",
      message: "unhandled rejection: lost",
      line: 1,
    });
  });

  test.each([
    "const late = Promise.reject(1); await null; late.catch(() => {})",
    "try { await (async () => { throw 1 })() } catch {}",
    "await Promise.allSettled([Promise.reject(1)])",
    "await Promise.any([Promise.reject(1), 2])",
    "await Promise.all([Promise.reject(1), Promise.reject(2)]).catch(() => {})",
    "await Promise.race([1, Promise.reject(2)])",
    "async function* steps() { throw 1 } try { for await (const _ of steps()); } catch {}",
    "async function* steps() { try { yield Promise.reject(1) } catch {} } await steps().next()",
    "try { for await (const _ of [Promise.reject(1)]); } catch {}",
    "async function pass() { return Promise.reject(1) } pass().catch(() => {})",
    "new Promise((resolve) => resolve(Promise.reject(1))).then(null, () => {})",
    `eval("(async () => { throw 1 })()").catch(() => {})`,
    "await import(String(1)).catch(() => {})",
    `await eval("import('./none.js')").catch(() => {})`,
  ])("%s is handled", async (source) => {
    expect((await runSource(source)).error).toBeUndefined();
  });

  test.each([
    ["Promise.reject(1.5)", "the script threw 1.5"],
    ["Promise.reject(-7)", "the script threw -7"],
    ["Promise.reject()", "the script threw undefined"],
    ['const name = "./x"; import(name)', 'cannot import "./x": its name is computed'],
    [`eval("import('./x')")`, "could not load module"],
  ])("%s says what was lost", async (source, cause) => {
    const { error } = await runSource(source);
    expect(error.message).toMatch(/^unhandled rejection: /);
    expect(error.message).toContain(cause);
  });

  test("the rejections of a failed call are not held against the next", async () => {
    const source = "export function bad() { Promise.reject(1); throw 2 } export const good = () => 3";
    const macro = await testHost().host.load({ source });
    expect((await macro.call("bad")).ok).toBe(false);
    expect(await macro.call("good")).toMatchObject({ ok: true, value: 3 });
  });

  test("awaiting what never comes is an error, not a hang", async () => {
    expect((await runSource("await new Promise(() => {})")).error.message).toContain(
      "nothing will ever settle",
    );
  });
});

describe("imports on a real disk", () => {
  async function runIn(root, file) {
    const host = await createHost({ cwd: join(root, "granted"), allowRead: ["."] });
    onTestFinished(() => host.dispose());
    return host.run({ file });
  }

  test("a pure-JavaScript package is imported", async () => {
    const { root } = scratchFolder({
      "granted/a.js": 'import { twice } from "maths"; export const CATMain = () => twice(4)',
      "granted/node_modules/maths/package.json": '{ "main": "lib/main", "browser": { "fs": false } }',
      "granted/node_modules/maths/lib/main.js": `
        require("fs");
        try { require("os") } catch {}
        exports.twice = require("./twice")`,
      "granted/node_modules/maths/lib/twice.js": "module.exports = (n) => n * 2",
    });
    expect(await runIn(root, "a.js")).toMatchObject({ ok: true, value: 8 });
  });

  test.each(["../secret.json", "./link.json", "./door/secret.json", "outside"])(
    "%s is outside the grants",
    async (specifier) => {
      const { root } = scratchFolder({
        "secret.json": '"hidden"',
        "node_modules/outside/index.js": 'export default "hidden"',
        "granted/a.js": `import secret from "${specifier}"; console.log(secret)`,
      });
      symlinkSync(join(root, "secret.json"), join(root, "granted/link.json"));
      symlinkSync(root, join(root, "granted/door"));
      const result = await runIn(root, "a.js");
      expect(result.error).toMatchObject({
        hresult: 0x80070005,
        line: 1,
        message: expect.stringContaining("--allow-read"),
      });
      expect(JSON.stringify(result)).not.toContain("hidden");
    },
  );

  test.each([
    `import(\`FOLDER/\${name}.json\`)`,
    'import("FOLDER/" + name + ".json")',
    `require(\`FOLDER/\${name}.json\`)`,
    `(requir\\u0065)(\`FOLDER/\${name}.json\`)`,
  ])("%s is refused in the same words, whatever exists", async (call) => {
    const attempts = ["../other", "../absent", "./own"].map(
      (folder) =>
        `"é→"; try { await ${call.replace("FOLDER", folder)} } catch (e) { console.log(e.message) }`,
    );
    const { root } = scratchFolder({
      "other/there.json": "1",
      "granted/own/there.json": "1",
      "granted/a.js": `export {}; // import\r\nconst name = String("there");\r\n${attempts.join("\r\n")}`,
    });
    const cause =
      "its name is computed, but imports are read before the script starts; write it as a plain string";
    expect((await runIn(root, "a.js")).output).toEqual(
      ["../other", "../absent", "./own"].map((folder) => `cannot import "${folder}/there.json": ${cause}`),
    );
  });

  test.each(['import "a/../../../NAME.json"', 'import "a"'])(
    "%s does not tell what exists outside",
    async (source) => {
      const messages = ["there", "absent"].map(async (name) => {
        const { root } = scratchFolder({
          "there.json": "1",
          "granted/a.js": source.replace("NAME", name),
          "granted/node_modules/a/index.js": `import "../../../${name}.json"`,
        });
        return (await runIn(root, "a.js")).error.message.replaceAll(root, "").replaceAll(name, "NAME");
      });
      expect(await messages[0]).toBe(await messages[1]);
    },
  );

  test.each(["fs", "node:fs", "https://example.invalid/a.js"])("%s cannot be imported", async (specifier) => {
    const { root } = scratchFolder({ "granted/a.js": `import "${specifier}"` });
    expect((await runIn(root, "a.js")).error.message).toContain("no Node modules");
  });
});

describe("a dictionary file", () => {
  const extension = "export default { Inspect: () => true }";
  const attempt = (dictionary) =>
    testHost({ files: { "ext/my.dico": dictionary, "ext/Probe.ts": extension } }).attempt(
      'return CATIA.Documents.Add("Product").Product.TryQueryInterface("Enumerator") !== null',
      { dico: "ext/my.dico" },
    );

  test.each(["Product Enumerator Probe", "\ufeff# mine\r\n\r\n  Product\tEnumerator   libProbe # why\r\n"])(
    "%j gives a late type its interface",
    async (dictionary) => {
      expect(await attempt(dictionary)).toMatchObject({ ok: true, value: true });
    },
  );

  test.each([
    ["Product Enumerator", "expected a late type, an interface and a module"],
    ["Product Enumerator libNone", 'there is no module "libNone"'],
    ["Product Enumerater Probe", 'did you mean "Enumerator"?'],
  ])("the fault in %j is placed", async (line, message) => {
    const { error } = await attempt(`# mine\n${line}`);
    expect(error).toMatchObject({
      file: "ext/my.dico",
      line: 2,
      sourceLine: line,
      message: expect.stringContaining(message),
    });
  });
});
