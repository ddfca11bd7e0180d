// The TypeScript for the ways in which a signature can be called.
import type { Parameter, Signature } from "#com/declaration/signature.ts";

const RESERVED_WORDS = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** In `Array<IUnknown> | null`, it matches `IUnknown`. */
const INNERMOST_TYPE = /\b\w+\b(?!<)/;
const OR_NULL = " | null";

/** The TypeScript to use for some parameters and results in place of their own. */
type Narrowing = ReadonlyMap<Parameter, string>;

export interface CallForm {
  readonly typeParameters: string;
  readonly parameters: string;
  readonly result: string;
}

function label({ name }: Parameter): string {
  return RESERVED_WORDS.has(name) ? `${name}_` : name;
}

function resultOf({ results }: Signature, typeOf: (result: Parameter) => string): string {
  const [only, ...others] = results;
  if (!only) return "void";
  if (others.length === 0) return typeOf(only);
  return `[${results.map((result) => `${label(result)}: ${typeOf(result)}`).join(", ")}]`;
}

/** A call that passes the inputs alone, or with `placeholders` something in every out position as well. */
export function callForm(
  signature: Signature,
  options: { placeholders?: boolean; inputs?: Narrowing; outputs?: Narrowing } = {},
): CallForm {
  const { placeholders = false, inputs, outputs } = options;
  const passed = placeholders ? signature.parameters : signature.inputs;
  const parameters = passed.map((parameter, place) => {
    if (parameter.direction === "out") return `${label(parameter)}: Placeholder`;
    const mark = !placeholders && place >= signature.minArguments ? "?" : "";
    return `${label(parameter)}${mark}: ${inputs?.get(parameter) ?? parameter.type.typing.input}`;
  });
  return {
    typeParameters: "",
    parameters: parameters.join(", "),
    result: resultOf(signature, (result) => outputs?.get(result) ?? result.type.typing.output),
  };
}

function inputNamed(signature: Signature, name: string): Parameter {
  const input = signature.inputs.find((parameter) => parameter.name === name);
  if (!input) throw new TypeError(`a typing refers to the parameter "${name}", which does not exist`);
  return input;
}

/** One form for each value of a parameter that tells the result's type. */
function chosenForms(signature: Signature, placeholders: boolean): CallForm[] {
  return signature.results.flatMap((result) => {
    const { chosenBy, output } = result.type.typing;
    if (!chosenBy) return [];
    const chooser = inputNamed(signature, chosenBy.parameter);
    return Object.entries(chosenBy.cases).map(([value, type]) => {
      const needsNull = output.endsWith(OR_NULL) && !type.endsWith(OR_NULL);
      const outputs = new Map([[result, needsNull ? type + OR_NULL : type]]);
      return callForm(signature, { placeholders, inputs: new Map([[chooser, value]]), outputs });
    });
  });
}

/** The form that takes every value. It is generic if a parameter names an interface that other types follow. */
function generalForm(signature: Signature, placeholders: boolean): CallForm {
  const inputs = new Map<Parameter, string>();
  const outputs = new Map<Parameter, string>();
  for (const follower of new Set([...signature.inputs, ...signature.results])) {
    const { namedBy, input, output } = follower.type.typing;
    if (namedBy === undefined) continue;
    const namer = inputNamed(signature, namedBy);
    inputs.set(namer, `KnownName<Name>${namer.type.optional ? OR_NULL : ""}`);
    if (follower.direction === "in") inputs.set(follower, input.replace(INNERMOST_TYPE, "Name"));
    else outputs.set(follower, output.replace(INNERMOST_TYPE, "Named<Name, $&>"));
  }
  const form = callForm(signature, { placeholders, inputs, outputs });
  return inputs.size === 0 ? form : { ...form, typeParameters: "<Name extends string = string>" };
}

/** Every overload of a signature, the narrowest first. */
export function overloadsOf(signature: Signature, placeholders: boolean): CallForm[] {
  if (placeholders && signature.parameters.length === signature.inputs.length) return [];
  return [...chosenForms(signature, placeholders), generalForm(signature, placeholders)];
}

/** The other way round: the host calls a script's method, perhaps with an object in front of the arguments. */
export function implementedForm(signature: Signature, receiver?: string): CallForm {
  const parameters = signature.inputs.map((input) => `${label(input)}: ${input.type.typing.output}`);
  if (receiver !== undefined) parameters.unshift(`self: ${receiver}`);
  const result = resultOf(signature, ({ type }) => type.typing.input);
  return {
    typeParameters: "",
    parameters: parameters.join(", "),
    result: signature.results.length > 1 ? `readonly ${result}` : result,
  };
}

export function printForm(name: string, { typeParameters, parameters, result }: CallForm): string {
  return `${name}${typeParameters}(${parameters}): ${result}`;
}
