// The schematic of a document, and the catalog entries that can be placed in it.
import { AnyObject, sessionOf } from "#catia/automation/interfaces/any-object.ts";
import { CatalogModel, DescriptionFeature } from "#catia/catalog/model/catalog-features.ts";
import { CatDrawingStandard } from "#catia/drafting/model/enumerations.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  comInterface,
  didYouMean,
  type Extension,
  fail,
  IUnknown,
  implement,
  invalidArgument,
  method,
  out,
  quote,
  settable,
  t,
} from "#com";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { Applications } from "../model/applications/application.ts";
import { connectorAt } from "../model/circuits/devices.ts";
import { numberWires } from "../model/circuits/nets.ts";
import { ComponentFeature, GroupFeature } from "../model/component.ts";
import { addFrame } from "../model/drawing/frame.ts";
import { ownerOfSymbol } from "../model/editing/references.ts";
import { CatSchIDLApplicationID } from "../model/enumerations.ts";
import { RouteFeature } from "../model/route.ts";
import { findSchematic, SchematicFeature } from "../model/schematic.ts";
import { ListFactory } from "../model/script-lists.ts";
import { ApplicationFactory } from "../model/session.ts";
import { builtInReference, builtInSymbolNames } from "../model/symbols/built-in.ts";
import { SchAppObjectFactory } from "./application-factory.ts";
import { SchBaseFactory } from "./base-factory.ts";
import { objectList, SchTempListFactory } from "./lists.ts";
import { SchSession } from "./session.ts";
import {
  aComponent,
  aConnector,
  aDocument,
  aGraphic,
  aGroup,
  aRoute,
  aSymbol,
  aZone,
} from "./value-types.ts";

const catalogEntry = { name: t.string, catalog: aDocument };

export class SchematicRoot extends comInterface({
  name: "SchematicRoot",
  base: AnyObject,
  iid: "f7f911a9-adf8-4cfc-b426-cb6361adceae",
  backedBy: SchematicFeature,
  doc: 'A product document\'s schematic, from `Product.GetTechnologicalObject("SchematicRoot")`.',
}) {
  GetDrawing = method("Its sheets. Symbols are views on its detail sheets.", {}, t.named("DrawingRoot"));
  GetDrawingStandard = method("Its drawing standard.", {}, CatDrawingStandard);
  SetDrawingStandard = method("Sets its drawing standard.", { standard: CatDrawingStandard });

  GetComponents = method("The placed components.", {}, objectList(aComponent));
  GetRefComponents = method("The reference components.", {}, objectList(aComponent));
  GetRoutes = method("The routes.", {}, objectList(aRoute));
  GetGroups = method("The groups.", {}, objectList(aGroup));
  GetZones = method("The zones.", {}, objectList(aZone));
  GetUnassociatedSymbols = method("The symbols that no reference has.", {}, objectList(aSymbol));

  GetSchBaseFactory = method(
    "The factory of components, routes, groups, zones and networks.",
    {},
    SchBaseFactory,
  );
  GetApplObjFactFromVirtualType = method(
    "The factory of an application, by name.",
    { application: t.string },
    SchAppObjectFactory,
  );
  GetApplicationObjectFactory = method(
    "The factory of an application, by constant.",
    { application: CatSchIDLApplicationID },
    SchAppObjectFactory,
  );
  GetTemporaryListFactory = method("The factory of lists.", {}, SchTempListFactory);
  GetSchematicSession = method("The schematic session.", {}, SchSession);
  GetInterface = method(
    "An object as another of its interfaces. As with `QueryInterface`, one that it lacks is an error.",
    { name: t.interfaceName, object: IUnknown },
    t.queried("name"),
  );

  GetCompSymbolFromCatalog = method(
    "The primary symbol of the reference that a catalog's entry links to.",
    catalogEntry,
    aGraphic,
  );
  GetCompGroupFromCatalog = method("The group that a catalog's entry links to.", catalogEntry, aComponent);

  GetSymbol = method(
    "The reference component of a built-in symbol, such as `Gate Valve`. The first call copies it here.",
    { name: t.string },
    aComponent,
  );
  GetSymbolNames = method(
    "The names of the basic built-in symbols, of one application or of both. `all` adds those for control circuits and instrumentation.",
    { application: t.optional(t.string), all: t.optional(t.boolean, false) },
    t.array(t.string),
  );

  GetConnector = method(
    "A connector by its component's tag or name, a colon and its own name, as in `-K1:A1`.",
    { address: t.string },
    aConnector,
  );
  NumberWires = method(
    "Gives all the wires of a net one number, from left to right and from the top, and returns how many nets it numbered. Protective conductors get `PE`.",
    { first: t.optional(t.long, 1), prefix: t.optional(t.string, "") },
    t.long,
  );
  AddFrame = method(
    "Gives every sheet a border with a grid, and a title block that follows the document's properties. The paper, such as `A4`, is by default the one chosen before, or A3.",
    { paper: t.optional(t.string) },
  );
  RemoveFrame = method("Takes the frame off every sheet.");
  ShowTerminalNumbers = settable(
    "Whether pictures have the names of electrical pins beside them.",
    t.boolean,
  );
  ExportTags = settable(
    "Whether SVG has each component's tag in `data-tag`, and DXF has symbols as blocks with the attribute `TAG`.",
    t.boolean,
  );
}

