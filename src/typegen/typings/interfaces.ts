import { derivesFrom, type Interface, isUnknown, type Member, ownMembers } from "#com";
import { IUnknown, membersByName } from "#com/unknown.ts";
import { isEnumerator, isWorking } from "../surface.ts";
import { memberLines, readType, spellingsOf } from "./members.ts";
import { block, docComment, type Lines } from "./syntax.ts";

/** An interface's name with its type parameter, if it has one: as it is declared, and as it is used. */
export function genericNames({ info: { name, typeParameter } }: Interface): [declared: string, used: string] {
  if (typeParameter === undefined) return [name, name];
  return [`${name}<${typeParameter}>`, `${name}<${typeParameter.match(/\w+/)}>`];
}

/** Whether a collection's items are of a kind that its base's items allow. */
function narrowsItems(own: Member, inherited: Member, known: readonly Interface[]): boolean {
  const [item, baseItem] = [own, inherited].map((member) =>
    known.find(({ info }) => readType(member) === `Iterator<${info.name}>`),
  );
  return item !== undefined && baseItem !== undefined && derivesFrom(item, baseItem);
}

/** The keys of the base's members that an interface declares again, which TypeScript would report as conflicts. */
function replacedKeys(type: Interface, base: Interface, known: readonly Interface[]): string[] {
  const inherited = membersByName(base);
  return ownMembers(type).flatMap((member) => {
    if (!isEnumerator(member)) {
      return spellingsOf(member)
        .filter((name) => inherited.has(name))
        .map((name) => `"${name}"`);
    }
    const baseItems = inherited.get(member.name);
    return baseItems && !narrowsItems(member, baseItems, known) ? ["typeof Symbol.iterator"] : [];
  });
}

function heritage(type: Interface, known: readonly Interface[]): string {
  if (isUnknown(type)) return "";
  const base = type.info.base ?? IUnknown;
  const baseName = type.info.typeParameter === undefined ? base.info.name : genericNames(base)[1];
  const replaced = replacedKeys(type, base, known);
  return ` extends ${replaced.length === 0 ? baseName : `Omit<${baseName}, ${replaced.join(" | ")}>`}`;
}

export function interfaceLines(type: Interface, known: readonly Interface[]): Lines {
  const [declared, used] = genericNames(type);
  const members = ownMembers(type)
    .filter(isWorking)
    .flatMap((member) => memberLines(member, used));
  return [...docComment(type.info.doc), ...block(`interface ${declared}${heritage(type, known)}`, members)];
}

/** The tables through which a name given as a string finds its interface. */
export function nameTables(interfaces: readonly Interface[]): Lines {
  const aliases = new Map<string, string>();
  for (const { info } of interfaces) {
    for (const alias of [...(info.aliases ?? []), ...(info.iid ? [info.iid] : [])]) {
      aliases.set(alias.toLowerCase(), info.name);
    }
  }
  const byName = interfaces.map(({ info }) => `${info.name}: ${info.name};`);
  const byAlias = [...aliases].map(([alias, name]) => `${JSON.stringify(alias)}: ${name};`);
  return [
    "/** Every interface, by its name. */",
    ...block("interface Interfaces", byName),
    "",
    "/** The other names and the IIDs of the interfaces, in lower case. */",
    ...block("interface InterfaceAliases", byAlias),
  ];
}
