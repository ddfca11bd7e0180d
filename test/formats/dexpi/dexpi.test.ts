import { describe, expect, test } from "vitest";
import { isPort } from "#formats/dexpi/plant.ts";
import { readDexpi } from "#formats/dexpi/read.ts";
import { isDexpiFile } from "#formats/dexpi/recognize.ts";
import { FormatError } from "#formats/format-error.ts";
import { seededDraws } from "../../support/damage.ts";
import { testHost } from "../../support/scripts.ts";
import { at, attributes, curve, FEED_STATION, line, nodes, plant, segment, valve } from "./proteus.ts";

const read = (body: string, units?: string) => readDexpi(Buffer.from(plant(body, units)));

/** Each line's two ends: an item and its port, `line` for a branch, or `open`. */
function endsOf({ lines }) {
  const nameOf = (end) => (isPort(end) ? `${end.item.tag || end.item.className}/${end.name}` : "line");
  return lines.map(({ ends }) => ends.map((end) => (end ? nameOf(end) : "open")).join(" > "));
}

describe("joining", () => {
  test("a segment's components cut it into lines, whichever way those are drawn", () => {
    const file = read(
      segment(line([0, 0], [15, 0]), valve("V1", 20), line([45, 0], [25, 0]), valve("V2", 50)),
    );
    expect(endsOf(file)).toEqual(["open > V1/1", "V2/1 > V1/2"]);
    expect(file.assumptions).toEqual([]);
  });

  test("a node at the line's end wins over a wrong number", () => {
    const file = read(
      segment(valve("V1", 20)) + segment(line([25, 0], [60, 0]), '<Connection FromID="V1" FromNode="1"/>'),
    );
    expect(endsOf(file)).toEqual(["V1/2 > open"]);
  });

  test("a connection holds though the line stops short, and is reported", () => {
    const file = read(
      segment(valve("V1", 20)) + segment(line([35, 0], [60, 0]), '<Connection FromID="V1" FromNode="2"/>'),
    );
    expect(endsOf(file)).toEqual(["V1/2 > open"]);
    expect(file.assumptions).toEqual([expect.stringContaining("though it ends 10 mm away")]);
  });

  test("without connections, ends join what they touch, and lines that only cross do not", () => {
    const lines = [
      line([25, 0], [60, 0]),
      line([40, 30], [40, 0]),
      line([60, 0], [60, 30]),
      line([50, -9], [50, 9]),
    ];
    const file = read(segment(valve("V1", 20)) + lines.map((each) => segment(each)).join(""));
    expect(endsOf(file)).toEqual(["V1/2 > Joint/2", "open > line", "Joint/1 > open", "open > open"]);
    expect(file.assumptions).toHaveLength(3);
  });

  test("components that touch are joined directly", () => {
    const { contacts, lines } = read(segment(valve("V1", 20), valve("V2", 30)));
    expect(contacts.map((pair) => pair.map(({ item, name }) => `${item.tag}/${name}`))).toEqual([
      ["V1/2", "V2/1"],
    ]);
    expect(lines).toEqual([]);
  });

  test("a gap at a crossing does not cut a line, but a valve in the gap does", () => {
    const broken = segment(line([0, 0], [15, 0]), line([25, 0], [40, 0]));
    expect(read(broken).lines).toMatchObject([{ hasGaps: true }]);
    expect(endsOf(read(broken + segment(valve("V1", 20))))).toEqual(["open > V1/1", "V1/2 > open"]);
  });

  test("a file with no graphics keeps its connections", () => {
    const tank = (tag) => `<Equipment TagName="${tag}"><Nozzle ID="${tag}-N" TagName="N1"/></Equipment>`;
    const file = read(tank("T1") + tank("T2") + segment(line(), '<Connection FromID="T1-N" ToID="T2-N"/>'));
    expect(endsOf(file)).toEqual(["T1/N1 > T2/N1"]);
    expect(file.isDrawn).toBe(false);
  });
});

