import { invalidArgument } from "#com";

const PARAMETER = /\/[Pp](\d{1,9})/g;
const MOST_CHARACTERS = 64_000_000;

/** Fills in `/P1`, `/p1` and `/P01`. A missing value shows as `?`, and no value is expanded again. */
export function substituteParameters(text: string, values: readonly (string | number)[]): string {
  let added = 0;
  return text.replace(PARAMETER, (_, number: string) => {
    const value = String(values[Number(number) - 1] ?? "?");
    added += value.length;
    if (added > MOST_CHARACTERS)
      invalidArgument(`the parameters add more than ${MOST_CHARACTERS} characters`);
    return value;
  });
}

/** The number of each parameter that the text uses, once each and in rising order. */
export function parameterNumbers(text: string): number[] {
  const numbers = new Set(Array.from(text.matchAll(PARAMETER), ([, number]) => Number(number)));
  return [...numbers].sort((a, b) => a - b);
}
