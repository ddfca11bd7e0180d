// How a macro uses its names anywhere in it, for the rules that must not blame a variable on a guess.
import { createdBy } from "../compiler/resolve.ts";
import type { Statement } from "../syntax/ast.ts";
import { expressionsIn, expressionsOf } from "../syntax/walk.ts";

/** All names are in lower case. */
export class NameUses {
  /** Variables that the macro makes as it runs. */
  readonly made = new Set<string>();
  /** What is assigned without `Set`, and so may hold a plain value. */
  readonly givenValues = new Set<string>();
  /** What is an argument by itself, and so may be assigned by the callee. */
  readonly passed = new Set<string>();
  /** `Execute` can declare any name. */
  executes = false;

  constructor(statements: readonly Statement[], isExplicit: boolean) {
    for (const statement of statements) {
      for (const { name } of createdBy(statement, isExplicit)) this.made.add(name.key);
      if (statement.kind === "assignment" && !statement.isSet && statement.target.kind === "identifier") {
        this.givenValues.add(statement.target.name.key);
      }
      for (const each of expressionsIn(expressionsOf(statement))) {
        if (each.kind === "identifier" && /^execute(global)?$/.test(each.name.key)) this.executes = true;
        for (const argument of each.kind === "call" ? each.args : []) {
          if (argument?.kind === "identifier") this.passed.add(argument.name.key);
        }
      }
    }
  }
}
