// An update keeps what it has learnt. It must answer, build and save as one that looks at everything would.
import { describe, expect, test, vi } from "vitest";
import { builderOf, isInactive, scriptedStatus } from "#model/builders.ts";
import { Feature } from "#model/feature.ts";
import { digestOf, inputDigest, upstreamOf } from "#model/inputs.ts";
import { Workspace } from "#model/workspace.ts";
import { testHost } from "../support/scripts.ts";

/** The definition of being up to date, with no memory. */
function isUpToDateFromScratch(top: Feature) {
  const digests = new Map<Feature, string | undefined>();
  const check = (feature: Feature): boolean => {
    if (digests.has(feature)) return digests.get(feature) !== undefined;
    digests.set(feature, undefined);
    const upstream = upstreamOf(feature);
    if (!upstream.every(check)) return false;
    const text = upstream.map((input) => digests.get(input)).join();
    const { lastBuild } = feature;
    const hasBuilder = builderOf(feature) !== undefined;
    const isCurrent = lastBuild
      ? !(lastBuild.idle && hasBuilder) && lastBuild.inputs === inputDigest(feature, text)
      : !hasBuilder && !feature.awaitsBuild;
    if (!isInactive(feature) && !(scriptedStatus(feature) ?? isCurrent)) return false;
    digests.set(feature, digestOf(feature, text));
    return true;
  };
  return check(top);
}

/** Random work on a part, and on another whose features rest on the first one's. It logs each step's outcome. */
function randomEdits(seed, mustFail) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % count;
  };
  const pick = (items) => [...items][below([...items].length || 1)];
  const open = (name) => {
    if (!CATIA.FileSystem.FileExists(name)) {
      const document = CATIA.Documents.Add("Part");
      document.Part.HybridBodies.Add();
      document.SaveAs(name);
    }
    return CATIA.Documents.Open(name);
  };
  let [document, user] = [open("A.CATPart"), open("B.CATPart")];
  const part = () => document.Part;
  const setsIn = (holder) => [...holder.HybridBodies].flatMap((set) => [set, ...setsIn(set)]);
  const set = () => pick(setsIn(part()));
  const shape = () => pick(setsIn(part()).flatMap((each) => [...each.HybridShapes]));
  const parameter = () => pick(part().Parameters);
  const anything = () => pick([part, set, shape, shape])();
  const spec = (object) => object.QueryInterface("CATISpecObject");
  const factory = () => part().HybridShapeFactory;
  const nameOf = (each) => part().Parameters.GetNameToUseInRelation(each);
  const link = (source, target) => {
    const name = `Input${below(2)}`;
    if (!spec(source).GetAttribute(name)) spec(source).AddAttribute(name, tk_specobject, sp_IN);
    spec(source).GetAttribute(name).SetSpecObject(spec(target));
  };
  const userPoint = () => {
    const shapes = user.Part.HybridBodies.Item(1);
    if (shapes.HybridShapes.Count < 2)
      shapes.AppendHybridShape(user.Part.HybridShapeFactory.AddNewPointCoord(0, 0, 0));
    return pick(shapes.HybridShapes);
  };
  const remove = (object) => {
    document.Selection.Clear();
    document.Selection.Add(object);
    document.Selection.Delete();
  };

  /** Removes the shape that an update failed on, or else most updates would go on failing. */
  const repair = (message) => {
    const [, name] = /(Point\.\d+)(?: cannot be built| ->)/.exec(message) ?? [];
    const culprit = name && part().FindObjectByName(name);
    if (culprit) remove(culprit);
  };

  const steps = {
    addPoint: () => set().AppendHybridShape(factory().AddNewPointCoord(below(9), below(9), 0)),
    addBetween: () => set().AppendHybridShape(factory().AddNewPointBetween(shape(), shape(), 0.5, 1)),
    addSet: () => void pick([part, set])().HybridBodies.Add(),
    addLength: () => void part().Parameters.CreateDimension("", "LENGTH", below(9)),
    addFormula: () => void part().Relations.CreateFormula("", "", parameter(), `${nameOf(parameter())} * 2`),
    change: () => void Object.assign(parameter(), { Value: below(9) }),
    rebase: () => void Object.assign(shape(), { PtRef: shape() }),
    switchRelation: () => pick(part().Relations)[pick(["Activate", "Deactivate"])](),
    removeRelation: () => part().Relations.Remove(1),
    inactivate: () => part().Inactivate(shape()),
    activate: () => part().Activate(set()),
    remove: () => remove(shape()),
    markStale: () => spec(anything()).SetUpToDate(false),
    link: () => link(userPoint(), anything()),
    update: () => spec(part()).Update(),
    updateAgain: () => spec(part()).Update(),
    updateOne: () => spec(anything()).Update(),
    updateUser: () => spec(user.Part).Update(),
    updateProduct: () => document.Product.Update(),
    reopen() {
      if (below(3) > 0) document.Save();
      document.Close();
      document = open("A.CATPart");
    },
  };
  for (let count = 0; count < 120; count++) {
    const name = pick(Object.keys(steps));
    try {
      console.log(`${name}: ${steps[name]()}`);
    } catch (error) {
      console.log(`${name} failed: ${error.message}`);
      if (name.startsWith("update")) repair(error.message);
    }
    const asked = pick([document, user, undefined]);
    try {
      if (asked) console.log(`asked ${asked.Name} ${asked.Part.IsUpToDate(asked.Part)}`);
    } catch (error) {
      console.log(`not answered: ${error.message}`);
    }
  }
  if (mustFail) throw new Error("rolled back");
  document.Save();
  user.Save();
}

