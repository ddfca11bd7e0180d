import { randomBytes } from "node:crypto";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import * as hucre from "hucre/xlsx";
import { describe, expect, test } from "vitest";
import { readWorkbook } from "#formats/xlsx/files.ts";
import { copiedFormula, fromR1C1, inputsOf } from "#formats/xlsx/formulas.ts";
import { listingText } from "#formats/xlsx/listing.ts";
import { rowsToWorkbook, workbookToRows } from "#formats/xlsx/rows.ts";
import { formatError } from "#host/format-error.ts";
import { testHost } from "../support/scripts.ts";

const START = 'Set x = CreateObject("Excel.Application")';
const NEW_BOOK = `${START}: Set wb = x.Workbooks.Add: Set ws = wb.Sheets(1)`;
const opening = (name) => `${START}: Set wb = x.Workbooks.Open("${name}"): Set ws = wb.Sheets(1)`;

/** In a macro, a line `? a` prints the value, or the number of its error. */
function excelHost(options = {}) {
  const { host, disk, read, run } = testHost({ allowWrite: ["/work/out", "/work"], ...options });
  const show =
    'On Error Resume Next: WScript.Echo CStr($1)\nIf Err Then WScript.Echo "error " & Err.Number\nOn Error GoTo 0';
  const attempt = (source, more = {}) =>
    host.run({ source: source.replace(/^\s*\? (.*)$/gm, show), filename: "macro.CATScript", ...more });
  const printed = async (source, more = {}) => {
    const { error, output } = await attempt(source, more);
    if (error) throw new Error(formatError(error));
    return output;
  };
  const bytes = (path) => disk.readFile(`/work/${path}`);
  return { attempt, printed, run, read, bytes, cells: (path) => listingText(bytes(path)) };
}

const inNewBook = (source, more?) => excelHost().printed(`${NEW_BOOK}\n${source}\nwb.Close False`, more);
const NOT_IMPLEMENTED = "error 445";