describe("graphics and attributes", () => {
  test("a shape is scaled, mirrored and placed, in the file's unit", () => {
    const shapes = `<ShapeCatalogue><Equipment ComponentName="S">${curve("Line", [0, 0], [1, 1])}</Equipment></ShapeCatalogue>`;
    const item = `<Equipment ComponentName="S">${at(5, 7, '<Axis Z="-1"/>')}<Scale X="2" Y="3"/></Equipment>`;
    const { items } = read(item + shapes, "Centimetre");
    expect(items).toMatchObject([
      {
        strokes: [
          {
            points: [
              [50, 70],
              [30, 100],
            ],
          },
        ],
      },
    ]);
  });

  test("COMOS mirrors about the reference direction", () => {
    const shapes = `<ShapeCatalogue><Equipment ComponentName="S">${curve("Line", [0, 0], [1, 2])}</Equipment></ShapeCatalogue>`;
    const item = `<Equipment ComponentName="S">${at(10, 10, '<Axis Z="-1"/><Reference X="-1" Y="0"/>')}</Equipment>`;
    const { items } = readDexpi(
      Buffer.from(plant(item + shapes).replace("Units=", 'OriginatingSystem="Comos" Units=')),
    );
    expect(items[0].strokes[0].points[1]).toEqual([9, 12]);
  });

  test("the list of parts groups items that differ only in their IDs and tags", async () => {
    const sized = (tag, x, size) =>
      valve(tag, x).replace("</PipingComponent>", `<NominalDiameter Value="${size}"/>$&`);
    const file = plant(segment(sized("V1", 20, 50), sized("V2", 40, 80), sized("V3", 60, 50)));
    const host = testHost({ files: { "a.xml": file } });
    await host.run(() => CATIA.Documents.Open("a.xml").ExportData("parts.csv", "parts"));
    expect(host.read("parts.csv").trim().split(/\r?\n/)).toEqual([
      "Part Number,Quantity,Tags,NominalDiameter",
      'GateValve,2,"V1, V3",50',
      "GateValve,1,V2,80",
    ]);
  });

  test("the standard's attributes keep their names, and a label shows them", () => {
    const { items, labels } = read(`<Equipment>${at(0, 0)}
      ${attributes("Vendor", 'Name="Duty" Value="high"', 'Name="Empty" Value=""')}
      ${attributes("DexpiAttributes", 'Name="Duty" Value="3" Units="kW"', 'Name="TagNameAssignmentClass" Value="H1"')}
      <Nozzle TagName="N1"><NominalDiameter Value="50" Units="mm"/></Nozzle>
      <Label><Text DependantAttribute="[TagNameAssignmentClass]: [Duty]">${at(1, 1)}</Text></Label>
    </Equipment>`);
    expect(Object.fromEntries(items[0].properties)).toEqual({
      Duty: "3 kW",
      TagName: "H1",
      "Duty (Vendor)": "high",
      "N1.TagName": "N1",
      "N1.NominalDiameter": "50 mm",
    });
    expect(labels).toMatchObject([{ text: "H1: 3 kW", item: { tag: "H1" } }]);
  });

  test("what is not read is counted", () => {
    const file = read("<PlantStructureItem/><PlantStructureItem/><Drawing><BsplineCurve/></Drawing>");
    expect(Object.fromEntries(file.skipped)).toEqual({
      "PlantStructureItem elements": 2,
      "BsplineCurve elements": 1,
    });
  });
});

describe("bad files", () => {
  test.each([
    [plant("", "Angstrom"), 'gives its lengths in "Angstrom"'],
    [
      plant(`<Equipment ID="E">${at("1,5", 0)}</Equipment>`),
      'the X of Location in Equipment "E" is not a number: "1,5"',
    ],
    [plant(`<Equipment>${at(1e12, 0)}</Equipment>`), "the limit is 10000000 mm"],
    [plant("<Label>".repeat(200) + "</Label>".repeat(200)), "more than 100 levels"],
    [
      plant(`<Equipment>${nodes(...Array(1001).fill([0, 0]))}</Equipment>`),
      "more than 1000 nozzles and nodes",
    ],
    ["<PlantModel>\n<Equipment>", "line 2"],
  ])("are refused with the cause: %#", (text, cause) => {
    expect(() => readDexpi(Buffer.from(text))).toThrow(cause);
  });

  test("only the root element tells a DEXPI file", () => {
    expect(isDexpiFile(Buffer.from(`\ufeff<?xml version="1.0"?><!-- <a> -->${plant("")}`, "utf16le"))).toBe(
      true,
    );
    expect(isDexpiFile(Buffer.from("<Other><PlantModel/></Other>"))).toBe(false);
  });

  test("a changed value gives a plant or a FormatError", () => {
    const values = ["", "0", "-1", "1e300", "x", "tank", "pump-in", "suction", "Pump", "45"];
    const spots = [...FEED_STATION.matchAll(/(?<==")[^"]*/g)];
    const below = seededDraws(20);
    const pick = (list) => list[below(list.length)];
    const outcomes = new Set();
    for (let round = 0; round < 300; round++) {
      const { index, 0: old } = pick(spots);
      const text = FEED_STATION.slice(0, index) + pick(values) + FEED_STATION.slice(index + old.length);
      try {
        const { lines } = readDexpi(Buffer.from(text));
        expect(lines.flatMap(({ points }) => points.flat()).every(Number.isFinite)).toBe(true);
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        outcomes.add("refused");
      }
    }
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  });
});

