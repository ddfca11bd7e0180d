import { quote } from "#com";
import { attr, UNTOLD } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { NEUTRAL } from "../parameters/parameter-features.ts";
import { RelationFeature } from "./relation-features.ts";

/** A relation from a file, which macrohost cannot evaluate. It keeps its outputs read-only, and warns when they go stale. */
export class UnreadRelation extends RelationFeature {
  /** What the file calls its type. */
  declare fileType: string;
  /** The values of its inputs at its last update. */
  declare builtFrom: string;

  static override readonly since: number = 2;

  static {
    defineFeature(
      UnreadRelation,
      "UnreadRelation",
      { fileType: attr.string("", NEUTRAL), builtFrom: attr.string("", { role: "output" }) },
      { builtFrom: UNTOLD },
    );
  }

  get inputValues(): string {
    return JSON.stringify(this.inputs.map((input) => input.ownValue("value")));
  }

  protected evaluate(): void {
    if (this.inputValues === this.builtFrom) return;
    this.builtFrom = this.inputValues;
    const file = quote(this.document.origin?.file ?? this.document.name);
    this.environment.run.warn(
      `macrohost cannot evaluate ${this.name} of ${file}, so what it sets does not follow its inputs`,
    );
  }
}