describe("ranges", () => {
  test("addresses follow Excel's rules", async () => {
    const output = await inNewBook(`
      ? ws.Cells(2, "AB").Address
      ? ws.Range("B2:D5").Cells(2, 2).Address(False, False)
      ? ws.Range("B2:D5")(5).Address
      ? ws.Range("B2:D5").Rows(2).Address
      ? ws.Range("B2").Range("B2").Address
      ? ws.Range(ws.Cells(4, 3), "A2").Offset(1).Resize(, 2).Address
      ? ws.Columns("B:C").Address & ws.Rows(3).Address & ws.Rows.Count & " " & ws.Columns.Count
      ? ws.Cells(0, 1).Address
      ? ws.Range("nonsense").Address
      ? wb.Sheets("None").Name
      ? TypeName(ws) & TypeName(ws.Cells) & (ws Is x.ActiveSheet)`);
    expect(output).toEqual([
      ...["$AB$2", "C3", "$C$3", "$B$3:$D$3", "$C$3", "$A$3:$B$5", "$B:$C$3:$31048576 16384"],
      ...["error 1004", "error 1004", "error 9", "WorksheetRangeTrue"],
    ]);
  });

  test("text is taken as if it were typed", async () => {
    const typed = [
      "007",
      "1,234.5",
      "50%",
      "true",
      "3/4/2024",
      "'007",
      "+A1",
      "@x",
      "-",
      "=",
      "1,5",
      "13/1/2024",
    ];
    const output = await inNewBook(`
      For Each text In Array("${typed.join('", "')}")
        row = row + 1: ws.Cells(row, 1) = text
        WScript.Echo TypeName(ws.Cells(row, 1).Value) & " " & ws.Cells(row, 1) & " " & ws.Cells(row, 1).Text
      Next
      ws.Columns(2).NumberFormat = "@": ws.Range("B1") = "=A1": ws.Range("B2") = "007"
      ? ws.Range("B1").HasFormula & ws.Range("B1") & ws.Range("B2") & IsEmpty(ws.Range("C9").Value)`);
    expect(output).toEqual([
      ...[
        "Double 7 7",
        "Double 1234.5 1,234.50",
        "Double 0.5 50%",
        "Boolean True TRUE",
        "Date 3/4/2024 3/4/2024",
      ],
      ...["007", "+A1", "@x", "-", "=", "1,5", "13/1/2024"].map((text) => `String ${text} ${text}`),
      "False=A1007True",
    ]);
  });

  test("arrays go in by rows, and come out with two dimensions from 1", async () => {
    const output = await inNewBook(`
      Dim a(1, 2): a(0, 0) = 1: a(0, 2) = "c": a(1, 1) = #1/2/2020 3:04:05 PM#
      ws.Range("A1").Resize(2, 3).Value = a
      ws.Range("A3:C4") = Array("p", "q")
      ws.Cells(1, 2) = ws.Cells(1, 3)
      v = ws.Range("A1:B4")
      ? LBound(v, 1) & UBound(v, 1) & LBound(v, 2) & UBound(v, 2) & v(1, 2) & v(4, 1) & " " & v(2, 2)
      ? ws.Range("C4").Text
      For Each cell In ws.Range("A3:B4"): all = all & cell: Next
      ? all`);
    expect(output).toEqual(["1412cp 1/2/2020 3:04:05 PM", "#N/A", "pqpq"]);
  });

  test("End, regions, Find and Sort", async () => {
    const output = await inNewBook(`
      ws.Range("B2:C2") = Array("Name", "Qty"): ws.Range("B3:C3") = Array("nut", 2)
      ws.Range("B4:C4") = Array("Bolt", 2): ws.Range("B5:C5") = Array("axle", 10): ws.Range("B9") = "nut*"
      ? ws.Range("B2").End(xlDown).Row & " " & ws.Range("B5").End(xlDown).Row & " " & ws.Range("B9").End(xlDown).Row
      ? ws.Cells(ws.Rows.Count, 2).End(xlUp).Row & ws.Cells(3, 200).End(xlToLeft).Column & ws.Range("A7").End(xlUp).Row
      ? ws.Range("C3").CurrentRegion.Address & " " & ws.UsedRange.Address
      Set found = ws.Cells.Find("NUT")
      ? found.Row & ws.Cells.FindNext(found).Row & ws.Cells.Find("t~*").Row & (ws.Cells.Find("nu", , , xlWhole) Is Nothing)
      ws.Range("B2").Sort Key1:=ws.Range("C2"), Order1:=xlDescending, Key2:=ws.Range("B2"), Header:=xlYes
      ? ws.Range("B2") & ws.Range("B3") & ws.Range("B4") & ws.Range("B5")`);
    expect(output).toEqual(["5 9 1048576", "931", "$B$2:$C$5 $B$2:$C$9", "399True", "NameaxleBoltnut"]);
  });

  test("formulas and ranges follow inserted and deleted cells", async () => {
    const output = await inNewBook(`
      ws.Range("A1:A3") = 1: ws.Range("B1:B3").Formula = "=A1*$A$3": Set total = ws.Range("A4"): total.Formula = "=SUM(A1:A3)"
      Set other = wb.Sheets.Add(, ws): other.Range("A1") = "=Sheet1!B2"
      ws.Rows(2).Insert: ws.Columns(1).Insert: ws.Name = "My list"
      ? total.Address & total.Formula & ws.Range("C3").Formula & other.Range("A1").Formula
      ws.Rows(4).Delete: ws.Range("C1").Delete xlShiftUp
      ? total.Formula & ws.Range("C2").Formula
      ? total.Value`);
    expect(output).toEqual(["$B$5=SUM(B1:B4)=B3*$B$4='My list'!C3", "=SUM(B1:B3)=B3*#REF!", NOT_IMPLEMENTED]);
  });

  test("R1C1 references count from each cell, and may be whole rows and columns", async () => {
    const output = await inNewBook(`
      ws.Range("C2:C3").FormulaR1C1 = "=RC1*RC2"
      ws.Range("D2").FormulaR1C1 = "=VLOOKUP(RC[-1],Sheet1!C1:C2,2,0)+SUM(C[-1])+SUM(R[1]:R5)"
      ws.Range("E2:E3").Formula = "=C2+R2": ws.Range("F2").Formula = "=SUM(C[-1],C2)"
      ? ws.Range("C3").Formula & ws.Range("E3").Formula & ws.Range("F2").Formula
      ? ws.Range("D2").Formula`);
    expect(output).toEqual([
      "=$A3*$B3=C3+R3=SUM(E:E,$B:$B)",
      "=VLOOKUP(C2,Sheet1!$A:$B,2,0)+SUM(C:C)+SUM(3:$5)",
    ]);
  });

  test("formats read back, and are Null where cells differ", async () => {
    const output = await inNewBook(`
      ws.Rows(1).Font.Bold = True: ws.Columns(2).Interior.ColorIndex = 6: ws.Columns(2).ColumnWidth = 20
      ws.Range("C3:D4").Borders(xlEdgeBottom).Weight = xlMedium: ws.Range("C6:D6").Merge
      ? ws.Range("B1").Font.Bold & ws.Range("B1").Interior.Color & IsNull(ws.Range("A1:A2").Font.Bold)
      ? ws.Range("D4").Borders(xlEdgeBottom).Weight & ws.Range("D3").Borders(xlEdgeBottom).LineStyle
      ? ws.Range("B7").ColumnWidth & ws.Range("D6").MergeArea.Address & " " & ws.Range("B2").Left`);
    expect(output).toEqual(["True65535True", "-4138-4142", "20$C$6:$D$6 48"]);
  });
});

