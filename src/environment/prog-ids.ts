import type { Interface } from "#com";
import type { Environment } from "./environment.ts";
import { ExtensionPoint } from "./extension-point.ts";

/** What VBScript's `CreateObject` can make. */
export interface ProgId {
  /** Such as `Scripting.FileSystemObject`. Letter case makes no difference. */
  readonly name: string;
  /** The interface that the object arrives as, where that is known without making one. */
  readonly type?: Interface;
  create(environment: Environment): object;
}

export const progIds = new ExtensionPoint<ProgId>("ProgID", ({ name }) => [name]);

/** Of two with one name the later stands, so that an embedder can replace one of ours. */
export function findProgId(known: readonly ProgId[], name: string): ProgId | undefined {
  return known.findLast((progId) => progId.name.toLowerCase() === name.toLowerCase());
}
