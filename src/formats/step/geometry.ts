// Solids and surfaces pass between STEP files and the kernel as text. Nothing here looks into what the text means.
import type { Entity } from "./entity.ts";
import { StepFile } from "./step-file.ts";

export const SOLID_TYPES = ["MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"] as const;
const SURFACE_TYPE = "SHELL_BASED_SURFACE_MODEL";

/** Entities that refer only to each other, by their places in the list from 1. `#0` is one that their file lacks. */
export type Entities = readonly string[];

/** A solid or a surface. It is the first of its entities. */
export interface StepItem {
  readonly name: string;
  readonly isSolid: boolean;
  readonly entities: Entities;
}

const REFERENCE = /#(\d+)/g;
const STRING_OR_SPACE = /'(?:\\S\\'|[^']|'')*'|\/\*[\s\S]*?\*\/|\s+/g;
/** Only such a string can matter, as the name of a unit does. */
const PLAIN_STRING = /^'[\w ]{0,40}'$/;

function bare(text: string): string {
  const kept = (found: string): string => (PLAIN_STRING.test(found) ? found : "''");
  return text.replace(STRING_OR_SPACE, (found) => (found.startsWith("'") ? kept(found) : "")).toUpperCase();
}

/** Some entities of one file, and then all that they need. */
export function entitiesFrom(...tops: [Entity, ...Entity[]]): Entities {
  const [{ file }] = tops;
  const offsets = tops.map(({ offset }) => offset);
  const places = new Map(offsets.map((offset, index) => [offset, index + 1]));
  function renumbered(_: string, id: string): string {
    const offset = file.offsetOf(Number(id));
    if (offset === undefined) return "#0";
    if (!places.has(offset)) places.set(offset, offsets.push(offset));
    return `#${places.get(offset)}`;
  }
  const entities: string[] = [];
  for (const offset of offsets) entities.push(bare(file.textAt(offset)).replace(REFERENCE, renumbered));
  return entities;
}

export function isIncomplete(entities: Entities): boolean {
  return entities.some((entity) => /#0\b/.test(entity));
}

/** For a file in which `count` entities come before them. */
export function shifted(entities: Entities, count: number): string[] {
  return entities.map((entity) => entity.replace(REFERENCE, (_, id: string) => `#${Number(id) + count}`));
}

/** The solids and surfaces of a file that the kernel wrote. */
export function itemsIn(bytes: Uint8Array, name: string): StepItem[] {
  const types = [...SOLID_TYPES, SURFACE_TYPE] as const;
  return new StepFile(bytes, types)
    .all(...types)
    .map((item) => ({ name, isSolid: !item.is(SURFACE_TYPE), entities: entitiesFrom(item) }));
}

/** A file for the kernel, from entities that start with a solid and the context that has its units. */
export function fileOfSolid(entities: Entities): string {
  const id = (place: number): string => `#${entities.length + place}`;
  const product = [
    "APPLICATION_CONTEXT('')",
    `PRODUCT_CONTEXT('',${id(1)},'mechanical')`,
    `PRODUCT('','','',(${id(2)}))`,
    `PRODUCT_DEFINITION_FORMATION('','',${id(3)})`,
    `PRODUCT_DEFINITION_CONTEXT('part definition',${id(1)},'design')`,
    `PRODUCT_DEFINITION('','',${id(4)},${id(5)})`,
    `PRODUCT_DEFINITION_SHAPE('','',${id(6)})`,
    "SHAPE_REPRESENTATION('',(#1),#2)",
    `SHAPE_DEFINITION_REPRESENTATION(${id(7)},${id(8)})`,
  ];
  return [
    "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');",
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;",
    ...[...entities, ...product].map((entity, index) => `#${index + 1}=${entity};`),
    "ENDSEC;\nEND-ISO-10303-21;\n",
  ].join("\n");
}
