// Short names for scripts that build wireframe and surfaces, and measure them.
import { workshop } from "../knowledge/workshop.ts";

const PRELUDE = `
  const { PI, SQRT2, sqrt, hypot } = Math;
  const { PlaneXY: xy, PlaneYZ: yz, PlaneZX: zx } = part.OriginElements;
  const toward = (x, y, z) => factory.AddNewDirectionByCoord(x, y, z);
  const segment = (from, to) => line(point(...from), point(...to));
  /** add.Extrude(…) makes a shape and appends it. */
  const add = new Proxy({}, { get: (_, kind) => (...values) => append(factory["AddNew" + kind](...values)) });
  const circle = (center, radius) => add.CircleCtrRad(point(...center), xy, false, radius);
  function polyline(points, isClosed = false) {
    const made = add.Polyline();
    points.forEach((each, at) => made.InsertElement(point(...each), at + 1));
    made.Closure = isClosed;
    return made;
  }
  function fill(...bounds) {
    const made = add.Fill();
    for (const bound of bounds) made.AddBound(bound);
    return made;
  }
  const square = (side, z = 0) => polyline([[0, 0, z], [side, 0, z], [side, side, z], [0, side, z]], true);
  function ball(center, radius) {
    const made = add.Sphere(point(...center), null, radius, -45, 45, 0, 180);
    made.Limitation = 1;
    return made;
  }

  function measure(shape, owner = part) {
    owner.UpdateObject(shape);
    return owner.Parent.GetWorkbench("SPAWorkbench").GetMeasurable(shape);
  }
  const at = (shape) => measure(shape).GetPoint();
  const lengthOf = (shape) => measure(shape).Length;
  const areaOf = (shape, owner) => measure(shape, owner).Area * 1e6;
  function near(actual, expected, tolerance = 1e-6) {
    const [got, wanted] = [[actual].flat(), [expected].flat()];
    const fits = got.length === wanted.length && got.every((each, index) => Math.abs(each - wanted[index]) <= tolerance);
    if (!fits) throw new Error("expected " + wanted + ", but got " + got);
  }
  /** Updating a shape must fail with these words. */
  const fails = (shape, words) => refuses(() => part.UpdateObject(shape), words);
`;

export const shapeShop = (options = {}) => workshop({ prelude: PRELUDE, ...options });
export const run = (script, ...args) => shapeShop().run(script, ...args);
