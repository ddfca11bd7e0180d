export interface NameSearch {
  /** Tried first, before any numbered name. */
  readonly wanted?: string;
  /** The name for a number, such as `Part3` for 3. */
  numbered(number: number): string;
  isTaken(name: string): boolean;
  /** The first number to try; 1 by default. A loop that makes many names goes on from the last one, to stay linear. */
  readonly from?: number;
}

export interface FreeName {
  readonly name: string;
  /** Its number. The wanted name counts as the one before `from`. */
  readonly number: number;
}

/** The first name that is not taken. */
export function findFreeName({ wanted, numbered, isTaken, from = 1 }: NameSearch): FreeName {
  if (wanted !== undefined && !isTaken(wanted)) return { name: wanted, number: from - 1 };
  for (let number = from; ; number++) {
    const name = numbered(number);
    if (!isTaken(name)) return { name, number };
  }
}
