import { describe, expect, test } from "vitest";
import { BLOCK, solidHost } from "./solid-kit.ts";

const { PI } = Math;
const frustum = (a, b, height) => (PI * height * (a * a + a * b + b * b)) / 3;

/** Each case is a name, its volume by formula, and a script that builds the main body. */
function volumes(cases) {
  test.each(cases)("%s", async (_, expected, build) => {
    const { value, error, warnings } = await solidHost().attempt(`(kit) => ((${build})(kit), kit.volume())`);
    expect([error?.message, warnings]).toEqual([undefined, undefined]);
    expect(value / expected).toBeCloseTo(1, 7);
  });
}

describe("pads and pockets", () => {
  volumes([
    ["a block", BLOCK, (k) => k.block()],
    [
      "a profile with a hole and an island",
      10 * PI * (100 - 25 + 4),
      (k) =>
        k.factory.AddNewPad(
          k.sketch(k.yz, (pen) => [10, 5, 2].map((r) => pen.CreateClosedCircle(0, 0, r))),
          10,
        ),
    ],
    [
      "an ellipse",
      60 * PI,
      (k) =>
        k.factory.AddNewPad(
          k.sketch(k.xy, (pen) => pen.CreateClosedEllipse(0, 0, 1, 1, 3, 2)),
          10,
        ),
    ],
    [
      "a slot whose ends are rounded to six decimals",
      10 * (PI + 2 * 10),
      (k) => {
        const s = Number(Math.SQRT1_2.toFixed(6));
        k.factory.AddNewPad(
          k.sketch(k.xy, (pen) => {
            const far = 7.071068;
            pen.CreateLine(s, -s, far + s, far - s);
            pen.CreateLine(-s, s, far - s, far + s);
            pen.CreateCircle(0, 0, 1, 2.356194, 5.497787);
            pen.CreateCircle(far, far, 1, 5.497787, 8.63938);
          }),
          10,
        );
      },
    ],
    [
      "a second limit",
      1200 * 14,
      (k) => {
        k.block().SecondLimit.Dimension.Value = 4;
      },
    ],
    [
      "a symmetric pad",
      2 * BLOCK,
      (k) => {
        k.block().IsSymmetric = true;
      },
    ],
    [
      "a slanted pad",
      BLOCK * 0.8,
      (k) => {
        const shapes = k.part.HybridShapeFactory;
        k.block().SetDirection(
          shapes.AddNewLinePtPt(shapes.AddNewPointCoord(0, 0, 0), shapes.AddNewPointCoord(3, 0, 4)),
        );
      },
    ],
    [
      "a pocket in a face",
      BLOCK - 100 * PI,
      (k) => {
        k.block();
        k.factory.AddNewPocket(k.sketch(k.face("Pad.1;2"), k.circle(20, 15, 5)), 4);
      },
    ],
    [
      "a pocket up to the last face",
      BLOCK - 250 * PI,
      (k) => {
        k.block();
        k.factory.AddNewPocket(k.sketch(k.face("Pad.1;2"), k.circle(20, 15, 5)), 1).FirstLimit.LimitMode =
          catUpToLastLimit;
      },
    ],
    [
      "a pad from a flat face",
      BLOCK + 1200 * 5,
      (k) => {
        k.block();
        k.factory.AddNewPadFromRef(k.face("Pad.1;2"), 5);
      },
    ],
  ]);

  // Three plates of 40 × 30 × 2, which start at z = 4, 10 and 16.
  const plates = (k) => {
    for (const z of [4, 10, 16])
      k.factory.AddNewPad(k.sketch(k.xy, k.rectangle(0, 0, 40, 30)), z + 2).SecondLimit.Dimension.Value = -z;
  };
  test.each([
    ["AddNewPad", "catUpToNextLimit", 4],
    ["AddNewPad", "catUpToLastLimit", 12],
    ["AddNewPocket", "catUpToNextLimit", -2],
    ["AddNewPocket", "catUpToLastLimit", -6],
  ])("%s with %s through three plates", async (member, mode, length) => {
    const script = `(k) => {
      (${plates})(k);
      const prism = k.factory.${member}(k.sketch(k.xy, k.circle(9, 9, 1)), 1);
      prism.DirectionOrientation = catRegularOrientation;
      prism.FirstLimit.LimitMode = ${mode};
      return k.volume();
    }`;
    expect(await solidHost().run(script)).toBeCloseTo(7200 + length * PI, 6);
  });

  test("up to a parallel plane, a slanted face and a round one, on either side", async () => {
    const upTo = (k, draw, label, isSecond) => {
      const target = k.part.Bodies.Add();
      const pad = k.factory.AddNewPad(k.sketch(k.yz, draw, target), 50);
      pad.IsSymmetric = true;
      const element = k.face(label, pad);
      k.part.InWorkObject = k.part.MainBody;
      const post = k.factory.AddNewPad(k.sketch(k.xy, k.rectangle(0, -1, 2, 1)), 0);
      if (isSecond) post.DirectionOrientation = catInverseOrientation;
      const limit = isSecond ? post.SecondLimit : post.FirstLimit;
      limit.LimitMode = catUpToSurfaceLimit;
      limit.LimitingElement = element;
      return k.volume();
    };
    const run = (draw, isSecond = false) =>
      solidHost().run(`(k) => (${upTo})(k, ${draw}, k.side(1), ${isSecond})`);
    expect(await run("k.rectangle(-5, 7, 5, 9)")).toBeCloseTo(28, 6);
    const wedge = "k.polyline([-5, 5], [5, 15], [-5, 15], [-5, 5])";
    expect([await run(wedge), await run(wedge, true)]).toEqual([40, 40]);
    // Under a circle of radius 2 about z = 10, from y = -1 to 1.
    expect(await run("k.circle(0, 10, 2)")).toBeCloseTo(2 * (20 - Math.sqrt(3) - (2 * PI) / 3), 5);
  });

  test("the directions and lengths put it where CATIA does", async () => {
    const boxes = await solidHost().run((k) => {
      const pad = k.factory.AddNewPad(k.sketch(k.zx, k.rectangle(0, 0, 1, 2)), 5);
      const regular = k.box();
      pad.DirectionOrientation = catInverseOrientation;
      pad.SecondLimit.Dimension.Value = -3;
      return [regular[1], regular[4], k.box()[1], k.box()[4], pad.GetDirection()];
    });
    expect(boxes).toEqual([0, 5, -5, -3, [0, -1, 0]]);
  });
});

