// The members that a project's own classes, forms and records declare. All names are in lower case.
import type { Module } from "../project/modules.ts";
import type { Statement } from "../syntax/ast.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";

function membersDeclaredBy(statement: Statement): string[] {
  if (statement.kind === "type") return statement.fields.map(({ name }) => name.key);
  if (statement.kind !== "class") return [];
  const fields = statement.fields.flatMap(({ variables }) => variables);
  return [...fields, ...statement.procedures].map(({ name }) => name.key);
}

export class OwnNames {
  readonly #members = new Set<string>();
  readonly #membersOfForms = new Map<string, readonly string[]>();

  constructor(modules: readonly Module[]) {
    for (const { program, kind, name } of modules) {
      if (program instanceof VbSyntaxError) continue;
      const members = program.body.flatMap(membersDeclaredBy);
      for (const member of members) this.#members.add(member);
      if (kind === "form") this.#membersOfForms.set(name.toLowerCase(), members);
    }
  }

  hasMember(key: string): boolean {
    return this.#members.has(key);
  }

  /** Whether the first name is a form's, and the second can only be one of its controls or a member such as `Show`. */
  needsScreen(formKey: string, memberKey: string): boolean {
    return this.#membersOfForms.get(formKey)?.includes(memberKey) === false;
  }
}
