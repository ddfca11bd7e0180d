// In an exported module, `As Long` and the like decide what a variable holds. Elsewhere annotations are ignored.
import type { TypeAnnotation } from "../syntax/ast.ts";
import type { BodyContext } from "./context.ts";

/** The built-in function that converts to each type. */
const CONVERSIONS = new Map([
  ["boolean", "cbool"],
  ["byte", "cbyte"],
  ["currency", "ccur"],
  ["date", "cdate"],
  ["double", "cdbl"],
  ["integer", "cint"],
  ["long", "clng"],
  ["single", "csng"],
  ["string", "cstr"],
]);

/** The code of a value as a variable of this type holds it, if the type converts it. */
export function converted(
  context: BodyContext,
  at: number,
  type: TypeAnnotation | undefined,
  value: string,
): string | undefined {
  const { unit } = context;
  const conversion = type && unit.dialect === "vba" ? CONVERSIONS.get(type.name.key) : undefined;
  if (!conversion) return undefined;
  return context.call(at, "letAs", value, unit.once(`${unit.helper("FUNCTIONS")}.${conversion}.run`));
}

/** Zero, an empty string or False, for the types that start with such a value. */
export function blankOf(context: BodyContext, type: TypeAnnotation | undefined): string | undefined {
  return type && converted(context, type.name.at, type, context.unit.helper("EMPTY"));
}