describe("shafts, grooves, ribs and slots", () => {
  volumes([
    [
      "a shaft whose sketch ends on its centre line",
      frustum(4, 2, 6),
      (k) =>
        k.factory.AddNewShaft(
          k.sketch(k.xy, (pen, sketch) => {
            k.polyline([0, 0], [4, 0], [2, 6], [0, 6])(pen);
            sketch.CenterLine = pen.CreateLine(0, 0, 0, 6);
          }),
        ),
    ],
    [
      "a third of a torus, about a sketch's own axis",
      (2 * PI * 10 * 4 * PI) / 3,
      (k) => {
        const sketch = k.sketch(k.xy, k.circle(10, 0, 2));
        const shaft = k.factory.AddNewShaft(sketch);
        shaft.RevoluteAxis = k.part.CreateReferenceFromObject(sketch.AbsoluteAxis.VerticalReference);
        shaft.FirstAngle.Value = 90;
        shaft.SecondAngle.Value = 30;
      },
    ],
    [
      "a groove",
      PI * (1000 - 2 * (100 - 64)),
      (k) => {
        k.factory.AddNewPad(k.sketch(k.xy, k.circle(0, 0, 10)), 10);
        k.factory.AddNewGroove(
          k.sketch(k.yz, (pen, sketch) => {
            k.rectangle(8, 4, 12, 6)(pen);
            sketch.CenterLine = pen.CreateLine(0, 0, 0, 1);
          }),
        );
      },
    ],
    [
      "a rib along a line and an arc",
      4 * PI * (10 + 5 * PI),
      (k) => {
        const path = k.sketch(k.xy, (pen) => [
          pen.CreateLine(0, 0, 10, 0),
          pen.CreateCircle(10, 10, 10, -Math.PI / 2, 0),
        ]);
        k.factory.AddNewRib(k.sketch(k.yz, k.circle(0, 0, 2)), path);
      },
    ],
    [
      "a slot round a corner",
      BLOCK - 2 * 3 * 45,
      (k) => {
        k.block();
        const path = k.sketch(k.xy, k.polyline([0, 5], [20, 5], [20, 30]));
        k.factory.AddNewSlot(k.sketch(k.yz, k.rectangle(4, 7, 6, 10)), path);
      },
    ],
  ]);
});

