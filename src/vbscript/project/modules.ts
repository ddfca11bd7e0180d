// The modules of a project: what each is called, and what it offers to the others.
import { type Neighbours, NO_NEIGHBOURS, type TypeKind } from "../compiler/symbols.ts";
import type { Class, Name, Program, Statement } from "../syntax/ast.ts";
import { dialectOf, type ModuleKind, moduleKindOf } from "../syntax/dialect.ts";
import type { Reserve } from "../syntax/lexer.ts";
import { named } from "../syntax/nodes.ts";
import { parseProgram } from "../syntax/parser.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { candidateKey, candidateNames } from "./skim.ts";

/** The extension of its path decides its dialect, and its kind. */
export interface ModuleText {
  readonly path: string;
  readonly text: string;
}

export interface Module<Source extends ModuleText = ModuleText> {
  readonly source: Source;
  readonly name: string;
  readonly kind: ModuleKind;
  /** It may be parsed only on first use. A fault in a module matters only once something uses the module. */
  readonly program: Program | VbSyntaxError;
  /** Its public names, in lower case. */
  readonly names: readonly string[];
  /** Those and some more, where a look at its text can tell. */
  readonly candidates: ReadonlySet<string> | undefined;
  readonly types: ReadonlyMap<string, TypeKind>;
  /** The classes that it implements. */
  readonly interfaces: readonly Name[];
}

/** About what the tree and the code of ordinary text need. */
const BYTES_PER_CHARACTER = 120;

