import { describe, test } from "vitest";
import { run, shapeShop } from "./shapes.ts";

describe("points, lines and planes", () => {
  test("points lie where their planes, curves and axes put them", () =>
    run(() => {
      near(at(add.PointOnPlane(add.PlaneOffset(yz, 5, false), 2, 3)), [5, 2, 3]);
      near(at(add.PointOnPlaneWithReference(xy, point(1, 1, 9), 2, 3)), [3, 4, 0]);
      const edge = segment([0, 0, 0], [30, 40, 0]);
      near(at(add.PointOnCurveFromDistance(edge, 10, false)), [6, 8, 0]);
      near(at(add.PointOnCurveFromPercent(edge, 0.2, true)), [24, 32, 0]);
      near(at(add.PointOnCurveWithReferenceFromDistance(edge, point(15, 20, 0), 5, true)), [12, 16, 0]);
      near(at(add.PointOnCurveFromDistance(edge, 55, false)), [33, 44, 0]);
      near(at(add.PointOnCurveAlongDirection(edge, 3, false, toward(1, 0, 0))), [3, 4, 0]);
      const ring = circle([1, 2, 3], 10);
      near(at(add.PointOnCurveFromPercent(ring, 1.25, false)), [1, 12, 3]);
      near(at(add.PointCenter(ring)), [1, 2, 3]);
      fails(add.PointCenter(edge), "Line.1 is not a circle or a sphere");
    }));

  test("lines follow directions, normals, tangents and angles", () =>
    run(() => {
      const ends = (shape) => measure(shape).GetPointsOnCurve().toSpliced(3, 3);
      const start = point(10, 0, 0);
      near(ends(add.LinePtDir(start, toward(0, 3, 4), -5, 10, false)), [10, -3, -4, 10, 6, 8]);
      near(ends(add.LinePtDir(start, factory.AddNewDirection(xy), 0, 10, true)), [10, 0, 0, 10, 0, -10]);
      near(ends(add.LineNormal(zx, start, 0, 2, false)), [10, 0, 0, 10, 2, 0]);
      const ring = circle([0, 0, 0], 10);
      near(ends(add.LineTangency(ring, start, 0, 7, false)), [10, 0, 0, 10, 7, 0]);
      near(ends(add.AxisLine(ring)), [0, 0, -10, 0, 0, 10]);
      const [across, up] = [segment([1, 1, 0], [5, 1, 0]), segment([1, 3, 0], [1, 9, 0])];
      near(ends(add.LineAngle(across, xy, start, false, 0, 2, 30, false)), [10, 0, 0, 10 + sqrt(3), 1, 0]);
      near(ends(add.LineBisecting(across, up, 0, SQRT2, false, 1)), [1, 1, 0, 2, 2, 0]);
      fails(
        add.LinePtDir(start, toward(0, 0, 0), 0, 1, false),
        "cannot be built: its direction is (0, 0, 0)",
      );
      fails(add.LinePtPtOnSupport(start, point(0, 0, 1), xy), "it does not lie on its support, xy plane");
    }));

  test("each kind of plane holds what defines it", () =>
    run(() => {
      const holds = (plane, ...points) => {
        for (const each of points) near(measure(plane).GetMinimumDistance(point(...each)), 0);
      };
      near(measure(add.PlaneOffset(xy, 200, true)).GetPlane(), [0, 0, -200, 1, 0, 0, 0, 1, 0]);
      const [a, b, c] = [point(2, 0, 0), point(0, 3, 0), point(0, 0, 6)];
      const mean = add.PlaneMean([a, b, c, point(1, 0, 3)], 4);
      const slanted = [
        add.Plane3Points(a, b, c),
        add.Plane2Lines(line(a, b), line(a, c)),
        add.Plane1Line1Pt(line(a, b), c),
      ];
      for (const plane of [
        ...slanted,
        mean,
        add.PlaneEquation(3, 2, 1, 6),
        add.Plane1Curve(add.Circle3Points(a, b, c)),
      ]) {
        holds(plane, [2, 0, 0], [0, 3, 0], [0, 0, 6]);
        near(measure(plane).GetMinimumDistance(point(0, 0, 0)), 6 / sqrt(14));
      }
      holds(add.PlaneOffsetPt(yz, a), [2, 5, 7]);
      holds(add.PlaneAngle(xy, segment([0, 0, 0], [1, 0, 0]), 45, false), [9, 1, 1]);
      holds(add.PlaneNormal(circle([0, 0, 0], 2), a), [5, 0, 7]);
      fails(add.Plane3Points(a, point(3, 0, 0), point(4, 0, 0)), "its three points are in line");
      refuses(() => add.PlaneOffset(a, 1, false), "Point.1 is not a plane");
      assert.deepEqual([xy.IsARefPlane(), mean.IsARefPlane()], [0, 1]);
    }));

  test("an axis system completes its axes, and points can count in it", () =>
    run(() => {
      const system = part.AxisSystems.Add();
      system.PutOrigin([10, 0, 0]);
      system.XAxisType = catAxisSystemAxisByCoordinates;
      system.PutXAxis([0, 2, 0]);
      system.ZAxisDirection = xy;
      system.ZAxisType = catAxisSystemAxisOppositeDirection;
      system.IsCurrent = true;
      const inside = point(1, 2, 3);
      inside.RefAxisSystem = system;
      near(at(inside), [12, 1, -3]);
      parameters.Item("Axis System.1\\Origin\\X").Value = 20;
      const again = reopened(doc, "a.CATPart").Part;
      again.Update();
      const same = again.AxisSystems.Item("Axis System.1");
      assert.deepEqual([same.GetYAxis(), same.IsCurrent], [[1, 0, 0], true]);
      near(again.FindObjectByName("Point.1").GetCoordinates(), [22, 1, -3]);
      same.PutYAxis([1, 1, 0]);
      refuses(() => again.Update(), "Axis System.1 cannot be built: its axes are not at right angles");
    }));

  test("a deleted input fails the update, also where the input is optional", () =>
    run(() => {
      const base = point(1, 1, 0);
      const onPlane = add.PointOnPlaneWithReference(xy, base, 1, 1);
      const mean = add.PlaneMean([base, point(1, 0, 0), point(0, 1, 0), point(0, 0, 0)], 4);
      const spline = add.Spline();
      for (const each of [base, point(5, 0, 0), point(9, 9, 0)]) spline.AddPoint(each);
      factory.DeleteObjectForDatum(base);
      fails(onPlane, "its reference point was deleted");
      fails(mean, "one of its points was deleted");
      fails(spline, "Spline.1 cannot be built: its point was deleted");
      onPlane.Point = null;
      near(at(onPlane), [1, 1, 0]);
    }));
});

