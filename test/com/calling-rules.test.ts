import { describe, expect, test } from "vitest";
import { HRESULT } from "#com/errors.ts";
import { workshopHost } from "../support/workshop.ts";

const run = (script) => workshopHost().run(script);
const failure = (script) => workshopHost().failure(script);

describe("names", () => {
  test("a member answers to its VB name and to pycatia's", async () => {
    const value = await run(() => {
      const drill = shop.make_tool("drill");
      drill.name = "Big";
      return [drill.Name, drill.get_rpm_range(), typeof drill.throw_away];
    });
    expect(value).toEqual(["Big", [100, 3000], "function"]);
  });

  test.each(["Tool", "CATIATool", "CATITool", "IID_CATITool", "{11111111-2222-3333-4444-555555555555}"])(
    "an interface answers to %s",
    async (name) => {
      const same = await run(
        `const tool = shop.MakeTool("plain"); return tool.QueryInterface("${name}") === tool`,
      );
      expect(same).toBe(true);
    },
  );

  test("enumeration values and status codes are global constants", async () => {
    expect(await run(() => [finishRough, finishFine, S_OK, S_FALSE, E_FAIL])).toEqual([
      0, 1, 0, 1, 0x80004005,
    ]);
  });

  test.each([
    ["shop.MakeToll", 'Workshop has no member "MakeToll"; did you mean "MakeTool"?'],
    ["shop.maketool", 'did you mean "MakeTool"?'],
    ['shop.MakeTool("plain").Nmae = "x"', 'did you mean "Name"?'],
    ['shop.MakeTool("plain").Weight', 'this object has it under QueryInterface("Weighable")'],
    ['shop.QueryInterface("Weighible")', 'there is no interface "Weighible"; did you mean "Weighable"?'],
  ])("%s gets advice", async (script, advice) => {
    expect((await failure(script)).message).toContain(advice);
  });
});

describe("results and placeholders", () => {
  test("the return value comes first, then the out and in-out parameters", async () => {
    expect(await run(() => shop.Measure("a", [1, 2], null))).toEqual([true, 3, "a"]);
    expect(await run(() => shop.Measure("a", [1, 2], "note "))).toEqual([true, 3, "note a"]);
  });

  test("no result is undefined", async () => {
    expect(await run(() => typeof shop.Note("x"))).toBe("undefined");
  });

  test("the full VB argument count takes the out positions as placeholders", async () => {
    expect(await run(() => shop.Measure("a", "anything", [1, 2], null))).toEqual([true, 3, "a"]);
    expect(await run(() => shop.MakeTool("drill").GetRPMRange(0, 0))).toEqual([100, 3000]);
  });
});

describe("arguments", () => {
  test("an object is queried for the interface that a parameter needs", async () => {
    expect(await run(() => shop.Weigh(shop.MakeTool("drill")))).toBe(250);
    expect(await failure(() => shop.Weigh(shop))).toMatchObject({
      hresult: HRESULT.E_NOINTERFACE,
      message: "Workshop.Weigh: argument 1 (thing) must be a Weighable, but got a Workshop",
    });
  });

  test("defaults hold, and overloads go by count and type", async () => {
    expect(await run(() => [shop.Polish(), shop.Polish(finishRough)])).toEqual([1, 0]);
    const kinds = await run(() => [shop.Describe(1), shop.Describe("1"), shop.Describe(1, 2)]);
    expect(kinds).toEqual(["number", "text", "pair"]);
  });

  test("typed arrays and sets serve as lists", async () => {
    const lists = await run(() =>
      [new Float64Array([1, 2]), new Set([3])].map((list) => shop.MakeNumbers(list)),
    );
    expect(lists).toEqual([[1, 2], [3]]);
  });

  test.each([
    ["shop.EchoText(5)", "Workshop.EchoText: argument 1 (text) must be a string, but got the number 5"],
    ["shop.EchoText()", "Workshop.EchoText: expected the arguments (text), but got 0"],
    ["shop.MakeNumbers([1, NaN])", "argument 1 (numbers[1]) must be a finite number, but got NaN"],
    ['shop.Measure("a", [1], null)', "must be an array of 2 numbers (x, y), but got an array of 1 item"],
    ["shop.Polish(7)", "must be a Finish constant, such as finishRough, but got the number 7"],
    ["const a = []; a.push(a); shop.Echo(a)", "a value contains itself"],
    ["shop.Echo(Symbol())", "a symbol cannot be passed to the host"],
    ["const { Echo } = shop; Echo(1)", "it must be called on its object"],
  ])("%s is refused in words", async (script, message) => {
    const error = await failure(script);
    expect(error.message).toContain(message);
    expect(error.hresult).toBe(HRESULT.E_INVALIDARG);
  });
});

describe("failure", () => {
  test("a script catches a ComError, and the failed call has changed nothing", async () => {
    const { shop, run } = workshopHost();
    const caught = await run(() => {
      shop.Note("kept");
      try {
        shop.Note("lost", true);
      } catch (error) {
        return [error instanceof ComError, error instanceof Error, error.name, error.hresult, error.message];
      }
    });
    expect(caught).toEqual([true, true, "ComError", 0x80004005, "Workshop.Note: the pen broke"]);
    expect(shop.log).toEqual(["kept"]);
  });

  test("a gap throws E_NOTIMPL with its reason", async () => {
    expect(await failure(() => shop.Weld())).toMatchObject({
      hresult: HRESULT.E_NOTIMPL,
      message: "Workshop.Weld: not implemented: it needs a torch",
    });
  });

  test("a read-only property refuses a value", async () => {
    expect((await failure("shop.MakeNumbers([]).Count = 3")).message).toContain("read-only");
  });
});
