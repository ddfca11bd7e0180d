// How scripts name the faces and edges of a solid, and what they build on them.
import { describe, expect, test } from "vitest";
import { BLOCK, solidHost } from "./solid-kit.ts";

const { PI } = Math;

describe("recorded names", () => {
  test("they survive new dimensions, new names and a feature put in before", async () => {
    const result = await solidHost().run((k) => {
      const pad = k.block();
      pad.Name = "Plate";
      pad.Sketch.Name = "Outline";
      const top = k.part.CreateReferenceFromName(
        "Selection_RSur:(Face:(Brp:(Pad.1;2);None:();Cf11:());Pad.1_ResultOUT;Z0;G4162)",
      );
      k.factory.AddNewPad(k.sketch(top, k.circle(20, 15, 5)), 4);
      k.factory.AddNewEdgeFilletWithConstantRadius(k.edge(k.side(1, "Plate", "Outline"), k.side(2)), 1, 2);
      k.part.Update();
      pad.FirstLimit.Dimension.Value = 20;
      k.part.InWorkObject = pad;
      k.factory.AddNewPocket(k.sketch(top, k.rectangle(1, 1, 3, 3)), 1);
      return [k.volume(), k.box()[5]];
    });
    expect(result[0]).toBeCloseTo(24000 + 100 * PI - 20 * (4 - PI) - 4, 6);
    expect(result[1]).toBe(24);
  });

  const split = (k) => {
    k.block();
    k.factory.AddNewPocket(k.sketch(k.face("Pad.1;2"), k.rectangle(10, -5, 15, 35)), 2);
  };

  test("a split face is an error, unless its name says which piece", async () => {
    expect(await solidHost().failure(`(k) => ((${split})(k), k.face("Pad.1;2"))`)).toContain(
      "the face Pad.1;2 is in 2 pieces",
    );
    const area = await solidHost().run(`(k) => {
      (${split})(k);
      const beside = "AtLeastOneNoSharedIncluded:(Brp:(" + k.side(1) + ");Brp:(" + k.side(2) + "))";
      return k.volume(k.part.CreateReferenceFromName("Selection_RSur:(Face:(Brp:(Pad.1;2);" + beside + ";Cf11:());Pocket.1_ResultOUT;Z0;G4162)"));
    }`);
    expect(area).toBe(25 * 30);
  });

  test("merged faces, copies in a pattern, a vertex and an axis", async () => {
    const found = await solidHost().run((k) => {
      k.block();
      k.factory.AddNewPad(k.sketch(k.xy, k.rectangle(40, 0, 50, 30)), 10);
      const merged = k.face("(Brp:(Pad.2;2);Brp:(Pad.1;2))");
      const pocket = k.factory.AddNewPocket(k.sketch(merged, k.circle(5, 5, 1)), 2);
      k.factory.AddNewRectPattern(pocket, 3, 1, 10, 0, 1, 1, k.xy, k.xy, true, true, 0);
      const wall = `Face:(Brp:(RectPattern.1_ResultOUT;2-0:(Brp:(${k.side(1, "Pocket.1", "Sketch.3")})));None:();Cf11:())`;
      const axis = k.part.CreateReferenceFromName(
        `Axis:(Selection_RSur:(${wall};RectPattern.1_ResultOUT;Z0;G4162)))`,
      );
      const faces = ["Pad.1;2", k.side(3), k.side(4)].map((label) => `Face:(Brp:(${label});None:();Cf11:())`);
      const corner = k.part.CreateReferenceFromBRepName(
        `FVertex:(Vertex:(Neighbours:(${faces.join(";")});Cf11:());WithPermanentBody)`,
        pocket,
      );
      return [k.volume(merged), k.box(axis), k.box(corner)];
    });
    expect(found).toEqual([1500, [25, 5, 8, 25, 5, 10], [0, 30, 10, 0, 30, 10]]);
  });

  test("a search finds each face, edge and vertex once, and their names find them again", async () => {
    const result = await solidHost().run(`(k) => {
      (${split})(k);
      k.factory.AddNewHoleFromPoint(30, 15, 0, k.face("Pad.1;1"), 3);
      const all = ["CGMFace", "Edge", "CGMVertex"].map((type) => k.found("Topology." + type + ",all"));
      const again = all.flat().every(({ Value }) => k.part.CreateReferenceFromName(Value.DisplayName).DisplayName === Value.DisplayName);
      const area = all[0].reduce((sum, { Reference }) => sum + k.volume(Reference), 0);
      k.doc.Selection.Clear();
      k.doc.Selection.Add(k.part.FindObjectByName("Hole.1"));
      const ofHole = k.found("Topology.CGMFace,sel").map(({ Type }) => Type).sort();
      return [all.map(({ length }) => length), again, area, ofHole, k.found("Name=Selection*,all").length];
    }`);
    const area = 2 * (1200 + 400 + 300) + 2 * 60 - 2 * 10 + 30 * PI;
    expect(result).toEqual([
      [12, 26, 16],
      true,
      expect.closeTo(area, 6),
      ["CylindricalFace", "PlanarFace"],
      0,
    ]);
  });

  test.each([
    ['k.face("Pad.1;7")', "the face Pad.1;7 does not exist"],
    ['k.face("Pad.9;1")', 'has no feature called "Pad.9"'],
    ['k.edge("Pad.1;1", "Pad.1;2")', "the edge between Pad.1;1 and Pad.1;2 does not exist"],
    ['k.part.CreateReferenceFromBRepName("RSur:(Face:(Brp:(Pad.1", k.part)', "its brackets do not match"],
    ['k.part.CreateReferenceFromBRepName("a:(".repeat(5000), k.part)', "nested too deeply"],
  ])("%s fails", async (call, cause) => {
    expect(await solidHost().failure(`(k) => (k.block(), ${call})`)).toContain(cause);
  });
});

