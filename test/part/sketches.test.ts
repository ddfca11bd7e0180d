import { describe, expect, test } from "vitest";
import { testHost } from "../support/scripts.ts";

/** Globals for the scripts below: a new part, with a sketch on its xy plane. */
function start() {
  const document = CATIA.Documents.Add("Part");
  const part = document.Part;
  const sketch = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY);
  const draw = sketch.OpenEdition();
  const round = (values) => [values].flat().map((value) => Math.round(value * 1e4) / 1e4 + 0);
  function constrain(type, ...elements) {
    const add = ["AddMonoEltCst", "AddBiEltCst", "AddTriEltCst"][elements.length - 1];
    return sketch.Constraints[add](type, ...elements.map((each) => part.CreateReferenceFromObject(each)));
  }
  function dimension(type, value, ...elements) {
    const constraint = constrain(type, ...elements);
    constraint.Dimension.Value = value;
    return constraint;
  }
  function polygon(...corners) {
    const points = corners.map(([x, y]) => draw.CreatePoint(x, y));
    return corners.map((corner, at) => {
      const next = (at + 1) % corners.length;
      const line = draw.CreateLine(...corner, ...corners[next]);
      line.StartPoint = points[at];
      line.EndPoint = points[next];
      return line;
    });
  }
  function rectangle(width, height) {
    const sides = polygon([0, 0], [width, 0], [width, height], [0, height]);
    for (const [at, side] of sides.entries())
      constrain(at % 2 ? catCstTypeVerticality : catCstTypeHorizontality, side);
    return sides;
  }
  function fixedPoint(x, y) {
    const point = draw.CreatePoint(x, y);
    constrain(catCstTypeReference, point);
    return point;
  }
  function add(shape) {
    part.HybridBodies.Add().AppendHybridShape(shape);
    return shape;
  }
  const ends = (curve) => round(curve.GetEndPoints());
  const { Origin: origin, HorizontalReference: h, VerticalReference: v } = sketch.AbsoluteAxis;
  const helpers = { round, constrain, dimension, polygon, rectangle, fixedPoint, add, ends };
  Object.assign(globalThis, { document, part, sketch, draw, origin, h, v, ...helpers });
}

const inSketch = (script) => `(${start})(); return (${script})();`;
const run = (script) => testHost().run(inSketch(script));
const failure = async (script) => (await testHost().failure(inSketch(script))).message;

