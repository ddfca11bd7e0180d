import { describe, expect, test } from "vitest";
import { rounds } from "../support/rounds.ts";
import { modeler } from "./modeler.ts";

/** Runs a script in which a node's Result is its Value plus its inputs' results, and `builds()` tells what was built since last asked. */
function withBuild(script, host = modeler()) {
  return host.run(`() => {
    const log = [];
    const builds = () => log.splice(0).join(" ");
    const feed = (feature, ...inputs) => inputs.forEach((input) => access(feature).SetSpecObject("Inputs", input));
    CATImplementClass("Node", "CATIBuild", {
      Build(feature) {
        const node = access(feature);
        if (node.GetDouble("Value") < 0) throw new RangeError("negative");
        const inputs = node.ListSpecObjects("Inputs", "CATISpecAttrAccess").map((input) => input.GetDouble("Result"));
        node.SetDouble("Result", inputs.reduce((sum, each) => sum + each, node.GetDouble("Value")));
        log.push(feature.GetDisplayName());
      },
    });
    return (${script})();
  }`);
}

describe("Update", () => {
  test("builds upstream first, each feature once, and then only what is stale", async () => {
    const found = await withBuild(() => {
      const [, top, left, right, base] = withNodes("top", "left", "right", "base");
      feed(top, left, right);
      feed(left, base);
      feed(right, base);
      const after = (change) => {
        change();
        const wasUpToDate = top.IsUpToDate();
        top.Update();
        return [wasUpToDate, builds(), access(top).GetDouble("Result")];
      };
      return [
        after(() => access(base).SetDouble("Value", 1)),
        after(() => {}),
        after(() => access(right).SetDouble("Value", 10)),
        after(() => access(base).SetString("Note", "neutral")),
        after(() => access(nodeStartUp()).SetDouble("Value", 100)),
        after(() => left.SetUpToDate(false)),
        after(() => access(top).RemovePosition("Inputs", 1)),
      ];
    });
    expect(found).toEqual([
      [false, "base left right top", 2],
      [true, "", 2],
      [false, "right top", 12],
      [true, "", 12],
      [false, "left top", 212],
      [false, "left top", 212],
      [false, "top", 111],
    ]);
  });

  test("a feature is stale after its input was updated alone, or deleted", async () => {
    const found = await withBuild(() => {
      const [, top, base] = withNodes("top", "base");
      feed(top, base);
      top.Update();
      base.SetUpToDate(false);
      base.Update();
      const afterUpdate = [top.IsUpToDate(), top.Update()];
      base.QueryInterface("LifeCycleObject").remove();
      return [afterUpdate, top.IsUpToDate()];
    });
    expect(found).toEqual([[false, 1], false]);
  });

  test("the update stamp stays unless inputs change, and SetUpToDate(true) is refused", async () => {
    const found = await withBuild(() => {
      const [, node] = withNodes("n");
      node.Update();
      const stamp = node.GetUpdateStamp();
      access(node).SetString("Note", "neutral");
      node.Update();
      const unchanged = node.GetUpdateStamp() === stamp;
      access(node).SetDouble("Value", 1);
      refusal(() => node.SetUpToDate(true), E_INVALIDARG);
      return [unchanged, node.GetUpdateStamp() > stamp];
    });
    expect(found).toEqual([true, true]);
  });

  test("a cycle is an error that lists its members", async () => {
    const found = await withBuild(() => {
      const [, top, a, b, c] = withNodes("top", "a", "b", "c");
      feed(top, a);
      feed(a, b);
      feed(b, c);
      feed(c, a);
      return [refusal(() => top.Update()), top.IsUpToDate()];
    });
    expect(found).toEqual([expect.stringMatching(/: a -> b -> c -> a$/), false]);
  });

  test("a Build that updates its own feature is a cycle too, and the next update works", async () => {
    const found = await withBuild(() => {
      const [, node] = withNodes("n");
      let reenters = true;
      CATImplementClass("Node", "CATIBuild", { Build: (feature) => reenters && feature.Update() });
      const cause = refusal(() => node.Update());
      reenters = false;
      return [cause, node.Update()];
    });
    expect(found).toEqual([expect.stringContaining("n -> n"), 1]);
  });

  test("a Build that fails undoes the whole update", async () => {
    const found = await withBuild(() => {
      const [, top, base] = withNodes("top", "base");
      feed(top, base);
      access(base).SetDouble("Value", 5);
      access(top).SetDouble("Value", -1);
      assert.throws(() => top.Update(), RangeError);
      CATImplementClass("Node", "CATIBuild", { Build: () => E_FAIL });
      return [refusal(() => top.Update(), E_FAIL), access(base).GetDouble("Result"), base.IsUpToDate()];
    });
    expect(found).toEqual([expect.stringContaining("build of base"), 0, false]);
  });

  test("staleness is saved, and sees what another session did to another document", async () => {
    const { disk } = modeler();
    const session = (script) => withBuild(script, modeler({ disk }));
    await session(() => {
      const [a, top, stale] = withNodes("top", "stale");
      const [b, base] = withNodes("base");
      feed(top, base);
      top.Update();
      stale.Update();
      access(stale).SetDouble("Value", 1);
      b.SaveAs("b.CATProduct");
      a.SaveAs("a.CATProduct");
    });
    const status = () => members(CATIA.Documents.Open("a.CATProduct")).map((node) => node.IsUpToDate());
    expect(await session(status)).toEqual([true, false]);
    await session(() => {
      const b = CATIA.Documents.Open("b.CATProduct");
      access(members(b)[0]).SetDouble("Value", 7);
      members(b)[0].Update();
      b.Save();
    });
    expect(await session(status)).toEqual([false, false]);
  });

  test("never pretends to have run a Build that this run does not have", async () => {
    const host = modeler();
    expect(
      await host.run(() => [withNodes("n")[1]].map((node) => [node.Update(), node.IsUpToDate()])[0]),
    ).toEqual([1, true]);
    expect(await withBuild(() => members(CATIA.Documents.Item(1))[0].Update() && builds(), host)).toBe("n");
    const cause = await host.run(() => {
      const [node] = members(CATIA.Documents.Item(1));
      access(node).SetDouble("Value", 1);
      return refusal(() => node.Update());
    });
    expect(cause).toContain("no script implements CATIBuild");
  });

  test("a supertype's Build serves its subtypes", async () => {
    const found = await withBuild(() => {
      nodeStartUp();
      const leaf = catalogs.OpenCatalog("Nodes").CreateSUInCatalog("Leaf", "Leaf", "Node").Instanciate();
      leaf.Update();
      return builds();
    });
    expect(found).toBe("Leaf.1");
  });

  test("CATIOsmUpdate overrides the parts that it implements", async () => {
    const found = await withBuild(() => {
      const [, top, off] = withNodes("top", "off");
      feed(top, off);
      CATImplementClass("Node", "CATIOsmUpdate", { IsInactive: (feature) => feature.GetName() === "off" });
      top.Update();
      const active = builds();
      const calls = [];
      CATImplementClass("Node", "CATIOsmUpdate", {
        IsUpToDate: () => S_FALSE,
        Update: (feature) => void calls.push(feature.GetName()),
        SetUpToDate: (_, flag) => void calls.push(flag),
      });
      top.Update();
      top.SetUpToDate(true);
      return [active, calls, builds()];
    });
    expect(found).toEqual(["top", ["off", "top", true], ""]);
  });

  test("a long chain of features does not overflow the stack", async () => {
    // Node's stack holds about 11,000 calls.
    const length = rounds({ quick: 25_000, soak: 100_000 });
    const updateChain = (length) => {
      const [document, first] = withNodes("first");
      const [startUp, into] = [nodeStartUp(), container(document)];
      let last = first;
      for (let count = 1; count < length; count++) {
        const next = startUp.Instanciate("", into);
        access(next).SetSpecObject("Inputs", last);
        last = next;
      }
      let built = 0;
      CATImplementClass("Node", "CATIBuild", { Build: () => void built++ });
      last.Update();
      access(first).SetSpecObject("Inputs", last);
      return [built, refusal(() => last.Update()).includes(`(${length - 50} more)`)];
    };
    const found = await modeler({ timeoutMs: 110_000 }).run(updateChain, length);
    expect(found).toEqual([length, true]);
  });
});
