import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileExpression, compileRule } from "#catia/knowledge/model/expressions/compile.ts";
import { KINDS } from "#catia/knowledge/model/values/kinds.ts";
import { formatValue, parseValue, tryParseValue } from "#catia/knowledge/model/values/text.ts";
import { allUnits } from "#catia/knowledge/model/values/units.ts";
import { ComError } from "#com/errors.ts";
import { damaged } from "../support/damage.ts";

const NAMES = new Map([
  ["x.Diameter", [KINDS.Length, 10]],
  ["x.Material", [KINDS.String, "Iron"]],
  ["x.Mass", [KINDS.Mass, undefined]],
  ["Set 1\\Count", [KINDS.Integer, 3]],
  ["Länge", [KINDS.Length, 4]],
]);

const scope = {
  names: () => NAMES.keys(),
  lookUp: (name) =>
    NAMES.has(name) ? { kind: NAMES.get(name)[0], evaluate: () => NAMES.get(name)[1] } : undefined,
  target: (name) => (NAMES.has(name) ? { kind: NAMES.get(name)[0], assign() {} } : undefined),
};

function shown(source) {
  const { kind, evaluate } = compileExpression(source, scope);
  const value = evaluate();
  return value === undefined ? "unset" : formatValue({ kind, value });
}

describe("expressions", () => {
  test.each([
    ["1 + 2 * 3", "7"],
    ["10 - 4 - 3", "3"],
    ["7 / 2", "3.5"],
    ["-2 ** 2", "-4"],
    ["2 ** 3 ** 2", "512"],
    ["2 ^ -1", "0.5"],
    ["1in + 2 cm", "45.4mm"],
    ["2m * 50cm", "1m2"],
    ["1L / (10cm * 10cm)", "100mm"],
    ["7850kg_m3 * (100mm) ** 3", "7.85kg"],
    ["10N / 2mm2", "5000000N_m2"],
    ["24V / 2A", "12Ohm"],
    ["1m / 1mm", "1000"],
    ["sqrt(3mm * 3mm + 4mm * 4mm)", "5mm"],
    ["PI * 1rad", "180deg"],
    ["sin(30deg) + cos(90°)", "0.5"],
    ["cos(PI)", "-1"],
    ["atan(1)", "45deg"],
    ["max(1cm, 12mm, 0) + abs(-1mm)", "13mm"],
    ["round(-2.5) + int(2.9) + ceil(0.1 * 30) + floor(-0.5)", "1"],
    ["mod(370deg, 1turn)", "10deg"],
    ["mod(0.3mm, 0.1mm)", "0mm"],
    ['ToUpper("m") + ToString(x.Diameter) + ToString(ToReal("2.5"))', "M10mm2.5"],
    ['x.Diameter > 8mm and x.Material == "Iron"', "true"],
    ["0.1mm + 0.2mm == 0.3mm", "true"],
    ["not 1 > 2 AND (false or true)", "true"],
    ["true or false and false", "true"],
    ["1 > 2 => false", "true"],
    ["x.Diameter > 0 ? 1mm : 1mm / 0", "1mm"],
    ["false ? 1 : true ? 2 : 3", "2"],
    ["`Set 1\\Count` * Länge /* each */ // in all", "12mm"],
    ["x.Mass * 2", "unset"],
    ["x.Mass > 1kg or x.Mass <> 1kg", "false"],
    ["20Cdeg", "293.15Kdeg"],
  ])("%s is %s", (source, expected) => expect(shown(source)).toBe(expected));

  test.each([
    ["1mm + 1deg", 5, "a Length is needed, but this is an Angle"],
    ["x.Diameter > 8", 12, "give it a unit, as in 8mm"],
    ["true ? 1mm : 1kg", 6, "a Length is needed, but this is a Mass"],
    ['"a" * 2', 5, "a number is needed"],
    ["sqrt(2mm)", 1, "has no unit"],
    ["2mm ** `Set 1\\Count`", 5, "must be a constant"],
    ["x.Diametre", 1, 'did you mean "x.Diameter"'],
    ["3mmm", 1, 'no unit "mmm"'],
    ["sine(1)", 1, 'did you mean "sin"'],
    ["mod(1)", 1, "takes 2 arguments, but got 1"],
    ["(1 + 2", 7, 'expected ")", but the text ends'],
    ["1 = 1", 3, "compare with =="],
    ['"open', 1, "never closed"],
    ["1 # 2", 3, "no meaning"],
    ["1 / (2 - 2)", 3, "division by zero"],
    ["", 1, "expected a value"],
  ])("%s is refused at column %i", (source, column, words) => {
    expect(() => shown(source)).toThrow(`at column ${column} of`);
    expect(() => shown(source)).toThrow(words);
  });

  test("a fault in a text of several lines gives its line", () => {
    expect(() => shown("1 +\n  2 +\n  oops")).toThrow("line 3, column 3");
  });

  test("input past the limits is refused", () => {
    for (const source of ["(".repeat(9000), `${"-".repeat(9000)}1`, `1${"+1".repeat(9000)}`]) {
      expect(() => shown(source)).toThrow("at most 200 deep");
    }
    expect(() => compileRule("if true ".repeat(2000), scope)).toThrow("at most 200 deep");
    expect(() => shown("1".repeat(20_001))).toThrow("at most 20000 characters");
  });
});

