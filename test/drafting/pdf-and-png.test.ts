import { inflateSync } from "node:zlib";
import { encode as encodeBmp } from "bmp-ts";
import { decode, encode } from "fast-png";
import { encode as encodeJpeg } from "jpeg-js";
import { describe, expect, test } from "vitest";
import { FontBook } from "#formats/fonts/font-book.ts";
import { testHost } from "../support/scripts.ts";
import { inDrawing } from "./support.ts";

async function exportedAs(format, body, files = {}) {
  const { attempt, disk } = testHost({ files });
  const { error, warnings = [] } = await attempt(
    `(() => { ${body} })(); CATIA.ActiveDocument.ExportData("out", "${format}");`,
  );
  if (error) throw new Error(error.message);
  return { bytes: Buffer.from(disk.readFile(`/work/out.${format}`)), warnings };
}

/** Each page's size in millimetres and its texts, found through the table of objects and the fonts' own maps. */
function pagesOf(bytes: Buffer) {
  const file = bytes.toString("latin1");
  const table = file.slice(Number(/startxref\n(\d+)/.exec(file)[1]));
  const offsets = [...table.matchAll(/^(\d{10}) \d{5} [nf] $/gm)].map(([, offset]) => Number(offset));
  const object = (id) => {
    expect(file.startsWith(`${id} 0 obj`, offsets[id])).toBe(true);
    return file.slice(offsets[id], file.indexOf("\nendobj", offsets[id]));
  };
  const follow = (from, key) => object(new RegExp(`/${key} (\\d+) 0 R`).exec(from)[1]);
  const inflated = (stream) =>
    inflateSync(Buffer.from(stream.slice(stream.indexOf("stream\n") + 7), "latin1")).toString();
  const kids = /Kids \[(.*?)\]/.exec(follow(follow(table, "Root"), "Pages"))[1];
  return [...kids.matchAll(/(\d+) 0 R/g)].map(([, id]) => {
    const page = object(id);
    const unit = Number(/UserUnit (\d+)/.exec(page)?.[1] ?? 1);
    const size = /MediaBox \[0 0 (.*?)\]/.exec(page)[1].split(" ");
    const runs = [...inflated(follow(page, "Contents")).matchAll(/BT \/(\w+) (.*?) ET/g)];
    const texts = runs.map(([, font, shown]) => {
      const map = inflated(follow(follow(follow(page, "Resources"), font), "ToUnicode")).split(
        "endcodespacerange",
      )[1];
      const letterOf = ([code]) =>
        Buffer.from(new RegExp(`^${code} <(\\w+)>`, "m").exec(map)[1], "hex")
          .swap16()
          .toString("utf16le");
      return [...shown.matchAll(/<\w{4}>/g)].map(letterOf).join("");
    });
    return { size: size.map((side) => Math.round((side * unit * 25.4) / 72)), texts };
  });
}

describe("a PDF", () => {
  const SHEETS = inDrawing(({ doc, view }) => {
    view.Texts.Add("Größe (Ø20) office \\", 20, 50);
    doc.Sheets.AddDetail("Symbols");
    const second = doc.Sheets.Add("Second");
    second.PaperSize = catPaperA4;
    second.Orientation = catPaperPortrait;
    second.Views.ActiveView.Texts.Add("Чертёж Σχέδιο", 20, 50).TextProperties.Bold = 1;
    doc.Sheets.Add("Long").SetPaperWidth(6000);
  });

  test("has every sheet but the detail sheets, at true size, with its texts", async () => {
    const { bytes, warnings } = await exportedAs("pdf", SHEETS);
    expect(pagesOf(bytes)).toEqual([
      { size: [1189, 841], texts: ["Größe (Ø20) office \\"] },
      { size: [210, 297], texts: ["Чертёж Σχέδιο"] },
      { size: [6000, 297], texts: [] },
    ]);
    expect(warnings).toEqual([]);
    // Each of the two fonts is over 300 kB whole.
    expect(bytes.length).toBeLessThan(30_000);
    expect((await exportedAs("pdf", SHEETS)).bytes.equals(bytes)).toBe(true);
  });

  test("of a schematic has each component on its own sheet's page", async () => {
    const { bytes } = await exportedAs(
      "pdf",
      `const root = CATIA.Documents.Add("Product").Product.GetTechnologicalObject("SchematicRoot");
       root.GetSymbol("Tank").PlaceInSpace(null, [1, 0, 0, 1, 0, 0]).Name = "T-1";
       root.GetDrawing().Sheets.Add("Second");
       root.GetSymbol("Tank").PlaceInSpace(null, [1, 0, 0, 1, 0, 0]).Name = "T-2";`,
    );
    expect(pagesOf(bytes).map(({ texts }) => texts)).toEqual([["T-1"], ["T-2"]]);
  });

  test("sets Hebrew from right to left", async () => {
    const { bytes } = await exportedAs("pdf", inDrawing(`({ view }) => view.Texts.Add("a אב 12 ג", 9, 9)`));
    expect(pagesOf(bytes)[0].texts.join("")).toBe("a ג 12 בא");
  });
});

