import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { testHost } from "../support/scripts.ts";

/** What a column gives a parameter in each configuration, after the document was saved and opened again. */
async function read(file, column, { kind = "LENGTH", create = "CreateDesignTable", ...options } = {}) {
  const {
    value,
    warnings = [],
    error,
  } = await testHost({ files: { "t.txt": file }, ...options }).attempt(
    (column, kind, create) => {
      const doc = CATIA.Documents.Add("Part");
      const { Parameters, Relations } = doc.Part;
      const parameter =
        kind === "LENGTH" || kind === "PRESSURE"
          ? Parameters.CreateDimension("P", kind, 0)
          : Parameters[`Create${kind}`]("P", kind === "String" ? "" : 0);
      Relations[create]("T", "", false, "t.txt").AddAssociation(parameter, column);
      doc.SaveAs("a.CATPart");
      doc.Close();
      const { Part } = CATIA.Documents.Open("a.CATPart");
      const table = Part.Relations.Item("T");
      return Array.from({ length: table.ConfigurationsNb }, (_, row) => {
        table.Configuration = row + 1;
        return Part.Parameters.Item("P").Value;
      });
    },
    { args: [column, kind, create] },
  );
  return { values: value, warnings, error: error?.message };
}

test.each([
  ['W (mm),Load\n"1,250",12.5', [1250]],
  ["W (mm);Load\n1.250;12,5", [1250]],
  ["W (mm);Load\n1,250;12,5", [1.25]],
  ["W,Load\n1.250,3", [1.25]],
  ["W\tDate\n1.250\t01.02.2024\n0.5\t02.02.2024", [1.25, 0.5]],
  ["W;Load\n1,250;1.5\n2,5;1.5", [1.25, 2.5]],
  ["W;X\n1 250,5;a\n1'000;b\n1.234.567;c", [1250.5, 1000, 1234567]],
  ["W [in]\n2", [50.8]],
  ["```csv\nSIZE,w (cm)\nS,2\n```", [20]],
  ["W (CM)\n2\n3mm", [20, 3]],
  ["W {Inches}\n2", [50.8]],
  ["W（ｍ）\n2", [2000]],
  ["Brackets\n\nSize\tW\nS\t2", [2]],
  ["Brackets (mm),\nSize,W (cm)\nS,2", [20]],
  ["Parts list,rev B,2024\nSize,W,Material\nS,2,Iron", [2]],
  ["Parts list,rev B\nSize,W (cm)\nS,2", [20]],
  ["Size,W\r\r\nS,1\r\r\n\r\r\nM,2\r\r\n,\r\r\n", [1, 2]],
  ["W,X,\n1,2,a note", [1]],
])("lengths are read as they were meant: %j", async (file, values) => {
  expect(await read(file, "W")).toEqual({ values, warnings: [] });
});

test.each([
  ['W,Count\n1,"1,000"\n2.5,3', "Count", "Integer", [1000, 3]],
  ["Stress (N/mm²)\n2", "Stress", "PRESSURE", [2e6]],
  ["Code,W\n007,1\n1234E5,2\n1.10,3\n5T,4", "Code", "String", ["007", "1234E5", "1.10", "5T"]],
  ["Size,W\nS,n/a\nM,3", "Size", "String", ["S", "M"]],
  ["L (mm),L (in)\n1,2", "L (in)", "LENGTH", [50.8]],
  ["L [in]\n2", "L [in]", "LENGTH", [50.8]],
])("so are other columns: %j", async (file, column, kind, values) => {
  expect(await read(file, column, { kind })).toEqual({ values, warnings: [] });
});

test.each([
  [
    'W,X\n2,a\n"1,250",b',
    [2, 1250],
    'line 3: "1,250" may be 1.25 or 1250, and was read as 1250; write 1,2500',
  ],
  ["W\tX\n1.250\ta", [1.25], 'line 2: "1.250" may be 1.25 or 1250, and was read as 1.25'],
  ["Size,W\nS,1\nTotal,1", [1, 1], 'line 3: "Total" was read like any other row'],
  ["W;Rev\n1,250;1.1", [1.25], 'line 2: "1,250" may be'],
  ["W\tX\n1\tx\n\t\n3\tx", [1, 1, 3], "line 3 is empty, and counts as configuration 2"],
])("what the file does not settle is told with its line: %j", async (file, values, warning) => {
  expect(await read(file, "W")).toEqual({
    values,
    warnings: [expect.stringContaining(`"t.txt", ${warning}`)],
  });
});

test("a unit that is not known is not ignored in silence", async () => {
  const { warnings } = await read("W (furlong)\n2", "W (furlong)");
  expect(warnings).toEqual([
    expect.stringContaining("is not a unit of a Length, so the column is read in mm"),
  ]);
});

test.each([
  ["CreateDesignTable", "W (mm),H (mm)\n12,5,30"],
  ["CreateHorizontalDesignTable", "H,1,2\nW,12,5,30"],
])("a row with too many cells is refused: %s", async (create, file) => {
  expect((await read(file, "W", { create })).error).toContain(
    'line 2: the cell "30" is beyond the last column',
  );
});

test("a table on its side has titles, thousands and emptied configurations too", async () => {
  const file = "Brackets;;;\nW [cm];1.250;;2\nLoad;0,5;;1";
  expect(await read(file, "W", { create: "CreateHorizontalDesignTable" })).toEqual({
    values: [12500, 12500, 20],
    warnings: [expect.stringContaining("column 3 is empty")],
  });
});

test("the stated encoding reaches a table", async () => {
  const options = { kind: "String", encoding: "windows-1257" };
  expect((await read(iconv.encode("Name\nvaržtų", "windows-1257"), "Name", options)).values).toEqual([
    "varžtų",
  ]);
});

test.each([
  ["W,Load\n1,2", 1],
  ['W,Load\n"1,250",2', 2],
])("a part with the table %j is saved in version %i", async (table, version) => {
  const { run, read } = testHost({ files: { "t.txt": table } });
  await run(() => {
    const doc = CATIA.Documents.Add("Part");
    doc.Part.Relations.CreateDesignTable("T", "", false, "t.txt");
    doc.SaveAs("a.CATPart");
  });
  expect(JSON.parse(read("a.CATPart")).version).toBe(version);
});
