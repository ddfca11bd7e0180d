import { describe, expect, test } from "vitest";
import { failure, run } from "../support/scripts.ts";
import { drawn, inDrawing, pointsOf, rounded } from "./support.ts";

describe("texts", () => {
  test("part of a text has a font of its own, and a new string keeps the first", async () => {
    const found = await run(
      inDrawing(({ view }) => {
        const text = view.Texts.Add("M8 bolt", 0, 0);
        text.SetFontSize(1, 2, 7);
        text.SetParameterOnSubString(catBold, 4, 0, 1);
        const before = [
          text.GetFontSize(2, 1),
          text.GetFontSize(3, 1),
          text.GetParameterOnSubString(catBold, 7, 1),
        ];
        text.Text = "M10 screw";
        return [before, text.GetFontSize(9, 1), text.TextProperties.Bold];
      }),
    );
    expect(found).toEqual([[7, 3.5, 1], 7, 0]);
  });

  test("a text follows its parameters and its view's scale until it is rewritten", async () => {
    const found = await run(
      inDrawing(({ doc, view }) => {
        const length = doc.Parameters.CreateDimension("Length", "LENGTH", 20);
        const text = view.Texts.Add("L = ? at ", 0, 0);
        text.InsertVariable(5, 1, length);
        view.InsertViewScale(text.Text.length + 1, text);
        length.Value = 125;
        view.Scale = 0.2;
        const linked = [text.Text, text.NbLink, text.GetParameterLink(1).Name];
        text.Text = "fixed";
        return [linked, text.NbLink];
      }),
    );
    expect(found).toEqual([["L = 125mm at 1:5", 2, "Drawing\\Length"], 0]);
  });

  test("anchors put the letters below, across or above their point", async () => {
    const { entities } = await drawn(({ view }) => {
      for (const anchor of [catCapLeft, catHalfCenter, catBaseRight]) {
        const text = view.Texts.Add("H", 10, 20);
        text.SetFontSize(0, 0, 4);
        text.AnchorPosition = anchor;
      }
    });
    const places = entities("TEXT").map(({ endPoint, halign }) => [endPoint.x, endPoint.y, halign]);
    expect(places).toEqual([
      [10, 16, 0],
      [10, 18, 1],
      [10, 20, 2],
    ]);
  });

  test("lines break at line ends and at the wrapping width", async () => {
    const { texts } = await drawn(({ view }) => {
      view.Texts.Add("Break sharp edges\r\n\r\nPaint", 0, 0).WrappingWidth = 30;
    });
    expect(texts).toEqual(["Break sharp", "edges", "Paint"]);
  });

  test("a colour is packed as CATIA packs it", async () => {
    const { elements, entities } = await drawn(({ view }) => {
      const text = view.Texts.Add("magenta", 0, 0);
      text.SetParameterOnSubString(catColor, 0, 0, -16711681);
      assert.equal(text.TextProperties.Color, -16711681);
    });
    expect(elements("text")[0].getAttribute("fill")).toBe("#ff00ff");
    expect(entities("TEXT")[0].color).toBe(0xff00ff);
  });
});

