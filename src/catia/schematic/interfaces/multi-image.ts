// One object that is shown in several diagrams: a master, and the objects that repeat it.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import {
  comInterface,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  out,
  t,
  type ValueOf,
} from "#com";
import { passes } from "../model/classified.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { placesLinkedBy, tryToLoad } from "../model/editing/off-sheet.ts";
import { CatSchIDLMultiImageStatus } from "../model/enumerations.ts";
import { ask, vetoOf } from "../model/hooks/platform.ts";
import { objectList, stringList } from "./lists/automation-lists.ts";
import { aConnectable, aDocument, objectType } from "./value-types.ts";

const aMaster = objectType("SchAppMultiImageMaster", [ConnectableFeature]);
const aRepeat = objectType("SchAppMultiImage", [ConnectableFeature]);

export class SchAppMultiImageMaster extends comInterface({
  name: "SchAppMultiImageMaster",
  base: AnyObject,
  iid: "7b6778e2-d676-45cc-a686-10dafd966fa2",
  receiver: "SchAppConnectable",
  doc: "A component or a route that objects in other diagrams stand for.",
}) {
  AppAddImage = method(
    "Makes an object of the same class, in another document, an image of this one, with its name.",
    { image: aConnectable },
  );
  AppListImages = method("Its images of some classes, or of all. Their documents are loaded if need be.", {
    classes: stringList,
    images: out(objectList(aRepeat)),
  });
  AppIsOKToCreateImage = method(
    "A hook: whether it can have an image in a document, and if not, a message's file and key.",
    {
      document: aDocument,
      yes: out(t.boolean),
      messageFile: out(t.string),
      messageKey: out(t.string),
    },
  );
}

export class SchAppMultiImage extends comInterface({
  name: "SchAppMultiImage",
  base: AnyObject,
  iid: "cafe8dae-825a-4003-a269-c7eeeeba914e",
  doc: "A component or a route that stands for one in another diagram.",
}) {
  AppGetMasterObject = method(
    "Its master, if it has one, whose document is loaded if need be.",
    {},
    t.nullable(aMaster),
  );
  AppGetMasterDocument = method("Its master's document, that document's name, and the master's.", {
    document: out(aDocument),
    documentName: out(t.string),
    masterName: out(t.string),
  });
  AppUpdate = method(
    "Takes the name and description of its master, or of a new master. It is never replaced, so the result is `null`.",
    {
      master: t.optional(aMaster),
      replacement: out(t.nullable(aRepeat)),
    },
  );
  AppIsUpToDate = method("How it stands to its master.", { status: out(CatSchIDLMultiImageStatus) });
}

const SHARED = ["name", "descriptionInst"] as const;

function masterOf({ master, name }: ConnectableFeature): ConnectableFeature {
  return master ?? fail(`${name} is no image of another object`);
}

function followMaster(image: ConnectableFeature): void {
  const master = masterOf(image);
  for (const key of SHARED) {
    if (image[key] !== master[key]) image[key] = master[key];
  }
}

function addImage(master: ConnectableFeature, image: ConnectableFeature): void {
  const { yes } = ask(master, SchAppMultiImageMaster, (hooks) =>
    hooks.AppIsOKToCreateImage({ document: image.document }),
  );
  if (!yes)
    fail(`${master.name} cannot have an image in ${image.document.name}: ${vetoOf("AppIsOKToCreateImage")}`);
  if (image.className !== master.className)
    invalidArgument(`${image.name} is not of the class ${master.className}`);
  if (image.drawn.length === 0) invalidArgument(`${image.name} is not on a sheet`);
  image.master = master;
  if (!placesLinkedBy(master, "repeats").some(({ feature }) => feature === image))
    master.add("repeats", image);
  followMaster(image);
}

/** An image that has been deleted, or has taken another master, is left out. */
function imagesOf(master: ConnectableFeature): ConnectableFeature[] {
  for (const place of placesLinkedBy(master, "repeats")) tryToLoad(master, place);
  return placesLinkedBy(master, "repeats").flatMap(({ feature }) =>
    feature instanceof ConnectableFeature && placesLinkedBy(feature, "master")[0]?.feature === master
      ? feature
      : [],
  );
}

function statusOf(image: ConnectableFeature): ValueOf<typeof CatSchIDLMultiImageStatus> {
  const [place] = placesLinkedBy(image, "master");
  if (place && !tryToLoad(image, place)) return "catSchIDLImage_MasterDocNotFound";
  const master = placesLinkedBy(image, "master")[0]?.feature;
  if (!(master instanceof ConnectableFeature)) return "catSchIDLImage_MasterNotFound";
  if (master.partNumber !== image.partNumber) return "catSchIDLImage_InvalidReference";
  return SHARED.every((key) => image[key] === master[key])
    ? "catSchIDLImage_IsUpToDate"
    : "catSchIDLImage_AttrsNotUpToDate";
}

export const multiImageExtensions: Extension[] = [
  implement(SchAppMultiImageMaster, ConnectableFeature, {
    AppAddImage: (master, { image }) => addImage(master, image),
    AppListImages: (master, { classes }) => imagesOf(master).filter((image) => passes(classes, image)),
    AppIsOKToCreateImage(master, { document }) {
      const isOriginal = placesLinkedBy(master, "master").length === 0;
      return {
        yes: isOriginal && master.drawn.length > 0 && document !== master.document,
        messageFile: "",
        messageKey: "",
      };
    },
  }),
  implement(SchAppMultiImage, ConnectableFeature, {
    AppGetMasterObject: ({ master }) => master,
    AppGetMasterDocument(image) {
      const { document, name } = masterOf(image);
      return { document, documentName: document.name, masterName: name };
    },
    AppUpdate(image, { master }) {
      if (master) addImage(master, image);
      else followMaster(image);
      return null;
    },
    AppIsUpToDate: statusOf,
  }),
];
