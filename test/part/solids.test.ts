import { describe, expect, test } from "vitest";
import { solidHost } from "./solid-kit.ts";

const { PI } = Math;
const BLOCK = 12000;
const frustum = (a, b, height) => (PI * height * (a * a + a * b + b * b)) / 3;

/** Each case is a name, the volume worked out by hand, and a script that builds the main body. */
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

describe("updates", () => {
  test.each([
    ["k.block().FirstLimit.Dimension.Value = 0", "Pad.1 cannot be built: it has no length"],
    ["k.factory.AddNewPad(k.sketch(k.xy, k.polyline([0, 0], [9, 0], [9, 9])), 1)", "Sketch.1 is open at"],
    [
      "k.factory.AddNewPocket(k.sketch(k.xy, k.circle(0, 0, 1)), 1)",
      "Pocket.1 cannot be built: the main body has no material",
    ],
    [
      "k.block(); k.factory.AddNewPocket(k.sketch(k.xy, k.circle(0, 0, 99)), -20)",
      "would take away the whole body",
    ],
    [
      "k.block(); k.factory.AddNewPad(k.sketch(k.xy, k.circle(-9, 0, 1)), 1).FirstLimit.LimitMode = catUpToNextLimit",
      "Pad.2 cannot be built: part of its profile meets no face",
    ],
    [
      `k.factory.AddNewShaft(k.sketch(k.xy, (pen, sketch) => {
        for (const x of [-5, 5]) pen.CreateClosedCircle(x, 0, 1);
        sketch.CenterLine = pen.CreateLine(0, 0, 0, 1);
      }))`,
      "Shaft.1 cannot be built: its profile is on both sides of its axis",
    ],
    [
      "k.factory.AddNewRib(k.sketch(k.zx, k.circle(0, 5, 8)), k.sketch(k.xy, (pen) => pen.CreateCircle(0, 0, 5, 0, 2)))",
      "Rib.1 cannot be built: it would pass through itself",
    ],
    [
      `const shapes = k.part.HybridShapeFactory;
      const [foot, top, start] = [[0, 0, 0], [0, 0, 1], [10, 0, 0]].map((at) => shapes.AddNewPointCoord(...at));
      const helix = shapes.AddNewHelix(shapes.AddNewLinePtPt(foot, top), false, start, 3, 4, false, 0, 0, false);
      k.factory.AddNewRibFromRef(k.sketch(k.zx, k.circle(0, 10, 2)), helix)`,
      "Rib.1 cannot be built: it would pass through itself",
    ],
    [
      "k.factory.AddNewRib(k.sketch(k.xy, k.circle(0, 0, 2)), k.sketch(k.xy, k.polyline([0, 0], [30, 0])))",
      "Rib.1 cannot be built: its centre curve runs in the plane of its profile",
    ],
    [
      `const loft = k.factory.AddNewLoft().HybridShape;
      for (const x of [0, 20]) loft.AddSectionToLoft(k.sketch(k.xy, k.rectangle(x, 0, x + 9, 9)), 1, null)`,
      "its sections enclose no volume",
    ],
    ["k.factory.AddNewShaft(k.sketch(k.xy, k.circle(5, 0, 1)))", "Shaft.1 cannot be built: it has no axis"],
    [
      "k.block(); k.factory.AddNewEdgeFilletWithConstantRadius(k.face('Pad.1;2'), 1, 16)",
      "EdgeFillet.1 cannot be built: a radius of 16 mm does not fit",
    ],
    [
      "k.block(); k.factory.AddNewShell(k.face(k.side(1)), 6, 0)",
      "Shell.1 cannot be built: a thickness of 6 mm does not fit",
    ],
    [
      "k.block(); k.factory.AddNewHole(k.face('Pad.1;2'), 3).Type = catCounterboredHole",
      "Hole.1 cannot be built: it must be deeper than its head",
    ],
    [
      "k.factory.AddNewRectPattern(k.block(), 1000, 1000, 1, 1, 1, 1, k.xy, k.xy, true, true, 0)",
      "more than 10000 instances",
    ],
  ])("%s", async (steps, cause) => {
    expect(await solidHost().failure(`(k) => { ${steps}; k.part.Update(); }`)).toContain(cause);
  });

  test("a body keeps its shape until an update succeeds", () =>
    solidHost().run(({ doc, part, factory, block, edge, side }) => {
      const pad = block();
      factory.AddNewEdgeFilletWithConstantRadius(edge("Pad.1;2", side(1)), 1, 4);
      const volumes = () =>
        [pad, part.MainBody].map((each) => doc.GetWorkbench("SPAWorkbench").GetMeasurable(each).Volume);
      part.Update();
      const before = volumes();
      pad.FirstLimit.Dimension.Value = 2;
      assert.deepEqual(volumes(), before);
      assert.throws(() => part.Update(), /does not fit/);
      assert.deepEqual(volumes(), before);
    }));

  test("a pocket that points away from its body warns", async () => {
    const { warnings } = await solidHost().attempt((k) => {
      k.block();
      k.factory.AddNewPocket(k.sketch(k.xy, k.circle(5, 5, 1)), 3);
      return k.volume();
    });
    expect(warnings).toEqual(["Pocket.1 takes no material away; it may point the wrong way"]);
  });

  test("formulas and design tables drive dimensions and activity by CATIA's paths", async () => {
    const table =
      "PartBody\\Pad.1\\FirstLimit\\Length (mm)\tPartBody\\Hole.1\\Activity\n10\ttrue\n20\ttrue\n30\tfalse\n";
    const result = await solidHost({ files: { "sizes.txt": table } }).run((k) => {
      const length = k.block().FirstLimit.Dimension;
      const hole = k.factory.AddNewHole(k.face("Pad.1;2"), 1);
      const depth = k.part.Parameters.Item("Part1\\PartBody\\Hole.1\\HoleLimit.1\\Depth");
      k.part.Relations.CreateFormula("", "", depth, "PartBody\\Pad.1\\FirstLimit\\Length / 2");
      const sizes = k.part.Relations.CreateDesignTable("Sizes", "", false, "sizes.txt");
      sizes.AddAssociation(length, "PartBody\\Pad.1\\FirstLimit\\Length");
      sizes.AddAssociation(k.part.Parameters.Item("Hole.1\\Activity"), "PartBody\\Hole.1\\Activity");
      const all = [1, 2, 3].map((row) => {
        sizes.Configuration = row;
        return k.volume();
      });
      return [k.part.Parameters.Item(1).Name, k.part.IsInactive(hole), ...all];
    });
    const volumes = [12000 - 125 * PI, 24000 - 250 * PI, 36000].map((volume) => expect.closeTo(volume, 6));
    expect(result).toEqual(["Part1\\PartBody\\Pad.1\\FirstLimit\\Length", true, ...volumes]);
  });

  test("only what comes after a change is stale, and deleting a feature makes the next one stale", async () => {
    const states = await solidHost().run((k) => {
      const pad = k.block();
      const pins = [5, 15].map((x) => k.factory.AddNewPad(k.sketch(k.xy, k.rectangle(x, 5, x + 1, 6)), 12));
      k.part.Update();
      pins[0].FirstLimit.Dimension.Value = 13;
      const fresh = [pad, ...pins].map((each) => k.part.IsUpToDate(each));
      const before = k.volume();
      k.doc.Selection.Add(pins[0]);
      k.doc.Selection.Delete();
      return [fresh, before, k.part.IsUpToDate(pins[1]), k.volume()];
    });
    expect(states).toEqual([[true, false, false], BLOCK + 5, false, BLOCK + 2]);
  });

  test("a rollback and a reopen give the same shape", async () => {
    const host = solidHost();
    const volume = await host.run((k) => {
      k.block();
      k.factory.AddNewHole(k.face("Pad.1;2"), 8).Type = catCounterboredHole;
      k.factory.AddNewChamfer(k.edge("Pad.1;2", k.side(1)), 0, 1, 0, 1, 45);
      k.factory.AddNewMirror(k.yz);
      k.part.Update();
      k.doc.SaveAs("block.CATPart");
      return k.volume();
    });
    expect(volume).toBeCloseTo(2 * (BLOCK - PI * (56.25 * 5 + 75) - 20), 6);
    const failed = await host.again((k) => {
      k.part.Parameters.Item("Pad.1\\FirstLimit\\Length").Value = 20;
      throw new Error(`${k.box()[5]}`);
    });
    expect(failed.error.message).toBe("20");
    expect((await host.again((k) => gauge.Ask("measure", k.part.MainBody).size)).value).toBe(volume);
    const reopened = await host.again((k) => {
      k.doc.Close();
      const { Part: part } = CATIA.Documents.Open("block.CATPart");
      return [part.IsUpToDate(part), gauge.Ask("measure", part.MainBody).size];
    });
    expect(reopened.value).toEqual([true, volume]);
  });

  test("a run that is out of time stops the kernel, and the host goes on", async () => {
    const host = solidHost();
    const slow = (k) => {
      k.factory.AddNewRectPattern(k.block(), 100, 100, 1.01, 1.01, 1, 1, k.xy, k.xy, true, true, 10);
      return k.volume();
    };
    expect((await host.attempt(slow, { timeoutMs: 700 })).error.kind).toBe("timeout");
    expect(
      await host.run((k) => {
        k.block();
        return k.volume();
      }),
    ).toBe(BLOCK);
  });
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

test("an extract spreads from a face over the whole body", async () => {
  const area = await solidHost().run((k) => {
    k.block();
    k.part.Update();
    const skin = k.part.HybridShapeFactory.AddNewExtract(k.face("Pad.1;2"));
    skin.PropagationType = 1;
    k.part.UpdateObject(skin);
    return k.doc.GetWorkbench("SPAWorkbench").GetMeasurable(skin).Area * 1e6;
  });
  expect(area).toBeCloseTo(2 * (1200 + 400 + 300), 6);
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
