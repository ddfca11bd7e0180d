import { describe, expect, test } from "vitest";
import { runIsolated } from "#corpus/run-isolated.ts";
import { compareSnapshots } from "#corpus/snapshots/compare.ts";
import { snapshotOf } from "#corpus/snapshots/snapshot.ts";
import { readBitmap } from "#formats/picture/binary-files.ts";
import { tidyTraces } from "#geometry/plane/traces.ts";
import { principalAxesOf } from "#geometry/space/mass.ts";
import { allSubjects } from "#subjects.ts";
import { cart } from "../formats/step/step-text.ts";
import { makeKit, solidHost } from "../part/solid-kit.ts";
import { scratchFolder } from "../support/command.ts";
import { testHost } from "../support/scripts.ts";

const { PI } = Math;
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

/** It runs in the sandbox. Two blocks of 40 × 30 × 10: one at the origin, and one turned about z and moved by 100. */
function makePair({ doc, part, block }) {
  block();
  part.Update();
  const top = CATIA.Documents.Add("Product");
  const [first, second] = [1, 2].map(() => top.Product.Products.AddExternalComponent(doc));
  second.Position.SetComponents([0, 1, 0, -1, 0, 0, 0, 0, 1, 100, 0, 0]);
  return { top, first, second };
}

const withPair = (script) => `(kit) => (${script})({ ...kit, ...(${makePair})(kit) })`;
const bytesOf = ({ disk }, name) => disk.read(`/work/${name}`, 2 ** 30);

describe("mass", () => {
  test("an assembly adds up its instances where they stand, in kg and mm", async () => {
    const [sizes, center, inertia, ofSecond] = await solidHost().run(
      withPair(
        ({
          top: {
            Product: { Analyze: all },
          },
          second,
        }) => [
          [all.Mass, all.Volume, all.WetArea],
          all.GetGravityCenter(),
          all.GetInertia(),
          second.Analyze.GetGravityCenter(),
        ],
      ),
    );
    expect(sizes).toEqual([0.024, 24000, 7600]);
    expect([center, ofSecond]).toEqual([
      [52.5, 17.5, 5],
      [85, 20, 5],
    ]);
    // Each has 1, 1.7 and 2.5 about its own axes, and is (32.5, 2.5, 0) from the centre.
    const [xx, yy, xy] = [2.7 + 0.024 * 2.5 ** 2, 2.7 + 0.024 * 32.5 ** 2, -0.024 * 32.5 * 2.5];
    expect(inertia).toEqual(near([xx, xy, 0, xy, yy, 0, 0, 0, 5 + 0.024 * (32.5 ** 2 + 2.5 ** 2)]));
  });

  test("an inertia is in metres, and follows materials, its own density and its granularity", async () => {
    const answers = await solidHost().run(({ doc, part, block, factory, sketch, rectangle, xy }) => {
      block();
      part.Update();
      const inertia = doc.Product.GetTechnologicalObject("Inertia");
      const plain = [
        inertia.GetCOGPosition(),
        inertia.GetPrincipalMoments(),
        inertia.GetPrincipalAxes(),
        inertia.Density,
      ];
      const cube = part.Bodies.Add();
      factory.AddNewPad(sketch(xy, rectangle(50, 0, 60, 10), cube), 10);
      const catalog = CATIA.Documents.Read(
        `${CATIA.SystemService.Environ("CATStartupPath")}/materials/Catalog.CATMaterial`,
      );
      part
        .GetItem("CATMatManagerVBExt")
        .ApplyMaterialOnBody(cube, catalog.Families.Item("Metal").Materials.Item("Steel"), 0);
      part.Update();
      const ofCube = doc.GetWorkbench("SPAWorkbench").Inertias.Add(cube);
      const mixed = [inertia.Density, inertia.Mass, ofCube.Density, ofCube.Mass];
      inertia.Density = 2000;
      const masses = [inertia.Mass];
      inertia.GranularityMode = 0;
      return { plain, mixed, masses: [...masses, inertia.Mass] };
    });
    expect(answers.plain).toEqual([
      [0.02, 0.015, 0.005],
      [1e-6, 1.7e-6, 2.5e-6],
      [1, 0, 0, 0, 1, 0, 0, 0, 1],
      1000,
    ]);
    const steel = answers.mixed[2];
    expect(steel).toBeGreaterThan(7800);
    expect(answers.mixed).toEqual(near([-1, 0.012 + steel * 1e-6, steel, steel * 1e-6], 9));
    expect(answers.masses).toEqual([0.026, 0.024]);
  });

  test("the principal axes of a matrix with products", () => {
    const { moments, axes } = principalAxesOf([
      [2, 1, 0],
      [1, 2, 0],
      [0, 0, 5],
    ]);
    expect(moments).toEqual(near([1, 3, 5]));
    expect(axes.flat().map(Math.abs)).toEqual(
      near([Math.SQRT1_2, Math.SQRT1_2, 0, Math.SQRT1_2, Math.SQRT1_2, 0, 0, 0, 1]),
    );
    expect(axes[0][0] * axes[0][1]).toBeLessThan(0);
  });

  test("products are measured, and the bill of materials has their masses", async () => {
    const host = solidHost();
    const answers = await host.run(
      withPair(({ top, first, second }) => {
        const bom = top.Product.GetItem("BillOfMaterial");
        bom.SetSecondaryFormat(["Part Number", "Mass (kg)", "Total Mass (kg)", "Mass"]);
        bom.Print("CSV", "bom.csv", top.Product);
        const measure = (product) => top.GetWorkbench("SPAWorkbench").GetMeasurable(product);
        return [
          measure(top.Product).Volume,
          ...measure(second).GetCOG(),
          measure(first).GetMinimumDistance(second),
        ];
      }),
    );
    expect(answers).toEqual(near([24e-6, 85, 20, 5, 30], 9));
    expect(host.read("bom.csv")).toContain("Part1,0.012,0.024,\r\n");
  });

  test("a part whose geometry was not read is never weighed or drawn as nothing", async () => {
    const { failure } = testHost({ files: { "cart.stp": cart().step.text } });
    for (const question of ["Product.Analyze.Mass", 'ExportData("a", "stl")', 'ExportData("a", "png")']) {
      const { message } = await failure(`CATIA.Documents.Open("cart.stp").${question}`);
      expect(message).toMatch(/not implemented: .*did not read the geometry of Wheel.*STEP/);
    }
  });
});

