// What a script meets when it names something of CATIA's: every constant, and what macrohost lacks.
import { describe, expect, test } from "vitest";
import { CONSTANTS_BY_ENUMERATION } from "#catia/constants/model/table.ts";
import { failure, run, testHost } from "../support/scripts.ts";

async function macro(source, options = {}) {
  const { host } = testHost({ files: { "m.CATScript": source }, ...options });
  return host.run({ file: "m.CATScript" });
}

const printed = ({ output, error }) => error?.message ?? output.join("|");

describe("constants", () => {
  const names = [...new Set(Object.values(CONSTANTS_BY_ENUMERATION).flatMap((list) => list.split(" ")))];

  test("all exist in JavaScript and in VBScript, with the same values", async () => {
    const values = await run(`return [${names}]`);
    expect(values.filter(Number.isInteger)).toHaveLength(names.length);
    const result = await macro(`Option Explicit\nDebug.Print Join(Array(${names.join().toUpperCase()}))`);
    expect(printed(result)).toBe(values.join(" "));
  });

  test("count from 0, and a name in two enumerations has the value that macros mean", async () => {
    expect(await run("return [catWindowStateMinimized, DESIGN_MODE, catNone, catRightSide]")).toEqual([
      1, 2, 0, 0,
    ]);
  });

  test("are reached by a computed name", async () => {
    expect(await run('return globalThis["DESIGN" + "_MODE"]')).toBe(2);
    expect(await run('return (0, eval)("DESIGN" + "_MODE")')).toBe(2);
  });

  test("are absent without CATIA", async () => {
    expect((await failure("return DESIGN_MODE", { catia: false })).message).toMatch(/not defined/);
  });

  test("give way to a script's own variables, declared or not", async () => {
    expect(await run("const Failed = 7; return Failed")).toBe(7);
    const result = await macro(`
      Sub Count: failed = failed + 10: Debug.Print failed: End Sub
      Sub Measure(result): result = 42: End Sub
      Sub Show: Measure area: Debug.Print area: Dim panel: Debug.Print TypeName(panel): End Sub
      Count
      failed = 0
      Show`);
    expect(printed(result)).toBe("10|42|Empty");
  });

  test("give way to an embedder's globals", async () => {
    expect(await run("return Core", { globals: { Core: "mine" } })).toBe("mine");
  });
});
