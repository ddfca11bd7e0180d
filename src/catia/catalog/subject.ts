import type { Subject } from "#environment/environment.ts";
import { documentTypes } from "#model/document.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { catalogDocumentExtension } from "./interfaces/catalog-document.ts";
import { chapterExtension } from "./interfaces/chapter.ts";
import { chapterFactoryExtension } from "./interfaces/chapter-factory.ts";
import { CATCatalogDescriptionType, descriptionExtension } from "./interfaces/description.ts";
import { keywordExtensions } from "./interfaces/keyword.ts";
import { queryExtensions } from "./interfaces/query.ts";
import { catalogDocumentType, KeywordFeature } from "./model/catalog-features.ts";

export const subject: Subject = {
  name: "Catalogs",
  enumerations: [CATCatalogDescriptionType],
  extensions: [
    catalogDocumentExtension,
    chapterFactoryExtension,
    chapterExtension,
    descriptionExtension,
    ...keywordExtensions,
    ...queryExtensions,
  ],
  contributions: [
    appearanceOf(KeywordFeature, { properties: { valueType: ({ valueType }) => valueType } }),
    documentTypes.contribute(catalogDocumentType),
  ],
};
