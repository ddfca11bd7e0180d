import { test } from "vitest";
import { run } from "./shapes.ts";

test("extrudes, cylinders, revolutions and spheres", () =>
  run(() => {
    const wall = add.Extrude(square(10), 5, 2, toward(0, 0, 1));
    near([areaOf(wall), measure(wall).Perimeter, ...measure(wall).GetCOG()], [280, 80, 5, 5, 1.5]);
    near(lengthOf(add.Extrude(point(0, 0, 0), 5, 2, toward(0, 0, 1))), 7);
    fails(add.Extrude(square(10), 5, 0, toward(1, 0, 0)), "a line of its profile runs in its direction");

    const tube = add.Cylinder(point(100, 100, 0), 33, 100, 0, factory.AddNewDirection(xy));
    near([areaOf(tube), measure(tube).Radius], [6600 * PI, 33]);
    near(measure(tube).GetPointsOnAxis(), [100, 100, 50, 100, 100, 100, 100, 100, 0]);

    const zAxis = segment([0, 0, 0], [0, 0, 1]);
    const cone = add.Revol(segment([3, 0, 0], [0, 0, 4]), 360, 0, zAxis);
    near([areaOf(cone), measure(cone).Angle], [15 * PI, (Math.atan(3 / 4) * 180) / PI]);
    const half = add.Revol(segment([2, 0, 0], [2, 0, 1]), 90, 90, zAxis);
    near([areaOf(half), ...measure(half).GetCOG()], [2 * PI, 4 / PI, 0, 0.5]);
    fails(add.Revol(segment([-1, 0, 0], [2, 0, 1]), 90, 0, zAxis), "its profile crosses its axis");

    near(areaOf(add.Sphere(point(0, 0, 0), null, 10, 0, 30, 0, 180)), 50 * PI);
    const globe = ball([1, 2, 3], 10);
    near([areaOf(globe), ...at(add.PointCenter(globe))], [400 * PI, 1, 2, 3]);
    assert.deepEqual(
      [tube, cone, globe, wall].map((each) => measure(each).GeometryName),
      [CatMeasurableCylinder, CatMeasurableCone, CatMeasurableSphere, CatMeasurableSurface],
    );
  }));

test("fills, sweeps and lofts", () =>
  run(() => {
    const arc = add.CircleCtrRadWithAngles(point(0, 0, 0), xy, false, 10, 0, 180);
    near(areaOf(fill(arc, segment([10, 0, 0], [-10, 0, 0]))), 50 * PI);
    fails(fill(arc), "its boundary is open at (-10, 0, 0)");
    // A saddle, z = xy / 100, has the area 100.3326.
    near(
      areaOf(
        fill(
          polyline(
            [
              [0, 0, 0],
              [10, 0, 0],
              [10, 10, 1],
              [0, 10, 0],
            ],
            true,
          ),
        ),
      ),
      100.3326,
      0.01,
    );

    near(areaOf(add.SweepExplicit(segment([10, 0, 0], [12, 0, 0]), arc)), 22 * PI, 1e-4);
    const helix = add.Helix(segment([0, 0, 0], [0, 0, 1]), false, point(10, 0, 0), 8, 16, false, 0, 0, false);
    const wire = add.CircleCtrRad(helix.StartingPoint, add.PlaneNormal(helix, helix.StartingPoint), false, 1);
    near(areaOf(add.SweepExplicit(wire, helix)), 2 * PI * 2 * hypot(20 * PI, 8), 0.01);
    fails(
      add.SweepExplicit(segment([10, 0, 0], [12, 0, 0]), helix),
      "macrohost cannot make a sweep whose profile must turn",
    );

    const loft = add.Loft();
    for (const section of [circle([0, 0, 0], 5), circle([0, 0, 4], 2)])
      loft.AddSectionToLoft(section, 1, null);
    near(areaOf(loft), 35 * PI, 1e-3);
    loft.AddGuide(segment([5, 0, 0], [2, 0, 4]));
    near(areaOf(loft), 35 * PI, 1e-3);
    loft.AddGuide(add.Circle3Points(point(-5, 0, 0), point(-6, 0, 2), point(-2, 0, 4)));
    fails(loft, "macrohost cannot make a loft that guides must bend");
  }));

