import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { testHost } from "../support/scripts.ts";
import { draw, mentioning, withKit } from "./kit.ts";

const DEMO = {
  name: "DemoPID",
  components: ["Pump", "Valve"],
  connectors: { Nozzle: { mates: ["Nozzle", "PipeEnd"] }, PipeEnd: { mates: [] } },
  routes: { Pipe: { ends: "PipeEnd" } },
};

const LIST_ROUTES = `const session = CATIA.QueryInterface("SchSession");
  console.log(...session.GetSchObjInterface("DemoPID", "SchAppClass").AppListValidRouteTypes());`;

describe("--app", () => {
  it("adds an application, in any encoding, that is unknown without it", async () => {
    const text = JSON.stringify(DEMO, null, 2).replaceAll("\n", "\r\n");
    const { macrohost } = scratchFolder({
      "a.js": LIST_ROUTES,
      "demo.json": Buffer.from(`\ufeff${text}`, "utf16le"),
    });
    expect(await macrohost(["run", "a.js", "--app", "demo.json"])).toMatchObject({
      status: 0,
      stdout: "Pipe\n",
    });
    const { status, stderr } = await macrohost(["run", "a.js"]);
    expect([status, stderr]).toEqual([1, ...mentioning('"DemoPID" is not loaded; add it with --app')]);
  });

  it.each([
    [
      "a wrong key",
      JSON.stringify({ ...DEMO, routes: { Pipe: { ends: 7 } } }),
      /demo\.json.*routes\.Pipe\.ends/,
    ],
    ["broken JSON", '{\n  "name": "DemoPID"\n  "components": []\n}', /demo\.json.*(line |:)3/],
    ["no file", undefined, /demo\.json/],
  ])("ends with status 2 for %s", async (_, content, message) => {
    const { macrohost } = scratchFolder({ "a.js": LIST_ROUTES, ...(content && { "demo.json": content }) });
    const { status, stderr } = await macrohost(["run", "a.js", "--app", "demo.json"]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe("a faulty application", () => {
  it.each([
    [{ name: 5 }, "name must be a string, but is 5"],
    [{ name: "" }, "name must be a string that is not empty"],
    [{ components: "Pump" }, "components must be a list in which each item is a string"],
    [{ components: ["Pump", 4] }, "components[1] must be a string"],
    [{ connectors: [] }, "connectors must be an object"],
    [{ conectors: {} }, /there is no key conectors.*connectors/],
    [{ connectors: { PipeEnd: { mate: [] } } }, /there is no key connectors\.PipeEnd\.mate.*mates/],
    [{ connectors: { PipeEnd: { mates: ["PipeEnds"] } } }, 'connectors.PipeEnd.mates names "PipeEnds"'],
    [{ connectors: { PipeEnd: { color: "red" } } }, "connectors.PipeEnd.color must be a colour"],
    [{ routes: { Pipe: {} } }, "the key routes.Pipe.ends is missing"],
    [{ routes: { Pipe: { ends: "toString" } } }, 'routes.Pipe.ends names "toString"'],
    [
      { routes: { Pipe: { ends: "PipeEnd", width: 0 } } },
      "routes.Pipe.width must be a whole number from 1 to 63",
    ],
    [{ components: ["Pipe"] }, 'routes names "Pipe", which is in components already'],
    [{ titles: { Pomp: "Pump" } }, "titles.Pomp is not a class"],
  ])("is refused by its key: %j", (change, message) => {
    expect(() => testHost({ applications: [{ ...DEMO, ...change }] })).toThrow(message);
  });
});

describe("an embedder's application", () => {
  it("connects, inserts and branches by its own rules", async () => {
    const script = ({ kitFor }) => {
      const { pair, insert, pipe, connectors, neighbours, app, refusal } = kitFor(undefined, "DemoPID");
      const { valve, pipe: main } = pair();
      const branch = pipe([20, 30, 20, 0]);
      insert(valve, main, 50, 0);
      main.Branch(null, branch, connectors(branch)[1]);
      return [
        neighbours(main),
        [...connectors(branch)[0].AppListCompatibleTypes()],
        refusal(() => app.AppCreateCompRef("Valv")),
      ];
    };
    expect(await draw(script, { applications: [DEMO] })).toEqual([
      ["A", "Valve.3", "Pipe.2"],
      ["Nozzle"],
      expect.stringMatching(/has no component class "Valv".*Valve/),
    ]);
  });

  it("can limit its connectors' names and data, and its zones and groups", async () => {
    const Nozzle = { mates: ["PipeEnd"], names: ["In", "Out"], data: ["DN50"], color: "#0000FF" };
    const strict = { ...DEMO, connectors: { ...DEMO.connectors, Nozzle }, zones: ["Room"], groups: ["Skid"] };
    const script = ({ kitFor }) => {
      const { valve, connectors, as, app, refusal } = kitFor(undefined, "DemoPID");
      const [inlet] = connectors(valve());
      const [name, data, classes] = [
        as(inlet, "SchAppCntrName"),
        as(inlet, "SchAppCntrData"),
        as(app, "SchAppClass"),
      ];
      return [
        [
          [...name.AppListNames()],
          [...data.AppListPotentialData(null, null)[0]],
          as(inlet, "SchAppCntrColor").AppGetConnectorColorByType(),
        ],
        [
          ...classes.AppGetComponentBaseClass(),
          classes.AppGetRouteBaseClass(),
          classes.AppGetGroupBaseClass(),
          classes.AppGetZoneBaseClass(),
        ],
        [
          () => name.SetName("Top"),
          () => data.AppSetApplicationData(["DN80"]),
          () => app.AppCreateZone("Hall"),
          () => app.AppCreateGroup("Rack"),
        ].map(refusal),
      ];
    };
    expect(await draw(script, { applications: [strict] })).toEqual([
      [["In", "Out"], ["DN50"], 0xff],
      ["Pump", "Valve", "Pipe", "Skid", "Room"],
      mentioning(
        'allows In, Out, and not "Top"',
        'not "DN80"',
        'no zone class "Hall"',
        'no group class "Rack"',
      ),
    ]);
  });

  it("is not needed to open and draw its documents, and a later one shows what it has dropped", async () => {
    const first = testHost({ applications: [DEMO] });
    await first.run(
      withKit(({ kitFor }) => {
        const { pair, doc } = kitFor(undefined, "DemoPID");
        pair();
        doc.SaveAs("demo.CATProduct");
      }),
    );
    const findObsolete = () => {
      const doc = CATIA.Documents.Open("demo.CATProduct");
      doc.ExportData("demo.svg", "svg");
      const model = doc.Product.GetTechnologicalObject("SchematicRoot").QueryInterface("SchObsoleteModel");
      return [model.HasObsoleteClass(), [...model.FindObsoleteClasses()].map(({ Name }) => Name)];
    };
    const { disk } = first;
    expect(await testHost({ disk }).run(findObsolete)).toEqual([false, []]);
    expect(first.read("demo.svg")).toContain('points="5,0 95,0"');
    const applications = [{ ...DEMO, components: ["Pump"] }];
    expect(await testHost({ disk, applications }).run(findObsolete)).toEqual([true, ["Valve", "A", "B"]]);
  });
});

describe("the electrical application", () => {
  it("knows what is mounted on what, and what a wire joins", async () => {
    const answer = await draw(({ kitFor }) => {
      const { reference, place, insert, route, connectors, as, names, doc } = kitFor(
        undefined,
        SCHELEClass_Application,
      );
      const [mount, pin] = [SCHELEClass_AssemblyCtr, SCHELEClass_PinCtr];
      const box = place(reference("Box", [[5, 0, mount]], [], { className: SCHELEClass_Equipment }), 0, 0);
      const socket = insert(
        reference(
          "Socket",
          [
            [-5, 0, mount],
            [5, 0, pin],
          ],
          [],
          { className: SCHELEClass_Socket },
        ),
        box,
        5,
        0,
      );
      const wire = route(connectors(socket)[1], null, undefined, [60, 0], SCHELEClass_Wire);
      doc.Selection.Add(wire);
      doc.Selection.VisProperties.SetRealColor(255, 0, 0, 1);

      const [ofBox, ofSocket, ofWire] = [box, socket, wire].map((each) => as(each, "ElecSchematicObject"));
      return [
        [ofSocket.Type, ofSocket.RootType, ofWire.RootType, as(wire, "ElecSchWire").Color],
        [ofBox.ElecSchematicParent, ofSocket.ElecSchematicParent.Name, names(ofBox.ElecSchematicChildren)],
        [names(ofSocket.ConnectedElecSchObjects), ofSocket.GetPinAttribute(wire, "Name")],
      ];
    });
    expect(answer).toEqual([
      ["Socket", "Equipment", "Wire", "#FF0000"],
      [null, "Box.1", ["Socket.1"]],
      [["Wire.1"], "2"],
    ]);
  });
});
