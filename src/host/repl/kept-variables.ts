import { isList, isRecord, Pointer, type ScriptValue, whyDisconnected } from "#com";
import type { ReplVariable } from "#sandbox/protocol.ts";
import type { Sandbox } from "#sandbox/sandbox.ts";
import { askGuest, expression } from "./guest-half.ts";

function isIntact(value: ScriptValue): boolean {
  if (value instanceof Pointer) return whyDisconnected(value.object) === undefined;
  if (isList(value)) return value.every(isIntact);
  return !isRecord(value) || Object.values(value).every(isIntact);
}

/** A limit ends a sandbox for good. This carries as many of its variables as it can over to the next. */
export class KeptVariables {
  #variables: readonly ReplVariable<ScriptValue>[] = [];
  #allCode = "";

  /** Takes note of the variables as they are after an entry with this code. */
  note(sandbox: Sandbox, code: string): void {
    this.#variables = askGuest(sandbox, "variables") as ReplVariable<ScriptValue>[];
    this.#allCode += `\n${code}`;
  }

  /** Gives the names of the variables that are lost. */
  restoreInto(sandbox: Sandbox): string[] {
    const lost: string[] = [];
    for (const [name, kind, content] of this.#variables) {
      if (kind === "data" && isIntact(content)) askGuest(sandbox, "assign", name, content);
      else if (kind === "code" && this.#isTopLevel(name, String(content))) {
        askGuest(sandbox, "assign", name, sandbox.evaluate(expression(`(${content})`)));
      } else lost.push(name);
    }
    return lost;
  }

  /** Only a function that was declared at the top level means the same when its text is evaluated again. */
  #isTopLevel(name: string, source: string): boolean {
    return this.#allCode.includes(`\n${source}`) || this.#allCode.includes(`\nvar ${name} = ${source}`);
  }
}
