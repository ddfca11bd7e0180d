// Imports are read before a script starts, so a name that the script computes cannot be imported. Given one, esbuild
// would search the disk for all that it might be, whatever the grants. So such a call is replaced by one that fails.
import type { Loader, Message, TransformFailure, transform } from "esbuild";

/** Each is as long as the word that it replaces, so that every place in the source stays where it is. */
const STAND_INS = { import: "$load$", require: "$$load$" } as const;

const CAUSE =
  "its name is computed, but imports are read before the script starts; write it as a plain string";

/** Defines the stand-ins, on one line. */
export const REFUSALS = [
  `var ${STAND_INS.require} = (name) => { throw new Error(`,
  `"cannot import " + JSON.stringify(String(name)) + ": ${CAUSE}"`,
  `); }; var ${STAND_INS.import} = async (name) => ${STAND_INS.require}(name);`,
].join("");

const PLAIN_CALL = String.raw`\s*\(\s*(?:"[^"\\]*"|'[^'\\]*')\s*\)`;

/** Whatever is not plainly an import of a fixed name. An escape may spell `require`. A false alarm costs only time. */
const MAY_COMPUTE_A_NAME = new RegExp(
  String.raw`\bimport\b(?!\s*[\w{*"']|${PLAIN_CALL})|\brequire\b(?!${PLAIN_CALL})|\\u`,
);

const LINE_BREAK = /(\r\n|[\r\n\u2028\u2029])/;

async function findComputedNames(text: string, loader: Loader, parse: typeof transform): Promise<Message[]> {
  const logOverride = {
    "unsupported-dynamic-import": "warning",
    "unsupported-require-call": "warning",
  } as const;
  // A syntax error is for the real compilation to report.
  const { warnings } = await parse(text, { loader, format: "esm", logLevel: "silent", logOverride }).catch(
    (error: TransformFailure) => (error.warnings ? error : Promise.reject(error)),
  );
  return warnings.filter(({ id }) => id in logOverride);
}

/** A module's text, in which each `import()` and `require()` of a computed name calls one of the `REFUSALS`. */
export async function refusingComputedNames(
  text: string,
  loader: Loader,
  parse: typeof transform,
): Promise<string> {
  if (!MAY_COMPUTE_A_NAME.test(text)) return text;
  const linesAndBreaks = text.split(LINE_BREAK);
  for (const { id, location } of await findComputedNames(text, loader, parse)) {
    if (!location) continue;
    const standIn = id === "unsupported-dynamic-import" ? STAND_INS.import : STAND_INS.require;
    const place = 2 * (location.line - 1);
    // esbuild counts columns in bytes.
    const bytes = new TextEncoder().encode(linesAndBreaks[place]);
    bytes.set(new TextEncoder().encode(standIn.padEnd(location.length)), location.column);
    linesAndBreaks[place] = new TextDecoder().decode(bytes);
  }
  return linesAndBreaks.join("");
}
