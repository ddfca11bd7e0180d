// Clicking a place in a window, without a mouse: the answer to a dialog gives its coordinates.

import { fail, quote } from "#com";
import type { ModelDocument } from "#model/document.ts";

export type Location = readonly [x: number, y: number];

/** What a cancelled dialog gives. */
export const NO_LOCATION: Location = [0, 0];

/** The place that an answer such as `120, 45.5` gives, if it has that form. */
export function parseLocation(answer: string): Location | undefined {
  const [, x, y] = /^([+-]?\d*\.?\d+)\s*[,;\s]\s*([+-]?\d*\.?\d+)$/.exec(answer) ?? [];
  return x === undefined ? undefined : [Number(x), Number(y)];
}

/** The answer, or nothing if the dialog is cancelled. Its title says what may be clicked. */
export function askForClick(
  { environment }: ModelDocument,
  prompt: string,
  title: string,
): string | undefined {
  const answer = environment.run.ask({ kind: "selection", prompt, title, defaultAnswer: "" }).trim();
  return /^(cancel)?$/i.test(answer) ? undefined : answer;
}

export function askForLocation(document: ModelDocument, prompt: string): Location | undefined {
  const answer = askForClick(document, prompt, "A place, as x, y");
  if (answer === undefined) return undefined;
  return (
    parseLocation(answer) ??
    fail(`the answer ${quote(answer)} is not a place; give x and y in mm, as in "120, 45.5"`)
  );
}
