// Features that were read from a file by name and type, with some of their parameters and without their geometry.

import { NEUTRAL, ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import type { Extension, Interface } from "#com";
import { implement, quote, whyUnavailable } from "#com";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { refuseUnread } from "#model/unread.ts";

export const OPEN_STEP = "for its geometry, export the part from CATIA as STEP and open that";

interface ImportedState {
  /** What the file calls its type. */
  fileType: string;
  /** Its parameters, and the pieces, sketches and bodies that it holds. */
  members: readonly Feature[];
  /** What each of `players` is to it, such as `FirstLimit`. Their names will not do, since scripts can change those. */
  roles: readonly string[];
  players: readonly Feature[];
  /** The values of its parameters at the last update. */
  builtFrom: string;
}

export type Imported = Feature & ImportedState;

type BaseClass<Instance> = (abstract new (
  document: ModelDocument,
  id: number,
) => Instance) & {
  readonly since: number;
};

/** The base class for the imported features of one kind. The class that extends it calls `defineImported`. */
export function withImportedState<Kind extends Feature>(kind: BaseClass<Kind>): BaseClass<Kind & Imported> {
  abstract class WithState extends (kind as BaseClass<Feature>) {
    [whyUnavailable](this: Imported): string {
      return `macrohost read only the name, type (${this.fileType}) and some parameters of ${this.name} from ${fileOf(this)}; ${OPEN_STEP}`;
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
export function roleGetters<Role extends string>(
  ...roles: Role[]
): Record<Role, <Player>(feature: Imported) => Player> {
  return Object.fromEntries(
    roles.map((role) => [role, (feature: Imported) => playerOf(feature, role)]),
  ) as never;
}

function valuesOf({ members }: Imported): unknown[] {
  return members.map((member) => {
    if (member instanceof ImportedFeature) return valuesOf(member);
    return member instanceof ScalarParameter ? member.ownValue("value") : null;
  });
}

const fileOf = ({ document }: Feature): string => quote(document.origin?.file ?? document.name);

export function warnOfChange(feature: Imported): void {
  const values = JSON.stringify([feature.ownValue("isActive"), valuesOf(feature)]);
  if (feature.buildCount !== undefined && values !== feature.builtFrom) {
    feature.environment.run.warn(
      `${feature.name} has changed, but no geometry follows: macrohost did not read that from ${fileOf(feature)}`,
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
  readonly #byFileType = new Map<string, FeatureClass<Kind>>();
  readonly #byInterface = new Map<string, FeatureClass<Kind>>();

  /** `names` maps the files' types to interfaces. Those names are part of the file format, as in `ImportedPad`. */
  constructor(
    private readonly general: FeatureClass<Kind> & BaseClass<Kind>,
    names: Readonly<Record<string, Name>>,
  ) {
    for (const [fileType, name] of Object.entries(names)) {
      const subclass = class extends (general as FeatureClass & BaseClass<Feature>) {} as typeof general;
      defineFeature<Kind>(subclass, `Imported${name}`, {});
      this.#byFileType.set(fileType, subclass);
      this.#byInterface.set(name, subclass);
    }
  }

  /** The class for the first of some types that has one. */
  classFor(...fileTypes: string[]): FeatureClass<Kind> {
    return fileTypes.map((fileType) => this.#byFileType.get(fileType)).find(Boolean) ?? this.general;
  }

  /** Gives each interface to its subclass. A member that gets no body from `refine` throws, and names the file. */
  implement(...types: (Interface & { info: { name: Name } })[]): Extension[] {
    return types.map((type) =>
      implement<Interface, Kind>(type, this.#byInterface.get(type.info.name) as FeatureClass<Kind>, {}),
    );
  }
}

export const importedDetails = new ImportedTypes(ImportedFeature, { Limit: "Limit" });
