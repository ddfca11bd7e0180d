import { expect, test } from "vitest";
import { BLOCK, solidHost } from "./solid-kit.ts";

const { PI } = Math;

test.each([
  ["k.block().FirstLimit.Dimension.Value = 0", "Pad.1 cannot be built: it has no length"],
  ["k.factory.AddNewPad(k.sketch(k.xy, k.polyline([0, 0], [9, 0], [9, 9])), 1)", "Sketch.1 is open at"],
  [
    "k.factory.AddNewPocket(k.sketch(k.xy, k.circle(0, 0, 1)), 1)",
    "Pocket.1 cannot be built: the main body has no material",
  ],
  [
    "k.block(); k.factory.AddNewPocket(k.sketch(k.xy, k.circle(0, 0, 99)), -20)",
    "would take away the whole body",
  ],
  [
    "k.block(); k.factory.AddNewPad(k.sketch(k.xy, k.circle(-9, 0, 1)), 1).FirstLimit.LimitMode = catUpToNextLimit",
    "Pad.2 cannot be built: part of its profile meets no face",
  ],
  [
    `k.factory.AddNewShaft(k.sketch(k.xy, (pen, sketch) => {
        for (const x of [-5, 5]) pen.CreateClosedCircle(x, 0, 1);
        sketch.CenterLine = pen.CreateLine(0, 0, 0, 1);
      }))`,
    "Shaft.1 cannot be built: its profile is on both sides of its axis",
  ],
  [
    "k.factory.AddNewRib(k.sketch(k.zx, k.circle(0, 5, 8)), k.sketch(k.xy, (pen) => pen.CreateCircle(0, 0, 5, 0, 2)))",
    "Rib.1 cannot be built: it would pass through itself",
  ],
  [
    `const shapes = k.part.HybridShapeFactory;
      const [foot, top, start] = [[0, 0, 0], [0, 0, 1], [10, 0, 0]].map((at) => shapes.AddNewPointCoord(...at));
      const helix = shapes.AddNewHelix(shapes.AddNewLinePtPt(foot, top), false, start, 3, 4, false, 0, 0, false);
      k.factory.AddNewRibFromRef(k.sketch(k.zx, k.circle(0, 10, 2)), helix)`,
    "Rib.1 cannot be built: it would pass through itself",
  ],
  [
    "k.factory.AddNewRib(k.sketch(k.xy, k.circle(0, 0, 2)), k.sketch(k.xy, k.polyline([0, 0], [30, 0])))",
    "Rib.1 cannot be built: its centre curve runs in the plane of its profile",
  ],
  [
    `const loft = k.factory.AddNewLoft().HybridShape;
      for (const x of [0, 20]) loft.AddSectionToLoft(k.sketch(k.xy, k.rectangle(x, 0, x + 9, 9)), 1, null)`,
    "its sections enclose no volume",
  ],
  ["k.factory.AddNewShaft(k.sketch(k.xy, k.circle(5, 0, 1)))", "Shaft.1 cannot be built: it has no axis"],
  [
    "k.block(); k.factory.AddNewEdgeFilletWithConstantRadius(k.face('Pad.1;2'), 1, 16)",
    "EdgeFillet.1 cannot be built: a radius of 16 mm does not fit",
  ],
  [
    "k.block(); k.factory.AddNewShell(k.face(k.side(1)), 6, 0)",
    "Shell.1 cannot be built: a thickness of 6 mm does not fit",
  ],
  [
    "k.block(); k.factory.AddNewHole(k.face('Pad.1;2'), 3).Type = catCounterboredHole",
    "Hole.1 cannot be built: it must be deeper than its head",
  ],
  [
    "k.factory.AddNewRectPattern(k.block(), 1000, 1000, 1, 1, 1, 1, k.xy, k.xy, true, true, 0)",
    "more than 10000 instances",
  ],
])("%s", async (steps, cause) => {
  expect(await solidHost().failure(`(k) => { ${steps}; k.part.Update(); }`)).toContain(cause);
});

test("a body keeps its shape until an update succeeds", () =>
  solidHost().run(({ doc, part, factory, block, edge, side }) => {
    const pad = block();
    factory.AddNewEdgeFilletWithConstantRadius(edge("Pad.1;2", side(1)), 1, 4);
    const volumes = () =>
      [pad, part.MainBody].map((each) => doc.GetWorkbench("SPAWorkbench").GetMeasurable(each).Volume);
    part.Update();
    const before = volumes();
    pad.FirstLimit.Dimension.Value = 2;
    assert.deepEqual(volumes(), before);
    assert.throws(() => part.Update(), /does not fit/);
    assert.deepEqual(volumes(), before);
  }));

