// The list to order from: one line for all the devices that are alike.
import { type Device, devicesAmong, mainPartOf } from "../circuits/devices.ts";
import { merged, type Properties, propertiesOf } from "../circuits/properties.ts";
import type { ComponentFeature } from "../component.ts";
import type { SchematicFeature } from "../schematic.ts";
import { compareTags, type Table, tableOf } from "./table.ts";

interface Purchase {
  readonly tag: string;
  readonly partNumber: string;
  readonly properties: Properties;
}

/** One that shows an object of another diagram again is bought there. */
function isBought(component: ComponentFeature): boolean {
  return component.isInBom && component.source !== "Made" && !component.ownValue("master");
}

/** Such as `Coil, 2 × NO Contact`: what a relay must have. */
function describeParts(parts: readonly ComponentFeature[]): string {
  const counts = new Map<string, number>();
  for (const { partNumber } of parts) counts.set(partNumber, (counts.get(partNumber) ?? 0) + 1);
  const sorted = [...counts].sort(([a], [b]) => compareTags(a, b));
  return sorted.map(([name, count]) => (count > 1 ? `${count} × ${name}` : name)).join(", ");
}

function purchaseOf(device: Device): Purchase {
  const main = mainPartOf(device);
  const others = device.filter((part) => part !== main);
  const details = Object.entries({
    Nomenclature: main.nomenclature,
    Revision: main.revision,
    Description: main.descriptionRef,
    With: describeParts(others),
  });
  const properties = merged([
    ...[main, ...others].map(propertiesOf),
    new Map(details.filter(([, text]) => text)),
  ]);
  const partNumber = properties.get("Part Number") ?? main.partNumber;
  properties.delete("Part Number");
  return { tag: main.tag || main.name, partNumber, properties };
}

export function partsTable({ instances }: SchematicFeature): Table {
  const purchases = devicesAmong(instances)
    .filter((device) => isBought(mainPartOf(device)))
    .map(purchaseOf)
    .sort((a, b) => compareTags(a.tag, b.tag));

  const alike = new Map<string, Purchase & { tags: string[] }>();
  for (const purchase of purchases) {
    const key = JSON.stringify([purchase.partNumber, [...purchase.properties].sort()]);
    const line = alike.get(key) ?? { ...purchase, tags: [] };
    line.tags.push(purchase.tag);
    alike.set(key, line);
  }
  const lines = [...alike.values()].map(({ partNumber, tags, properties }) => ({
    cells: [partNumber, tags.length, [...new Set(tags)].join(", ")],
    properties,
  }));
  return tableOf(["Part Number", "Quantity", "Tags"], lines);
}
