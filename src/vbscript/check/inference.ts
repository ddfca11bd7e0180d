// Infers the types of expressions. A variable has the types of all that is assigned to it, wherever that is.
import { derivesFrom } from "#com/declaration/interface-info.ts";
import type { Registry } from "#com/runtime/registry.ts";
import {
  annotationOf,
  type Meaning,
  type Resolution,
  unqualified,
  type Variable,
} from "../compiler/symbols.ts";
import { append } from "../project/modules.ts";
import { DEFAULT_MEMBER } from "../runtime/values/variant.ts";
import type {
  Arguments,
  Call,
  Expression,
  Identifier,
  Member,
  Name,
  Procedure,
  Statement,
  TypeAnnotation,
} from "../syntax/ast.ts";
import { blocksOf, expressionsIn, expressionsOf, withoutParentheses } from "../syntax/walk.ts";
import type { Members } from "./members.ts";
import type { Surroundings } from "./surroundings.ts";
import { FOREIGN, isInterface, type ObjectType, type OwnType, type Types, unionOf } from "./types.ts";

/** How deep inference goes through expressions and the variables in them. */
const MAX_INFERENCE_DEPTH = 300;

/** These mean Visual Basic's own types, whatever interfaces the host has. */
const LANGUAGE_TYPES = /^(collection|dictionary|object|variant)$/i;

/** A variable's declaration, or the name of one that is looked up as the macro runs. */
type Holder = object | string;

export class Inference {
  readonly #sources = new Map<Holder, (() => Types)[]>();
  /** What is assigned without `Set`. */
  readonly #values = new Map<Holder, Expression[]>();
  readonly #ofHolders = new Map<Holder, Types>();
  readonly #ofExpressions = new Map<Expression, Types>();
  readonly #withObjects = new Map<Member, Expression>();
  readonly #classes = new Map<string, OwnType>();
  /** The arguments that the macro's own calls give each parameter. */
  readonly #arguments = new Map<Holder | undefined, Arguments>();
  readonly #parameters = new Map<Procedure | undefined, (Holder | undefined)[]>();
  readonly #results = new Map<Procedure | undefined, Variable | undefined>();
  #depth = 0;

  constructor(
    private readonly resolution: Resolution,
    private readonly registry: Registry,
    private readonly members: Members,
    private readonly surroundings: Surroundings,
  ) {
    // A form has controls too, and an object of another class may stand for an interface.
    for (const { definition, members } of resolution.classes.filter((each) => !each.definition.module)) {
      const has = (name: string): boolean => members.has(name.toLowerCase());
      this.#classes.set(definition.name.key, { typeName: definition.name.text, has });
    }
    const scopes = [resolution.top, ...resolution.procedures];
    for (const { procedure, names, result } of scopes) {
      this.#results.set(procedure, result);
      const parameters = (procedure?.parameters ?? []).map(({ name }) => names.get(name.key));
      this.#parameters.set(procedure, parameters);
      for (const parameter of parameters) this.#arguments.set(parameter, []);
    }
    for (const statement of scopes.flatMap(({ statements }) => statements)) this.#note(statement);
  }

  meaningOf(identifier: Identifier): Meaning {
    return this.resolution.meanings.get(identifier) ?? { kind: "free" };
  }