test.each(["pdf", "png"])("a %s warns of a letter that no font has", async (format) => {
  // Unicode has assigned nothing in this plane.
  const { warnings } = await exportedAs(
    format,
    inDrawing(`({ view }) => view.Texts.Add("a\\u{50000}", 9, 9)`),
  );
  expect(JSON.stringify(warnings)).toMatch(/no installed font has .*U\+50000/);
});

test("installed fonts are read only for letters that the built-in one lacks, and a damaged one is skipped", () => {
  const read = [];
  const files = () => [{ path: "bad.ttf", read: () => read.push("bad") && new Uint8Array(9) }];
  expect([new FontBook(["Größe"], files).missingLetters, read.length]).toEqual([[], 0]);
  expect([new FontBook(["a図"], files).missingLetters, read.length]).toEqual([["図"], 1]);
});

describe("a PNG", () => {
  const ON_SMALL_PAPER = "sheet.SetPaperWidth(50.8); sheet.SetPaperHeight(25.4);";
  async function rendered(body, files = {}) {
    const script = inDrawing(`({ doc, sheet, view, factory }) => { ${ON_SMALL_PAPER} ${body} }`);
    const png = decode((await exportedAs("png", script, files)).bytes, { checkCrc: true });
    const indexAt = (x, y) =>
      4 * (Math.floor(((25.4 - y) * 150) / 25.4) * png.width + Math.floor((x * 150) / 25.4));
    return { png, colorAt: (x, y) => [...png.data.subarray(indexAt(x, y), indexAt(x, y) + 3)] };
  }
  const [BLACK, WHITE] = [
    [0, 0, 0],
    [255, 255, 255],
  ];

  test("has 150 dots to the inch, with lines, letters and blanking where they belong", async () => {
    const { png, colorAt } = await rendered(`
      factory.CreateClosedCircle(12, 12, 8);
      factory.CreateLine(25, 5, 50, 5);
      const text = view.Texts.Add("I", 40, 6);
      text.AnchorPosition = catBaseCenter;
      text.SetFontSize(0, 0, 10);
      text.TextProperties.Blanking = catBlankingActive;`);
    expect([png.width, png.height, png.resolution.x]).toEqual([300, 150, 5906]);
    expect([colorAt(20, 12), colorAt(30, 5), colorAt(40, 11)]).toEqual([BLACK, BLACK, BLACK]);
    expect([colorAt(12, 12), colorAt(40, 5), colorAt(42, 11)]).toEqual([WHITE, WHITE, WHITE]);
  });

  // Red above blue.
  const rows = (pixelOf) =>
    Buffer.from(Array.from({ length: 1024 }, (_, index) => pixelOf(index < 512)).flat());
  const image = {
    width: 32,
    height: 32,
    data: rows((isTop) => (isTop ? [255, 0, 0, 255] : [0, 0, 255, 255])),
  };
  const palette = [
    [255, 0, 0],
    [0, 0, 255],
  ];

  test.each([
    ["PNG", encode(image)],
    [
      "one-bit PNG",
      encode({ width: 2, height: 2, depth: 1, channels: 1, palette, data: Uint8Array.of(0, 0xc0) }),
    ],
    ["JPEG", encodeJpeg(image, 100).data],
    [
      "BMP",
      encodeBmp({ ...image, bitPP: 24, data: rows((isTop) => (isTop ? [0, 0, 0, 255] : [0, 255, 0, 0])) })
        .data,
    ],
  ])("shows a %s picture upright and cropped", async (_, logo) => {
    const body = `const picture = view.Pictures.Add("logo", 2, 2); picture.width = 20; picture.cropLeft = 10;`;
    const { colorAt } = await rendered(body, { logo });
    const roughly = (color) => color.map((channel) => Math.round(channel / 255));
    expect([colorAt(17, 20), colorAt(17, 4), colorAt(5, 4)].map(roughly)).toEqual([
      [1, 0, 0],
      [0, 0, 1],
      [1, 1, 1],
    ]);
  });

  test.each([
    ["GIF89a", /"logo" is not a PNG, JPEG or BMP file/],
    [encode(image).subarray(0, 50), /"logo" is damaged/],
    [Buffer.from(encode(image)).fill(1, 16, 24), /more than 25 million pixels/],
  ])("refuses a picture that cannot be read: %#", async (logo, message) => {
    await expect(rendered('view.Pictures.Add("logo", 0, 0)', { logo })).rejects.toThrow(message);
  });
});