describe("sketches", () => {
  test("a recorded sketch runs, and its dimension is a parameter", async () => {
    const source = `Sub CATMain()
      Set part1 = CATIA.Documents.Add("Part").Part
      Set sketch1 = part1.Bodies.Item("PartBody").Sketches.Add(part1.OriginElements.PlaneZX)
      sketch1.SetAbsoluteAxisData Array(0, 0, 0, -1, 0, 0, 0, 0, 1)
      Set factory = sketch1.OpenEdition()
      Set axis = sketch1.GeometricElements.Item("AbsoluteAxis")
      axis.GetItem("HDirection").ReportName = 1
      Set circle = factory.CreateClosedCircle(0, 0, 25)
      circle.CenterPoint = axis.GetItem("Origin")
      Set radius = sketch1.Constraints.AddMonoEltCst(catCstTypeRadius, part1.CreateReferenceFromObject(circle))
      radius.Mode = catCstModeDrivingDimension
      sketch1.CloseEdition
      part1.Parameters.Item("Part1\\PartBody\\Sketch.1\\Radius.1\\Radius").Value = 30
      part1.Update
      Dim axes(8)
      sketch1.GetAbsoluteAxisData axes
      MsgBox Join(axes) & ", " & circle.Radius & ", " & sketch1.GeometricElements.Count & ", " & part1.InWorkObject.Name
    End Sub`;
    const result = await testHost().host.run({ source, filename: "recorded.CATScript" });
    expect(result.error).toBeUndefined();
    expect(result.output).toEqual(["0 0 0 -1 0 0 0 0 1, 30, 2, Sketch.1"]);
  });

  test("axes are dropped onto the support, and can be turned over", async () => {
    const { value, warnings } = await testHost().attempt(
      inSketch(() => {
        sketch.SetAbsoluteAxisData([5, 6, 7, 0, 2, 0, 1, 0, 0]);
        const chosen = sketch.GetAbsoluteAxisData();
        sketch.InverseOrientation();
        return [chosen, sketch.GetAbsoluteAxisData()];
      }),
    );
    expect(value).toEqual([
      [5, 6, 0, 0, 1, 0, 1, 0, 0],
      [5, 6, 0, 0, 1, 0, -1, 0, 0],
    ]);
    expect(JSON.stringify(warnings)).toContain("not in its plane");
  });

  test("each sketch names its own elements, and numbers its curves", async () => {
    const names = await run(() => {
      draw.CreateLine(0, 0, 1, 1);
      const other = part.HybridBodies.Add().HybridSketches.Add(part.OriginElements.PlaneYZ).OpenEdition();
      const made = [other.CreatePoint(0, 0), other.CreateLine(0, 0, 1, 1), other.CreateClosedCircle(0, 0, 1)];
      return [
        ...made.map((each) => `${each.Name} ${each.ReportName}`),
        add(part.HybridShapeFactory.AddNewPointCoord(0, 0, 0)).Name,
      ];
    });
    expect(names).toEqual(["Point.1 0", "Line.1 1", "Circle.1 2", "Point.1"]);
  });

  test("an arc whose ends a recording swapped stays the same arc", async () => {
    const extents = await run(() => {
      const arc = draw.CreateCircle(0, 0, 5, 0, Math.PI / 2);
      arc.StartPoint = draw.CreatePoint(0, 5);
      arc.EndPoint = draw.CreatePoint(5, 0);
      return arc.GetParamExtents();
    });
    expect(extents).toEqual([0, Math.PI / 2]);
  });

  test("a change to an element makes the part stale, and one update settles it", async () => {
    const states = await run(() => {
      const [bottom] = rectangle(10, 5);
      dimension(catCstTypeLength, 20, bottom);
      part.Update();
      const before = part.IsUpToDate(part);
      bottom.EndPoint.SetData(50, 3);
      const changed = part.IsUpToDate(part);
      part.Update();
      return [before, changed, part.IsUpToDate(part), round(bottom.GetParamExtents())];
    });
    expect(states).toEqual([true, false, true, [0, 20]]);
  });

  test("it survives saving, and a failed run changes nothing", async () => {
    const host = testHost();
    await host.run(
      inSketch(() => {
        dimension(catCstTypeLength, 20, rectangle(10, 5)[0]);
        draw.CreateProjections(add(part.HybridShapeFactory.AddNewPointCoord(1, 2, 3)));
        part.Update();
        document.SaveAs("/work/a.CATPart");
        document.Close();
      }),
    );
    const resize = (length) => {
      const { Part: part } = CATIA.Documents.Count
        ? CATIA.ActiveDocument
        : CATIA.Documents.Open("/work/a.CATPart");
      const side = part.MainBody.Sketches.Item(1).GeometricElements.Item("Line.2");
      const before = [part.IsUpToDate(part), side.GetEndPoints()];
      part.Parameters.Item("Length.5\\Length").Value = length;
      part.Update();
      return [...before, side.GetEndPoints()];
    };
    expect(await host.run(resize, { args: [30] })).toEqual([true, [20, 0, 20, 5], [30, 0, 30, 5]]);
    await host.abandon(resize, { args: [99] });
    expect(await host.run(resize, { args: [40] })).toEqual([true, [30, 0, 30, 5], [40, 0, 40, 5]]);
  });
});

