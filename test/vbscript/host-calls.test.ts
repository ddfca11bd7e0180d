import { describe, expect, test } from "vitest";
import {
  ComError,
  comInterface,
  enumeration,
  enumerator,
  gap,
  implement,
  inout,
  method,
  out,
  property,
  settable,
  t,
} from "../../src/index.ts";
import { testHost } from "../support/scripts.ts";
import { attempt, described, failure, printed } from "./support.ts";

class Tank {
  name = "T-1";
  level = 2;
  next: Tank | null = null;
}

const Phase = enumeration("Phase", ["phaseGas", "phaseLiquid"]);

class Vessel extends comInterface({ name: "Vessel", doc: "", backedBy: Tank }) {
  Name = settable("", t.string);
  Level = settable("", t.double);
  Next = settable("", t.nullable(Vessel));
  Nozzles = property("", t.array(t.string));
  Note = property("", t.nullable(t.string));
  Count = method("", {}, t.long);
  Item = method("", { index: t.index }, t.string);
  GetOrigin = method("", { origin: out(t.doubles("x", "y")) });
  Measure = method("", { low: out(t.double), scale: t.double, high: out(t.double) }, t.boolean);
  Double = method("", { amount: inout(t.long) });
  Place = method("", { axes: t.doubles("a", "b", "c", "d", "x", "y") }, t.string);
  Describe = method(
    "",
    { text: t.string, size: t.double, other: t.nullable(Vessel), phase: Phase },
    t.string,
  );
  Configure = method("", { settings: t.record({ size: t.long }) }, t.record({ size: t.long }));
  Each = method("", { visit: t.callback({ name: t.string }, t.string) }, t.string);
  Echo = method("", { value: t.variant }, t.variant);
  Burst = method("");
  Paint = gap("no paint");
  _NewEnum = enumerator(t.string);
}

class Gauge extends comInterface({ name: "Gauge", doc: "" }) {
  Reading = property("", t.double);
}

const extensions = [
  implement(Vessel, Tank, {
    Name: "name",
    Level: "level",
    Next: "next",
    Nozzles: () => ["N1", "N2"],
    Note: () => null,
    Count: () => 2,
    Item: (_, { index }) => `item ${index}`,
    GetOrigin: () => [3, 4.5],
    Measure: (_, { scale }) => ({ result: true, low: scale, high: scale * 10 }),
    Double: (_, { amount }) => amount * 2,
    Place: (_, { axes }) => axes.join(),
    Describe: (_, { text, size, other, phase }) => JSON.stringify([text, size, other?.name, phase]),
    Configure: (_, { settings }) => ({ size: settings.size + 1 }),
    Each: ({ name }, { visit }) => visit({ name }),
    Echo: (_, { value }) => value,
    Burst() {
      throw new ComError("E_FAIL", "the pressure is too high");
    },
    _NewEnum: () => ["a", "b"],
  }),
  implement(Gauge, Tank, { Reading: "level" }),
];

const plant = () => ({
  catia: false,
  extensions,
  enumerations: [Phase],
  globals: { tank: new Tank() },
  progIds: { "Plant.Tank": () => new Tank() },
});

test("results have the subtypes that they are declared with", async () => {
  const expected = {
    "TANK.name": "String T-1",
    "tank.Level": "Double 2",
    "tank.Count": "Long 2",
    "tank.Count()": "Long 2",
    "tank.Next": "Nothing",
    "tank.Note": "Null",
    "tank.Nozzles": "[N1|N2]",
    "tank.Nozzles(1)": "String N2",
    "tank(3)": "String item 3",
    tank: "Vessel",
    'tank.QueryInterface("Gauge")': "Gauge",
    'CreateObject("plant.tank")': "Vessel",
    PHASELIQUID: "Long 1",
    "E_FAIL = &H80004005": "Boolean True",
    "tank.Echo(#1/2/2024 3:04:05#)": "Date 1/2/2024 3:04:05 AM",
  };
  expect(await described(Object.keys(expected), "", plant())).toEqual(expected);
});

test("arguments take VBScript's coercions", async () => {
  const output = await printed(
    `Dim unset, m(6)
     WScript.Echo tank.Describe(unset, unset, unset, unset)
     WScript.Echo tank.Describe(#1/2/2024#, "1,000.5", tank, phaseLiquid)
     WScript.Echo tank.Describe(1E15, True, Nothing, 0)
     m(0) = 1: m(3) = 1: m(4) = 20: m(5) = 30
     WScript.Echo tank.Place(m)`,
    plant(),
  );
  expect(output).toEqual([
    '["",0,null,"phaseGas"]',
    '["1/2/2024",1000.5,"T-1","phaseLiquid"]',
    '["1E+15",-1,null,"phaseGas"]',
    "1,0,0,1,20,30",
  ]);
});

test("out parameters assign the caller's variables, or fill its array", async () => {
  const output = await printed(
    `Dim origin(2), fresh, low, highs(1), amount
     highs(1) = "left over"
     tank.GetOrigin origin
     tank.GetOrigin fresh
     WScript.Echo UBound(origin), origin(0), origin(1), UBound(fresh)
     WScript.Echo tank.Measure(low, 2, highs(1)), low, highs(1)
     amount = 4
     tank.Double amount
     tank.Double (amount)
     WScript.Echo amount, Join(tank.Measure(3))`,
    plant(),
  );
  expect(output).toEqual(["2 3 4.5 1", "-1 2 20", "8 True 3 30"]);
});

