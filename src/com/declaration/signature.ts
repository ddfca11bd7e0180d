import { ComError } from "../errors.ts";
import { isList, type ScriptValue } from "../script-value.ts";
import { toValueType } from "../types/objects.ts";
import { type Conversion, Mismatch, mismatch, type TypeLike, type ValueType } from "../types/value-type.ts";
import type { ParameterList } from "./members.ts";

export interface Parameter {
  readonly name: string;
  readonly direction: "in" | "out" | "inout";
  readonly type: ValueType;
  /** Its place in the full VB or C++ argument list; -1 for the return value. */
  readonly position: number;
}

export type Arguments = Readonly<Record<string, unknown>>;

/** One way to call a member. It turns a script's arguments into named ones, and results into a tuple. */
export class Signature {
  readonly parameters: readonly Parameter[];
  readonly inputs: readonly Parameter[];
  /** The return value, then the out and in-out parameters. */
  readonly results: readonly Parameter[];
  readonly minArguments: number;
  /** The type of what the member gives later, if it works asynchronously. */
  readonly promised: ValueType | undefined;

  constructor(
    readonly doc: string,
    parameters: ParameterList,
    result: TypeLike | undefined,
  ) {
    this.parameters = Object.entries(parameters).map(([name, declared], position) =>
      "direction" in declared
        ? { name, position, direction: declared.direction, type: toValueType(declared.type) }
        : { name, position, direction: "in", type: toValueType(declared) },
    );
    this.inputs = this.parameters.filter(({ direction }) => direction !== "out");
    const outputs = this.parameters.filter(({ direction }) => direction !== "in");
    this.results = result
      ? [{ name: "result", position: -1, direction: "out", type: toValueType(result) }, ...outputs]
      : outputs;
    this.promised = this.results.length === 1 ? this.results[0]?.type.promised : undefined;
    this.minArguments = this.inputs.findLastIndex(({ type }) => !type.optional) + 1;
  }

  /** Whether so many arguments are the inputs alone. */
  takesInputs(count: number): boolean {
    return count >= this.minArguments && count <= this.inputs.length;
  }

  /** Whether so many arguments are the full list, with placeholders where the out parameters are. */
  takesPlaceholders(count: number, loose: boolean): boolean {
    if (count === this.parameters.length) return true;
    const leftOut = this.parameters.slice(count);
    return loose && leftOut.length > 0 && leftOut.every(({ type }) => type.optional);
  }

  readArguments(values: readonly ScriptValue[], hasPlaceholders: boolean, conversion: Conversion): Arguments {
    const named: Record<string, unknown> = {};
    let place = 0;
    for (const { name, type, position } of this.inputs) {
      if (hasPlaceholders) place = position;
      try {
        named[name] = type.read(values[place], conversion);
      } catch (error) {
        if (error instanceof Mismatch) Object.assign(error, { place, path: name + error.path });
        throw error;
      }
      place++;
    }
    return named;
  }

  writeResults(results: unknown, conversion: Conversion): ScriptValue {
    if (this.results.length <= 1) return this.results[0]?.type.write(results, conversion);
    return this.results.map(({ name, type }) => type.write((results as Arguments)[name], conversion));
  }

  /** The other way round: the arguments for a script's implementation. */
  writeArguments(named: Arguments, conversion: Conversion): ScriptValue[] {
    return this.inputs.map(({ name, type }) => type.write(named[name], conversion));
  }

  /** The other way round: what a script's implementation, called `label`, returned. */
  readResults(returned: ScriptValue, label: string, conversion: Conversion): unknown {
    try {
      if (this.results.length <= 1) return this.results[0]?.type.read(returned, conversion);
      if (!isList(returned) || returned.length !== this.results.length) {
        return mismatch(`the tuple [${this.results.map(({ name }) => name).join(", ")}]`, returned);
      }
      return Object.fromEntries(
        this.results.map(({ name, type }, place) => [name, type.read(returned[place], conversion)]),
      );
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      const subject = error.path ? `result${error.path}` : "result";
      throw new ComError(error.hresult, `the ${subject} of the script's ${label} ${error.problem}`);
    }
  }

  /** Such as `(pick, image, cycle?)`. */
  describeInputs(): string {
    return `(${this.inputs.map(({ name, type }) => (type.optional ? `${name}?` : name)).join(", ")})`;
  }
}
