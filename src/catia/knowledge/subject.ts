import type { Subject } from "#environment/environment.ts";
import { CATIPspKweUserAttr } from "./interfaces/attributes/computed.ts";
import { instanceExtensions } from "./interfaces/attributes/instance.ts";
import { AttributeGlobals, attributeServicesExtensions } from "./interfaces/attributes/services.ts";
import { valueExtension } from "./interfaces/attributes/value.ts";
import { ValueGlobals, volatileFactoryExtensions } from "./interfaces/attributes/volatile-factory.ts";
import { listParameterExtensions } from "./interfaces/parameters/list-parameter.ts";
import { parameterExtensions } from "./interfaces/parameters/parameter.ts";
import { parameterSetExtensions } from "./interfaces/parameters/parameter-sets.ts";
import { parameterCountExtension, parametersExtension } from "./interfaces/parameters/parameters.ts";
import { scalarParameterExtensions } from "./interfaces/parameters/scalar-parameters.ts";
import { unitExtensions } from "./interfaces/parameters/units.ts";
import { designTableExtension } from "./interfaces/relations/design-table.ts";
import { relationExtensions } from "./interfaces/relations/relation.ts";
import { relationsExtensions } from "./interfaces/relations/relations.ts";
import { knowledgeAppearances } from "./model/appearances.ts";
import { exposeKnowledgeTypes, typeExposers } from "./model/attributes/exposed-types.ts";
import { attributeOptions } from "./model/options.ts";

export const subject: Subject = {
  name: "Parameters and attributes",
  extensions: [
    parametersExtension,
    parameterCountExtension,
    ...parameterExtensions,
    ...scalarParameterExtensions,
    ...listParameterExtensions,
    ...parameterSetExtensions,
    ...unitExtensions,
    ...relationsExtensions,
    ...relationExtensions,
    designTableExtension,
    ...instanceExtensions,
    valueExtension,
    ...volatileFactoryExtensions,
    ...attributeServicesExtensions,
  ],
  interfaces: [CATIPspKweUserAttr],
  globals: [AttributeGlobals, ValueGlobals],
  options: attributeOptions,
  contributions: [...knowledgeAppearances, typeExposers.contribute(exposeKnowledgeTypes)],
};
