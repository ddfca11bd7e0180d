// Values and counts as the tree writes them.
import type { PropertyValue } from "#model/outline/appearance.ts";
import type { OutlineFeature } from "#model/outline/outline.ts";

const MAX_ITEMS = 12;
const MAX_TEXT_LENGTH = 200;
const DECIMALS = 6;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Rounded, since a position's last digits are noise. */
function coordinateText(number: number): string {
  return String(Number(number.toFixed(DECIMALS)));
}

function listText(items: readonly PropertyValue[], showsAll: boolean): string {
  const shown = showsAll ? items : items.slice(0, MAX_ITEMS);
  const texts = shown.map((item) =>
    typeof item === "number" ? coordinateText(item) : valueText(item, showsAll),
  );
  if (shown.length < items.length) texts.push(`… ${items.length - shown.length} more`);
  return `[${texts.join(", ")}]`;
}

/** A backslash stays single, as it is in the paths of parameters and files. */
function quoted(text: string, showsAll: boolean): string {
  return showsAll || text.length <= MAX_TEXT_LENGTH ? `"${text}"` : `"${text.slice(0, MAX_TEXT_LENGTH)}"…`;
}

export function valueText(value: PropertyValue, showsAll: boolean): string {
  if (typeof value === "string") return quoted(value, showsAll);
  if (typeof value === "number") return String(Number(value.toPrecision(12)));
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return listText(value, showsAll);
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${valueText(item, showsAll)}`);
  return `{ ${fields.join(", ")} }`;
}

/** Such as `revision: "B"` and `not read: geometry`. */
export function factsOf(
  properties: OutlineFeature["properties"],
  notRead: readonly string[],
  showsAll: boolean,
): string[] {
  const facts = Object.entries(properties).map(([key, value]) => {
    const name = key.startsWith("@")
      ? key.slice(1)
      : key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    return `${name}: ${valueText(value, showsAll)}`;
  });
  return notRead.length > 0 ? [...facts, `not read: ${notRead.join(", ")}`] : facts;
}
