// Finds a package's module as a bundler for browsers does, on a disk that esbuild cannot see.
import { legacy, type Package, resolve } from "resolve.exports";
import { fail, isRecord, unlessFailed } from "#com";
import type { StagedFiles } from "#files/staged-files.ts";

const NAME_AND_REST = /^((?:@[^/]+\/)?[^/]+)(.*)$/s;

export class PackageFinder {
  constructor(
    private readonly files: StagedFiles,
    /** Tries the usual endings. */
    private readonly findFile: (path: string, folder: string) => string,
  ) {}

  /** `name` is that of a package, or starts with `#`. */
  find(name: string, folder: string, isRequired: boolean): string {
    const { paths } = this.files.access;
    const [, packageName = "", rest = ""] = NAME_AND_REST.exec(name) ?? [];
    const isInternal = name.startsWith("#");
    for (let above = folder; ; above = paths.dirname(above)) {
      const root = isInternal ? above : paths.join(above, "node_modules", packageName);
      const manifest = this.#manifestIn(root);
      if (manifest || (!isInternal && this.#kindOf(root) === "folder")) {
        const target = targetIn(manifest ?? { name }, isInternal ? name : `.${rest}`, isRequired);
        return target.startsWith(".") ? this.findFile(target, root) : this.find(target, root, isRequired);
      }
      if (above === paths.dirname(above))
        fail("no such package is installed, and scripts have no Node modules");
    }
  }

  #kindOf(path: string): string | undefined {
    return unlessFailed(() => this.files.kindOf(path));
  }

  #manifestIn(folder: string): Package | undefined {
    const path = this.files.access.paths.join(folder, "package.json");
    if (this.#kindOf(path) !== "file") return undefined;
    const text = new TextDecoder().decode(this.files.read(path));
    try {
      const manifest: unknown = JSON.parse(text);
      if (isRecord(manifest)) return { name: "", ...manifest };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
    return fail(`"${this.files.access.display(path)}" is not a JSON object`);
  }
}

function targetIn(manifest: Package, entry: string, isRequired: boolean): string {
  try {
    const [exported] = resolve(manifest, entry, { browser: true, require: isRequired }) ?? [];
    if (exported !== undefined) return exported;
  } catch (error) {
    return fail(`its package does not offer it (${error instanceof Error ? error.message : String(error)})`);
  }
  if (entry.startsWith("#")) return fail("its package does not offer it");
  const main =
    entry === "." ? legacy(manifest, { fields: isRequired ? ["main"] : ["module", "main"] }) : entry;
  return typeof main === "string" ? main : ".";
}
