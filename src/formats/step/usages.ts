// The instances in a file, their names, and the order of its assemblies.
import { findFreeName } from "#text/free-name.ts";
import { FormatError } from "../format-error.ts";
import type { Entity } from "./entity.ts";
import { WITH_DOCUMENTS } from "./external-files.ts";
import type { Usage } from "./placements.ts";
import { Groups, mappedBy, type Shapes } from "./shapes.ts";
import type { StepFile } from "./step-file.ts";

export const DEFINITION_TYPES = ["PRODUCT_DEFINITION", WITH_DOCUMENTS] as const;
export const USAGE_TYPES = ["NEXT_ASSEMBLY_USAGE_OCCURRENCE", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE"] as const;

export const MAX_ASSEMBLY_DEPTH = 200;

/** What programs write where they have no name. */
const NO_NAME = /^(none|unknown|next assembly relationship)?$/i;

/** The first name that is not a placeholder. */
export function firstName(...names: string[]): string {
  return names.find((name) => !NO_NAME.test(name)) ?? "";
}

function usageOf(entity: Entity): Usage {
  const attributes = entity.as("PRODUCT_DEFINITION_RELATIONSHIP");
  const [id, name] = [attributes.text(0), attributes.text(1)];
  return {
    entity,
    name: id === name ? name : firstName(name, id),
    description: attributes.text(2),
    assembly: attributes.entity(3),
    component: attributes.entity(4),
  };
}

/** A few programs write no usages, and only map the shape of one product into that of another. */
function mappedUsagesOf(assembly: Entity, shapes: Shapes): Usage[] {
  return shapes.itemsOf(assembly).flatMap((entity) => {
    const component = entity.is("MAPPED_ITEM") ? shapes.ownerOf(mappedBy(entity)) : undefined;
    if (!component?.is(...DEFINITION_TYPES) || component === assembly) return [];
    const name = firstName(entity.as("REPRESENTATION_ITEM").text(0));
    return [{ entity, name, description: "", assembly, component }];
  });
}

/** The instances in each assembly, in the order of the file. */
export function usagesByAssembly(
  file: StepFile<(typeof USAGE_TYPES | typeof DEFINITION_TYPES)[number]>,
  shapes: Shapes,
): Groups<Entity, Usage> {
  const usages = file.has(...USAGE_TYPES)
    ? file.all(...USAGE_TYPES).map(usageOf)
    : file.all(...DEFINITION_TYPES).flatMap((definition) => mappedUsagesOf(definition, shapes));
  const groups = new Groups<Entity, Usage>();
  for (const usage of usages) groups.add(usage.assembly, usage);
  return groups;
}

/** Names for the instances of one assembly. One that is missing or repeated is numbered, as in `Bolt.2`. */
export function uniqueNames(instances: readonly { name: string; partNumber: string }[]): string[] {
  const uses = new Map<string, number>();
  for (const { name } of instances) uses.set(name, (uses.get(name) ?? 0) + 1);
  const taken = new Set(uses.keys());
  const lastNumbers = new Map<string, number>();
  return instances.map(({ name, partNumber }) => {
    if (name !== "" && uses.get(name) === 1) return name;
    const stem = name || partNumber || "Part";
    const free = findFreeName({
      numbered: (number) => `${stem}.${number}`,
      isTaken: (name) => taken.has(name),
      from: (lastNumbers.get(stem) ?? 0) + 1,
    });
    lastNumbers.set(stem, free.number);
    return free.name;
  });
}

/** The definitions and all that they hold, each after its components. An assembly that contains itself is refused. */
export function componentsFirst(definitions: readonly Entity[], usages: Groups<Entity, Usage>): Entity[] {
  const heights = new Map<Entity, number>();
  const entered = new Set<Entity>();
  const visit = (definition: Entity, depth: number): number => {
    let height = heights.get(definition);
    if (depth + (height ?? 0) > MAX_ASSEMBLY_DEPTH)
      throw new FormatError(`has assemblies nested deeper than the limit of ${MAX_ASSEMBLY_DEPTH} levels`);
    if (height !== undefined) return height;
    entered.add(definition);
    height = 0;
    for (const { entity, component } of usages.of(definition)) {
      if (entered.has(component) && !heights.has(component))
        entity.damaged("makes an assembly contain itself");
      height = Math.max(height, visit(component, depth + 1) + 1);
    }
    heights.set(definition, height);
    return height;
  };
  for (const definition of definitions) visit(definition, 0);
  return [...heights.keys()];
}
