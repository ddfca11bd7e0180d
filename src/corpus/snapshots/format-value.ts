const LINE_WIDTH = 100;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

function group(open: string, parts: readonly string[], close: string, indent: string): string {
  const padding = open === "{" && parts.length > 0 ? " " : "";
  const oneLine = open + padding + parts.join(", ") + padding + close;
  if (indent.length + oneLine.length <= LINE_WIDTH) return oneLine;
  return `${open}\n${parts.map((part) => `${indent}  ${part},\n`).join("")}${indent}${close}`;
}

/** A result in full. Unlike JSON it tells `NaN` from `null`, and unlike Node's `inspect` it never changes. */
export function formatValue(value: unknown, indent = ""): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;

  const format = (item: unknown): string => formatValue(item, `${indent}  `);
  if (Array.isArray(value)) return group("[", value.map(format), "]", indent);
  const fields = Object.entries(value).map(
    ([key, item]) => `${IDENTIFIER.test(key) ? key : JSON.stringify(key)}: ${format(item)}`,
  );
  return group("{", fields, "}", indent);
}

/** Where the lines of a result break depends on the length of its paths, and so on the folder that it ran in. */
export function withoutLineBreaks(formatted: string): string {
  return formatted
    .replace(/,\n *\]/g, "]")
    .replace(/,\n *\}/g, " }")
    .replace(/\[\n */g, "[")
    .replace(/([{,])\n */g, "$1 ");
}
