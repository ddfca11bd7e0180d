import { didYouMean, invalidArgument, quote } from "#com";
import { formatCsv } from "#formats/csv/rows.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { instancesOf } from "#model/pointing.ts";
import { areCompatible } from "../values/kinds.ts";
import { formatValue } from "../values/text.ts";
import { roundOff, storageSymbol } from "../values/units.ts";
import { exposedTypesOf, hasExposedType } from "./exposed-types.ts";
import { AttributeReader } from "./reader.ts";
import type { Slot } from "./slot.ts";

/** A reference that is not itself part of the design: its instances stand for it. */
function isOnlyReference(feature: Feature): boolean {
  if (feature.isInstance || feature === feature.document.root) return false;
  return instancesOf(feature).length > 0 || (feature.isA("Product") && feature.heldIn?.name !== "children");
}

/** A heading, then a cell for each feature. Numbers of one kind are bare, and the heading has their unit. */
function columnOf(features: readonly Feature[], name: string, reader: AttributeReader): (string | number)[] {
  const slots = features.map((feature) => reader.slot(feature, name));
  const first = slots.find((slot) => slot !== undefined);
  if (!first) {
    if (name.toLowerCase() === "type")
      return [name, ...features.map((feature) => exposedTypesOf(feature)[0]?.name ?? "")];
    if (!features[0]) return [name];
    const known = reader.computed.of(features[0]).map((info) => info.name);
    invalidArgument(`none of the objects has an attribute ${quote(name)}${didYouMean(name, known)}`);
  }
  const hasOneKind = slots.every((slot) => !slot || areCompatible(slot.kind, first.kind));
  const cellOf = (slot: Slot | undefined): string | number => {
    const value = slot?.read();
    if (!slot || value === undefined) return "";
    return hasOneKind && typeof value === "number"
      ? roundOff(value)
      : formatValue({ kind: slot.kind, value });
  };
  const symbol = hasOneKind && storageSymbol(first.kind);
  return [symbol ? `${name} (${symbol})` : name, ...slots.map(cellOf)];
}

/** CSV with a row for each feature of a document that has one of some types, oldest first. */
export function reportOn(
  document: ModelDocument,
  types: readonly string[],
  columnNames: readonly string[],
): string {
  if (types.length === 0 || columnNames.length === 0)
    invalidArgument("a report needs at least one type and one column");
  const isChosen = (feature: Feature): boolean =>
    types.some((type) => hasExposedType(feature, type)) && !isOnlyReference(feature);
  const features = [...document.features()].filter(isChosen);
  const reader = new AttributeReader();
  const columns = columnNames.map((name) => columnOf(features, name, reader));
  return formatCsv(
    Array.from({ length: features.length + 1 }, (_, row) => columns.map((column) => column[row] ?? "")),
  );
}
