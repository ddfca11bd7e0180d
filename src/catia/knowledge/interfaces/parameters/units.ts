import { AnyObject, sessionOf } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { AutomationObject, type Hosted, type Session } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, enumerator, implement, method, property, t } from "#com";
import type { Environment } from "#environment/environment.ts";
import {
  allUnits,
  fromSi,
  fromStorage,
  roundOff,
  toSi,
  toStorage,
  type Unit as UnitDefinition,
} from "../../model/values/units.ts";

class UnitObject extends AutomationObject {
  constructor(
    readonly parent: UnitList,
    readonly unit: UnitDefinition,
  ) {
    super();
  }

  get environment(): Environment {
    return this.parent.environment;
  }

  get name(): string {
    return this.unit.symbol;
  }
}

export class UnitList extends ItemCollection<Session, UnitObject> {
  readonly name = "Units";
  readonly items: readonly UnitObject[] = [...allUnits().values()].map((unit) => new UnitObject(this, unit));

  static forHost(object: Hosted): UnitList {
    return UnitList.of(sessionOf(object));
  }
}

export class Unit extends comInterface({
  name: "Unit",
  base: AnyObject,
  iid: "dd507fe4-a8f2-11d5-a39e-00d0b7ac63be",
  backedBy: UnitObject,
  doc: "A unit of measure. Storage units are those of `Value`: mm, degrees, and otherwise SI.",
}) {
  Magnitude = property("What it measures, such as `LENGTH`.", t.string);
  Symbol = property("How it is written, such as `mm`.", t.string);
  ConvertToMKS = method("From this unit to SI.", { value: t.double }, t.double);
  ConvertFromMKS = method("From SI to this unit.", { value: t.double }, t.double);
  ConvertToStorageUnit = method("From this unit to the storage unit.", { value: t.double }, t.double);
  ConvertFromStorageUnit = method("From the storage unit to this one.", { value: t.double }, t.double);
}

export class Units extends comInterface({
  name: "Units",
  base: Collection,
  backedBy: UnitList,
  doc: "Every unit of measure.",
}) {
  Item = method("A unit by position or by symbol.", { index: t.index }, Unit);
  _NewEnum = enumerator(Unit);
}

export const unitExtensions: Extension[] = [
  implement(Units, UnitList, itemAccess),
  implement(Unit, UnitObject, {
    Magnitude: ({ unit }) => unit.kind.name.toUpperCase(),
    Symbol: "name",
    ConvertToMKS: ({ unit }, { value }) => roundOff(toSi(toStorage(value, unit), unit.kind)),
    ConvertFromMKS: ({ unit }, { value }) => fromStorage(fromSi(value, unit.kind), unit),
    ConvertToStorageUnit: ({ unit }, { value }) => toStorage(value, unit),
    ConvertFromStorageUnit: ({ unit }, { value }) => fromStorage(value, unit),
  }),
];
