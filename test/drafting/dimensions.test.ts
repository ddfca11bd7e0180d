import { describe, expect, test } from "vitest";
import { failure, run, testHost } from "../support/scripts.ts";
import { drawn, inDrawing, pointsOf, rounded } from "./support.ts";

/** A body with a 3-4-5 triangle, a circle and an arc, and `add(type, elements, representation, points)`. */
const shapesAnd = (body) =>
  `({ doc, sheet, view, factory }) => {
    const [base, side, slope] = [[0, 0, 40, 0], [40, 0, 40, 30], [0, 0, 40, 30]].map((ends) => factory.CreateLine(...ends));
    const [circle, arc] = [factory.CreateClosedCircle(100, 50, 20), factory.CreateCircle(0, 80, 10, 0, Math.PI / 2)];
    const add = (type, elements, representation = catDimAuto, points = []) => view.Dimensions.Add(type, elements, points, representation);
    ${body}
  }`;
const withShapes = (body) => inDrawing(shapesAnd(body));
const drawnWithShapes = (body) => drawn(shapesAnd(body));

describe("dimensions", () => {
  test("measure their geometry, whatever the view's scale", async () => {
    const values = await run(
      withShapes(`
        view.Scale = 0.5;
        return [
          add(catDimLength, [slope]),
          add(catDimLength, [slope], catDimVert),
          add(catDimDistance, [base, circle]),
          add(catDimDistance, [side, factory.CreateLine(-5, 70, -5, 90), null]),
          add(catDimDistance, [slope, circle], catDimHoriz, [39, 29, 0, 0]),
          add(catDimAngle, [base, slope]),
          add(catDimAngle, [base, factory.CreateLine(-10, -10, 10, 10)], catDimAuto, [9, 0, -5, -5]),
          add(catDimRadius, [arc]),
          add(catDimDiameter, [circle]),
          add(catDimLengthCircular, [arc]),
          add(catDimLengthCurvilinear, [factory.CreatePoint(100, 90), factory.CreatePoint(0, 50), circle]),
          view.Dimensions.Add2(catDimLength, [base], [], slope, 0),
          view.Dimensions.Add2(catDimLength, [base], [], null, 60),
        ].map((dimension) => dimension.GetValue().Value);`),
    );
    const { PI } = Math;
    const expected = [50, 30, 50, 45, 60, Math.atan(3 / 4), 0.75 * PI, 10, 40, 5 * PI, 10 * PI, 32, 20];
    expect(rounded(values, 4)).toEqual(rounded(expected, 4));
  });

  test("go the shorter way round a circle, unless the other is picked", async () => {
    const values = await run(
      withShapes(`
        const elements = [circle, factory.CreatePoint(130, 80), factory.CreatePoint(130, 20)];
        return [[], [80, 50, 0, 0, 0, 0]].map((picks) => add(catDimLengthCurvilinear, elements, catDimAuto, picks).GetValue().Value);`),
    );
    expect(rounded(values, 4)).toEqual(rounded([10 * Math.PI, 30 * Math.PI], 4));
  });

  test("follow it, and say so when it is gone", async () => {
    const { value, warnings } = await testHost().attempt(
      withShapes(`
        const dimension = add(catDimDiameter, [circle]);
        const note = view.Texts.Add("1", 0, 0);
        note.AssociativeElement = dimension;
        circle.SetData(107, 50, 25);
        const before = [dimension.GetValue().Value, Math.round(note.x), dimension.DimStatus === catBasic];
        doc.Selection.Add(circle);
        doc.Selection.Delete();
        assert.throws(() => dimension.GetValue().Value, /was deleted/);
        doc.ExportData("out", "svg");
        return [...before, dimension.DimStatus === catBrokenDim];`),
    );
    expect(value).toEqual([50, 7, true, true]);
    expect(JSON.stringify(warnings)).toMatch(/Dimension.1 is not drawn/);
  });

  test("lie outside the outline, with extension lines and arrows at true size", async () => {
    const { entities } = await drawnWithShapes("view.Scale = 2; add(catDimLength, [base]);");
    const lines = entities("LINE").slice(3).map(pointsOf);
    expect(rounded(lines.map((line) => line.flat()))).toEqual([
      [0, -1, 0, -12],
      [80, -1, 80, -12],
      [0, -10, 80, -10],
    ]);
    expect(entities("SOLID")).toHaveLength(2);
    expect(entities("TEXT").map(({ text, textHeight }) => [text, textHeight])).toEqual([["40", 3.5]]);
  });

  test.each([
    ['d.SetTolerances(1, "TOL_NUM2", "", "", 0.1, -0.1, 0)', ["Ø40", "±0.1"]],
    ['d.SetTolerances(1, "TOL_NUM2", "", "", 0.025, 0, 0)', ["Ø40", "+0.025", " 0"]],
    ['d.SetTolerances(1, "TOL_RES2", "", "", 0.2, -0.1, 0)', ["Ø40.2", "Ø39.9"]],
    ['d.SetTolerances(2, "TOL_ALP2", "H7", "g6", 0, 0, 0)', ["Ø40", "H7/g6"]],
    ['v.SetBaultText(1, "2x", "THRU", "up", "down")', ["up", "2x", "Ø40", "THRU", "down"]],
    ['v.FakeDimType = catDimFakeText; v.SetFakeDimValue(1, "<d>"); v.SetPSText(1, "", "*")', ["<d>*"]],
    ['v.FakeDimType = catDimFakeNumValue; v.SetFakeDimValue(1, "1.005")', ["Ø1.01"]],
    ['circle.SetData(0, 0, 6.35); v.SetFormatName(1, "NUM.DINC"); v.SetFormatPrecision(1, 0.001)', ["Ø.500"]],
    ['circle.SetData(0, 0, 6.35); v.SetFormatName(1, "NUM,DIMM")', ["Ø12,7"]],
    ["d.DualValue = catDualBellow", ["Ø40", "Ø1.575"]],
    ['add(catDimAngle, [base, slope]).GetValue().SetFormatName(1, "ANGLEDMS")', ["Ø40", `36°52'12"`]],
  ])("are written after %s", async (change, expected) => {
    const script = `const d = add(catDimDiameter, [circle]), v = d.GetValue(); ${change};`;
    expect((await drawnWithShapes(script)).texts).toEqual(expected);
  });

  test.each([
    ["add(catDimRadius, [base])", /measures one circle or arc, but was given Line.1/],
    ["add(catDimDistance, [base, slope])", /not parallel/],
    ["add(catDimAngle, [base, base])", /are parallel/],
    ["add(catDimChamfer, [slope])", /not implemented/],
    ["add(catDimLength, [sheet.Views.Item(1).Factory2D.CreateLine(0, 0, 1, 1)])", /not in the view Front/],
    ['add(catDimLength, [base]).GetValue().SetFormatName(1, "NUM.ADMS")', /not for lengths/],
    ['const a = view.Texts.Add("a", 0, 0); a.AssociativeElement = a', /cannot follow itself/],
    ['view.Pictures.Add("a.png", 0, 0)', /a.png/],
  ])("refuse %s", async (body, message) => {
    expect((await failure(withShapes(body))).message).toMatch(message);
  });
});