describe("files", () => {
  const template = () =>
    hucre.writeXlsx({
      sheets: [
        {
          name: "Data",
          rows: [[2, 5]],
          cells: new Map([
            ["1,0", { formula: "A1*2", formulaResult: 4 }],
            ["1,1", { formula: "B1*2", formulaResult: 10, style: { font: { italic: true } } }],
            ["2,0", { formula: "A2+1", formulaResult: 5, comment: { text: "keep me" } }],
          ]),
          dataValidations: [{ type: "list", range: "C1:C3", values: ["a", "b"] }],
          charts: [{ type: "column", series: [{ values: "A1:A3" }], anchor: { from: { row: 5, col: 0 } } }],
        },
      ],
      vbaProject: strToU8("macros"),
    });

  test("saving keeps what was not touched, and drops only the results that no longer hold", async () => {
    const { printed, bytes } = excelHost({ files: { "a.xlsm": await template() } });
    const output = await printed(`${opening("a.xlsm")}
      ? ws.Range("A3")
      ws.Range("A1") = 3
      ? ws.Range("A3")
      ? ws.Range("B2")
      wb.Close True`);
    expect(output).toEqual(["5", NOT_IMPLEMENTED, "10"]);
    const parts = unzipSync(bytes("a.xlsm"));
    expect(strFromU8(parts["xl/vbaProject.bin"])).toBe("macros");
    const [sheet] = (await hucre.readXlsx(bytes("a.xlsm"), { readStyles: true })).sheets;
    expect(sheet.rows).toEqual([
      [3, 5],
      [null, 10],
      [null, null],
    ]);
    expect(sheet.cells.get("2,0")).toMatchObject({ formula: "A2+1", comment: { text: "keep me" } });
    expect(sheet.cells.get("1,1").style.font.italic).toBe(true);
    expect([sheet.charts.length, sheet.dataValidations[0].range]).toEqual([1, "C1:C3"]);
  });

  test("the copy of a sheet has its pictures, and only the results that still hold", async () => {
    const gif = Uint8Array.from({ length: 24 }, (_, at) => strToU8("GIF89a\x08\0\x04")[at] ?? 0);
    const { output, warnings } = await excelHost({
      files: { "a.xlsm": await template(), "a.gif": gif },
    }).attempt(`${opening("a.xlsm")}
      wb.Sheets.Add(, ws).Name = "Rates": ws.Range("D1") = "=Rates!A1"
      ws.Range("A1") = 3: ws.Pictures.Insert "a.gif"
      ws.Copy
      ? x.ActiveSheet.Range("A3")
      ? x.ActiveSheet.Range("B2") & " " & x.ActiveSheet.Shapes(1).Width
      x.DisplayAlerts = False: x.Quit`);
    expect(output).toEqual([NOT_IMPLEMENTED, "10 6"]);
    expect(warnings.join()).toContain('now look for the sheet "Rates" in its own workbook');
  });

  test("a shift drops the results of formulas that read the same afterwards", async () => {
    const cells = new Map([
      ["0,2", { formula: "SUM(A:A)", formulaResult: 6 }],
      ["0,3", { formula: "A1*2", formulaResult: 2 }],
      ["0,4", { formula: "SUM(Sizes)", formulaResult: 6 }],
      ["2,2", { formula: "ROW()", formulaResult: 3 }],
    ]);
    const file = await hucre.writeXlsx({ sheets: [{ name: "Data", rows: [[1], [2], [3]], cells }] });
    const output = await excelHost({ files: { "a.xlsx": file } }).printed(`${opening("a.xlsx")}
      ws.Rows(2).Delete
      ? ws.Range("C1")
      ? ws.Range("D1")
      ? ws.Range("E1")
      ? ws.Range("C2")`);
    expect(output).toEqual([NOT_IMPLEMENTED, "2", NOT_IMPLEMENTED, NOT_IMPLEMENTED]);
  });

  test("what a save loses is named", async () => {
    const { attempt, bytes } = excelHost({ files: { "a.xlsm": await template() } });
    const { warnings } = await attempt(
      `${opening("a.xlsm")}: wb.SaveAs "b.xlsx": wb.Sheets.Add: wb.SaveAs "c.xlsm"`,
    );
    expect(warnings).toEqual([
      '"b.xlsx" was saved without: macros',
      expect.stringContaining('"c.xlsm" was saved without: charts'),
    ]);
    expect(strFromU8(unzipSync(bytes("b.xlsx"))["[Content_Types].xml"])).not.toMatch(
      /macroEnabled|vbaProject/,
    );
  });

  test("a workbook that is left on the screen goes to the first writable folder, the same each time", async () => {
    const macro = `${NEW_BOOK}: x.Visible = True: ws.Range("B2") = "<a & b>": ws.Range("B2").Font.Bold = True`;
    const [first, second] = [excelHost(), excelHost()];
    expect((await first.attempt(macro)).warnings).toEqual([
      'the workbook "Book1" was left on the screen, so it was written to "out/Book1.xlsx"',
    ]);
    await second.attempt(macro);
    expect(first.cells("out/Book1.xlsx")).toBe('sheet "Sheet1"\n  B2: "<a & b>" [bold]\n');
    expect(second.bytes("out/Book1.xlsx")).toEqual(first.bytes("out/Book1.xlsx"));
  });

  test("an opened file is not replaced unless the macro saves it", async () => {
    const { attempt } = excelHost({ files: { "out/a.xlsx": rowsToWorkbook({ name: "A", rows: [["x"]] }) } });
    const edit = `${opening("out/a.xlsx")}: ws.Cells(1, 1) = "y"`;
    expect(await attempt(`${edit}: x.DisplayAlerts = False: x.Quit`)).toMatchObject({ ok: true, files: [] });
    expect((await attempt(`${edit}: x.Quit`)).files).toEqual([
      { action: "created", path: "/work/out/a (2).xlsx" },
    ]);
    expect((await attempt(`${edit}: wb.Save`, { dryRun: true })).files[0].changes).toEqual([
      'A!A1: "x" [bold] → "y" [bold]',
    ]);
  });

  test("a VBA module reaches the active sheet without naming Excel, and keeps its own variables", async () => {
    const source = `Sub CATMain()
      Debug.Print TypeName(Sheets)
      ${NEW_BOOK}
      Cells(3, 1) = 7: Range("B1").Value = "b": Columns = 2
      Debug.Print Cells(Rows.Count, 1).End(xlUp).Row & ws.Range("B1") & ActiveSheet.Name & Columns
      ActiveWorkbook.Close False
    End Sub`;
    expect(await excelHost().printed(source, { filename: "Module1.bas" })).toEqual(["Empty", "3bSheet12"]);
  });

  test("a failed run leaves a running Excel as it was", async () => {
    const { attempt, printed } = excelHost();
    const running = 'Set ws = GetObject(, "Excel.Application").ActiveSheet';
    expect(await printed('? TypeName(GetObject(, "Excel.Application"))')).toEqual(["error 429"]);
    await printed(`${NEW_BOOK}: ws.Range("A1:B2") = "a": ws.Range("A3") = "=A2"`);
    const { error, files } = await attempt(`${running}
      ws.Rows(1).Delete: ws.Columns(1).Insert: ws.Cells.Font.Bold = True: ws.Name = "B": ws.Cells(9, 9) = 1
      ws.Parent.SaveAs "b.xlsx": ws.Application.Quit: Err.Raise 5`);
    expect([error.message, files]).toEqual([expect.stringContaining("error 5"), []]);
    const state =
      'ws.Name & ws.Parent.Name & ws.UsedRange.Address & ws.Range("A3").Formula & ws.Range("A1").Font.Bold';
    expect(await printed(`${running}\n? ${state}`)).toEqual(["Sheet1Book1$A$1:$B$3=A2False"]);
  });

  test("CSV files open and save", async () => {
    const { printed, read } = excelHost({
      files: { "a.csv": "\ufeffName;Mass\r\nÖse;1,5\r\nAxle;1.234,5\r\n" },
    });
    expect(
      await printed(`${opening("a.csv")}\n? ws.Name & ws.Cells(2, 2) * 2\nwb.SaveAs "b", xlCSV`),
    ).toEqual(["a3"]);
    expect(read("b.csv")).toMatch(/Name,Mass\r\nÖse,1.5\r\nAxle,1234.5\r\n$/);
  });

  test("grants hold", async () => {
    const { attempt } = excelHost({ files: { "/other/a.csv": "a" } });
    for (const macro of [opening("/other/a.csv"), `${NEW_BOOK}: wb.SaveAs "/other/b.xlsx"`])
      expect((await attempt(macro)).error.message).toContain("is outside the");
  });

  test("damaged and oversized files are refused", () => {
    const good = rowsToWorkbook({ name: "A", rows: [["x"]] });
    const parts = unzipSync(good);
    const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]).replace('r="A1"', 'r="XFD1048576"');
    const claimsTooMuch = zipSync({ "a.xml": randomBytes(200_000) });
    new DataView(claimsTooMuch.buffer).setUint32(claimsTooMuch.length - 22 - 5 - 46 + 24, 150e6, true);
    expect(() => readWorkbook(good.slice(0, 500))).toThrow("is damaged");
    expect(() => readWorkbook(claimsTooMuch)).toThrow("unpacks to more than 100 MB");
    expect(() => readWorkbook(zipSync({ ...parts, "xl/worksheets/sheet1.xml": strToU8(sheet) }))).toThrow(
      "more than 5000000 cells",
    );
    expect(() => readWorkbook(zipSync({ "a.txt": strToU8("a") }))).toThrow("is not a workbook");
  });
});

