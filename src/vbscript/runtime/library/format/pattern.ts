// The pattern of `Format`, as sections of symbols and literal text.

export interface Token {
  readonly text: string;
  /** It was quoted, or had a backslash before it. */
  readonly isLiteral: boolean;
}

export type Section = readonly Token[];

const TOKEN = /"([^"]*)"?|\\(.?)|am\/pm|ampm|a\/p|ttttt|d{1,6}|m{1,4}|yyyy|yy?|ww?|hh?|nn?|ss?|e[+-]|./gis;

/** Semicolons separate the sections. */
export function sectionsOf(pattern: string): Section[] {
  const sections: Token[][] = [[]];
  for (const [text, quoted, escaped] of pattern.matchAll(TOKEN)) {
    const literal = quoted ?? escaped;
    if (text === ";") sections.push([]);
    else sections.at(-1)?.push({ text: literal ?? text, isLiteral: literal !== undefined });
  }
  return sections;
}

/** In lower case, or nothing for literal text. */
export function symbolOf(token: Token | undefined): string {
  return !token || token.isLiteral ? "" : token.text.toLowerCase();
}

/** The first symbol that belongs to only one kind of pattern decides. */
export function kindOf(section: Section): "number" | "date" | "text" | undefined {
  for (const symbol of section.map(symbolOf)) {
    if (/^[0#%]/.test(symbol)) return "number";
    if (/^[@&<>!]/.test(symbol)) return "text";
    if (/^([cdhmnqswy]|a.|tt)/.test(symbol)) return "date";
  }
  return undefined;
}
