import type { SubjectOptions } from "#environment/environment.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { attributeSources } from "./attributes/mapped.ts";
import { readMapping } from "./attributes/mapping-file.ts";
import { type AttributeProvider, jsonProvider } from "./attributes/provider.ts";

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
