import { Fault } from "../errors.ts";
import { compilePattern } from "../operators/comparison.ts";
import { toBoolean, toLong, toText } from "../values/convert.ts";
import { long } from "../values/numbers.ts";
import { DEFAULT_MEMBER, EMPTY, type Value, type VbObject } from "../values/variant.ts";
import { listClass, type NativeMember, nativeClass, noSuchItem } from "./native.ts";
import { ProcedureObject } from "./procedure.ts";

type Flag = "global" | "ignoreCase" | "multiline";

interface Search extends Record<Flag, boolean> {
  pattern: string;
  compiled?: RegExp | undefined;
}

const Matches = listClass("IMatchCollection2", (match: RegExpExecArray): Value => Match.with(match));
const SubMatches = listClass("ISubMatches", (group: Value) => group);

const Match = nativeClass<RegExpExecArray>("IMatch2", {
  "": { get: (match) => match[0] },
  value: { get: (match) => match[0] },
  firstIndex: { get: ({ index }) => long(index) },
  length: { get: (match) => long(match[0].length) },
  subMatches: { takes: [0, 1], get: subMatches },
});

/** All the groups, or the one at a position. */
function subMatches(match: RegExpExecArray, position?: Value): Value {
  if (position === undefined) return SubMatches.with(match.toSpliced(0, 1).map((group) => group ?? EMPTY));
  const place = toLong(position) + 1;
  return place > 0 && place < match.length ? (match[place] ?? EMPTY) : noSuchItem(position);
}

function compiled(search: Search): RegExp {
  if (!search.compiled) {
    const flags = `${search.global ? "g" : ""}${search.ignoreCase ? "i" : ""}${search.multiline ? "m" : ""}`;
    // VBScript's dot stops only at a line feed, so it does match a carriage return.
    const source = search.pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\./gs, (token) =>
      token === "." ? "[^\\n]" : token,
    );
    search.compiled = compilePattern(source, flags, Fault.RegExpSyntax);
  }
  search.compiled.lastIndex = 0;
  return search.compiled;
}

function execute(search: Search, subject: Value): VbObject {
  const text = subject.trim ? subject : toText(subject);
  const pattern = compiled(search);
  const found: RegExpExecArray[] = [];
  for (let match = pattern.exec(text); match; match = search.global ? pattern.exec(text) : null) {
    found[found.length] = match;
    if (match[0] === "") pattern.lastIndex++;
  }
  return Matches.with(found);
}

function replace(search: Search, subject: Value, replacement: Value): string {
  if (subject.trim && replacement.trim) return subject.replace(compiled(search), replacement);
  const text = toText(subject);
  if (replacement instanceof ProcedureObject) {
    return text.replace(compiled(search), (...found: (string | number | undefined)[]) => {
      const args = found.map((part) => part ?? EMPTY);
      return toText(replacement.get(DEFAULT_MEMBER, args));
    });
  }
  const template = typeof replacement === "boolean" ? -replacement : replacement;
  return text.replace(compiled(search), toText(template));
}

function setting<Key extends Flag | "pattern">(
  key: Key,
  read: (value: Value) => Search[Key],
): NativeMember<Search> {
  return {
    get: (search) => search[key],
    put: (search, value) => {
      search[key] = read(value);
      search.compiled = undefined;
    },
  };
}

const Pattern = nativeClass<Search>("IRegExp2", {
  pattern: setting("pattern", toText),
  global: setting("global", toBoolean),
  ignoreCase: setting("ignoreCase", toBoolean),
  multiline: setting("multiline", toBoolean),
  test: {
    takes: [1, 1],
    get: (search, subject) => compiled(search).test(subject.trim ? subject : toText(subject)),
  },
  execute: { takes: [1, 1], get: execute },
  replace: { takes: [2, 2], get: replace },
});

export function createRegExp(): VbObject {
  return Pattern.with({ pattern: "", global: false, ignoreCase: false, multiline: false });
}
