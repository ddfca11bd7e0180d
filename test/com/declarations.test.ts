// What an embedder's own interfaces get from their declarations.
import { describe, expect, test } from "vitest";
import { comInterface, implement, method, settable, t } from "#com";
import { testHost } from "../support/scripts.ts";

test("an argument may be of any class that backedBy lists, even one that is defined later", async () => {
  class Drive extends comInterface({
    name: "Drive",
    doc: "",
    get backedBy() {
      return [Motor, Pump];
    },
  }) {
    ClassOf = method("", { other: Drive }, t.string);
  }
  class Motor {}
  class Pump {}
  class Fan {}
  const bodies = { ClassOf: (_, { other }) => other.constructor.name };
  const { run, failure } = testHost({
    catia: false,
    extensions: [Motor, Pump, Fan].map((hostClass) => implement(Drive, hostClass, bodies)),
    globals: { motor: new Motor(), pump: new Pump(), fan: new Fan() },
  });
  expect(await run("return [pump.ClassOf(motor), motor.ClassOf(pump)]")).toEqual(["Motor", "Pump"]);
  expect((await failure("motor.ClassOf(fan)")).message).toContain("must be a Drive");
});

test("a default member is read and assigned through the member that gives its object", async () => {
  class Slot {
    value = 0;
  }
  class Grid {
    slots = [new Slot(), new Slot()];
  }
  class Cell extends comInterface({ name: "Cell", backedBy: Slot, defaultMember: "Value", doc: "" }) {
    Value = settable("", t.double);
  }
  class Range extends comInterface({ name: "Range", backedBy: Grid, defaultMember: "At", doc: "" }) {
    At = method("", { place: t.long }, Cell);
  }
  const extensions = [
    implement(Cell, Slot, { Value: "value" }),
    implement(Range, Grid, { At: ({ slots }, { place }) => slots[place] }),
  ];
  const { host } = testHost({ extensions, globals: { Cells: new Grid() } });
  const source = "Cells(0) = 2: Cells.At(1) = Cells(0) + 1: x = Cells(1): WScript.Echo x & TypeName(x)";
  expect(await host.run({ source, filename: "a.CATScript" })).toMatchObject({
    ok: true,
    output: ["3Double"],
  });
});

describe("conversions for VBScript", () => {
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
});
