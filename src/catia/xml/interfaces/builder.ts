import { comInterface, type Extension, implement, method, t } from "#com";
import { Environment } from "#environment/environment.ts";
import { Document } from "../model/dom/document.ts";
import { DomImplementation } from "../model/dom/implementation.ts";
import { DocumentBuilder } from "../model/parse.ts";
import { writeXml, writeXmlBytes } from "../model/serialize.ts";
import { CATIDOMDocument, CATIDOMImplementation } from "./document.ts";
import { CATIDOMNode } from "./node.ts";
import { optionParameters, PARSE_OPTIONS, parseOptions, writeOptions } from "./options.ts";

export class CATIXMLDOMDocumentBuilder extends comInterface({
  name: "CATIXMLDOMDocumentBuilder",
  backedBy: DocumentBuilder,
  doc: "Reads, makes and writes XML documents. Options come as a list of names and a list of values.",
}) {
  GetSupportedOptions = method("The names of the options for parsing.", {}, t.array(t.string));
  Parse = method(
    "Reads a file. Nothing that it refers to is loaded.",
    { path: t.string, ...optionParameters },
    CATIDOMDocument,
  );
  ParseString = method("Reads XML text.", { text: t.string, ...optionParameters }, CATIDOMDocument);
  CreateDocument = method("A new document with no nodes.", {}, CATIDOMDocument);
  GetDOMImplementation = method("The factory for documents and document types.", {}, CATIDOMImplementation);
  Write = method(
    "A node and all below it, as XML text.",
    { node: CATIDOMNode, ...optionParameters },
    t.string,
  );
  WriteToFile = method("Writes a node and all below it, in UTF-8 unless `CATEncoding` says otherwise.", {
    node: CATIDOMNode,
    path: t.string,
    ...optionParameters,
  });
}

export class XmlGlobals extends comInterface({
  name: "XmlGlobals",
  backedBy: Environment,
  doc: "The entry point for XML.",
}) {
  CreateCATIXMLDOMDocumentBuilder = method("A reader and writer of XML.", {}, CATIXMLDOMDocumentBuilder);
}

export const builderExtensions: Extension[] = [
  implement(XmlGlobals, Environment, {
    CreateCATIXMLDOMDocumentBuilder: (environment) => new DocumentBuilder(environment),
  }),
  implement(CATIXMLDOMDocumentBuilder, DocumentBuilder, {
    GetSupportedOptions: () => PARSE_OPTIONS,
    Parse: (builder, { path, ...lists }) => builder.parseFile(path, parseOptions(lists)),
    ParseString: (builder, { text, ...lists }) => builder.parse(text, parseOptions(lists)),
    CreateDocument: ({ environment }) => new Document().handTo(environment),
    GetDOMImplementation: ({ environment }) => environment.service(DomImplementation),
    Write: (_, { node, ...lists }) => writeXml(node, writeOptions(lists)),
    WriteToFile: ({ environment }, { node, path, ...lists }) =>
      environment.run.files.write(path, writeXmlBytes(node, writeOptions(lists))),
  }),
];
