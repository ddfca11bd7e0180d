// The list to wire from: one line for each length of wire, from terminal to terminal.
import { listFirst } from "#text/wording.ts";
import { describeTerminal, designationOf, isFeedThrough, isPhysical } from "../circuits/devices.ts";
import { isWire, type Net, netsOf, type Run, type Stop } from "../circuits/nets.ts";
import { merged, propertiesOf } from "../circuits/properties.ts";
import { ComponentFeature } from "../component.ts";
import type { ConnectorFeature } from "../connector.ts";
import { placeOn } from "../drawing/grid.ts";
import type { SchematicFeature } from "../schematic.ts";
import { type Line, type Table, tableOf } from "./table.ts";

const HEADINGS = ["Wire", "Net", "From", "From Terminal", "To", "To Terminal", "From Place", "To Place"];
const MAX_NAMED = 5;

function isOpen({ terminal, document }: Stop): boolean {
  return !terminal && document === undefined;
}

/** A branch is no place to end a wire, so a run becomes a chain through its terminals. */
function wiresOf({ stops }: Run): [Stop, Stop][] {
  const closed = stops.filter((stop) => !isOpen(stop));
  const chain = closed.length >= 2 ? closed : [...closed, ...stops.filter(isOpen)].slice(0, 2);
  return chain.flatMap((to, index): [Stop, Stop][] => {
    const from = chain[index - 1];
    return from && (!to.terminal || from.terminal !== to.terminal) ? [[from, to]] : [];
  });
}

function endOf({ terminal, document = "" }: Stop): string[] {
  if (!terminal) return [document, ""];
  const designation = designationOf(terminal);
  return [designation.tag, designation.terminal];
}

function linesOf(schematic: SchematicFeature, net: Net): Line[] {
  const placeOf = ({ terminal }: Stop): string =>
    terminal?.drawnOn?.sheet ? placeOn(schematic, terminal.drawnOn.sheet, terminal.pose.point) : "";
  return net.runs.flatMap(wiresOf).map(([from, to]) => {
    const number = to.route.wireNumber || from.route.wireNumber || (to.route.chosenName ?? "");
    return {
      cells: [number, net.name, ...endOf(from), ...endOf(to), placeOf(from), placeOf(to)],
      properties: merged([from.route, to.route].map(propertiesOf)),
    };
  });
}

/** The names that stand for more than one thing. */
function ambiguous(named: readonly (readonly [name: string, thing: object])[]): string[] {
  const things = new Map(named);
  return named.filter(([name, thing]) => things.get(name) !== thing).map(([name]) => name);
}

function isOnDevice({ owner }: ConnectorFeature): boolean {
  return owner instanceof ComponentFeature && isPhysical(owner);
}

function namedTerminal(terminal: ConnectorFeature): [string, object] {
  return [describeTerminal(terminal), isFeedThrough(terminal.owner) ? terminal.owner : terminal];
}

/** What would mislead someone who wires from the list, each with the names of the culprits. */
function faultsIn(nets: readonly Net[]): Record<string, string[]> {
  const stops = nets.flatMap(({ runs }) => runs.flatMap((run) => run.stops));
  const terminals = stops.flatMap(({ terminal }) => terminal ?? []);
  const wires = nets.flatMap((net) => net.routes.filter(isWire).map((wire) => ({ net, wire })));
  const numbered = wires.filter(({ net, wire }) => wire.wireNumber !== "" && !net.isEarthed);
  const unnumbered = numbered.length > 0 ? wires.filter(({ wire }) => wire.wireNumber === "") : [];
  return {
    "wires with an open end": stops.filter(isOpen).map(({ route }) => route.name),
    "terminal numbers that are used twice": ambiguous(terminals.filter(isOnDevice).map(namedTerminal)),
    "wire numbers that are used on two nets": ambiguous(
      numbered.map(({ net, wire }) => [wire.wireNumber, net]),
    ),
    "wires without a number": unnumbered.map(({ wire }) => wire.name),
  };
}

export function wiresTable(schematic: SchematicFeature): Table {
  const nets = netsOf(schematic);
  for (const [fault, culprits] of Object.entries(faultsIn(nets))) {
    const names = [...new Set(culprits)];
    if (names.length === 0) continue;
    schematic.environment.run.warn(`${schematic.document.name} has ${fault}: ${listFirst(names, MAX_NAMED)}`);
  }
  return tableOf(
    HEADINGS,
    nets.flatMap((net) => linesOf(schematic, net)),
  );
}