describe("constraints", () => {
  test.each([
    [
      "a loose rectangle grows away from the origin",
      [120, 0, 120, 30],
      () => {
        const [bottom, right] = rectangle(100, 50);
        dimension(catCstTypeLength, 120, bottom);
        dimension(catCstTypeLength, 30, right);
        sketch.CloseEdition();
        return ends(right);
      },
    ],
    [
      "offsets place a rectangle far from where it was drawn",
      [-200, 1, -190, 1],
      () => {
        const [bottom, right, , left] = polygon([-5, 2], [-1, 2], [-1, 6], [-5, 6]);
        constrain(catCstTypeHorizontality, bottom, h);
        dimension(catCstTypeDistance, 200, left, v);
        dimension(catCstTypeDistance, 10, left, right);
        dimension(catCstTypeDistance, 1, h, bottom.StartPoint);
        part.Update();
        return ends(bottom);
      },
    ],
    [
      "three lengths make a right angle",
      [4, 0, 4, 3],
      () => {
        const sides = polygon([0, 0], [10, 1], [8, 9]);
        constrain(catCstTypeOn, sides[0].StartPoint, origin);
        constrain(catCstTypeOn, sides[0], h);
        for (const [at, length] of [4, 3, 5].entries()) dimension(catCstTypeLength, length, sides[at]);
        part.Update();
        return ends(sides[1]);
      },
    ],
    [
      "an angle turns a line",
      [0, 0, 8.6603, 5],
      () => {
        const line = draw.CreateLine(0, 0, 30, 65);
        dimension(catCstTypeAngle, 30, line, h);
        dimension(catCstTypeLength, 10, line);
        part.Update();
        return ends(line);
      },
    ],
    [
      "the four sectors of an angle",
      [45, 225, 135, 315],
      () => {
        const angle = constrain(catCstTypeAngle, h, draw.CreateLine(0, 0, 5, 5));
        return [0, 1, 2, 3].flatMap((sector) => {
          angle.AngleSector = sector;
          return round(angle.Dimension.Value);
        });
      },
    ],
    [
      "a recorded sector and value leave the lines as they are",
      [0, 0, 5, 5],
      () => {
        const line = draw.CreateLine(0, 0, 5, 5);
        const angle = constrain(catCstTypeAngle, h, line);
        angle.AngleSector = catCstAngleSector0;
        angle.Dimension.Value = 135;
        part.Update();
        return ends(line);
      },
    ],
    [
      "an upright line becomes level without shrinking",
      [0, 10],
      () => {
        const line = draw.CreateLine(0, 0, 0, 10);
        constrain(catCstTypeHorizontality, line);
        part.Update();
        return round([line.GetDirection()[1], line.GetParamExtents()[1]]);
      },
    ],
    [
      "a circle is inscribed in a 3-4-5 triangle",
      [1, 1, 1],
      () => {
        const circle = draw.CreateClosedCircle(1.3, 0.8, 0.5);
        for (const side of polygon([0, 0], [4, 0], [0, 3])) {
          constrain(catCstTypeReference, side);
          constrain(catCstTypeTangency, circle, side);
        }
        part.Update();
        return round([...circle.GetCenter(), circle.Radius]);
      },
    ],
    [
      "circles touch from outside and from inside",
      [13, 0, 7, 0],
      () => {
        const large = draw.CreateClosedCircle(0, 0, 10);
        constrain(catCstTypeReference, large);
        const small = [15, 5].map((x) => draw.CreateClosedCircle(x, 1, 2));
        for (const circle of small) {
          constrain(catCstTypeTangency, circle, large);
          constrain(catCstTypeOn, circle.CenterPoint, h);
          dimension(catCstTypeRadius, 3, circle);
        }
        part.Update();
        return round(small.flatMap((circle) => circle.GetCenter()));
      },
    ],
    // The tangent's normal has the cosine (25 - 15) / 35 with the line between the centres.
    [
      "a roughly drawn flank becomes the tangent of a cam",
      [-23.9579, 7.1429, -14.3747, 39.2857],
      () => {
        const flank = draw.CreateLine(-25, 0, 15, -35);
        const base = draw.CreateCircle(0, 0, 25, 0.75 * Math.PI, 0.25 * Math.PI);
        const nose = draw.CreateCircle(0, 35, 15, 0.25 * Math.PI, 0.75 * Math.PI);
        for (const arc of [base, nose]) {
          constrain(catCstTypeReference, arc);
          constrain(catCstTypeTangency, flank, arc);
        }
        constrain(catCstTypeOn, base.StartPoint, flank.StartPoint);
        constrain(catCstTypeOn, nose.EndPoint, flank.EndPoint);
        part.Update();
        return ends(flank);
      },
    ],
    [
      "a wall between concentric circles",
      [0, 0, 8],
      () => {
        const [outer, inner] = [draw.CreateClosedCircle(0, 0, 10), draw.CreateClosedCircle(0, 0, 5)];
        constrain(catCstTypeReference, outer);
        constrain(catCstTypeConcentricity, inner, outer);
        dimension(catCstTypeDistance, 2, inner, outer);
        part.Update();
        return round([...inner.GetCenter(), inner.Radius]);
      },
    ],
    [
      "symmetry of points and of lines",
      [-3, 4, 0.8, 0.6],
      () => {
        const [image, line, original] = [
          draw.CreatePoint(-1, 1),
          draw.CreateLine(1, 0, 5, 6),
          draw.CreateLine(-1, 0, -5, 3),
        ];
        constrain(catCstTypeSymmetry, fixedPoint(3, 4), image, v);
        constrain(catCstTypeReference, original);
        constrain(catCstTypeSymmetry, original, line, v);
        part.Update();
        return round([...image.GetCoordinates(), ...line.GetDirection()]);
      },
    ],
    [
      "a midpoint, and a point as far from one as from another",
      [5, 3, 5.8, 0],
      () => {
        const [line, middle, even] = [
          draw.CreateLine(0, 0, 1, 1),
          draw.CreatePoint(9, 9),
          draw.CreatePoint(1, 1),
        ];
        line.StartPoint = fixedPoint(0, 0);
        line.EndPoint = fixedPoint(10, 6);
        constrain(catCstTypeMidPoint, middle, line);
        constrain(catCstTypeEquidistance, origin, fixedPoint(10, 4), even);
        constrain(catCstTypeOn, even, h);
        part.Update();
        return round([...middle.GetCoordinates(), ...even.GetCoordinates()]);
      },
    ],
    [
      "parallel and perpendicular lines",
      [0.6, 0.8, -0.8, 0.6],
      () => {
        const [guide, first, second] = [
          [3, 4],
          [5, 5],
          [-5, 1],
        ].map((end) => draw.CreateLine(0, 0, ...end));
        constrain(catCstTypeReference, guide);
        constrain(catCstTypeParallelism, guide, first);
        constrain(catCstTypePerpendicularity, guide, second);
        part.Update();
        return round([...first.GetDirection(), ...second.GetDirection()]);
      },
    ],
    [
      "distances along the axes",
      [-7, 9],
      () => {
        const point = draw.CreatePoint(-3, 4);
        dimension(catCstTypeDistance, 7, origin, point, h);
        const height = constrain(catCstTypeDistance, origin, point);
        height.DistanceDirection = catCstDistDirection2;
        height.Dimension.Value += 5;
        part.Update();
        return round(point.GetCoordinates());
      },
    ],
    [
      "an ellipse is resized, and rests on both axes",
      [15, 4],
      () => {
        const ellipse = draw.CreateClosedEllipse(20, 6, 1, 0, 10, 4);
        dimension(catCstTypeMajorRadius, 30, ellipse);
        for (const axis of [h, v]) constrain(catCstTypeTangency, ellipse, axis);
        part.Update();
        return round(ellipse.GetCenter());
      },
    ],
    [
      "a formula drives one dimension, and another reports",
      [13],
      () => {
        const [bottom, right] = rectangle(1, 5);
        const width = part.Parameters.CreateDimension("Width", "LENGTH", 3);
        part.Relations.CreateFormula("", "", constrain(catCstTypeLength, bottom).Dimension, "Width * 2");
        const diagonal = constrain(catCstTypeDistance, bottom.StartPoint, right.EndPoint);
        diagonal.Mode = catCstModeDrivenDimension;
        width.Value = 6;
        part.Update();
        return round(diagonal.Dimension.Value);
      },
    ],
    [
      "a line follows a point in space",
      [0, 0, 40, 8],
      () => {
        const point = add(part.HybridShapeFactory.AddNewPointCoord(7, 8, 9));
        const line = draw.CreateLine(0, 0, 1, 1);
        constrain(catCstTypeOn, line.EndPoint, point);
        part.Update();
        point.X.Value = 40;
        part.Update();
        return ends(line);
      },
    ],
  ])("%s", async (_, expected, script) => {
    expect(await run(script)).toEqual(expected);
  });

  test("a staircase keeps its shape through any change of its dimensions", async () => {
    const misses = await run(() => {
      const size = () => Math.round(10 ** (3 * Math.random()));
      const sides = polygon([-1, 1], [3, 1], [3, 2], [2, 2], [2, 3], [1, 3], [1, 4], [-1, 4]);
      for (const [at, side] of sides.entries())
        constrain(at % 2 ? catCstTypeVerticality : catCstTypeHorizontality, side);
      const dimensions = [
        constrain(catCstTypeDistance, sides[7], v),
        constrain(catCstTypeDistance, h, sides[0]),
        constrain(catCstTypeDistance, sides[0], sides[2]),
        ...sides.slice(2, 7).map((side) => constrain(catCstTypeLength, side)),
      ].map((constraint) => constraint.Dimension);
      return Array.from({ length: 25 }).flatMap(() => {
        const values = dimensions.map(size);
        for (const [at, value] of values.entries()) dimensions[at].Value = value;
        part.Update();
        const [left, bottom, rise1, run1, rise2, run2, rise3, run3] = values;
        const expected = [run1 + run2 + run3 - left, bottom, -left, bottom + rise1 + rise2 + rise3];
        const actual = [...ends(sides[0]).slice(2), ...ends(sides[6]).slice(2)];
        return `${actual}` === `${expected}` ? [] : [{ values, actual, expected }];
      });
    });
    expect(misses).toEqual([]);
  });

  test("the status says what holds, and an inactive constraint is ignored", async () => {
    const states = await run(() => {
      const line = draw.CreateLine(0, 0, 3, 4);
      const [length, level] = [
        dimension(catCstTypeLength, 9, line),
        constrain(catCstTypeHorizontality, line),
      ];
      const { Constraints: all } = sketch;
      const before = [length.Status, level.Status, all.UnUpdatedConstraintsCount];
      level.Deactivate();
      part.Update();
      const after = [length.Status, level.Status, all.UnUpdatedConstraintsCount];
      document.Selection.Add(line);
      document.Selection.Delete();
      return [before, after, all.Count];
    });
    expect(states).toEqual([[3, 1, 2], [0, 1, 0], 0]);
  });

  test.each([
    [
      "Sketch.1 cannot be built: its constraints Parallelism.2, Parallelism.3, Parallelism.4, Length.6 and Length.7 conflict",
      () => {
        const [bottom, right, top] = rectangle(10, 5);
        dimension(catCstTypeLength, 7, right);
        dimension(catCstTypeLength, 10, bottom);
        dimension(catCstTypeLength, 12, top);
        sketch.CloseEdition();
        part.Update();
      },
    ],
    [
      "its constraints Length.1, Length.2 and Length.3 conflict",
      () => {
        for (const [at, side] of polygon([0, 0], [4, 0], [0, 3]).entries())
          dimension(catCstTypeLength, [1, 9, 1][at], side);
        part.Update();
      },
    ],
    [
      "its constraints Parallelism.1 and Parallelism.2 conflict",
      () => {
        const line = draw.CreateLine(0, 0, 3, 4);
        for (const type of [catCstTypeHorizontality, catCstTypeVerticality]) constrain(type, line);
        part.Update();
      },
    ],
    [
      "Radius.1 is -2mm, but must be more than 0mm",
      () => {
        dimension(catCstTypeRadius, -2, draw.CreateClosedCircle(0, 0, 1));
        part.Update();
      },
    ],
    [
      "a sketch cannot have catCstTypeRadius of Line.1",
      () => constrain(catCstTypeRadius, draw.CreateLine(0, 0, 1, 1)),
    ],
    [
      "catCstTypeTangency takes 2 of the sketch's elements, but got 1",
      () => constrain(catCstTypeTangency, h),
    ],
    [
      "link more than the solver can hold",
      () => {
        const sides = polygon(...Array.from({ length: 250 }, (_, at) => [at, at * at]));
        for (const side of sides) dimension(catCstTypeLength, 1, side);
        part.Update();
      },
    ],
    ["catCstTypeChamfer is not solved in sketches", () => constrain(catCstTypeChamfer, h, v)],
    ["Origin is part of AbsoluteAxis, and cannot be moved", () => origin.SetData(1, 1)],
    ["Sketch.1 is not a plane or a flat face", () => part.MainBody.Sketches.Add(sketch)],
  ])("%s", async (message, script) => {
    expect(await failure(script)).toContain(message);
  });
});

