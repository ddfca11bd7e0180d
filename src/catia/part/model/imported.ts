// Features that were read from a file by name and type, with some of their parameters and without their geometry.

import { NEUTRAL, ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { fail, quote, whyUnavailable } from "#com";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { refuseUnread } from "#model/unread.ts";
import { type Nature, ShapeFeature } from "./hybrid-shapes/hybrid-shape.ts";
import { PartFeature } from "./part-feature.ts";
import { SketchFeature, SolidFeature } from "./tree/bodies.ts";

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

const ATTRIBUTES = {
  fileType: attr.string("", NEUTRAL),
  members: attr.components("Feature", { role: "input" }),
  roles: attr.strings(NEUTRAL),
  players: attr.links("Feature", NEUTRAL),
  builtFrom: attr.string("", { role: "output" }),
};
const WORDINGS = { roles: UNTOLD, players: UNTOLD, builtFrom: UNTOLD };

/** The feature that has a role in another. Once one of them is deleted, the others cannot be told apart. */
export function playerOf<Player extends Feature>(feature: Imported, role: string): Player {
  const { roles, players } = feature;
  const player = roles.length === players.length ? players[roles.indexOf(role)] : undefined;
  return (player as Player | undefined) ?? refuseUnread(feature, role);
}

function valuesOf({ members }: Imported): unknown[] {
  return members.map((member) => {
    if (member instanceof ImportedFeature) return valuesOf(member);
    return member instanceof ScalarParameter ? member.ownValue("value") : null;
  });
}

const fileOf = ({ document }: Feature): string => quote(document.origin?.file ?? document.name);

function warnOfChange(feature: Imported): void {
  const values = JSON.stringify([feature.ownValue("isActive"), valuesOf(feature)]);
  if (feature.buildCount !== undefined && values !== feature.builtFrom) {
    feature.environment.run.warn(
      `${feature.name} has changed, but no geometry follows: macrohost did not read that from ${fileOf(feature)}`,
    );
  }
  feature.builtFrom = values;
}

function describeLimits(feature: Imported): string {
  const { name, fileType } = feature;
  return `macrohost read only the name, type (${fileType}) and some parameters of ${name} from ${fileOf(feature)}; ${OPEN_STEP}`;
}

/** A piece of another feature, such as a fillet's ribbon, or a feature of a workbench that macrohost does not know. */
export class ImportedFeature extends GraphicFeature implements ImportedState {
  declare fileType: string;
  declare members: readonly Feature[];
  declare roles: readonly string[];
  declare players: readonly Feature[];
  declare builtFrom: string;

  static override readonly since: number = 2;

  static {
    defineFeature(ImportedFeature, "ImportedFeature", ATTRIBUTES, WORDINGS);
  }

  [whyUnavailable](): string {
    return describeLimits(this);
  }
}

export class ImportedShape extends SolidFeature implements ImportedState {
  declare fileType: string;
  declare members: readonly Feature[];
  declare roles: readonly string[];
  declare players: readonly Feature[];
  declare builtFrom: string;

  static {
    defineFeature(ImportedShape, "ImportedShape", ATTRIBUTES, WORDINGS);
  }

  override build(): void {
    warnOfChange(this);
  }

  [whyUnavailable](): string {
    return describeLimits(this);
  }
}

export class ImportedSketch extends SketchFeature implements ImportedState {
  declare fileType: string;
  declare members: readonly Feature[];
  declare roles: readonly string[];
  declare players: readonly Feature[];
  declare builtFrom: string;

  static {
    defineFeature(ImportedSketch, "ImportedSketch", ATTRIBUTES, WORDINGS);
  }

  override build(): void {
    warnOfChange(this);
  }

  [whyUnavailable](): string {
    return describeLimits(this);
  }
}

export class ImportedHybridShape extends ShapeFeature implements ImportedState {
  declare fileType: string;
  declare members: readonly Feature[];
  declare roles: readonly string[];
  declare players: readonly Feature[];
  declare builtFrom: string;

  static override readonly since: number = 2;

  static {
    defineFeature(ImportedHybridShape, "ImportedHybridShape", ATTRIBUTES, WORDINGS);
  }

  get nature(): Nature | undefined {
    if (/^GSM(Point|ZeroDim)/.test(this.fileType)) return "point";
    return /^GSMLine(?!Corner)/.test(this.fileType) ? "line" : undefined;
  }

  override beforeDelete(): void {
    const { father } = this;
    if (father instanceof PartFeature && father.planes.includes(this)) {
      fail(`${this.name} is one of the part's own planes, and cannot be deleted`);
    }
  }

  override get start(): never {
    return this.compute();
  }

  override get end(): never {
    return this.compute();
  }

  override build(): void {
    warnOfChange(this);
  }

  [whyUnavailable](): string {
    return describeLimits(this);
  }

  protected compute(): never {
    return refuseUnread(this, "geometry", OPEN_STEP);
  }
}