describe("other annotations", () => {
  test("a tolerance frame has rows of a symbol, a tolerance and datums", async () => {
    const { texts } = await drawn(({ view }) => {
      const frame = view.GDTs.Add(0, 0, 10, 10, 10, "<DIAMETER>0.1Ⓜ|A");
      frame.GetTextRange(1, 2).Text = "B";
      frame.SetToleranceType(2, 2);
      frame.GetTextRange(2, 0).Text = "0.5";
      frame.GetTextRange(2, 0).GetTextRange(3, 3).InsertBefore("0");
      assert.deepEqual(
        [frame.RowNumber, frame.GetReferenceNumber(1), frame.GetTextRange(3, 0)],
        [2, 2, null],
      );
    });
    expect(texts).toEqual(["Ø0.1", "M", "A", "B", "0.05"]);
  });

  test("an arrow bends, breaks and follows its target", async () => {
    const { entities } = await drawn(({ view, factory }) => {
      const point = factory.CreatePoint(0, 0);
      point.Construction = true;
      const arrow = view.Arrows.Add(0, 0, 20, 10);
      arrow.HeadSymbol = catNotUsed;
      arrow.AddPoint(1, 20, 0);
      arrow.AddInterruption(8, 0, 12, 0);
      arrow.HeadTarget = point;
      point.SetData(-5, 0);
    });
    const lines = [...entities("LINE"), ...entities("LWPOLYLINE")].map((line) => pointsOf(line).flat());
    expect(rounded(lines)).toEqual([
      [-5, 0, 8, 0],
      [12, 0, 20, 0, 20, 10],
    ]);
  });

  test("what is attached stays where it is when its target is deleted", async () => {
    const [before, after] = await run(
      withShapes(`
        view.Scale = 2;
        const [text, note, remark] = ["A", "B", "C"].map((words) => view.Texts.Add(words, 0, 0));
        const [leader, arrow] = [text.Leaders.Add(1, 1), view.Arrows.Add(2, 2, 3, 3)];
        text.AssociativeElement = leader.HeadTarget = arrow.HeadTarget = arrow.TailTarget = circle;
        note.AssociativeElement = add(catDimLength, [base]);
        remark.AssociativeElement = add(catDimDiameter, [circle]);
        circle.SetData(110, 50, 20);
        base.SetData(10, 0, 1, 0);
        const places = () => [text.x, leader.GetPoint(1)[0], arrow.GetPoint(1)[0], arrow.GetPoint(2)[0], note.x, note.y, remark.x];
        const moved = places();
        doc.Selection.Add(circle);
        doc.Selection.Delete();
        view.Dimensions.Remove(1);
        return [moved, places()];`),
    );
    expect(before.slice(0, 4)).toEqual([10, 11, 12, 13]);
    expect(after).toEqual(before);
  });

  test("letters can be spaced and narrowed, and an angle beyond a turn is in degrees", async () => {
    const { entities, elements } = await drawn(({ view }) => {
      view.Texts.Add("II", 0, 0).SetParameterOnSubString(catCharSpacing, 0, 0, 100);
      const narrow = view.Texts.Add("W", 0, 0);
      narrow.SetParameterOnSubString(catCharRatio, 0, 0, 50);
      narrow.Angle = -90;
    });
    const [first, second, narrow] = entities("TEXT");
    expect(second.startPoint.x - first.startPoint.x).toBeCloseTo(3.5 + (0.278 * 3.5) / 0.716);
    expect([narrow.xScale, narrow.rotation]).toEqual([0.5, 270]);
    expect(elements("text")[0].getAttribute("letter-spacing")).toBe("3.5");
  });
});

