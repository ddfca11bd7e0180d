import { describe, expect, test, vi } from "vitest";
import { fail } from "#com";
import { FormatError } from "#formats/format-error.ts";
import { V5File } from "#formats/v5/container/file.ts";
import { findPart, readPart } from "#formats/v5/part/part.ts";
import { Workspace } from "#model/workspace.ts";
import { seededDraws } from "../../support/damage.ts";
import { testHost } from "../../support/scripts.ts";
import { records, userParameter } from "./bracket.ts";
import { feature, formula, partRecords, writePart } from "./part-records.ts";

const bracket = writePart(records);

/** Runs the body of a script in which `part` is open. */
function session(file = bracket) {
  const host = testHost({
    files: { "Bracket.CATPart": file, "out/.keep": "" },
    allowRead: ["/work"],
    allowWrite: ["/work/out"],
  });
  const script = (body: string, path = "Bracket.CATPart") => `
    const document = CATIA.Documents.Open("${path}");
    const part = document.Part;
    const names = (items) => [...items].map((item) => item.Name);
    const search = (query) => {
      document.Selection.Search(query);
      return Array.from({ length: document.Selection.Count2 }, (_, at) => document.Selection.Item2(at + 1).Value.Name);
    };
    ${body}`;
  return {
    host,
    run: (body: string, path?: string) => host.run(script(body, path)),
    failure: (body: string, path?: string) => host.failure(script(body, path)),
    async warnings(body: string) {
      const { error, warnings = [] } = await host.attempt(script(body));
      expect(error).toBeUndefined();
      return warnings.join("\n");
    },
  };
}

const TREE = `
  const body = part.MainBody;
  const set = part.HybridBodies.Item(1);
  return [
    names(part.Bodies), names(body.Shapes), names(body.Sketches), set.Name, names(set.HybridShapes),
    names(set.HybridBodies), names(part.OrderedGeometricalSets.Item(1).OrderedSketches),
    [...part.Bodies].map((each) => each.InBooleanOperation),
  ];`;

const EXPECTED_TREE = [
  ["PartBody", "Tool", "Body.3"],
  ["Pad.1", "Slot for key", "EdgeFillet.2", "Remove.1"],
  ["Sketch.1", "Sketch.90"],
  "Geometrical Set.2",
  ["Point.7", "Point.8", "Plane.1"],
  ["Skins"],
  ["Sketch.2"],
  [false, false, true],
];

describe("the tree", () => {
  test("has its bodies, sets and features in order, under the names that CATIA shows", async () => {
    expect(await session().run(TREE)).toEqual(EXPECTED_TREE);
  });

  test("gives a VBScript macro the automation types", async () => {
    const { host } = session();
    const source = `Function CATMain()
      Set part = CATIA.Documents.Open("Bracket.CATPart").Part
      For Each name In Array("PartBody", "Pad.1", "Slot for key", "EdgeFillet.2", "Sketch.1", "Point.8", "Plane.1", "xy plane")
        CATMain = CATMain & TypeName(part.FindObjectByName(name)) & " "
      Next
      CATMain = CATMain & TypeName(part.Bodies.Item("Tool").Shapes.Item(1)) & " " & TypeName(part.MainBody.Shapes.Item(1).Parent)
    End Function`;
    const result = await host.host.run({ source, filename: "macro.CATScript" });
    expect(result.error).toBeUndefined();
    expect(result.value).toBe(
      "Body Pad Pocket ConstRadEdgeFillet Sketch HybridShapePointCoord HybridShapePlaneOffset HybridShapePlaneExplicit Shape Shapes",
    );
  });

  test("leads from features to their parameters, sketches and bodies, whatever they are renamed to", async () => {
    const seen = await session().run(`
      const [pad, pocket, fillet, remove] = part.MainBody.Shapes;
      pad.FirstLimit.Name = "Top";
      return [
        pad.FirstLimit.Dimension.Value, pad.Sketch.Name, pocket.FirstLimit.Dimension.Value, fillet.Radius.Value,
        remove.Body.Shapes.Item(1).FirstAngle.Value, part.FindObjectByName("Plane.1").Offset.Value,
        part.FindObjectByName("Point.7").GetCoordinates(), part.OriginElements.PlaneYZ.Name, part.InWorkObject.Name,
      ];`);
    expect(seen).toEqual([20, "Sketch.1", 4, 1.5, 270, 12, [1, 2, 3], "yz plane", "PartBody"]);
  });

  test("shows neither a hole's own profile nor the parameters that CATIA keeps for itself", async () => {
    const seen = await session().run(`
      const tool = part.Bodies.Item("Tool");
      const [, hole, chamfer] = tool.Shapes;
      const values = [...part.Parameters.SubList(chamfer, true)].map((parameter) => parameter.Value);
      return [names(tool.Sketches), hole.Diameter.Value, hole.BottomLimit.Dimension.Value, chamfer.Angle.Value, values];`);
    expect(seen).toEqual([["Sketch.5"], 6, 9, 45, [0.5, 45]]);
  });

  test("is searched by name and type", async () => {
    const seen = await session().run(`return [
      search("CATPrtSearch.Pad,all"), search("CATPrtSearch.BodyFeature,all"), search("Name=Sketch.*,all"),
      search("'Part Design'.Groove,all"), search("CATGmoSearch.Point,all"),
    ]`);
    expect(seen).toEqual([
      ["Pad.1"],
      ["PartBody", "Body.3", "Tool"],
      ["Sketch.1", "Sketch.90", "Sketch.5", "Sketch.2"],
      [],
      ["Point.7", "Point.8"],
    ]);
  });

  test("numbers what a script adds on from what the file holds", async () => {
    const seen = await session().run(
      "return [part.HybridBodies.Add().Name, part.HybridShapeFactory.AddNewPointCoord(0, 0, 0).Name]",
    );
    expect(seen).toEqual(["Geometrical Set.3", "Point.9"]);
  });
});

