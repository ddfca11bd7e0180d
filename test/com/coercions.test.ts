import { expect, test } from "vitest";
import { comInterface, implement, method, t } from "#com";
import { testHost } from "../support/scripts.ts";

class Echo {}
class Echoes extends comInterface({ name: "Echoes", backedBy: Echo, doc: "" }) {
  Text = method("", { value: t.string }, t.string);
  Number = method("", { value: t.double }, t.double);
  Whole = method("", { value: t.long }, t.long);
  Flag = method("", { value: t.boolean }, t.boolean);
}
const same = (_, { value }) => value;
const extensions = [implement(Echoes, Echo, { Text: same, Number: same, Whole: same, Flag: same })];

function evaluate(expression) {
  const { host } = testHost({ extensions, globals: { mirror: new Echo() } });
  return host.run({ source: `Function CATMain()\nCATMain = ${expression}\nEnd Function`, filename: "a.vbs" });
}

test.each([
  ["Text", "CStr", "1E15", "1E+15"],
  ["Text", "CStr", "1E-7", "0.0000001"],
  ["Text", "CStr", "0.1 + 0.2", "0.3"],
  ["Number", "CDbl", '"&HFF"', 255],
  ["Number", "CDbl", '"(5)"', -5],
  ["Number", "CDbl", '"$5"', 5],
  ["Whole", "CLng", '" 2.5 "', 2],
  ["Flag", "CBool", '"tRUE"', true],
])("a %s argument is converted as %s converts %s", async (member, conversion, literal, expected) => {
  const { value } = await evaluate(`Array(mirror.${member}(${literal}), ${conversion}(${literal}))`);
  expect(value).toEqual([expected, expected]);
});

test("a string with a comma is refused, since its value depends on the locale", async () => {
  const { error } = await evaluate('mirror.Number("1,5")');
  expect(error.message).toContain('must be a finite number, but got the string "1,5"');
});
