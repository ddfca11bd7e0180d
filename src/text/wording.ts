// Helpers for the text of messages.

const MAX_QUOTE_LENGTH = 60;

/** A user's text in quotes, cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text);
}

export function withArticle(noun: string): string {
  return `${/^[AEIOaeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** Such as "a, b and c". */
export function listInWords(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** Such as "a, b and 3 more". */
export function listFirst(items: readonly string[], max: number): string {
  const listed = items.slice(0, max).join(", ");
  return items.length > max ? `${listed} and ${items.length - max} more` : listed;
}
