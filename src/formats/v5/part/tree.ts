// A part's bodies, sets and features, with those of their parameters whose paths are known.
import { damaged, ifUnderstood } from "../../format-error.ts";
import type { FeatureRecord } from "../container/record.ts";
import { isInternalParameter, isParameter, readParameter, type V5Parameter } from "../parameters.ts";
import { nameOf, type V5Name } from "./names.ts";

/** A detail is a piece of a feature that has parameters of its own, such as a pad's limit. */
export type V5FeatureKind =
  "body" | "set" | "orderedSet" | "shape" | "sketch" | "hybridShape" | "detail" | "other";

export interface V5Feature extends V5Name {
  readonly id: number;
  readonly kind: V5FeatureKind;
  /** The file's own, such as `Pad` or `GSMPointCoord`. */
  readonly type: string;
  /** Absent unless the file says that it is active. */
  readonly isActive: true | undefined;
  readonly parameters: readonly V5Parameter[];
  /** In the order of the tree. Absent if they were not read. */
  readonly members: readonly V5Feature[] | undefined;
  /** The id of the sketch that it is made from. */
  readonly sketch: number | undefined;
  /** Whether it is a point whose X, Y and Z count from the origin, along the part's own axes. */
  readonly isAbsolutePoint: boolean;
}

const MAX_DEPTH = 100;

const FOLDERS: ReadonlyMap<string, V5FeatureKind> = new Map([
  ["HybridBody", "body"],
  ["MechanicalTool", "body"],
  ["GSMTool", "set"],
  ["MMOrderedGeometricalSet", "orderedSet"],
]);

const CONSTRAINT = "ConstraintDYS";
const DETAILS = new Set(["Limit", "HoleLimit", "CstEdgeRibbon", "ChamferRibbon", CONSTRAINT]);
const CONSTRUCTED = new Set(["GSMPoint", "GSMLine", "GSMPlane", "GSMCircle"]);
const THICKNESSES = ["ThickThin1", "ThickThin2"];

/** CATIA shows many parameters under other names than it stores. These are the ones that it shows as they are. */
const SHOWN_AS_STORED: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    MechanicalPart: ["Material"],
    HybridBody: ["Material"],
    MechanicalTool: ["Material"],
    Pad: THICKNESSES,
    Pocket: THICKNESSES,
    Limit: ["Length", "Depth"],
    Shaft: ["FirstAngle", "SecondAngle", ...THICKNESSES],
    Groove: ["FirstAngle", "SecondAngle", ...THICKNESSES],
    Hole: ["Diameter"],
    HoleLimit: ["Depth", "Angle"],
    CstEdgeRibbon: ["Radius"],
    ChamferRibbon: ["Length1", "Length2", "Angle"],
    [CONSTRAINT]: ["Length", "Offset", "Radius", "Angle"],
    GSMPointCoord: ["X", "Y", "Z"],
    GSMPlaneOffset: ["Offset"],
  }),
);

/** Those that a record owns among the ones that it lists. Since each has one owner, no tree of them has a cycle. */
export function ownedIn(record: FeatureRecord, attribute: string): FeatureRecord[] {
  return [...new Set(record.linked(attribute))].filter(
    (member) => member.ownerId === record.id && member !== record && member !== record.block.records[1],
  );
}

export function requireShallow(depth: number): void {
  if (depth > MAX_DEPTH) damaged(`its tree is more than ${MAX_DEPTH} levels deep`);
}

/** A constraint keeps the parameters of its former kinds too, so only its `values` count. */
function parameterListOf({ type }: FeatureRecord): string {
  if (type === CONSTRAINT) return "values";
  return type.startsWith("GSM") ? "Component" : "_FtrList";
}

export function parametersOf(record: FeatureRecord): V5Parameter[] {
  const names = SHOWN_AS_STORED.get(record.type);
  if (!names) return [];
  return (ifUnderstood(() => ownedIn(record, parameterListOf(record))) ?? [])
    .filter((member) => names.includes(member.name) && isParameter(member) && !isInternalParameter(member))
    .map(readParameter);
}

