// `StartWorkbench` and `GetWorkbenchId`. A workbench only offers toolbars, so every member works in any of them.

import type { Session } from "#catia/automation/model/automation-object.ts";
import { keep } from "#catia/automation/model/kept-values.ts";
import { DocumentDisplay } from "#catia/documents/model/extension-points.ts";
import { didYouMean, notImplemented, quote } from "#com";
import { Workspace } from "#model/workspace.ts";

/** By the type of document that they edit. A document starts in the first. */
const WORKBENCHES: ReadonlyMap<string, readonly string[]> = new Map([
  ["Part", ["PrtCfg", "CATShapeDesignWorkbench", "CS0WKS", "SmdNewDesignWorkbench", "CATTPSWorkbench"]],
  ["Product", ["Assembly", "PrsConfiguration", "DMUNavigator", "SPAWorkbench"]],
  ["Drawing", ["Drw", "DrwBG"]],
]);

export function workbenchOf({ environment }: Session): string {
  const { active } = environment.service(Workspace);
  if (!active) return "";
  return (
    DocumentDisplay.of(active).kept.workbench ??
    WORKBENCHES.get(active.type.name)?.[0] ??
    notImplemented(`macrohost has no workbench for ${active.name}`)
  );
}

function documentTypeFor(id: string): string {
  for (const [type, ids] of WORKBENCHES) if (ids.includes(id)) return type;
  const known = [...WORKBENCHES.values()].flat();
  return notImplemented(`macrohost has no workbench ${quote(id)}${didYouMean(id, known)}`);
}

/** As in CATIA, a workbench that cannot edit the active document makes a new one. Parts are edited in products too. */
export function startWorkbench({ environment }: Session, id: string): void {
  const workspace = environment.service(Workspace);
  const type = documentTypeFor(id);
  const { active } = workspace;
  const fits = active?.type.name === type || (active?.type.name === "Product" && type === "Part");
  const document = fits ? active : workspace.create(workspace.typeNamed(type));
  workspace.activate(document);
  keep(DocumentDisplay.of(document), "workbench", id);
}
