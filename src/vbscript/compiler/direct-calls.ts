// Calls whose callee the compiler can see: the built-in functions, and the module's own procedures.
import { Fault } from "../runtime/errors.ts";
import { functionNamed } from "../runtime/library/library.ts";
import { Takes } from "../runtime/objects/procedure.ts";
import type { Arguments, Expression, Identifier, Name, Parameter, Procedure } from "../syntax/ast.ts";
import { type BodyContext, mark, quoted, type UnitContext } from "./context.ts";
import { INLINE_FUNCTIONS, type Inline } from "./fast/builtins.ts";
import { inOrder } from "./named-arguments.ts";
import { kept } from "./operators.ts";

/** The code of an argument. */
export interface Passing {
  byValue(argument: Expression): string;
  byRef(argument: Expression): string;
  /** As a value, which is copied if it is an array that no variable holds. */
  byValueOrCopy(argument: Expression): string;
}

export function takenFor(unit: UnitContext, procedure: Procedure, parameter: Parameter): Takes {
  if (!unit.resolution.takesValue(parameter)) return Takes.Ref;
  const body = unit.bodyOf(procedure);
  const needsCopy = !parameter.byValue && body && unit.plan?.mayChangeContents(body);
  return needsCopy ? Takes.ValueOrCopy : Takes.Value;
}

export function minArguments({ parameters }: Procedure): number {
  return parameters.findLastIndex(({ optional, isRest }) => !optional && !isRest) + 1;
}

export function maxArguments({ parameters }: Procedure): number {
  return parameters.at(-1)?.isRest ? Number.POSITIVE_INFINITY : parameters.length;
}

/** Where the built-in functions that follow `Option Compare` take their mode. */
const MODE_PLACES = new Map(
  Object.entries({ strcomp: 2, filter: 3, instr: 3, instrrev: 3, split: 3, replace: 5 }),
);

/** The arguments of a built-in function under `Option Compare Text`. */
function comparingText({ key, at }: Name, args: Arguments): Arguments {
  const place = MODE_PLACES.get(key);
  if (place === undefined || args[place]) return args;
  const one: Expression = { kind: "number", at, value: 1, type: "Integer" };
  const given = key === "instr" && args.length === 2 ? [one, ...args] : args;
  return [...Array.from({ length: place }, (_, each) => given[each]), one];
}

function inlined(context: BodyContext, at: number, inline: Inline, run: string, argument: string): string {
  return context.releasing(() => {
    const [first, again] = kept(context, argument);
    return `(${inline(first, again, `${mark(at)}${run}(${[again, ...context.emptying(again)]})`)})`;
  });
}

export function callBuiltin(
  context: BodyContext,
  pass: Passing,
  callee: Identifier,
  written: Arguments,
): string {
  const { unit } = context;
  const { at, name, isOfLibrary } = callee;
  const builtin = `${unit.helper("functionNamed")}("${name.key}")`;
  if (!functionNamed(name.key)?.accepts(written.length)) {
    return context.call(at, "raise", Fault.ArgumentCount, quoted(`'${name.text}'`));
  }
  const args = unit.program.comparesText ? comparingText(name, written) : written;
  const values = args.map((each) => (each ? pass.byValue(each) : "undefined")).join(",");
  const unboxes = context.dropsSubtype(callee) && functionNamed(name.key)?.runUnboxed;
  const run = (): string => unit.once(`${builtin}.${unboxes ? "runUnboxed" : "run"}`);
  const inline = unboxes && context.isHot && args[0] && INLINE_FUNCTIONS.get(name.key);
  if (inline) return inlined(context, at, inline, run(), values);
  const call = args.includes(undefined)
    ? `${unboxes ? unit.helper("unboxed") : ""}(${unit.once(builtin)}.call([${values}]))`
    : `${run()}(${values})`;
  const startsAtOne = name.key === "array" && unit.program.base === 1 && !isOfLibrary;
  return startsAtOne ? context.call(at, "fromOne", call) : mark(at) + call;
}

/** `object` is the code of a method's object. */
export function callRoutine(
  context: BodyContext,
  pass: Passing,
  { at, name }: Pick<Identifier, "at" | "name">,
  object: string | undefined,
  procedure: Procedure | undefined,
  written: Arguments,
): string {
  const args = procedure ? inOrder(written, procedure) : written;
  if (!procedure || args.length < minArguments(procedure) || args.length > maxArguments(procedure)) {
    return context.call(at, "raise", Fault.ArgumentCount, quoted(`'${name.text}'`));
  }
  const passed = args.map((argument, place) => {
    const parameter = procedure.parameters[place];
    const takes = parameter ? takenFor(context.unit, procedure, parameter) : Takes.Value;
    const byValue = takes !== Takes.Ref;
    if (!argument && parameter?.optional) return "undefined";
    if (!argument)
      return byValue ? context.unit.helper("MISSING") : `{value:${context.unit.helper("MISSING")}}`;
    if (takes === Takes.ValueOrCopy) return pass.byValueOrCopy(argument);
    return byValue ? pass.byValue(argument) : pass.byRef(argument);
  });
  return `${mark(at)}${context.unit.nameOf(procedure)}(${object ? [object, ...passed] : passed})`;
}
