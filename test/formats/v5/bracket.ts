// A part with one of each kind of thing that is read.
import { feature, formula, length, named, parameter, partRecords, shape } from "./part-records.ts";

const dimension = (ordinal: number, value) => ({ type: "ConstraintDYS", ordinal, owns: { values: [value] } });
const limit = (name: string, value) => feature("Limit", 1, [value], named(name));
export const userParameter = (type: string, name: string, value) =>
  parameter(type, type, value, { ordinal: 1, key: name, values: { name } }, 4);
const constructed = (type: string, ordinal: number, construction) => ({
  type,
  ordinal,
  values: { Activity2: { integer: 1 } },
  owns: { TypeObject: [construction] },
});
const coordinates = (x: number) => ({
  type: "GSMPointCoord",
  owns: { Component: [length("X", x), length("Y", 2), length("Z", 3)] },
});

const pad = shape(
  "Pad",
  1,
  [
    limit("FirstLimit", length("Length", 20, { key: "height", links: { Valby: "formula 1" } })),
    limit("SecondLimit", length("Length", 0)),
    feature(
      "PRTSketch",
      1,
      [dimension(4, length("Radius", 7.5, { key: "radius", links: { Valby: "formula 2" } }))],
      {
        key: "sketch",
      },
    ),
    { type: "Profile", key: "profile", links: { ProfileList: ["sketch"] } },
  ],
  { links: { Profile: "profile" } },
);

const hole = shape(
  "Hole",
  1,
  [
    length("Diameter", 6),
    feature("HoleLimit", 2, [length("Depth", 9)]),
    feature("PRTSketch", 5, [], { key: "position" }),
    feature("PRTSketch", 6),
  ],
  { links: { Sketch: "position" } },
);

const chamfer = shape("Chamfer", 1, [
  feature("ChamferRibbon", 1, [
    length("Length1", 0.5),
    parameter("LENGTH", "Length2", 1, {}, 0),
    parameter("ANGLE", "Angle", 45),
  ]),
]);

export const records = partRecords([
  feature(
    "HybridBody",
    1,
    [
      pad,
      shape("Pocket", 3, [limit("FirstLimit", length("Depth", 4))], named("Slot for key")),
      shape("EdgeFillet", 2, [feature("CstEdgeRibbon", 5, [length("Radius", 1.5)])]),
      shape("Remove", 1, [
        feature("HybridBody", 3, [shape("Shaft", 1, [parameter("ANGLE", "FirstAngle", 270)])]),
      ]),
      feature("PRTSketch", 90),
    ],
    { key: "main" },
  ),
  feature("MechanicalTool", 2, [shape("MultiPad", 1), hole, chamfer], named("Tool")),
  feature("GSMTool", 2, [
    constructed("GSMPoint", 7, coordinates(1)),
    constructed("GSMPoint", 8, { ...coordinates(5), links: { RefPoint: "main" } }),
    constructed("GSMPlane", 1, { type: "GSMPlaneOffset", owns: { Component: [length("Offset", 12)] } }),
    feature("GSMTool", 3, [feature("GSMBiDim", 1)], named("Skins")),
  ]),
  feature("MMOrderedGeometricalSet", 1, [feature("PRTSketch", 2)]),
  {
    type: "ParameterSet",
    ordinal: 1,
    owns: {
      Components: [
        userParameter("LENGTH", "Width", 40),
        userParameter("Boolean", "Painted", true),
        userParameter("Integer", "Count", -3),
        parameter("MASS", "MASS", 2.5, { ordinal: 2 }, 4),
        {
          type: "ParameterSet",
          values: { CkeAliasName: "Stock" },
          owns: { Components: [parameter("String", "Grade", "S235"), parameter("INERTIA", "Ix", 1)] },
        },
      ],
    },
  },
  {
    type: "RelationSet",
    owns: {
      Components: [formula(1, "#1_ /2", ["Width"], "height"), formula(2, "#1_ /3", ["Width"], "radius")],
    },
  },
]);
