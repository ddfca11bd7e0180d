import type { Entity } from "./entity.ts";

/** A unit may be defined by another, as a foot by inches. More steps than this are a loop. */
const MAX_CONVERSIONS = 10;

const POWERS_OF_TEN: ReadonlyMap<string, number> = new Map([
  ["EXA", 18],
  ["PETA", 15],
  ["TERA", 12],
  ["GIGA", 9],
  ["MEGA", 6],
  ["KILO", 3],
  ["HECTO", 2],
  ["DECA", 1],
  ["", 0],
  ["DECI", -1],
  ["CENTI", -2],
  ["MILLI", -3],
  ["MICRO", -6],
  ["NANO", -9],
  ["PICO", -12],
  ["FEMTO", -15],
  ["ATTO", -18],
]);

function millimetresIn(unit: Entity, conversions = 0): number {
  if (unit.is("SI_UNIT")) {
    const prefixAndName = unit.as("SI_UNIT", 1);
    const power = POWERS_OF_TEN.get(prefixAndName.text(0));
    if (power === undefined || prefixAndName.text(1) !== "METRE")
      return unit.damaged("is not a unit of length");
    return Number(`1e${power + 3}`);
  }
  if (conversions === MAX_CONVERSIONS) unit.damaged("is a unit that is defined by itself");
  const conversion = unit.require("CONVERSION_BASED_UNIT").as("CONVERSION_BASED_UNIT", 1);
  const measure = conversion.entity(1).as("MEASURE_WITH_UNIT");
  const size = measure.number(0) * millimetresIn(measure.entity(1), conversions + 1);
  return size > 0 ? size : unit.damaged("is a unit without a size");
}

/** How many mm a representation's unit of length is, if it states one. */
export function lengthUnitOf(representation: Entity): number | undefined {
  const context = representation.as("REPRESENTATION").entity(2);
  if (!context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) return undefined;
  const units = context.as("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).entities(0);
  const unit = units.find((each) => each.is("LENGTH_UNIT"));
  return unit && millimetresIn(unit);
}
