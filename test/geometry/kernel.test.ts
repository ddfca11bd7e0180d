import { describe, expect, onTestFinished, test } from "vitest";
import { Kernel } from "#geometry/kernel/kernel.ts";
import { shape } from "#geometry/kernel/shape.ts";
import { splineThrough } from "#geometry/space/curve-making.ts";
import { centerOfGravity, chainLength, straight } from "#geometry/space/curves.ts";
import { translation } from "#geometry/space/transforms.ts";
import { runWatched } from "#platform/watchdog.ts";

const { PI } = Math;
const limits = {
  memoryMb: 256,
  poll() {},
  outOfMemory() {
    throw new Error("out of memory");
  },
};
const kernel = new Kernel(limits);
const size = (of) => kernel.ask("measure", { shape: of }).size;
const XY = { origin: [0, 0, 0], normal: [0, 0, 1] };

const polyline = (...points) =>
  shape("wire", {
    spans: points.slice(1).map((to, at) => ({ ...straight(points[at], to), label: `S;${at + 1}` })),
  });
const rectangle = (x, y, z = 0) => polyline([0, 0, z], [x, 0, z], [x, y, z], [0, y, z], [0, 0, z]);
const coil = (center, u, v, more = {}) =>
  shape("wire", {
    spans: [
      { kind: "coil", center, u, v, rise: [0, 0, 0], growth: 0, from: 0, to: 2 * PI, label: "C", ...more },
    ],
  });
const circle = (x, y, radius) => coil([x, y, 0], [radius, 0, 0], [0, radius, 0]);
const face = (outer, holes = [], plane = XY) => shape("planarFaces", { plane, regions: [{ outer, holes }] });
const extruded = (profile, height, name = "Pad") => shape("prism", { profile, vector: [0, 0, height], name });
const block = (x, y, z) => extruded(face(rectangle(x, y)), z);
const cube = block(10, 10, 10);
const labelsOf = (of) => kernel.topology(of).faces.map(({ labels }) => labels.join(" + "));
const faceOf = (of, label) => labelsOf(of).indexOf(label);
const side = (number) => `Pad;0:(Brp:(S;${number}))`;

function drilled(count, seed = 0) {
  const tools = Array.from({ length: count }, (_, at) =>
    extruded(face(circle(5 + 10 * at, 5, 2)), 5, "Hole"),
  );
  return shape("cut", { shape: block(10 * count, 10 + seed, 5), tools });
}