async function play(seed: number, onLine: (line: string, workspace: Workspace) => void) {
  const lines: string[] = [];
  const { host, attempt, read } = testHost({
    onOutput(line) {
      lines.push(line);
      onLine(line, host.environment.service(Workspace));
    },
  });
  for (const [round, mustFail] of [false, true, false].entries()) {
    const { error } = await attempt(randomEdits, { args: [seed * 3 + round, mustFail] });
    expect(error?.message).toEqual(mustFail ? expect.stringContaining("rolled back") : undefined);
  }
  return { lines, files: [read("A.CATPart"), read("B.CATPart")] };
}

test.each([1, 2, 3, 4, 5, 6])("random edits, rollbacks and reopenings, from seed %i", async (seed) => {
  const answers = { given: [], fromScratch: [] };
  const remembering = await play(seed, (line, workspace) => {
    const [, name, answer] = /^asked (\S+) (\w+)/.exec(line) ?? [];
    if (!name) return;
    answers.given.push(answer);
    answers.fromScratch.push(String(isUpToDateFromScratch(workspace.namesakes(name)[0].part)));
  });
  const forgetting = await play(seed, (_, workspace) => {
    workspace.progress = undefined;
  });

  expect(new Set(answers.given)).toEqual(new Set(["true", "false"]));
  expect(answers.given).toEqual(answers.fromScratch);
  expect(remembering).toEqual(forgetting);
});

describe("the work of an update does not grow with the part", () => {
  /** How many attributes are read by some statements, among so many points that are up to date. */
  async function reads(points: number, statements: string) {
    let spy: ReturnType<typeof vi.spyOn> | undefined;
    const { run } = testHost({
      onOutput() {
        spy = vi.spyOn(Feature.prototype, "read");
      },
    });
    await run(`
      const { Part: part, Product: product } = CATIA.Documents.Add("Part");
      const set = part.HybridBodies.Add();
      const add = () => set.AppendHybridShape(part.HybridShapeFactory.AddNewPointCoord(0, 0, 0));
      for (let count = 0; count < ${points}; count++) add();
      const point = set.HybridShapes.Item(5);
      part.Update();
      product.Update();
      console.log("counting");
      ${statements}`);
    const count = spy.mock.calls.length;
    spy.mockRestore();
    return count;
  }

  test.each([
    "point.X.Value = 1; part.Update()",
    "point.X.Value = 1; product.Update()",
    "point.X.Value = 1; part.IsUpToDate(part)",
    "add(); part.Update()",
    "part.Update(); part.IsUpToDate(part); point.X.Value",
  ])("%s", async (statements) => {
    const few = await reads(10, statements);
    expect(few).toBeGreaterThan(0);
    expect(await reads(200, statements)).toBe(few);
  });
});
