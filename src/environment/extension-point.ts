/** Lets a lower layer use what subjects offer, such as document types or export formats. */
export class ExtensionPoint<Value> {
  constructor(
    /** Under this, a subject's summary lists what it contributes. */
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
