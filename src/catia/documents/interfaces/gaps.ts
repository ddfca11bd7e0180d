import { gap } from "#com";

export const INTERNAL = "it is part of CATIA's own machinery, and has no counterpart in macrohost";

/** Declares many members that are gaps for one reason, from an interface's constructor. White space parts them. */
export function declareGaps(declaration: object, reason: string, names: string): void {
  for (const name of names.trim().split(/\s+/)) Object.assign(declaration, { [name]: gap(reason) });
}
