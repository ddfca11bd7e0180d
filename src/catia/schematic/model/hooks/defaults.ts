import { type Directed, type Method, method, out, t } from "#com";

/** A member that takes nothing and answers yes or no. */
export function question(doc: string): Method<{ yes: Directed<"out", typeof t.boolean> }, undefined> {
  return method(doc, { yes: out(t.boolean) });
}

/** What a hook that can veto does, unless a script overrides it. */
export function allow(): boolean {
  return true;
}

/** What a hook that is told of a change does, unless a script overrides it. */
export function ignore(): void {}
