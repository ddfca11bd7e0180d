import type { Subject } from "#environment/environment.ts";
import { documentTypes } from "#model/document.ts";
import { containerExtensions } from "./interfaces/container.ts";
import { shapeFactoryExtension } from "./interfaces/hybrid-shapes/factory.ts";
import { hybridShapeExtension } from "./interfaces/hybrid-shapes/hybrid-shape.ts";
import { lineExtensions } from "./interfaces/hybrid-shapes/lines.ts";
import { originExtension } from "./interfaces/hybrid-shapes/origin.ts";
import { pointExtensions } from "./interfaces/hybrid-shapes/points.ts";
import { partExtensions } from "./interfaces/part.ts";
import { referenceExtension } from "./interfaces/reference.ts";
import { bodyExtensions } from "./interfaces/tree/bodies.ts";
import { setExtensions } from "./interfaces/tree/sets.ts";
import { definitionExtension } from "./interfaces/user-features/definition.ts";
import { instanceExtensions } from "./interfaces/user-features/instance.ts";
import { instanceFactoryExtension } from "./interfaces/user-features/instance-factory.ts";
import { instantiateExtension } from "./interfaces/user-features/instantiate.ts";
import { partAppearances } from "./model/appearances.ts";
import { importedExtensions } from "./model/imported/types.ts";
import { partDocumentType } from "./model/part-feature.ts";
import { partImporter } from "./model/v5-import.ts";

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
