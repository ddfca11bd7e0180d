import { enumeration, t } from "#com";
import type { AttributeDefinition, AttributeRole } from "#model/attributes.ts";

/** No kind shares a value with a quality, which is what tells the overloads of `AddAttribute` apart. */
export const CATAttrKind = enumeration("CATAttrKind", {
  tk_double: 7,
  tk_boolean: 8,
  tk_octet: 10,
  tk_string: 18,
  tk_specobject: 21,
  tk_list: 22,
  tk_external: 23,
  tk_component: 24,
  tk_integer: 25,
});

export const CATAttrInOut = enumeration("CATAttrInOut", ["sp_NEUTRAL", "sp_IN", "sp_OUT"]);

export const CATFlavorParam = enumeration("CATFlavorParam", [
  "ANYWHERE",
  "LINK_PRIORITY",
  "IN_SESSION",
  "DEFAULT_PRIORITY",
  "DONT_BIND",
]);

export const CATParentKind = enumeration("CATParentKind", ["Reference", "StartUp", "Father"]);

export type KindConstant = (typeof CATAttrKind.names)[number];
export type Flavor = (typeof CATFlavorParam.names)[number];
export type ParentKind = (typeof CATParentKind.names)[number];
export type ItemKind = AttributeDefinition["kind"];

/** `tk_list` stands for a list whose kind of item is still open. */
const KIND_CONSTANTS: Readonly<Record<ItemKind, KindConstant>> = {
  string: "tk_string",
  double: "tk_double",
  integer: "tk_integer",
  boolean: "tk_boolean",
  octet: "tk_octet",
  link: "tk_specobject",
  external: "tk_external",
  component: "tk_component",
  any: "tk_list",
};

const QUALITIES = { neutral: "sp_NEUTRAL", input: "sp_IN", output: "sp_OUT" } as const;

function keyOf<Key extends string>(table: Readonly<Record<Key, string>>, value: string): Key {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value) as Key;
}

export function constantFor(kind: ItemKind): KindConstant {
  return KIND_CONSTANTS[kind];
}

/** The types of parameters that scripts give as constants, and the model in its own words. */
export const attributeKind = t.converted(
  CATAttrKind,
  (constant) => keyOf(KIND_CONSTANTS, constant),
  constantFor,
);

export const quality = t.converted(
  CATAttrInOut,
  (constant): AttributeRole => keyOf(QUALITIES, constant),
  (role) => QUALITIES[role],
);
