import fc from "fast-check";
import { expect, test } from "vitest";
import { arcShape, chainCurves, reverseCurve } from "#geometry/plane/profiles/chains.ts";
import { areaWithin, piecesOf } from "#geometry/plane/profiles/pieces.ts";
import { regionsOf } from "#geometry/plane/profiles/regions.ts";
import { splineThrough } from "#geometry/plane/spline.ts";

const { PI } = Math;
const line = (from, to) => ({ kind: "line", from, to });
const arc = (center, radius, start = 0, end = 2 * PI) =>
  arcShape({ center, u: [radius, 0], v: [0, radius], start, end });
const polygon = (...points) => points.map((point, index) => line(point, points[(index + 1) % points.length]));
const square = (half) => polygon([-half, -half], [half, -half], [half, half], [-half, half]);

function spline(...points) {
  const spans = splineThrough(points.map((position) => ({ position, tangent: null }))).spans();
  return { kind: "spline", spans, from: points[0], to: points.at(-1) };
}

const named = (shapes) =>
  shapes.map((shape, index) => ({ ...shape, name: `C${index + 1}`, number: index + 1 }));
const regions = (shapes) => regionsOf(chainCurves(named(shapes)));
const areaOf = (loop) => Number(areaWithin(loop.flatMap(piecesOf)).toFixed(4));
const areas = (shapes) => regions(shapes).map(({ outer, holes }) => [outer, ...holes].map(areaOf));

test("a slot closes in any order and direction of its curves", () => {
  const slot = [
    line([0, -5], [40, -5]),
    arc([40, 0], 5, -PI / 2, PI / 2),
    line([40, 5], [0, 5]),
    arc([0, 0], 5, PI / 2, 1.5 * PI),
  ];
  const turns = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });
  const property = fc.property(fc.shuffledSubarray(slot, { minLength: 4 }), turns, (shapes, isTurned) => {
    const curves = shapes.map((shape, index) => (isTurned[index] ? reverseCurve(shape) : shape));
    expect(areas(curves)).toEqual([[expect.closeTo(400 + 25 * PI, 3)]]);
    const [{ outer }] = regions(curves);
    expect(outer.map(({ to }) => to)).toEqual([...outer.slice(1), outer[0]].map(({ from }) => from));
  });
  fc.assert(property, { seed: 1 });
});

test("loops nest as areas, holes and islands", () => {
  const shapes = [...square(1), ...square(10), ...square(5), arc([30, 0], 1), arc([7.5, 0], 1)];
  expect(areas(shapes)).toEqual([[4], [400, -100, expect.closeTo(-PI, 3)], [expect.closeTo(PI, 3)]]);
});

test("a wall of a hundredth of a millimetre is not a crossing", () => {
  expect(areas([arc([0, 0], 100, 0.3, 0.3 + 2 * PI), arc([0, 0], 100.01)])).toEqual([
    [31422.21, -31415.9265],
  ]);
});

test("ends that are less than a micrometre apart meet", () => {
  expect(areas([line([0, 0], [4, 0]), line([4.0004, 0], [0, 3]), line([0, 3], [0, 0.0004])])).toEqual([[6]]);
});

test("curves may meet in a cusp", () => {
  const corner = [line([0, 0], [10, 0]), arc([10, 10], 10, PI, 1.5 * PI), line([0, 10], [0, 0])];
  expect(areas(corner)).toEqual([[expect.closeTo(100 - 25 * PI, 3)]]);
});

test("ellipses and splines bound areas too", () => {
  const ellipse = arcShape({ center: [0, 0], u: [0, 20], v: [-10, 0], start: 0, end: 2 * PI });
  // Each half of the arch is y = 3t - t³ over x = 2t, with the area 2.5.
  const arch = [spline([-2, 0], [0, 2], [2, 0]), line([2, 0], [-2, 0])];
  expect(areas([ellipse, ...arch])).toEqual([[expect.closeTo(200 * PI, 0), expect.closeTo(-5, 1)]]);
});

test.each([
  [[line([0, 0], [9, 0]), line([9, 0], [9, 9])], "is open at (9, 9)"],
  [[...square(1), line([1, 1], [5, 5])], "branches at (1, 1), where C2, C3 and C5 meet"],
  [polygon([0, 0], [4, 4], [4, 0], [0, 4]), "crosses or touches itself at (2, 2), where C1 meets C3"],
  [[...square(5), arc([0, 3], 2)], "crosses or touches itself at (0, 5), where C3 meets C5"],
  [[arc([0, 0], 5), arc([8, 0], 5)], "crosses or touches itself at (4, 3), where C1 meets C2"],
  [[arc([0, 0], 5), arc([0, 0], 5)], "where C1 meets C2"],
  [polygon([0, 0], [4, 0]), "crosses or touches itself at (2, 0)"],
  [[spline([0, 0], [10, 10], [5, 14], [0, 10], [10, 0]), line([10, 0], [0, 0])], "where C1 makes a loop"],
  [[line([1, 1], [1, 1.0001])], "has a line without length, C1, at (1, 1)"],
])("a faulty profile says what is wrong and where: %#", (shapes, message) => {
  expect(() => regions(shapes)).toThrow(message);
});
