import { type AttributeShape, attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { type Application, Applications } from "./applications/application.ts";

/** A feature that is of a class of a schematic application. */
export interface Classified extends Feature {
  readonly applicationName: string;
  readonly className: string;
}

export function classAttributes(): Record<"applicationName" | "className", AttributeShape<string>> {
  return { applicationName: attr.string(), className: attr.string() };
}

export function applicationOf({ environment, applicationName }: Classified): Application {
  return environment.service(Applications).named(applicationName);
}

/** A document can be opened, read and drawn without its application. */
export function loadedApplicationOf({ environment, applicationName }: Classified): Application | undefined {
  return environment.service(Applications).find(applicationName);
}

/** What people call the feature's class. */
export function titleOf(feature: Classified): string {
  return loadedApplicationOf(feature)?.titleOf(feature.className) ?? feature.className;
}

/** An empty filter lets every class through. */
export function passes(filter: readonly string[], { className }: { readonly className: string }): boolean {
  return filter.length === 0 || filter.includes(className);
}
