import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HRESULT } from "#com/errors.ts";
import { workshopHost } from "../support/workshop.ts";

describe("QueryInterface", () => {
  test("an object arrives as its most derived interface", async () => {
    const names = await workshopHost().run(() => [`${shop.MakeTool("plain")}`, `${shop.MakeTool("drill")}`]);
    expect(names).toEqual(["[Tool]", '[Drill "Tool"]']);
  });

  test("a missing interface throws, or is null when tried", async () => {
    const { run, failure } = workshopHost();
    expect((await failure(() => shop.QueryInterface("Tool"))).hresult).toBe(HRESULT.E_NOINTERFACE);
    expect(await run(() => ["Tool", "Nonsense"].map((name) => shop.TryQueryInterface(name)))).toEqual([
      null,
      null,
    ]);
  });

  test("any walk of queries keeps identity, and its answers do not depend on the way taken", async () => {
    const has = {
      plain: ["IUnknown", "Tool", "Weighable"],
      drill: ["IUnknown", "Tool", "Weighable", "Drill"],
    };
    const name = fc.constantFrom(...has.drill, "Workshop", "Sharpenable");
    const { run } = workshopHost();
    const law = fc.asyncProperty(fc.constantFrom("plain", "drill"), fc.array(name), async (kind, walk) => {
      const script = (kind, walk) => {
        const start = shop.MakeTool(kind);
        const stranger = shop.MakeTool(kind).QueryInterface("IUnknown");
        let current = start;
        return walk.map((name) => {
          const next = current.TryQueryInterface(name);
          assert.equal(next, start.TryQueryInterface(name));
          if (!next) return false;
          assert.equal(next.QueryInterface(name), next);
          assert.equal(next.QueryInterface("IUnknown"), current.QueryInterface("IUnknown"));
          assert.notEqual(next.QueryInterface("IUnknown"), stranger);
          current = next;
          return true;
        });
      };
      expect(await run(script, { args: [kind, walk] })).toEqual(walk.map((step) => has[kind].includes(step)));
    });
    await fc.assert(law, { seed: 1, numRuns: 60 });
  });
});

describe("reference counts", () => {
  test("each time a script receives an object it holds one more reference", async () => {
    const counts = await workshopHost().run(() => {
      const tool = shop.MakeTool("plain");
      const seen = [tool.AddRef()];
      shop.Echo(tool);
      const weighable = tool.QueryInterface("Weighable");
      return [...seen, weighable.Release(), tool.Release(), tool.Release(), tool.Release()];
    });
    expect(counts).toEqual([2, 3, 2, 1, 0]);
  });

  test.each(["tool.Name", "tool.Release()", "tool.AddRef()", "shop.Weigh(tool)"])(
    "after the last Release, %s is disconnected",
    async (use) => {
      const { shop, failure } = workshopHost();
      const error = await failure(`const tool = shop.MakeTool("plain"); tool.Release(); ${use}`);
      expect(error.hresult).toBe(0x80010108);
      expect(shop.made[0].destructions).toBe(1);
    },
  );

  test("a script cannot release what the host holds", async () => {
    const { run, failure } = workshopHost();
    expect((await failure("shop.Release(); shop.Release()")).hresult).toBe(0x80010108);
    expect(await run(() => shop.EchoText("still here"))).toBe("still here");
  });

  test("a deleted object says why it is gone", async () => {
    const error = await workshopHost().failure(
      'const tool = shop.MakeTool("plain"); tool.Scrap(); tool.Name',
    );
    expect(error).toMatchObject({ hresult: 0x80010108, message: "Tool.Name: the object was scrapped" });
  });

  test("what a script drops is destroyed while it runs", async () => {
    const seen = [];
    const { shop, run } = workshopHost({
      onOutput: () => seen.push(shop.made.map((tool) => tool.destructions)),
    });
    await run(() => {
      shop.MakeTool("plain");
      const kept = shop.MakeTool("plain");
      console.log(kept.Name);
    });
    expect(seen).toEqual([[1, 0]]);
  });

  test.each([
    ["ends", "", undefined],
    ["throws", "throw new Error()", "script"],
    ["times out", "for (;;);", "timeout"],
    ["is cut short in host code", "shop.Spin()", "timeout"],
  ])("what a script holds when it %s is destroyed exactly once", async (_, ending, kind) => {
    const { shop, attempt } = workshopHost(kind === "timeout" ? { timeoutMs: 200 } : {});
    const { error } = await attempt(
      `globalThis.ring = { tool: shop.MakeTool("drill") }; ring.self = ring; ring.tool.AddRef(); ${ending}`,
    );
    expect(error?.kind).toBe(kind);
    expect(shop.made.map((tool) => tool.destructions)).toEqual([1]);
  });
});
