// Lines that continue on another sheet, and objects that are shown in several diagrams.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, method, out, quote, t } from "#com";
import { matchesFilter } from "../model/applications/application.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { ConnectorFeature } from "../model/connector.ts";
import {
  addRepeat,
  followMaster,
  imagesOf,
  link,
  linkedPlacesOf,
  masterOf,
  placesLinkedBy,
  statusOf,
  unlink,
  whyUnlinkable,
} from "../model/editing/document-links.ts";
import { CatSchIDLMultiImageStatus } from "../model/enumerations.ts";
import { longList, objectList, stringList } from "./lists.ts";
import { aConnectable, aConnector, aDocument, connectors, objectType, question } from "./value-types.ts";

export class SchCntrDocLink extends comInterface({
  name: "SchCntrDocLink",
  base: AnyObject,
  iid: "3f945900-72db-421c-a118-d382669cbfbf",
  backedBy: ConnectorFeature,
  doc: "An off-sheet link: it says where a line continues, on another sheet or in another document.",
}) {
  Link = method("Links two connectors to each other, in place of any links that this one had.", {
    other: aConnector,
  });
  UnLink = method("Ends its links, at both ends.");
  GetLink = method("The linked connector, whose document is loaded if necessary, and that document's name.", {
    other: out(t.nullable(aConnector)),
    documentName: out(t.string),
  });
}

export class SchAppCntrDocLink extends comInterface({
  name: "SchAppCntrDocLink",
  base: AnyObject,
  iid: "3f7f224a-456f-4531-9d8a-76bc5c470a50",
  backedBy: ConnectorFeature,
  receiver: "SchAppConnector",
  doc: "Off-sheet links to any number of connectors, under a publication name.",
}) {
  AppLink = method("Links two connectors to each other. One without a publication name takes the other's.", {
    other: aConnector,
  });
  AppUnLink = method("Ends its links. Above 0, it gives up its publication name too.", {
    unpublish: t.optional(t.long, 0),
  });
  AppGetLink = method("The linked connectors, whose documents are loaded if necessary.", {
    connectors: out(connectors),
    documentNames: out(stringList),
    publicationName: out(t.string),
  });
  AppIsLinkable = question(
    "A hook: whether two connectors may be linked. Their classes must be the same, or mate.",
    { other: aConnector },
  );
  AppLinkInit = method("Gives it a publication name.", { publicationName: t.string });
  AppGetLinkedDocs = method(
    "The linked documents, each 1 if it is open, and the connectors in those. It loads nothing.",
    {
      publicationName: out(t.string),
      documentNames: out(stringList),
      documentUuids: out(stringList),
      openStatuses: out(longList),
      connectors: out(connectors),
    },
  );
  AppOpenLinkedDoc = method("Opens a linked document.", {
    name: t.string,
    uuid: t.string,
    document: out(aDocument),
  });
}

const aMaster = objectType("SchAppMultiImageMaster", [ConnectableFeature]);
const aRepeat = objectType("SchAppMultiImage", [ConnectableFeature]);

export class SchAppMultiImageMaster extends comInterface({
  name: "SchAppMultiImageMaster",
  base: AnyObject,
  iid: "7b6778e2-d676-45cc-a686-10dafd966fa2",
  backedBy: ConnectableFeature,
  receiver: "SchAppConnectable",
  doc: "A component or a route that objects in other diagrams stand for.",
}) {
  AppAddImage = method(
    "Makes an object of the same class, in another document, an image of this one, with its name.",
    { image: aConnectable },
  );
  AppListImages = method("Its images of some classes, or of all. Their documents are loaded if necessary.", {
    classes: stringList,
    images: out(objectList(aRepeat)),
  });
  AppIsOKToCreateImage = method(
    "A hook: whether it can have an image in a document, and if not, a message's file and key.",
    { document: aDocument, yes: out(t.boolean), messageFile: out(t.string), messageKey: out(t.string) },
  );
}

export class SchAppMultiImage extends comInterface({
  name: "SchAppMultiImage",
  base: AnyObject,
  iid: "cafe8dae-825a-4003-a269-c7eeeeba914e",
  backedBy: ConnectableFeature,
  doc: "A component or a route that stands for one in another diagram.",
}) {
  AppGetMasterObject = method(
    "Its master, if it has one, whose document is loaded if necessary.",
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
    { master: t.optional(aMaster), replacement: out(t.nullable(aRepeat)) },
  );
  AppIsUpToDate = method("Whether it is up to date with its master, and if not, why.", {
    status: out(CatSchIDLMultiImageStatus),
  });
}

export const documentLinkExtensions: Extension[] = [
  implement(SchCntrDocLink, ConnectorFeature, {
    Link(connector, { other }) {
      unlink(connector);
      link(connector, other);
    },
    UnLink(connector) {
      unlink(connector);
    },
    GetLink({ offSheetLinks: [other] }) {
      return { other: other ?? null, documentName: other?.document.name ?? "" };
    },
  }),
  implement(SchAppCntrDocLink, ConnectorFeature, {
    AppLink: (connector, { other }) => link(connector, other),
    AppUnLink(connector, { unpublish }) {
      unlink(connector);
      if (unpublish > 0) connector.publicationName = "";
    },
    AppGetLink: ({ offSheetLinks, publicationName }) => ({
      connectors: offSheetLinks,
      documentNames: offSheetLinks.map(({ document }) => document.name),
      publicationName,
    }),
    AppIsLinkable: (connector, { other }) => whyUnlinkable(connector, other) === undefined,
    AppLinkInit(connector, { publicationName }) {
      connector.publicationName = publicationName;
    },
    AppGetLinkedDocs(connector) {
      const places = linkedPlacesOf(connector);
      return {
        publicationName: connector.publicationName,
        documentNames: places.map(({ name }) => name),
        documentUuids: places.map(({ uuid }) => uuid),
        openStatuses: places.map(({ document }) => (document ? 1 : 0)),
        connectors: places.flatMap(({ feature }) => (feature instanceof ConnectorFeature ? feature : [])),
      };
    },
    AppOpenLinkedDoc(connector, { name, uuid }) {
      const place = linkedPlacesOf(connector).find(
        (each) => each.name === name && (!uuid || each.uuid === uuid),
      );
      return place?.load() ?? fail(`${connector.label} has no link to ${quote(name)}`);
    },
  }),
  implement(SchAppMultiImageMaster, ConnectableFeature, {
    AppAddImage: (master, { image }) => addRepeat(master, image),
    AppListImages: (master, { classes }) => imagesOf(master).filter((image) => matchesFilter(classes, image)),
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
      if (master) addRepeat(master, image);
      else followMaster(image);
      return null;
    },
    AppIsUpToDate: statusOf,
  }),
];