export class SchCatalogComponent extends comInterface({
  name: "SchCatalogComponent",
  base: AnyObject,
  iid: "89383a34-3148-4441-8692-df589874045a",
  backedBy: DescriptionFeature,
  doc: "A catalog description, as something to place.",
}) {
  QueryDropAbility = method(
    "The primary symbol of the reference that it links to, if it does.",
    { yes: out(t.boolean) },
    t.nullable(aSymbol),
  );
  QueryDropCompGroupAbility = method(
    "The group that it links to, if it does.",
    { yes: out(t.boolean) },
    t.nullable(aGroup),
  );
}

export class SchCatalogRoute extends comInterface({
  name: "SchCatalogRoute",
  base: AnyObject,
  iid: "eaa0c928-8843-4df9-940d-3d971d191642",
  backedBy: DescriptionFeature,
  doc: "A catalog description, as something to route.",
}) {
  QueryDropAbility = method("The route that it links to, if it does, and that route's path if it has one.", {
    yes: out(t.boolean),
    route: out(t.nullable(aRoute)),
    path: out(t.nullable(aGraphic)),
  });
}

/** What a description links to. A link to a whole document means its object of the same name, or else its only one. */
function describedBy({ target, name }: DescriptionFeature): Feature | undefined {
  if (target instanceof ViewFeature) return ownerOfSymbol(target);
  if (!target || target !== target.document.root) return target ?? undefined;
  const { references = [], groups = [], routeReferences = [] } = findSchematic(target.document) ?? {};
  const all = [...references, ...groups, ...routeReferences];
  return all.find((each) => each.name === name) ?? (all.length === 1 ? all[0] : undefined);
}

function symbolDescribedBy(description: DescriptionFeature): ViewFeature | undefined {
  const object = describedBy(description);
  return object instanceof ComponentFeature ? object.symbols[0] : undefined;
}

function groupDescribedBy(description: DescriptionFeature): GroupFeature | undefined {
  const object = describedBy(description);
  return object instanceof GroupFeature ? object : undefined;
}

function descriptionNamed(catalog: ModelDocument, name: string): DescriptionFeature {
  if (!(catalog instanceof CatalogModel)) invalidArgument(`${catalog.name} is not a catalog`);
  const found = catalog.root.findDescription(name);
  if (found) return found;
  const names = catalog.root.chapters.flatMap(({ descriptions }) => descriptions.map((each) => each.name));
  return fail(`${catalog.name} has no entry ${quote(name)}${didYouMean(name, names)}`);
}

export const rootExtensions: Extension[] = [
  implement(SchematicRoot, SchematicFeature, {
    GetDrawing: ({ drawing }) => drawing,
    GetDrawingStandard: ({ drawing }) => drawing.standard,
    SetDrawingStandard({ drawing }, { standard }) {
      drawing.standard = standard;
    },

    GetComponents: ({ instances }) => instances,
    GetRefComponents: ({ references }) => references,
    GetRoutes: ({ routes }) => routes,
    GetGroups: ({ groups }) => groups,
    GetZones: ({ zones }) => zones,
    GetUnassociatedSymbols({ drawing, references, groups }) {
      const taken = new Set<Feature>([...references, ...groups].flatMap(({ symbols }) => symbols));
      const views = drawing.sheets.filter(({ isDetail }) => isDetail).flatMap((sheet) => sheet.views);
      return views.filter((view) => !view.isFixed && !taken.has(view));
    },

    GetSchBaseFactory: (schematic) => schematic,
    GetApplObjFactFromVirtualType: (schematic, { application }) =>
      ApplicationFactory.named(schematic, application),
    // Each constant is an application's name with a prefix.
    GetApplicationObjectFactory: (schematic, { application }) =>
      ApplicationFactory.named(schematic, application.replace("catSchIDL", "")),
    GetTemporaryListFactory: (schematic) => ListFactory.of(sessionOf(schematic)),
    GetSchematicSession: sessionOf,
    GetInterface: (_, { name: type, object }) => ({ object, type }),

    GetCompSymbolFromCatalog: (_, { name, catalog }) =>
      symbolDescribedBy(descriptionNamed(catalog, name)) ??
      fail(`the entry ${quote(name)} links to no schematic component`),
    GetCompGroupFromCatalog: (_, { name, catalog }) =>
      groupDescribedBy(descriptionNamed(catalog, name)) ?? fail(`the entry ${quote(name)} links to no group`),

    GetSymbol: (schematic, { name }) => builtInReference(schematic, name),
    GetSymbolNames: ({ environment }, { application, all }) =>
      builtInSymbolNames(
        application === undefined ? undefined : environment.service(Applications).named(application).name,
        all,
      ),

    GetConnector: (schematic, { address }) => connectorAt(schematic, address),
    NumberWires: (schematic, { first, prefix }) => numberWires(schematic, first, prefix),
    AddFrame: (schematic, { paper }) => addFrame(schematic, paper),
    RemoveFrame: (schematic) => schematic.unset(schematic.attributeNamed("hasFrame")),
    ShowTerminalNumbers: "showsTerminalNumbers",
    ExportTags: "exportsTags",
  }),
  implement(SchCatalogComponent, DescriptionFeature, {
    QueryDropAbility(description) {
      const result = symbolDescribedBy(description) ?? null;
      return { result, yes: result !== null };
    },
    QueryDropCompGroupAbility(description) {
      const result = groupDescribedBy(description) ?? null;
      return { result, yes: result !== null };
    },
  }),
  implement(SchCatalogRoute, DescriptionFeature, {
    QueryDropAbility(description) {
      const object = describedBy(description);
      const route = object instanceof RouteFeature ? object : null;
      return { yes: route !== null, route, path: route?.paths[0] ?? null };
    },
  }),
];
