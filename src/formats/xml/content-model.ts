import type { Scanner } from "./scanner.ts";

const REPETITION = /[?*+]/y;

/** Checks the syntax of an element's content model. Nothing is validated, so nothing is kept. */
export function skipContentModel(scanner: Scanner): void {
  if (scanner.accept("EMPTY") || scanner.accept("ANY")) return;
  scanner.expect("(");
  scanner.skipSpace();
  if (scanner.accept("#PCDATA")) skipMixedContent(scanner);
  else skipGroups(scanner);
}

function skipMixedContent(scanner: Scanner): void {
  scanner.skipSpace();
  if (scanner.accept(")")) {
    scanner.accept("*");
    return;
  }
  do {
    scanner.expect("|");
    scanner.skipSpace();
    scanner.name();
    scanner.skipSpace();
  } while (!scanner.accept(")*"));
}

function skipGroups(scanner: Scanner): void {
  // For each open group, the separator that it has settled on.
  const separators = [""];
  for (;;) {
    scanner.skipSpace();
    if (scanner.accept("(")) {
      separators.push("");
      continue;
    }
    scanner.name();
    scanner.match(REPETITION);
    scanner.skipSpace();
    while (scanner.accept(")")) {
      scanner.match(REPETITION);
      separators.pop();
      if (separators.length === 0) return;
      scanner.skipSpace();
    }
    const separator = separators.pop() || (scanner.sees("|") ? "|" : ",");
    scanner.expect(separator);
    separators.push(separator);
  }
}
