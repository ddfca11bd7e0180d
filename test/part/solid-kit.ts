// A host for tests of solids, whose scripts get a new part and a few short ways to sketch and to measure.
import { referenced } from "#catia/part/interfaces/reference.ts";
import { withKernel } from "#catia/part/model/kernel.ts";
import { shapeOf } from "#catia/part/model/solids/shapes.ts";
import { comInterface, implement, method, t } from "#com";
import { testHost } from "../support/scripts.ts";

/** The volume of the kit's block. */
export const BLOCK = 40 * 30 * 10;

class Meter {}

class Gauge extends comInterface({ name: "Gauge", backedBy: Meter, doc: "Asks the kernel." }) {
  Ask = method("One query.", { query: t.string, feature: referenced }, t.variant);
}

const gauge = implement(Gauge, Meter, {
  Ask: (_, { query, feature }) =>
    withKernel(feature, (kernel) => kernel.ask(query, { shape: shapeOf(feature) })),
});

/** It runs in the sandbox. Curves are numbered from 1 as they are drawn. */
export function makeKit(doc = CATIA.Documents.Add("Part")) {
  const { Part: part } = doc;
  const { PlaneXY: xy, PlaneYZ: yz, PlaneZX: zx } = part.OriginElements;
  const factory = part.ShapeFactory;
  function sketch(support, draw, body = part.MainBody) {
    const made = body.Sketches.Add(support);
    draw(made.OpenEdition(), made);
    made.CloseEdition();
    return made;
  }
  const polyline =
    (...points) =>
    (pen) =>
      points.slice(1).map((to, at) => pen.CreateLine(...points[at], ...to));
  const rectangle = (x0, y0, x1, y1) => polyline([x0, y0], [x1, y0], [x1, y1], [x0, y1], [x0, y0]);
  const circle = (x, y, radius) => (pen) => pen.CreateClosedCircle(x, y, radius);
  const named = (label) => `Face:(Brp:(${label});None:();Cf11:())`;
  const side = (number, pad = "Pad.1", from = "Sketch.1") => `${pad};0:(Brp:(${from};${number}))`;
  const options = "WithTemporaryBody;WithoutBuildError;WithSelectingFeatureSupport;MFBRepVersion_CXR15";
  const face = (label, after = part.MainBody) =>
    part.CreateReferenceFromBRepName(`RSur:(${named(label)};${options})`, after);
  const edge = (a, b, after = part.MainBody) =>
    part.CreateReferenceFromBRepName(
      `REdge:(Edge:(${named(a)};${named(b)};None:(Limits1:();Limits2:());Cf11:());${options})`,
      after,
    );
  /** 40 × 30 × 10. Its sides are 1 at y = 0, 2 at x = 40, 3 at y = 30 and 4 at x = 0. */
  const block = () => factory.AddNewPad(sketch(xy, rectangle(0, 0, 40, 30)), 10);
  function ask(query, of = part.MainBody) {
    part.Update();
    return gauge.Ask(query, of);
  }
  const volume = (of) => ask("measure", of).size;
  const box = (of) => Object.values(ask("box", of)).flat();
  function found(query) {
    doc.Selection.Search(query);
    return Array.from({ length: doc.Selection.Count2 }, (_, at) => doc.Selection.Item2(at + 1));
  }
  const none = () => part.CreateReferenceFromName("");
  const drawing = { sketch, polyline, rectangle, circle, block };
  return { doc, part, factory, xy, yz, zx, ...drawing, side, face, edge, none, volume, box, ask, found };
}

export function solidHost(options = {}) {
  const host = testHost({ extensions: [gauge], globals: { gauge: new Meter() }, ...options });
  const source = (script, doc = "") =>
    `const makeKit = ${makeKit}; return (${script})(makeKit(${doc}), ...args)`;
  return {
    ...host,
    run: (script, runOptions) => host.run(source(script), runOptions),
    attempt: (script, runOptions) => host.attempt(source(script), runOptions),
    failure: async (script, runOptions) => (await host.failure(source(script), runOptions)).message,
    /** On the document that is active. */
    again: (script) => host.attempt(source(script, "CATIA.ActiveDocument")),
  };
}
