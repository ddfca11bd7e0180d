import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, method, out, quote, t } from "#com";
import { ConnectorFeature } from "../model/connector.ts";
import { link, linkedPlacesOf, unlink, whyUnlinkable } from "../model/editing/off-sheet.ts";
import { ask, refuseIf, vetoOf } from "../model/hooks/platform.ts";
import { longList, stringList } from "./lists/automation-lists.ts";
import { aConnector, aDocument, connectors } from "./value-types.ts";

export class SchCntrDocLink extends comInterface({
  name: "SchCntrDocLink",
  base: AnyObject,
  iid: "3f945900-72db-421c-a118-d382669cbfbf",
  doc: "An off-sheet link: it says where a line goes on, on another sheet or in another document.",
}) {
  Link = method("Links two connectors to each other, in place of any links that this one had.", {
    other: aConnector,
  });
  UnLink = method("Ends its links, at both ends.");
  GetLink = method("The linked connector, whose document is loaded if need be, and that document's name.", {
    other: out(t.nullable(aConnector)),
    documentName: out(t.string),
  });
}

export class SchAppCntrDocLink extends comInterface({
  name: "SchAppCntrDocLink",
  base: AnyObject,
  iid: "3f7f224a-456f-4531-9d8a-76bc5c470a50",
  receiver: "SchAppConnector",
  doc: "Off-sheet links to any number of connectors, under a publication name.",
}) {
  AppLink = method("Links two connectors to each other. One without a publication name takes the other's.", {
    other: aConnector,
  });
  AppUnLink = method("Ends its links. Above 0, it gives up its publication name too.", {
    unpublish: t.optional(t.long, 0),
  });
  AppGetLink = method("The linked connectors, whose documents are loaded if need be.", {
    connectors: out(connectors),
    documentNames: out(stringList),
    publicationName: out(t.string),
  });
  AppIsLinkable = method(
    "A hook: whether two connectors may be linked. Their classes must be the same, or mate.",
    {
      other: aConnector,
      yes: out(t.boolean),
    },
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

function linkIfAllowed(connector: ConnectorFeature, other: ConnectorFeature): void {
  const isAllowed = (): boolean =>
    ask(connector, SchAppCntrDocLink, (hooks) => hooks.AppIsLinkable({ other }));
  const obstacle = whyUnlinkable(connector, other) ?? (isAllowed() ? undefined : vetoOf("AppIsLinkable"));
  refuseIf(obstacle, `${connector.label} cannot be linked to ${other.label}`);
  link(connector, other);
}

export const offSheetLinkExtensions: Extension[] = [
  implement(SchCntrDocLink, ConnectorFeature, {
    Link(connector, { other }) {
      unlink(connector);
      linkIfAllowed(connector, other);
    },
    UnLink: unlink,
    GetLink({ offSheetLinks: [other] }) {
      return { other: other ?? null, documentName: other?.document.name ?? "" };
    },
  }),
  implement(SchAppCntrDocLink, ConnectorFeature, {
    AppLink: (connector, { other }) => linkIfAllowed(connector, other),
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
];
