import type { Point } from "#geometry/plane/point.ts";
import { rounded } from "../picture/picture.ts";

/** A group code and its value. One without a value is left out. */
export type Tag = readonly [code: number, value: string | number | undefined];

/** Strings must be on one line already. */
export function formatTags(tags: readonly Tag[]): string {
  const lines = tags
    .filter(([, value]) => value !== undefined)
    .map(([code, value]) => `${code}\n${typeof value === "number" ? decimal(value) : value}\n`);
  return lines.join("");
}

function decimal(value: number): string {
  const text = String(rounded(value, 9));
  return text.includes("e") ? value.toFixed(9) : text;
}

/** The code of x is given, and that of y is ten more. */
export function pointTags(code: number, [x, y]: Point): Tag[] {
  return [
    [code, x],
    [code + 10, y],
  ];
}

export function section(name: string, body: string): string {
  return `0\nSECTION\n2\n${name}\n${body}0\nENDSEC\n`;
}

/** Gives each record of a file its own handle. */
export class Handles {
  #last = 0x1f;

  next(): string {
    return (++this.#last).toString(16).toUpperCase();
  }
}

/** Keeps what a CAD program would read as a code, such as `%%d` or `\U+0041`, as the characters that it is. */
export function escapeText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]/gu, " ")
    .replace(/\\(?=[UM]\+)/gi, "\\U+005C")
    .replace(/%{2,}/g, (signs) => "%%%".repeat(signs.length))
    .replaceAll("^", "^ ");
}

/** A layer's name, without what DXF forbids in one. */
export function layerName(name: string): string {
  const allowed = name.replace(/[\p{Cc}\u2028\u2029<>/\\":;?*|=,`^]/gu, "_");
  return allowed.slice(0, 200).trim() || "0";
}
