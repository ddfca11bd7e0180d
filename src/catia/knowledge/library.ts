import type { Subject } from "../../environment/environment.ts";
import { knowledgeAppearances } from "./appearances.ts";
import { CATIPspKweUserAttr } from "./attributes/computed.ts";
import { exposeKnowledgeTypes, typeExposers } from "./attributes/exposed-types.ts";
import { instanceExtensions } from "./attributes/instance.ts";
import { AttributeGlobals, attributeServicesExtensions } from "./attributes/services.ts";
import { valueExtension } from "./attributes/value.ts";
import { ValueGlobals, volatileFactoryExtensions } from "./attributes/volatile-factory.ts";
import { listParameterExtensions } from "./parameters/list-parameter.ts";
import { parameterExtensions } from "./parameters/parameter.ts";
import { parameterSetExtensions } from "./parameters/parameter-sets.ts";
import { parameterCountExtension, parametersExtension } from "./parameters/parameters.ts";
import { scalarParameterExtensions } from "./parameters/scalar-parameters.ts";
import { unitExtensions } from "./parameters/units.ts";
import { designTableExtension } from "./relations/design-table.ts";
import { relationExtensions } from "./relations/relation.ts";
import { relationsExtensions } from "./relations/relations.ts";
import { attributeOptions } from "./options.ts";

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
