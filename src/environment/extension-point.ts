import type { Interface } from "#com";
import type { Environment } from "./environment.ts";
/** Lets a lower layer use what subjects offer, such as document types or export formats. */
export class ExtensionPoint<Value> {
  constructor(
    /** The key under which a subject's summary lists its contributions. */
    readonly kind: string,
    /** The names by which a value is asked for, so that only the subject that has it is loaded. */
    readonly namesOf: (value: Value) => readonly string[] = () => [],
  ) {}

  contribute(value: Value): Contribution {
    return { kind: this.kind, names: this.namesOf(value), value };
  }
}

export interface Contribution {
  readonly kind: string;
  readonly names: readonly string[];
  readonly value: unknown;
}

/** What VBScript's `CreateObject` can make. */
export interface ProgId {
  /** Such as `Scripting.FileSystemObject`. Letter case makes no difference. */
  readonly name: string;
  /** The interface that the object arrives as, where that is known without making one. */
  readonly type?: Interface;
  create(environment: Environment): object;
  /** For `GetObject(, name)`: the one that is running, if any. */
  running?(environment: Environment): object | undefined;
}

export const progIds = new ExtensionPoint<ProgId>("ProgID", ({ name }) => [name]);

/** If two have the same name the later one wins, so that an embedder can replace one of ours. */
export function findProgId(known: readonly ProgId[], name: string): ProgId | undefined {
  return known.findLast((progId) => progId.name.toLowerCase() === name.toLowerCase());
}
