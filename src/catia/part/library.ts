import type { Subject } from "../../environment/environment.ts";
import { documentTypes } from "../../model/document.ts";
import { partAppearances } from "./appearances.ts";
import { bodyExtensions } from "./bodies/bodies.ts";
import { containerExtensions } from "./container.ts";
import { hybridShapeExtension } from "./geometry/hybrid-shape.ts";
import { lineExtensions } from "./geometry/lines.ts";
import { originExtension } from "./geometry/origin.ts";
import { pointExtensions } from "./geometry/points.ts";
import { setExtensions } from "./geometry/sets.ts";
import { shapeFactoryExtension } from "./geometry/shape-factory.ts";
import { importedExtensions } from "./imported/types.ts";
import { partDocumentType } from "./model/part-feature.ts";
import { partExtensions } from "./part.ts";
import { referenceExtension } from "./reference.ts";
import { definitionExtension } from "./user-features/definition.ts";
import { instanceExtensions } from "./user-features/instance.ts";
import { instanceFactoryExtension } from "./user-features/instance-factory.ts";
import { instantiateExtension } from "./user-features/instantiate.ts";
import { partImporter } from "./v5-import.ts";

export const subject: Subject = {
  name: "Parts and user features",
  extensions: [
    ...partExtensions,
    referenceExtension,
    ...setExtensions,
    ...bodyExtensions,
    originExtension,
    ...importedExtensions,
    shapeFactoryExtension,
    hybridShapeExtension,
    ...pointExtensions,
    ...lineExtensions,
    ...containerExtensions,
    definitionExtension,
    instantiateExtension,
    ...instanceExtensions,
    instanceFactoryExtension,
  ],
  contributions: [documentTypes.contribute(partDocumentType), partImporter, ...partAppearances],
};
