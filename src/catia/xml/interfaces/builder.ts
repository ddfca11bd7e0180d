import { comInterface, type Extension, implement, method, t } from "#com";
import { Environment } from "#environment/environment.ts";
import { Document } from "../model/dom/document.ts";
import { parseXml } from "../model/reading/parse.ts";
import { parseXmlFile } from "../model/reading/parse-file.ts";
import { writeXml, writeXmlBytes } from "../model/writing/write.ts";
import { CATIDOMDocument, CATIDOMImplementation, DomImplementation, handedOver } from "./document.ts";
import { CATIDOMNode } from "./node.ts";
import { optionParameters, PARSE_OPTIONS, parseOptions, writeOptions } from "./options.ts";

export class CATIXMLDOMDocumentBuilder extends comInterface({
  name: "CATIXMLDOMDocumentBuilder",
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
  GetDOMImplementation = method("The maker of documents and document types.", {}, CATIDOMImplementation);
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

export class XmlGlobals extends comInterface({ name: "XmlGlobals", doc: "The way in to XML." }) {
  CreateCATIXMLDOMDocumentBuilder = method("A reader and writer of XML.", {}, CATIXMLDOMDocumentBuilder);
}

class DocumentBuilder {
  constructor(readonly environment: Environment) {}
}

export const builderExtensions: Extension[] = [
  implement(XmlGlobals, Environment, {
    CreateCATIXMLDOMDocumentBuilder: (environment) => new DocumentBuilder(environment),
  }),
  implement(CATIXMLDOMDocumentBuilder, DocumentBuilder, {
    GetSupportedOptions: () => PARSE_OPTIONS,
    Parse: ({ environment }, { path, ...lists }) =>
      handedOver(parseXmlFile(environment.run, path, parseOptions(lists)), environment),
    ParseString: ({ environment }, { text, ...lists }) =>
      handedOver(parseXml(text, parseOptions(lists)), environment),
    CreateDocument: ({ environment }) => handedOver(new Document(), environment),
    GetDOMImplementation: ({ environment }) => environment.service(DomImplementation),
    Write: (_, { node, ...lists }) => writeXml(node, writeOptions(lists)),
    WriteToFile: ({ environment }, { node, path, ...lists }) =>
      environment.run.files.write(path, writeXmlBytes(node, writeOptions(lists))),
  }),
];
