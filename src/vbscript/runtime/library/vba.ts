// The functions of VBA's library that VBScript lacks, by their names in lower case. The names that start with `#`
// are statements: see `syntax/intrinsics.ts`.
import { Fault, raise } from "../errors.ts";
import type { Host } from "../macro.ts";
import type { Callable } from "../objects/procedure.ts";

const FILE_STATEMENTS = "open close print write input lineinput name seek get put lock unlock width".split(
  " ",
);

/** Making the table must not use the host, because the compiler makes one to learn the names. */
export function vbaFunctions(_host: Host): Record<string, Callable> {
  const gap: Callable = { call: () => raise(Fault.NotSupported, "numbered files are not implemented") };
  return Object.fromEntries(FILE_STATEMENTS.map((name) => [`#${name}`, gap]));
}
