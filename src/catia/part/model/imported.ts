// Features that were read from a file by name and type, with some of their parameters and without their geometry.

import { NEUTRAL, ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { type Extension, type Interface, implement, whyUnavailable } from "#com";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { quotedFileOf, refuseUnread } from "#model/unread.ts";

export const OPEN_STEP = "for its geometry, export the part from CATIA as STEP and open that";

export interface Imported extends Feature {
  /** What the file calls its type. */
  fileType: string;
  /** Its parameters, and the pieces, sketches and bodies that it holds. */
  members: readonly Feature[];
  /** What each of `players` is to it, such as `FirstLimit`. Names cannot be used, since scripts can change them. */
  roles: readonly string[];
  players: readonly Feature[];
  /** The values of its parameters at the last update. */
  builtFrom: string;
}

type Constructor<Instance> = abstract new (document: ModelDocument, id: number) => Instance;
type BaseClass<Instance> = Constructor<Instance> & { readonly since: number };
type RoleGetter = <Player>(feature: Imported) => Player;

/** The base class for the imported features of one kind. The class that extends it calls `defineImported`. */
export function withImportedState<Kind extends Feature>(kind: BaseClass<Kind>): BaseClass<Kind & Imported> {
  abstract class WithState extends (kind as BaseClass<Feature>) {
    [whyUnavailable](this: Imported): string {
      return `macrohost read only the name, type (${this.fileType}) and some parameters of ${this.name} from ${quotedFileOf(this)}; ${OPEN_STEP}`;
    }
  }
  return WithState as BaseClass<Feature> as BaseClass<Kind & Imported>;
}

export function defineImported(featureClass: BaseClass<Imported>, name: string): void {
  const attributes = {
    fileType: attr.string("", NEUTRAL),
    members: attr.components("Feature", { role: "input" }),
    roles: attr.strings(NEUTRAL),
    players: attr.links("Feature", NEUTRAL),
    builtFrom: attr.string("", { role: "output" }),
  };
  defineFeature(featureClass, name, attributes, { roles: UNTOLD, players: UNTOLD, builtFrom: UNTOLD });
}

/** The feature that has a role in another. Once one of them is deleted, the others no longer match their roles. */
function playerOf(feature: Imported, role: string): Feature {
  const { roles, players } = feature;
  const player = roles.length === players.length ? players[roles.indexOf(role)] : undefined;
  return player ?? refuseUnread(feature, role);
}

/** The bodies of properties that give a parameter or another feature. The importer names roles after them. */
export function roleGetters<Role extends string>(...roles: Role[]): Record<Role, RoleGetter> {
  const getters = roles.map((role) => [role, (feature: Imported) => playerOf(feature, role)]);
  return Object.fromEntries(getters);
}

function valuesOf({ members }: Imported): unknown[] {
  return members.map((member) => {
    if (member instanceof ImportedFeature) return valuesOf(member);
    return member instanceof ScalarParameter ? member.ownValue("value") : null;
  });
}

export function warnOfChange(feature: Imported): void {
  const values = JSON.stringify([feature.ownValue("isActive"), valuesOf(feature)]);
  if (feature.buildCount !== undefined && values !== feature.builtFrom) {
    feature.environment.run.warn(
      `${feature.name} has changed, but no geometry follows: macrohost did not read that from ${quotedFileOf(feature)}`,
    );
  }
  feature.builtFrom = values;
}

/** A piece of another feature, such as a fillet's ribbon, or a feature of a workbench that macrohost does not know. */
export class ImportedFeature extends withImportedState(GraphicFeature) {
  static override readonly since: number = 2;

  static {
    defineImported(ImportedFeature, "ImportedFeature");
  }
}

/** An object's automation type follows from its class, so each type of imported feature has a subclass. */
export class ImportedTypes<Kind extends Imported, const Name extends string> {
  readonly #byInterface = new Map<string | undefined, FeatureClass<Kind>>();

  /** `names` maps the files' types to interfaces. Those names are part of the file format, as in `ImportedPad`. */
  constructor(
    private readonly general: FeatureClass<Kind> & BaseClass<Kind>,
    private readonly names: Readonly<Record<string, Name>>,
  ) {
    for (const name of Object.values(names)) {
      const subclass = class extends (general as FeatureClass & BaseClass<Feature>) {} as typeof general;
      defineFeature<Kind>(subclass, `Imported${name}`, {});
      this.#byInterface.set(name, subclass);
    }
  }

  /** The class for the first of some types that has one. */
  classFor(...fileTypes: string[]): FeatureClass<Kind> {
    const classes = fileTypes.map((fileType) => this.#byInterface.get(this.names[fileType]));
    return classes.find(Boolean) ?? this.general;
  }

  /** Gives each interface to its subclass. A member that gets no body from `refine` throws, and names the file. */
  implement(...types: (Interface & { info: { name: Name } })[]): Extension[] {
    const classOf = ({ info }: Interface) => this.#byInterface.get(info.name) as FeatureClass<Kind>;
    return types.map((type: Interface) => implement(type, classOf(type), {}));
  }
}

export const importedDetails = new ImportedTypes(ImportedFeature, {
  Limit: "Limit",
  AxisSystem: "AxisSystem",
});
