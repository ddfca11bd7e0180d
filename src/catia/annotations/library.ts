import type { Subject } from "../../environment/environment.ts";
import { technologicalObjects } from "../product/product-feature.ts";
import { annotationExtensions } from "./annotation.ts";
import { factoryExtension } from "./factory.ts";
import { HighlightGlobals, highlightExtensions } from "./highlight.ts";
import { kindExtensions } from "./kinds.ts";
import { annotatedOf } from "./model.ts";
import { AnnotationGlobals, CATTPSComponent, serviceExtensions } from "./services.ts";
import { CatAnnotationSetType, SetCollection, setExtensions } from "./sets.ts";
import { SurfaceCollection, userSurfaceExtensions } from "./user-surfaces.ts";
import { annotationOptions } from "./options.ts";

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
