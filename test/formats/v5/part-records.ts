// Builds the records of a part as a tree, and gives each its id and owner.
import { number, type RecordSpec, real, writeV5File } from "./writer.ts";

export interface Node extends Omit<RecordSpec, "id" | "owner" | "links"> {
  /** What other nodes link to it by. */
  key?: string;
  /** The nodes that it owns, by the attribute that lists them. */
  owns?: Record<string, Node[]>;
  links?: Record<string, string | string[]>;
}

const STORAGE = { String: 18, Real: 7, Integer: 28, Boolean: 17 };

export function parameter(type: string, name: string, value, more: Partial<Node> = {}, access = 3): Node {
  const storage = STORAGE[type] ?? 21;
  const tail = (string) => {
    const writers = { 18: string, 28: number, 17: (truth) => number(truth ? 2 : 1) };
    return [
      number(access),
      number(storage),
      number(1),
      string(type),
      (writers[storage] ?? real)(value),
    ].flat();
  };
  return { type, name, tail, ...more };
}

export const length = (name: string, value: number, more?: Partial<Node>) =>
  parameter("LENGTH", name, value, more);

export function feature(type: string, ordinal: number, members: Node[] = [], more: Partial<Node> = {}): Node {
  return { type, ordinal, owns: { _FtrList: members }, ...more };
}

export function shape(type: string, ordinal: number, members: Node[] = [], more: Partial<Node> = {}): Node {
  const key = `result of ${type} ${ordinal}`;
  return feature(type, ordinal, [{ type: "Solid", key }, ...members], {
    ...more,
    values: { NewActivity: { integer: 1 }, ...more.values },
    links: { ResultOUT: key, ...more.links },
  });
}

export const named = (name: string) => ({ values: { MMAlias: name } });

export function formula(
  ordinal: number,
  body: string,
  inputs: string[],
  output: string,
  isActive = true,
): Node {
  return {
    type: "RelationExpFct",
    ordinal,
    key: `formula ${ordinal}`,
    values: { comment: "" },
    links: { paramin: inputs, paramout: [output] },
    owns: {
      active: [parameter("Boolean", "Activity", isActive)],
      expression: [{ type: "Formula", values: { body } }],
    },
  };
}

export function recordsOf(root: Node) {
  const nodes: [Node, number | undefined][] = [[root, undefined]];
  for (const [position, [node]] of nodes.entries()) {
    for (const member of Object.values(node.owns ?? {}).flat()) nodes.push([member, position + 2]);
  }
  const ids = new Map<unknown, number>(
    nodes.flatMap(([node], at) => [node, node.key].map((key) => [key, at + 2])),
  );
  return nodes.map(([node, owner]): RecordSpec => {
    const links = Object.entries({ ...node.owns, ...node.links }).map(([name, to]) => [
      name,
      Array.isArray(to) ? to.map((each) => ids.get(each)) : ids.get(to),
    ]);
    return { ...node, id: ids.get(node), owner, links: Object.fromEntries(links) };
  });
}

/** The node with the key `main` is the main body. */
export function partRecords(members: Node[]) {
  const planes = ["xy-plane", "yz-plane", "zx-plane"].map((name) => ({ type: "GSMPlane", name, key: name }));
  return recordsOf({
    type: "MechanicalPart",
    owns: { _FtrList: [...planes, ...members] },
    links: { MainTool: "main", CurrentFeature: "main", _ReferencePlanes: planes.map(({ key }) => key) },
  });
}

export function writePart(records: RecordSpec[], containers = {}) {
  const product = [{ id: 2, type: "ASMPRODUCT", values: { _PartNumber: "Bracket" } }];
  return writeV5File({
    type: "CATPart",
    containers: { CATProdCont: product, CATPrtCont: records, ...containers },
  });
}