describe("curves", () => {
  test("circles and arcs", () =>
    run(() => {
      const center = point(0, 0, 5);
      const whole = add.CircleCtrRad(center, xy, true, 25);
      near([lengthOf(whole), ...measure(whole).GetCenter(), measure(whole).Angle], [50 * PI, 0, 0, 0, 360]);
      near(measure(whole).GetAxis(), [0, 0, 441.941738]);
      whole.DiameterMode = true;
      near([lengthOf(whole), whole.Diameter.Value], [25 * PI, 25]);
      const quarter = add.CircleCtrRadWithAngles(center, xy, false, 2, 90, 180);
      near(measure(quarter).GetPointsOnCurve(), [0, 2, 5, -SQRT2, SQRT2, 5, -2, 0, 5]);
      near(measure(quarter).GetCOG(), [-4 / PI, 4 / PI, 5]);
      near(lengthOf(add.CircleCtrPtWithAngles(center, point(3, 4, 5), xy, false, 0, 180)), 5 * PI);
      near(
        measure(add.CircleCenterAxis(segment([0, 0, 0], [9, 0, 0]), point(4, 1, 1), 3, true)).GetCenter(),
        [4, 0, 0],
      );
      const three = add.Circle3Points(point(1, 0, 0), point(0, 1, 0), point(0, -1, 0));
      near(
        [1, 2, 3].map((limitation) => {
          three.SetLimitation(limitation);
          return lengthOf(three);
        }),
        [2 * PI, 1.5 * PI, PI / 2],
      );
      near(
        measure(add.Circle2PointsRad(point(0, 0, 0), point(6, 0, 0), xy, false, 5, 1)).GetCenter(),
        [3, 4, 0],
      );
      fails(circle([0, 0, 0], 0), "its radius is 0, and must be more than 0");
    }));

  test("polylines, with rounded corners", () =>
    run(() => {
      const frame = square(10);
      near(lengthOf(frame), 40);
      frame.SetRadius(1, 2);
      frame.SetRadius(2, 2);
      near(lengthOf(frame), 32 + 2 * PI);
      frame.SetRadius(2, 9);
      fails(frame, "its radii are too large for its sides");
    }));

  test("a spline goes through its points, along its tangents", () =>
    run(() => {
      const ring = add.Spline();
      for (let step = 0; step < 24; step++)
        ring.AddPoint(point(10 * Math.cos((step * PI) / 12), 10 * Math.sin((step * PI) / 12), 0));
      ring.SetClosing(1);
      near(lengthOf(ring), 20 * PI, 1e-3);
      const [start, middle] = [point(0, 0, 0), point(5, 5, 2)];
      const bent = add.Spline();
      bent.AddPointWithConstraintExplicit(start, toward(0, 0, 1), 1, -1, null, 0);
      bent.AddPoint(point(20, 0, 0));
      bent.SetPointAfter(1, middle);
      near(measure(bent).GetMinimumDistance(middle), 0);
      near(measure(add.LineTangency(bent, start, 0, 1, false)).GetDirection(), [0, 0, -1]);
      assert.deepEqual(
        [bent.GetNbControlPoint(), bent.GetPointPosition(middle), bent.GetConstraintType(1)],
        [3, 2, 1],
      );
    }));

  test("a helix climbs, turns either way and tapers", () =>
    run(() => {
      const helix = add.Helix(
        segment([0, 0, 0], [0, 0, 1]),
        false,
        point(10, 0, 0),
        8,
        18,
        false,
        0,
        0,
        false,
      );
      near(lengthOf(helix), 2.25 * hypot(20 * PI, 8));
      near(measure(helix).GetPointsOnCurve().slice(6), [0, 10, 18]);
      near(at(add.Intersection(helix, add.PlaneOffset(xy, 4, false))), [-10, 0, 4]);
      near(at(add.Intersection(helix, add.PlaneOffset(xy, 18, false))), [0, 10, 18]);
      helix.ClockwiseRevolution = true;
      helix.TaperOutward = true;
      helix.SetTaperAngle(45);
      near(measure(helix).GetPointsOnCurve().slice(6), [0, -28, 18]);
    }));
});

