import { skipContentModel } from "./content-model.ts";
import type { Entities } from "./entities.ts";
import { atOffset, malformed } from "./errors.ts";
import { Scanner } from "./scanner.ts";
import { collapseSpaces, PUBLIC_ID, replaceReferences } from "./syntax.ts";

const ATTRIBUTE_TYPE = /CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?/y;

/** Where something outside the document is said to be. It is never loaded. An absent part is empty. */
export interface ExternalId {
  readonly publicId: string;
  readonly systemId: string;
}

const NO_EXTERNAL_ID: ExternalId = { publicId: "", systemId: "" };

/** What the DTD says of one element's attributes, by attribute name. */
export interface AttributeDeclarations {
  /** `CDATA`, `ID` and so on. */
  readonly types: Map<string, string>;
  readonly defaults: Map<string, string>;
}

export interface Doctype {
  readonly name: string;
  readonly externalId: ExternalId;
  internalSubset: string;
  /** Whether some declarations may be out of reach, which makes a reference to an undeclared entity legal. */
  isIncomplete: boolean;
  readonly notations: Map<string, ExternalId>;
  /** By element name. */
  readonly attributeLists: Map<string, AttributeDeclarations>;
}

export function emptyDoctype(name: string, externalId: ExternalId): Doctype {
  const isIncomplete = externalId.systemId !== "";
  return {
    name,
    externalId,
    internalSubset: "",
    isIncomplete,
    notations: new Map(),
    attributeLists: new Map(),
  };
}

/** Reads a document type declaration, from just after `<!DOCTYPE`, and declares its entities. */
export function readDoctype(scanner: Scanner, entities: Entities, isStandalone: boolean): Doctype {
  scanner.space();
  const name = scanner.name();
  const externalId = scanner.skipSpace() ? readExternalId(scanner) : null;
  const doctype = emptyDoctype(name, externalId ?? NO_EXTERNAL_ID);
  entities.mayBeDeclaredElsewhere = doctype.isIncomplete && !isStandalone;
  scanner.skipSpace();
  if (scanner.accept("[")) {
    const start = scanner.offset;
    new SubsetReader(doctype, entities, isStandalone).readDeclarations(scanner);
    doctype.internalSubset = scanner.text.slice(start, scanner.offset);
    scanner.expect("]");
    scanner.skipSpace();
  }
  scanner.expect(">");
  doctype.isIncomplete = entities.mayBeDeclaredElsewhere;
  return doctype;
}

/** Of two declarations of one thing, the first wins. */
class SubsetReader {
  /** Replacement texts. Null for an external entity. */
  private readonly parameterEntities = new Map<string, string | null>();
  /** After an entity that was not read, XML has later declarations ignored: it might override them. */
  private isIgnoring = false;

  constructor(
    private readonly doctype: Doctype,
    private readonly entities: Entities,
    private readonly isStandalone: boolean,
  ) {}

  readDeclarations(scanner: Scanner): void {
    for (scanner.skipSpace(); !scanner.atEnd && !scanner.sees("]"); scanner.skipSpace()) {
      atOffset(scanner.offset, () => this.readMarkup(scanner));
    }
  }

  private readMarkup(scanner: Scanner): void {
    if (scanner.accept("%")) this.includeParameterEntity(scanner);
    else if (scanner.accept("<!--")) scanner.comment();
    else if (scanner.accept("<?")) scanner.processingInstruction();
    else this.readDeclaration(scanner);
  }

  private readDeclaration(scanner: Scanner): void {
    const keyword = scanner.match(/<!(ELEMENT|ATTLIST|ENTITY|NOTATION)/y) ?? scanner.fail("a declaration");
    scanner.space();
    if (keyword === "<!ELEMENT") skipElement(scanner);
    else if (keyword === "<!ATTLIST") this.readAttributeList(scanner);
    else if (keyword === "<!NOTATION") this.readNotation(scanner);
    else if (scanner.accept("%")) this.readParameterEntity(scanner);
    else this.readGeneralEntity(scanner);
    scanner.skipSpace();
    scanner.expect(">");
  }

  private includeParameterEntity(scanner: Scanner): void {
    const name = scanner.name();
    scanner.expect(";");
    const text = this.parameterEntities.get(name);
    if (text === undefined && this.isStandalone) malformed(`the entity %${name}; is not declared`);
    this.entities.mayBeDeclaredElsewhere = !this.isStandalone;
    if (typeof text !== "string") {
      this.isIgnoring = !this.isStandalone;
      return;
    }
    this.entities.expand(`%${name};`, text, () => {
      const inner = new Scanner(text);
      this.readDeclarations(inner);
      if (!inner.atEnd) inner.fail("a declaration");
    });
  }

