import { technologicalObjects } from "#catia/product/model/product-feature.ts";
import type { Subject } from "#environment/environment.ts";
import { annotationExtensions } from "./interfaces/annotation.ts";
import { factoryExtension } from "./interfaces/factory.ts";
import { HighlightGlobals, highlightExtensions } from "./interfaces/highlight.ts";
import { kindExtensions } from "./interfaces/kinds.ts";
import { AnnotationGlobals, CATTPSComponent, serviceExtensions } from "./interfaces/services.ts";
import { CatAnnotationSetType, SetCollection, setExtensions } from "./interfaces/sets.ts";
import { SurfaceCollection, userSurfaceExtensions } from "./interfaces/user-surfaces.ts";
import { annotatedOf } from "./model/annotation.ts";
import { annotationOptions } from "./model/highlight.ts";

export const subject: Subject = {
  name: "Annotations",
  extensions: [
    ...setExtensions,
    factoryExtension,
    ...annotationExtensions,
    ...kindExtensions,
    ...userSurfaceExtensions,
    ...serviceExtensions,
    ...highlightExtensions,
  ],
  enumerations: [CatAnnotationSetType, CATTPSComponent],
  globals: [AnnotationGlobals, HighlightGlobals],
  options: annotationOptions,
  contributions: [
    technologicalObjects.contribute({
      name: "CATAnnotationSets",
      of: (product) => SetCollection.of(annotatedOf(product)),
    }),
    technologicalObjects.contribute({
      name: "UserSurfaces",
      of: (product) => SurfaceCollection.of(annotatedOf(product)),
    }),
  ],
};