test("a loft adds a frustum, a removed one bores it, and both follow their sections after a reopen", async () => {
  const volumes = await solidHost().run(({ doc, part, factory, xy, sketch, circle, volume }) => {
    const top = part.HybridShapeFactory.AddNewPlaneOffset(xy, 12, false);
    part.HybridBodies.Add().AppendHybridShape(top);
    for (const [kind, below, above] of [
      ["Loft", 10, 5],
      ["RemovedLoft", 2, 1],
    ]) {
      part.InWorkObject = part.MainBody;
      const sections = [sketch(xy, circle(0, 0, below)), sketch(top, circle(0, 0, above))];
      const { HybridShape: loft } = factory[`AddNew${kind}`]();
      for (const section of sections) loft.AddSectionToLoft(section, 1, null);
    }
    const before = volume();
    doc.SaveAs("loft.CATPart");
    doc.Close();
    const again = makeKit(CATIA.Documents.Open("loft.CATPart"));
    again.part.FindObjectByName("Plane.1").Offset.Value = 24;
    return [before, again.volume()];
  });
  const expected = frustum(10, 5, 12) - frustum(2, 1, 12);
  expect(volumes).toEqual([expect.closeTo(expected, 2), expect.closeTo(2 * expected, 2)]);
});

describe("holes", () => {
  test("a metric thread sets the sizes of ISO 724", async () => {
    const sizes = await solidHost().run(({ factory, block, face, volume }) => {
      const hole = factory.AddNewHoleFromPoint(20, 15, 10, face("Pad.1;2", block()), 8);
      const sizesNow = () => [hole.ThreadDiameter, hole.ThreadPitch, hole.Diameter].map(({ Value }) => Value);
      hole.ThreadingMode = catThreadedHoleThreading;
      hole.CreateStandardThreadDesignTable(catHoleMetricThickPitch);
      const found = [sizesNow()];
      for (const name of ["M12x1.25", "M8"]) {
        hole.HoleThreadDescription.Value = name;
        found.push(sizesNow());
      }
      assert.throws(() => hole.HoleThreadDescription.ValuateFromString("M8.3"), /is not a metric thread/);
      return [...found, 12000 - volume()];
    });
    expect(sizes).toEqual([
      [10, 1.5, 8.376],
      [12, 1.25, 10.647],
      [8, 1.25, 6.647],
      expect.closeTo(2 * PI * 6.647 ** 2, 3),
    ]);
  });

  test.each([
    ["a blind one", "", 25 * PI * 8],
    [
      "a pointed one",
      "h.BottomType = catVHoleBottom; h.Diameter.Value = 2; h.BottomAngle.Value = 90",
      8 * PI + PI / 3,
    ],
    ["a through one", "h.BottomType = catVHoleBottom; h.BottomLimit.LimitMode = catUpToLastLimit", 250 * PI],
    ["up to the next face", "h.BottomLimit.LimitMode = catUpToNextLimit", 250 * PI],
    [
      "up to a plane",
      "h.BottomLimit.LimitMode = catUpToPlaneLimit; h.BottomLimit.LimitingElement = k.xy",
      250 * PI,
    ],
    [
      "a counterbored one",
      "h.Type = catCounterboredHole; h.HeadDiameter.Value = 16; h.HeadDepth.Value = 3",
      PI * (64 * 3 + 25 * 5),
    ],
    ["a countersunk one", "h.Type = catCountersunkHole; h.HeadDepth.Value = 2", frustum(7, 5, 2) + 150 * PI],
    [
      "by angle and diameter",
      "h.Type = catCountersunkHole; h.CounterSunkMode = catCSModeAngleDiameter; h.HeadDiameter.Value = 16",
      frustum(8, 5, 3) + 125 * PI,
    ],
    [
      "a counterdrilled one",
      "h.Type = catCounterdrilledHole; h.HeadDiameter.Value = 14; h.HeadDepth.Value = 3",
      147 * PI + frustum(7, 5, 2) + 75 * PI,
    ],
    [
      "a tapered one",
      "h.Type = catTaperedHole; h.HeadAngle.Value = 20",
      frustum(5, 5 - 8 * Math.tan(PI / 18), 8),
    ],
    ["a threaded one", "h.ThreadingMode = catThreadedHoleThreading; h.ThreadDiameter.Value = 12", 200 * PI],
    [
      "a slanted one, whose mouth is open all round",
      `const [from, to] = [1, 0].map((z) => k.part.HybridShapeFactory.AddNewPointCoord(-z, 0, z));
      h.SetDirection(k.part.HybridShapeFactory.AddNewLinePtPt(from, to)); h.Diameter.Value = 4`,
      4 * PI * 8,
    ],
    ["one moved half off the edge", "h.SetOrigin(40, 15, 99)", 100 * PI],
  ])("%s", async (_, settings, removed) => {
    const script = `(k) => { k.block(); const h = k.factory.AddNewHole(k.face("Pad.1;2"), 8); ${settings}; return k.volume(); }`;
    expect(await solidHost().run(script)).toBeCloseTo(BLOCK - removed, 6);
  });

  test("one in a side follows its face, and its floor has a name", async () => {
    const places = await solidHost().run((k) => {
      k.block();
      const hole = k.factory.AddNewHoleFromPoint(0, 10, 5, k.face(k.side(2)), 7);
      hole.Diameter.Value = 4;
      return [
        hole.GetOrigin(),
        hole.GetDirection(),
        hole.Sketch.Name,
        k.ask("measure", k.face("Hole.1;2")).center,
      ];
    });
    expect(places).toEqual([[40, 10, 5], [-1, 0, 0], "Sketch.2", [33, 10, 5]]);
  });
});