describe("the parameters of sheets and views", () => {
  test("follow them both ways, also in texts and formulas", async () => {
    const result = await run(
      inDrawing(({ doc, sheet, view }) => {
        const item = (path) => doc.Parameters.Item(`Drawing\\Sheet.1\\ViewMakeUp.${path}`);
        const text = view.Texts.Add("", 0, 0);
        text.InsertVariable(0, 0, item("1\\Scale"));
        const twice = doc.Parameters.CreateReal("Twice", 0);
        doc.Relations.CreateFormula("", "", twice, "2 * `Sheet.1\\ViewMakeUp.3\\Scale`");
        sheet.Scale = 0.25;
        item("3\\Angle").Value = 180;
        view.x = 12;
        return [text.Text, twice.Value, view.Angle, item("3\\X").Value, doc.Parameters.Count];
      }),
    );
    expect(result).toEqual(["1:4", 0.5, Math.PI, 12, 1]);
  });

  test("and new text properties raise the file's version only once they are used", async () => {
    const host = testHost();
    await host.run(
      inDrawing(({ doc, view }) => {
        const text = view.Texts.Add("a", 0, 0);
        text.Leaders.Add(5, 5).GetPoints();
        assert.equal(doc.Parameters.Count + view.Dimensions.Count + view.Weldings.Count, 0);
        doc.SaveAs("old.CATDrawing");
        text.TextProperties.Kerning = 1;
        doc.SaveAs("new.CATDrawing");
      }),
    );
    const versionOf = (name) => JSON.parse(host.read(`${name}.CATDrawing`)).version;
    expect(["old", "new"].map(versionOf)).toEqual([1, 2]);
  });
});

