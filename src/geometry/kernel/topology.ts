// A shape's faces, edges and vertices as plain data. Each list is ordered by position in space, so an index means
// the same in every run, but only for that very shape. Across changes, a face is known by its labels.
import type { Vector } from "../space/vector.ts";

export type CellKind = "solid" | "face" | "edge" | "vertex";

export interface Axis {
  readonly origin: Vector;
  readonly direction: Vector;
}

export type Surface =
  /** The normal points out of the material. The origin is the plane's nearest point to the world's. */
  | { readonly kind: "plane"; readonly origin: Vector; readonly normal: Vector }
  | { readonly kind: "cylinder"; readonly axis: Axis; readonly radius: number }
  | { readonly kind: "cone"; readonly axis: Axis; readonly halfAngle: number }
  | { readonly kind: "sphere"; readonly center: Vector; readonly radius: number }
  | { readonly kind: "revolution"; readonly axis: Axis }
  | { readonly kind: "other" };

export type EdgeCurve =
  | { readonly kind: "line" }
  | { readonly kind: "circle"; readonly center: Vector; readonly normal: Vector; readonly radius: number }
  | { readonly kind: "other" };

export interface Face {
  /** Where it came from. Faces that were merged have several labels, and the pieces of a split face share theirs. */
  readonly labels: readonly string[];
  readonly surface: Surface;
  readonly area: number;
  readonly center: Vector;
  readonly edges: readonly number[];
}

export interface Edge {
  /** Only the edges that came from a labelled curve have any. */
  readonly labels: readonly string[];
  readonly curve: EdgeCurve;
  readonly length: number;
  readonly start: Vector;
  readonly middle: Vector;
  readonly end: Vector;
  readonly faces: readonly number[];
  readonly vertices: readonly number[];
}

export interface Vertex {
  readonly point: Vector;
  readonly edges: readonly number[];
}

/** It leaves out the seams of closed faces, and the edges without length at their poles. */
export interface Topology {
  readonly solids: readonly { readonly faces: readonly number[] }[];
  readonly faces: readonly Face[];
  readonly edges: readonly Edge[];
  readonly vertices: readonly Vertex[];
}
