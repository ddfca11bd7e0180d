// The features of a body. Each takes the shape that the one before it left, and gives the next.

import { BooleanParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { type ConstructionClass, construct, LOST_INPUTS, type Owned } from "../construction.ts";
import type { Figure } from "../figure.ts";
import { OPEN_STEP } from "../imported.ts";
import { withKernel } from "../kernel.ts";
import { type PartFeature, partOf } from "../part-feature.ts";
import { addInWork, bodyInWork } from "../tree/adding.ts";
import { SolidFeature } from "./solid.ts";

/** Material that a feature adds or takes away. Patterns and mirrors repeat it. */
export interface Material {
  readonly tools: readonly Shape[];
  readonly isRemoved: boolean;
}

export interface Outcome {
  /** Absent while the body is still empty. */
  readonly body: Shape | undefined;
  /** A body that starts with a pocket is a hollow, which `Assemble` takes out of another. */
  readonly isHollow: boolean;
  readonly material?: Material;
}

const EMPTY: Outcome = { body: undefined, isHollow: false };
/** A smaller change of volume, as a share of the whole, is rounding noise. */
const MIN_CHANGE = 1e-12;

export abstract class ComputedSolid extends SolidFeature {
  /** The name that it was made with, which recorded names use. */
  declare internalName: string;
  declare activity: Owned<BooleanParameter>;
  /** The sketches and bodies that the tree shows below it. */
  declare absorbed: readonly Feature[];
  /** What its last build gave. It is not saved. */
  #outcome: Outcome | undefined;

  static {
    defineFeature(
      ComputedSolid,
      "ComputedSolid",
      {
        internalName: attr.string(),
        activity: attr.component("BooleanParameter", { role: "input" }),
        absorbed: attr.components("Feature"),
        lostInputs: LOST_INPUTS,
      },
      { internalName: UNTOLD },
    );
    // A parameter holds the flag, so that formulas and design tables can switch the feature off.
    Object.defineProperty(ComputedSolid.prototype, "isActive", {
      get(this: ComputedSolid): boolean {
        return this.activity?.value ?? true;
      },
      set(this: ComputedSolid, isActive: boolean): void {
        assign(this.own(this.activity), isActive);
      },
    });
  }

  get previous(): SolidFeature | undefined {
    const { siblings = [] } = this;
    for (let position = siblings.lastIndexOf(this) - 1; position >= 0; position--) {
      const sibling = siblings[position];
      if (sibling instanceof SolidFeature) return sibling;
    }
    return undefined;
  }

  /** A cache that is missing is only filled from inputs that are up to date, so it always matches the last build. */
  get outcome(): Outcome {
    if (!this.#outcome) update(this);
    if (this.#outcome) return this.#outcome;
    const missing: ComputedSolid[] = [];
    for (
      let solid = this.previous;
      solid instanceof ComputedSolid && !solid.#outcome;
      solid = solid.previous
    ) {
      missing.push(solid);
    }
    // Earliest first, since a history can be too long for recursion.
    for (const solid of missing.reverse()) solid.#compute();
    return this.#compute();
  }

  override bodyShape(): Shape | undefined {
    return this.outcome.body;
  }

  /** The whole body, up to this feature. */
  figure(): Figure {
    return { kind: "solid", shape: this.bodyShape() };
  }

  /** As in CATIA, its own dimensions are listed first, and its `Activity` last. */
  knowledgeComponents(): readonly Feature[] {
    const last = [...this.absorbed, ...(this.activity ? [this.activity] : [])];
    return [...this.components.filter((component) => !last.includes(component)), ...last];
  }

  override upstream(): readonly Feature[] {
    const { previous } = this;
    return previous ? [previous] : [];
  }

  override build(): void {
    this.#compute();
  }

  /** Moves a sketch or a body below this feature in the tree. */
  absorb(feature: Feature): void {
    if (feature.heldIn) feature.father?.extract(feature.heldIn, feature);
    this.add("absorbed", feature);
  }

  protected abstract compute(before: Outcome, kernel: Kernel): Outcome;

  protected requireBody({ body }: Outcome): Shape {
    return body ?? this.refuse("its body has no material yet");
  }

  /** Whether material that is meant to be removed is cut out of this body, which is not so in a hollow. */
  protected cuts(before: Outcome, isRemoved: boolean): boolean {
    return before.body !== undefined && isRemoved !== before.isHollow;
  }

  protected withMaterial(before: Outcome, material: Material, kernel: Kernel): Outcome {
    const { tools, isRemoved } = material;
    const [first, ...others] = before.body ? [before.body, ...tools] : tools;
    if (!first || tools.length === 0) return { ...before, material };
    if (!before.body && isRemoved && this.father === partOf(this).mainBody) {
      this.refuse("the main body has no material to take it from");
    }
    const isCut = this.cuts(before, isRemoved);
    const body = others.length === 0 ? first : shape(isCut ? "cut" : "fuse", { shape: first, tools: others });
    if (isCut) this.#checkRemoval(first, body, kernel);
    return { body, isHollow: before.body ? before.isHollow : isRemoved, material };
  }

  #checkRemoval(before: Shape, after: Shape, kernel: Kernel): void {
    const [was, is] = [
      kernel.ask("roughVolume", { shape: before }),
      kernel.ask("roughVolume", { shape: after }),
    ];
    if (is <= 0) this.refuse("it would take away the whole body");
    if (was - is < was * MIN_CHANGE) {
      this.environment.run.warn(`${this.name} takes no material away; it may point the wrong way`);
    }
  }

  #compute(): Outcome {
    const { previous } = this;
    const { body, isHollow } =
      previous instanceof ComputedSolid ? previous.outcome : { ...EMPTY, body: previous?.bodyShape() };
    const outcome = withKernel(this, (kernel): Outcome => {
      if (!this.isActive) return { body, isHollow };
      this.requireNothingLost();
      const computed = this.compute({ body, isHollow }, kernel);
      if (computed.body) kernel.check(computed.body);
      return computed;
    });
    const former = this.#outcome;
    this.environment.journal.record(() => {
      this.#outcome = former;
    });
    this.#outcome = outcome;
    return outcome;
  }
}

/** Puts a new feature into the body in work, after the object in work. It is built by the next update. */
export function addSolid<Made extends ComputedSolid>(
  part: PartFeature,
  kind: ConstructionClass<Made>,
  values: Parameters<typeof construct<Made>>[2] = {},
): Made {
  const { document } = part;
  const body = bodyInWork(part);
  requireRead(body, "geometry", OPEN_STEP);
  const solid = construct(document, kind, values);
  solid.activity = document.create(BooleanParameter, { name: "Activity", value: true });
  return addInWork(body, solid);
}
