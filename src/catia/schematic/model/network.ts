// The graph that connections make of components and routes.
import { Facet } from "#catia/automation/model/automation-object.ts";
import { fail } from "#com";
import type { ConnectableFeature } from "./connectable.ts";
import type { SchematicFeature } from "./schematic.ts";

type Member = ConnectableFeature;

/** `FindPaths` refuses to list more paths than this. */
export const MAX_PATHS = 1000;

function neighboursOf({ connectors }: Member): Member[] {
  return connectors.flatMap(({ mate }) => mate?.owner ?? []);
}

/** The networks that some objects are in, each once. Members come oldest first. */
export function networksOf(seeds: readonly Member[]): Member[][] {
  const reached = new Set<Member>();
  const networks: Member[][] = [];
  for (const seed of seeds) {
    if (reached.has(seed)) continue;
    const members = [seed];
    reached.add(seed);
    for (const member of members) {
      for (const neighbour of neighboursOf(member)) {
        if (!reached.has(neighbour)) members.push(neighbour);
        reached.add(neighbour);
      }
    }
    networks.push(members.sort((a, b) => a.id - b.id));
  }
  return networks;
}

/** The members that have at most one connection to the others. */
export function extremitiesOf(members: readonly Member[]): Member[] {
  const all = new Set(members);
  return members.filter((member) => neighboursOf(member).filter((other) => all.has(other)).length <= 1);
}

interface Visit {
  readonly member: Member;
  readonly neighbours: readonly Member[];
  next: number;
  ledToGoal: boolean;
}

/**
 * Every path between two members that passes no member twice, shortest first. This is Johnson's search:
 * a dead end stays blocked until the trail frees a way out of it, so the time goes with the paths found.
 */
export function pathsBetween(members: readonly Member[], from: Member, to: Member): Member[][] {
  if (from === to) return [[from]];
  const all = new Set(members);
  const paths: Member[][] = [];
  const trail: Visit[] = [];
  const blocked = new Set<Member>();
  const waitingFor = new Map<Member, Set<Member>>();

  const enter = (member: Member): void => {
    const neighbours = [...new Set(neighboursOf(member))].filter((other) => all.has(other));
    trail.push({ member, neighbours, next: 0, ledToGoal: false });
    blocked.add(member);
  };
  const unblock = (first: Member): void => {
    const freed = [first];
    for (const member of freed) {
      if (!blocked.delete(member)) continue;
      for (const waiting of waitingFor.get(member) ?? []) freed.push(waiting);
      waitingFor.delete(member);
    }
  };
  const leave = ({ member, neighbours, ledToGoal }: Visit): void => {
    trail.pop();
    const previous = trail.at(-1);
    if (previous) previous.ledToGoal ||= ledToGoal;
    if (ledToGoal) unblock(member);
    else
      for (const other of neighbours) waitingFor.set(other, (waitingFor.get(other) ?? new Set()).add(member));
  };

  enter(from);
  for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
    const neighbour = visit.neighbours[visit.next++];
    if (!neighbour) leave(visit);
    else if (neighbour === to) {
      if (paths.length === MAX_PATHS)
        fail(`there are more than ${MAX_PATHS} paths from ${from.name} to ${to.name}`);
      paths.push([...trail.map(({ member }) => member), to]);
      visit.ledToGoal = true;
    } else if (!blocked.has(neighbour)) enter(neighbour);
  }
  return paths.sort((a, b) => a.length - b.length);
}

/** The members that a network or a path had when it was found, without those deleted since. */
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
