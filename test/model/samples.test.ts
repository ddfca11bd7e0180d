// What one release saved, every later one opens whole.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeDocument } from "#model/format/write.ts";
import { modeler } from "../features/modeler.ts";
import { testHost } from "../support/scripts.ts";
import { bareWorkspace } from "./workspace.ts";

const SAMPLES = join(import.meta.dirname, "samples");
const SNAPSHOTS = join(import.meta.dirname, "../../scripts/__snapshots__");

function documentsIn(folder) {
  const isDocument = (path) => /\.(CATProduct|CATPart|CATDrawing|CATfct|catalog)$/.test(path);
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

  test("of a control circuit", async () => {
    const { run, read } = testHost({ files });
    await run('CATIA.Documents.Open("version-2/Starter.CATProduct").ExportData("wires.csv", "wires")');
    expect(read("wires.csv")).toContain("18,Net(-S3:14),'-S3,14,'-K1,A1,");
  });
});