describe("parameters", () => {
  test.each([
    ["Width", 40],
    ["Bracket\\Width", 40],
    ["Painted", true],
    ["Count", -3],
    ["Bracket\\Mass.2", 2.5],
    ["Bracket\\Stock\\Grade", "S235"],
    ["Bracket\\PartBody\\Pad.1\\FirstLimit\\Length", 20],
    ["PartBody\\Slot for key\\FirstLimit\\Depth", 4],
    ["Bracket\\PartBody\\Pad.1\\Sketch.1\\Radius.4\\Radius", 7.5],
    ["Bracket\\PartBody\\Sketch.1\\Radius.4\\Radius", 7.5],
    ["PartBody\\EdgeFillet.2\\CstEdgeRibbon.5\\Radius", 1.5],
    ["Geometrical Set.2\\Point.8\\X", 5],
  ])("%s is %s", async (path, value) => {
    expect(await session().run(`return part.Parameters.Item(${JSON.stringify(path)}).Value`)).toBe(value);
  });

  test("a feature's are listed under their paths, with a warning that there are more", async () => {
    const list = "return names(part.Parameters.SubList(part.FindObjectByName('Slot for key'), true))";
    expect(await session().run(list)).toEqual(["Bracket\\PartBody\\Slot for key\\FirstLimit\\Depth"]);
    expect(await session().warnings(list)).toContain("a list of parameters lacks");
  });

  test("the users' own are listed in full", async () => {
    const list = "return part.Parameters.RootParameterSet.DirectParameters.Count";
    expect(await session().run(list)).toBe(4);
    expect(await session().warnings(list)).not.toContain("a list of parameters lacks");
  });
});

describe("relations", () => {
  test("a formula that gives the stored value goes on working", async () => {
    const seen = await session().run(`
      part.Parameters.Item("Width").Value = 50;
      const height = part.Parameters.Item("Pad.1\\\\FirstLimit\\\\Length");
      return [names(part.Relations), height.OptionalRelation.Value, height.Value];`);
    expect(seen).toEqual([["Formula.1", "Formula.2"], "Width /2", 25]);
  });

  test("one that does not guards its result, and warns when that goes stale", async () => {
    const { failure, warnings } = session();
    expect((await failure('part.Parameters.Item("Radius.4\\\\Radius").Value = 1')).message).toContain(
      "is set by Formula.2",
    );
    expect(await warnings('part.Parameters.Item("Width").Value = 50')).toContain("cannot evaluate Formula.2");
  });

  test("formulas that feed each other do not keep the file from opening", async () => {
    const ring = partRecords([
      feature("HybridBody", 1, [], { key: "main" }),
      {
        type: "ParameterSet",
        owns: { Components: ["A", "B"].map((name) => userParameter("Real", name, 1)) },
      },
      {
        type: "RelationSet",
        owns: { Components: [formula(1, "#1_", ["A"], "B"), formula(2, "#1_", ["B"], "A")] },
      },
    ]);
    expect((await session(writePart(ring)).failure("part.Update()")).message).toContain("cycle");
  });
});

