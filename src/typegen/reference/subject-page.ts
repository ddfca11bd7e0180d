import { type Enumeration, type Interface, isUnknown, type Member, ownMembers, type Signature } from "#com";
import { IUnknown } from "#com/unknown.ts";
import { callForm, printForm } from "../call-forms.ts";
import { isEnumerator, isWorking, literal, qualifiedName, type Section, staticsOf } from "../surface.ts";
import { docOf, readType, writeType } from "../typings/members.ts";
import { code, page, prose, slug, table } from "./markdown.ts";

/** Gives a Markdown link to where an interface is described. */
export type Linker = (type: Interface) => string;

/** A type as a reader would say it, without what only the compiler needs. */
function plain(typescript: string): string {
  return typescript.replace(/\bQueryable<(\w+)>/g, "$1").replace(/\b(?:ListOf|Array)<(\w+)>/g, "$1[]");
}

function callText(name: string, signature: Signature): string {
  return code(plain(printForm(name, callForm(signature))).replace(/: void$/, ""));
}

function propertyText(name: string, member: Member): string {
  const { get, set } = member.operations;
  const declaration = code(plain(`${name}: ${readType(member) ?? writeType(member)}`));
  if (!set) return declaration;
  return `${declaration} (${get ? "settable" : "write-only"})`;
}

/** How VB passes the out parameters, which the plain form leaves out. */
function vbOrder({ parameters, inputs }: Signature): string {
  if (parameters.length === inputs.length) return "";
  const names = parameters.map(({ name, direction }) => (direction === "in" ? name : `${direction} ${name}`));
  return ` In full: ${code(`(${names.join(", ")})`)}.`;
}

/** The form and the description of each overload. */
function memberRows(name: string, member: Member): [form: string, description: string][] {
  const { call } = member.operations;
  if (!call) return [[propertyText(name, member), prose(docOf(member))]];
  return call.signatures.map((signature) => [
    callText(member.constructs ? `new ${name}` : name, signature),
    prose(signature.doc) + vbOrder(signature),
  ]);
}

function facts(type: Interface, linkTo: Linker): string {
  const { base = IUnknown, aliases = [], iid } = type.info;
  const enumerator = ownMembers(type).find(isEnumerator);
  const item = enumerator && readType(enumerator)?.match(/^Iterator<(.*)>$/)?.[1];
  const sentences = [
    !isUnknown(type) && `Extends ${linkTo(base)}.`,
    item && `Iterates over ${code(item)}.`,
    aliases.length > 0 && `Also called ${aliases.map(code).join(", ")}.`,
    iid && `IID ${code(iid)}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function interfaceBlocks(type: Interface, linkTo: Linker): string[] {
  const members = ownMembers(type).filter((member) => !isEnumerator(member));
  const rowsOf = (member: Member): string[][] =>
    memberRows(member.name, member).map(([form, description]) => [form, code(member.snakeName), description]);
  const rows = members.filter(isWorking).flatMap(rowsOf);
  const gaps = members.filter((member) => !isWorking(member)).map(({ name }) => code(name));
  return [
    `## ${type.info.name}`,
    prose(type.info.doc),
    facts(type, linkTo),
    table(["Member", "Also spelt", "Description"], rows),
    gaps.length > 0 ? `[Not implemented](gaps.md): ${gaps.join(", ")}.` : "",
  ];
}

function enumerationRow({ name, values }: Enumeration): string[] {
  const constants = Object.entries(values).map(([constant, value]) => `${code(constant)} ${value}`);
  return [code(name), constants.join(", ")];
}

function tableUnder(heading: string, headings: readonly string[], rows: readonly string[][]): string[] {
  return rows.length === 0 ? [] : [`## ${heading}`, table(headings, rows)];
}

export function subjectPage(section: Section, linkTo: Linker): string {
  const { name, interfaces, globals, enumerations, constants } = section;
  const globalRows = globals
    .flatMap((member) => [member, ...staticsOf(member)])
    .filter(isWorking)
    .flatMap((member) => memberRows(qualifiedName(member, section), member));
  const constantRows = constants.map(([constant, value]) => [code(constant), code(literal(value))]);
  return page([
    `# ${name}`,
    interfaces.map(({ info }) => `[${info.name}](#${slug(info.name)})`).join(" · "),
    ...tableUnder("Globals", ["Name", "Description"], globalRows),
    ...interfaces.flatMap((type) => interfaceBlocks(type, linkTo)),
    ...tableUnder("Enumerations", ["Enumeration", "Constants"], enumerations.map(enumerationRow)),
    ...tableUnder("Constants", ["Constant", "Value"], constantRows),
  ]);
}
