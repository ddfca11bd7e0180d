import { type Enumeration, enumeration } from "#com";
import { CONSTANTS_BY_ENUMERATION } from "./table.ts";

type Table = typeof CONSTANTS_BY_ENUMERATION;

type Words<Text extends string, Found = never> = Text extends `${infer First} ${infer Rest}`
  ? Words<Rest, Found | First>
  : Found | Text;

export type EnumerationName = keyof Table;

/** The names of an enumeration's constants, which is how host code sees its values. */
export type ConstantOf<Name extends EnumerationName> = Words<Table[Name]>;

/** These share constants with other enumerations, at other values. Scripts get the values that these give. */
const PREFERRED: readonly EnumerationName[] = ["CatTextFrameType", "CatThreadSide"];

export function constantsOf<Name extends EnumerationName>(name: Name): ConstantOf<Name>[] {
  return CONSTANTS_BY_ENUMERATION[name].split(" ") as ConstantOf<Name>[];
}

/** One of CATIA's enumerations, as a type. Its constants exist in scripts whether or not a subject uses it. */
export function catiaEnumeration<Name extends EnumerationName>(name: Name): Enumeration<ConstantOf<Name>> {
  return enumeration(name, constantsOf(name));
}

/** Where two have a constant of the same name, the later one gives its value. */
export function allEnumerations(): Enumeration[] {
  const names = Object.keys(CONSTANTS_BY_ENUMERATION) as EnumerationName[];
  const others = names.filter((name) => !PREFERRED.includes(name));
  return [...others, ...PREFERRED].map((name) => catiaEnumeration(name) as Enumeration);
}
