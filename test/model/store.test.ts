// Random edits through the feature modeler, across two documents and a catalog.
import fc from "fast-check";
import { expect, test } from "vitest";
import { modeler } from "../features/modeler.ts";

const SETTINGS = { seed: 3, numRuns: 25 };

const EDIT_COUNT = 21;
const edits = fc.array(
  fc.tuple(
    fc.noBias(fc.nat(EDIT_COUNT - 1)),
    fc.nat(99),
    fc.nat(99),
    fc.string({ unit: "binary", maxLength: 4 }),
  ),
  { minLength: 15, maxLength: 50 },
);

/** Applies edits to the documents a and b, then does what `ending` says. A refused edit must change nothing. */
function script(edits, ending) {
  if (ending === "start") {
    nodeStartUp().AddAttribute("Tags", tk_list, tk_string).SetListString(["first"]);
    for (const path of ["a", "b"]) withNodes("x", "y", "z")[0].SaveAs(`${path}.CATProduct`);
  }
  const documents = ["a", "b"].map((name) => CATIA.Documents.Read(`${name}.CATProduct`));
  const nodes = () => documents.flatMap(members);
  const orBroken = (read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ComError)) throw error;
      return error.message;
    }
  };
  const describe = (node) => [
    node.GetDisplayName(),
    node.GetFather()?.GetDisplayName(),
    orBroken(() => node.GetReference().GetDisplayName()),
    orBroken(() =>
      node.ListAttributes().map((each) => `${each.GetName()}=${orBroken(() => each.DumpValue())}`),
    ),
    orBroken(() => node.IsUpToDate()),
    names(node.ListPointing().map((pointing) => pointing.GetAccess())).sort(),
  ];
  const state = () => JSON.stringify(nodes().map(describe));

  let refusals = 0;

  for (const [choice, first, second, text] of edits) {
    const all = nodes();
    if (all.length === 0) break;
    const [node, other] = [all[first % all.length], all[second % all.length]];
    const edit = [
      () => node.Instanciate(text, other.GetFeatContainer()),
      () => nodeStartUp().Instanciate("", node.GetFeatContainer()),
      () => node.SetDisplayName(text),
      () => access(node).SetDouble("Value", second / 7),
      () => access(node).SetString("Note", text),
      () => access(node).UnsetAttributeValue(second % 2 ? "Inputs" : "Parts"),
      () => access(node).SetSpecObject("Inputs", other),
      () => access(node).SetSpecObject("Inputs", other, 1),
      () => access(node).SetSpecObject("Parts", other),
      () => access(node).SetSpecObject("Parts", other, 1),
      () => access(node).MoveInPosition("Parts", other, 1),
      () => access(node).SetExternalObject("Link", second % 2 ? other : documents[first % 2]),
      () => node.GetFather()?.RemoveComponent(node),
      () => node.QueryInterface("LifeCycleObject").remove(),
      () => node.AddAttribute(text, tk_list, sp_IN).SetString(text),
      () => access(node).SetString("Tags", text),
      () => access(node).SetString("Tags", text, 1),
      () => access(node).RemovePosition("Tags", 1),
      () => node.Synchronize(),
      () => node.Reset(),
      () => node.Update(),
    ][choice];
    const before = ending === "check calls" ? state() : undefined;
    try {
      edit();
    } catch (error) {
      if (!(error instanceof ComError)) throw error;
      if (before !== undefined) assert.strictEqual(state(), before);
      refusals++;
    }
  }
  if (ending === "check calls") return refusals;

  if (ending === "fail") {
    documents[0].SaveAs("elsewhere.CATProduct");
    documents[1].Close();
    throw new Error("give up");
  }
  if (ending === "save") for (const document of documents) document.SaveAs(document.FullName);
  return state();
}

test("what is saved opens the same, and saves to the same bytes", async () => {
  const property = fc.asyncProperty(edits, async (edits) => {
    const writer = modeler();
    await writer.run(script, [], "start");
    const saved = await writer.run(script, edits, "save");
    const texts = () => ["a", "b"].map((name) => writer.read(`${name}.CATProduct`));
    const written = texts();
    expect(await modeler({ disk: writer.disk }).run(script, [], "save")).toBe(saved);
    expect(texts()).toEqual(written);
  });
  await fc.assert(property, SETTINGS);
});

test("a failed run leaves the open documents as they were, down to their next ids and names", async () => {
  const property = fc.asyncProperty(edits, edits, edits, async (kept, abandoned, later) => {
    const [host, control] = [modeler(), modeler()];
    for (const each of [host, control]) await each.run(script, kept, "start");
    expect((await host.attempt(script, { args: [abandoned, "fail"] })).error?.message).toContain("give up");
    expect(await host.run(script, later, "save")).toBe(await control.run(script, later, "save"));
    for (const path of ["a.CATProduct", "b.CATProduct"]) expect(host.read(path)).toBe(control.read(path));
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 15 });
});

test("a failed call changes nothing", async () => {
  let refusals = 0;
  const property = fc.asyncProperty(edits, async (edits) => {
    const host = modeler();
    await host.run(script, [], "start");
    refusals += await host.run(script, edits, "check calls");
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 10 });
  expect(refusals).toBeGreaterThan(10);
});
