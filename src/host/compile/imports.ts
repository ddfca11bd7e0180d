import type {
  Loader,
  OnLoadArgs,
  OnLoadResult,
  OnResolveArgs,
  OnResolveResult,
  Plugin,
  PluginBuild,
} from "esbuild";
import { ComError, fail } from "#com";
import { nodeDisk } from "#files/node-disk.ts";
import { quote } from "#text/wording.ts";
import { RunFailure } from "../result.ts";
import { refusingComputedNames } from "./computed-imports.ts";
import { PackageFinder } from "./packages.ts";
import type { CompileContext, Source } from "./script.ts";
import { readSource } from "./script.ts";

/** The variable in which a bundle leaves its script's exports. */
export const EXPORTS_SLOT = "macrohost$exports";

const ENTRY = `import * as exported from "script"; ${EXPORTS_SLOT} = exported;`;

/** Modules are known to esbuild by number, in a namespace of ours, so that it reads no file by itself. */
const NAMESPACE = "module";
const ASKING_ESBUILD = "asking esbuild";

const LOADERS: Readonly<Record<string, Loader>> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".json": "json",
};
const MODULE_FILE = /\.([cm]?[jt]s|json)$/i;
const IMPLIED_ENDINGS = ["", ".ts", ".js", ".mjs", ".json", "/index.ts", "/index.js"];
const IS_PATH = /^(\.\.?([\\/]|$)|[\\/]|[a-z]:[\\/])/i;

/** Following such a comment would make esbuild read a file outside the grants. */
const SOURCE_MAP_COMMENT = /([#@] source)MappingURL=/g;

/** The modules of one script. Every one is read through the grants. */
export class ModuleGraph {
  readonly #sources: Source[];
  readonly #context: CompileContext;

  constructor(script: Source, context: CompileContext) {
    this.#sources = [script];
    this.#context = context;
  }

  get plugin(): Plugin {
    return {
      name: "imports",
      setup: (build) => {
        build.onResolve({ filter: /(?:)/ }, (request) => this.#resolve(request, build));
        build.onLoad({ filter: /(?:)/ }, (request) => this.#load(request, build));
      },
    };
  }

  /** An id is a module's number, as esbuild writes it in messages and source maps. */
  sourceWithId(id: string): Source | undefined {
    return this.#sources[Number(/\d+$/.exec(id)?.[0])];
  }

  async #resolve(request: OnResolveArgs, build: PluginBuild): Promise<OnResolveResult | undefined> {
    if (request.pluginData === ASKING_ESBUILD) return undefined;
    if (request.kind === "entry-point") return { namespace: NAMESPACE, path: "entry" };
    const importer = this.sourceWithId(request.importer);
    if (!importer) return { namespace: NAMESPACE, path: "0" };
    const supplied = this.#numberOfSupplied(request.path);
    if (supplied !== undefined) return { namespace: NAMESPACE, path: String(supplied) };
    try {
      const path = await this.#find(request, importer, build);
      return { namespace: NAMESPACE, path: path === undefined ? "empty" : String(this.#numberOf(path)) };
    } catch (error) {
      if (!(error instanceof ComError)) throw error;
      // As in Node, a `require` that fails does so only if it is reached, and can be caught.
      if (request.kind === "require-call") return { external: true };
      const message = `cannot import ${quote(request.path)}: ${error.message}`;
      const detail = new RunFailure({ kind: "script", message, hresult: error.hresult });
      return { errors: [{ text: message, detail }] };
    }
  }

  /** Nothing, for a module that a package switches off outside Node. */
  async #find(
    { path, kind }: OnResolveArgs,
    importer: Source,
    build: PluginBuild,
  ): Promise<string | undefined> {
    const { files } = this.#context;
    const { paths } = files.access;
    const folder = paths.dirname(importer.path);
    const isInPackage = folder.split(paths.sep).includes("node_modules");
    // esbuild knows more of the rules for packages, but sees only the machine's own disk.
    const isOnOwnDisk = files.access.disk === nodeDisk;
    if (IS_PATH.test(path) && !(isInPackage && isOnOwnDisk)) return this.#findFile(path, folder);
    if (/^[a-z]{2,}:/i.test(path)) fail("scripts have no Node modules and no network");
    // esbuild's answer would tell whether there is a file outside the grants.
    if (IS_PATH.test(path)) files.access.requireRead(files.resolve(path, folder));
    else if (path.split(/[\\/]/).includes("..")) fail("a package's name cannot lead out of the package");

    if (!isOnOwnDisk) {
      const packages = new PackageFinder(files, (...place) => this.#findFile(...place));
      return packages.find(path, folder, kind === "require-call");
    }
    const found = await build.resolve(path, { kind, resolveDir: folder, pluginData: ASKING_ESBUILD });
    if (found.errors.length > 0) fail("no such package is installed, and scripts have no Node modules");
    return paths.isAbsolute(found.path) ? files.resolve(found.path) : undefined;
  }

  #findFile(path: string, folder: string): string {
    const { files } = this.#context;
    // TypeScript has its modules imported under the names of their JavaScript.
    const candidates = [
      ...IMPLIED_ENDINGS.map((ending) => path + ending),
      path.replace(/\.([cm]?)js$/i, ".$1ts"),
    ];
    for (const candidate of candidates) {
      const real = files.resolve(candidate, folder);
      if (real === this.#sources[0]?.path || files.kindOf(real) === "file") return real;
    }
    return fail("there is no such file");
  }

  /** A supplied module counts as a file in the current folder, which is where its own imports start. */
  #numberOfSupplied(name: string): number | undefined {
    const { modules = {}, files } = this.#context;
    if (!Object.hasOwn(modules, name)) return undefined;
    const { paths, cwd } = files.access;
    const path = paths.join(cwd, `<${encodeURIComponent(name)}>${MODULE_FILE.exec(name)?.[0] ?? ".ts"}`);
    const known = this.#sources.findIndex((source) => source.path === path);
    return known >= 0 ? known : this.#sources.push({ name, path, text: String(modules[name]) }) - 1;
  }

  #numberOf(path: string): number {
    const known = this.#sources.findIndex((source) => source.path === path);
    if (known >= 0) return known;
    const { files } = this.#context;
    files.access.requireRead(path);
    if (!MODULE_FILE.test(path)) fail("only JavaScript, TypeScript and JSON can be imported");
    return this.#sources.push(readSource(path, files.access.display(path), this.#context)) - 1;
  }

  async #load({ namespace, path: id }: OnLoadArgs, build: PluginBuild): Promise<OnLoadResult> {
    if (namespace !== NAMESPACE) return { errors: [{ text: "a module's name must be a plain string" }] };
    const source = this.sourceWithId(id);
    if (!source) return { contents: id === "entry" ? ENTRY : "" };
    this.#context.budget.admitModule(source.text);
    const loader = LOADERS[this.#context.files.access.paths.extname(source.path).toLowerCase()] ?? "js";
    if (loader === "json") return { contents: source.text, loader };
    const text = source.text.replace(SOURCE_MAP_COMMENT, "$1mappingURL=");
    return { contents: await refusingComputedNames(text, loader, build.esbuild.transform), loader };
  }
}
