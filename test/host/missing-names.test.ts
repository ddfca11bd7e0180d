// What a script meets when it names something of CATIA's: every constant, and what macrohost lacks.
import { describe, expect, test } from "vitest";
import { CONSTANTS_BY_ENUMERATION } from "#catia/constants/model/table.ts";
import { comInterface } from "#com";
import { missingMember, VendorNames } from "#com/vendor-names.ts";
import { failure, run, testHost } from "../support/scripts.ts";

async function macro(source, options = {}) {
  const { host } = testHost({ files: { "m.CATScript": source }, ...options });
  return host.run({ file: "m.CATScript" });
}

const printed = ({ output, error }) => error?.message ?? output.join("|");

describe("constants", () => {
  const names = [...new Set(Object.values(CONSTANTS_BY_ENUMERATION).flatMap((list) => list.split(" ")))];

  test("all exist in JavaScript and in VBScript, with the same values", async () => {
    const values = await run(`return [${names}]`);
    expect(values.filter(Number.isInteger)).toHaveLength(names.length);
    const result = await macro(`Option Explicit\nDebug.Print Join(Array(${names.join().toUpperCase()}))`);
    expect(printed(result)).toBe(values.join(" "));
  });

  test("count from 0, and a name in two enumerations has the value that macros mean", async () => {
    expect(await run("return [catWindowStateMinimized, DESIGN_MODE, catNone, catRightSide]")).toEqual([
      1, 2, 0, 0,
    ]);
  });

  test("are reached by a computed name", async () => {
    expect(await run('return globalThis["DESIGN" + "_MODE"]')).toBe(2);
    expect(await run('return (0, eval)("DESIGN" + "_MODE")')).toBe(2);
  });

  test("are absent without CATIA", async () => {
    expect((await failure("return DESIGN_MODE", { catia: false })).message).toMatch(/not defined/);
  });

  test("give way to a script's own variables, declared or not", async () => {
    expect(await run("const Failed = 7; return Failed")).toBe(7);
    const result = await macro(`
      Sub Count: failed = failed + 10: Debug.Print failed: End Sub
      Sub Measure(result): result = 42: End Sub
      Sub Show: Measure area: Debug.Print area: Dim panel: Debug.Print TypeName(panel): End Sub
      Count
      failed = 0
      Show`);
    expect(printed(result)).toBe("10|42|Empty");
  });

  test("give way to an embedder's globals", async () => {
    expect(await run("return Core", { globals: { Core: "mine" } })).toBe("mine");
  });
});

const E_NOTIMPL = 0x80004001;
const UNKNOWN_NAME = 0x80020006;

