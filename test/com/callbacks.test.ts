import { expect, test } from "vitest";
import { HRESULT } from "#com/errors.ts";
import { workshopHost } from "../support/workshop.ts";

const run = (script) => workshopHost().run(script);
const failure = (script) => workshopHost().failure(script);

test("calls nest both ways", async () => {
  const factorial = await run(() => {
    const of = (n) => (n <= 1 ? 1 : n * shop.Apply(of, n - 1));
    return of(10);
  });
  expect(factorial).toBe(3_628_800);
});

test("nesting without end is a stack overflow", async () => {
  expect((await failure("const again = (n) => shop.Apply(again, n); again(0)")).kind).toBe("stack");
});

test("what a callback throws comes back as the same value, and undoes the call round it", async () => {
  const { shop, run } = workshopHost();
  const isSame = await run(() => {
    const thrown = { mine: true };
    const work = () => {
      shop.Note("inside");
      throw thrown;
    };
    return assert.throws(() => shop.Apply(work, 0)) === thrown;
  });
  expect([isSame, shop.log]).toEqual([true, []]);
});

test("a callback's result is checked", async () => {
  expect((await failure(() => shop.Apply(() => "x", 0))).message).toBe(
    'Workshop.Apply: the result of the script\'s callback must be a finite number, but got the string "x"',
  );
});

test("an object, an instance of a class or a lone function implements an interface", async () => {
  const verdicts = await run(`
    const tool = shop.MakeTool("plain");
    class Strict { inspect() { return false; } }
    const inspectors = [{ Inspect: (given) => given === tool }, new Strict(), () => true];
    return inspectors.map((inspector) => shop.Passes(inspector, tool));`);
  expect(verdicts).toEqual([true, false, true]);
});

test("CATImplementClass adds an interface to a late type, for that run only", async () => {
  const { run } = workshopHost();
  const results = await run(() => {
    CATImplementClass("DrillObject", "Sharpenable", {
      Sharpen: (drill, angle) => [true, `${drill.Name} ${angle}`],
    });
    const other = shop.MakeTool("plain").TryQueryInterface("Sharpenable");
    return [shop.MakeTool("drill").QueryInterface("Sharpenable").Sharpen(30), other];
  });
  expect(results).toEqual([[true, "Tool 30"], null]);
  expect(await run(() => shop.MakeTool("drill").TryQueryInterface("Sharpenable"))).toBeNull();
});

test("a callback that outlives its script is disconnected", async () => {
  const { shop, run } = workshopHost();
  await run(() => shop.Listen((text) => text));
  expect(() => shop.listener({ text: "late" })).toThrow(
    expect.objectContaining({ hresult: HRESULT.RPC_E_DISCONNECTED }),
  );
});
