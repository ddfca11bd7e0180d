import type { Face } from "../fonts/font-book.ts";
import type { Bitmap } from "../picture/picture.ts";
import { EmbeddedFont } from "./embedded-font.ts";
import { dictionary, type Entries, numbers, type PdfFile } from "./file.ts";

/** The fonts, images and opacities that all the pages of a file share. Each is written once. */
export class Resources {
  readonly #fonts = new Map<Face, EmbeddedFont>();
  readonly #images = new Map<Bitmap, string>();
  readonly #opacities = new Map<number, string>();

  fontOf(face: Face): EmbeddedFont {
    const font = this.#fonts.get(face) ?? new EmbeddedFont(face, `F${this.#fonts.size + 1}`);
    this.#fonts.set(face, font);
    return font;
  }

  nameOfImage(bitmap: Bitmap): string {
    return nameIn(this.#images, bitmap, "I");
  }

  nameOfOpacity(opacity: number): string {
    return nameIn(this.#opacities, opacity, "G");
  }

  writeTo(file: PdfFile): Entries {
    const fonts = [...this.#fonts.values()].map((font) => [font.name, font.writeTo(file)]);
    const images = [...this.#images].map(([bitmap, name]) => [name, writeImage(bitmap, file)]);
    const states = [...this.#opacities].map(([opacity, name]) => [
      name,
      dictionary({ CA: numbers([opacity]), ca: numbers([opacity]) }),
    ]);
    return {
      Font: dictionary(Object.fromEntries(fonts)),
      XObject: dictionary(Object.fromEntries(images)),
      ExtGState: dictionary(Object.fromEntries(states)),
    };
  }
}

function nameIn<Key>(names: Map<Key, string>, key: Key, prefix: string): string {
  const name = names.get(key) ?? `${prefix}${names.size + 1}`;
  names.set(key, name);
  return name;
}

function writeImage({ width, height, data }: Bitmap, file: PdfFile): string {
  const colors = new Uint8Array(width * height * 3);
  const opacities = new Uint8Array(width * height);
  for (let pixel = 0; pixel < opacities.length; pixel++) {
    for (let channel = 0; channel < 3; channel++)
      colors[3 * pixel + channel] = data[4 * pixel + channel] ?? 0;
    opacities[pixel] = data[4 * pixel + 3] ?? 0;
  }
  const image = { Type: "/XObject", Subtype: "/Image", Width: width, Height: height, BitsPerComponent: 8 };
  const isOpaque = opacities.every((opacity) => opacity === 255);
  const SMask = isOpaque ? undefined : file.addStream(opacities, { ...image, ColorSpace: "/DeviceGray" });
  return file.addStream(colors, { ...image, ColorSpace: "/DeviceRGB", SMask });
}