describe("fillets, chamfers, shells and thicknesses", () => {
  volumes([
    [
      "a fillet that is given its edges afterwards",
      BLOCK - 20 * (9 - (9 * PI) / 4),
      (k) => {
        k.block();
        const fillet = k.factory.AddNewEdgeFilletWithConstantRadius(
          k.none(),
          catTangencyFilletEdgePropagation,
          3,
        );
        for (const n of [1, 2, 3]) fillet.AddObjectToFillet(k.edge(k.side(n), k.side(n + 1), fillet));
        fillet.WithdrawObjectToFillet(fillet.ObjectsToFillet.Item(1));
      },
    ],
    // By Pappus: the area of the corner that goes, times the path of its centre.
    [
      "a fillet of a face",
      1000 * PI - 2 * PI * (1 - PI / 4) * (10 - (10 - 3 * PI) / (12 - 3 * PI)),
      (k) => {
        k.factory.AddNewPad(k.sketch(k.xy, k.circle(0, 0, 10)), 10);
        k.factory.AddNewEdgeFilletWithConstantRadius(k.face("Pad.1;2"), catMinimalFilletEdgePropagation, 1);
      },
    ],
    [
      "a chamfer by length and angle",
      BLOCK - 40 * 0.5 * 3 * Math.sqrt(3),
      (k) => {
        k.block();
        k.factory.AddNewChamfer(
          k.edge("Pad.1;2", k.side(1)),
          catTangencyChamfer,
          catLengthAngleChamfer,
          catNoReverseChamfer,
          3,
          30,
        );
      },
    ],
    [
      "a chamfer whose long side must be on the top",
      BLOCK - 40 * 12,
      (k) => {
        k.block();
        k.factory.AddNewChamfer(
          k.edge(k.side(1), "Pad.1;2"),
          catMinimalChamfer,
          catTwoLengthChamfer,
          catReverseChamfer,
          12,
          2,
        );
      },
    ],
    [
      "a shell open at two faces",
      BLOCK - 36 * 28 * 8,
      (k) => {
        k.block();
        const [top, front] = [k.face("Pad.1;2"), k.face(k.side(1))];
        k.factory.AddNewShell(top, 2, 0).AddFaceToRemove(front);
      },
    ],
    [
      "a thickness on two faces",
      43 * 30 * 13,
      (k) => {
        k.block();
        const [top, right] = [k.face("Pad.1;2"), k.face(k.side(2))];
        k.factory.AddNewThickness(top, 3).AddFaceToThicken(right);
      },
    ],
  ]);
});