describe("with the rest of a part", () => {
  test("the faces of a renamed surface keep their names, and it can be closed", async () => {
    const sizes = await solidHost().run((k) => {
      const shapes = k.part.HybridShapeFactory;
      const tube = shapes.AddNewExtrude(
        k.sketch(k.xy, k.circle(0, 0, 5)),
        10,
        0,
        shapes.AddNewDirection(k.xy),
      );
      k.part.HybridBodies.Add().AppendHybridShape(tube);
      k.part.Update();
      const [wall] = k.found("Topology.Face,all");
      tube.Name = "Tube";
      tube.BeginOffset.Value = 20;
      k.factory.AddNewCloseSurface(tube);
      return [k.volume(), k.volume(wall.Reference)];
    });
    expect(sizes).toEqual([expect.closeTo(500 * PI, 6), expect.closeTo(200 * PI, 6)]);
  });

  test("a pasted body has faces of its own", async () => {
    const result = await solidHost().run((k) => {
      k.block();
      k.factory.AddNewPocket(k.sketch(k.face("Pad.1;2"), k.rectangle(9, 9, 10, 10)), 1);
      k.factory.AddNewChamfer(k.edge("Pad.1;2", k.side(1)), 0, 1, 0, 2, 45);
      const { Selection: selection } = k.doc;
      selection.Add(k.part.MainBody);
      selection.Copy();
      selection.Clear();
      selection.Add(k.part);
      selection.Paste();
      const copy = k.part.Bodies.Item(2);
      copy.Shapes.Item(1).FirstLimit.Dimension.Value = 20;
      const top = k.part.CreateReferenceFromName(
        "Selection_RSur:(Face:(Brp:(Pad.2;2);None:());Chamfer.2_ResultOUT)",
      );
      return [k.volume(), k.volume(copy), k.box(top)];
    });
    expect(result).toEqual([BLOCK - 81, 2 * BLOCK - 81, [0, 2, 20, 40, 30, 20]]);
  });

  test("an edge that the seam of a round face cuts is one edge", async () => {
    const lengths = await solidHost().run((k) => {
      k.factory.AddNewPad(k.sketch(k.xy, k.circle(0, 0, 10)), 10);
      k.factory.AddNewPocket(k.sketch(k.face("Pad.1;2"), k.rectangle(-20, -20, 0, 20)), 2);
      const rim = k.edge("Pad.1;2", k.side(1));
      return [k.volume(rim), k.doc.GetWorkbench("SPAWorkbench").GetMeasurable(rim).Radius];
    });
    expect(lengths).toEqual([expect.closeTo(10 * PI, 6), expect.closeTo(10, 6)]);
  });

  test("a spline's pad can be rounded, and a rounded block made hollow", async () => {
    const [padded, rounded, hollow] = await solidHost().run((k) => {
      const other = k.part.Bodies.Add();
      const arch = (pen) => {
        pen.CreateSpline(
          [
            [0, 0],
            [10, 8],
            [20, 0],
          ].map((point) => pen.CreateControlPoint(...point)),
        );
        pen.CreateLine(20, 0, 0, 0);
      };
      k.factory.AddNewPad(k.sketch(k.xy, arch, other), 10);
      const sizes = [k.volume(other)];
      k.factory.AddNewEdgeFilletWithConstantRadius(k.edge("Pad.1;2", k.side(1), other), 1, 0.5);
      k.part.InWorkObject = k.part.MainBody;
      k.block();
      const side = (number) => k.side(number, "Pad.2", "Sketch.2");
      k.factory.AddNewEdgeFilletWithConstantRadius(k.edge(side(1), side(2)), 1, 5);
      k.factory.AddNewShell(k.face("Pad.2;2"), 1, 0);
      return [...sizes, k.volume(other), k.volume()];
    });
    // A natural spline through three even points encloses 5/8 of its box.
    expect(padded).toBeCloseTo(1000, 4);
    expect(padded - rounded).toBeCloseTo(26 * 0.25 * (1 - PI / 4), 0);
    expect(hollow).toBeCloseTo(10 * (1200 - 25 * (1 - PI / 4)) - 9 * (38 * 28 - 16 * (1 - PI / 4)), 5);
  });
});