describe("fuzzing gives only results or located errors", () => {
  const PIECES = [
    ...'+ - * / ** ( ) , ? : = == < >= => { } ; ` " /* // \\ . 0 1 2.5 1e308 1e-320 3mm 4deg 5kg ° e'.split(
      " ",
    ),
    ..."and not if else true PI sqrt( max( mod( ToString( x.Mass x.Diameter x.Material constructor __proto__".split(
      " ",
    ),
    ...[" ", "\n", "\0", "\ud83d", "😀"],
  ];
  const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));

  function holdsFor(sources, evaluate) {
    let results = 0;
    const property = fc.property(sources, (source) => {
      try {
        const value = evaluate(source);
        expect(typeof value === "number" && !Number.isFinite(value)).toBe(false);
        results++;
      } catch (error) {
        if (!(error instanceof ComError && /^at (line \d+, )?column \d+ of /.test(error.message)))
          throw error;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 4000 });
    expect(results).toBeGreaterThan(50);
  }

  test("in expressions", () => {
    const sound =
      'x.Diameter > 8mm and x.Material == "Iron" ? sqrt(Länge ** 2) : max(1in, -2cm) / sin(30deg)';
    const sources = fc.oneof(soup, damaged(sound, PIECES), fc.string({ unit: "binary" }));
    holdsFor(sources, (source) => compileExpression(source, scope).evaluate());
  });

  test("in rules", () => {
    const sound = 'if (Länge > 2mm) { x.Diameter = Länge * 2; x.Material = "a" } else if true x.Mass = 1g';
    holdsFor(fc.oneof(soup, damaged(sound, PIECES)), (source) => compileRule(source, scope)());
  });
});

describe("values as text", () => {
  test.each([
    ["2cm", "Length", 20],
    [" 2,5 IN ", "Length", 63.5],
    ["0.07m", "Length", 70],
    ["-1e3", "Length", -1000],
    ["0.5turn", "Angle", 180],
    ["500g", "Mass", 0.5],
    ["212Fdeg", "Temperature", 373.15],
    ["2mW", "Power", 0.002],
    ["TRUE", "Boolean", true],
    ["2kg", "Length", undefined],
    ["2mw", "Power", undefined],
    ["2.5", "Integer", undefined],
    ["1e999", "Real", undefined],
    ["", "Real", undefined],
  ])("%j as %s is %s", (text, kind, expected) => expect(tryParseValue(text, KINDS[kind])).toBe(expected));

  test("every unit means the same in a text and in an expression, and what is shown reads back", () => {
    for (const { symbol, kind } of allUnits().values()) {
      const value = parseValue(`3${symbol}`, kind);
      expect(compileExpression(`3${symbol}`, scope, kind).evaluate()).toBe(value);
      expect(parseValue(formatValue({ kind, value }), kind)).toBe(value);
    }
  });
});
