import type { Subject } from "#environment/environment.ts";
import { builderExtensions, XmlGlobals } from "./interfaces/builder.ts";
import { characterDataExtensions } from "./interfaces/character-data.ts";
import { doctypeExtensions } from "./interfaces/doctype.ts";
import { documentExtensions } from "./interfaces/document.ts";
import { elementExtensions } from "./interfaces/element.ts";
import { nodeExtensions, nodeTypes } from "./interfaces/node.ts";
import { CATIDOMNodeFilter, filterActions, traversalExtensions } from "./interfaces/traversal.ts";
import { SHOW } from "./model/traversal/traversal.ts";

export const subject: Subject = {
  name: "XML",
  globals: [XmlGlobals],
  interfaces: [CATIDOMNodeFilter],
  enumerations: [nodeTypes, filterActions],
  constants: SHOW,
  extensions: [
    ...builderExtensions,
    ...nodeExtensions,
    ...documentExtensions,
    ...elementExtensions,
    ...characterDataExtensions,
    ...doctypeExtensions,
    ...traversalExtensions,
  ],
};