test("an update warns only once a feature's parameter has changed", async () => {
  const quiet = 'assert(part.IsUpToDate(part)); part.MainBody.Shapes.Item(1).Name = "Plate"; part.Update()';
  expect(await session().warnings(quiet)).not.toContain("no geometry follows");
  const changed = 'part.FindObjectByName("EdgeFillet.2").Radius.Value = 2; part.Update()';
  expect(await session().warnings(changed)).toContain("EdgeFillet.2 has changed, but no geometry follows");
});

const GAPS = [
  ['part.FindObjectByName("Pad.1").IsSymmetric', "STEP"],
  ['part.FindObjectByName("Sketch.1").GeometricElements', "STEP"],
  ['part.FindObjectByName("Point.8").GetCoordinates()', "STEP"],
  ['part.FindObjectByName("Point.8").PtRef', "STEP"],
  ['part.Bodies.Item("Tool").Shapes.Item(1).Name', "the name"],
  ['part.Bodies.Item("Tool").Shapes.Item("Multi-Pad.1")', "the name"],
  ['part.Parameters.Item("PartBody\\\\Pad.1\\\\Activity")', "not among those that it read"],
  ['part.Parameters.Item("Width").Comment', "the comment"],
  ['part.Parameters.SubList(part.FindObjectByName("Sketch.90"), true).Count', "the parameters"],
  ['part.Relations.Item("Formula.2").Value', "the body"],
  ['search("Topology.Face,all")', "Face"],
  ['search("Sketcher.Point,all")', "Point"],
  ['search("Type=Sketcher.Line,all")', "Line"],
  ['search("CATPrtSearch.Pad + CATSketchSearch.2DPoint,all")', "2DPoint"],
];

test.each(GAPS)("%s is a gap that names the file", async (expression, words) => {
  const error = await session().failure(expression);
  expect(error.message).toContain("not implemented");
  expect(error.message).toContain('"Bracket.CATPart"');
  expect(error.message).toContain(words);
});

test("annotations are a gap only where the file may have some", async () => {
  expect(await session().run("return part.AnnotationSets.Count")).toBe(0);
  const annotated = session(writePart(records, { CATTPSCont: [] }));
  expect((await annotated.failure("part.AnnotationSets")).message).toContain("did not read the annotations");
});

test("a part whose product has a workbench's own type opens", async () => {
  const CATProdCont = [{ id: 2, type: "SddDesignUnit", values: { _PartNumber: "Deck" } }];
  expect(await session(writePart(records, { CATProdCont })).run("return part.Name")).toBe("Deck");
});

test("a name that stands in for CATIA's can be replaced", async () => {
  const body = 'const shape = part.Bodies.Item(2).Shapes.Item(1); shape.Name = "Ribs"; return shape.Name';
  expect(await session().run(body)).toBe("Ribs");
});

test("a saved copy has the same tree, formulas and gaps", async () => {
  const { run, failure } = session();
  const copy = "out/Copy.CATPart";
  await run(`document.SaveAs("${copy}"); document.Close()`);
  expect(await run(TREE, copy)).toEqual(EXPECTED_TREE);
  for (const [expression, words] of GAPS) expect((await failure(expression, copy)).message).toContain(words);
  const change = `
    assert(part.IsUpToDate(part));
    part.Parameters.Item("Width").Value = 8;
    return part.MainBody.Shapes.Item(1).FirstLimit.Dimension.Value`;
  expect(await run(change, copy)).toBe(4);
});

