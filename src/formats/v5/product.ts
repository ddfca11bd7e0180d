// The product structure, which assemblies and parts both have: references, and the instances that they hold.
import { damaged, ifUnderstood } from "../format-error.ts";
import type { FarLink } from "./container/attributes.ts";
import { Cursor } from "./container/cursor.ts";
import { PRODUCT_CONTAINER, type V5File } from "./container/file.ts";
import type { FeatureRecord } from "./container/record.ts";
import { isInternalParameter, isParameter, readParameter, type V5Parameter } from "./parameters.ts";

export interface V5Properties {
  readonly partNumber: string;
  readonly revision: string;
  readonly definition: string;
  readonly nomenclature: string;
  readonly description: string;
  /** As the file spells it, or empty. */
  readonly source: string;
  /** Whether it has a setting for bills of materials, which is not read. */
  readonly hasBomSetting: boolean;
}

export interface V5Contents {
  readonly userProperties: readonly V5Parameter[];
  readonly parameters: readonly V5Parameter[];
  readonly instances: readonly V5Instance[];
  /** What else it has, which is not read. */
  readonly has: Readonly<
    Record<"relations" | "otherParameters" | "constraints" | "publications" | "shapes", boolean>
  >;
}

/** A reference. Either half is absent if its record is not understood. */
export interface V5Product {
  readonly properties: V5Properties | undefined;
  readonly contents: V5Contents | undefined;
}

export interface V5Instance {
  readonly name: string;
  readonly description: string;
  /** Three axes and the origin, in mm. */
  readonly position: readonly number[] | "identity" | undefined;
  /** Its state of activation is 0. What follows from that could not be checked. */
  readonly mayBeInactive: boolean;
  /** Whether it keeps positions of its own for its components, as a flexible sub-assembly does. */
  readonly isFlexible: boolean;
  /** The root of the file at a stored path, or a component without a file by its id. Absent for anything else. */
  readonly of: { readonly file: string; readonly name: string } | { readonly component: number } | undefined;
}

export interface V5Structure {
  readonly root: V5Product;
  /** The references that have no file of their own, by their ids. */
  readonly components: ReadonlyMap<number, V5Product>;
}

const PRODUCT = "ASMPRODUCT";
const ROOT_ID = 2;
const POSITION_LENGTH = 12;
/** An address starts with the container's UUID and the length and kind of the id. */
const ID_IN_ADDRESS = 25;

function readProperties(record: FeatureRecord): V5Properties | undefined {
  const partNumber = record.text("_PartNumber");
  if (partNumber === undefined) return undefined;
  return {
    partNumber,
    revision: record.text("_Revision") ?? "",
    definition: record.text("_Definition") ?? "",
    nomenclature: record.text("_Nomenclature") ?? "",
    description: record.text("_DescriptionRef") ?? "",
    source: record.text("_Source") ?? "",
    hasBomSetting: [...record.attributes].some(
      ([name, { value }]) => /bom/i.test(name) && value !== undefined,
    ),
  };
}

/** Each is its holder's own and is listed once, so a walk down through them ends. */
function componentsOf(holder: FeatureRecord): FeatureRecord[] {
  const listed = holder.links.get("_Component") ?? [];
  const components = new Set(holder.linked("_Component").filter(({ ownerId }) => ownerId === holder.id));
  const isWhole = Array.isArray(listed) && components.size === listed.length;
  return isWhole ? [...components] : damaged(`${holder.name} lists components that it does not hold`);
}

function storedPosition(instance: FeatureRecord): unknown {
  return instance.linked("_BagRepsList")[0]?.attributes.get("_Position")?.value;
}

function positionOf(instance: FeatureRecord): V5Instance["position"] {
  const stored = storedPosition(instance);
  if (stored === undefined) return "identity";
  const isValid = Array.isArray(stored) && stored.length === POSITION_LENGTH && stored.every(Number.isFinite);
  return isValid ? stored : undefined;
}

/** An instance of an assembly has a record for each component below it. In a rigid one, none has a position. */
function isFlexible(instance: FeatureRecord): boolean {
  const below = componentsOf(instance);
  for (const component of below) {
    if (storedPosition(component) !== undefined) return true;
    for (const inner of componentsOf(component)) below.push(inner);
  }
  return false;
}