describe("a name that macrohost does not have", () => {
  test.each([
    ['doc.GetWorkbench("KinematicsWorkbench")', 'CATIA has the workbench "KinematicsWorkbench"'],
    ['doc.Product.GetTechnologicalObject("Mechanisms")', 'CATIA has the technological object "Mechanisms"'],
    ['doc.Part.GetItem("CATLayoutRoot")', 'CATIA has the service "CATLayoutRoot"'],
    ['doc.ExportData("a", "cgm")', 'CATIA has the export format "cgm"'],
    ['doc.QueryInterface("CATIAMechanism")', "Mechanism is not implemented: CATIA has it (DMU Kinematics"],
    ["doc.Part.HybridShapeFactory.AddNewUnfold()", "not implemented"],
  ])("%s is a gap in both languages", async (use, message) => {
    const expected = { hresult: E_NOTIMPL, message: expect.stringContaining(message) };
    expect(await failure(`const doc = CATIA.Documents.Add("Part"); ${use}`)).toMatchObject(expected);
    expect((await macro(`Set doc = CATIA.Documents.Add("Part"): Call ${use}`)).error).toMatchObject(expected);
  });

  test.each(["doc.Sheets", "doc.PPRDocument", "doc.Prodcut"])("%s is the script's mistake", async (use) => {
    const error = await failure(`const doc = CATIA.Documents.Add("Part"); ${use}`);
    expect(error).toMatchObject({ hresult: UNKNOWN_NAME, message: expect.stringContaining("has no member") });
  });

  test("an undeclared member of the vendor's interface or of its base is a gap, in any spelling", () => {
    class Base extends comInterface({ name: "Base", doc: "" }) {}
    class Gear extends comInterface({ name: "Gear", base: Base, doc: "" }) {}
    class Namesake extends comInterface({ name: "Gear", doc: "" }) {}
    const interfaces = [
      { name: "Base", base: undefined, workbench: "Core", members: ["ShowAll"] },
      { name: "Gear", base: "Base", workbench: "Drives", members: ["ToothCount"] },
    ];
    const vendor = new VendorNames("CAD", interfaces, []);
    const messageFor = (type, name) => missingMember(vendor, type, name, []).message;
    expect(messageFor(Gear, "tooth_count")).toBe(
      "Gear.ToothCount is not implemented: CAD has it (Drives), but macrohost does not",
    );
    expect(messageFor(Gear, "SHOWALL")).toMatch(/^Base.ShowAll is not implemented/);
    expect(messageFor(Base, "ToothCount")).toBe('Base has no member "ToothCount"');
    expect(messageFor(Namesake, "ToothCount")).toBe('Gear has no member "ToothCount"');
  });

  test("CATIA's names are loaded only after a miss", async () => {
    // An embedder's global gives the host a registry of its own.
    const { host, run, failure } = testHost({ globals: { own: 1 } });
    const isLoaded = () => host.registry.libraries.loaded.some(({ vendorNames }) => vendorNames);
    await run('CATIA.Documents.Add("Product").Product.PartNumber = String(catWindowStateNormal)');
    expect(isLoaded()).toBe(false);
    expect((await failure("CATIA.Nonsense")).message).toContain('has no member "Nonsense"');
    expect(isLoaded()).toBe(true);
  });
});

describe("On Error", () => {
  test("warns once for each line at which it hides a gap, even a line of a procedure that it calls", async () => {
    const { ok, warnings } = await macro(`On Error Resume Next
      Set doc = CATIA.Documents.Add("Part")
      For Each name In Array("KinematicsWorkbench", "SceneWorkbench"): doc.GetWorkbench name: Next
      Mail
      Set word = CreateObject("Word.Application")
      Sub Mail
        CATIA.CreateMail
      End Sub`);
    expect(ok).toBe(true);
    expect(warnings).toEqual([
      expect.stringMatching(/^m.CATScript:3: On Error hid .*"KinematicsWorkbench"/),
      expect.stringMatching(/^m.CATScript:7: On Error hid .*CreateMail/),
      expect.stringMatching(/^m.CATScript:5: On Error hid .*Word.Application/),
    ]);
  });

  test("warns of a function of VBA's, but not of one that nothing has", async () => {
    const source = 'Sub CATMain()\nOn Error Resume Next\nx = StrPtr("a")\nx = Nonsense("a")\nEnd Sub';
    const { warnings } = await testHost().host.run({ source, filename: "m.bas" });
    expect(warnings).toEqual([expect.stringMatching(/^m.bas:3: On Error hid .*StrPtr/)]);
  });

  test("is silent about errors that CATIA would raise too", async () => {
    const result = await macro(`On Error Resume Next
      Set doc = CATIA.Documents.Add("Part")
      x = doc.Sheets: x = doc.Prodcut: x = 1 / 0
      Set x = doc.Part.GetItem("Nothing.1")
      Set x = CreateObject("No.Such"): Set x = CreateObject("Scripting.Dictionnary")
      Set x = GetObject(, "Word.Application")
      Err.Raise 445: Err.Raise &H80004001`);
    expect(result).toMatchObject({ ok: true });
    expect(result.warnings).toBeUndefined();
  });

  test("tells a trace of every error", async () => {
    const trapped = [];
    const onTrapped = (message, { line }) => trapped.push(`${line} ${message}`);
    await macro("On Error Resume Next\nx = 1 / 0\nx = 2 / 0", { onTrapped });
    expect(trapped).toEqual(["2 Division by zero (error 11)", "3 Division by zero (error 11)"]);
  });
});
