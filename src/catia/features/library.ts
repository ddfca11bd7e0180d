import type { Subject } from "../../environment/environment.ts";
import { CATIBuild, CATIOsmUpdate } from "../../model/builders.ts";
import { documentTypes } from "../../model/document.ts";
import { appearanceOf } from "../../model/outline/appearance.ts";
import { attributeAccessExtension } from "./attribute-access.ts";
import { CATAttrInOut, CATAttrKind, CATFlavorParam, CATParentKind } from "./constants.ts";
import { CustomFeature, featureCatalogType } from "./custom-feature.ts";
import { FeatureGlobals, featureCatalogExtensions } from "./feature-catalog.ts";
import { aliasExtension } from "./naming.ts";
import { pointingExtension } from "./pointing.ts";
import { attributeExtensions } from "./spec-attribute.ts";
import { specObjectExtensions } from "./spec-object.ts";

export const subject: Subject = {
  name: "Feature modeler",
  globals: [FeatureGlobals],
  interfaces: [CATIBuild, CATIOsmUpdate],
  enumerations: [CATAttrKind, CATAttrInOut, CATFlavorParam, CATParentKind],
  extensions: [
    ...specObjectExtensions,
    attributeAccessExtension,
    ...attributeExtensions,
    pointingExtension,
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