describe("as a document", () => {
  const station = () => testHost({ files: { "station.xml": FEED_STATION } });

  test("it has a network, properties and a report, which survive saving", async () => {
    const { run, read } = station();
    const [opened, reopened] = await run(() => {
      const survey = ({ Product }) => {
        const [tank, pump] = ["T-101", "P-101"].map((tag) => Product.Products.Item(tag));
        const [network] = Product.GetTechnologicalObject("SchematicRoot")
          .GetSchBaseFactory()
          .CreateNetwork([tank], null);
        const [path] = network.FindPaths(Product.Products.Item("LI-101"), pump);
        return {
          path: [...path.ListNetworkObjects()].map(({ Name }) => Name),
          capacity: tank.UserRefProperties.Item("NominalCapacity").ValueAsString(),
          fluid: Product.Products.Item("Pipe.3").UserRefProperties.Item("FluidCode").ValueAsString(),
          openEnds: Product.GetTechnologicalObject("DexpiReport").OpenEnds,
        };
      };
      const doc = CATIA.Documents.Open("station.xml");
      const before = survey(doc);
      doc.ExportData("before.svg", "svg");
      doc.SaveAs("station.CATProduct");
      doc.Close();
      const again = CATIA.Documents.Open("station.CATProduct");
      again.ExportData("after.svg", "svg");
      return [before, survey(again)];
    });
    expect(opened).toEqual({
      path: ["LI-101", "ImpulseLine.1", "T-101", "Pipe.1", "P-101"],
      capacity: "12 MetreCubed",
      fluid: "Water",
      openEnds: ["Pipe.3/End of line 1002 at (200, 70)"],
    });
    expect(reopened).toEqual(opened);
    expect(read("after.svg")).toBe(read("before.svg"));
    expect(read("before.svg")).not.toContain(">CheckValve.1<");
  });

  test("labels and pipes follow an item, and a new tag is shown", async () => {
    const { run, read } = station();
    await run(() => {
      const doc = CATIA.Documents.Open("station.xml");
      const root = doc.Product.GetTechnologicalObject("SchematicRoot");
      const texts = root.GetDrawing().ActiveSheet.Views.ActiveView.Texts;
      const label = [...texts].find(({ Text }) => Text === "P-101");
      const pump = doc.Product.Products.Item("P-101");
      pump.QueryInterface("SchMovable").Translate([0, -10]);
      pump.Name = "P-7";
      assert.deepEqual([label.Text, label.x, label.y], ["P-7", 130, 23]);
      assert.ok(label.AssociativeElement);
      assert.deepEqual(
        [...doc.Product.Products.Item("Pipe.1").QueryInterface("SchRoute").GetPath(null)].slice(-2),
        [119, 35],
      );

      const count = texts.Count;
      root.GetSchBaseFactory().DeleteObject(pump);
      assert.equal(texts.Count, count - 1);
      doc.Product.Products.Item("CheckValve.1").Name = "NV-1";
      doc.ExportData("edited.svg", "svg");
    });
    expect(read("edited.svg")).toContain(">NV-1<");
  });

  test("a valve of the file can be taken out of its pipe", async () => {
    const path = await station().run(() => {
      const { Products } = CATIA.Documents.Open("station.xml").Product;
      Products.Item("CheckValve.1").QueryInterface("SchComponent").Uninsert(null);
      return [...Products.Item("Pipe.2").QueryInterface("SchRoute").GetPath(null)];
    });
    expect(path).toEqual([141, 45, 200, 45, 200, 70]);
  });

  test("a repeated tag is numbered", async () => {
    const { run } = testHost({
      files: { "a.xml": plant(segment(valve("V", 0, "a")) + segment(valve("V", 50, "b"))) },
    });
    const names = await run(() =>
      [...CATIA.Documents.Open("a.xml").Product.Products].map(({ Name }) => Name),
    );
    expect(names).toEqual(["V", "V (2)"]);
  });

  test("its file is never written", async () => {
    const { run, read } = station();
    for (const write of ["Save()", 'SaveAs("station.xml")', 'ExportData("station.xml", "svg")']) {
      await run(
        `const doc = CATIA.Documents.Open("station.xml"); doc.Product.Revision += "B"; doc.${write}; doc.Close();`,
      );
      expect(read("station.xml"), write).toBe(FEED_STATION);
    }
  });

  test("DEXPI 2.0 is refused by name", async () => {
    const text = '<Model name="a" uri="urn:a"><Object type="Core/EngineeringModel"/></Model>';
    const { message } = await testHost({ files: { "new.xml": text } }).failure(
      'CATIA.Documents.Open("new.xml")',
    );
    expect(message).toContain("is a DEXPI 2.0 file");
  });
});