describe("the tree is read when it is first needed", () => {
  const OPEN = 'const document = CATIA.Documents.Open("Bracket.CATPart");';
  const SHAPES = "return [...document.Part.MainBody.Shapes].map((shape) => shape.Name)";

  test("so properties count for few objects, and the tree for many", async () => {
    const files = { "Bracket.CATPart": bracket };
    const { run, failure } = testHost({ files, maxObjects: 20 });
    const properties =
      "const { Product } = document; return [Product.PartNumber, Product.UserRefProperties.Count]";
    expect(await run(OPEN + properties)).toEqual(["Bracket", 0]);
    expect((await failure(OPEN + SHAPES)).message).toContain("limit of 20 host objects");
  });

  test("which is no change, and outlives a run that fails", async () => {
    const { host } = session().host;
    const macro = await host.load({
      source: `let document, part;
        export function open() { document = CATIA.Documents.Open("Bracket.CATPart"); }
        export function fail() { part = document.Part; part.MainBody.Name = "Lost"; throw new Error("stop"); }
        export const look = () => [part.MainBody.Name, part.MainBody.Shapes.Count, document.Saved];`,
    });
    await macro.call("open");
    expect((await macro.call("fail")).error.message).toContain("stop");
    expect((await macro.call("look")).value).toEqual(["PartBody", 4, true]);
  });

  test("and starts afresh if that was cut short", async () => {
    const { host, run } = testHost({ files: { "Bracket.CATPart": bracket } });
    await run(OPEN);
    const [document] = host.environment.service(Workspace).documents;
    const create = vi.spyOn(document, "skipNamesUpTo");
    create.mockImplementationOnce(() => fail("cut short"));
    const twice = `${OPEN} let cause; try { document.Part; } catch ({ message }) { cause = message; }
      document.SaveAs("Late.CATPart"); document.Close(); return cause`;
    expect(await run(twice)).toContain("cut short");
    const compare = `CATIA.Documents.NewFrom("Bracket.CATPart").SaveAs("Early.CATPart");
      const text = (path) => CATIA.FileSystem.GetFile(path).OpenAsTextStream("ForReading").Read(1e6);
      return ["Late.CATPart", "Early.CATPart"].map((path) => text(path).replace(/"uuid":"[^"]*"/, ""))`;
    const [late, early] = await run(compare);
    expect(late).toBe(early);
  });

  test("a dry run reports only what the script changed", async () => {
    const { documents } = await session().host.attempt(`${OPEN} document.Product.Revision = "B"`, {
      dryRun: true,
    });
    expect(documents.flatMap(({ changes }) => changes)).toEqual([expect.stringMatching(/revision.*"B"/i)]);
  });

  test("opening warns of relations only if there are any", async () => {
    const plain = writePart(partRecords([feature("HybridBody", 1, [], { key: "main" })]));
    expect(await session().warnings("")).toContain("some parameters, any relations that cannot be evaluated");
    expect(await session(plain).warnings("")).not.toContain("relations");
  });
});

describe("damage", () => {
  test("changed bytes give a part or a FormatError", () => {
    const random = seededDraws(12);
    let refused = 0;
    for (let round = 0; round < 1500; round++) {
      const bytes = bracket.slice();
      for (let left = 1 + random(4); left > 0; left--) bytes[random(bytes.length)] = random(256);
      try {
        const container = findPart(new V5File(bytes));
        if (container) readPart(container);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(100);
    expect(refused).toBeLessThan(1400);
  });

  test("records that own and list each other at random still open", async () => {
    const random = seededDraws(34);
    const anyId = () => 2 + random(records.length);
    const files = {};
    for (let round = 0; round < 25; round++) {
      const tangled = records.map((record) => {
        if (random(5) > 0) return record;
        const links = Object.entries(record.links).map(([name, to]) => [
          name,
          [to, record.id, anyId(), 2].flat(),
        ]);
        return { ...record, owner: random(2) ? record.owner : anyId(), links: Object.fromEntries(links) };
      });
      files[`${round}.CATPart`] = writePart(tangled);
    }
    const opened = await testHost({ files }).run(
      (...paths) => paths.map((path) => CATIA.Documents.Open(path).Part.Name),
      {
        args: Object.keys(files),
      },
    );
    expect(opened).toEqual(new Array(25).fill("Bracket"));
  });

  test("sets nested beyond reason are refused", async () => {
    let set = feature("GSMTool", 1);
    for (let depth = 0; depth < 150; depth++) set = feature("GSMTool", 1, [set]);
    const deep = writePart(partRecords([feature("HybridBody", 1, [], { key: "main" }), set]));
    const { failure, host } = session(deep);
    await host.run('CATIA.Documents.Open("Bracket.CATPart")');
    const cause = '"Bracket.CATPart" is damaged: its tree is more than 100 levels deep';
    for (const use of [
      "document.Part",
      'document.SaveAs("out/Copy.CATPart")',
      'document.Product.Revision = "B"',
    ]) {
      expect((await host.failure(`const document = CATIA.ActiveDocument; ${use}`)).message).toContain(cause);
    }
    expect((await failure("")).message).toContain(cause);
  });
});
