// The other files that a STEP file names for its products.
import type { Entity } from "./entity.ts";
import { Groups, ownerOf, type Shapes } from "./shapes.ts";
import type { StepFile } from "./step-file.ts";

export const WITH_DOCUMENTS = "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS";

export const EXTERNAL_FILE_TYPES = [
  WITH_DOCUMENTS,
  "APPLIED_DOCUMENT_REFERENCE",
  "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT",
  "PROPERTY_DEFINITION_REPRESENTATION",
  "DOCUMENT_FILE",
] as const;

type FileWithDocuments = StepFile<(typeof EXTERNAL_FILE_TYPES)[number]>;

/** A product may also name drawings and specifications, which do not define it. */
const MODEL_SUFFIX =
  /\.(stp|step|p21|stpz|CATPart|CATProduct|CATShape|model|cgr|jt|igs|iges|prt|asm|sldprt|sldasm|x_t)$/i;

export interface ExternalFile {
  readonly path: string;
  /** False if the file may only be the one that the product was exported from, as CATIA notes in AP203. */
  readonly isDefinition: boolean;
}

/** The documents of each product definition. */
function documentsByProduct(file: FileWithDocuments, shapes: Shapes): Groups<Entity | undefined, Entity> {
  const documents = new Groups<Entity | undefined, Entity>();
  for (const reference of file.all("APPLIED_DOCUMENT_REFERENCE")) {
    const document = reference.as("DOCUMENT_REFERENCE").entity(0);
    for (const item of reference.as("APPLIED_DOCUMENT_REFERENCE", 2).entities(0))
      documents.add(item, document);
  }
  for (const definition of file.all(WITH_DOCUMENTS)) {
    for (const document of definition.as(WITH_DOCUMENTS, 4).entities(0)) documents.add(definition, document);
  }
  if (!file.has("DOCUMENT_FILE")) return documents;
  // A file under version control is tied to its product only through the product's shape.
  for (const link of file.all("PROPERTY_DEFINITION_REPRESENTATION")) {
    const attributes = link.as("PROPERTY_DEFINITION_REPRESENTATION");
    const property = attributes.entity(0);
    if (property.is("PROPERTY_DEFINITION") && ownerOf(property).is("DOCUMENT_FILE"))
      documents.add(shapes.ownerOf(attributes.entity(1)), ownerOf(property));
  }
  return documents;
}

/** Where each document is said to be. The source is a folder, or in older files the whole path. */
function locationsByDocument(file: FileWithDocuments): Groups<Entity, string> {
  const locations = new Groups<Entity, string>();
  for (const assignment of file.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT")) {
    const name = assignment.as("IDENTIFICATION_ASSIGNMENT").text(0);
    const sourceEntity = assignment.as("EXTERNAL_IDENTIFICATION_ASSIGNMENT", 2).entity(0);
    const source = sourceEntity.as("EXTERNAL_SOURCE").text(0);
    const folder = source === "" || /[\\/]$/.test(source) ? source : `${source}/`;
    const path = MODEL_SUFFIX.test(source) ? source : folder + name;
    for (const document of assignment.as("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT", 3).entities(0)) {
      locations.add(document, path);
    }
  }
  return locations;
}

/** The model file of each product definition that names one. A STEP file is preferred to others. */
export function externalFilesOf(file: FileWithDocuments, shapes: Shapes): Map<Entity, ExternalFile> {
  const locations = locationsByDocument(file);
  const found = new Map<Entity, ExternalFile>();
  for (const [definition, documents] of documentsByProduct(file, shapes)) {
    const files = documents.flatMap((document) => {
      const attributes = document.as("DOCUMENT");
      const paths = [...locations.of(document), attributes.text(0), attributes.text(1)];
      const path = paths.find((each) => MODEL_SUFFIX.test(each));
      return path === undefined ? [] : [{ path, isDefinition: document.is("DOCUMENT_FILE") }];
    });
    const chosen = files.find(({ path }) => /\.ste?p$/i.test(path)) ?? files[0];
    if (definition && chosen) found.set(definition, chosen);
  }
  return found;
}
