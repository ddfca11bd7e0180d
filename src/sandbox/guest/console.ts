import type { Display } from "./display.ts";
import { isHostObject } from "./host-objects.ts";
import { inspect } from "./inspect.ts";
import { host } from "./services.ts";

function asText(value: unknown): string {
  return typeof value === "string" ? value : inspect(value);
}

const CONVERSIONS: Record<string, (value: unknown) => string> = {
  s: asText,
  d: (value) => String(Number(value)),
  f: (value) => String(Number(value)),
  i: (value) => String(Math.trunc(Number(value))),
  j: (value) => JSON.stringify(value),
  o: (value) => inspect(value),
  O: (value) => inspect(value),
};

function format(...values: unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) return values.map(asText).join(" ");
  const filled = first.replace(/%([sdfijoO%])/g, (placeholder, letter: string) => {
    if (letter === "%") return "%";
    return rest.length > 0 ? (CONVERSIONS[letter]?.(rest.shift()) ?? placeholder) : placeholder;
  });
  return [filled, ...rest.map(asText)].join(" ");
}

const log = (...values: unknown[]): void => host.print("out", format(...values));
const error = (...values: unknown[]): void => host.print("err", format(...values));

let loadedDisplay: Display | undefined;

function display(): Display {
  const kit = { host, isHostObject, inspect, log };
  loadedDisplay ??= (host.loadDisplay() as typeof import("./display.ts")).start(kit);
  return loadedDisplay;
}

const dir: Display["dir"] = (value, options) => display().dir(value, options);
const table: Display["table"] = (data, columns) => display().table(data, columns);

export const console = { log, info: log, debug: log, warn: error, error, dir, table };