test("a pocket that points away from its body warns", async () => {
  const { warnings } = await solidHost().attempt((k) => {
    k.block();
    k.factory.AddNewPocket(k.sketch(k.xy, k.circle(5, 5, 1)), 3);
    return k.volume();
  });
  expect(warnings).toEqual(["Pocket.1 takes no material away; it may point the wrong way"]);
});

test("formulas and design tables drive dimensions and activity by CATIA's paths", async () => {
  const table =
    "PartBody\\Pad.1\\FirstLimit\\Length (mm)\tPartBody\\Hole.1\\Activity\n10\ttrue\n20\ttrue\n30\tfalse\n";
  const result = await solidHost({ files: { "sizes.txt": table } }).run((k) => {
    const length = k.block().FirstLimit.Dimension;
    const hole = k.factory.AddNewHole(k.face("Pad.1;2"), 1);
    const depth = k.part.Parameters.Item("Part1\\PartBody\\Hole.1\\HoleLimit.1\\Depth");
    k.part.Relations.CreateFormula("", "", depth, "PartBody\\Pad.1\\FirstLimit\\Length / 2");
    const sizes = k.part.Relations.CreateDesignTable("Sizes", "", false, "sizes.txt");
    sizes.AddAssociation(length, "PartBody\\Pad.1\\FirstLimit\\Length");
    sizes.AddAssociation(k.part.Parameters.Item("Hole.1\\Activity"), "PartBody\\Hole.1\\Activity");
    const all = [1, 2, 3].map((row) => {
      sizes.Configuration = row;
      return k.volume();
    });
    return [k.part.Parameters.Item(1).Name, k.part.IsInactive(hole), ...all];
  });
  const volumes = [12000 - 125 * PI, 24000 - 250 * PI, 36000].map((volume) => expect.closeTo(volume, 6));
  expect(result).toEqual(["Part1\\PartBody\\Pad.1\\FirstLimit\\Length", true, ...volumes]);
});

test("only what comes after a change is stale, and deleting a feature makes the next one stale", async () => {
  const states = await solidHost().run((k) => {
    const pad = k.block();
    const pins = [5, 15].map((x) => k.factory.AddNewPad(k.sketch(k.xy, k.rectangle(x, 5, x + 1, 6)), 12));
    k.part.Update();
    pins[0].FirstLimit.Dimension.Value = 13;
    const fresh = [pad, ...pins].map((each) => k.part.IsUpToDate(each));
    const before = k.volume();
    k.doc.Selection.Add(pins[0]);
    k.doc.Selection.Delete();
    return [fresh, before, k.part.IsUpToDate(pins[1]), k.volume()];
  });
  expect(states).toEqual([[true, false, false], BLOCK + 5, false, BLOCK + 2]);
});

test("a rollback and a reopen give the same shape", async () => {
  const host = solidHost();
  const volume = await host.run((k) => {
    k.block();
    k.factory.AddNewHole(k.face("Pad.1;2"), 8).Type = catCounterboredHole;
    k.factory.AddNewChamfer(k.edge("Pad.1;2", k.side(1)), 0, 1, 0, 1, 45);
    k.factory.AddNewMirror(k.yz);
    k.part.Update();
    k.doc.SaveAs("block.CATPart");
    return k.volume();
  });
  expect(volume).toBeCloseTo(2 * (BLOCK - PI * (56.25 * 5 + 75) - 20), 6);
  const failed = await host.again((k) => {
    k.part.Parameters.Item("Pad.1\\FirstLimit\\Length").Value = 20;
    throw new Error(`${k.box()[5]}`);
  });
  expect(failed.error.message).toBe("20");
  expect((await host.again((k) => gauge.Ask("measure", k.part.MainBody).size)).value).toBe(volume);
  const reopened = await host.again((k) => {
    k.doc.Close();
    const { Part: part } = CATIA.Documents.Open("block.CATPart");
    return [part.IsUpToDate(part), gauge.Ask("measure", part.MainBody).size];
  });
  expect(reopened.value).toEqual([true, volume]);
});

test("a run that is out of time stops the kernel, and the host goes on", async () => {
  const host = solidHost();
  const slow = (k) => {
    k.factory.AddNewRectPattern(k.block(), 100, 100, 1.01, 1.01, 1, 1, k.xy, k.xy, true, true, 10);
    return k.volume();
  };
  expect((await host.attempt(slow, { timeoutMs: 700 })).error.kind).toBe("timeout");
  expect(
    await host.run((k) => {
      k.block();
      return k.volume();
    }),
  ).toBe(BLOCK);
});
