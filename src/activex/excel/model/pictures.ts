import { notImplemented, quote, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { imageSize } from "#formats/xlsx/images.ts";
import type { PlacedPicture } from "#formats/xlsx/workbook.ts";
import type { Sheet } from "./sheet.ts";
import { POINTS_PER_PIXEL, placeAt } from "./sizes.ts";

/** In points from the sheet's corner. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A picture that a script has put on a sheet. */
export class Picture {
  name: string;
  keepsShape = true;

  constructor(
    readonly sheet: Sheet,
    private readonly image: Pick<PlacedPicture, "data" | "type">,
    public frame: Frame,
  ) {
    this.name = `Picture ${sheet.pictures.length + 1}`;
    this.#list([...sheet.pictures, this]);
  }

  /** Adds a file to a sheet, at its own size. */
  static add(sheet: Sheet, path: string, corner: Pick<Frame, "left" | "top">): Picture {
    const data = sheet.environment.run.files.read(path);
    const { type, width, height } =
      imageSize(data) ?? notImplemented(`${quote(path)} is not a PNG, JPEG or GIF picture`);
    const size = { width: width * POINTS_PER_PIXEL, height: height * POINTS_PER_PIXEL };
    return new Picture(sheet, { data, type }, { ...corner, ...size });
  }

  copyTo(sheet: Sheet): void {
    const { image, frame, name, keepsShape } = this;
    Object.assign(new Picture(sheet, image, frame), { name, keepsShape });
  }

  get environment(): Environment {
    return this.sheet.environment;
  }

  [whyGone](): string | undefined {
    return this.sheet[whyGone]() ?? (this.sheet.pictures.includes(this) ? undefined : "was deleted");
  }

  place(change: Partial<Frame>): void {
    this.sheet.journal.set(this, "frame", { ...this.frame, ...change });
    this.sheet.book.noteChange();
  }

  resize(side: "width" | "height", points: number): void {
    const { width, height } = this.frame;
    const scale = points / this.frame[side];
    this.place(this.keepsShape ? { width: width * scale, height: height * scale } : { [side]: points });
  }

  delete(): void {
    this.#list(this.sheet.pictures.filter((other) => other !== this));
  }

  placed(): PlacedPicture {
    const { left, top, width, height } = this.frame;
    const cornerAt = (x: number, y: number): PlacedPicture["from"] => {
      const [column, row] = [placeAt(this.sheet, "columns", x), placeAt(this.sheet, "rows", y)];
      return { row: row.place, column: column.place, down: row.rest, across: column.rest };
    };
    return { ...this.image, from: cornerAt(left, top), to: cornerAt(left + width, top + height) };
  }

  #list(pictures: readonly Picture[]): void {
    this.sheet.journal.set(this.sheet, "pictures", pictures);
    this.sheet.book.noteChange();
  }
}