describe("STEP", () => {
  let exported = "";
  async function pairFile() {
    if (exported) return exported;
    const host = solidHost();
    await host.run(withPair(({ top }) => ["a", "b"].forEach((name) => void top.ExportData(name, "stp"))));
    expect(host.read("a.stp")).toBe(host.read("b.stp"));
    exported = host.read("a.stp");
    return exported;
  }

  test("an export has each solid once, and opens without a warning to the same masses", async () => {
    const text = await pairFile();
    expect(text.match(/MANIFOLD_SOLID_BREP\('PartBody'/g)).toHaveLength(1);
    const { value, warnings } = await testHost({ files: { "a.stp": text } }).attempt(() => {
      const { Analyze } = CATIA.Documents.Open("a.stp").Product;
      return [Analyze.Volume, ...Analyze.GetGravityCenter()];
    });
    expect([value, warnings]).toEqual([near([24000, 52.5, 17.5, 5]), undefined]);
  });

  test("a solid is built on by its faces, and is saved with its document", async () => {
    const host = solidHost({ files: { "a.stp": await pairFile() } });
    await host.run(
      () => void CATIA.Documents.Open("a.stp").Product.Products.Item(1).ReferenceProduct.Parent.Activate(),
    );
    const { error } = await host.again((kit) => {
      const top = kit.found("Topology.CGMFace,all").find(({ Value }) => Value.GetOrigin()[2] === 10);
      kit.factory.AddNewPocket(kit.sketch(top.Reference, kit.circle(20, 15, 5)), 4);
      kit.part.Update();
      kit.doc.SaveAs("cut.CATPart");
    });
    expect(error).toBeUndefined();
    const reopened = await testHost({ disk: host.disk }).run(() => {
      const { Product, Part } = CATIA.Documents.Open("cut.CATPart");
      return [Product.Analyze.Volume, ...[...Part.MainBody.Shapes].map(({ Name }) => Name)];
    });
    expect(reopened).toEqual([expect.closeTo(12000 - 100 * PI, 5), "Solid.1", "Pocket.1"]);
  });

  test("a solid is read in its file's unit", async () => {
    const text = (await pairFile()).replace(".MILLI.", ".CENTI.");
    const volume = await testHost({ files: { "a.stp": text } }).run(
      () => CATIA.Documents.Open("a.stp").Product.Analyze.Volume,
    );
    expect(volume).toBeCloseTo(24e6, 2);
  });

  test.each([
    ["lacks an entity", (text) => text.replace(/#\d+=PLANE.*\n/, ""), "lacks some of the entities"],
    [
      "lacks a face",
      (text) => text.replace(/(CLOSED_SHELL\('',\()#\d+,/, "$1"),
      "does not describe a closed solid",
    ],
  ])("a solid that %s opens and updates, and fails when it is measured", async (_, damage, cause) => {
    const host = testHost({ files: { "a.stp": damage(await pairFile()) } });
    await host.run(() => CATIA.Documents.Open("a.stp").Product.Update());
    expect((await host.failure(() => CATIA.ActiveDocument.Product.Analyze.Mass)).message).toContain(cause);
  });
});

describe("triangles and pictures", () => {
  test("an STL file encloses the volume, also of a mirrored instance", async () => {
    const host = solidHost();
    await host.run(
      withPair(({ top, first }) => {
        first.Position.SetComponents([-1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]);
        top.ExportData("a", "stl");
      }),
    );
    const file = Buffer.from(bytesOf(host, "a.stl"));
    expect([file.readUInt32LE(80), file.length]).toEqual([24, 84 + 24 * 50]);
    let volume = 0;
    for (let start = 96; start < file.length; start += 50) {
      const [a, b, c, d, e, f, g, h, i] = Array.from({ length: 9 }, (_, at) =>
        file.readFloatLE(start + 4 * at),
      );
      volume += (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6;
    }
    expect(volume).toBeCloseTo(24000, 3);
  });

  test("a block shows nine edges, and a capture has the viewer's size, background and sight", async () => {
    const host = solidHost();
    await host.run(({ doc, part, block }) => {
      block();
      part.Update();
      doc.ExportData("a", "svg");
      doc.Selection.Add(part.MainBody);
      doc.Selection.VisProperties.SetRealColor(255, 0, 0, 1);
      const window = Object.assign(CATIA.ActiveWindow, { Width: 200, Height: 100 });
      const viewer = window.ActiveViewer;
      viewer.PutBackgroundColor([0, 0, 1]);
      viewer.Viewpoint3D = doc.Cameras.Item("* front").Viewpoint3D;
      viewer.CaptureToFile(catCaptureFormatBMP, "a.bmp");
      viewer.CaptureToFile(catCaptureFormatJPEG, "a.jpg");
    });
    expect(host.read("a.svg").match(/<polyline/g)).toHaveLength(9);
    for (const name of ["a.bmp", "a.jpg"]) {
      const { width, height, data } = readBitmap(bytesOf(host, name));
      const colorAt = (x, y) =>
        [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)].map((byte) => Number(byte > 128));
      // From the front it is 30 × 10, so it fills 180 × 60 pixels.
      expect([width, height, colorAt(100, 25), colorAt(100, 15), colorAt(15, 50)]).toEqual([
        200,
        100,
        [1, 0, 0],
        [0, 0, 1],
        [1, 0, 0],
      ]);
    }
  });

  test("an empty part has no picture", async () => {
    expect(await solidHost().failure(({ doc }) => doc.ExportData("a", "png"))).toContain(
      "Part1 shows no solid or surface",
    );
  });
});

describe("generated views", () => {
  /** It runs in the sandbox. The block has a hole of radius 4 at (10, 15), and is seen from -y. */
  function makeViews({ doc, part, block, factory, sketch, circle, xy }) {
    const pad = block();
    factory.AddNewPocket(sketch(xy, circle(10, 15, 4)), 50).IsSymmetric = true;
    const drawing = CATIA.Documents.Add("Drawing");
    const sheet = drawing.Sheets.ActiveSheet;
    const front = Object.assign(sheet.Views.Add("AutomaticNaming"), { x: 100, y: 200 });
    front.GenerativeBehavior.Document = doc;
    front.GenerativeBehavior.DefineFrontView(1, 0, 0, 0, 0, 1);
    front.GenerativeBehavior.Update();
    function project(side, x, y) {
      const view = Object.assign(sheet.Views.Add("AutomaticNaming"), { x, y });
      view.GenerativeBehavior.DefineProjectionView(front.GenerativeBehavior, side);
      front.GenerativeLinks.CopyLinksTo(view.GenerativeLinks);
      view.GenerativeBehavior.Update();
      view.AlignedWithReferenceView();
      return view;
    }
    return { pad, drawing, sheet, front, project, part };
  }
  const withViews = (script) => `(kit) => (${script})({ ...kit, ...(${makeViews})(kit) })`;

  test("an update names the dimensions that it leaves behind", async () => {
    const { warnings } = await solidHost().attempt(
      withViews(({ front, pad }) => {
        for (const [x, y] of [
          [40, 0],
          [0, 10],
        ])
          front.Dimensions.Add(catDimLength, [front.Factory2D.CreateLine(0, 0, x, y)], [], catDimAuto);
        pad.FirstLimit.Dimension.Value = 25;
        front.GenerativeBehavior.Update();
      }),
    );
    expect(warnings).toEqual([expect.stringContaining("that is measured by Dimension.2;")]);
  });

  test("a projected view keeps following the part when its parent is isolated or removed", async () => {
    const heights = await solidHost().run(
      withViews(({ drawing, sheet, front, pad }) => {
        const project = (parent, name) => {
          const view = sheet.Views.Add(name);
          view.GenerativeBehavior.DefineProjectionView(parent.GenerativeBehavior, catLeftView);
          return view;
        };
        const rear = project(project(front, "Left"), "Rear");
        front.Isolate();
        sheet.Views.Remove("Left");
        pad.FirstLimit.Dimension.Value = 25;
        drawing.Update();
        const [, , bottom, top] = rear.Size();
        return [top - bottom, front.IsGenerative()];
      }),
    );
    expect(heights).toEqual([25, false]);
  });

  test("projected views turn the right way, and stay aligned", async () => {
    const views = await solidHost().run(
      withViews(({ front, project }) => {
        const all = [front, project(catLeftView, 200, 0), project(catTopView, 0, 100)];
        front.x = 110;
        return all.map((view) => [
          view.Name,
          view.Size(),
          view.xAxisData,
          view.GenerativeBehavior.GetProjectionPlaneNormal(),
        ]);
      }),
    );
    expect(views).toEqual([
      ["Front view", near([90, 130, 195, 205]), 90, [0, -1, 0]],
      ["Left view", near([185, 215, 195, 205]), 215, [-1, 0, 0]],
      ["Top view", near([90, 130, 85, 115]), 90, [0, 0, 1]],
    ]);
  });

  test("hidden lines are dashed, an update follows the part, and the curves are saved", async () => {
    const host = solidHost();
    const sizes = await host.run(
      withViews(({ doc, drawing, front, project, pad }) => {
        drawing.ExportData("plain", "svg");
        front.GenerativeBehavior.HiddenLineMode = catHlrModeOn;
        project(catTopView, 0, 100);
        pad.FirstLimit.Dimension.Value = 20;
        const before = front.Size();
        drawing.Update();
        drawing.ExportData("hidden", "svg");
        doc.SaveAs("a.CATPart");
        drawing.SaveAs("a.CATDrawing");
        return [before, front.Size()];
      }),
    );
    expect(sizes).toEqual([near([80, 120, 195, 205]), near([80, 120, 190, 210])]);
    expect(host.read("plain.svg").match(/<polyline/g)).toHaveLength(4);
    const svg = host.read("hidden.svg");
    expect(/dasharray[^>]*>\n([\s\S]*?)\n<\/g>/.exec(svg)[1].split("\n").sort()).toEqual(
      [86, 94].map((x) => `<polyline points="${x},-190 ${x},-210"/>`),
    );
    expect(svg.match(/<circle.*/g)).toEqual(['<circle cx="90" cy="-100" r="4"/>']);

    const alone = testHost({ files: { "a.CATDrawing": host.read("a.CATDrawing") } });
    await alone.run(() => CATIA.Documents.Open("a.CATDrawing").ExportData("again", "svg"));
    expect(alone.read("again.svg")).toBe(svg);
    expect((await alone.failure(() => CATIA.ActiveDocument.Update())).message).toContain("is broken");
  });

  test("a locked view and an isolated one keep their curves", async () => {
    const heights = await solidHost().run(
      withViews(({ drawing, front, project, pad }) => {
        const left = project(catLeftView, 200, 0);
        left.Isolate();
        front.LockStatus = true;
        pad.FirstLimit.Dimension.Value = 20;
        drawing.Update();
        return [front, left].map((view) => [view.Size()[3] - view.Size()[2], view.IsGenerative()]);
      }),
    );
    expect(heights).toEqual([
      [10, true],
      [10, false],
    ]);
  });

  test.each([
    ["view.GenerativeBehavior.Update()", "has no projection yet"],
    ["view.GenerativeBehavior.DefineFrontView(1, 0, 0, 2, 0, 0)", "must not be parallel"],
    ["view.GenerativeBehavior.Document = view", "can show only a part"],
    ["view.AlignedWithReferenceView()", "has no ReferenceView"],
  ])("%s is refused", async (statement, cause) => {
    const { message } = await testHost().failure(
      `const view = CATIA.Documents.Add("Drawing").Sheets.Item(1).Views.Add("V"); ${statement}`,
    );
    expect(message).toContain(cause);
  });

  test("curves that overlap are drawn once, and a visible one covers a hidden one", () => {
    const circle = { center: [0, 0], u: [2, 0], v: [0, 2] };
    const traces = tidyTraces([
      {
        points: [
          [9, 1],
          [0, 1],
        ],
        isHidden: true,
      },
      {
        points: [
          [0, 1],
          [2, 1],
          [4, 1],
        ],
        isHidden: false,
      },
      { arc: { ...circle, start: 0, end: PI }, isHidden: false },
      { arc: { ...circle, v: [0, -2], start: 0, end: PI }, isHidden: false },
    ]);
    expect(traces).toEqual([
      {
        points: [
          [4, 1],
          [9, 1],
        ],
        isHidden: true,
      },
      { arc: { ...circle, start: 0, end: 2 * PI }, isHidden: false },
      {
        points: [
          [0, 1],
          [4, 1],
        ],
        isHidden: false,
      },
    ]);
  });
});

test("a snapshot states a part's sizes, also once it is closed, and a difference has both pictures", async () => {
  const scriptFor = (height) => `export function CATMain() {
    const { doc, part, block } = (${makeKit})();
    block().FirstLimit.Dimension.Value = ${height};
    part.Update();
    doc.SaveAs("out/a.CATPart");
    doc.Close();
  }`;
  const { root: path } = scratchFolder({ "low.js": scriptFor(10), "high.js": scriptFor(20) });
  const take = async (script) =>
    snapshotOf(await runIsolated(allSubjects, script, path, {}, { onRead() {} }), path);
  const [low, high] = [await take("low.js"), await take("high.js")];
  expect(low.summary).toContain(
    "    volume 12000 mm³\n    area 3800 mm²\n    bounding box from (0, 0, 0) to (40, 30, 10)\n",
  );
  const [{ subject, drawings }, ...others] = compareSnapshots(low, high);
  expect([subject, ...others.map((each) => each.subject)]).toEqual([
    "document: created out/a.CATPart, saved",
    "a.CATPart",
  ]);
  expect(drawings).toEqual({
    expected: expect.stringContaining("<polyline"),
    actual: expect.stringContaining("<polyline"),
  });
  expect(drawings.expected).not.toBe(drawings.actual);
});
