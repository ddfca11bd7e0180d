// In VBA, `As Long` and the like decide what a variable holds. Elsewhere only the name of a `Type` counts.

import type { Expression, TypeAnnotation } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/walk.ts";
import { type BodyContext, mark, quoted } from "./context.ts";
import { type Code, kept } from "./operators.ts";
import { annotationOf, type TypeKind, unqualified } from "./symbols.ts";
import { isScalarType } from "./vba-names.ts";

/** Types that hold anything, and the prefixes of libraries' enumerations and of CATIA's names for plain values. */
const UNCHECKED =
  /^(variant|any|decimal|iomode|tristate|comparemethod)$|^(vb|xl|mso|fm|ole_|cat(?!alog|basedispatch))/i;

/** The functions of VBA's library whose results are not variants. */
const GIVES_NUMBER =
  /^(ascw?|atn|cbyte|ccur|cdate|cdbl|cint|clng|cos|csng|exp|lbound|len|log|sin|sqr|tan|ubound|val)$/;
const GIVES_STRING = /^(cstr|inputbox|join|replace|strreverse|typename)$/;

/** Given code that evaluates a value, and code that reads it again. */
type Test = (first: string, again: string) => string;

const NEEDS_NO_CONVERSION = new Map<string, Test>([
  ["integer", (first, again) => `${first}<<16>>16===${again}`],
  ["long", (first, again) => `(${first}|0)===${again}`],
  ["double", (first, again) => `+${first}===${again}`],
  ["boolean", (first, again) => `!!${first}===${again}`],
  ["string", (first) => `${first}.length`],
]);

export class TypedVariables {
  constructor(
    private readonly context: BodyContext,
    private readonly value: (expression: Expression) => Code,
  ) {}

  /** Undefined for a type that makes no difference. */
  kindOf(type: TypeAnnotation | undefined): TypeKind | "scalar" | "object" | undefined {
    if (!type) return undefined;
    const { resolution, dialect } = this.context.unit;
    const declared = resolution.typeKind(type.name.key);
    if (dialect !== "vba") return declared === "record" ? declared : undefined;
    if (declared === "enum" || isScalarType(type.name.key)) return "scalar";
    return declared ?? (UNCHECKED.test(unqualified(type.name)) ? undefined : "object");
  }

  /** The type that a variable, or an element of it, is declared with. */
  typeOf(expression: Expression): TypeAnnotation | undefined {
    if (expression.kind === "parentheses") return this.typeOf(expression.inner);
    const named = expression.kind === "call" ? expression.callee : expression;
    if (named.kind !== "identifier") return undefined;
    const meaning = this.context.meaningOf(named);
    if (meaning.kind === "routine") return meaning.get?.returnType;
    const isArray =
      meaning.kind === "field"
        ? meaning.declarator.dimensions
        : meaning.kind === "variable" && meaning.isArray;
    return named === expression || isArray ? annotationOf(meaning) : undefined;
  }

  /** The kind of literal that a value of a known type is compared like, in VBA. */
  comparedAs(expression: Expression): "number" | "string" | undefined {
    if (this.context.unit.dialect !== "vba") return undefined;
    let value = withoutParentheses(expression);
    const meaning = value.kind === "identifier" ? this.context.meaningOf(value) : undefined;
    const constant = meaning?.kind === "constant" ? meaning.constant : undefined;
    const type = constant?.type ?? this.typeOf(value);
    if (type && this.kindOf(type) === "scalar") {
      return type.name.key === "string" || type.name.key === "boolean" ? "string" : "number";
    }
    if (value.kind === "call") return this.resultOfLibrary(value.callee);
    if (constant && !type) value = constant.value;
    if (value.kind === "unary" && value.operator === "-") value = value.operand;
    return value.kind === "number" || value.kind === "string" ? value.kind : undefined;
  }

  private resultOfLibrary(callee: Expression): "number" | "string" | undefined {
    if (callee.kind !== "identifier") return undefined;
    const { kind } = this.context.meaningOf(callee);
    const { key } = callee.name;
    const isOfHost = kind === "free" && !this.context.unit.resolution.neighbours.names.has(key);
    if (kind !== "builtinFunction" && !isOfHost) return undefined;
    if (GIVES_NUMBER.test(key)) return "number";
    return GIVES_STRING.test(key) ? "string" : undefined;
  }

  /** Code for the runtime's `DeclaredType`. */
  described(type: TypeAnnotation | undefined): string | undefined {
    const { unit } = this.context;
    const kind = this.kindOf(type);
    if (!type || !kind) return undefined;
    const { name, length, isNew } = type;
    if (kind === "scalar" && length)
      return this.context.call(name.at, "fixedString", this.value(length).text);
    if (kind === "scalar") {
      const key = isScalarType(name.key) ? name.key : "long";
      const found = `${unit.helper("SCALAR_TYPES")}.get("${key}")`;
      return unit.once(this.isUnboxed(type) ? `${unit.helper("unboxing")}(${found})` : found);
    }
    if (kind === "record" || isNew)
      return unit.once(`${unit.helper("madeType")}(scope,${quoted(name.text)})`);
    return unit.once(`${unit.helper("objectType")}(${quoted(unqualified(name))})`);
  }

  /** The code of a value as a variable of this type holds it, if the type converts it. */
  converted(
    at: number,
    type: TypeAnnotation | undefined,
    value: string,
    isScalar = false,
  ): string | undefined {
    if (this.kindOf(type) !== "scalar") return undefined;
    const { context } = this;
    const convert = `${this.described(type)}.convert`;
    const converter = type?.length ? convert : this.context.unit.once(convert);
    const general = (text: string): string =>
      isScalar ? `${mark(at)}${converter}(${text})` : context.call(at, "letAs", text, converter);
    const test = type && this.testFor(type);
    if (!test || !context.isHot || (context.unit.sweeps && !isScalar)) return general(value);
    return context.releasing(() => {
      const [first, again] = kept(context, value);
      return `(${test(first, again)}?${again}:${general(again)})`;
    });
  }

  private isUnboxed(type: TypeAnnotation): boolean {
    return (type.name.key === "long" || type.name.key === "double") && this.context.dropsSubtype(type);
  }

  private testFor(type: TypeAnnotation): Test | undefined {
    const { key } = type.name;
    const mayBeBoxed = (key === "long" || key === "double") && !this.isUnboxed(type);
    return mayBeBoxed || type.length ? undefined : NEEDS_NO_CONVERSION.get(key);
  }

  /** What a variable of this type starts as, unless that is Empty. */
  blankOf(type: TypeAnnotation | undefined): string | undefined {
    const { context } = this;
    const kind = this.kindOf(type);
    if (!type || !kind) return undefined;
    if (kind === "record") return context.scope(type.name.at, "construct", quoted(type.name.text));
    if (kind !== "scalar") return context.unit.helper("NOTHING");
    const blank = `${this.described(type)}.blank()`;
    return type.length ? blank : context.unit.once(blank);
  }

  /** A `Ref`. Code that cannot see the declaration may assign one that `isShared`, so that converts by itself. */
  holder(type: TypeAnnotation | undefined, value: string, isShared: boolean): string {
    const { context } = this;
    if (type?.isNew && context.unit.dialect === "vba")
      return context.call(type.name.at, "madeOnUse", this.described(type) ?? "");
    const converts = isShared && type && this.kindOf(type) === "scalar";
    return converts
      ? context.call(type.name.at, "converting", this.described(type) ?? "")
      : `{value:${value}}`;
  }
}
