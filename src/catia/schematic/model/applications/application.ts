import { didYouMean, fail, invalidArgument, quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import { ExtensionPoint } from "#environment/extension-point.ts";
import { type AttributeShape, attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";

export interface ConnectorClass {
  /** Two classes mate when either lists the other. */
  readonly mates: readonly string[];
  /** The only names that its connectors may be given. */
  readonly names?: readonly string[];
  /** The only strings that its connectors' application data may hold. */
  readonly data?: readonly string[];
  /** As `#RRGGBB`. */
  readonly color?: string;
}

export interface RouteClass {
  /** The connector class of its two ends. */
  readonly ends: string;
  /** The connector classes that a branch may put along it. By default, the first that mates with its ends. */
  readonly branches?: readonly string[];
  /** CATIA's numbers for a pattern of dashes and for a thickness. */
  readonly lineType?: number;
  readonly width?: number;
}

/** A schematic application, as its JSON file has it: its classes, and which connectors may join. */
export interface ApplicationDefinition {
  readonly name: string;
  readonly components: readonly string[];
  readonly connectors: Readonly<Record<string, ConnectorClass>>;
  readonly routes: Readonly<Record<string, RouteClass>>;
  /** Without these lists, a zone or a group may be of any class. */
  readonly zones?: readonly string[];
  readonly groups?: readonly string[];
  /** What people call a class, where that is not its name. */
  readonly titles?: Readonly<Record<string, string>>;
}

export const schematicApplications = new ExtensionPoint<ApplicationDefinition>("schematic application");

export type ClassKind = "component" | "connector" | "route" | "zone" | "group";

const MAX_CLASSES_TO_LIST = 12;

function choices(name: string, known: readonly string[]): string {
  if (known.length === 0) return "; it has none";
  const more = known.length > MAX_CLASSES_TO_LIST ? " and more" : "";
  return didYouMean(name, known) || `; it has ${known.slice(0, MAX_CLASSES_TO_LIST).join(", ")}${more}`;
}

/** The rules of one application. */
export class Application {
  readonly name: string;
  readonly #connectors: ReadonlyMap<string, ConnectorClass>;
  readonly #routes: ReadonlyMap<string, RouteClass>;
  readonly #titles: ReadonlyMap<string, string>;

  constructor(private readonly definition: ApplicationDefinition) {
    this.name = definition.name;
    this.#connectors = new Map(Object.entries(definition.connectors));
    this.#routes = new Map(Object.entries(definition.routes));
    this.#titles = new Map(Object.entries(definition.titles ?? {}));
  }

  classesOf(kind: ClassKind): readonly string[] {
    if (kind === "connector") return [...this.#connectors.keys()];
    if (kind === "route") return [...this.#routes.keys()];
    return this.definition[`${kind}s`] ?? [];
  }

  has(kind: ClassKind, className: string): boolean {
    const isOpenEnded = (kind === "zone" || kind === "group") && !this.definition[`${kind}s`];
    return isOpenEnded || this.classesOf(kind).includes(className);
  }

  /** The name of one of the application's classes, which may be given by its title. */
  require(kind: ClassKind, className: string): string {
    if (this.has(kind, className)) return className;
    return (
      this.classesOf(kind).find((each) => this.titleOf(each) === className) ?? this.#refuse(kind, className)
    );
  }

  /** The attributes of a new feature of one of its classes. */
  classify(kind: ClassKind, className: string): { applicationName: string; className: string } {
    return { applicationName: this.name, className: this.require(kind, className) };
  }

  connectorClass(className: string): ConnectorClass {
    return this.#connectors.get(className) ?? this.#refuse("connector", className);
  }

  routeClass(className: string): RouteClass {
    return this.#routes.get(className) ?? this.#refuse("route", className);
  }

  titleOf(className: string): string {
    return this.#titles.get(className) ?? className;
  }

  mate(one: string, other: string): boolean {
    const lists = (a: string, b: string): boolean => this.#connectors.get(a)?.mates.includes(b) ?? false;
    return lists(one, other) || lists(other, one);
  }

  matesOf(className: string): string[] {
    return this.classesOf("connector").filter((other) => this.mate(className, other));
  }

  routeClassEndingIn(endClass: string): string | undefined {
    return this.classesOf("route").find((routeClass) => this.routeClass(routeClass).ends === endClass);
  }

  /** The connector classes that can stand along a route. */
  branchClassesOf(routeClass: string): readonly string[] {
    const { ends, branches } = this.routeClass(routeClass);
    return branches ?? (this.mate(ends, ends) ? [ends] : this.matesOf(ends).slice(0, 1));
  }

  /** The class of the connector that a branch puts along a route, if a route's end of this class can branch. */
  branchClassFor(routeClass: string, endClass: string): string | undefined {
    const isAnEnd = this.routeClassEndingIn(endClass) !== undefined;
    return this.branchClassesOf(routeClass).find((branch) => isAnEnd && this.mate(branch, endClass));
  }

  #refuse(kind: ClassKind, className: string): never {
    const advice = choices(className, this.classesOf(kind));
    return invalidArgument(`the application ${this.name} has no ${kind} class ${quote(className)}${advice}`);
  }
}

/** The applications that a host has loaded. Of two with one name, the later wins. */
export class Applications {
  readonly #byName: ReadonlyMap<string, Application>;

  constructor(environment: Environment) {
    const definitions = environment.contributionsTo(schematicApplications);
    this.#byName = new Map(definitions.map((definition) => [definition.name, new Application(definition)]));
  }

  get all(): Application[] {
    return [...this.#byName.values()];
  }

  find(name: string): Application | undefined {
    return this.#byName.get(name);
  }

  named(name: string): Application {
    const application = this.find(name);
    if (application) return application;
    const names = [...this.#byName.keys()];
    const advice = didYouMean(name, names) || `; add it with --app, or use one of ${names.join(", ")}`;
    return fail(`the schematic application ${quote(name)} is not loaded${advice}`);
  }
}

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
export function matchesFilter(
  filter: readonly string[],
  { className }: { readonly className: string },
): boolean {
  return filter.length === 0 || filter.includes(className);
}
