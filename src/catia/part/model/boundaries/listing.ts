// All the faces, edges or vertices of a feature, as a search finds them.

import type { Topology } from "#geometry/kernel/topology.ts";
import type { Feature } from "#model/feature.ts";
import { HybridShapeFeature } from "../hybrid-shapes/hybrid-shape.ts";
import { withKernel } from "../kernel.ts";
import { SolidFeature } from "../solids/solid.ts";
import { BodyFeature } from "../tree/bodies.ts";
import { BoundaryFeature, boundaryOf, shapeAfter } from "./boundary.ts";
import { internalNameOf } from "./internal-names.ts";
import { type BoundaryKind, type Cell, cellsIn, findCell, nameOfCell } from "./matching.ts";

type CellTest = (cell: Cell, topology: Topology) => boolean;

function listed(
  context: Feature | null | undefined,
  kind: BoundaryKind,
  isWanted?: CellTest,
): BoundaryFeature[] {
  const whole = context && shapeAfter(context);
  if (!whole) return [];
  const names = withKernel(context, (kernel) => {
    const topology = kernel.topology(whole);
    const cells = cellsIn(topology, kind).filter(
      (cell) => cell.faces.length > 0 && (isWanted?.(cell, topology) ?? true),
    );
    return cells.map((cell) => nameOfCell(topology, kind, cell));
  });
  return names.map((name) => boundaryOf(context, name));
}

/** The body whose shape a user sees: one that no other has absorbed. */
function shownBodyOf(feature: Feature): BodyFeature | undefined {
  const body = feature.closest(BodyFeature);
  return body?.father instanceof SolidFeature ? shownBodyOf(body.father) : body;
}

/** A solid feature has those of its body that lie on the faces that it made. A face has those around it. */
export function boundariesOf(feature: Feature, kind: BoundaryKind): BoundaryFeature[] {
  if (feature.isPartlyRead) return [];
  if (feature instanceof BodyFeature)
    return shownBodyOf(feature) === feature ? listed(feature.solids.at(-1), kind) : [];
  if (feature instanceof SolidFeature) {
    const prefix = `${internalNameOf(feature)};`;
    const isOwn: CellTest = (cell, { faces }) =>
      cell.faces.some((face) => faces[face]?.labels.some((label) => label.startsWith(prefix)));
    return listed(shownBodyOf(feature)?.solids.at(-1), kind, isOwn);
  }
  if (feature instanceof BoundaryFeature) {
    const { cellName, context } = feature;
    const isOnIt: CellTest = (cell, topology) => {
      const own = findCell(topology, cellName);
      if (cellName.kind === "face") return own.some((face) => cell.faces.includes(face));
      const ends = own.flatMap((edge) => topology.edges[edge]?.vertices ?? []);
      return (
        cellName.kind === "edge" && kind === "vertex" && cell.indexes.some((vertex) => ends.includes(vertex))
      );
    };
    return cellName.kind === kind ? [feature] : listed(context, kind, isOnIt);
  }
  const isBuilt =
    feature instanceof HybridShapeFeature && feature.isActive && feature.buildCount !== undefined;
  return isBuilt && feature.figure().kind === "surface" ? listed(feature, kind) : [];
}