/** `undefined` for what the tree does not show. */
function kindOf(record: FeatureRecord, holder: V5FeatureKind | "part"): V5FeatureKind | undefined {
  const { type } = record;
  const folder = FOLDERS.get(type);
  if (holder === "shape" && folder === "body") return folder;
  if (type === "PRTSketch") return "sketch";
  if (holder === "shape" || holder === "sketch") return DETAILS.has(type) ? "detail" : undefined;
  if (folder) return folder;
  if (isParameter(record)) return undefined;
  if (holder === "part") return type === "GSMPlane" ? "hybridShape" : "other";
  if (holder !== "body") return type === "AxisSystem" ? "other" : "hybridShape";
  if (type.startsWith("GSM")) return "hybridShape";
  return type === "Solid" || ifUnderstood(() => record.links.has("ResultOUT")) ? "shape" : "other";
}

/** A point, a line or a plane keeps how it is made, and its parameters, in a record of their own. */
function constructionOf(record: FeatureRecord): FeatureRecord {
  const construction = CONSTRUCTED.has(record.type) && ifUnderstood(() => record.linked("TypeObject")[0]);
  return construction && construction.type !== "GSMInternal" ? construction : record;
}

function isAbsolutePoint(record: FeatureRecord, construction: FeatureRecord): boolean {
  if (construction.type !== "GSMPointCoord" || record.links.has("Valby")) return false;
  return [...construction.links.keys()].every((link) => link === "Component" || link === "Values");
}

function sketchOf(record: FeatureRecord): number | undefined {
  const [profile] = record.linked("Profile");
  const sketches = profile?.type === "Profile" ? profile.linked("ProfileList") : record.linked("Sketch");
  return sketches.length === 1 ? sketches[0]?.id : undefined;
}

const storedName = (constraint: FeatureRecord): string | undefined => ownedIn(constraint, "values")[0]?.name;

function membersOf(record: FeatureRecord, kind: V5FeatureKind, depth: number): V5Feature[] | undefined {
  if (kind === "hybridShape" || kind === "detail") return [];
  if (kind !== "other") return readMembers(record, kind, depth + 1);
  // What another workbench keeps below its own features is not read.
  return ifUnderstood(() => ownedIn(record, "_FtrList").length) === 0 ? [] : undefined;
}

function readFeature(record: FeatureRecord, kind: V5FeatureKind, depth: number): V5Feature {
  const construction = constructionOf(record);
  const stored = parametersOf(construction);
  // A dimension in a sketch is called after its parameter.
  const name = nameOf(record, record.type === CONSTRAINT ? storedName(record) : undefined);
  const activity = ifUnderstood(() => record.number("NewActivity") ?? record.number("Activity2"));
  return {
    id: record.id,
    kind,
    type: construction.type,
    ...name,
    isActive: activity === 1 || undefined,
    parameters: stored,
    members: membersOf(record, kind, depth),
    sketch: kind === "shape" ? ifUnderstood(() => sketchOf(record)) : undefined,
    isAbsolutePoint: ifUnderstood(() => isAbsolutePoint(record, construction)) ?? false,
  };
}

/** A hole has a second sketch, for its profile, that CATIA does not show. */
function isShown(record: FeatureRecord, kind: V5FeatureKind, holder: FeatureRecord): boolean {
  if (kind === "detail") return parametersOf(record).length > 0;
  return holder.type !== "Hole" || holder.linked("Sketch").includes(record);
}

export function readMembers(
  holder: FeatureRecord,
  holderKind: V5FeatureKind | "part",
  depth = 0,
): V5Feature[] | undefined {
  requireShallow(depth);
  const records = ifUnderstood(() => ownedIn(holder, "_FtrList"));
  if (!records) return undefined;
  const members: V5Feature[] = [];
  for (const record of records) {
    const kind = kindOf(record, holderKind);
    if (kind && isShown(record, kind, holder)) members.push(readFeature(record, kind, depth));
  }
  return members;
}
