import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCsv, parseCsv } from "#formats/csv/rows.ts";

const cellsOf = (text) => parseCsv(text).rows.map((row) => row.cells.join("¦"));

test.each([
  ["commas", "a,b\n1,2", ",", ["a¦b", "1¦2"]],
  ["semicolons and decimal commas", "a;b\r\n1,5;2,5\r\n", ";", ["a¦b", "1,5¦2,5"]],
  ["as many commas as semicolons", "size, mm;b\n1,5;2", ";", ["size, mm¦b", "1,5¦2"]],
  ["a semicolon in one cell", "a,b\nx;y,2\n3,4", ",", ["a¦b", "x;y¦2", "3¦4"]],
  ["tabs", "a\tb\r1,5\t2", "\t", ["a¦b", "1,5¦2"]],
  ["a sep line", "\ufeffsep=|\r\na|b,c\r\n", "|", ["", "a¦b,c"]],
  ["a title", "Parts, 2024\n\na;b\n1;2", ";", ["Parts, 2024", "", "a¦b", "1¦2"]],
  ["quoted cells", '"a;1","b ""2"""\n"x\r\ny",5" pipe', ",", ['a;1¦b "2"', 'x\ny¦5" pipe']],
  ["one column", "name\nvalve", ",", ["name", "valve"]],
  ["one column of decimal commas", "size\n1,5\n2,5", ";", ["size", "1,5", "2,5"]],
  ["short rows", "a,b,c\n1,2\n3,4\n5", ",", ["a¦b¦c", "1¦2", "3¦4", "5"]],
  [
    "short rows with decimal commas",
    "a;b;c\n1,5;2\n2,5;3\n3,5;4;5",
    ";",
    ["a¦b¦c", "1,5¦2", "2,5¦3", "3,5¦4¦5"],
  ],
  ["nothing", "", ",", []],
])("%s", (_, text, delimiter, rows) => {
  expect(cellsOf(text)).toEqual(rows);
  expect(parseCsv(text).delimiter).toBe(delimiter);
});

test("rows know their lines, past cells of several lines", () => {
  const { rows } = parseCsv('sep=;\r\na;b\r\n\r\n;\r\n"1\r\n2";3\r\n ; \r\n4;5');
  expect(rows.map((row) => row.line)).toEqual([1, 2, 3, 4, 5, 7, 8]);
});

test.each([
  ['a,b\n1,2\n3,"open\n4,5', "line 3: a quoted cell starts here and is never closed"],
  ['a;b\n"1\n2";"x"y"\n', "line 3: a quoted cell starts here and has text after its closing quote"],
  ['a;"open\n1;2\n', "line 1: a quoted cell starts here and is never closed"],
])("a broken quote is located: %j", (text, message) => {
  expect(() => parseCsv(text)).toThrow(message);
});

test("text cannot become a formula, and numbers stay numbers", () => {
  expect(formatCsv([["=1+1", "+A1", "-2+3", "@x", "\t=1", "a;=1"]])).toBe(
    `'=1+1,'+A1,'-2+3,'@x,"'\t=1","a;=1"\r\n`,
  );
  expect(formatCsv([["-5%", "-$2.50", "-1,234.50", "-5%+A1"]])).toBe(`-5%,-$2.50,"-1,234.50",'-5%+A1\r\n`);
  expect(formatCsv([["+", "-"]])).toBe("+,-\r\n");
  expect(formatCsv([[-1.5, "-2", 1e21, -Infinity]])).toBe("-1.5,-2,1e+21,'-Infinity\r\n");
});

test("what is written reads back", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;"\t\n é') }).map((text) => `x${text}`);
  const property = fc.property(fc.array(fc.tuple(cell, cell, cell), { minLength: 1 }), (rows) => {
    expect(parseCsv(formatCsv(rows)).rows.map((row) => row.cells)).toEqual(rows);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
