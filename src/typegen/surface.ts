import { type Enumeration, type Interface, type Library, type Member, ownMembers } from "#com";
import { Enumerator } from "#com/enumerator.ts";
import { interfacesIn } from "#com/runtime/registry.ts";

/** What one library is the first to offer. */
export interface Section {
  readonly name: string;
  /** The interfaces that objects have, by name. */
  readonly interfaces: readonly Interface[];
  readonly globals: readonly Member[];
  readonly enumerations: readonly Enumeration[];
  readonly constants: readonly (readonly [name: string, value: number | string])[];
}

export function isWorking(member: Member): boolean {
  return member.gap === undefined;
}

/** Scripts reach `_NewEnum` through `for…of` and `For Each` alone. */
export function isEnumerator(member: Member): boolean {
  return member.name === "_NewEnum";
}

export function staticsOf(member: Member): readonly Member[] {
  const statics = member.constructs?.statics;
  return statics ? ownMembers(statics) : [];
}

/** Every member that a section offers by name, whether it works or not. */
export function membersOf({ interfaces, globals }: Section): Member[] {
  const members = [...globals, ...globals.flatMap(staticsOf), ...interfaces.flatMap(ownMembers)];
  return [...new Set(members)].filter((member) => !isEnumerator(member));
}

/** Such as `Documents.Add`, `MsgBox` or `CATFrmEditor.GetCurrentEditor`: the name that a script's author knows. */
export function qualifiedName(member: Member, { globals }: Section): string {
  if (globals.includes(member)) return member.name;
  const globalClass = globals.find(({ constructs }) => constructs?.statics === member.owner);
  return `${globalClass?.name ?? member.owner.info.name}.${member.name}`;
}

function byName(first: Interface, second: Interface): number {
  return first.info.name.localeCompare(second.info.name, "en");
}

/** What some libraries offer to scripts, with each thing listed once. */
export function surfaceOf(libraries: readonly Library[]): Section[] {
  const globalInterfaces = libraries.flatMap((library) => library.globals ?? []);
  const classes = globalInterfaces.flatMap(ownMembers).flatMap(({ constructs }) => constructs ?? []);
  // A class's static members are listed with it, unless its objects have them as well.
  const ofObjects = new Set([
    ...classes.map(({ type }) => type),
    ...libraries.flatMap((library) => [...interfacesIn(library)]).map(({ info }) => info.base),
  ]);
  const onlyStatic = classes.map(({ statics }) => statics).filter((type) => !ofObjects.has(type));
  const listed = new Set<unknown>([Enumerator, ...globalInterfaces, ...onlyStatic]);

  function unlisted<Item>(items: Iterable<Item>): Item[] {
    const fresh = [...new Set(items)].filter((item) => !listed.has(item));
    for (const item of fresh) listed.add(item);
    return fresh;
  }

  const declared = new Set(
    libraries.flatMap(({ enumerations = [] }) => enumerations.map(({ name }) => name)),
  );
  function enumerationsOf({ enumerations = [], fallbackEnumerations = [] }: Library): Enumeration[] {
    const own = [...fallbackEnumerations.filter(({ name }) => !declared.has(name)), ...enumerations];
    return own.filter(({ name }) => unlisted([`enumeration ${name}`]).length > 0);
  }

  return libraries.map((library) => ({
    name: library.name,
    interfaces: unlisted(interfacesIn(library)).sort(byName),
    globals: unlisted((library.globals ?? []).flatMap(ownMembers)),
    enumerations: enumerationsOf(library),
    constants: Object.entries(library.constants ?? {}).filter(([name]) => unlisted([name]).length > 0),
  }));
}

/** A constant's value as source code, with status codes in hexadecimal. */
export function literal(value: number | string): string {
  const isStatusCode = typeof value === "number" && Number.isInteger(value) && value >= 2 ** 31;
  return isStatusCode ? `0x${value.toString(16).toUpperCase()}` : JSON.stringify(value);
}
