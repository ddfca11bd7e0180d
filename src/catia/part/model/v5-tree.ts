// Turns the tree of one of CATIA's parts into features.

import { markNameUnread } from "#catia/automation/model/names.ts";
import { OTHER_PARAMETERS } from "#catia/knowledge/model/parameters/owners.ts";
import {
  LengthParameter,
  type ScalarParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import type { ImportedParameters } from "#catia/knowledge/model/parameters/v5-import.ts";
import type { V5Parameter } from "#formats/v5/parameters.ts";
import type { V5Feature } from "#formats/v5/part/tree.ts";
import type { Feature } from "#model/feature.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { markUnread } from "#model/unread.ts";
import { HybridShapeFeature } from "./hybrid-shapes/hybrid-shape.ts";
import { importedHybridShapes } from "./hybrid-shapes/imported.ts";
import { CoordinatePoint } from "./hybrid-shapes/points.ts";
import { type Imported, ImportedFeature, importedDetails } from "./imported.ts";
import { FEATURES, GeometricalSet, type PartModel, SetHolder } from "./part-feature.ts";
import { ImportedSketch, SketchFeature } from "./sketches/sketch.ts";
import { importedSolids } from "./solids/solid.ts";
import { BodyFeature, OrderedSet } from "./tree/bodies.ts";
import { OriginPlane, PLANE_NAMES } from "./tree/origin.ts";

/** Every feature has parameters that are not read, if only its `Activity`. */
const NEVER_READ: readonly string[] = ["colors", "visibility", OTHER_PARAMETERS];
export const WITHOUT_GEOMETRY: readonly string[] = ["geometry", ...NEVER_READ];

const MAX_NUMBER = 1e9;
const RIBBONS = new Set(["CstEdgeRibbon", "ChamferRibbon"]);

function classOf({ kind, type, members }: V5Feature): FeatureClass<SetHolder | Imported> {
  switch (kind) {
    case "body":
      return BodyFeature;
    case "set":
      return GeometricalSet;
    case "orderedSet":
      return OrderedSet;
    case "sketch":
      return ImportedSketch;
    case "shape": {
      const hasOneRadius =
        type === "EdgeFillet" && members?.length === 1 && members[0]?.type === "CstEdgeRibbon";
      return importedSolids.classFor(hasOneRadius ? "ConstRadEdgeFillet" : type);
    }
    case "hybridShape":
      return importedHybridShapes.classFor(type, /^GSM(Point|Line(?!Corner)|Plane)/.exec(type)?.[0] ?? type);
    default:
      return importedDetails.classFor(type === "HoleLimit" ? "Limit" : type);
  }
}

/** What the members of a feature's interface give, by the names of those members. */
function rolesIn({ members }: Imported): [string, Feature][] {
  const ribbons = members.filter(
    (member) => member instanceof ImportedFeature && RIBBONS.has(member.fileType),
  );
  const candidates = [
    ...members,
    ...(ribbons.length === 1 ? ribbons.flatMap(({ components }) => components) : []),
  ];
  return candidates.flatMap((member): [string, Feature][] => {
    if (member instanceof BodyFeature) return [["Body", member]];
    if (member instanceof ImportedFeature && member.fileType === "HoleLimit")
      return [["BottomLimit", member]];
    if (member instanceof SketchFeature || ribbons.includes(member)) return [];
    return [[member.name === "Length" || member.name === "Depth" ? "Dimension" : member.name, member]];
  });
}

export class TreeImport {
  readonly #byId = new Map<number | undefined, Feature>();

  constructor(
    private readonly document: PartModel,
    private readonly parameters: ImportedParameters,
    /** Of the planes xy, yz and zx. */
    private readonly planeIds: readonly (number | undefined)[],
  ) {}

  withId(id: number | undefined): Feature | undefined {
    return this.#byId.get(id);
  }

  fill(
    holder: SetHolder,
    parameters: readonly V5Parameter[],
    members: readonly V5Feature[] | undefined,
  ): void {
    if (!members) markUnread(holder, [FEATURES]);
    for (const parameter of this.#parameters(parameters)) holder.add("members", parameter);
    for (const data of members ?? []) {
      const feature = this.#feature(data);
      if (feature instanceof GeometricalSet) holder.add("sets", feature);
      else if (holder instanceof GeometricalSet && feature instanceof HybridShapeFeature)
        holder.add("shapes", feature);
      else holder.add("members", feature);
    }
  }

  #parameters(parameters: readonly V5Parameter[]): ScalarParameter[] {
    return parameters.flatMap((data) => this.parameters.create(this.document, data) ?? []);
  }

  #feature(stored: V5Feature): Feature {
    // The paths of its parameters would hold a name that is not CATIA's.
    const data = stored.isNameKnown ? stored : withoutParameters(stored);
    const known = this.#originPlane(data) ?? this.#point(data);
    const feature = known ?? this.#general(data);
    feature.name = data.name;
    markUnread(feature, known ? NEVER_READ : WITHOUT_GEOMETRY);
    if (!data.isNameKnown) markNameUnread(feature);
    this.#byId.set(data.id, feature);
    this.#reserve(data.name);
    return feature;
  }

  #originPlane({ id }: V5Feature): OriginPlane | undefined {
    const axes = PLANE_NAMES[this.planeIds.indexOf(id)];
    return axes && this.document.create(OriginPlane, { axes });
  }

  /** A point whose coordinates are all known becomes an ordinary point, like one that a script has made. */
  #point({ isAbsolutePoint, isActive, parameters }: V5Feature): CoordinatePoint | undefined {
    const areLengths = parameters.every(
      ({ type, value, driver }) => type === "LENGTH" && value !== undefined && !driver,
    );
    const names = parameters.map(({ name }) => name).join();
    if (!isAbsolutePoint || !isActive || !areLengths || names !== "X,Y,Z") return undefined;
    const [x, y, z] = this.#parameters(parameters).filter(
      (parameter) => parameter instanceof LengthParameter,
    );
    return this.document.create(CoordinatePoint, { x, y, z });
  }

  #general(data: V5Feature): Feature {
    const feature = this.document.create(classOf(data));
    if (feature instanceof SetHolder) {
      this.fill(feature, data.parameters, data.members);
      return feature;
    }
    feature.fileType = data.type;
    if (!data.members) markUnread(feature, [FEATURES]);
    if (!data.isActive && feature.attributes.has("isActive")) markUnread(feature, ["isActive"]);
    const members = [
      ...this.#parameters(data.parameters),
      ...(data.members ?? []).map((each) => this.#feature(each)),
    ];
    if (members.length > 0) feature.members = members;

    const sketch = this.withId(data.sketch);
    const roles = data.kind === "sketch" ? [] : rolesIn(feature);
    if (sketch instanceof SketchFeature) roles.push(["Sketch", sketch]);
    if (roles.length === 0) return feature;
    feature.roles = roles.map(([role]) => role);
    feature.players = roles.map(([, player]) => player);
    return feature;
  }

  /** Features that scripts add get numbers after those in the file. */
  #reserve(name: string): void {
    const [, stem, digits] = /^(.+)\.(\d+)$/.exec(name) ?? [];
    if (stem && Number(digits) < MAX_NUMBER) this.document.skipNamesUpTo(stem, Number(digits));
  }
}

function withoutParameters(data: V5Feature): V5Feature {
  const members = data.members?.filter(({ kind }) => kind !== "detail").map(withoutParameters);
  return { ...data, parameters: [], members };
}
