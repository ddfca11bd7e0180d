import { Facet, type Hosted } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, gap, type Interface, implement, method, type Query, t } from "#com";
import { ModelDocument } from "#model/document.ts";

/** What holds a document's features. Types of document give it more interfaces. */
export class RootContainer extends Facet<ModelDocument> {
  readonly name = "RootContainer";
}

/** Objects that arrive as the interface that a parameter named. */
export const queriedList = t.array(t.queried("name"));

export class CATIContainer extends comInterface({
  name: "CATIContainer",
  backedBy: RootContainer,
  doc: "What holds a document's features.",
}) {
  ListMembersHere = method(
    "The features that have an interface, as that interface, oldest first.",
    { name: t.interfaceName },
    queriedList,
  );
}

export class CATInit extends comInterface({
  name: "CATInit",
  backedBy: ModelDocument,
  doc: "Gives access to a document's features.",
}) {
  GetRootContainer = method(
    "The root container, as `CATIContainer`, `CATIPrtContainer` or `CATICatalogChapterFactory`.",
    { name: t.interfaceName },
    t.queried("name"),
  );
  Init = gap("a document is initialized when it is made");
}

/** Those of some objects that have an interface, as that interface. */
export function asInterface(objects: Iterable<Hosted>, type: Interface): Query[] {
  const having = [...objects].filter((object) => object.environment.run.resolver.answersTo(object, type));
  return having.map((object) => ({ object, type }));
}

export const containerExtensions: Extension[] = [
  implement(CATIContainer, RootContainer, {
    ListMembersHere: ({ owner }, { name }) => asInterface(owner.features(), name),
  }),
  implement(CATInit, ModelDocument, {
    GetRootContainer: (document, { name }) => ({ object: RootContainer.of(document), type: name }),
  }),
];