describe("what macros build on a solid", () => {
  test("an extract takes a whole pad, or spreads from a face by contact or by tangency", async () => {
    const areas = await solidHost().run((k) => {
      const pad = k.block();
      k.factory.AddNewEdgeFilletWithConstantRadius(k.edge(k.side(1), k.side(2)), 1, 5);
      k.part.Update();
      const set = k.part.HybridBodies.Add();
      const front = k.face(k.side(1));
      return [
        [pad, 1],
        [front, 3],
        [front, 2],
        [front, 1],
      ].map(([element, propagation]) => {
        const extract = k.part.HybridShapeFactory.AddNewExtract(element);
        extract.PropagationType = propagation;
        set.AppendHybridShape(extract);
        return k.volume(extract);
      });
    });
    const [arc, corner] = [25 * PI, 25 - (25 * PI) / 4];
    const expected = [3800, 350, 600 + arc, 3700 + arc - 2 * corner];
    expect(areas).toEqual(expected.map((area) => expect.closeTo(area, 5)));
  });

  test("a face is measured alike in its part and in an instance, and a body has no perimeter", () =>
    solidHost().run(({ doc, part, block, face, side }) => {
      const { Sketch: sketch } = block();
      const assembly = CATIA.Documents.Add("Product");
      const instance = assembly.Product.Products.AddExternalComponent(doc);
      instance.Move.Apply([1, 0, 0, 0, 1, 0, 0, 0, 1, 100, 0, 0]);
      const bench = assembly.GetWorkbench("SPAWorkbench");
      const planeOf = (element) =>
        bench
          .GetMeasurableInContext(element, instance)
          .GetPlane()
          .map((value) => Math.round(value) + 0);
      assert.deepEqual(planeOf(face(side(3))), [120, 30, 5, 1, 0, 0, 0, 0, -1]);
      assert.deepEqual(planeOf(sketch), [100, 0, 0, 1, 0, 0, 0, 1, 0]);
      assert.throws(() => bench.GetMeasurable(part.MainBody).Perimeter, /has no perimeter/);
      assert.throws(() => bench.Inertias.Add(sketch).Mass, /weighs only solids/);
      const placed = assembly.Product.CreateReferenceFromName(`Product1/${instance.Name}/!PartBody`);
      assert.throws(() => bench.Inertias.Add(placed), /cannot weigh a body where an instance puts it/);
    }));

  test("an annotation on a face knows when that is gone, and cannot colour it", async () => {
    const { value, warnings } = await solidHost().attempt(({ doc, part, block, face }) => {
      const pad = block();
      const surface = part.UserSurfaces.Generate(face("Pad.1;2"));
      const text = part.AnnotationSets.Add("ISO").AnnotationFactory.CreateText(surface);
      text.ApplyReferencedGeomColor(255, 0, 0);
      const before = text.TPSStatus;
      doc.Selection.Add(pad);
      doc.Selection.Delete();
      return [before, text.TPSStatus];
    });
    expect(value).toEqual(["OK", "KO"]);
    expect(JSON.stringify(warnings)).toContain("cannot have a colour of its own");
  });

  test("a filter for a face or a vertex picks one of the feature that is named", async () => {
    const { value } = await solidHost().attempt(
      (k) => {
        k.block();
        k.part.Update();
        const { Selection: selection } = k.doc;
        return [["PlanarBiDim"], ["Vertex"], ["Face", "Pad"]].map((filter) => {
          selection.SelectElement2(filter, "Pick", false);
          return [selection.Item2(1).Type, selection.Item2(1).Value.Name.slice(0, 5)];
        });
      },
      { answers: ["Pad.1", "Name=*,all", "Pad.1"] },
    );
    expect(value).toEqual([
      ["PlanarBiDim", "Selec"],
      ["Vertex", "Selec"],
      ["Pad", "Pad.1"],
    ]);
  });

  test("a renamed axis system tells the name that finds its planes, and a direction gives a plane", async () => {
    const found = await solidHost().run(({ part, doc }) => {
      const axes = Object.assign(part.AxisSystems.Add(), { Name: "Datum" });
      const { InternalName, DisplayName } = axes.GetItem("ModelElement");
      const name = `RSur:(Face:(Brp:(${InternalName};2);None:();Cf11:());WithPermanentBody)`;
      const shapes = part.HybridShapeFactory;
      const normal = shapes.AddNewPlaneNormal(
        shapes.AddNewDirectionByCoord(2, 0, 0),
        shapes.AddNewPointCoord(7, 1, 1),
      );
      part.HybridBodies.Add().AppendHybridShape(normal);
      part.Update();
      const measurable = doc.GetWorkbench("SPAWorkbench").GetMeasurable(normal);
      return [DisplayName, measurable.GetMinimumDistance(part.CreateReferenceFromBRepName(name, axes))];
    });
    expect(found).toEqual(["Datum", 7]);
  });
});

test.each(["CATPrtResultWithOutLink", "CATPrtResult"])(
  "%s keeps each body where the assembly has it",
  async (format) => {
    const boxes = await solidHost().run(
      ({ doc, part, block }, format) => {
        block();
        part.Update();
        const assembly = CATIA.Documents.Add("Product");
        const { Products: components } = assembly.Product;
        components.AddComponent(doc.Product);
        components.AddComponent(doc.Product).Move.Apply([0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 100]);
        const { Selection: selection } = assembly;
        selection.Search("CATPrtSearch.BodyFeature,all");
        selection.Copy();

        const merged = components.AddNewComponent("Part", "Merged");
        merged.Move.Apply([1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 0, 0]);
        const kit = makeKit(merged.ReferenceProduct.Parent);
        selection.Clear();
        selection.Add(kit.part);
        selection.PasteSpecial(format);
        return [2, 3].map((position) => kit.box(kit.part.Bodies.Item(position)).map(Math.round));
      },
      { args: [format] },
    );
    expect(boxes.map(String)).toEqual(["-5,0,0,35,30,10", "-35,0,100,-5,40,110"]);
  },
);