describe("tables", () => {
  test("merged cells move and stretch with the rows round them", async () => {
    const found = await run(
      inDrawing(({ view }) => {
        const table = view.Tables.Add(0, 0, 3, 3, 8, 20);
        table.SetCellString(2, 2, "kept");
        table.MergeCells(2, 2, 2, 2);
        table.AddRow(3);
        table.RemoveRow(1);
        table.RemoveColumn(1);
        table.AddColumn(0);
        return [
          table.NumberOfRows,
          table.NumberOfColumns,
          table.GetCellString(1, 1),
          table.GetMergeInfos(3, 2),
        ];
      }),
    );
    expect(found).toEqual([3, 3, "kept", [1, 1, 3, 2]]);
  });

  test("each border is drawn once, and a text lies where its cell aligns it", async () => {
    const { entities } = await drawn(({ view }) => {
      const table = view.Tables.Add(100, 50, 1, 2, 10, 20);
      table.AnchorPoint = CatTableBottomRight;
      table.SetCellString(1, 2, "A");
      table.SetCellAlignment(1, 2, CatTableMiddleCenter);
      assert.equal(table.GetCellAlignment(1, 2), CatTableMiddleCenter);
    });
    expect(entities("LINE")).toHaveLength(7);
    expect(rounded(entities("TEXT")[0].endPoint)).toEqual({ x: 90, y: 55 - 3.5 / 2 });
  });

  test("the borders 16 and 32 are the falling and the rising diagonal", async () => {
    const { entities } = await drawn(({ view }) => {
      const table = view.Tables.Add(0, 10, 1, 2, 10, 20);
      table.SetCellBorderType(1, 1, 16);
      table.SetCellBorderType(1, 2, 32);
      assert.equal(table.GetCellBorderType(1, 2), 32);
      assert.throws(() => table.SetCellBorderType(1, 1, 64), E_INVALIDARG);
    });
    expect(entities("LINE").map(({ vertices }) => vertices.map(rounded))).toEqual([
      [
        { x: 0, y: 10 },
        { x: 20, y: 0 },
      ],
      [
        { x: 20, y: 0 },
        { x: 40, y: 10 },
      ],
    ]);
  });

  test("a column grows to fit its text", async () => {
    const width = await run(
      inDrawing(({ view }) => {
        const table = view.Tables.Add(0, 0, 1, 1, 8, 5);
        table.SetCellString(1, 1, "0000000000");
        return table.GetColumnSize(1);
      }),
    );
    expect(width).toBeCloseTo((10 * 0.556 * 3.5) / 0.716 + 2);
  });
});

describe("2D components", () => {
  test("each is its symbol, placed, with its own words in a modifiable text", async () => {
    const { texts, entities } = await drawn(({ doc, view }) => {
      const symbol = doc.Sheets.AddDetail("Symbols").Views.Add("Flag");
      symbol.x = 999;
      symbol.Factory2D.CreateLine(0, 0, 1, 2);
      symbol.Texts.Add("?", 0, 0).SetModifiableIn2DComponentInstances();
      view.Components.Add(symbol, 0, 0);
      const other = view.Components.Add(symbol, 0, 0);
      other.SetMatrix([2, 0, 0, -2, 10, 10]);
      other.GetModifiableObject(1).Text = "B";
    });
    expect(texts).toEqual(["?", "B"]);
    expect(entities("LINE").map(pointsOf)).toEqual([
      [
        [0, 0],
        [1, 2],
      ],
      [
        [10, 10],
        [12, 6],
      ],
    ]);
    expect(entities("TEXT").map((text) => [text.textHeight, text.rotation])).toEqual([
      [3.5, 0],
      [7, 0],
    ]);
  });
});

test.each([
  [({ view }) => view.Texts.Add("abc", 0, 0).SetFontSize(9, 1, 5), /not in a text of 3/],
  [({ view }) => view.Texts.Add("abc", 0, 0).SetFontSize(0, 0, -5), /size must be more than 0/],
  [({ view }) => view.Tables.Add(0, 0, 1e6, 1e6, 1, 1), /from 1 to 100000 cells/],
  [({ view }) => view.Tables.Add(0, 0, 2, 2, 1, 1).GetCellString(3, 1), /3 is out of range/],
  [({ view }) => view.Tables.Add(0, 0, 1, 2, 1, 1).RemoveRow(1), /must keep one row/],
  [({ view }) => view.Components.Add(view, 0, 0), /Front is not a symbol/],
  [
    ({ doc }) => {
      const { Views } = doc.Sheets.AddDetail("Symbols");
      const [a, b] = [Views.Add("A"), Views.Add("B")];
      a.Components.Add(b, 0, 0);
      b.Components.Add(a, 0, 0);
    },
    /inside itself/,
  ],
  [
    ({ doc, view }) => {
      view.Components.Add(doc.Sheets.AddDetail("Symbols").Views.Add("A"), 0, 0);
      doc.Sheets.Remove("Symbols");
    },
    /A cannot be removed while A.1 uses it/,
  ],
])("refuses %s", async (script, message) => {
  expect((await failure(inDrawing(script))).message).toMatch(message);
});