describe("projections", () => {
  test("a mark follows its source, and pulls what is constrained to it", async () => {
    const result = await run(() => {
      const factory = part.HybridShapeFactory;
      const [from, to] = [add(factory.AddNewPointCoord(0, 0, 5)), add(factory.AddNewPointCoord(3, 4, 9))];
      const mark = draw.CreateProjections(add(factory.AddNewLinePtPt(from, to))).Item("Mark.1");
      const length = constrain(catCstTypeLength, mark);
      const middle = draw.CreatePoint(1, 1);
      constrain(catCstTypeMidPoint, middle, mark);
      to.X.Value = 6;
      to.Y.Value = 8;
      part.Update();
      return [ends(mark), length.Dimension.Value, round(middle.GetCoordinates()), part.IsUpToDate(part)];
    });
    expect(result).toEqual([[0, 0, 6, 8], 10, [3, 4], true]);
  });

  test("a circle seen from its edge is a line, and crosses the plane in two points", async () => {
    const result = await run(() => {
      const upright = part.MainBody.Sketches.Add(part.OriginElements.PlaneYZ);
      const circle = upright.OpenEdition().CreateClosedCircle(10, 3, 5);
      const points = [...draw.CreateIntersections(circle)].map((point) => round(point.GetCoordinates()));
      const plane = draw.CreateIntersection(part.OriginElements.PlaneZX);
      return [round(draw.CreateProjection(upright).GetRangeBox()), points, round(plane.GetRangeBox())];
    });
    expect(result).toEqual([
      [0, 5, 0, 15],
      [
        [0, 6],
        [0, 14],
      ],
      [-100, 0, 100, 0],
    ]);
  });

  test("a face and a section of a solid make profiles, which follow the solid", async () => {
    const volumes = await run(() => {
      rectangle(40, 20);
      const hole = draw.CreateClosedCircle(10, 10, 5);
      const { ShapeFactory: solids, OriginElements: planes } = part;
      const pad = solids.AddNewPad(sketch, 10);
      part.Update();
      const top = part.CreateReferenceFromBRepName("RSur:(Face:(Brp:(Pad.1;2);None:()))", pad);
      const across = add(part.HybridShapeFactory.AddNewPlaneOffset(planes.PlaneYZ, 10, false));
      const bodies = [
        [top, "CreateProjections", top],
        [across, "CreateIntersections", part.MainBody],
      ].map(([support, how, source]) => {
        const body = part.Bodies.Add();
        const profile = body.Sketches.Add(support);
        profile.OpenEdition()[how](source);
        solids.AddNewPad(profile, 1);
        return body;
      });
      hole.SetData(10, 10, 2);
      part.Update();
      return round(
        bodies.map((body) => document.GetWorkbench("SPAWorkbench").GetMeasurable(body).Volume * 1e9),
      );
    });
    expect(volumes).toEqual([787.4336, (20 - 4) * 10]);
  });

  test("arcs and splines keep their shapes on a parallel plane", async () => {
    const [arc, lengths] = await run(() => {
      const other = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY);
      other.InverseOrientation();
      const there = other.OpenEdition();
      const spline = there.CreateSpline(
        [
          [0, 0],
          [20, 20],
          [50, 0],
        ].map((point) => there.CreateControlPoint(...point)),
      );
      const arc = draw.CreateProjection(there.CreateCircle(1, 2, 5, 0, Math.PI / 2));
      return [
        ends(arc),
        [spline, draw.CreateProjection(spline)].map((each) =>
          each.GetLengthAtParam(...each.GetParamExtents()),
        ),
      ];
    });
    expect(arc).toEqual([1, -7, 6, -2]);
    expect(lengths[1]).toBeCloseTo(lengths[0], 3);
  });
});