  of(expression: Expression): Types {
    if (this.#ofExpressions.has(expression)) return this.#ofExpressions.get(expression);
    if (this.#depth > MAX_INFERENCE_DEPTH) return undefined;
    this.#depth++;
    const types = this.#infer(expression, []);
    this.#depth--;
    this.#ofExpressions.set(expression, types);
    return types;
  }

  /** The text of a literal, of a constant, or of a variable that is only ever given one literal. */
  textOf(expression: Expression | undefined): string | undefined {
    if (expression?.kind === "string") return expression.value;
    if (expression?.kind !== "identifier") return undefined;
    const meaning = this.meaningOf(expression);
    const holder = this.#holderOf(expression);
    if (this.#arguments.has(holder)) return undefined;
    const [value, another] =
      meaning.kind === "constant" ? [meaning.constant.value] : (this.#values.get(holder) ?? []);
    return value?.kind === "string" && !another ? value.value : undefined;
  }

  isOutsideWith(member: Member): boolean {
    return !member.object && !this.#withObjects.has(member);
  }

  /** The object before the dot. */
  ownerOf(member: Member): Types {
    const object = member.object ?? this.#withObjects.get(member);
    return object && this.of(object);
  }

  constructed({ key, text }: Name): Types {
    const own = this.#classes.get(key);
    if (own) return [own];
    return this.resolution.typeKind(key) ? undefined : this.surroundings.constructed(text);
  }

  /** What `CreateObject` or `GetObject` gives, if that is the callee and its arguments are written out. */
  obtained(callee: Expression, args: Arguments): Types {
    const isFree = callee.kind === "identifier" && this.meaningOf(callee).kind === "free";
    const isOfWScript =
      callee.kind === "member" &&
      callee.object?.kind === "identifier" &&
      callee.object.name.key === "wscript";
    if (!(isFree || isOfWScript) || !/^(create|get)object$/.test(callee.name.key)) return undefined;
    if (args.some((argument) => argument && argument.kind !== "string")) return undefined;
    const texts = args.map((argument) => (argument?.kind === "string" ? argument.value : undefined));
    return this.surroundings.obtained(callee.name.key, texts);
  }

  #note(statement: Statement): void {
    for (const each of expressionsIn(expressionsOf(statement)))
      if (each.kind === "call") this.#noteArguments(each);
    if (statement.kind === "assignment" && statement.isSet && statement.target.kind === "identifier") {
      const { target, value } = statement;
      if (value.kind !== "keyword") this.#addSource(target, () => this.of(value));
    } else if (statement.kind === "assignment" && statement.target.kind === "identifier") {
      this.#addValue(statement.target, statement.value);
    } else if (statement.kind === "forEach") {
      this.#addValue(statement.element, statement.collection);
      this.#addSource(statement.element, () =>
        this.members.resultOf(this.of(statement.collection), "_NewEnum", []),
      );
    } else if (statement.kind === "with") this.#noteWith(statement.body, statement.object);
  }

  #noteArguments({ callee, args }: Call): void {
    const named = callee.kind === "identifier" ? this.meaningOf(callee) : undefined;
    const meaning = named?.kind === "result" ? named.outer : named;
    // A method has other callers, which reach it through an object.
    if (meaning?.kind !== "routine" || meaning.isMethod || !meaning.get) return;
    const { parameters } = meaning.get;
    const isPositional = args.every((each) => each?.kind !== "named");
    this.#parameters.get(meaning.get)?.forEach((parameter, place) => {
      this.#arguments
        .get(parameter)
        ?.push(isPositional && !parameters[place]?.isRest ? args[place] : undefined);
    });
  }

  /** An inner `With` has its own object in its block, though not in its heading. */
  #noteWith(block: readonly Statement[], object: Expression): void {
    for (const statement of block) {
      for (const each of expressionsIn(expressionsOf(statement))) {
        if (each.kind === "member" && !each.object) this.#withObjects.set(each, object);
      }
      if (statement.kind !== "with") for (const inner of blocksOf(statement)) this.#noteWith(inner, object);
    }
  }

  #holderOf(identifier: Identifier): Holder {
    const meaning = this.meaningOf(identifier);
    if (meaning.kind === "result") return meaning.variable;
    return meaning.kind === "free" ? identifier.name.key : meaning;
  }

  #addValue(variable: Identifier, value: Expression): void {
    append(this.#values, this.#holderOf(variable), value);
  }

  #addSource(variable: Identifier, source: () => Types): void {
    append(this.#sources, this.#holderOf(variable), source);
  }

  #infer(expression: Expression, args: Arguments): Types {
    switch (expression.kind) {
      case "identifier":
        return this.#named(expression, args);
      case "member":
        return this.members.resultOf(this.ownerOf(expression), expression.name.text, args);
      case "call": {
        const callee = withoutParentheses(expression.callee);
        const result = this.obtained(callee, expression.args) ?? this.#infer(callee, expression.args);
        return this.#indexed(result, args);
      }
      case "parentheses":
        return this.of(expression.inner);
      case "new":
        return this.constructed(expression.className);
      default:
        return undefined;
    }
  }

  #indexed(types: Types, args: Arguments): Types {
    return args.length === 0 ? types : this.members.resultOf(types, DEFAULT_MEMBER, args);
  }

  #named(identifier: Identifier, args: Arguments): Types {
    const { key } = identifier.name;
    const found = this.meaningOf(identifier);
    const meaning = found.kind === "result" && args.length > 0 ? found.outer : found;
    if (meaning.kind === "routine") {
      const result = this.#results.get(meaning.get);
      return result && this.#heldBy(result, result.type);
    }
    const holder = this.#holderOf(identifier);
    if (meaning.kind === "err" || (meaning.kind === "free" && !this.#sources.has(holder))) {
      const global = this.surroundings.globalMember(key);
      if (!global) return this.surroundings.runtimeObject(key);
      const statics = args.length === 0 ? global.constructs?.statics : undefined;
      return statics ? [statics] : this.members.resultOfMember(global, args);
    }
    const isArray =
      meaning.kind === "variable"
        ? meaning.isArray
        : meaning.kind === "field" && meaning.declarator.dimensions;
    const types = this.#heldBy(holder, annotationOf(meaning));
    // The annotation of an array is that of its elements.
    return isArray ? types : this.#indexed(types, args);
  }

  #heldBy(holder: Holder, annotation: TypeAnnotation | undefined): Types {
    if (this.#ofHolders.has(holder)) return this.#ofHolders.get(holder);
    const declared = annotation && this.#annotated(annotation);
    // A provisional value, for sources that name the variable itself.
    this.#ofHolders.set(holder, declared);
    const assigned = (this.#sources.get(holder) ?? []).map((source) => source());
    const given = this.#arguments.get(holder)?.map((argument) => argument && this.of(argument));
    // A parameter that no call here fills is filled from outside, with anything.
    const held = given ? [unionOf(given), ...assigned] : assigned;
    const types = declared ? narrowed(declared, held) : unionOf(held);
    this.#ofHolders.set(holder, types);
    return types;
  }

  #annotated({ name, isNew }: TypeAnnotation): Types {
    if (isNew || this.#classes.has(name.key)) return this.constructed(name);
    if (this.resolution.typeKind(name.key)) return undefined;
    const typeName = unqualified(name);
    const isOfOtherLibrary = /^(excel|word|office|scripting|msxml2|msforms|adodb)\./.test(name.key);
    const type =
      isOfOtherLibrary || LANGUAGE_TYPES.test(typeName) ? undefined : this.registry.findInterface(typeName);
    return type && [type];
  }
}

/** Annotations are not enforced, so what is assigned counts too, unless the annotation is only more exact. */
function narrowed(declared: NonNullable<Types>, assigned: readonly Types[]): Types {
  const known = assigned.flatMap((types) => types ?? []);
  if (known.includes(FOREIGN)) return [FOREIGN];
  const isWider = (other: ObjectType): boolean =>
    isInterface(other) && declared.some((type) => isInterface(type) && derivesFrom(type, other));
  return [...new Set([...declared, ...known.filter((type) => !isWider(type))])];
}
