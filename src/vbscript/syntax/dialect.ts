// One grammar reads every kind of macro. These are the few things that depend on the file.

/**
 * In `vba`, declared types count and `Name:` at the start of a line is always a label. `catscript` is `vbscript`
 * that may also use VBA's library, qualified names and the `Mid` statement.
 */
export type Dialect = "vbscript" | "catscript" | "vba";

export type ModuleKind = "standard" | "class" | "form";

const MODULE_KINDS: Record<string, ModuleKind> = { bas: "standard", cls: "class", frm: "form" };

/** The kind of an exported module, or undefined for any other file. */
export function moduleKindOf(path: string): ModuleKind | undefined {
  const [, extension = ""] = /\.(bas|cls|frm)$/i.exec(path) ?? [];
  return MODULE_KINDS[extension.toLowerCase()];
}

export function dialectOf(path: string): Dialect {
  if (moduleKindOf(path)) return "vba";
  return /\.catscript$/i.test(path) ? "catscript" : "vbscript";
}

const HEADER = /^\s*VERSION \d[^\r\n]*\s+(?:Object\b[^\r\n]*\s+)*BEGIN\b[\s\S]*?[\r\n]END[ \t]*(?=[\r\n]|$)/i;

/** Spaces in place of a text, so that all after it keeps its offset and its line. */
export function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

/** An exported class or form starts with a block that is for the editor. */
export function withoutHeader(source: string): string {
  return source.replace(HEADER, blanked);
}