describe("operations", () => {
  const XZ = { origin: [0, 0, 0], normal: [0, 1, 0] };
  const ring = face(polyline([2, 0, 0], [5, 0, 0], [5, 0, 4], [2, 0, 4], [2, 0, 0]), [], XZ);
  const axis = { origin: [0, 0, 0], direction: [0, 0, 1] };
  const moved = shape("transform", { shape: cube, by: translation([5, 0, 0]), copy: { name: "Copy" } });
  const helix = coil([0, 0, 0], [20, 0, 0], [0, 20, 0], { rise: [0, 0, 2], to: 4 * PI });
  const tube = extruded(circle(0, 0, 5), 10);
  const hollow = (faces, inside, outside) =>
    shape("shell", { shape: cube, faces, inside, outside, name: "Shell" });
  const outwards = () => kernel.ask("normal", { shape: tube, face: 0, near: [6, 0, 1] })[0];
  const top = () => faceOf(cube, "Pad;2");
  const topEdge = () => kernel.topology(cube).faces[top()].edges[0];

  test.each([
    ["a prism with a hole", () => extruded(face(rectangle(10, 20), [circle(5, 5, 2)]), 3), 600 - 12 * PI],
    ["a slanted ellipse", () => face(coil([0, 0, 0], [3, 0, 0], [1, 2, 0], { to: -2 * PI })), 6 * PI],
    [
      "a straight spline",
      () =>
        shape("wire", {
          spans: splineThrough(
            [0, 1, 4].map((x) => ({ position: [x, x, 0] })),
            false,
          ),
        }),
      4 * Math.SQRT2,
    ],
    ["a helix", () => helix, 4 * PI * Math.hypot(20, 2)],
    ["a revolution", () => shape("revolve", { profile: ring, axis, angle: 2 * PI, name: "R" }), 84 * PI],
    ["a quarter of one", () => shape("revolve", { profile: ring, axis, angle: PI / 2, name: "R" }), 21 * PI],
    [
      "a bent tube",
      () =>
        shape("pipe", {
          profile: face(circle(0, 0, 2), [circle(0, 0, 1)]),
          path: polyline([0, 0, 0], [0, 0, 10], [10, 0, 10]),
          name: "P",
        }),
      60 * PI,
    ],
    [
      "a spring",
      () =>
        shape("pipe", {
          profile: face(coil([20, 0, 0], [1, 0, 0], [0, 0, 1]), [], XZ),
          path: helix,
          pulling: [0, 0, 1],
          name: "P",
        }),
      PI * 80 * PI,
    ],
    [
      "a loft",
      () =>
        shape("loft", {
          sections: [rectangle(4, 4), rectangle(2, 2, 3)],
          isSolid: true,
          isRuled: true,
          name: "L",
        }),
      28,
    ],
    ["a union", () => shape("fuse", { shape: cube, tools: [moved] }), 1500],
    ["an intersection", () => shape("common", { shape: cube, tools: [moved] }), 500],
    ["a cut", () => drilled(3), 1500 - 60 * PI],
    ["a fillet", () => shape("fillet", { shape: cube, edges: [0], radius: 2, name: "F" }), 960 + 10 * PI],
    [
      "a chamfer",
      () =>
        shape("chamfer", {
          shape: cube,
          edges: [{ edge: topEdge(), face: top() }],
          length: 2,
          second: { length: 3 },
          name: "C",
        }),
      970,
    ],
    ["an open shell", () => hollow([top()], 1, 0), 1000 - 8 * 8 * 9],
    ["a shell on both sides", () => hollow([top()], 1, 2), 14 * 14 * 12 - 8 * 8 * 9],
    ["a closed shell", () => hollow([], 1, 0), 1000 - 512],
    [
      "a thick surface",
      () => shape("thicken", { surface: tube, thickness: outwards(), name: "T" }),
      110 * PI,
    ],
    ["a moved face", () => shape("offsetFace", { shape: cube, face: top(), offset: -3, name: "T" }), 700],
    [
      "a moved round face",
      () =>
        shape("offsetFace", {
          shape: drilled(1),
          face: faceOf(drilled(1), "Hole;0:(Brp:(C))"),
          offset: 1,
          name: "T",
        }),
      500 - 5 * PI,
    ],
    ["a closed surface", () => shape("sew", { surfaces: [tube], closeAs: "Lid" }), 250 * PI],
    [
      "a mirror image",
      () => shape("transform", { shape: cube, by: [-1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0] }),
      1000,
    ],
  ])("%s has the size that its formula gives", (_, make, expected) => {
    expect(size(make()) / expected).toBeCloseTo(1, 5);
  });

  test.each([
    ["no length", () => block(1, 1, 0)],
    ["open, or crosses itself", () => face(polyline([0, 0, 0], [4, 4, 0], [4, 0, 0], [0, 4, 0], [0, 0, 0]))],
    ["open, or crosses itself", () => face(polyline([0, 0, 0], [4, 0, 0], [4, 4, 0]))],
    [
      "a radius of 11 mm does not fit",
      () => shape("fillet", { shape: cube, edges: [0], radius: 11, name: "F" }),
    ],
    ["a thickness of 6 mm does not fit", () => hollow([top()], 6, 0)],
    [
      "crosses its axis",
      () => shape("revolve", { profile: ring, axis: { ...axis, origin: [3, 0, 0] }, angle: PI, name: "R" }),
    ],
    ["not a finite number", () => block(1, 1, Number.NaN)],
  ])("what OpenCascade would let pass is refused: %s", (cause, make) => {
    expect(() => kernel.check(make())).toThrow(cause);
  });

  test("faces keep their labels, and are in the order of their positions", () => {
    expect(labelsOf(cube)).toEqual([side(4), side(1), "Pad;1", "Pad;2", side(3), side(2)]);
    expect(labelsOf(shape("fuse", { shape: cube, tools: [moved] }))).toContain("Copy;(Brp:(Pad;2)) + Pad;2");
    expect(labelsOf(drilled(1))).toContain("Hole;0:(Brp:(C))");
    const rounded = shape("fillet", { shape: cube, edges: [topEdge()], radius: 2, name: "F" });
    expect(labelsOf(rounded).toSorted()).toEqual([
      `F;(Brp:(${side(4)});Brp:(Pad;2))`,
      ...labelsOf(cube).toSorted(),
    ]);
    const turned = shape("revolve", { profile: ring, axis, angle: 2 * PI, name: "Pad" });
    expect(labelsOf(turned).toSorted()).toEqual([1, 2, 3, 4].map(side));
    expect(labelsOf(hollow([top()], 1, 0))).toContain("Shell;(Brp:(Pad;1))");
  });
});

