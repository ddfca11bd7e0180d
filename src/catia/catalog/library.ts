import type { Subject } from "../../environment/environment.ts";
import { documentTypes } from "../../model/document.ts";
import { appearanceOf } from "../../model/outline/appearance.ts";
import { catalogDocumentExtension } from "./catalog-document.ts";
import { catalogDocumentType, KeywordFeature } from "./catalog-features.ts";
import { chapterExtension } from "./chapter.ts";
import { chapterFactoryExtension } from "./chapter-factory.ts";
import { CATCatalogDescriptionType, descriptionExtension } from "./description.ts";
import { keywordExtensions } from "./keyword.ts";
import { queryExtensions } from "./query.ts";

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