describe("operations on wireframe", () => {
  test("intersections, and the nearest of several", () =>
    run(() => {
      const ring = circle([0, 0, 0], 5);
      const both = add.Intersection(ring, segment([-9, 3, 0], [9, 3, 0]));
      near(at(add.Near(both, point(9, 9, 0))), [4, 3, 0]);
      assert.equal(factory.AddNewDatums(both).length, 2);
      near(at(add.Intersection(ring, add.PlaneOffset(yz, 5, false))), [5, 0, 0]);
      near(at(add.Intersection(ring, circle([0, 8, 0], 3))), [0, 5, 0], 1e-4);
      near(at(add.Intersection(add.Intersection(yz, zx), add.PlaneOffset(xy, 500, false))), [0, 0, 500]);
      const short = add.Intersection(segment([0, 0, 0], [1, 1, 0]), segment([4, 0, 0], [4, 1, 0]));
      fails(short, "do not meet");
      short.ExtendMode = 3;
      near(at(short), [4, 4, 0]);
      fails(add.Intersection(ring, xy), "macrohost cannot make the intersection of shapes that overlap");
    }));

  test("projections", () =>
    run(() => {
      near(at(add.Project(point(1, 2, 3), yz)), [0, 2, 3]);
      near(at(add.Project(point(6, 8, 1), circle([0, 0, 0], 5))), [3, 4, 0]);
      const slanted = add.Project(segment([0, 0, 1], [0, 4, 4]), xy);
      near(lengthOf(slanted), 4);
      slanted.Normal = false;
      slanted.Direction = toward(1, 0, -1);
      near(measure(slanted).GetPointsOnCurve().toSpliced(3, 3), [1, 0, 0, 4, 4, 0]);
      // An ellipse with the half axes 2 and 1.
      near(
        lengthOf(
          add.Project(circle([0, 0, 0], 2), add.PlaneAngle(xy, segment([0, 0, 0], [1, 0, 0]), 60, false)),
        ),
        9.688448221,
      );
      fails(add.Project(point(9, 1, 0), segment([0, 0, 0], [1, 0, 0])), "does not land on");
    }));

  test("splits, joins, inverses and extremes", () =>
    run(() => {
      const edge = segment([0, 0, -2], [0, 0, 8]);
      near(
        [1, -1].map((side) => lengthOf(add.HybridSplit(edge, xy, side))),
        [2, 8],
      );
      near(
        [1, -1].map((side) => lengthOf(add.HybridSplit(edge, point(0, 0, 5), side))),
        [7, 3],
      );
      const join = add.Join(edge, segment([3, 4, 8], [0, 0, 8]));
      near(measure(join).GetPointsOnCurve(), [0, 0, -2, 0, 0, 5.5, 3, 4, 8]);
      near(measure(add.Inverse(join, -1)).GetPointsOnCurve().slice(0, 3), [3, 4, 8]);
      near(lengthOf(add.Extremum(join, toward(0, 0, 1), 1)), 5);
      near(at(add.Extremum(circle([0, 0, 0], 5), toward(3, 4, 0), 0)), [-3, -4, 0]);
      join.AddElement(segment([9, 9, 9], [9, 9, 10]));
      fails(join, "its elements are in 2 pieces that do not touch");
      join.SetConnex(false);
      near(lengthOf(join), 16);
    }));

  test("transformations", () =>
    run(() => {
      const [dot, zAxis] = [point(1, 2, 3), segment([0, 0, 0], [0, 0, 1])];
      near(at(add.Translate(dot, toward(0, 0, 2), 5)), [1, 2, 8]);
      const byPoints = add.EmptyTranslate();
      fails(byPoints, "it has no element");
      Object.assign(byPoints, {
        ElemToTranslate: dot,
        VectorType: 1,
        FirstPoint: dot,
        SecondPoint: point(0, 0, 7),
      });
      near(at(byPoints), [0, 0, 7]);
      near(at(add.Rotate(dot, zAxis, 90)), [-2, 1, 3]);
      near(
        [xy, zAxis, point(0, 0, 0)].flatMap((mirror) => at(add.Symmetry(dot, mirror))),
        [1, 2, -3, -1, -2, 3, -1, -2, -3],
      );
      near(measure(add.HybridScaling(circle([1, 0, 0], 2), dot, 3)).Radius, 6);
      near(at(add.HybridScaling(dot, xy, 2)), [1, 2, 6]);
      const [from, to] = [part.AxisSystems.Add(), part.AxisSystems.Add()];
      to.PutVectors([0, 1, 0], [0, 0, 1]);
      near(at(add.AxisToAxis(dot, from, to)), [3, 1, 2]);
    }));

  test("distances and angles", () =>
    run(() => {
      const [low, high] = [segment([-5, 0, 0], [5, 0, 0]), segment([1, -5, 3], [1, 5, 3])];
      near(measure(low).GetMinimumDistancePoints(high), [1, 0, 0, 1, 0, 3]);
      near(measure(circle([0, 0, 0], 5)).GetMinimumDistance(circle([9, 12, 0], 4)), 6);
      near(measure(xy).GetMinimumDistance(high), 3);
      near(
        [yz, add.PlaneOffset(xy, 4, true)].map((other) => measure(xy).GetMinimumDistance(other)),
        [0, 4],
      );
      const slope = segment([0, 0, 0], [sqrt(3), 0, 1]);
      near(
        [low, xy].map((other) => measure(slope).GetAngleBetween(other)),
        [30, 30],
      );
      assert.equal(measure(low).GeometryName, CatMeasurableLine);
      refuses(() => measure(low).Radius, "Line.1 has no radius");
    }));
});

