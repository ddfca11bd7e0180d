// A symbol is a view on a detail sheet, taken in its own coordinates.
import type { ViewFeature } from "#catia/drafting/model/view.ts";

export const PRIMARY = "Primary";

/** The name of a symbol among those of one reference. */
export function nameOfSymbol(symbol: ViewFeature, symbols: readonly ViewFeature[]): string {
  return symbol.symbolName || (symbol === symbols[0] ? PRIMARY : symbol.name);
}

/** A symbol answers to its own name and to its view's, and the first also to `Primary`. */
export function findSymbol(symbols: readonly ViewFeature[], name: string): ViewFeature | undefined {
  return (
    symbols.find((symbol) => nameOfSymbol(symbol, symbols) === name) ??
    symbols.find((symbol) => symbol.name === name) ??
    (name === PRIMARY ? symbols[0] : undefined)
  );
}
