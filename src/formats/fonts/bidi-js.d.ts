// The package has no types of its own.
declare module "bidi-js" {
  interface Bidi {
    /** The level of each UTF-16 unit. Odd levels run from right to left. */
    getEmbeddingLevels(text: string, direction?: "ltr" | "rtl"): { levels: Uint8Array };
    /** Such as `)` for `(`. */
    getMirroredCharacter(character: string): string | null;
  }
  export default function createBidi(): Bidi;
}
