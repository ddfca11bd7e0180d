// What a selection's filter lets through: objects of an interface, or geometry of a dimension.

import { type Figure, figureOf, isGeometric } from "#catia/part/model/figure.ts";
import type { Environment } from "#environment/environment.ts";
import { Feature } from "#model/feature.ts";

interface Filter {
  /** The interfaces whose objects fit without being built. */
  readonly interfaces: readonly string[];
  readonly takes?: (figure: Figure) => boolean;
}

const CURVES: Filter = { interfaces: ["Line"], takes: ({ kind }) => kind === "curve" };
const LINES: Filter = { interfaces: ["Line"], takes: ({ kind, line }) => kind === "curve" && !!line };
const isSurface = ({ kind }: Figure): boolean => kind === "surface";
const isFlatSurface = ({ kind, plane }: Figure): boolean => kind === "surface" && !!plane;

const FILTERS: ReadonlyMap<string, Filter> = new Map([
  ["zerodim", { interfaces: ["Point"], takes: ({ kind }) => kind === "point" }],
  ["monodim", CURVES],
  ["monodiminfinite", CURVES],
  ["rectilinearmonodim", LINES],
  ["rectilinearmonodiminfinite", LINES],
  ["bidim", { interfaces: [], takes: isSurface }],
  ["bidiminfinite", { interfaces: ["Plane"], takes: isSurface }],
  ["planarbidim", { interfaces: [], takes: isFlatSurface }],
  ["planarbidiminfinite", { interfaces: ["Plane"], takes: isFlatSurface }],
  ["cylindricalbidim", { interfaces: ["CylindricalFace", "HybridShapeCylinder"] }],
  ["tridim", { interfaces: ["Shape"] }],
  // A click on a point picks its vertex.
  ["vertex", { interfaces: ["Vertex", "Point"] }],
]);

function hasFigure(object: object): object is Feature {
  return (
    object instanceof Feature && isGeometric(object) && object.isActive !== false && !object.isPartlyRead
  );
}

/** The first of some filters that an object passes. A type that macrohost lacks fits nothing. */
export function fittingType(
  { run: { resolver } }: Environment,
  object: object,
  types: readonly string[],
): string | undefined {
  const isA = (name: string): boolean => {
    const type = resolver.registry.findInterface(name);
    return type !== undefined && resolver.answersTo(object, type);
  };
  return types.find((name) => {
    const { interfaces, takes }: Filter = FILTERS.get(name.toLowerCase()) ?? { interfaces: [name] };
    return interfaces.some(isA) || (takes && hasFigure(object) && takes(figureOf(object)));
  });
}
