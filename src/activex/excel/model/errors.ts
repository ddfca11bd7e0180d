import { ComError, didYouMean, hasName, quote } from "#com";

/** What VBScript shows as error 1004, which is nearly all that Excel itself reports. */
const EXCEL_ERROR = 0x800a03ec;
/** Error 9, for which macros test to see whether a sheet exists. */
const OUT_OF_RANGE = 0x800a0009;

export function excelError(cause: string): never {
  throw new ComError(EXCEL_ERROR, cause);
}

export function noSuchItem(cause: string): never {
  throw new ComError(OUT_OF_RANGE, cause);
}

/** An item by its position from 1, or by its name in any letter case. */
export function itemOf<Item>(
  items: readonly Item[],
  index: number | string,
  kind: string,
  namesOf: (item: Item) => readonly string[],
): Item {
  if (typeof index === "number")
    return items[index - 1] ?? noSuchItem(`there is no ${kind} ${index}; the count is ${items.length}`);
  const found = items.find((item) => hasName(namesOf(item), index));
  return (
    found ?? noSuchItem(`there is no ${kind} ${quote(index)}${didYouMean(index, items.flatMap(namesOf))}`)
  );
}
