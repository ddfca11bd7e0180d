// The features that work on the edges and faces of their body. They hold those by their recorded names, and look
// for them in the shape that the feature before them left.

import type { ConstantOf } from "#catia/constants/model/enumerations.ts";
import { AngleParameter, LengthParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { invalidArgument } from "#com";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import type { Topology } from "#geometry/kernel/topology.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { BoundaryFeature, boundaryOf } from "../boundaries/boundary.ts";
import { findCell, hasLabelOf } from "../boundaries/matching.ts";
import { type CellName, parseCell } from "../boundaries/names.ts";
import { built, type Link, type Owned, requireSameDocument } from "../construction.ts";
import { ComputedSolid, type Outcome } from "./computed-solid.ts";
import { choiceOf, Dimensions, INPUT } from "./details.ts";

export abstract class DressUpFeature extends ComputedSolid {
  declare elements: readonly string[];
  /** What its elements may be. */
  protected abstract readonly takes: readonly CellName["kind"][];

  static {
    defineFeature(DressUpFeature, "DressUp", { elements: attr.strings() });
  }

  get boundaries(): BoundaryFeature[] {
    const { previous } = this;
    return previous ? this.elements.map((element) => boundaryOf(previous, parseCell(element))) : [];
  }

  addElement(element: Link): this {
    if (element) this.elements = [...new Set([...this.elements, this.#nameOf(element)])];
    return this;
  }

  withdrawElement(element: Feature): void {
    const name = this.#nameOf(element);
    if (!this.elements.includes(name))
      invalidArgument(`${element.name} is not one of the elements of ${this.name}`);
    this.elements = this.elements.filter((other) => other !== name);
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    return { ...before, body: this.dress(this.requireBody(before), this.elements.map(parseCell), kernel) };
  }

  protected abstract dress(body: Shape, elements: readonly CellName[], kernel: Kernel): Shape;

  /** A face stands for its edges. Each edge comes with its face, or with the face that its name gives first. */
  protected edgesOf(topology: Topology, elements: readonly CellName[]): { edge: number; face: number }[] {
    if (elements.length === 0) this.refuse("it has no edges");
    return elements.flatMap((element) =>
      findCell(topology, element).flatMap((index) => {
        if (element.kind === "face")
          return (topology.faces[index]?.edges ?? []).map((edge) => ({ edge, face: index }));
        const faces = topology.edges[index]?.faces ?? [];
        const first = faces.find((face) => hasLabelOf(topology, face, element.faces[0]));
        return { edge: index, face: first ?? faces[0] ?? 0 };
      }),
    );
  }

  #nameOf(element: Feature): string {
    requireSameDocument(element, this);
    const fits = element instanceof BoundaryFeature && this.takes.includes(element.cellName.kind);
    return fits
      ? element.cell
      : invalidArgument(`${element.name} is not ${this.takes.includes("edge") ? "an edge or " : ""}a face`);
  }
}

export class EdgeFilletFeature extends DressUpFeature {
  static readonly stem = "EdgeFillet";

  declare ribbon: Owned<Dimensions>;
  declare propagation: ConstantOf<"CatFilletEdgePropagation">;
  protected readonly takes = ["edge", "face"] as const;

  static {
    defineFeature(EdgeFilletFeature, "EdgeFillet", {
      ribbon: attr.component("SolidDimensions", INPUT),
      propagation: choiceOf("CatFilletEdgePropagation"),
    });
  }

  get radius(): LengthParameter {
    return this.own(this.own(this.ribbon).length);
  }

  withRadius(value: number): this {
    const { document } = this;
    const length = document.create(LengthParameter, { name: "Radius", value });
    this.ribbon = document.create(Dimensions, { name: document.nextName("CstEdgeRibbon"), length });
    return this;
  }

  protected dress(body: Shape, elements: readonly CellName[], kernel: Kernel): Shape {
    const edges = [...new Set(this.edgesOf(kernel.topology(body), elements).map(({ edge }) => edge))];
    const staysOnEdges = this.propagation === "catMinimalFilletEdgePropagation";
    return shape("fillet", {
      shape: body,
      edges,
      radius: this.radius.value,
      staysOnEdges,
      name: this.internalName,
    });
  }
}

export class ChamferFeature extends DressUpFeature {
  static readonly stem = "Chamfer";

  declare ribbon: Owned<Dimensions>;
  declare mode: ConstantOf<"CatChamferMode">;
  declare propagation: ConstantOf<"CatChamferPropagation">;
  declare orientation: ConstantOf<"CatChamferOrientation">;
  protected readonly takes = ["edge", "face"] as const;

  static {
    defineFeature(ChamferFeature, "Chamfer", {
      ribbon: attr.component("SolidDimensions", INPUT),
      mode: choiceOf("CatChamferMode"),
      propagation: choiceOf("CatChamferPropagation"),
      orientation: choiceOf("CatChamferOrientation"),
    });
  }

  /** The second number is a length or an angle, as the mode says. */
  withSizes(first: number, second: number): this {
    const { document } = this;
    const hasAngle = this.mode === "catLengthAngleChamfer";
    this.ribbon = document.create(Dimensions, {
      name: document.nextName("ChamferRibbon"),
      length: document.create(LengthParameter, { name: "Length1", value: first }),
      secondLength: document.create(LengthParameter, { name: "Length2", value: hasAngle ? first : second }),
      angle: document.create(AngleParameter, { name: "Angle", value: hasAngle ? second : 45 }),
    });
    return this;
  }

  protected dress(body: Shape, elements: readonly CellName[], kernel: Kernel): Shape {
    const topology = kernel.topology(body);
    const edges = this.edgesOf(topology, elements).map(({ edge, face }) => {
      const other = topology.edges[edge]?.faces.find((each) => each !== face) ?? face;
      return { edge, face: this.orientation === "catReverseChamfer" ? other : face };
    });
    const { length, secondLength, angle } = this.own(this.ribbon);
    return shape("chamfer", {
      shape: body,
      edges,
      length: this.number(length),
      second:
        this.mode === "catLengthAngleChamfer"
          ? { angle: this.radians(angle) }
          : { length: this.number(secondLength) },
      staysOnEdges: this.propagation === "catMinimalChamfer",
      name: this.internalName,
    });
  }
}

export class ShellFeature extends DressUpFeature {
  static readonly stem = "Shell";

  declare inside: Owned<LengthParameter>;
  declare outside: Owned<LengthParameter>;
  protected readonly takes = ["face"] as const;

  static {
    defineFeature(ShellFeature, "Shell", {
      inside: built.length("DefaultInsideThickness"),
      outside: built.length("DefaultOutsideThickness"),
    });
  }

  protected dress(body: Shape, elements: readonly CellName[], kernel: Kernel): Shape {
    const faces = [...new Set(elements.flatMap((element) => findCell(kernel.topology(body), element)))];
    const [inside, outside] = [this.number(this.inside), this.number(this.outside)];
    return shape("shell", { shape: body, faces, inside, outside, name: this.internalName });
  }
}

export class ThicknessFeature extends DressUpFeature {
  static readonly stem = "Thickness";

  declare offset: Owned<LengthParameter>;
  protected readonly takes = ["face"] as const;

  static {
    defineFeature(ThicknessFeature, "Thickness", { offset: built.length("Offset") });
  }

  protected dress(body: Shape, elements: readonly CellName[], kernel: Kernel): Shape {
    if (elements.length === 0) this.refuse("it has no faces");
    const offset = this.number(this.offset);
    return elements.reduce((solid, element, index) => {
      const [face = 0] = findCell(kernel.topology(solid), element);
      return shape("offsetFace", { shape: solid, face, offset, name: `${this.internalName};${index + 1}` });
    }, body);
  }
}