function leadsToRoot({ address }: FarLink): boolean {
  return ifUnderstood(() => new Cursor(address, "a link", ID_IN_ADDRESS).uint32()) === ROOT_ID;
}

function referenceOf({ reference, block, name }: FeatureRecord, file: V5File): V5Instance["of"] {
  if (typeof reference === "object") {
    const path = reference.file === 0 ? undefined : file.links.get(reference.file)?.path;
    // A record that is named after its type has no copy of the part number.
    const storedName = name === PRODUCT ? "" : name;
    return path !== undefined && leadsToRoot(reference) ? { file: path, name: storedName } : undefined;
  }
  const target = reference === undefined ? undefined : block.record(reference);
  return target?.type === PRODUCT && target.ownerId === undefined ? { component: target.id } : undefined;
}

function readInstance(record: FeatureRecord, file: V5File): V5Instance {
  return {
    name: record.text("_InstanceName") ?? damaged(`an instance of ${record.name} has no name`),
    description: record.text("_DescriptionInst") ?? "",
    position: ifUnderstood(() => positionOf(record)),
    mayBeInactive: record.number("_ComponentActivationState") === 0,
    isFlexible: ifUnderstood(() => isFlexible(record)) ?? true,
    of: referenceOf(record, file),
  };
}

function readContents(record: FeatureRecord, file: V5File): V5Contents {
  const knowledge = record.linked("_AttrForLiterals");
  const others = knowledge.filter((item) => !isParameter(item));
  const mayHold = (holder: FeatureRecord, list: string): boolean =>
    ifUnderstood(() => holder.linked(list).length) !== 0;
  return {
    userProperties: record.linked("_BOMRefLiterals")[0]?.linked("Components").map(readParameter) ?? [],
    parameters: knowledge
      .filter((item) => isParameter(item) && !isInternalParameter(item))
      .map(readParameter),
    instances: componentsOf(record).map((instance) => readInstance(instance, file)),
    has: {
      relations: others.some((item) => item.type === "RelationSet" && mayHold(item, "Components")),
      otherParameters: others.some((item) => item.type !== "RelationSet" || mayHold(item, "Components")),
      constraints: record.linked("_RepresentedBy").some((view) => mayHold(view, "_hasConnections")),
      publications: mayHold(record, "_PubConnectors"),
      shapes: record.linked("_BagRepsList").some((bag) => mayHold(bag, "_Reps")),
    },
  };
}

function readProduct(record: FeatureRecord, file: V5File): V5Product {
  return {
    properties: ifUnderstood(() => readProperties(record)),
    contents: ifUnderstood(() => readContents(record, file)),
  };
}

function componentsUsedBy(product: V5Product | undefined): number[] {
  return (product?.contents?.instances ?? []).flatMap(({ of }) =>
    of && "component" in of ? of.component : [],
  );
}

/** A product is passed once all that use it have been, so those in a cycle never are. */
function requireNoCycle(products: ReadonlyMap<number, V5Product>, rootId: number): void {
  const uses = new Map<number, number>();
  for (const id of [...products.values()].flatMap(componentsUsedBy)) uses.set(id, (uses.get(id) ?? 0) + 1);
  const passed = uses.has(rootId) ? [] : [rootId];
  for (const user of passed) {
    for (const id of componentsUsedBy(products.get(user))) {
      const left = (uses.get(id) ?? 0) - 1;
      uses.set(id, left);
      if (left === 0) passed.push(id);
    }
  }
  if (passed.length < products.size) damaged("one of its components contains itself");
}

export function readStructure(file: V5File): V5Structure {
  const rootRecord = file.blocks(PRODUCT_CONTAINER)[0]?.records[1];
  // Some workbenches give the root a type of their own, such as `SddDesignUnit`.
  const isProduct = rootRecord?.type === PRODUCT || rootRecord?.text("_PartNumber") !== undefined;
  if (!rootRecord || !isProduct) return damaged("it holds no product");
  const root = readProduct(rootRecord, file);
  const products = new Map([[rootRecord.id, root]]);
  for (const product of products.values()) {
    for (const id of componentsUsedBy(product)) {
      const record = rootRecord.block.record(id);
      if (record && !products.has(id)) products.set(id, readProduct(record, file));
    }
  }
  requireNoCycle(products, rootRecord.id);
  products.delete(rootRecord.id);
  return { root, components: products };
}
