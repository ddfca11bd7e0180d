import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method } from "#com";
import type { ConnectableFeature } from "../model/connectable.ts";
import { extremitiesOf, MOST_PATHS, pathsBetween } from "../model/networks.ts";
import type { SchematicFeature } from "../model/schematic.ts";
import { objectList } from "./lists/automation-lists.ts";
import { aConnectable, connectables, objectType } from "./value-types.ts";

/** The members that a network or a path had when it was found, less those deleted since. */
export class Network extends Facet<SchematicFeature> {
  static arrivesAs = "SchNetworkAnalysis";

  readonly name = "Network";

  constructor(
    schematic: SchematicFeature,
    private readonly found: readonly ConnectableFeature[],
  ) {
    super(schematic);
  }

  get members(): ConnectableFeature[] {
    return this.found.filter(({ isAlive }) => isAlive);
  }
}

export const networks = objectList(objectType("SchNetworkAnalysis", [Network]));

export class SchNetworkAnalysis extends comInterface({
  name: "SchNetworkAnalysis",
  base: AnyObject,
  iid: "62101f72-359f-4f3b-baed-ae6247b9843f",
  doc: "A network: every component and route that connections lead to. It keeps the members that it was found with.",
}) {
  ListNetworkObjects = method(
    "Its members, oldest first; those of a path, in order along it.",
    {},
    connectables,
  );
  ListExtremityObjects = method("The members that have at most one connection within it.", {}, connectables);
  FindPaths = method(
    `Every path between two members that passes no member twice, shortest first. More than ${MOST_PATHS} is an error.`,
    { from: aConnectable, to: aConnectable },
    networks,
  );
}

export const networkExtension: Extension = implement(SchNetworkAnalysis, Network, {
  ListNetworkObjects: ({ members }) => members,
  ListExtremityObjects: ({ members }) => extremitiesOf(members),
  FindPaths({ members, owner }, { from, to }) {
    const stranger = [from, to].find((object) => !members.includes(object));
    if (stranger) invalidArgument(`${stranger.name} is not in this network`);
    return pathsBetween(members, from, to).map((path) => new Network(owner, path));
  },
});
