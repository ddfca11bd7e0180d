import { atOnce, fail, RunStopped } from "#com";
import type { Environment, Run, SubjectOptions } from "#environment/environment.ts";
import { ExtensionPoint } from "#environment/extension-point.ts";
import { StagedFiles } from "#files/staged-files.ts";
import type { Feature } from "#model/feature.ts";
import type { Scalar } from "../values/kinds.ts";
import { convertValue } from "../values/loose-value.ts";
import { type MappedAttribute, readMapping } from "./mapping-file.ts";
import { type AttributeProvider, type AttributeRequest, jsonProvider } from "./provider.ts";
import { findByName, type Slot } from "./slot.ts";

/** Which attributes come from outside the documents, and from where. */
interface AttributeSource {
  readonly mapping?: readonly MappedAttribute[] | undefined;
  readonly provider?: AttributeProvider | undefined;
}

const attributeSources = new ExtensionPoint<AttributeSource>("attribute source");

/** A script's choice lasts as long as its resolver does, like its computed attributes. */
const chosenByScripts = new WeakMap<Run["resolver"], AttributeSource>();

export function attributeSourceOf(environment: Environment): AttributeSource {
  return (
    chosenByScripts.get(environment.run.resolver) ?? environment.contributionsTo(attributeSources)[0] ?? {}
  );
}

export function useAttributeSource({ run }: Environment, source: AttributeSource): void {
  chosenByScripts.set(run.resolver, source);
}

function ask(provider: AttributeProvider, request: AttributeRequest): Scalar | undefined {
  const subject = `${request.attribute} of ${request.id}`;
  let value: unknown;
  try {
    value = atOnce(provider(request), "it") ?? undefined;
  } catch (error) {
    if (error instanceof RunStopped) throw error;
    fail(`the attribute provider failed on ${subject}: ${error instanceof Error ? error.message : error}`);
  }
  const isPlain = ["undefined", "string", "boolean"].includes(typeof value) || Number.isFinite(value);
  if (isPlain) return value as Scalar | undefined;
  return fail(`the attribute provider must give a string, a finite number or a boolean for ${subject}`);
}

/** A part in an assembly means its own document, not the assembly's. */
function documentNameOf({ reference, document }: Feature): string {
  return (reference && reference === reference.document.root ? reference.document : document).name;
}

/** A product has the attributes of parts, and every feature has those of its document. */
export function mappedSlot(
  feature: Feature & { readonly partNumber?: string },
  name: string,
): Slot | undefined {
  const { mapping, provider } = attributeSourceOf(feature.environment);
  if (!mapping) return undefined;
  const { partNumber } = feature;
  const offered = mapping.filter(({ entityType }) => entityType === "Document" || partNumber !== undefined);
  const mapped =
    findByName(offered, name, (entry) => entry.name) ?? findByName(offered, name, (entry) => entry.entryName);
  if (!mapped) return undefined;

  const { entityType, databaseName, domain, subEntity, kind } = mapped;
  const id = entityType === "Part" ? (partNumber ?? "") : documentNameOf(feature);
  const read = (): Scalar | undefined => {
    if (!provider)
      fail(`${mapped.name} is mapped, but there is no attribute provider; name one with --attributes`);
    const value = ask(provider, { entityType, id, attribute: databaseName, domain, subEntity });
    return value === undefined ? undefined : convertValue(value, kind, `${databaseName} of ${id}`);
  };
  return { kind, read };
}

export interface AttributeOptions {
  /** The path of an XML file that maps a database's attributes to names that scripts use. */
  attributeMapping?: string;
  /** Where mapped attributes get their values: a function, or the path of a JSON file. */
  attributeProvider?: AttributeProvider | string;
}

export const attributeOptions: SubjectOptions<AttributeOptions> = {
  names: ["attributeMapping", "attributeProvider"],
  answering: ["attributeProvider"],
  contribute({ attributeMapping: file, attributeProvider: given }, access) {
    const read = (name: string): Uint8Array => {
      const path = access.resolve(name);
      return new StagedFiles(access.withGrants({ allowRead: [path] })).read(path);
    };
    const mapping = file === undefined ? undefined : readMapping(read(file), file);
    const provider = typeof given === "string" ? jsonProvider(read(given), given) : given;
    return [attributeSources.contribute({ mapping, provider })];
  },
};
