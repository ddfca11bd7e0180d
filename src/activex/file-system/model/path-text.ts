// The parts of a path, by its text alone and with either slash.

import { fileNameTest } from "#text/wildcards.ts";

function withoutLastSlashes(path: string): string {
  let end = path.length;
  while (end > 0 && "/\\".includes(path.charAt(end - 1))) end--;
  return path.slice(0, end);
}

export function endsInSlash(path: string): boolean {
  return withoutLastSlashes(path) !== path;
}

/** `C:` or `\\server\share`, or nothing. */
export function driveName(path: string): string {
  return /^(?:[a-z]:|[/\\]{2}[^/\\]+[/\\][^/\\]+)/i.exec(path)?.[0] ?? "";
}

export function lastName(path: string): string {
  const rest = withoutLastSlashes(path.slice(driveName(path).length));
  return rest.slice(Math.max(rest.lastIndexOf("/"), rest.lastIndexOf("\\")) + 1);
}

export function nameAndExtension(path: string): [base: string, extension: string] {
  const name = lastName(path);
  const dot = name.lastIndexOf(".");
  return dot < 0 ? [name, ""] : [name.slice(0, dot), name.slice(dot + 1)];
}

/** Empty for a root or a bare name. Only a root keeps its last slash. */
export function parentName(path: string): string {
  const name = lastName(path);
  if (name === "") return "";
  const before = withoutLastSlashes(path).slice(0, -name.length);
  const parent = withoutLastSlashes(before);
  return /^([a-z]:)?$/i.test(parent) ? before.slice(0, parent.length + 1) : parent;
}

/** A path that is written with backslashes goes on with one. */
export function joinNames(path: string, name: string, separator: string): string {
  if (path === "" || name === "") return path + name;
  if (/^[/\\]/.test(name)) return withoutLastSlashes(path) + name;
  if (endsInSlash(path) || /^[a-z]:$/i.test(path)) return path + name;
  return path + (path.includes("\\") ? "\\" : separator) + name;
}

/** As on Windows, a name without a dot has an empty extension, which `.*` and a last dot find. */
export function nameTest(pattern: string): (name: string) => boolean {
  const fits = fileNameTest(pattern);
  const findsEmptyExtension = /\.\**$/.test(pattern);
  return (name) => fits(findsEmptyExtension && !name.includes(".") ? `${name}.` : name);
}
