// The strokes and ports that built-in symbols are made of. Lengths are in millimetres, and angles in degrees.
import type { Point } from "#geometry/plane/point.ts";

export type Stroke =
  | { readonly kind: "line"; readonly coordinates: readonly number[]; readonly isDashed?: boolean }
  | {
      readonly kind: "arc";
      readonly center: Point;
      readonly radii: Point;
      readonly from: number;
      readonly to: number;
    }
  | { readonly kind: "dot"; readonly center: Point }
  | { readonly kind: "bar"; readonly from: Point; readonly to: Point }
  | { readonly kind: "letters"; readonly center: Point; readonly text: string; readonly size: number }
  | { readonly kind: "name"; readonly center: Point; readonly width: number };

export interface Port {
  readonly name: string;
  readonly className: string;
  readonly position: Point;
  /** Out of the symbol. */
  readonly alignment: Point;
}

export interface SymbolDefinition {
  readonly name: string;
  readonly className: string;
  readonly strokes: readonly Stroke[];
  readonly ports: readonly Port[];
  /** The pairs of ports, by name, that a line can run through. */
  readonly flows?: readonly (readonly [inlet: string, outlet: string])[];
  /** A coil works the contacts that share its tag. A sign stands for nothing that can be bought. */
  readonly role?: "coil" | "contact" | "sign";
  readonly isEarthed?: boolean;
}

export interface SymbolCatalog {
  readonly applicationName: string;
  readonly symbols: () => readonly SymbolDefinition[];
}

/** Through points, given as x and y in turn. */
export function line(...coordinates: number[]): Stroke {
  return { kind: "line", coordinates };
}

export function dashed(...coordinates: number[]): Stroke {
  return { kind: "line", coordinates, isDashed: true };
}

export function polygon(...coordinates: number[]): Stroke {
  return line(...coordinates, ...coordinates.slice(0, 2));
}

export function rectangle(left: number, bottom: number, right: number, top: number): Stroke {
  return polygon(left, bottom, right, bottom, right, top, left, top);
}

/** Anticlockwise. Two radii make it part of an ellipse. */
export function arc(center: Point, radius: number | Point, from: number, to: number): Stroke {
  return { kind: "arc", center, radii: typeof radius === "number" ? [radius, radius] : radius, from, to };
}

export function circle(center: Point, radius: number): Stroke {
  return arc(center, radius, 0, 360);
}

export function dot(center: Point): Stroke {
  return { kind: "dot", center };
}

/** A line so thick that it reads as a filled shape. */
export function bar(from: Point, to: Point): Stroke {
  return { kind: "bar", from, to };
}

export function letters(center: Point, text: string, size = 3.5): Stroke {
  return { kind: "letters", center, text, size };
}

/** Where the component's name goes, if it fits in that width. */
export function nameAt(center: Point, width: number): Stroke {
  return { kind: "name", center, width };
}

const FACING = { left: [-1, 0], right: [1, 0], up: [0, 1], down: [0, -1] } as const;

/** A maker of the ports of one connector class. */
export function portsOf(
  className: string,
): (name: string, position: Point, facing: keyof typeof FACING) => Port {
  return (name, position, facing) => ({ name, className, position, alignment: FACING[facing] });
}
