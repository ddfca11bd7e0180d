// A shape inside OpenCascade, with the labels of its faces and edges.

import type { NCollection_List_TopoDS_Shape, TopoDS_Shape } from "replicad-opencascadejs";
import { MIN_DISTANCE } from "#geometry/space/vector.ts";
import { KernelError } from "../protocol.ts";
import type { CellKind } from "../topology.ts";
import { CellMap, cellsOf, orderedCells, type PlacedCell, quickProperties } from "./cells.ts";
import { fromList } from "./convert.ts";
import type { OpenCascade } from "./instance.ts";

/** What an operation tells of the cells that it was given. */
export interface History {
  Modified(cell: TopoDS_Shape): NCollection_List_TopoDS_Shape;
}

/** An operation labels it as it makes it. After that nothing changes it. */
export class Built {
  readonly #labels: CellMap<readonly string[]>;
  readonly #ordered: Partial<Record<CellKind, PlacedCell[]>> = {};
  #volume: number | undefined;

  constructor(
    private readonly oc: OpenCascade,
    readonly shape: TopoDS_Shape,
  ) {
    this.#labels = new CellMap(oc);
  }

  /** Enough to tell whether an operation did anything. */
  get roughVolume(): number {
    this.#volume ??= quickProperties(this.oc, this.shape, "solid").Mass();
    return this.#volume;
  }

  ordered(kind: CellKind): readonly PlacedCell[] {
    this.#ordered[kind] ??= orderedCells(this.oc, this.shape, kind);
    return this.#ordered[kind];
  }

  /** By their indexes in the shape's `Topology`. */
  cellsAt(kind: CellKind, indexes: readonly number[]): TopoDS_Shape[] {
    return indexes.map((index) => {
      const placed = this.ordered(kind)[index];
      if (!placed) throw new KernelError(`the shape has no ${kind} ${index + 1}`);
      return placed.cell;
    });
  }

  labelsOf(cell: TopoDS_Shape): readonly string[] {
    return this.#labels.get(cell) ?? [];
  }

  addLabels(cell: TopoDS_Shape, labels: readonly string[]): void {
    if (labels.length === 0) return;
    const earlier = this.#labels.get(cell);
    this.#labels.set(cell, earlier ? [...new Set([...earlier, ...labels])].sort() : labels);
  }

  /** Gives each cell of the inputs' labels to what became of it. Without a history, the cells are the very same. */
  inherit(inputs: readonly Built[], history?: History): this {
    return this.inheritBy(inputs, (cell) => (history ? fromList(history.Modified(cell)) : []));
  }

  inheritBy(
    inputs: readonly Built[],
    successorsOf: (cell: TopoDS_Shape) => TopoDS_Shape[],
    rename = (label: string): string => label,
  ): this {
    const own = this.#ownCells(inputs.some((input) => input.#hasLabelledEdges));
    for (const input of inputs) {
      for (const [cell, labels] of input.#labels.entries) {
        const successors = own.get(cell) ? [cell] : successorsOf(cell).filter((each) => own.get(each));
        for (const successor of successors) this.addLabels(successor, labels.map(rename));
      }
    }
    return this;
  }

  /** Gives a label to the faces that have none. */
  labelRest(label: string): this {
    for (const face of cellsOf(this.oc, this.shape, "face")) {
      if (!this.#labels.get(face)) this.addLabels(face, [label]);
    }
    return this;
  }

  /** OpenCascade returns many shapes that are not valid without an error. */
  requireValid(cause: string): this {
    if (this.shape.IsNull() || !new this.oc.BRepCheck_Analyzer(this.shape, true, false, false).IsValid()) {
      throw new KernelError(cause);
    }
    return this;
  }

  /** A solid that is quite flat counts as valid. */
  requireVolume(cause: string): this {
    if (this.roughVolume < MIN_DISTANCE ** 3) throw new KernelError(cause);
    return this;
  }

  get #hasLabelledEdges(): boolean {
    return this.#labels.entries.some(([cell]) => cell.ShapeType() === "TopAbs_EDGE");
  }

  #ownCells(withEdges: boolean): CellMap<true> {
    const own = new CellMap<true>(this.oc);
    for (const face of cellsOf(this.oc, this.shape, "face")) own.set(face, true);
    if (withEdges) for (const edge of cellsOf(this.oc, this.shape, "edge")) own.set(edge, true);
    return own;
  }
}

/** OpenCascade's own messages say little more than "not done", so each operation words the likely cause. */
export function attempt<Value>(cause: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    // Its exceptions are not Errors. Traps and our own errors are.
    throw error instanceof Error ? error : new KernelError(cause);
  }
}