test("offsets go along the normals, which an inverse turns round", () =>
  run(() => {
    const tube = add.Cylinder(point(0, 0, 0), 10, 5, 0, toward(0, 0, 1));
    near(
      [false, true].map((isReversed) => areaOf(add.Offset(tube, 2, isReversed, 0.01))),
      [120 * PI, 80 * PI],
    );
    near(areaOf(add.Offset(add.Inverse(tube, -1), 2, false, 0.01)), 80 * PI);
    near(areaOf(add.Offset(ball([0, 0, 0], 10), 1, false, 0.01)), 484 * PI);
    near(measure(add.Offset(fill(square(10)), 3, false, 0.01)).GetCOG(), [5, 5, 3]);
    fails(add.Offset(tube, 12, true, 0.01), "an offset of 12 mm does not fit its surface");
    near(measure(add.LineNormal(tube, point(0, 10, 1), 0, 1, false)).GetDirection(), [0, 1, 0]);
    near(measure(add.PlaneTangent(tube, point(0, 10, 1))).GetMinimumDistance(point(7, 0, 7)), 10);
  }));

test("joins, boundaries, extracts and splits", () =>
  run(() => {
    const floor = fill(square(10));
    const tray = add.Join(floor, add.Extrude(square(10), 5, 0, toward(0, 0, 1)));
    near([areaOf(tray), areaOf(add.Extract(tray))], [300, 300]);
    const rim = add.BoundaryOfSurface(tray);
    near([lengthOf(rim), ...measure(rim).GetCOG()], [40, 5, 5, 5]);
    fails(add.Join(floor, fill(square(10, 1))), "its elements are in 2 pieces");

    const globe = ball([0, 0, 0], 10);
    near(
      [1, -1].map((side) => areaOf(add.HybridSplit(globe, add.PlaneOffset(xy, 6, false), side))),
      [80 * PI, 320 * PI],
    );
    near(areaOf(add.HybridSplit(floor, add.Cylinder(point(0, 0, 0), 4, 1, 1, toward(0, 0, 1)), -1)), 4 * PI);
    near(areaOf(add.HybridSplit(floor, segment([3, 0, 0], [3, 10, 0]), 1)), 30);
    near(lengthOf(add.HybridSplit(segment([0, 0, 1], [0, 0, 30]), ball([0, 0, 0], 10), -1)), 20);
    fails(add.HybridSplit(floor, add.PlaneOffset(yz, 20, false), 1), "does not cut through Fill.1");
    fails(add.BoundaryOfSurface(globe), "is closed, and has no boundary");
  }));

test("intersections, projections and distances with surfaces", () =>
  run(() => {
    const globe = ball([0, 0, 0], 10);
    near(measure(add.Intersection(globe, add.PlaneOffset(xy, 6, false))).Radius, 8);
    near(at(add.Intersection(segment([0, 0, 0], [30, 40, 0]), globe)), [6, 8, 0]);
    near(at(add.Project(point(0, 12, 16), globe)), [0, 6, 8]);
    const onTop = add.Project(circle([0, 0, 20], 6), globe);
    fails(onTop, "macrohost cannot make the normal projection of a curve");
    Object.assign(onTop, { Normal: false, Direction: toward(0, 0, 1) });
    near([lengthOf(onTop), ...measure(onTop).GetCOG()], [12 * PI, 0, 0, 8], 1e-4);
    near(
      [point(0, 12, 16), add.PlaneOffset(yz, 15, false)].map((other) =>
        measure(globe).GetMinimumDistance(other),
      ),
      [10, 5],
    );
  }));

test("an extremum is a point, a line or a face", () =>
  run(() => {
    near(at(add.Extremum(ball([1, 0, 0], 10), toward(0, 3, 4), 1)), [1, 6, 8], 1e-4);
    const side = add.Extremum(add.Cylinder(point(0, 0, 0), 5, 7, 0, toward(0, 0, 1)), toward(3, 4, 0), 1);
    near(lengthOf(side), 7);
    side.Direction2 = toward(0, 0, 1);
    near(at(side), [3, 4, 7]);
    const face = add.Extremum(add.Extrude(square(10), 5, 0, toward(0, 0, 1)), toward(1, 0, 0), 1);
    near(areaOf(face), 50);
    near(at(add.PointCoordWithReference(1, 0, 0, face))[0], 11);
    Object.assign(face, { Direction2: toward(0, 1, 0), Direction3: toward(0, 0, 1), ExtremumType3: 0 });
    near(at(face), [10, 10, 0]);
  }));