  private readParameterEntity(scanner: Scanner): void {
    scanner.space();
    const name = scanner.name();
    scanner.space();
    const replacement = readExternalId(scanner) ? null : readReplacementText(scanner);
    if (!this.isIgnoring && !this.parameterEntities.has(name)) this.parameterEntities.set(name, replacement);
  }

  private readGeneralEntity(scanner: Scanner): void {
    const name = scanner.name();
    scanner.space();
    const externalId = readExternalId(scanner);
    const replacement = externalId ? null : readReplacementText(scanner);
    let notationName = "";
    if (externalId && scanner.skipSpace() && scanner.accept("NDATA")) {
      scanner.space();
      notationName = scanner.name();
    }
    const { declared } = this.entities;
    if (this.isIgnoring || declared.has(name)) return;
    declared.set(name, { externalId: externalId ?? NO_EXTERNAL_ID, notationName, replacement });
  }

  private readNotation(scanner: Scanner): void {
    const name = scanner.name();
    scanner.space();
    const externalId = readExternalId(scanner, true) ?? scanner.fail("SYSTEM or PUBLIC");
    const { notations } = this.doctype;
    if (!notations.has(name)) notations.set(name, externalId);
  }

  private readAttributeList(scanner: Scanner): void {
    const elementName = scanner.name();
    const { attributeLists } = this.doctype;
    const declarations = attributeLists.get(elementName) ?? { types: new Map(), defaults: new Map() };
    attributeLists.set(elementName, declarations);
    while (scanner.skipSpace() && !scanner.sees(">")) this.readAttribute(scanner, declarations);
  }

  private readAttribute(scanner: Scanner, { types, defaults }: AttributeDeclarations): void {
    const name = scanner.name();
    scanner.space();
    const type = scanner.match(ATTRIBUTE_TYPE) ?? readEnumeratedType(scanner);
    scanner.space();
    const literal = readDefault(scanner);
    if (this.isIgnoring) return;
    const value = literal === null ? null : this.entities.attributeValue(literal);
    if (types.has(name)) return;
    types.set(name, type);
    if (value !== null) defaults.set(name, type === "CDATA" ? value : collapseSpaces(value));
  }
}

function readDefault(scanner: Scanner): string | null {
  if (scanner.accept("#REQUIRED") || scanner.accept("#IMPLIED")) return null;
  if (scanner.accept("#FIXED")) scanner.space();
  return scanner.literal();
}

function readEnumeratedType(scanner: Scanner): string {
  const isNotation = scanner.accept("NOTATION");
  if (isNotation) scanner.space();
  if (!scanner.accept("(")) scanner.fail("an attribute type");
  do {
    scanner.skipSpace();
    if (isNotation) scanner.name();
    else scanner.nameToken();
    scanner.skipSpace();
  } while (scanner.accept("|"));
  scanner.expect(")");
  return isNotation ? "NOTATION" : "NMTOKEN";
}

/** Character references are resolved when an entity is declared, and entity references when it is used. */
function readReplacementText(scanner: Scanner): string {
  const literal = scanner.literal();
  if (literal.includes("%")) malformed('an entity\'s value cannot hold "%" here: write it as &#37;');
  return replaceReferences(literal, (name) => `&${name};`);
}

function skipElement(scanner: Scanner): void {
  scanner.name();
  scanner.space();
  skipContentModel(scanner);
}

/** Null if none starts here. Only a notation may have a public id and no system id. */
function readExternalId(scanner: Scanner, systemIdIsOptional = false): ExternalId | null {
  if (scanner.accept("SYSTEM")) {
    scanner.space();
    return { publicId: "", systemId: scanner.literal() };
  }
  if (!scanner.accept("PUBLIC")) return null;
  scanner.space();
  const start = scanner.offset;
  const publicId = scanner.literal();
  if (!PUBLIC_ID.test(publicId)) malformed("the public id has a character that XML forbids there", start);
  const isSpaced = scanner.skipSpace();
  if (systemIdIsOptional && !scanner.seesLiteral) return { publicId, systemId: "" };
  if (!isSpaced) scanner.fail("a space and a system id");
  return { publicId, systemId: scanner.literal() };
}
