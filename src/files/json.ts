import { fail } from "#com/errors.ts";
import { positionAt } from "#text/lines.ts";

function hasStrayToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as SyntaxError).message.startsWith("Unexpected token");
  }
}

/** The parser does not say where a stray token is, so this finds the longest start of the text without one. */
function positionOfStrayToken(text: string): number {
  let [good, faulty] = [0, text.length];
  while (faulty - good > 1) {
    const middle = (good + faulty) >> 1;
    if (hasStrayToken(text.slice(0, middle))) faulty = middle;
    else good = middle;
  }
  return good;
}

/** A user's JSON file, called `name` in messages. */
export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = Number(/at position (\d+)/.exec(message)?.[1] ?? positionOfStrayToken(text));
    const { line } = positionAt(text, position);
    const cause = message.replace(/ in JSON at position.*|, .* is not valid JSON/s, "");
    return fail(`"${name}" is not valid JSON at line ${line}: ${cause}`);
  }
}
