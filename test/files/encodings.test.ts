import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { testHost } from "../support/scripts.ts";

const READ = `return CATIA.FileSystem.GetFile("a.txt").OpenAsTextStream("ForReading").ReadLine()`;
const APPEND = `for (const text of args) CATIA.FileSystem.GetFile("a.txt").OpenAsTextStream("ForAppending").Write(text)`;
/** Czech, which is also fair French. */
const DOUBTFUL = iconv.encode("počet", "windows-1250").subarray(0, 4);
const CLOSE_GUESS = "was read as windows-1252, but may be windows-1250; name its code page with --encoding";

test.each([
  ["windows-1250", "hřídel průměr"],
  ["windows-1250", "idő fedél cső"],
  ["windows-1250", "śruba"],
  ["windows-1254", "işlem ağırlık"],
  ["windows-1252", "Größe ändern"],
  ["windows-1252", "Ø10 ±0,1 mm³ nº 5"],
  ["shift_jis", "部品"],
  ["gbk", "材料"],
  ["euc-kr", "구멍 조립"],
])("a few words of %s are enough: %s", async (encoding, text) => {
  expect(await testHost({ files: { "a.txt": iconv.encode(text, encoding) } }).run(READ)).toBe(text);
});

test("a close guess is named for a data file, a script and an import", async () => {
  const around = (before, after) => Buffer.concat([Buffer.from(before), DOUBTFUL, Buffer.from(after)]);
  const files = {
    "a.txt": DOUBTFUL,
    "a.vbs": around("' ", "\n"),
    "a.js": 'import "./b.js";',
    "b.js": around("// ", "\n"),
  };
  const { host, attempt } = testHost({ files });
  expect((await attempt(READ)).warnings).toEqual([`"a.txt" ${CLOSE_GUESS}`]);
  expect((await host.run({ file: "a.vbs" })).warnings).toEqual([`"a.vbs" ${CLOSE_GUESS}`]);
  expect((await host.run({ file: "a.js" })).warnings).toEqual([`"b.js" ${CLOSE_GUESS}`]);
});

test.each([
  ["windows-1250", DOUBTFUL, "poče"],
  ["windows-1250", "Größe", "Größe"],
  ["windows-1251", "да", "да"],
  ["windows-1250", iconv.encode("Größe", "utf-16"), "Größe"],
  ["shift_jis", "部品", "部品"],
  ["utf-16le", "plain", "plain"],
  ["gbk", iconv.encode("图", "gbk"), "图"],
])("%s is used unless the file is clearly Unicode: %#", async (encoding, file, text) => {
  const { value, warnings } = await testHost({ files: { "a.txt": file }, encoding }).attempt(READ);
  expect([value, warnings]).toEqual([text, undefined]);
});

test("a file that is not in the stated encoding says so", async () => {
  const files = { "a.txt": iconv.encode("Größe", "windows-1252") };
  expect(await testHost({ files, encoding: "utf-8" }).attempt(READ)).toMatchObject({
    value: "Größe",
    warnings: ['"a.txt" is not valid utf-8, which --encoding names; it was read as windows-1252'],
  });
});

test("appending takes the encoding from the whole file", async () => {
  const files = { "a.txt": iconv.encode(`${"plain line\n".repeat(2000)}Länge geändert\n`, "windows-1252") };
  const { attempt, run } = testHost({ files });
  expect((await attempt(APPEND, { args: ["Größe", " à"] })).warnings).toBeUndefined();
  const text = await run(`return CATIA.FileSystem.GetFile("a.txt").OpenAsTextStream("ForReading").Read(1e6)`);
  expect(text.slice(-22)).toBe("Länge geändert\nGröße à");
});

test("a letter that the file cannot hold is told", async () => {
  const { attempt } = testHost({ files: { "a.txt": iconv.encode("Länge\n", "windows-1252") } });
  const { warnings } = await attempt(APPEND, { args: ["Łożysko"] });
  expect(warnings).toEqual([expect.stringContaining('"a.txt" is in windows-1252, which cannot hold "Ł"')]);
});

test("a DXF file names a code page only if it has text outside ASCII", async () => {
  const { run, read } = testHost();
  await run(() => {
    for (const [name, text] of Object.entries({ plain: "Length", wide: "Länge Ø20" })) {
      const drawing = CATIA.Documents.Add("Drawing");
      drawing.Sheets.ActiveSheet.Views.ActiveView.Texts.Add(text, 0, 0);
      drawing.ExportData(`${name}.dxf`, "dxf");
    }
  });
  expect(read("wide.dxf")).toContain("AC1021\n9\n$DWGCODEPAGE\n3\nANSI_1252\n");
  expect(read("plain.dxf")).not.toContain("$DWGCODEPAGE");
});