describe("mirrors, patterns and other bodies", () => {
  const pin = (k) => {
    k.block();
    return k.factory.AddNewPocket(k.sketch(k.face("Pad.1;2"), k.circle(5, 5, 1)), 2);
  };
  const grid = (item, counts, more = "") => `(k) => {
    const pin = (${pin})(k);
    const p = k.factory.AddNewRectPattern(${item}, ${counts}, 6, 7, 1, 1, k.xy, k.xy, true, true, 0);
    ${more};
  }`;
  const twoBodies = (member, make = "AddNewPad") => `(k) => {
    k.block();
    const other = k.part.Bodies.Add();
    k.factory.${make}(k.sketch(k.xy, k.rectangle(30, 0, 50, 10), other), 5).DirectionOrientation = catRegularOrientation;
    k.part.InWorkObject = k.part.MainBody;
    k.factory.${member}(other);
  }`;
  volumes([
    [
      "a mirror of the body",
      2 * (BLOCK - 2 * PI),
      `(k) => ((${pin})(k), k.factory.AddNewMirror(k.face(k.side(2))))`,
    ],
    ["a grid", BLOCK - 12 * 2 * PI, grid("pin", "4, 3")],
    ["a grid with a gap", BLOCK - 11 * 2 * PI, grid("pin", "4, 3", "p.DesactivatePosition(2, 3)")],
    [
      "a grid that is made longer",
      BLOCK - 6 * 2 * PI,
      grid("pin", "2, 1", "p.FirstDirectionRepartition.InstancesCount.Value = 6"),
    ],
    [
      "a pattern of a pattern",
      BLOCK - 6 * 2 * PI,
      grid(
        "pin",
        "2, 1",
        "k.factory.AddNewRectPattern(p, 3, 1, 7, 0, 1, 1, k.edge('Pad.1;2', k.side(4)), k.none(), true, true, 0).SetFirstDirection(k.yz)",
      ),
    ],
    [
      "a pattern of the body",
      1200 * 10 + 6 * 300,
      `(k) => (k.block(), k.factory.AddNewRectPattern(k.part.MainBody, 2, 1, 6, 0, 1, 1, k.xy, k.xy, false, true, 0))`,
    ],
    [
      "two crowns about a round face",
      10 * PI * (400 - 14),
      (k) => {
        k.factory.AddNewPad(k.sketch(k.xy, k.circle(50, 50, 20)), 10);
        const pocket = k.factory.AddNewPocket(k.sketch(k.face("Pad.1;2"), k.circle(60, 50, 1)), 10);
        const pattern = k.factory.AddNewCircPattern(
          pocket,
          2,
          7,
          5,
          1,
          1,
          1,
          k.none(),
          k.none(),
          true,
          0,
          true,
        );
        pattern.SetRotationAxis(k.face(k.side(1), pocket));
        pattern.CircularPatternParameters = catCompleteCrown;
      },
    ],
    ["add", BLOCK + 500, twoBodies("AddNewAdd")],
    ["remove", BLOCK - 500, twoBodies("AddNewRemove")],
    ["intersect", 500, twoBodies("AddNewIntersect")],
    ["assemble a pad", BLOCK + 500, twoBodies("AddNewAssemble")],
    ["assemble a pocket", BLOCK - 500, twoBodies("AddNewAssemble", "AddNewPocket")],
  ]);

  test.each([
    [true, [-1, 0, 0, 14, 14, 1]],
    [false, [-2, 0, 0, 14, 13, 1]],
  ])("a quarter turn with radial alignment %s", async (isRadial, [left, , , right, top]) => {
    const box = await solidHost().run(
      (k, radial) => {
        const pad = k.factory.AddNewPad(k.sketch(k.xy, k.rectangle(10, -1, 14, 1)), 1);
        k.factory.AddNewCircPattern(pad, 1, 2, 0, 90, 1, 1, k.none(), k.xy, true, 0, radial);
        return k.box();
      },
      { args: [isRadial] },
    );
    expect(box).toEqual([left, -1, 0, right, top, 1]);
  });
});

