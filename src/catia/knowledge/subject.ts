import type { Subject } from "#environment/environment.ts";
import {
  CATIPspKweUserAttr,
  computedAttributes,
  instanceExtensions,
} from "./interfaces/attributes/instance.ts";
import { AttributeGlobals, attributeServicesExtensions } from "./interfaces/attributes/services.ts";
import { ValueGlobals, valueExtensions } from "./interfaces/attributes/value.ts";
import { listParameterExtensions } from "./interfaces/parameters/list-parameter.ts";
import { parameterExtensions } from "./interfaces/parameters/parameter.ts";
import { parametersExtensions } from "./interfaces/parameters/parameters.ts";
import { scalarParameterExtensions } from "./interfaces/parameters/scalar-parameters.ts";
import { unitExtensions } from "./interfaces/parameters/units.ts";
import { designTableExtension } from "./interfaces/relations/design-table.ts";
import { relationExtensions } from "./interfaces/relations/relation.ts";
import { relationsExtensions } from "./interfaces/relations/relations.ts";
import { knowledgeAppearances } from "./model/appearances.ts";
import { attributeOptions } from "./model/attributes/mapped.ts";

export const subject: Subject = {
  name: "Parameters and attributes",
  extensions: [
    ...parametersExtensions,
    ...parameterExtensions,
    ...scalarParameterExtensions,
    ...listParameterExtensions,
    ...unitExtensions,
    ...relationsExtensions,
    ...relationExtensions,
    designTableExtension,
    ...instanceExtensions,
    ...valueExtensions,
    ...attributeServicesExtensions,
  ],
  interfaces: [CATIPspKweUserAttr],
  globals: [AttributeGlobals, ValueGlobals],
  options: attributeOptions,
  contributions: [...knowledgeAppearances, computedAttributes],
};
