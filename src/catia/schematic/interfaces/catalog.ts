import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { CatalogModel, DescriptionFeature } from "#catia/catalog/model/catalog-features.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  comInterface,
  didYouMean,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  out,
  quote,
  t,
} from "#com";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { ComponentFeature, GroupFeature } from "../model/component.ts";
import { ownerOfSymbol } from "../model/editing/references.ts";
import { RouteFeature } from "../model/route.ts";
import { findSchematic } from "../model/schematic.ts";
import { aGraphic, aGroup, aRoute, aSymbol } from "./value-types.ts";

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

/** What a description links to. A whole document stands for its object of the same name, or for its only one. */
function describedBy({ target, name }: DescriptionFeature): Feature | undefined {
  if (target instanceof ViewFeature) return ownerOfSymbol(target);
  if (!target || target !== target.document.root) return target ?? undefined;
  const { references = [], groups = [], routeReferences = [] } = findSchematic(target.document) ?? {};
  const all = [...references, ...groups, ...routeReferences];
  return all.find((each) => each.name === name) ?? (all.length === 1 ? all[0] : undefined);
}

export function symbolDescribedBy(description: DescriptionFeature): ViewFeature | undefined {
  const object = describedBy(description);
  return object instanceof ComponentFeature ? object.symbols[0] : undefined;
}

export function groupDescribedBy(description: DescriptionFeature): GroupFeature | undefined {
  const object = describedBy(description);
  return object instanceof GroupFeature ? object : undefined;
}

export function descriptionNamed(catalog: ModelDocument, name: string): DescriptionFeature {
  if (!(catalog instanceof CatalogModel)) invalidArgument(`${catalog.name} is no catalog`);
  const found = catalog.root.findDescription(name);
  if (found) return found;
  const names = catalog.root.chapters.flatMap(({ descriptions }) => descriptions.map((each) => each.name));
  return fail(`${catalog.name} has no entry ${quote(name)}${didYouMean(name, names)}`);
}

export const catalogExtensions: Extension[] = [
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
