import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQuery } from "#catia/selection/model/search/parse.ts";
import { ComError } from "#com/errors.ts";
import { wildcardTest } from "#text/wildcards.ts";
import { CAR } from "../product/car.ts";
import { run } from "../support/scripts.ts";

const SEED = 5;
const PIECES = [
  ...["Name", "Type", "Color", "Visibility", "X", "Product", "CATPrtSearch", "'Part Design'", "constructor"],
  ...["Hub", "10mm", "1e999", "é", "\0", "\ud800", ",all", ",sel", "Name=Hub", ".Point"],
  ..."=<>!:.,'*()&+- ",
];
const scrambled = fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }).map((pieces) => pieces.join(""));

test("any text is a query, or an error that gives a column within it", () => {
  const property = fc.property(fc.oneof(scrambled, fc.string({ unit: "binary" })), (text) => {
    try {
      expect(parseQuery(text).group.steps).not.toHaveLength(0);
    } catch (error) {
      if (!(error instanceof ComError)) throw error;
      expect(Number(/^column (\d+) /.exec(error.message)?.[1])).toBeLessThanOrEqual(text.length + 1);
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 5000 });
});

test("any text in quotes is a value as it stands", () => {
  const value = fc.oneof(scrambled, fc.string()).map((text) => text.replaceAll("'", ""));
  const property = fc.property(value, (text) => {
    const [step] = parseQuery(`(Name='${text}'),in`).group.steps;
    expect(step.term.steps[0].term.test.value).toBe(text);
  });
  fc.assert(property, { seed: SEED, numRuns: 1000 });
});

test("wildcards agree with regular expressions", () => {
  const of = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  const property = fc.property(
    of("ab*"),
    of("ab"),
    (pattern, text) =>
      wildcardTest(pattern)(text) === new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(text),
  );
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

test("a search either selects or refuses its argument", async () => {
  const outcomes = await run(
    `${CAR} return [...new Set(args[0].map((query) => {
      try { selection.Search(query); return S_OK; } catch (error) { return error.hresult; }
    }))].sort();`,
    { args: [fc.sample(scrambled, { seed: SEED, numRuns: 1500 })] },
  );
  expect(outcomes).toEqual([0, 0x80070057]);
});