describe("solids from surfaces", () => {
  const tube = (k) => {
    const other = k.part.Bodies.Add();
    const wall = k.face(k.side(1), k.factory.AddNewPad(k.sketch(k.xy, k.circle(0, 0, 5), other), 10));
    k.part.InWorkObject = k.part.MainBody;
    return wall;
  };
  volumes([
    ["a closed surface", 250 * PI, `(k) => k.factory.AddNewCloseSurface((${tube})(k))`],
    ["a thick surface", 10 * PI * (49 - 16), `(k) => k.factory.AddNewThickSurface((${tube})(k), 0, 2, 1)`],
    [
      "its other side",
      10 * PI * (25 - 9),
      `(k) => k.factory.AddNewThickSurface((${tube})(k), 0, 2, 0).swap_OffsetSide()`,
    ],
  ]);
});

test("a body is moved, turned and mirrored, and follows its parameters once it is reopened", async () => {
  const boxes = await solidHost().run((k) => {
    k.block();
    const shapes = k.part.HybridShapeFactory;
    const upwards = () => shapes.AddNewDirectionByCoord(0, 0, 1);
    k.factory.AddNewTranslate2(5).HybridShape.Direction = upwards();
    const moved = k.box();
    k.factory.AddNewSymmetry2(k.zx);
    const mirrored = [...k.box(), k.volume()];
    const axis = shapes.AddNewLinePtDir(shapes.AddNewPointCoord(0, 0, 0), upwards(), 0, 1, false);
    k.factory.AddNewRotate2(axis, 90);
    const turned = k.box();
    k.doc.SaveAs("out/Moved.CATPart");
    k.doc.Close();
    const again = makeKit(CATIA.Documents.Open("out/Moved.CATPart"));
    again.part.MainBody.Shapes.Item("Translate.1").HybridShape.DistanceValue = 20;
    again.part.MainBody.Shapes.Item("Rotate.1").AngleValue = 180;
    return [moved, mirrored, turned, again.box()].map((box) => box.map((value) => Math.round(value) + 0));
  });
  expect(boxes).toEqual([
    [0, 0, 5, 40, 30, 15],
    [0, -30, 5, 40, 0, 15, BLOCK],
    [0, 0, 5, 30, 40, 15],
    [-40, 0, 20, 0, 30, 30],
  ]);
});