test("a chain of 1,500 curves and a datum come back after a rollback, and from a file", async () => {
  const shop = shapeShop();
  await shop.run(() => {
    let ring = circle([0, 0, 0], 5);
    add.CircleDatum(ring).Name = "Kept";
    for (let step = 0; step < 1500; step++) ring = add.Translate(ring, toward(0, 0, 1), 1);
    ring.Name = "Top";
    part.Update();
    doc.SaveAs("rings.CATPart");
  });
  await shop.abandon(() => {
    const rings = CATIA.Documents.Item("rings.CATPart").Part;
    rings.FindObjectByName("Circle.1").Radius.Value = 9;
    rings.Update();
  });
  await shop.run(() => {
    const check = (rings) =>
      near(
        ["Top", "Kept"].map((name) => measure(rings.FindObjectByName(name), rings).Radius),
        [5, 5],
      );
    const open = CATIA.Documents.Item("rings.CATPart");
    check(open.Part);
    open.Close();
    check(CATIA.Documents.Open("rings.CATPart").Part);
  });
});

test("a plane through two lines starts at the middle of the first, and has no position until it is given one", () =>
  run(() => {
    const plane = add.Plane2Lines(segment([0, 0, 0], [100, 100, 0]), segment([0, 0, 0], [0, 100, 0]));
    part.Update();
    near(plane.GetOrigin(), [50, 50, 0]);
    near([...plane.GetPosition()], [0, 0, 0]);
    plane.SetPosition(1, 2, 3);
    near([...plane.GetPosition()], [1, 2, 3]);
    plane.RemovePosition();
    near([...plane.GetPosition()], [0, 0, 0]);
  }));

