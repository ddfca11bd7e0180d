// What one release saved, every later one opens whole.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { definedFeatureTypes } from "#model/feature-type.ts";
import { writeDocument } from "#model/format/write.ts";
import { isUpToDate } from "#model/update.ts";
import { allSubjects } from "#subjects.ts";
import { modeler } from "../features/modeler.ts";
import { testHost } from "../support/scripts.ts";
import { bareWorkspace } from "./workspace.ts";

const SAMPLES = join(import.meta.dirname, "samples");
const SNAPSHOTS = join(import.meta.dirname, "../../scripts/__snapshots__");

function documentsIn(folder) {
  const isDocument = (path) => /\.(CATProduct|CATPart|CATDrawing|CATMaterial|CATfct|catalog)$/.test(path);
  const paths = readdirSync(folder, { recursive: true }).filter(isDocument);
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

const files = documentsIn(SAMPLES);
const run = (script) => modeler({ files }).run(script);

describe.each([
  ["the samples", files],
  ["the corpus's documents", documentsIn(SNAPSHOTS)],
])("%s lose nothing when they are read and written again", (_, documents) => {
  const withoutRelease = (text) => text.replace(/"savedBy":"[^"]*"/, "");

  test.each(Object.keys(documents))("%s", (name) => {
    const path = `/work/${name}`;
    const written = writeDocument(bareWorkspace().peek(path, documents[name]), path);
    expect(withoutRelease(written)).toBe(withoutRelease(documents[name].toString()));
  });
});

// A digest is saved with each build. If it were worked out in another way, all of a user's parts would be stale.
test("what was up to date when it was saved still is", () => {
  const workspace = bareWorkspace(files);
  const features = Object.keys(files).flatMap((name) => [...workspace.open(name).features()]);
  const built = features.filter(({ buildCount }) => buildCount > 0);
  const stale = built.filter((feature) => !isUpToDate(feature));
  expect(built.length).toBeGreaterThan(100);
  expect(stale.map(({ document, name }) => `${document.name}: ${name}`)).toEqual([]);
});

test("every type of feature is in a sample", () => {
  for (const { load } of allSubjects) load();
  const types = definedFeatureTypes();
  const saved = new Set(
    Object.values(files).flatMap((file) => JSON.parse(file).features.map(({ type }) => type)),
  );
  const covered = new Set(types.filter(({ name }) => saved.has(name)).flatMap(({ lineage }) => lineage));
  expect(types.map(({ name }) => name).filter((name) => !covered.has(name))).toEqual([]);
});

test("a new document states the version that its values need, and opens again", () => {
  const workspace = bareWorkspace();
  const document = workspace.create(workspace.typeNamed("Product"));
  const versionOnReading = () => {
    const text = writeDocument(document, "/work/a.CATProduct");
    workspace.peek("/work/a.CATProduct", new TextEncoder().encode(text));
    return JSON.parse(text).version;
  };
  // As for an imported feature that is called Sketch.0.
  document.skipNamesUpTo("Sketch", 0);
  expect(versionOnReading()).toBe(1);
  document.root.restyle({ layer: "none" });
  expect(versionOnReading()).toBe(2);
});

describe("version 1", () => {
  test("of an assembly", () =>
    run(() => {
      const { Product: yard, Selection } = CATIA.Documents.Open("Yard.CATProduct");
      assert.deepEqual(names([...yard.Products]), ["Mast.1", "Mast.2", "Spares.1"]);
      assert.equal(yard.Products.Item("Spares.1").Products.Item(1).PartNumber, "Mast");

      const mast = yard.Products.Item("Mast.2");
      assert.deepEqual(
        [
          mast.Revision,
          mast.Definition,
          mast.Nomenclature,
          mast.Source,
          mast.DescriptionRef,
          mast.DescriptionInst,
        ],
        ["B", "Welded", "Träger", catProductMade, "A stayed mast", "By the gate"],
      );
      assert.equal(mast.UserRefProperties.Item("Finish").Value, "Painted");
      assert.deepEqual(mast.Position.GetComponents(), [0, 1, 0, -1, 0, 0, 0, 0, 1, 500, 0, 0]);
      Selection.Search("Visibility=Hidden & Color='(255,128,0)',in");
      assert.equal(Selection.Item(1).Value, mast);

      const note = yard.GetTechnologicalObject("CATAnnotationSets").Item(1).Annotations.Item(1);
      assert.deepEqual([note.Text().Text, note.TPSStatus], ["Lamp", "OK"]);
    }));

  test("of a feature catalog, and of an instance of its startups", () =>
    run(() => {
      const document = CATIA.Documents.Open("Yard.CATProduct");
      const bolt = members(document).find((feature) => feature.GetName() === "Anchor bolt");
      const screw = catalogs.OpenCatalog("Hardware.CATfct").RetrieveSU("Screw");
      assert.equal(bolt.GetStartUp(), screw);
      assert.deepEqual([screw.GetSuperType(), access(screw).GetDouble("Length")], ["HwFastener", 20]);

      const values = access(bolt);
      assert.deepEqual(
        [
          values.GetDouble("Length"),
          values.GetString("Tags", 2),
          values.GetBoolean("Locked"),
          values.GetInteger("Turns"),
        ],
        [35, "zinc", true, 28],
      );
      assert.deepEqual(names([values.GetSpecObject("Holds"), ...bolt.ListComponents()]), [
        "Mast.2",
        "Washer",
      ]);
      assert.equal(values.GetExternalObject("Sheet").QueryInterface("Document").Name, "Plate.CATDrawing");
      assert.ok(bolt.IsUpToDate());
    }));

  test("of a part's parameters and relations", () =>
    run(() => {
      const { Parameters, Relations } = CATIA.Documents.Open("Mast.CATPart").Part;
      const shown = (...paths) => paths.map((path) => Parameters.Item(path).ValueAsString());
      assert.deepEqual(shown("Span", "Lean", "Mass", "Lit", "Loads\\Factor"), [
        "20mm",
        "5deg",
        "1.5kg",
        "true",
        "1.25",
      ]);
      assert.deepEqual(Parameters.Item("Size").GetEnumerateValues(), ["S", "L"]);
      assert.equal(Parameters.Item("Anchors").ValueList.Item(1).Name, "West");
      assert.match(
        refusal(() => Parameters.Item("Span").ValuateFromString("0mm")),
        /at least 1mm/,
      );

      const driven = () => [...shown("Count", "Size", "Bolt"), Relations.Item("Check.1").Diagnosis];
      assert.deepEqual(driven(), ["2", "S", "6mm", true]);
      Parameters.Item("Span").Value = 30;
      Relations.Item("DesignTable.1").Configuration = 2;
      assert.deepEqual(driven(), ["4", "L", "10mm", false]);
    }));

  test("of a part's geometry, user feature and annotations", () =>
    run(() => {
      const { Part: part } = CATIA.Documents.Open("Mast.CATPart");
      const at = (name) => part.GetItem(name).QueryInterface("Point").GetCoordinates();
      assert.ok(part.IsUpToDate(part));
      assert.deepEqual(part.GetItem("Stay").GetDirection(), [0.6, 0, 0.8]);
      assert.deepEqual(at("Post.1"), [65, 0, 40]);

      const second = part.GetCustomerFactory("InstanceFactory").AddInstance(part.GetItem("Post"));
      second.PutInput("Ground", part.GetItem("West"));
      second.PutInput("Span", part.Parameters.Item("Span"));
      part.Parameters.Item("Span").Value = 50;
      part.Update();
      assert.deepEqual([...at("Top"), ...at("Post.1"), ...at("Post.2")], [30, 0, 100, 65, 0, 100, 0, 0, 100]);

      const retrieval = CATTPSInstantiateComponent(DfTPS_ItfRetrieveServices);
      const on = (name) =>
        names([...retrieval.RetrieveTPSsFromPath(new CATPathElement(part.GetItem(name)), null)]);
      assert.deepEqual([...on("Stay"), ...on("West")], ["Text.1", "Flag Note.1", "Simple Datum.1"]);
      const [text, flag, datum] = part.AnnotationSets.Item(1).Annotations;
      assert.deepEqual(
        [text.Text().Text, flag.FlagNote().Text, datum.DatumSimple().Label],
        ["Deburr", "See weld plan", "A"],
      );
    }));

  test("of a drawing", () =>
    run(() => {
      const { Sheets, Parameters } = CATIA.Documents.Open("Plate.CATDrawing");
      const view = Sheets.ActiveSheet.Views.Item("Front");
      assert.deepEqual([Sheets.ActiveSheet.PaperSize, view.x, view.y, view.Scale], [catPaperA4, 100, 80, 2]);
      assert.equal(view.Tables.Item(1).GetCellString(1, 2), "Rev B");
      assert.equal(view.Components.Item(1).CompRef.Name, "Mark");
      assert.equal(view.GeometricElements.Item("Circle.2").Radius, 10);

      Parameters.Item("Material").Value = "Brass";
      const [note, caption] = view.Texts;
      assert.deepEqual([note.Text, note.Leaders.Count, caption.Text], ["Material: Brass", 1, "Scale 2:1"]);
    }));

  test("of a schematic", () =>
    run(() => {
      const { Products } = CATIA.Documents.Open("Loop.CATProduct").Product;
      const as = (name, type) => Products.Item(name).QueryInterface(type);
      const [joined] = as("L-1", "SchAppConnectable").AppListConnectables(null);
      assert.deepEqual(names([...joined]), ["HV-1", "HV-2"]);
      assert.equal(Products.Item("HV-2").PartNumber, "Gate Valve");

      const path = () => [...as("L-1", "SchRoute").GetPath(null)];
      assert.deepEqual(path(), [5, 0, 50, 0, 50, 40, 95, 40]);
      as("HV-2", "SchMovable").Translate([20, 0]);
      assert.deepEqual(path().slice(-2), [115, 40]);
    }));

  test("of a component with two symbols", () =>
    run(() => {
      const root = CATIA.Documents.Open("Valve.CATProduct").Product.GetTechnologicalObject("SchematicRoot");
      const [inlet] = root
        .GetSymbol("Gate Valve")
        .QueryInterface("SchAppConnectable")
        .AppListConnectors(null);
      const open = root.GetDrawing().Sheets.Item("Symbols").Views.Item("Open");
      const on = (symbol) => [...inlet.QueryInterface("SchCntrLocation").GetPosition(symbol)];
      assert.deepEqual([...on(null), ...on(open)], [-5, 0, -8, 0]);
    }));

  test("of a catalog", () =>
    run(() => {
      const catalog = CATIA.Documents.Open("Site.catalog");
      const site = container(catalog, "CATICatalogChapterFactory")
        .GetRootChapter()
        .QueryInterface("CATICatalogQuery");
      const linked = (height) => {
        const found = site.Query(`x.Height == ${height} and x.Material == "Iron"`, 1);
        return found.DescriptionAt(1).GetObject().QueryInterface("AnyObject").Name;
      };
      assert.deepEqual([linked("4cm"), linked("1m")], ["Mast.CATPart", "Post"]);
    }));
});

describe("version 2", () => {
  test("of an assembly", () =>
    run(() => {
      const { Product: frame, Selection } = CATIA.Documents.Open("version-2/Frame.CATProduct");
      const [left, kit] = frame.Products;
      assert.deepEqual(
        [left.PartNumber, left.Revision, left.Position.GetComponents()[9]],
        ["Bracket", "B", 25],
      );
      assert.equal(frame.UserRefProperties.Item("Owner").Value, "Stores");
      assert.throws(() => kit.Products.Item("Spare").Position.GetComponents(), /flexible positions/);
      Selection.Add(left);
      assert.throws(() => Selection.VisProperties.GetShow(), /visibility/);
    }));

  test("of a part", () =>
    run(() => {
      const { Part } = CATIA.Documents.Open("version-2/Bracket.CATPart");
      assert.deepEqual(names([...Part.MainBody.Shapes]), ["Pad.1"]);
      assert.equal(Part.Parameters.Item("Width").Value, 40);
      assert.equal(Part.Relations.Count, 1);
    }));

  test("of a drawing", () =>
    run(() => {
      const view = CATIA.Documents.Open("version-2/Layout.CATDrawing")
        .Sheets.Item(1)
        .Views.Item("Front view");
      assert.deepEqual([view.IsGenerative(), view.x, view.xAxisData], [true, 200, 220]);
      assert.equal(view.Texts.Item(1).Text, "Deburr");
    }));

  test("of solids, with their drawing and their assembly", () =>
    run(() => {
      const pair = CATIA.Documents.Open("version-2/Pair.CATProduct").Product;
      const bracket = 60 * 8 * (50 + 70 - 8) - Math.PI * 8 * (12 ** 2 + 4.5 ** 2);
      assert.near(pair.Analyze.Volume, 2 * bracket, 1e-3);
      pair.Connections("CATIAConstraints").Item(2).Dimension.Value = 120;
      pair.Update();
      assert.near(pair.Products.Item(2).Position.GetComponents()[11], 120);

      const front = CATIA.Documents.Open("version-2/Angle.CATDrawing").Sheets.Item(1).Views.Item(3);
      assert.deepEqual(
        [...front.Dimensions].map((each) => each.GetValue().Value),
        [60, 70, 24],
      );
      assert.equal(front.GenerativeBehavior.Document.PartNumber, "Bracket");
    }));

  test("of named edges and of surfaces", () =>
    run(() => {
      const measured = (name, find) => {
        const document = CATIA.Documents.Open(`version-2/${name}.CATPart`);
        return document.GetWorkbench("SPAWorkbench").GetMeasurable(find(document.Part));
      };
      assert.near(measured("Flange", (part) => part.MainBody).Volume * 1e6, 89.815, 1e-3);
      assert.near(
        measured("Funnel", (part) => part.FindObjectByName("Join.1")).Area * 1e6,
        2300 * Math.PI,
        1e-2,
      );
    }));

  test("of every kind of wireframe", () =>
    run(() => {
      const document = CATIA.Documents.Open("version-2/Skeleton.CATPart");
      const { Part: part } = document;
      const shapes = [...part.HybridBodies.Item(1).HybridShapes];
      // Points, lines and planes are saved with their coordinates, so those are made again.
      for (const shape of shapes) spec(shape).SetUpToDate(false);
      part.Update();

      const measurable = (name) => document.GetWorkbench("SPAWorkbench").GetMeasurable(part.GetItem(name));
      function check(measure, expected) {
        for (const [name, value] of Object.entries(expected)) {
          const [got, wanted] = [[measure(measurable(name))].flat(), [value].flat()];
          assert.ok(
            wanted.every((each, at) => Math.abs(each - got[at]) < 1e-6),
            `${name} gives ${got}`,
          );
        }
      }
      const { PI } = Math;
      check((point) => point.GetPoint(), {
        Local: [-2, 1, 53],
        OnPlane: [35, 6, 0],
        OnCurve: [15, 20, 0],
        Center: [0, 0, 0],
        Crossing: [0, 0, 20],
        Shadow: [30, 0, 20],
        Farthest: [0, 30, 0],
        Nearer: [30, 0, 0],
        Moved: [30, 0, 5],
        Turned: [0, 30, 0],
        Mirrored: [-30, 0, 0],
        Scaled: [60, 0, 0],
        Carried: [0, 30, 50],
        PointDatum: [0, 40, 0],
      });
      check(({ Length }) => Length, {
        Ring: 60 * PI,
        HalfRing: 40 * PI,
        Collar: 10 * PI,
        OnChord: 80 * PI,
        Around: 50 * PI,
        Normal: 7,
        Tangent: 16,
        Slanted: 9,
        Bisector: 10,
        Spindle: 60,
        Spline: 50,
        Polyline: 50 + 5 * PI,
        Helix: Math.hypot(120 * PI, 20),
        Backwards: 50,
        LineDatum: 50,
        CircleDatum: 60 * PI,
        CurveDatum: 50 + 5 * PI,
        "Sketch.1": 50,
      });
      check((plane) => plane.GetMinimumDistance(part.GetItem("C")), {
        Level: 30,
        Roof: 0,
        Ramp: 25 * Math.sqrt(3),
        Corner: 0,
        OfLines: 50,
        OfLineAndPoint: 0,
        OfCurve: 50,
        Across: 30,
        Touching: 0,
        Mean: 50,
        PlaneDatum: 30,
      });

      assert.ok(part.IsInactive(part.GetItem("Spare")));
      part.Parameters.Item("HasSpare").Value = true;
      document.Product.PartNumber = "Frame";
      assert.deepEqual(
        [part.IsInactive(part.GetItem("Spare")), part.Parameters.Item("Label").Value],
        [false, "Frame-1"],
      );
      assert.equal(document.Product.Publications.Item("Apex").Valuation.DisplayName, "Frame/!C");
      assert.deepEqual(document.Cameras.Item("Plan").Viewpoint3D.GetSightDirection(), [0, 0, -1]);
    }));

  test("of every kind of surface and solid, and of materials", () =>
    run(() => {
      const document = CATIA.Documents.Open("version-2/Shapes.CATPart");
      const { Part: part } = document;
      const workbench = document.GetWorkbench("SPAWorkbench");
      const { PI } = Math;
      const areas = {
        Tube: 400 * PI,
        Ball: 100 * PI,
        Disc: 100 * PI,
        Wider: 480 * PI,
        Pipe: 1000 * PI,
        Loft: 1000 * PI,
        SurfaceDatum: 100 * PI,
        Side: 400,
        Bore: 40 * PI,
      };
      for (const [name, area] of Object.entries(areas)) {
        assert.near(workbench.GetMeasurable(part.GetItem(name)).Area * 1e6, area, 1e-2, name);
      }
      const block = 40 * 30 * 10;
      const volumes = {
        Chamfered: block - 80,
        Hollow: block - 38 * 28 * 9,
        Thicker: block * 1.2,
        Doubled: block * 2,
        Moved: block,
        Drilled: block - 5 * 40 * PI,
        Grooved: (2000 - 36 * 5) * PI,
        Piped: 16 * 50 * PI,
        Added: 70 * 300,
        Removed: 30 * 300,
        Assembled: 70 * 300,
        Common: 10 * 300,
        Closed: 2000 * PI,
        Plate: 300 * PI,
        "Result of Chamfered": block - 80,
      };
      for (const [name, volume] of Object.entries(volumes)) {
        assert.near(workbench.GetMeasurable(part.Bodies.Item(name)).Volume * 1e9, volume, 1e-2, name);
      }
      const moved = workbench.GetMeasurable(part.Bodies.Item("Moved")).GetCOG();
      assert.deepEqual(moved.map(Math.round), [-15, 20, -10]);
      assert.near(workbench.Inertias.Add(part.Bodies.Item("Plate")).Mass * 1e9, 40 * 300 * PI, 1);
      assert.near(CATIA.Documents.Open("version-2/Roller.CATPart").Product.Analyze.Volume, 250 * PI, 1e-3);
    }));

  test("of a solid that was pasted from a moved component", () =>
    run(() => {
      const doc = CATIA.Documents.Open("version-2/Pasted.CATPart");
      const measured = doc.GetWorkbench("SPAWorkbench").GetMeasurable(doc.Part.Bodies.Item(2));
      assert.deepEqual(measured.GetCOG().map(Math.round), [100, 10, 2]);
    }));

  test("of a drawing's marks", () =>
    run(() => {
      const view = CATIA.Documents.Open("version-2/Marks.CATDrawing").Sheets.Item(1).Views.Item("Front");
      const dimension = view.Dimensions.Item(1);
      assert.deepEqual(dimension.GetTolerances(), [1, "TOL_NUM2", "", "", 0.02, -0.01, 0]);
      assert.deepEqual(dimension.GetValue().GetBaultText(1), ["2x", "THRU", "", ""]);
      assert.equal(view.GDTs.Item(1).GetTextRange(1, 2).Text, "B");
      assert.deepEqual([view.Threads.Item(1).IsLinkedTo(), view.Pictures.Item(1).width], [cat2DCircle, 10]);

      view.Scale = 4;
      view.GeometricElements.Item(1).SetData(5, 0, 12);
      assert.deepEqual(view.Arrows.Item(1).GetPoints(), [3, [5, 0, 10, 20, 30, 20]]);
      assert.deepEqual(
        [view.Texts.Item(1).Text, view.Texts.Item(1).x, dimension.GetValue().Value],
        ["Scale 4:1", 25, 24],
      );
    }));

  test("of what other programs' files gave", () =>
    run(() => {
      const { Part: part } = CATIA.Documents.Open("version-2/Imported.CATPart");
      assert.deepEqual([part.MainBody.Shapes.Count, part.HybridBodies.Item(1).HybridShapes.Count], [16, 14]);
      assert.equal(part.MainBody.Shapes.Item("EdgeFillet.2").Radius.Value, 1.5);
      assert.throws(() => part.Parameters.Item("Reach").ValuateFromString("1mm"), /is set by Formula.1/);

      const front = CATIA.Documents.Open("version-2/Caption.CATDrawing").Sheets.Item(1).Views.Item(3);
      front.Name = "Side";
      assert.match(front.Texts.Item(1).Text, /^Side\nScale: +1:2$/);

      const { Product: plant } = CATIA.Documents.Open("version-2/Plant.CATProduct");
      assert.deepEqual(plant.GetTechnologicalObject("DexpiReport").OpenEnds, [
        "Pipe.1/End of line 1001 at (120, 30)",
      ]);
    }));

  test("of a solid loft, a thread and a tube", () =>
    run(() => {
      const document = CATIA.Documents.Open("version-2/Spout.CATPart");
      const { Part: part } = document;
      const { PI } = Math;
      part.MainBody.Shapes.Item("Hole.1").HoleThreadDescription.Value = "M6";
      part.Update();
      assert.near(document.Product.Analyze.Volume, 4 * PI * (100 + 50 + 25) - PI * 4.917 ** 2, 1e-2);
      assert.near(
        document.GetWorkbench("SPAWorkbench").GetMeasurable(part.GetItem("Sweep.1")).Area * 1e6,
        20 * PI,
        1e-2,
      );
    }));

  test("of a control circuit", async () => {
    const { run, read } = testHost({ files });
    await run('CATIA.Documents.Open("version-2/Starter.CATProduct").ExportData("wires.csv", "wires")');
    expect(read("wires.csv")).toContain("18,Net(-S3:14),'-S3,14,'-K1,A1,");
  });
});