describe("queries", () => {
  test("a block's centre, inertia, area and box", () => {
    const brick = block(1, 2, 6);
    expect(kernel.ask("measure", { shape: brick })).toEqual({
      of: "solid",
      size: 12,
      center: [0.5, 1, 3],
      inertia: [
        [40, 0, 0],
        [0, 37, 0],
        [0, 0, 5],
      ],
    });
    expect(kernel.ask("measure", { shape: brick, of: "face" }).size).toBe(40);
    expect(kernel.ask("box", { shape: brick })).toEqual({ min: [0, 0, 0], max: [1, 2, 6] });
  });

  test("shapes swept from a spline are measured as exactly as any other", () => {
    const arch = splineThrough(
      [
        [0, 0, 0],
        [10, 8, 0],
        [20, 0, 0],
      ].map((position) => ({ position })),
      false,
    );
    const [length, [, height]] = [chainLength(arch), centerOfGravity(arch)];
    const curve = shape("wire", { spans: arch });
    const solid = extruded(face(shape("wire", { spans: [...arch, straight([20, 0, 0], [0, 0, 0])] })), 10);
    // A natural spline through three even points encloses 5/8 of its box.
    expect(size(solid)).toBeCloseTo(1000, 6);
    expect(kernel.ask("measure", { shape: solid, of: "face" }).size).toBeCloseTo(400 + 10 * length, 5);
    const axis = { origin: [0, -5, 0], direction: [1, 0, 0] };
    const turned = kernel.ask("measure", {
      shape: shape("revolve", { profile: curve, axis, angle: 2 * PI, name: "R" }),
    });
    expect(turned.size).toBeCloseTo(2 * PI * (height + 5) * length, 4);
    expect(turned.center).toEqual([10, -5, 0].map((coordinate) => expect.closeTo(coordinate, 5)));
  });

  test("the distance to a point", () => {
    const to = shape("point", { at: [13, 14, 5] });
    expect(kernel.ask("distance", { from: cube, to })).toEqual({
      distance: 5,
      from: [10, 10, 5],
      to: [13, 14, 5],
    });
  });

  test("a cylinder has no seam, and its normals point outwards", () => {
    const { faces, edges } = kernel.topology(extruded(face(circle(0, 0, 2)), 4));
    expect(faces.map(({ surface }) => surface.normal ?? surface.radius)).toEqual([[0, 0, -1], 2, [0, 0, 1]]);
    expect(edges.map((edge) => edge.faces)).toEqual([
      [0, 1],
      [1, 2],
    ]);
  });

  test("a mesh encloses the volume, and repeats exactly from scratch", () => {
    const meshed = () =>
      kernel.ask("mesh", { shape: drilled(2), sag: 0.001, angle: 0.1 }, { fromScratch: true });
    const mesh = meshed();
    let volume = 0;
    for (const { points, triangles } of mesh.faces) {
      for (let at = 0; at < triangles.length; at += 3) {
        const [a, b, c] = [0, 1, 2].map((corner) => points.subarray(3 * triangles[at + corner]));
        volume +=
          ((a[2] + b[2] + c[2]) * ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]))) / 6;
      }
    }
    expect(volume).toBeCloseTo(1000 - 40 * PI, 0);
    expect(meshed()).toEqual(mesh);
  });
});

describe("limits", () => {
  test("the kernel works again after its caller stopped it, or was cut short", () => {
    const impatient = new Kernel({
      ...limits,
      poll() {
        throw new Error("stop");
      },
    });
    expect(() => impatient.check(drilled(300, 1))).toThrow("stop");
    const drillForever = () => {
      for (let seed = 2; ; seed++) kernel.check(drilled(300, seed));
    };
    expect(runWatched(drillForever, { timeoutMs: 150 }).ended).toBe("timeout");
    expect(size(cube)).toBe(1000);
  });

  test("a worker host's signal stops the kernel, and the host goes on", async () => {
    const { createWorkerHost } = await import("../../dist/index.js");
    const host = await createWorkerHost();
    onTestFinished(() => host.dispose());
    const source = `export function CATMain(count) {
      const { Part: part } = CATIA.Documents.Add("Part");
      const { PlaneXY: xy } = part.OriginElements;
      const sketch = part.MainBody.Sketches.Add(xy);
      sketch.OpenEdition().CreateClosedCircle(0, 0, 5);
      sketch.CloseEdition();
      const pad = part.ShapeFactory.AddNewPad(sketch, 10);
      part.Update();
      part.ShapeFactory.AddNewRectPattern(pad, count, count, 1, 1, 1, 1, xy, xy, true, true, 0);
      console.log("the kernel is loaded");
      part.Update();
    }`;
    const controller = new AbortController();
    const onOutput = () => setTimeout(() => controller.abort(), 100);
    const stopped = await host.run({ source, args: [60], signal: controller.signal, onOutput });
    expect(stopped.error.kind).toBe("aborted");
    expect((await host.run({ source, args: [1] })).error).toBeUndefined();
  });

  test("work that needs too much memory ends, and the kernel works again", () => {
    const ball = shape("revolve", {
      profile: coil([0, 0, 0], [0, 0, 50], [50, 0, 0], { to: PI }),
      axis: { origin: [0, 0, 0], direction: [0, 0, 1] },
      angle: 2 * PI,
      name: "B",
    });
    const small = new Kernel({ ...limits, memoryMb: 1 });
    expect(() => small.ask("mesh", { shape: ball, sag: 1e-4, angle: 0.01 })).toThrow("out of memory");
    expect(size(cube)).toBe(1000);
  });
});
