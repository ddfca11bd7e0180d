// How much of the imitated application the libraries implement, by workbench.
import { type Library, LibrarySet, type VendorInterface, type VendorNames } from "#com";
import { Registry } from "#com/runtime/registry.ts";
import { memberInAnyCase } from "#com/unknown.ts";
import { table } from "./markdown.ts";

/** `interfaces`, those that the host has, `members`, and those that work. */
function countsOf(interfaces: readonly VendorInterface[], registry: Registry): number[] {
  const found = interfaces.map(({ name, members }) => ({ members, type: registry.findInterface(name) }));
  const working = found.flatMap(({ members, type }) =>
    members.filter((name) => {
      const member = type && memberInAnyCase(type, name);
      return member && member.gap === undefined;
    }),
  );
  const members = interfaces.flatMap((each) => each.members);
  return [interfaces.length, found.filter(({ type }) => type).length, members.length, working.length];
}

function coverageTable({ interfaces }: VendorNames, registry: Registry): string {
  const rows = [...new Set(interfaces.map(({ workbench }) => workbench))].map((name) => [
    name,
    ...countsOf(
      interfaces.filter(({ workbench }) => workbench === name),
      registry,
    ),
  ]);
  const headings = ["Workbench", "Interfaces", "Here", "Members", "Working here"];
  return table(headings, [...rows, ["All", ...countsOf(interfaces, registry)]]);
}

/** A section of the gaps page, or nothing if the libraries imitate no application. */
export function coverageBlocks(libraries: readonly Library[]): string[] {
  const registry = new Registry(new LibrarySet(libraries));
  const { vendorNames } = registry;
  if (!vendorNames) return [];
  const { application } = vendorNames;
  return [
    "## Totals by workbench",
    `What ${application}'s public interface files declare, and how much of it macrohost has. A member that is ` +
      `not listed further down throws \`E_NOTIMPL\` too, and the message says that ${application} has it.`,
    coverageTable(vendorNames, registry),
  ];
}
