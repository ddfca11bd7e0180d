import { AnyObject, sessionOf } from "#catia/automation/interfaces/any-object.ts";
import { CatDrawingStandard } from "#catia/drafting/model/enumerations.ts";
import { comInterface, type Extension, fail, IUnknown, implement, method, quote, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { Applications } from "../model/applications/application.ts";
import { CatSchIDLApplicationID } from "../model/enumerations.ts";
import { SchematicFeature } from "../model/schematic.ts";
import { ListFactory } from "../model/script-lists.ts";
import { ApplicationFactory } from "../model/session.ts";
import { builtInReference, builtInSymbolNames } from "../model/symbols/built-in.ts";
import { SchAppObjectFactory } from "./application-factory.ts";
import { SchBaseFactory } from "./base-factory.ts";
import { descriptionNamed, groupDescribedBy, symbolDescribedBy } from "./catalog.ts";
import { objectList, SchTempListFactory } from "./lists.ts";
import { SchSession } from "./session.ts";
import { aComponent, aDocument, aGraphic, aGroup, aRoute, aSymbol, aZone } from "./value-types.ts";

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
    "The names of the built-in symbols, of one application or of all.",
    { application: t.optional(t.string) },
    t.array(t.string),
  );
}

export const rootExtension: Extension = implement(SchematicRoot, SchematicFeature, {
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
  GetSymbolNames: ({ environment }, { application }) =>
    builtInSymbolNames(
      application === undefined ? undefined : environment.service(Applications).named(application).name,
    ),
});
