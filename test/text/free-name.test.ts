import { expect, test } from "vitest";
import { findFreeName } from "#text/free-name.ts";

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