test("surfaces are transformed, and they and their datums come back from a file", () =>
  run(() => {
    const floor = fill(square(10));
    near(measure(add.Symmetry(floor, yz)).GetCOG(), [-5, 5, 0]);
    near(areaOf(add.HybridScaling(floor, point(0, 0, 0), 2)), 400);
    const globe = ball([0, 0, 0], 10);
    add.SurfaceDatum(globe).Name = "Kept";
    globe.SetRadius(1);
    part.Update();
    const again = reopened(doc, "a.CATPart").Part;
    near(
      ["Kept", "Sphere.1", "Scaling.1"].map((name) => areaOf(again.FindObjectByName(name), again)),
      [400 * PI, 4 * PI, 400],
    );
  }));

test("an extrusion ends at planes that are parallel to its profile", () =>
  run(() => {
    const walls = add.Extrude(square(10, 2), 0, 1, toward(0, 0, 1));
    walls.FirstLimitType = 2;
    fails(walls, "it has no first limiting element");
    walls.FirstUptoElement = add.PlaneOffset(xy, 7, false);
    near(areaOf(walls), 40 * (5 + 1));
    walls.SecondLimitType = 2;
    walls.SecondUptoElement = xy;
    near(areaOf(walls), 40 * 7);
    walls.SecondUptoElement = yz;
    fails(walls, "its direction never reaches yz plane");
    walls.SecondUptoElement = add.PlaneEquation(1, 0, 1, 0);
    fails(walls, "a plane that slants to its profile");
  }));

test("a filter by dimension takes geometry by what it is, and a flat fill has a face", () =>
  run(() => {
    const { Selection: selection } = doc;
    const ring = circle([0, 0, 0], 5);
    const disc = fill(ring);
    const tube = add.Cylinder(point(0, 0, 0), 5, 1, 0, toward(0, 0, 1));
    const filters =
      "Vertex MonoDim RectilinearMonoDim BiDim BiDimInfinite PlanarBiDim CylindricalBiDim TriDim";
    const fitting = (shape) => {
      selection.Clear();
      selection.Add(shape);
      return filters.split(" ").filter((filter) => selection.FilterCorrespondence([filter]));
    };
    assert.deepEqual([point(1, 1, 1), ring, disc, tube, xy].map(fitting), [
      ["Vertex"],
      ["MonoDim"],
      ["BiDim", "BiDimInfinite", "PlanarBiDim"],
      ["BiDim", "BiDimInfinite", "CylindricalBiDim"],
      ["BiDimInfinite"],
    ]);
    selection.Search("Topology.Face,all");
    assert.equal(selection.Count2, 2);
    near(areaOf(selection.Item2(1).Reference), 25 * PI);
  }));

test("a tube has the area of its circle along its centre curve", () =>
  run(() => {
    const axis = segment([0, 0, 0], [0, 0, 10]);
    for (const guide of [
      axis,
      circle([0, 0, 0], 20),
      add.Helix(axis, false, point(20, 0, 0), 10, 10, false, 0, 0, false),
    ]) {
      const tube = add.SweepCircle(guide);
      tube.Mode = 6;
      tube.SetRadius(1, 2);
      near(areaOf(tube), 4 * PI * lengthOf(guide), 0.05);
    }
  }));

test("the axis of a cone reaches its tip", () =>
  run(() => {
    const cone = add.Revol(segment([5, 0, 0], [0, 0, 9]), 360, 0, segment([0, 0, 0], [0, 0, 1]));
    near(measure(cone).GetPointsOnAxis(), [0, 0, 4.5, 0, 0, 9, 0, 0, 0]);
    near(lengthOf(add.AxisLine(cone)), 9);
  }));
