import { describe, expect, test } from "vitest";
import { findFreeName } from "#text/free-name.ts";
import { Lines, positionAt } from "#text/lines.ts";
import { fileNameTest, wildcardTest } from "#text/wildcards.ts";

/** Every text of an alphabet, up to a length. */
const textsOf = (alphabet, length) =>
  length === 0
    ? [""]
    : ["", ...textsOf(alphabet, length - 1).flatMap((rest) => [...alphabet].map((first) => first + rest))];

test("every short pattern matches what its regular expression matches", () => {
  const texts = textsOf("ab", 5);
  for (const pattern of textsOf("ab*?", 4)) {
    const expected = new RegExp(`^${pattern.replaceAll("?", ".").replaceAll("*", ".*")}$`);
    expect(texts.filter(fileNameTest(pattern)), pattern).toEqual(texts.filter((text) => expected.test(text)));
  }
});

test("letter case and the question mark count, except in file names", () => {
  const names = ["a?.txt", "A?.TXT", "ab.txt", "a?-txt"];
  expect(names.filter(wildcardTest("a?.*"))).toEqual(["a?.txt"]);
  expect(names.filter(fileNameTest("a?.*"))).toEqual(["a?.txt", "A?.TXT", "ab.txt"]);
});

test("a pattern of many stars comes to an end", () => {
  expect(wildcardTest(`${"*a".repeat(100)}*b`)("a".repeat(10_000))).toBe(false);
});

test.each([
  [0, 1, 1],
  [1, 1, 2],
  [2, 2, 1],
  [4, 2, 3],
  [5, 3, 1],
  [7, 4, 1],
  [9, 4, 3],
])("offset %i is at line %i, column %i, whichever way lines end", (offset, line, column) => {
  const text = "a\nb\r\nc\rde";
  const scanned = new Lines(text);
  scanned.positionAt(text.length);
  expect(positionAt(text, offset)).toEqual({ line, column });
  expect(positionAt(new TextEncoder().encode(text), offset)).toEqual({ line, column });
  expect(new Lines(text).positionAt(offset)).toEqual({ line, column });
  expect(scanned.positionAt(offset)).toEqual({ line, column });
});

describe("a free name", () => {
  const among = (...taken) => ({
    numbered: (number) => `A.${number}`,
    isTaken: (name) => taken.includes(name),
  });

  test("the wanted name comes first, even an empty one", () => {
    expect(findFreeName({ ...among("A.1"), wanted: "" })).toEqual({ name: "", number: 0 });
    expect(findFreeName({ ...among("A", "A.1", "A.3"), wanted: "A" })).toEqual({ name: "A.2", number: 2 });
  });

  test("no number below `from` is tried", () => {
    expect(findFreeName({ ...among("A.5"), from: 5 })).toEqual({ name: "A.6", number: 6 });
  });
});
