import type { Environment } from "#environment/environment.ts";
import { decodeDataFile } from "#environment/environment.ts";
import { Entities } from "#formats/xml/entities.ts";
import { checkXmlSize, type ReadOptions, readXml } from "#formats/xml/read.ts";
import { Document } from "./dom/document.ts";
import { readingInput, withComErrors } from "./errors.ts";
import { NamespaceBinder } from "./namespace-binder.ts";
import { type Parse, TreeBuilder } from "./tree-builder.ts";

export interface ParseOptions extends ReadOptions {
  namespaces?: boolean;
  /** Puts an entity's content in the place of each reference to it. */
  expandEntityReferences?: boolean;
}

/** Parses text, or a file's bytes. A failure is `XMLParserERR_2000` and gives the line and column. */
export function parseXml(source: string | Uint8Array, options: ParseOptions = {}): Document {
  const parse: Parse = {
    document: new Document(),
    entities: new Entities(),
    expandEntityReferences: options.expandEntityReferences ?? false,
    names: new Map(),
    recentTexts: new Array<string>(256).fill(""),
    doctype: null,
    nodeCount: 0,
  };
  const builder = new TreeBuilder(parse, parse.document, options.namespaces ? new NamespaceBinder() : null);
  withComErrors(() => readXml(source, builder, options));
  parse.entities.buildUnused(builder.buildEntity);
  return parse.document;
}

/** Parses documents for one host's scripts. */
export class DocumentBuilder {
  constructor(readonly environment: Environment) {}

  parse(source: string | Uint8Array, options: ParseOptions): Document {
    return parseXml(source, options).handTo(this.environment);
  }

  /** A file that is too large is refused before it is read. */
  parseFile(path: string, options: ParseOptions): Document {
    const { run } = this.environment;
    const size = readingInput(() => run.files.size(path));
    withComErrors(() => checkXmlSize(size, path));
    const bytes = readingInput(() => run.files.read(path));
    return this.parse(bytes, {
      ...options,
      file: path,
      decodeUndeclared: (text) => decodeDataFile(run, path, text),
    });
  }
}
