// A solid from a STEP file. It keeps the text that describes it, which the kernel reads when the shape is first needed.

import type { Figure } from "#catia/part/model/figure.ts";
import { SolidFeature } from "#catia/part/model/solids/solid.ts";
import { isStringList } from "#files/shapes.ts";
import { type Entities, fileOfSolid, isIncomplete } from "#formats/step/geometry.ts";
import type { ReadSolid } from "#formats/step/structure.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { quotedFileOf } from "#model/unread.ts";

/** Stands for a solid's entities until they are needed, as they are for saving. So opening a file parses no geometry. */
export class UncollectedEntities {
  readonly #solid: ReadSolid;
  #entities: Entities | undefined;

  constructor(solid: ReadSolid) {
    this.#solid = solid;
  }

  toJSON(): Entities {
    this.#entities ??= this.#solid.entities();
    return this.#entities;
  }
}

type Source = Entities | UncollectedEntities;

const isSource = (value: unknown): value is Source =>
  value instanceof UncollectedEntities || isStringList(value);

export class StepSolid extends SolidFeature {
  static override readonly since: number = 2;

  declare entities: Source;
  /** The name that it was made with, which recorded names use. */
  declare internalName: string;
  #shape: Shape | undefined;

  static {
    defineFeature(
      StepSolid,
      "StepSolid",
      // Nothing changes the entities, so an update need not look at them.
      { entities: attr.data(isSource, [], { role: "neutral" }), internalName: attr.string() },
      { entities: UNTOLD, internalName: UNTOLD },
    );
  }

  override bodyShape(): Shape | undefined {
    const before = this.upstream()[0]?.bodyShape();
    if (!this.isActive) return before;
    this.#shape ??= this.#ownShape();
    return before ? shape("fuse", { shape: before, tools: [this.#shape] }) : this.#shape;
  }

  figure(): Figure {
    return { kind: "solid", shape: this.bodyShape() };
  }

  override upstream(): readonly SolidFeature[] {
    const { siblings = [] } = this;
    return siblings
      .slice(0, siblings.indexOf(this))
      .filter((each) => each instanceof SolidFeature)
      .slice(-1);
  }

  /** Updating a large assembly does not start the kernel. */
  override build(): void {}

  #ownShape(): Shape {
    const entities = this.entities instanceof UncollectedEntities ? this.entities.toJSON() : this.entities;
    if (isIncomplete(entities))
      this.refuse(`${quotedFileOf(this)} lacks some of the entities that describe it`);
    return shape("stepSolid", { text: fileOfSolid(entities), name: this.internalName });
  }
}
