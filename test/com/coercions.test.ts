import { expect, test } from "vitest";
import { comInterface, implement, method, t } from "#com";
import { testHost } from "../support/scripts.ts";

class Echo {}
class Echoes extends comInterface({ name: "Echoes", backedBy: Echo, doc: "" }) {
  Text = method("", { fields: t.record({ value: t.string }) }, t.string);
  Number = method("", { fields: t.record({ value: t.double }) }, t.double);
  Whole = method("", { fields: t.record({ value: t.long }) }, t.long);
  Flag = method("", { fields: t.record({ value: t.boolean }) }, t.boolean);
}
const same = (_, { fields }) => fields.value;
const extensions = [implement(Echoes, Echo, { Text: same, Number: same, Whole: same, Flag: same })];

// The runtime converts an argument itself, but leaves the fields of a record to the host.
function evaluate(literal, expression) {
  const { host } = testHost({ extensions, globals: { mirror: new Echo() } });
  const source = `Function CATMain()
    Set fields = CreateObject("Scripting.Dictionary")
    fields.Add "value", ${literal}
    CATMain = ${expression}
  End Function`;
  return host.run({ source, filename: "a.vbs" });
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
])("a %s field is converted as %s converts %s", async (member, conversion, literal, expected) => {
  const { value } = await evaluate(literal, `Array(mirror.${member}(fields), ${conversion}(${literal}))`);
  expect(value).toEqual([expected, expected]);
});

test("a string with a comma is refused, since its value depends on the locale", async () => {
  const { error } = await evaluate('"1,5"', "mirror.Number(fields)");
  expect(error.message).toContain('must be a finite number, but got the string "1,5"');
});