test("a sketch on a plane that is normal to a curve has its origin on that curve", () =>
  run(() => {
    const start = point(12, 5, 7);
    const plane = add.PlaneNormal(line(start, point(12, 5, 20)), start);
    near(part.MainBody.Sketches.Add(plane).GetAbsoluteAxisData().slice(0, 3), [12, 5, 7]);
  }));

test("a rotation by three points turns about the second, from the first towards the third", () =>
  run(() => {
    const turned = add.EmptyRotate();
    const [FirstPoint, SecondPoint, ThirdPoint] = [point(9, 1, 0), point(1, 1, 0), point(-2, 4, 0)];
    Object.assign(turned, {
      ElemToRotate: point(3, 1, 5),
      RotationType: 2,
      FirstPoint,
      SecondPoint,
      ThirdPoint,
    });
    near(at(turned), [1 - SQRT2, 1 + SQRT2, 5]);
    turned.ThirdPoint = point(20, 1, 0);
    fails(turned, "its three points are in a line");
  }));

test("a recorded name of a curve's border is its start or its end", () =>
  run(() => {
    const sketch = part.MainBody.Sketches.Add(xy);
    sketch.OpenEdition().CreateLine(1, 2, 7, 9).ReportName = 3;
    sketch.CloseEdition();
    const border = (sign) =>
      part.CreateReferenceFromBRepName(
        `BorderFVertex:(BEdge:(Brp:(Sketch.1;3);None:(Limits1:();Limits2:();${sign});Cf11:());WithPermanentBody)`,
        sketch,
      );
    const [start, end] = ["+1", "-1"].map((sign) => add.PointCoordWithReference(0, 0, 1, border(sign)));
    near([...at(start), ...at(end)], [1, 2, 1, 7, 9, 1]);
  }));

test("a curve stays as it was when an update fails after it", () =>
  run(() => {
    const ring = circle([0, 0, 0], 10);
    add.Intersection(ring, add.PlaneOffset(yz, 5, false));
    part.Update();
    ring.Radius.Value = 2;
    refuses(() => part.Update(), "do not meet");
    near(ring.GetFreeRadius(), 10);
  }));

test("a moved copy of an infinite line is infinite, also once it is reopened", () =>
  run(() => {
    const endless = segment([0, 0, 0], [10, 0, 0]);
    endless.SetLengthType(1);
    add.Translate(endless, toward(0, 1, 0), 1);
    point(100, 5, 0);
    part.Update();
    const again = reopened(doc, "endless.CATPart").Part;
    near(
      measure(again.FindObjectByName("Translate.1"), again).GetMinimumDistance(
        again.FindObjectByName("Point.3"),
      ),
      4,
    );
  }));

test("a join closes the gap between the ends of a loop", () =>
  run(() => {
    const loop = add.Join(
      polyline([
        [0, 0, 0],
        [3, 0, 0],
        [3, 4, 0],
      ]),
      segment([3, 4, 0], [0.03, 0.04, 0]),
    );
    loop.SetDeviation(0.1);
    near(lengthOf(loop), 12);
  }));

test("a sketch's intersection has both what lies in its plane and what crosses it", () =>
  run(() => {
    const path = polyline([
      [0, 0, 0],
      [10, 0, 0],
      [10, 5, 5],
      [10, 15, -5],
    ]);
    const [lying, crossing, ...others] = part.MainBody.Sketches.Add(xy).Factory2D.CreateIntersections(path);
    near([...lying.GetEndPoints(), ...crossing.GetCoordinates(), others.length], [0, 0, 10, 0, 10, 10, 0]);
  }));

test("nothing is built from an element of an inactive sketch", () =>
  run(() => {
    const sketch = part.MainBody.Sketches.Add(xy);
    const spoke = line(point(0, 0, 0), sketch.Factory2D.CreatePoint(3, 0));
    near(lengthOf(spoke), 3);
    part.Inactivate(sketch);
    fails(spoke, "Sketch.1 is inactive");
  }));