test("everything is drawn alike after a save and reopen, and after a failed run", async () => {
  const host = testHost();
  await host.run(
    withShapes(`
      doc.ExportData("logo.png", "png");
      const picture = view.Pictures.Add("logo.png", 0, 0);
      picture.width = 30;
      picture.cropTop = 2;
      const dimension = view.Dimensions.Add2(catDimLength, [base], [], slope, 0);
      dimension.SetTolerances(1, "TOL_NUM2", "", "", 0.2, -0.1, 0);
      dimension.MoveValue(5, -20, 0, 0);
      dimension.ValueFrame = catFraOblong;
      dimension.GetValue().SetBaultText(1, "a", "b", "c", "d");
      dimension.GetDimLine().SetSymbType(1, catDimSymbSlash);
      dimension.GetDimExtLine().SetGap(2, 3);
      view.GDTs.Add(0, 0, 9, 9, 4, "0.1|A").TextProperties.FontSize = 5;
      view.Arrows.Add(0, 0, 9, 9).AddPoint(1, 9, 0);
      view.Threads.Add(circle).Type = catThreaded;
      const text = view.Texts.Add("Scale ", 1, 2);
      text.InsertVariable(7, 0, doc.Parameters.Item("Sheet.1\\\\ViewMakeUp.1\\\\Scale"));
      text.SetParameterOnSubString(catCharRatio, 1, 2, 70);
      text.SetParameterOnSubString(catParagraph, 0, 0, 0);
      text.AssociativeElement = circle;
      Object.assign(text.TextProperties, { Mirror: catTextHorizontalFlip, Blanking: catBlankingActive });
      view.Tables.Add(0, 0, 1, 1, 10, 10).SetCellBorderType(1, 1, 48);
      sheet.PageSetup.Zoom = 2;
      doc.SaveAs("all.CATDrawing");
      circle.SetData(90, 40, 20);
      sheet.Scale = 2;
      doc.ExportData("before", "svg");`),
  );
  const files = { "all.CATDrawing": host.read("all.CATDrawing") };
  const later = testHost({ files });
  await later.run(() => void CATIA.Documents.Open("all.CATDrawing"));
  await later.abandon(() => {
    const view = CATIA.ActiveDocument.Sheets.ActiveSheet.Views.Item("Front");
    view.Dimensions.Item(1).MoveValue(0, 99, 0, 0);
    view.Pictures.Remove(1);
  });
  const kept = await later.run(() => {
    const sheet = CATIA.ActiveDocument.Sheets.ActiveSheet;
    const view = sheet.Views.Item("Front");
    view.GeometricElements.Item("Circle.1").SetData(90, 40, 20);
    sheet.Scale = 2;
    CATIA.ActiveDocument.ExportData("after", "svg");
    return [view.Tables.Item(1).GetCellBorderType(1, 1), sheet.PageSetup.Zoom, view.Texts.Item(1).Text];
  });
  expect(kept).toEqual([48, 2, "Scale 2:1"]);
  expect(later.read("after.svg")).toBe(host.read("before.svg"));
});
