import { Script } from "node:vm";
import { expect, test } from "vitest";
import { writeDocument } from "#model/format/write.ts";
import { Workspace } from "#model/workspace.ts";
import { withKit } from "../schematic/kit.ts";
import { rounds, seededRandom } from "../support/rounds.ts";
import { testHost } from "../support/scripts.ts";

/** Sets the real watchdog to strike once at a chosen moment rather than after the limit. */
function strikeAfter(milliseconds: number) {
  const run = Script.prototype.runInThisContext;
  Script.prototype.runInThisContext = function (options) {
    if (options?.timeout === undefined) return run.call(this, options);
    Script.prototype.runInThisContext = run;
    return run.call(this, { ...options, timeout: Math.ceil(milliseconds) });
  };
}

const BUILD = withKit((kit) => {
  const wheel = CATIA.Documents.Add("Part");
  wheel.Product.PartNumber = "Wheel";
  const { Parameters, Relations } = wheel.Part;
  Parameters.CreateDimension("Radius", "LENGTH", 10);
  Relations.CreateFormula("Twice", "", Parameters.CreateDimension("Diameter", "LENGTH", 0), "Radius * 2");
  wheel.SaveAs("Wheel.CATPart");
  const cart = CATIA.Documents.Add("Product");
  cart.Product.Products.AddComponent(wheel.Product);
  cart.SaveAs("Cart.CATProduct");
  CATIA.Documents.Add("Drawing").SaveAs("Closed.CATDrawing");
  CATIA.ActiveDocument.Close();
  kit.pair().valve.Name = "Valve";
  kit.doc.SaveAs("Plant.CATProduct");
});

/** Changes every open document in many ways, and gives what it then finds through the host's indexes. */
const EDIT = withKit((kit) => {
  const [plant, wheel, cart] = CATIA.Documents;
  const [a, b] = ["A", "B"].map((name) => plant.Product.Products.Item(name));
  const pipe = kit.as(a, "SchAppConnectable").AppListConnectables(null)[0].Item(1);
  const inserted = kit.insert(kit.valve("Inline"), pipe, 50, 0);
  kit.move(b, 0, 40);
  const bypass = kit.route(kit.connectors(a)[0], kit.connectors(b)[1], catSchIDLRouteMode_AroundObject);
  const found = [kit.path(bypass), kit.neighbours(inserted), kit.names(plant.Product.Products)];
  a.Name = "Renamed";
  kit.factory.DeleteObject(b);
  plant.Save();

  wheel.Part.Parameters.Item("Radius").Value += 5;
  wheel.Part.Update();
  found.push(wheel.Part.Parameters.Item("Diameter").Value);
  wheel.SaveAs("Moved.CATPart");
  cart.Product.Products.AddComponent(wheel.Product);
  cart.Product.Products.Remove("Wheel.1");
  cart.Selection.Search("Name=Wheel*,all");
  found.push(cart.Selection.Count, kit.names(cart.Product.Products));
  cart.Save();
  cart.Close();
  CATIA.Documents.Open("Closed.CATDrawing").Sheets.Add("Second");
  CATIA.Documents.Add("Part");
  return [...found, kit.names(CATIA.Documents)];
}, "CATIA.Documents.Item(1)");

/** Failing rolls it back as a dry run would, but without the time that describing the changes takes. */
const EDIT_AND_FAIL = `console.log(JSON.stringify((() => { ${EDIT} })())); throw new Error("too late")`;

async function findings({ attempt }) {
  const { error, output } = await attempt(EDIT_AND_FAIL);
  expect(error.message).toContain("too late");
  return output;
}

async function stateOf({ host, run, disk, read }) {
  const { documents } = host.environment.service(Workspace);
  let texts: string[];
  // A document can be written out only while a run is under way.
  const onStaged = () => {
    texts = documents.map((document) => writeDocument(document, document.path));
  };
  const look = () => [
    CATIA.ActiveDocument.Name,
    [...CATIA.Documents].map((doc) => [doc.FullName, doc.Saved]),
  ];
  const seen = await run(look, { onStaged });
  return { seen, texts, files: disk.paths().map((path) => [path, read(path)]) };
}

/** Counts the host calls that have begun and not ended. */
function watchCalls(journal) {
  const calls = { underWay: 0 };
  for (const [name, step] of Object.entries({ beginCall: 1, commitCall: -1, rollBackCall: -1 })) {
    const original = journal[name].bind(journal);
    journal[name] = (...args) => {
      calls.underWay += step;
      return original(...args);
    };
  }
  return calls;
}

test("a hard timeout inside host code leaves the documents as they were", async () => {
  const testing = testHost();
  const { host, run, attempt } = testing;
  await run(BUILD);
  const before = await stateOf(testing);
  expect(before.texts).toHaveLength(3);
  const found = await findings(testing);
  const calls = watchCalls(host.environment.journal);
  const random = seededRandom(1);

  for (let struck = 0, spanMs = 5; struck < rounds({ quick: 50, soak: 1000 }); ) {
    calls.underWay = 0;
    strikeAfter(1 + random() * spanMs);
    const { error } = await attempt(EDIT_AND_FAIL);
    expect(error.message).toMatch(/longer than its limit|too late/);
    if (calls.underWay > 0) struck++;
    // The span follows the time that the edit takes, so that blows fall all through it.
    spanMs *= error.kind === "timeout" ? 1.05 : 0.8;

    expect(await stateOf(testing)).toEqual(before);
    expect(await findings(testing)).toEqual(found);
  }
}, 900_000);
