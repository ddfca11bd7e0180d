import { malformed } from "./malformed.ts";
import type { Scanner } from "./scanner.ts";

/** Reads `<?xml … ?>` if it stands here, and gives its `standalone` value, or an empty string. */
export function readXmlDeclaration(scanner: Scanner): string {
  if (!scanner.match(/<\?xml(?=[\s?])/y)) return "";
  if (!readSetting(scanner, "version", /^1\.\d+$/)) scanner.fail("the version");
  readSetting(scanner, "encoding", /^[A-Za-z][\w.-]*$/);
  const standalone = readSetting(scanner, "standalone", /^(yes|no)$/);
  scanner.skipSpace();
  scanner.expect("?>");
  return standalone;
}

/** Gives an empty string, and consumes nothing, if the setting is left out. */
function readSetting(scanner: Scanner, name: string, legal: RegExp): string {
  const before = scanner.offset;
  if (!scanner.skipSpace() || !scanner.accept(name)) {
    scanner.offset = before;
    return "";
  }
  scanner.equals();
  const start = scanner.offset;
  const value = scanner.literal();
  return legal.test(value) ? value : malformed(`"${value}" is not a legal value of ${name}`, start);
}
