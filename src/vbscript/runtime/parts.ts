// The parts of the runtime that a sandbox evaluates only when a macro first needs them.

import loadElsewhere from "./elsewhere.ts?lazy";
import loadArrays from "./library/arrays.ts?lazy";
import loadCharacters from "./library/characters.ts?lazy";
import loadConversion from "./library/conversion.ts?lazy";
import loadDates from "./library/dates.ts?lazy";
import loadFormatting from "./library/formatting.ts?lazy";
import loadMath from "./library/math.ts?lazy";
import loadStrings from "./library/strings.ts?lazy";
import loadArrayList from "./objects/array-list.ts?lazy";
import loadCollection from "./objects/collection.ts?lazy";
import loadDictionary from "./objects/dictionary.ts?lazy";
import loadInstance from "./objects/instance.ts?lazy";
import loadRegExp from "./objects/regexp.ts?lazy";

export const parts = {
  arrays: loadArrays<typeof import("./library/arrays.ts")>,
  characters: loadCharacters<typeof import("./library/characters.ts")>,
  conversion: loadConversion<typeof import("./library/conversion.ts")>,
  dates: loadDates<typeof import("./library/dates.ts")>,
  formatting: loadFormatting<typeof import("./library/formatting.ts")>,
  math: loadMath<typeof import("./library/math.ts")>,
  strings: loadStrings<typeof import("./library/strings.ts")>,
  elsewhere: loadElsewhere<typeof import("./elsewhere.ts")>,
  arrayList: loadArrayList<typeof import("./objects/array-list.ts")>,
  collection: loadCollection<typeof import("./objects/collection.ts")>,
  dictionary: loadDictionary<typeof import("./objects/dictionary.ts")>,
  instance: loadInstance<typeof import("./objects/instance.ts")>,
  regExp: loadRegExp<typeof import("./objects/regexp.ts")>,
};
