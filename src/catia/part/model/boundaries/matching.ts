// Finds the face, edge or vertex that a name means, by the labels of faces. It never guesses.

import { KernelError } from "#geometry/kernel/protocol.ts";
import type { Topology } from "#geometry/kernel/topology.ts";
import { type CellName, describeCell, type FaceName } from "./names.ts";

export type BoundaryKind = "face" | "edge" | "vertex";

/** What a designer sees as one cell. */
export interface Cell {
  /** In the topology. An edge has several where the seam of a round face cuts it. */
  readonly indexes: readonly number[];
  readonly faces: readonly number[];
}

const cellsByTopology = new WeakMap<Topology, Record<BoundaryKind, Cell[]>>();

function findCells({ faces, edges, vertices }: Topology): Record<BoundaryKind, Cell[]> {
  const facesOf = (edge: number): readonly number[] => edges[edge]?.faces ?? [];
  const runs = edges.map((_, index) => [index]);
  const corners: Cell[] = [];
  for (const [index, { edges: meeting }] of vertices.entries()) {
    const [first = -1, second = first] = meeting;
    const isOnSeam = meeting.length <= 2 && facesOf(first).join() === facesOf(second).join();
    // The border of a surface has one face all the way round, and its corners are real.
    if (!isOnSeam || (facesOf(first).length < 2 && meeting.length === 2)) {
      corners.push({ indexes: [index], faces: [...new Set(meeting.flatMap(facesOf))] });
      continue;
    }
    const joined = [...new Set([...(runs[first] ?? []), ...(runs[second] ?? [])])].sort((a, b) => a - b);
    for (const edge of joined) runs[edge] = joined;
  }
  return {
    face: faces.map((_, index) => ({ indexes: [index], faces: [index] })),
    edge: [...new Set(runs)].map((indexes) => ({ indexes, faces: facesOf(indexes[0] ?? -1) })),
    vertex: corners,
  };
}

export function cellsIn(topology: Topology, kind: BoundaryKind): readonly Cell[] {
  const cells = cellsByTopology.get(topology) ?? findCells(topology);
  cellsByTopology.set(topology, cells);
  return cells[kind];
}

export function hasLabelOf({ faces }: Topology, face: number, name: FaceName | undefined): boolean {
  return faces[face]?.labels.some((label) => name?.labels.includes(label)) ?? false;
}

function facesNamed(topology: Topology, name: FaceName): number[] {
  const { faces, edges } = topology;
  const pieces = [...faces.keys()].filter((face) => hasLabelOf(topology, face, name));
  if (pieces.length < 2 || name.beside.length === 0) return pieces;
  const isBeside = (face: number, label: string): boolean =>
    (faces[face]?.edges ?? []).some((edge) =>
      edges[edge]?.faces.some((other) => faces[other]?.labels.includes(label)),
    );
  const telling = name.beside.filter((label) => pieces.filter((face) => isBeside(face, label)).length === 1);
  return pieces.filter((face) => telling.some((label) => isBeside(face, label)));
}

function candidatesFor(topology: Topology, kind: BoundaryKind, names: readonly FaceName[]): Cell[] {
  const choices = names.map((name) => facesNamed(topology, name));
  const fits = ({ faces }: Cell): boolean =>
    choices.every((choice) => choice.some((face) => faces.includes(face))) &&
    (kind === "vertex" ||
      (faces.length === names.length &&
        faces.every((face) => choices.some((choice) => choice.includes(face)))));
  return cellsIn(topology, kind).filter(fits);
}

/** Its indexes in the topology. */
export function findCell(topology: Topology, name: CellName): readonly number[] {
  const { kind, faces, piece: [index, count] = [1, 1] } = name;
  const candidates = kind === "wire" ? [] : candidatesFor(topology, kind, faces);
  const found = candidates.length === count ? candidates[index - 1] : undefined;
  if (found) return found.indexes;
  const problem =
    candidates.length === 0
      ? "does not exist"
      : `is in ${candidates.length} pieces, and its name does not say which is meant`;
  throw new KernelError(`${describeCell(name)} ${problem}`);
}

/** A name that `findCell` finds the cell by. */
export function nameOfCell(topology: Topology, kind: BoundaryKind, cell: Cell): CellName {
  const faces = cell.faces.map((face) => ({ labels: topology.faces[face]?.labels ?? [], beside: [] }));
  const rivals = candidatesFor(topology, kind, faces);
  return rivals.length > 1
    ? { kind, faces, piece: [rivals.indexOf(cell) + 1, rivals.length] }
    : { kind, faces };
}
