// The parts of a path, by its text alone and with either slash.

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

export function hasWildcards(name: string): boolean {
  return /[*?]/.test(name);
}

/** `*` stands for any run of characters and `?` for one, in any letter case. */
export function matchesWildcards(pattern: string, name: string): boolean {
  // As on Windows, a name without a dot has an empty extension, which `.*` and a last dot find.
  if (!name.includes(".") && /\.\**$/.test(pattern)) return matchesWildcards(pattern, `${name}.`);
  const [wanted, found] = [pattern.toLowerCase(), name.toLowerCase()];
  let star = -1;
  let afterStar = 0;
  let place = 0;
  for (let at = 0; at < found.length; ) {
    if (wanted[place] === "*") [star, afterStar] = [place++, at];
    else if (wanted[place] === "?" || wanted[place] === found[at]) [place, at] = [place + 1, at + 1];
    else if (star < 0) return false;
    else [place, at] = [star + 1, ++afterStar];
  }
  return /^\**$/.test(wanted.slice(place));
}