describe("lists", () => {
  test("text stays text", () => {
    const row = ["=1+1", "007", " a\nb ", "_x0041_", "<&>", "1/2/2020"];
    const bytes = rowsToWorkbook({ name: "List", rows: [row, [0.1 + 0.2]] });
    expect(workbookToRows(bytes).rows.map(({ cells }) => cells)).toEqual([row, ["0.3", "", "", "", "", ""]]);
  });

  test("a design table is read from a workbook, and a bill of materials is written to one", async () => {
    const table = rowsToWorkbook({ name: "Sizes", rows: [["Width (mm)"], [1.234], [20]] });
    const { printed, cells } = excelHost({ files: { "sizes.xlsx": table } });
    const output = await printed(`
      Set part = CATIA.Documents.Add("Part").Part
      Set width = part.Parameters.CreateDimension("Width", "LENGTH", 0)
      Set table = part.Relations.CreateDesignTable("Sizes", "", False, "sizes.xlsx")
      table.AddAssociation width, "Width": table.Configuration = 1: part.Update
      ? width.Value
      Set top = CATIA.Documents.Add("Product").Product
      top.Products.AddNewComponent "Part", "007"
      top.GetItem("BillOfMaterial").Print "XLS", "bom.xlsx", top`);
    expect(output).toEqual(["1.234"]);
    expect(cells("bom.xlsx")).toContain('A3: 1\n  B3: "007"\n  C3: "Part"');
  });

  test("references in formulas", () => {
    expect(copiedFormula(`LOG10(A1)&"B2"&'Q1 x'!$C3&SUM(D:D)`, 1, 1)).toBe(
      `LOG10(B2)&"B2"&'Q1 x'!$C4&SUM(E:E)`,
    );
    expect(fromR1C1("ROUND(RC[-1]*R1C2,2)", 5, 3)).toBe("ROUND(B5*$B$1,2)");
    expect([inputsOf("IF(A1>1E3,TRUE,B2)").length, inputsOf("Rate*A1"), inputsOf("INDIRECT(A1)")]).toEqual([
      2,
      undefined,
      undefined,
    ]);
  });
});

test("IsEmpty looks at a cell's value, so a loop down a column ends", async () => {
  const output = await inNewBook(`
    ws.Range("A1:A3") = 0
    row = 1
    Do Until IsEmpty(ws.Cells(row, 1)) Or row > 9: row = row + 1: Loop
    ? row
    ? IsEmpty(ws) Or IsEmpty(wb.Sheets) Or IsEmpty(Nothing) Or IsEmpty(ws.Range("B1:B2"))`);
  expect(output).toEqual(["4", "False"]);
});

test("what Excel has and macrohost lacks is a gap, also with named arguments", async () => {
  const output = await inNewBook(`
    ? ws.Tab.Color
    ? x.Transpose(Array(1, 2))
    ? ws.Cells.RemoveDuplicates(Columns:=1)
    ? ws.Tabb`);
  expect(output).toEqual([NOT_IMPLEMENTED, NOT_IMPLEMENTED, NOT_IMPLEMENTED, "error 438"]);
});
