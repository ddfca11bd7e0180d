// A device is what one buys and tags. It may be drawn in parts, as a relay's coil and contacts are.

import { didYouMean, invalidArgument, quote } from "#com";
import { listFirst } from "#text/wording.ts";
import { ELECTRICAL } from "../applications/built-in.ts";
import { ComponentFeature } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import type { SchematicFeature } from "../schematic.ts";
import type { SymbolDefinition } from "../symbols/definition.ts";
import { findBuiltIn } from "../symbols/names.ts";

/** The components that have one tag, oldest first. */
export type Device = readonly [ComponentFeature, ...ComponentFeature[]];

/** What is known of a component from the name of its symbol. */
export function traitsOf({
  symbols: [symbol],
}: ComponentFeature): Pick<SymbolDefinition, "role" | "isEarthed"> {
  return (symbol && findBuiltIn(symbol.name)) ?? {};
}

/** False for a sign, such as an earth or an arrow to another sheet. */
export function isPhysical(component: ComponentFeature): boolean {
  return component.className !== "OffSheet" && traitsOf(component).role !== "sign";
}

/** Its connectors, without those that only hold a terminal's second wire. */
export function terminalsOf({ connectors }: ConnectableFeature): ConnectorFeature[] {
  return connectors.filter(({ sharedPin }) => !sharedPin);
}

/** One terminal of a strip, whose two sides are the same conductor. */
export function isFeedThrough(owner: ConnectableFeature): boolean {
  return owner.className === ELECTRICAL.TerminalBoard && terminalsOf(owner).length === 2 && hasFlow(owner);
}

function hasFlow(owner: ConnectableFeature): boolean {
  return owner instanceof ComponentFeature && owner.flows.length > 0;
}

/** What people call a terminal, as in `-K1:A1`. */
export interface Designation {
  readonly tag: string;
  readonly terminal: string;
}

/** A strip's terminal has its number in its tag, as in `-X1:3`. */
export function stripTerminalOf(component: ComponentFeature): Designation | undefined {
  if (!isFeedThrough(component)) return undefined;
  const [, tag, terminal] = /^(.+):([^:]+)$/s.exec(component.tag) ?? [];
  return tag && terminal ? { tag, terminal } : undefined;
}

export function designationOf({ owner, name }: ConnectorFeature): Designation {
  if (!(owner instanceof ComponentFeature)) return { tag: owner.name, terminal: name };
  return stripTerminalOf(owner) ?? { tag: owner.tag || owner.name, terminal: name };
}

export function describeTerminal(connector: ConnectorFeature): string {
  const { tag, terminal } = designationOf(connector);
  return `${tag}:${terminal}`;
}

/** The terminals of a strip may share a tag, and are still a device each. */
export function devicesAmong(components: readonly ComponentFeature[]): Device[] {
  const devices = new Map<string | ComponentFeature, [ComponentFeature, ...ComponentFeature[]]>();
  for (const component of components.filter(isPhysical)) {
    const key = (!isFeedThrough(component) && component.tag) || component;
    const parts = devices.get(key);
    if (parts) parts.push(component);
    else devices.set(key, [component]);
  }
  return [...devices.values()];
}

/** The part that a device is named after: not a mere contact, and with the most terminals. */
export function mainPartOf(device: Device): ComponentFeature {
  const weightOf = (part: ComponentFeature): number =>
    traitsOf(part).role === "contact" ? 0 : 1 + terminalsOf(part).length;
  return device.reduce((main, part) => (weightOf(part) > weightOf(main) ? part : main));
}

/** The part that works the others. */
export function driverOf(device: Device): ComponentFeature {
  return device.find((part) => traitsOf(part).role === "coil") ?? mainPartOf(device);
}

const MAX_NAMES_TO_LIST = 20;

/** The one connector of that name among the parts of something called `title`. */
export function connectorNamed(
  parts: readonly ConnectableFeature[],
  title: string,
  name: string,
): ConnectorFeature {
  const all = parts.flatMap(terminalsOf);
  const exact = all.filter((connector) => connector.name === name);
  const [found, another] =
    exact.length > 0 ? exact : all.filter((connector) => connector.name.toLowerCase() === name.toLowerCase());
  if (!found) {
    const names = all.map((connector) => connector.name);
    const known = listFirst(names, MAX_NAMES_TO_LIST) || "none";
    return invalidArgument(`${title} has no connector ${quote(name)}; it has ${known}`);
  }
  if (!another) return found;
  const where = `${found.label} and ${another.label}`;
  return invalidArgument(
    `${title} has two connectors called ${quote(name)}, ${where}; change TerminalNumbers`,
  );
}

/** Finds a connector by its component's tag or name, a colon, and its own name. */
export function connectorAt({ instances }: SchematicFeature, address: string): ConnectorFeature {
  const called = (title: string): ComponentFeature[] =>
    instances.filter(({ ownTag, name }) => (ownTag || name) === title || name === title);
  const colon = address.lastIndexOf(":");
  const title = address.slice(0, Math.max(colon, 0));
  const parts = called(title);
  if (parts.length > 0 && colon > 0) return connectorNamed(parts, title, address.slice(colon + 1));

  const [terminal] = called(address).flatMap(terminalsOf);
  if (terminal || colon <= 0) {
    const example = terminal ? `${address}:${terminal.name}` : "-K1:A1";
    return invalidArgument(`${quote(address)} names no connector; write it as in ${quote(example)}`);
  }
  const titles = instances.map(({ tag, name }) => tag || name);
  return invalidArgument(`no component has the tag ${quote(title)}${didYouMean(title, titles)}`);
}

export function numberTerminals(component: ComponentFeature, numbers: readonly string[]): void {
  const terminals = terminalsOf(component);
  if (numbers.length !== terminals.length) {
    invalidArgument(`${component.name} has ${terminals.length} terminals, but got ${numbers.length} numbers`);
  }
  if (numbers.some((number) => number.trim() === "")) invalidArgument("a terminal's number cannot be empty");
  for (const [index, terminal] of terminals.entries()) terminal.name = numbers[index] ?? terminal.name;
}