const STATED_NAME = /^Attribute VB_Name *= *"([^"\r\n]+)"/im;
const PREDECLARED = /^Attribute VB_PredeclaredId *= *True/im;
const PUBLIC_HEADING =
  /^[ \t]*(?:(?:(?:public|static|declare|ptrsafe)[ \t]+){0,3}(?:sub|function|property[ \t]+[gls]et)|(?:public|global)(?:[ \t]+const)?)[ \t]+([^\s(,:'$%&]+)/gim;

export function moduleNameOf({ path, text }: ModuleText): string {
  return STATED_NAME.exec(text)?.[1] ?? path.replace(/^.*[/\\]/, "").replace(/\.\w+$/, "");
}

export function parseModules<Source extends ModuleText>(
  sources: readonly Source[],
  reserve?: Reserve,
): Module<Source>[] {
  if (sources.length > 1)
    reserve?.(sources.reduce((sum, { text }) => sum + text.length, 0) * BYTES_PER_CHARACTER);
  return sources.map((source) => moduleOf(source, sources.length > 1, reserve));
}

/** What some work gives, or the fault in the source that stops it. */
export function orFault<Result>(work: () => Result): Result | VbSyntaxError {
  try {
    return work();
  } catch (error) {
    if (error instanceof VbSyntaxError) return error;
    throw error;
  }
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

function moduleOf<Source extends ModuleText>(
  source: Source,
  maySkim: boolean,
  reserve?: Reserve,
): Module<Source> {
  const { path, text } = source;
  const name = moduleNameOf(source);
  const kind = moduleKindOf(path) ?? "standard";
  const program = once(() =>
    orFault(() => {
      const parsed = parseProgram(text, dialectOf(path), reserve);
      return kind === "standard" ? parsed : asClass(parsed, named(0, name), kind === "form");
    }),
  );
  const names = once(() => {
    const found = publicNamesIn(program(), kind, text);
    if (kind === "form" || (kind === "class" && PREDECLARED.test(text))) found.push(name);
    return [...new Set(found.map((each) => each.toLowerCase()))];
  });
  const candidates =
    maySkim && dialectOf(path) === "vba" ? candidateNames(text)?.add(candidateKey(name)) : undefined;
  const parsed = candidates ? undefined : program();
  const { body, interfaces } =
    parsed && !(parsed instanceof VbSyntaxError) ? parsed : { body: [], interfaces: [] };
  const types = new Map(body.flatMap(publicTypes));
  if (kind !== "standard") types.set(name.toLowerCase(), "class");
  return {
    source,
    name,
    kind,
    types,
    interfaces,
    candidates,
    get program() {
      return program();
    },
    get names() {
      return names();
    },
  };
}

function publicNamesIn(program: Program | VbSyntaxError, kind: ModuleKind, text: string): string[] {
  if (!(program instanceof VbSyntaxError)) return program.body.flatMap(publicNames);
  // A use of what it seems to declare should show its fault.
  return kind === "standard"
    ? Array.from(text.matchAll(PUBLIC_HEADING), ([, declared = ""]) => declared)
    : [];
}

/** A class module's variables and procedures become the members of a class. */
function asClass(program: Program, name: Name, isForm: boolean): Program {
  const { attributes, interfaces } = program;
  const withId = (id: string): string | undefined =>
    [...attributes]
      .find(([key, value]) => /\.vb_(var)?usermemid$/.test(key) && value === id)?.[0]
      .split(".")[0];
  const module = { isForm, interfaces, defaultMember: withId("0"), enumerator: withId("-4") };
  const definition: Class = { kind: "class", at: 0, name, fields: [], procedures: [], module };
  const body: Statement[] = [definition];
  for (const statement of program.body) {
    if (statement.kind === "dim") definition.fields.push({ ...statement, isPrivate: !statement.isPublic });
    else if (statement.kind === "procedure") definition.procedures.push(statement);
    else if (statement.kind === "const" || statement.kind === "type") body.push(statement);
    else if (statement.kind !== "stop")
      throw new VbSyntaxError("this must be inside a procedure", statement.at);
  }
  return { ...program, body };
}

function publicNames(statement: Statement): string[] {
  if (statement.kind === "procedure") return statement.isPrivate ? [] : [statement.name.key];
  if (statement.kind === "dim" && statement.isPublic) return statement.variables.map(({ name }) => name.key);
  if (statement.kind !== "const" || !statement.isPublic) return [];
  const { constants, enumeration } = statement;
  return constants.flatMap(({ name }) =>
    enumeration ? [name.key, `${enumeration.key}.${name.key}`] : name.key,
  );
}

function publicTypes(statement: Statement): [string, TypeKind][] {
  if (statement.kind === "type" && statement.isPublic) return [[statement.name.key, "record"]];
  const isEnum = statement.kind === "const" && statement.isPublic;
  return isEnum && statement.enumeration ? [[statement.enumeration.key, "enum"]] : [];
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Gives a function of a name in lower case: the modules in which it is public. It parses only the likely ones. */
export function ownersIn<Owner extends Module>(modules: readonly Owner[]): (key: string) => Owner[] {
  const likely = new Map<string, Owner[]>();
  for (const module of modules) {
    for (const key of module.candidates ?? new Set(module.names.map(candidateKey))) {
      append(likely, key, module);
    }
  }
  return (key) => likely.get(candidateKey(key))?.filter(({ names }) => names.includes(key)) ?? [];
}

/** Gives a function of a module: what that one can see of the project. */
export function neighboursIn(modules: readonly Module[]): (module: Module) => Neighbours {
  const ownersOf = ownersIn(modules);
  const names = { has: (key: string): boolean => ownersOf(key).length > 0 };
  const standard = new Map(
    modules.flatMap((each) => (each.kind === "standard" ? [[each.name.toLowerCase(), each]] : [])),
  );
  const types = new Map<string, TypeKind>();
  for (const { name, types: own } of modules) {
    for (const [key, kind] of own) types.set(key, kind).set(`${name.toLowerCase()}.${key}`, kind);
  }
  for (const { key } of modules.flatMap(({ interfaces }) => interfaces)) {
    if (types.has(key)) types.set(key, "interface");
  }
  const hasTerminators = modules.some(({ source }) => /\bClass_Terminate\b/i.test(source.text));
  return ({ name, source }) =>
    modules.length === 1 && dialectOf(source.path) !== "vba"
      ? NO_NEIGHBOURS
      : {
          ownName: name.toLowerCase(),
          names,
          types,
          modules: standard,
          hasTerminators,
          hasOthers: modules.length > 1,
        };
}
