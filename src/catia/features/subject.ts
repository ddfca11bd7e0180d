import type { Subject } from "#environment/environment.ts";
import { CATIBuild, CATIOsmUpdate } from "#model/builders.ts";
import { documentTypes } from "#model/document.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { attributeAccessExtension } from "./interfaces/attribute-access.ts";
import { FeatureGlobals, featureCatalogExtensions } from "./interfaces/feature-catalog.ts";
import { aliasExtension } from "./interfaces/naming.ts";
import { attributeExtensions } from "./interfaces/spec-attribute.ts";
import { specObjectExtensions } from "./interfaces/spec-object.ts";
import { CATAttrInOut, CATAttrKind, CATFlavorParam, CATParentKind } from "./model/constants.ts";
import { CustomFeature, featureCatalogType } from "./model/custom-feature.ts";

export const subject: Subject = {
  name: "Feature modeler",
  globals: [FeatureGlobals],
  interfaces: [CATIBuild, CATIOsmUpdate],
  enumerations: [CATAttrKind, CATAttrInOut, CATFlavorParam, CATParentKind],
  extensions: [
    ...specObjectExtensions,
    attributeAccessExtension,
    ...attributeExtensions,
    aliasExtension,
    ...featureCatalogExtensions,
  ],
  contributions: [
    appearanceOf(CustomFeature, {
      type: ({ typeNames }) => typeNames[0],
      omit: ["typeNames", "internalName", "autoName", "isMirror"],
    }),
    documentTypes.contribute(featureCatalogType),
  ],
};
