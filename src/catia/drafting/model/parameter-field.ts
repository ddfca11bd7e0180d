import { ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { defineFeature } from "#model/feature-type.ts";
import { TextFieldFeature } from "./text.ts";

/** Part of a text that shows a parameter's value. */
export class ParameterFieldFeature extends TextFieldFeature {
  static {
    defineFeature(ParameterFieldFeature, "DrawingParameterField", {});
  }

  override get shown(): string | undefined {
    const source = this.reachableSource;
    return source instanceof ScalarParameter ? source.show() : undefined;
  }
}
