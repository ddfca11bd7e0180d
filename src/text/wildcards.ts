/** Stands for any run of characters, even an empty one. */
export const ANY_RUN: unique symbol = Symbol("*");
export const ANY_CHARACTER: RegExp = /./s;

/** A part of a pattern: a run, one given character, or one character that a regular expression accepts. */
export type Piece = typeof ANY_RUN | string | RegExp;

export interface WildcardOptions {
  readonly ignoreCase?: boolean;
  /** Whether `?` stands for one character, as in file names, and not for itself. */
  readonly questionMark?: boolean;
}

/** Whether a whole text fits. Only the latest run is ever lengthened, so no pattern takes exponential time. */
export function matchesPieces(pieces: readonly Piece[], text: string): boolean {
  let next = 0;
  let afterRun = -1;
  let runEnd = 0;
  for (let at = 0; at < text.length; ) {
    const piece = pieces[next++];
    if (piece === ANY_RUN) {
      afterRun = next;
      runEnd = at;
    } else if (typeof piece === "object" ? piece.test(text.charAt(at)) : piece === text.charAt(at)) {
      at++;
    } else {
      if (afterRun < 0) return false;
      next = afterRun;
      at = ++runEnd;
    }
  }
  return pieces.slice(next).every((piece) => piece === ANY_RUN);
}

/** A test of whole texts against a pattern in which `*` stands for any run of characters. */
export function wildcardTest(pattern: string, options: WildcardOptions = {}): (text: string) => boolean {
  const fold = (text: string): string => (options.ignoreCase ? text.toLowerCase() : text);
  const pieces = fold(pattern)
    .split("")
    .map((character): Piece => {
      if (character === "*") return ANY_RUN;
      return character === "?" && options.questionMark ? ANY_CHARACTER : character;
    });
  return (text) => matchesPieces(pieces, fold(text));
}

export function hasWildcards(fileName: string): boolean {
  return /[*?]/.test(fileName);
}

/** As on Windows: `*` and `?`, in any letter case. */
export function fileNameTest(pattern: string): (name: string) => boolean {
  return wildcardTest(pattern, { ignoreCase: true, questionMark: true });
}