test("properties are assigned with Set or without, and For Each walks a collection", async () => {
  const output = await printed(
    `Set other = CreateObject("Plant.Tank")
     With other: .Name = 12: Set .Next = tank: End With
     tank.Next = other
     For Each item In tank: all = all & item: Next
     WScript.Echo tank.Next.Name, tank.Next.Next.Name, all`,
    plant(),
  );
  expect(output).toEqual(["12 T-1 ab"]);
});

test("Is and a Dictionary's keys go by an object's identity, whatever its interface", async () => {
  const output = await printed(
    `Set gauge = tank.QueryInterface("Gauge")
     Set seen = CreateObject("Scripting.Dictionary")
     seen.Add tank, "found"
     WScript.Echo gauge Is tank, tank Is CreateObject("Plant.Tank"), seen(gauge), seen.Exists(1)`,
    plant(),
  );
  expect(output).toEqual(["-1 0 found 0"]);
});

test("in an exported module, Set queries for the variable's interface", async () => {
  const source = "Dim g As Plant.Gauge\nSet g = tank\nDebug.Print g.Reading, TypeOf g Is Vessel";
  expect(await printed(source, { ...plant(), filename: "a.bas" })).toEqual(["2\tTrue"]);
});

test("a macro's dictionaries, procedures and objects cross to the host", async () => {
  const output = await printed(
    `Class Marker: End Class
     Function Shout(name): Shout = name & "!": End Function
     Set settings = CreateObject("Scripting.Dictionary"): settings("size") = 4
     Set mine = New Marker
     WScript.Echo tank.Configure(settings).Size, tank.Each(GetRef("Shout")), tank.Echo(mine) Is mine`,
    plant(),
  );
  expect(output).toEqual(["5 T-1! -1"]);
});

describe("a failed call", () => {
  test("becomes Err", async () => {
    const expected = {
      "tank.Burst": "error -2147467259",
      'tank.QueryInterface("Phase")': "error 430",
      "tank.Missing": "error 438",
      "tank.Paint": "error 445",
      "tank.Place(1)": "error 5",
      'tank.Measure(a, "wide", b)': "error 13",
      'GetObject(, "CATIA.Application")': "error 429",
      'CreateObject("Word.Application")': "error 429",
    };
    expect(await described(Object.keys(expected), "", plant())).toEqual(expected);
  });

  test("names an object that cannot be made", async () => {
    const trapped = 'On Error Resume Next\nCreateObject "Word.Application"\nWScript.Echo Err.Description';
    expect(await printed(trapped)).toEqual(["ActiveX component can't create object: 'Word.Application'"]);
  });

  test("keeps the host's words and status code", async () => {
    const trapped = "On Error Resume Next\ntank.Burst\nWScript.Echo Err.Source, Err.Description";
    expect(await printed(trapped, plant())).toEqual(["Vessel Vessel.Burst: the pressure is too high"]);
    expect(await failure("tank.Paint", plant())).toMatchObject({
      message: "Vessel.Paint: not implemented: no paint",
      hresult: 0x80004001,
    });
  });
});

test("the trace shows a call's results as declared", async () => {
  const calls = [];
  await printed("tank.Measure low, 2, high", { ...plant(), onCall: (call) => calls.push(call.describe()) });
  expect(calls.at(-1)).toMatch(/Measure\(undefined, 2, undefined\) → \[ ?true, 2, 20 ?\]$/);
});

test("CATMain takes the run's arguments, and its result is plain data", async () => {
  const source = `Function CATMain(count, missing)
    Set result = CreateObject("Scripting.Dictionary")
    result("list") = Array(count * 2, IsEmpty(missing), Null, WScript.Arguments(0))
    Dim grid(1, 1): grid(0, 0) = 1: grid(0, 1) = 2: grid(1, 0) = 3: grid(1, 1) = 4
    result("grid") = grid
    Set CATMain = result
  End Function`;
  const { value } = await attempt(source, { args: ["21"] });
  expect(value).toEqual({
    list: [42, true, null, "21"],
    grid: [
      [1, 2],
      [3, 4],
    ],
  });
});

test("a loaded macro keeps its variables and objects between calls", async () => {
  const source = `Class Log: Sub Class_Terminate: MsgBox "closed": End Sub: End Class
    Set kept = New Log
    Dim total
    Function Add(n): total = total + n: Add = total: End Function`;
  const output = [];
  const macro = await testHost({ onOutput: (text) => output.push(text) }).host.load({
    source,
    filename: "a.vbs",
  });
  await macro.call("Add", [2]);
  expect((await macro.call("add", [3])).value).toBe(5);
  expect(output).toEqual([]);
  macro.dispose();
  expect(output).toEqual(["closed"]);
});

test("dialogs show values as VBScript prints them", async () => {
  const source = `MsgBox 1 = 1
    If MsgBox("Go on?", vbYesNo + vbQuestion) = vbNo Then MsgBox InputBox("Size", , 1E-7 * 1E-9)
    MsgBox GetObject(, "CATIA.Application") Is CATIA`;
  expect(await printed(source, { answers: ["no"] })).toEqual(["True", "Go on?", "1E-16", "True"]);
});
