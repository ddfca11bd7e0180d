import { PartFeature, PartModel } from "#catia/part/model/part-feature.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail } from "#com";
import type { Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";

/** A part or an assembly, which keeps its annotation sets and its user surfaces among its applications' data. */
export type Annotated = PartFeature | ProductFeature;

/** One piece of geometry that a user surface stands on. */
export class SupportFeature extends Feature {
  declare geometry: Feature | null;
  /** For an assembly's surface: the instances that lead down to the geometry's part. */
  declare instances: readonly ProductFeature[];
  /** How many there were, since a deleted one leaves the list. */
  declare depth: number;

  static {
    defineFeature(SupportFeature, "SurfaceSupport", {
      geometry: attr.link("Feature"),
      instances: attr.links("Product"),
      depth: attr.integer(),
    });
  }
}

/** What an annotation is attached to: some geometry, or a group of other user surfaces. */
export class UserSurfaceFeature extends Feature {
  declare supports: readonly SupportFeature[];
  declare members: readonly UserSurfaceFeature[];

  static {
    defineFeature(UserSurfaceFeature, "UserSurface", {
      supports: attr.components("SurfaceSupport"),
      members: attr.links("UserSurface"),
    });
  }

  /** This surface and those in it at any depth, each once. */
  get withMembers(): UserSurfaceFeature[] {
    const reached = new Set<UserSurfaceFeature>([this]);
    for (const surface of reached) for (const member of surface.members) reached.add(member);
    return [...reached];
  }
}

export class SurfaceListFeature extends Feature {
  declare surfaces: readonly UserSurfaceFeature[];

  static {
    defineFeature(SurfaceListFeature, "UserSurfaces", { surfaces: attr.components("UserSurface") });
  }
}

export abstract class AnnotationFeature extends GraphicFeature {
  static override arrivesAs = "AnyObject";

  declare surface: UserSurfaceFeature | null;
  /** Where it is written, in mm. */
  declare anchor: Vector;
  declare hasLeader: boolean;

  static {
    defineFeature(AnnotationFeature, "Annotation", {
      surface: attr.link("UserSurface"),
      anchor: attr.doubles<Vector>([0, 0, 0]),
      hasLeader: attr.boolean(true),
    });
  }

  get supports(): SupportFeature[] {
    return this.surface?.withMembers.flatMap(({ supports }) => supports) ?? [];
  }
}

export class TextAnnotation extends AnnotationFeature {
  static override arrivesAs = "Annotation";

  declare text: string;

  static {
    defineFeature(TextAnnotation, "TextAnnotation", { text: attr.string() });
  }
}

export class FlagNoteAnnotation extends AnnotationFeature {
  static override arrivesAs = "Annotation";

  /** What the flag shows, and what it hides. */
  declare text: string;
  declare hiddenText: string;
  declare urls: readonly string[];

  static {
    defineFeature(FlagNoteAnnotation, "FlagNote", {
      text: attr.string(),
      hiddenText: attr.string(),
      urls: attr.strings(),
    });
  }
}

export class DatumAnnotation extends AnnotationFeature {
  static override arrivesAs = "Annotation";

  declare label: string;

  static {
    defineFeature(DatumAnnotation, "Datum", { label: attr.string() });
  }
}

const STANDARDS = ["ISO", "ANSI", "JIS"] as const;

export class AnnotationSetFeature extends GraphicFeature {
  declare standard: (typeof STANDARDS)[number];
  declare annotations: readonly AnnotationFeature[];

  static {
    defineFeature(AnnotationSetFeature, "AnnotationSet", {
      standard: attr.choice(STANDARDS, "ISO"),
      annotations: attr.components("Annotation"),
    });
  }
}

export function annotatedOf({ referenceProduct }: ProductFeature): Annotated {
  const { document } = referenceProduct;
  return document instanceof PartModel ? document.part : referenceProduct;
}

export function holderOf(feature: Feature): Annotated {
  return (
    feature.closest(PartFeature) ??
    feature.closest(ProductFeature) ??
    fail(`${feature.name} is in no part or product`)
  );
}

export function setsOf({ applicationData }: Annotated): AnnotationSetFeature[] {
  return applicationData.filter((data) => data instanceof AnnotationSetFeature);
}

export function surfaceListOf({ applicationData }: Annotated): SurfaceListFeature | undefined {
  return applicationData.find((data) => data instanceof SurfaceListFeature);
}
