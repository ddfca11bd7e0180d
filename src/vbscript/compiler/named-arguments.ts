// Arguments that are written `name:=value`.
import type { Arguments, Expression, Procedure } from "../syntax/ast.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { quoted } from "./context.ts";

export function hasNames(args: Arguments): boolean {
  return args.at(-1)?.kind === "named";
}

export function withoutName(argument: Expression | undefined): Expression | undefined {
  return argument?.kind === "named" ? argument.value : argument;
}

/** Code for the list of the names, which belong to the last arguments. */
export function namesOf(args: Arguments): string {
  return `[${args.flatMap((each) => (each?.kind === "named" ? quoted(each.name.text) : []))}]`;
}

/** The arguments in the order of a procedure's parameters. */
export function inOrder(args: Arguments, { name, parameters }: Procedure): Arguments {
  if (!hasNames(args)) return args;
  const ordered: Arguments = args.filter((each) => each?.kind !== "named");
  for (const argument of args) {
    if (argument?.kind !== "named") continue;
    const { text, key, at } = argument.name;
    const place = parameters.findIndex((each) => each.name.key === key && !each.isRest);
    if (place < 0) throw new VbSyntaxError(`'${name.text}' has no parameter named '${text}'`, at);
    if (ordered[place]) throw new VbSyntaxError(`the argument '${text}' is given twice`, at);
    ordered[place] = argument.value;
  }
  const lacking = parameters.find(({ optional, isRest }, place) => !optional && !isRest && !ordered[place]);
  if (lacking)
    throw new VbSyntaxError(`'${name.text}' needs the argument '${lacking.name.text}'`, args.at(-1)?.at ?? 0);
  return Array.from(ordered);
}
