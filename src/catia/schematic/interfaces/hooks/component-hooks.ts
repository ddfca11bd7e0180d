import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, method, out, t } from "#com";
import { ComponentFeature } from "../../model/component.ts";
import { localReference } from "../../model/editing/importing.ts";
import { newInstance } from "../../model/editing/instances.ts";
import { allow, ignore, question } from "../../model/hooks/defaults.ts";
import { nameOfSymbol } from "../../model/symbols.ts";
import { stringList } from "../lists/automation-lists.ts";
import { aComponent, aConnectable, aDocument, aGraphic, aRoute } from "../value-types.ts";

export class SchAppComponent extends comInterface({
  name: "SchAppComponent",
  base: AnyObject,
  iid: "e6e06381-b38d-423c-87d2-64e98482dc09",
  receiver: "SchComponent",
  doc: "A component's application side. The platform asks each `AppOKTo…` hook before it acts, and tells each `AppPost…` hook afterwards.",
}) {
  AppCreateComponentInst = method("A new instance with no image; `Activate` gives it one.", {}, aComponent);
  AppCreateLocalReference = method(
    "The reference's copy in a document.",
    { document: aDocument },
    aComponent,
  );
  AppListGRRNames = method("The names of the reference's symbols.", {}, stringList);
  AppGetDefaultGRRName = method("The name of the symbol that is placed when none is given.", {
    name: out(t.string),
  });

  AppOKToPlaceInSpace = question("Whether the reference may be placed unconnected.");
  AppOKToSlide = question("Whether it may slide along its route.");
  AppOKToFlipConnected = question("Whether it may be connected by other connectors.");
  AppOKToFlipOnLine = question("Whether it may be mirrored over its route.");
  AppOKToFlipVertical = question("Whether it may be mirrored over the vertical.");
  AppOKToFlipHorizontal = question("Whether it may be mirrored over the horizontal.");
  AppOKToUninsert = question("Whether it may be taken out of its route.");
  AppOKToScale = question("Whether it may be scaled.");

  AppPostPlaceProcess = method("The reference has been placed, perhaps on another object.", {
    instance: aComponent,
    connectedTo: t.nullable(aConnectable),
  });
  AppPostSlideProcess = method("It has slid.");
  AppPostFlipConnectedProcess = method("It has been connected by other connectors.");
  AppPostFlipOnLineProcess = method("It has been mirrored over its route.");
  AppPostFlipHorizontalProcess = method("It has been mirrored over the horizontal.");
  AppPostFlipVerticalProcess = method("It has been mirrored over the vertical.");
  AppPostUninsertProcess = method(
    "It has been taken out of its route. The later route is deleted afterwards.",
    {
      earlier: aRoute,
      later: t.nullable(aRoute),
      joined: t.nullable(aRoute),
    },
  );
  AppPostSwitchGraphicProcess = method("One of its images has another symbol.", { image: aGraphic });
}

export const componentHooksExtension: Extension = implement(SchAppComponent, ComponentFeature, {
  AppCreateComponentInst: ({ referenceProduct }) => newInstance(referenceProduct),
  AppCreateLocalReference: ({ referenceProduct }, { document }) => localReference(referenceProduct, document),
  AppListGRRNames: ({ symbols }) => symbols.map((symbol) => nameOfSymbol(symbol, symbols)),
  AppGetDefaultGRRName: ({ name, symbols }) =>
    nameOfSymbol(symbols[0] ?? fail(`${name} has no symbol`), symbols),
  AppOKToPlaceInSpace: allow,
  AppOKToSlide: allow,
  AppOKToFlipConnected: allow,
  AppOKToFlipOnLine: allow,
  AppOKToFlipVertical: allow,
  AppOKToFlipHorizontal: allow,
  AppOKToUninsert: allow,
  AppOKToScale: allow,
  AppPostPlaceProcess: ignore,
  AppPostSlideProcess: ignore,
  AppPostFlipConnectedProcess: ignore,
  AppPostFlipOnLineProcess: ignore,
  AppPostFlipHorizontalProcess: ignore,
  AppPostFlipVerticalProcess: ignore,
  AppPostUninsertProcess: ignore,
  AppPostSwitchGraphicProcess: ignore,
});
