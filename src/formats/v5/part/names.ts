// The names that CATIA shows, in English. A file holds a name only where a user gave one, and else a number.

import { ifUnderstood } from "../../format-error.ts";
import type { FeatureRecord } from "../container/record.ts";

export interface V5Name {
  readonly name: string;
  /** False if the name only stands in for one that CATIA makes up in a way that is not known. */
  readonly isNameKnown: boolean;
}

const NAMED_AFTER_THEIR_TYPES = new Set(
  `Pad Pocket Shaft Groove Hole Rib Slot Stiffener EdgeFillet Chamfer Draft Shell Thickness Thread Mirror RectPattern
  CircPattern UserPattern Add Remove Assemble Intersect Solid ThickSurface CloseSurface HoleLimit CstEdgeRibbon
  ChamferRibbon`.split(/\s+/),
);

/** What comes before the number, by the record's type. */
const STEMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    HybridBody: "Body",
    MechanicalTool: "Body",
    GSMTool: "Geometrical Set",
    MMOrderedGeometricalSet: "Ordered Geometrical Set",
    PRTSketch: "Sketch",
    GSMPoint: "Point",
    GSMLine: "Line",
    GSMPlane: "Plane",
    GSMCircle: "Circle",
    GSMZeroDim: "Point",
    GSMMonoDim: "Curve",
    GSMBiDim: "Surface",
    GSMAssemble: "Join",
    GSMExtrude: "Extrude",
    GSMIntersect: "Intersect",
    GSMInverse: "Inverse",
    GSMNear: "Near",
    GSMOffset: "Offset",
    GSMProject: "Project",
    GSMSplit: "Split",
    ParameterSet: "Parameters",
    RelationExpFct: "Formula",
    RelationExpPg: "Rule",
  }),
);

/** Features without a number, by the names that they were made with. */
const FIXED_NAMES: ReadonlyMap<string, string> = new Map([
  ["xy-plane", "xy plane"],
  ["yz-plane", "yz plane"],
  ["zx-plane", "zx plane"],
  ["ExternalParameterSet", "External Parameters"],
]);

function stemOf({ type }: FeatureRecord): string | undefined {
  return NAMED_AFTER_THEIR_TYPES.has(type) ? type : STEMS.get(type);
}

/** Without a number, these go by the name that a program made them with. */
const keepsItsName = (type: string): boolean => type === "Solid" || type.startsWith("Relation");

function knownName(record: FeatureRecord, stem: string | undefined): string | undefined {
  const { givenName, isNumbered, name, type } = record;
  if (givenName) return givenName;
  if (!isNumbered) return FIXED_NAMES.get(name) ?? (keepsItsName(type) ? name : undefined);
  if (stem === "Body" && record.ordinal === 1) return "PartBody";
  return stem && `${stem}.${record.ordinal}`;
}

export function nameOf(record: FeatureRecord, stem = stemOf(record)): V5Name {
  const name = ifUnderstood(() => knownName(record, stem));
  if (name !== undefined) return { name, isNameKnown: true };
  const ordinal = record.isNumbered ? ifUnderstood(() => record.ordinal) : undefined;
  return { name: ordinal === undefined ? record.name : `${record.name}.${ordinal}`, isNameKnown: false };
}
