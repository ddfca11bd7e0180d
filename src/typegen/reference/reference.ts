import type { Interface, Library } from "#com";
import { isWorking, membersOf, qualifiedName, type Section, surfaceOf } from "../surface.ts";
import { coverageBlocks } from "./coverage.ts";
import { code, page, prose, slug, table } from "./markdown.ts";
import { subjectPage } from "./subject-page.ts";

function fileOf(section: Section): string {
  return `${slug(section.name)}.md`;
}

function isEmpty({ interfaces, globals, enumerations, constants }: Section): boolean {
  return [interfaces, globals, enumerations, constants].every((list) => list.length === 0);
}

function countsOf(sections: readonly Section[]): number[] {
  const members = sections.flatMap(membersOf);
  const working = members.filter(isWorking).length;
  return [sections.flatMap(({ interfaces }) => interfaces).length, working, members.length - working];
}

function indexPage(sections: readonly Section[]): string {
  const rows = sections.map((section) => [`[${section.name}](${fileOf(section)})`, ...countsOf([section])]);
  return page([
    "# Reference",
    "Every interface, global and constant that scripts see, by subject. Each member is counted once, at the " +
      "interface that declares it. [The gaps](gaps.md) are the members that throw `E_NOTIMPL`.",
    table(["Subject", "Interfaces", "Working members", "Gaps"], [...rows, ["All", ...countsOf(sections)]]),
    "Members are shown as JavaScript calls them: out parameters are results, and several results are a tuple. " +
      "Where VB passes more arguments, the description gives the list in full. A property is read-only " +
      "unless it is marked.",
  ]);
}

function gapBlocks(section: Section): string[] {
  const namesByReason = new Map<string, string[]>();
  for (const member of membersOf(section)) {
    if (member.gap === undefined) continue;
    const names = namesByReason.get(member.gap) ?? [];
    namesByReason.set(member.gap, [...names, code(qualifiedName(member, section))]);
  }
  const rows = [...namesByReason].map(([reason, names]) => [prose(reason), names.join(", ")]);
  return rows.length === 0 ? [] : [`## ${section.name}`, table(["Reason", "Members"], rows)];
}

function gapsPage(sections: readonly Section[], libraries: readonly Library[]): string {
  return page([
    "# Gaps",
    "These members are not implemented. Each throws `E_NOTIMPL` with its reason, and is absent from the " +
      "typings. [The index](README.md) counts them by subject, beside the members that work.",
    ...coverageBlocks(libraries),
    ...sections.flatMap(gapBlocks),
  ]);
}

/** The Markdown reference for some libraries, by file name: an index, a page for each, and the gaps. */
export function referenceFor(libraries: readonly Library[]): Map<string, string> {
  const sections = surfaceOf(libraries).filter((section) => !isEmpty(section));

  function linkTo(type: Interface): string {
    const { name } = type.info;
    const home = sections.find(({ interfaces }) => interfaces.includes(type));
    return home ? `[${name}](${fileOf(home)}#${slug(name)})` : code(name);
  }

  return new Map([
    ["README.md", indexPage(sections)],
    ["gaps.md", gapsPage(sections, libraries)],
    ...sections.map((section) => [fileOf(section), subjectPage(section, linkTo)] as const),
  ]);
}
