import type { FeatureRecord } from "./record.ts";

export interface V5Parameter {
  readonly name: string;
  /** The record's type, such as `String` or `LENGTH`. */
  readonly type: string;
  /** Absent when the file's value is not understood. */
  readonly value: string | undefined;
}

/** A parameter's tail is three numbers, its type and its value. */
export function readParameter(record: FeatureRecord): V5Parameter {
  const { name, type, tail, block } = record;
  if (type !== "String") return { name, type, value: undefined };
  tail.number();
  tail.number();
  tail.number();
  block.strings.read(tail);
  return { name, type, value: block.strings.read(tail) };
}
