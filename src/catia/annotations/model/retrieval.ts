// From geometry to the annotations on it, and back.

import { BoundaryFeature } from "#catia/part/model/boundaries/boundary.ts";
import { instancesAlong } from "#catia/product/model/places.ts";
import type { ProductFeature } from "#catia/product/model/product-feature.ts";
import { unlessFailed } from "#com";
import type { Feature } from "#model/feature.ts";
import { pointsAt } from "#model/links.ts";
import { pointersTo } from "#model/pointing.ts";
import { AnnotationFeature, SupportFeature, surfaceListOf, UserSurfaceFeature } from "./annotation.ts";

/** A support's geometry, unless it or an instance on the way to it is gone or cannot be loaded. */
export function geometryOf(support: SupportFeature): Feature | undefined {
  return unlessFailed(() => {
    const geometry = support.instances.length === support.depth ? support.geometry : null;
    // A face or an edge is only a name, and looking for it fails once it is gone.
    if (geometry instanceof BoundaryFeature) geometry.figure();
    return geometry ?? undefined;
  });
}

export function geometryUnder({ supports }: AnnotationFeature): Feature[] {
  return supports.flatMap((support) => geometryOf(support) ?? []);
}

const sourcesOf = (target: Feature): Feature[] => pointersTo(target).map(({ source }) => source);

/** The annotations on some supports, through any groups of surfaces, oldest first. */
function annotationsOn(supports: readonly SupportFeature[]): AnnotationFeature[] {
  const surfaces = new Set(supports.flatMap(({ father }) => father ?? []));
  const annotations = new Set<AnnotationFeature>();
  for (const surface of surfaces) {
    for (const source of sourcesOf(surface)) {
      if (source instanceof UserSurfaceFeature) surfaces.add(source);
      else if (source instanceof AnnotationFeature) annotations.add(source);
    }
  }
  return [...annotations].sort((a, b) => a.id - b.id);
}

/** Those of the geometry's own part, which hold wherever the part is used. */
export function annotationsInPart(geometry: Feature): AnnotationFeature[] {
  return annotationsOn(sourcesOf(geometry).filter((source) => source instanceof SupportFeature));
}

/** Those that an assembly has on the geometry of the one use of a part that `instances` leads down to. */
function annotationsInAssembly(geometry: Feature, instances: readonly ProductFeature[]): AnnotationFeature[] {
  const assembly = instances[0]?.assembly;
  const surfaces = (assembly && surfaceListOf(assembly)?.surfaces) ?? [];
  const isThere = (support: SupportFeature): boolean =>
    pointsAt(support.ownValue("geometry"), geometry) &&
    support.depth === instances.length &&
    geometryOf(support) !== undefined &&
    support.instances.every((instance, level) => instance === instances[level]?.actual);
  return annotationsOn(surfaces.flatMap(({ supports }) => supports).filter(isThere));
}

/** The part's own annotations on some geometry, then those of each assembly on the path, from the lowest up. */
export function annotationsAlong(geometry: Feature, path: readonly object[]): AnnotationFeature[] {
  const instances = instancesAlong(path);
  const inAssemblies = instances.map((_, level) => annotationsInAssembly(geometry, instances.slice(level)));
  return [annotationsInPart(geometry), ...inAssemblies.reverse()].flat();
}
