import { Document } from "#catia/documents/interfaces/document.ts";
import { comInterface, type Extension, implement, method, property, t } from "#com";
import { Environment } from "#environment/environment.ts";
import { attributeSourceOf, useAttributeSource } from "../../model/attributes/mapped.ts";
import { readMapping } from "../../model/attributes/mapping-file.ts";
import { jsonProvider } from "../../model/attributes/provider.ts";
import { reportOn } from "../../model/attributes/report.ts";

class Services {
  constructor(readonly environment: Environment) {}
}

class AttributeServices extends comInterface({
  name: "AttributeServices",
  backedBy: Services,
  doc: "Reports on attributes, and attributes from outside the documents. It is macrohost's own.",
}) {
  Report = method(
    "CSV with a row for each object of some types and a column for each attribute. With a path, it is also written.",
    { document: Document, types: t.array(t.string), columns: t.array(t.string), path: t.optional(t.string) },
    t.string,
  );
  UseMapping = method(
    "Reads an attribute mapping file for as long as the script lasts. Values come from a JSON file, or else from the host's provider.",
    { mappingPath: t.string, valuesPath: t.optional(t.string) },
  );
}

export class AttributeGlobals extends comInterface({
  name: "AttributeGlobals",
  backedBy: Environment,
  doc: "Attributes.",
}) {
  AttributeServices = property(
    "Reports on attributes, and attributes from outside the documents.",
    AttributeServices,
  );
}

export const attributeServicesExtensions: Extension[] = [
  implement(AttributeServices, Services, {
    Report({ environment }, { document, types, columns, path }) {
      const csv = reportOn(document, types, columns);
      // Without a byte order mark, a spreadsheet reads UTF-8 as its own code page.
      if (path !== undefined) environment.run.files.write(path, `\ufeff${csv}`);
      return csv;
    },
    UseMapping({ environment }, { mappingPath, valuesPath }) {
      const { files } = environment.run;
      const mapping = readMapping(files.read(mappingPath), mappingPath);
      const provider =
        valuesPath === undefined
          ? attributeSourceOf(environment).provider
          : jsonProvider(files.read(valuesPath), valuesPath);
      useAttributeSource(environment, { mapping, provider });
    },
  }),
  implement(AttributeGlobals, Environment, {
    AttributeServices: (environment) => environment.service(Services),
  }),
];
