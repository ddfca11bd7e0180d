import { sizeOf } from "#geometry/plane/box.ts";
import { Typesetter } from "../fonts/typesetter.ts";
import { extentOf, type Picture, type Rendered } from "../picture/picture.ts";
import { type Entries, numbers, PdfFile, textString } from "./file.ts";
import { PagePainter } from "./page-painter.ts";
import { Resources } from "./resources.ts";

const POINTS_PER_MILLIMETRE = 72 / 25.4;

/** Readers refuse a longer side. A larger page keeps its true size by having larger units. */
const MAX_PAGE_UNITS = 14_400;

/** One page at true size for each picture, with a bookmark of its title. */
export function writePdf(title: string, pictures: readonly Picture[]): Rendered {
  const file = new PdfFile();
  const resources = new Resources();
  const typesetter = new Typesetter(pictures);
  const [tree, shared] = [file.reserve(), file.reserve()];
  const pages = pictures.map((picture) => {
    const page = paintPage(picture, new PagePainter(resources, typesetter), file);
    return file.add({ Type: "/Page", Parent: tree, Resources: shared, ...page });
  });
  file.add({ Type: "/Pages", Kids: `[${pages.join(" ")}]`, Count: pages.length }, tree);
  file.add(resources.writeTo(file), shared);

  const Root = file.add({
    Type: "/Catalog",
    Pages: tree,
    Outlines: addBookmarks(pictures, pages, file),
    ViewerPreferences: "<< /PrintScaling /None >>",
  });
  const Info = file.add({ Title: textString(title), Producer: "(macrohost)" });
  return { bytes: file.toBytes({ Root, Info }), missingLetters: typesetter.missingLetters };
}

function paintPage(picture: Picture, painter: PagePainter, file: PdfFile): Entries {
  const extent = extentOf(picture);
  const size = sizeOf(extent);
  const unit = Math.ceil((Math.max(...size) * POINTS_PER_MILLIMETRE) / MAX_PAGE_UNITS);
  const scale = POINTS_PER_MILLIMETRE / unit;
  const toPage = [scale, 0, 0, scale, -extent.minX * scale, -extent.minY * scale];
  for (const shape of picture.shapes) painter.paint(shape);
  const setUp = `${toPage.map((value) => value.toFixed(9)).join(" ")} cm 1 J 1 j`;
  return {
    MediaBox: `[0 0 ${numbers(size.map((side) => side * scale))}]`,
    UserUnit: unit > 1 ? unit : undefined,
    Contents: file.addStream(`${setUp}\n${painter.operators.join("\n")}`),
  };
}

function addBookmarks(pictures: readonly Picture[], pages: readonly string[], file: PdfFile): string {
  const Parent = file.reserve();
  const marks = pictures.map(() => file.reserve());
  for (const [index, { title }] of pictures.entries()) {
    const neighbours = { Prev: marks[index - 1], Next: marks[index + 1] };
    file.add(
      { Title: textString(title), Parent, ...neighbours, Dest: `[${pages[index]} /Fit]` },
      marks[index],
    );
  }
  return file.add({ Type: "/Outlines", First: marks[0], Last: marks.at(-1), Count: marks.length }, Parent);
}
