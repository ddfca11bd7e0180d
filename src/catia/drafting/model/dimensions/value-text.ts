// How a dimension's value and its tolerance are spelled.
import { degrees } from "#geometry/scalars.ts";
import type { Tolerance } from "./styles.ts";

export interface NumberFormat {
  readonly isForAngles?: boolean;
  /** The millimetres in its unit. Angles are always in degrees. */
  readonly unit?: number;
  readonly sign?: string;
  readonly hasComma?: boolean;
  /** As ASME Y14.5 writes inches: `.50` rather than `0.5`. */
  readonly isInInchStyle?: boolean;
  readonly hasMinutes?: boolean;
}

const INCH = 25.4;
const DEGREES: NumberFormat = { isForAngles: true, sign: "°" };

/** By the names that CATIA's standards give them. */
export const FORMATS: ReadonlyMap<string, NumberFormat> = new Map([
  ["NUM.DIMM", {}],
  ["NUM,DIMM", { hasComma: true }],
  ["ANS.DIMM", {}],
  ["DISTMM", {}],
  ["NUM.DINC", { unit: INCH, isInInchStyle: true }],
  ["DISTINCH", { unit: INCH, sign: '"' }],
  ["micron", { unit: 0.001, sign: " µm" }],
  ["mm", { sign: " mm" }],
  ["cm", { unit: 10, sign: " cm" }],
  ["m", { unit: 1000, sign: " m" }],
  ["km", { unit: 1e6, sign: " km" }],
  ["in", { unit: INCH, sign: " in" }],
  ["ft", { unit: 12 * INCH, sign: " ft" }],
  ["NUM.ADMS", DEGREES],
  ["NUM,ADMS", { ...DEGREES, hasComma: true }],
  ["ANGLEDEC", DEGREES],
  ["ANGLEDMS", { ...DEGREES, hasMinutes: true }],
]);

const MAX_DECIMALS = 9;

function decimalsIn(value: number): number {
  return value.toFixed(MAX_DECIMALS).replace(/0+$/, "").split(".")[1]?.length ?? 0;
}

/** A length or an angle, from millimetres or radians to a format's unit. */
export function inUnitOf({ isForAngles, unit = 1 }: NumberFormat, value: number): number {
  return isForAngles ? degrees(value) : value / unit;
}

function digits(value: number, step: number, { hasComma, isInInchStyle }: NumberFormat): string {
  // Rounding twice keeps 1.005, which is stored as a little less, from going down.
  const nearest = Math.round(Number((Math.abs(value) / step).toFixed(6))) * step;
  const text = nearest.toFixed(decimalsIn(isInInchStyle ? step : nearest));
  const styled = isInInchStyle ? text.replace(/^0\./, ".") : text;
  return (value < 0 && nearest > 0 ? "-" : "") + (hasComma ? styled.replace(".", ",") : styled);
}

/** A number that is in the format's unit already. */
export function spell(value: number, step: number, format: NumberFormat): string {
  if (!format.hasMinutes) return digits(value, step, format) + (format.sign ?? "");
  const total = Math.round(Math.abs(value) * 3600);
  const [minutes, seconds] = [Math.floor(total / 60) % 60, total % 60];
  const rest = (minutes || seconds ? `${minutes}'` : "") + (seconds ? `${seconds}"` : "");
  return `${value < 0 ? "-" : ""}${Math.floor(total / 3600)}°${rest}`;
}

/** A tolerance is never rounded to the value's step. `scale` converts it for a dual value. */
export function spellTolerance(
  { type, name, upperText, lowerText, upper, lower }: Tolerance,
  { value, format, scale }: { value: number; format: NumberFormat; scale: number },
): { limits?: string[]; columns: string[][] } {
  if (type === 0) return { columns: [] };
  const decimals = scale === 1 ? Math.max(decimalsIn(upper), decimalsIn(lower)) : 4;
  const plain = { ...format, sign: format.isForAngles ? format.sign : "" };
  const size = (number: number): string => spell(Math.abs(number), 10 ** -decimals, plain);
  const signed = (number: number): string =>
    number === 0 ? " 0" : (number > 0 ? "+" : "-") + size(number * scale);

  const texts = type === 1 ? [] : [upperText, lowerText].filter((text) => text !== "");
  const columns = texts.length === 0 ? [] : [/ALPH?3/i.test(name) ? texts : [texts.join("/")]];
  if (type === 2 || (upper === 0 && lower === 0)) return { columns };
  if (/RES/i.test(name)) {
    const step = 10 ** -Math.max(decimals, 3);
    return { limits: [upper, lower].map((number) => spell(value + number * scale, step, plain)), columns };
  }
  return {
    columns: [...columns, upper === -lower ? [`±${size(upper * scale)}`] : [upper, lower].map(signed)],
  };
}

const SIGNS: Readonly<Record<string, string>> = {
  DIAMETER: "Ø",
  DEGREE: "°",
  "PLUS-MINUS": "±",
  SQUARE: "□",
  MMC: "Ⓜ",
  LMC: "Ⓛ",
};

/** CATIA writes drafting signs as tags, such as `<DIAMETER>`. The built-in font has Ø, but not ⌀. */
export function withSigns(text: string): string {
  return text.replace(/<([A-Z-]+)>/g, (tag, name: string) => SIGNS[name] ?? tag).replaceAll("⌀", "Ø");
}
