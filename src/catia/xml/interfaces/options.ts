import { didYouMean, notImplemented, quote, t } from "#com";
import { encodeText, encodingProblem } from "#files/text.ts";
import { optionError } from "../model/errors.ts";
import type { ParseOptions } from "../model/parse.ts";
import type { WriteOptions } from "../model/serialize.ts";

export const PARSE_OPTIONS = ["CATDoValidation", "CATEnableNameSpaces", "CATExpandEntityReferences"] as const;
const WRITE_OPTIONS = [
  "CATEncoding",
  "CATExpandEntityReferences",
  "CATIndentation",
  "CATIndentationCharacter",
  "CATSortAttributes",
] as const;

const MAX_INDENT = 64;

/** CATIA takes options as two lists of equal length. */
export const optionParameters = {
  options: t.optional(t.array(t.string), []),
  optionValues: t.optional(t.array(t.oneOf(t.string, t.long, t.boolean)), []),
};

interface OptionLists {
  readonly options: readonly string[];
  readonly optionValues: readonly (string | number | boolean)[];
}

export function parseOptions(lists: OptionLists): ParseOptions {
  const given = new Options(lists, PARSE_OPTIONS);
  if (given.flag("CATDoValidation"))
    notImplemented('documents are not validated; set CATDoValidation to "false"');
  return {
    namespaces: given.flag("CATEnableNameSpaces"),
    expandEntityReferences: given.flag("CATExpandEntityReferences"),
  };
}

export function writeOptions(lists: OptionLists): WriteOptions {
  const given = new Options(lists, WRITE_OPTIONS);
  const isWidth = (value: string): boolean => /^\d+$/.test(value) && Number(value) <= MAX_INDENT;
  const width = given.text("CATIndentation", `a number from 0 to ${MAX_INDENT}`, isWidth) ?? "0";
  const character = given.text("CATIndentationCharacter", "a space or a tab", (value) =>
    /^[ \t]$/.test(value),
  );
  return {
    encoding: given.text("CATEncoding", "an encoding such as UTF-8, UTF-16 or windows-1252", isEncoding),
    indent: (character ?? " ").repeat(Number(width)),
    sortAttributes: given.flag("CATSortAttributes"),
    expandEntityReferences: given.flag("CATExpandEntityReferences"),
  };
}

/** One that a reader can recognize: by its byte-order mark, or by a declaration that reads as ASCII. */
function isEncoding(name: string): boolean {
  if (/^(utf-?(16|32)([bl]e)?)?$/i.test(name)) return true;
  if (!/^[A-Za-z][\w.-]*$/.test(name) || encodingProblem(name)) return false;
  return String.fromCharCode(...encodeText("<?xml", name)) === "<?xml";
}

class Options<Name extends string> {
  readonly #values = new Map<Name, string>();

  constructor({ options, optionValues }: OptionLists, supported: readonly Name[]) {
    if (options.length !== optionValues.length) {
      optionError(
        "unpaired",
        `each option needs one value, but the lists have ${options.length} and ${optionValues.length} items`,
      );
    }
    for (const [position, option] of options.entries()) {
      const name =
        supported.find((known) => known.toLowerCase() === option.toLowerCase()) ??
        optionError("unsupported", `there is no option ${quote(option)}${didYouMean(option, supported)}`);
      this.#values.set(name, String(optionValues[position]));
    }
  }

  text(name: Name, expected: string, isLegal: (value: string) => boolean): string | undefined {
    const value = this.#values.get(name);
    if (value === undefined || isLegal(value)) return value;
    return optionError("illegalValue", `${name} must be ${expected}, but got ${quote(value)}`);
  }

  flag(name: Name): boolean {
    const value = this.text(name, "true or false", (text) => /^(true|false)$/i.test(text));
    return value?.toLowerCase() === "true";
  }
}
