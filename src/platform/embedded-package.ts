// macrohost inside another program's bundle. Its files are then data in that bundle, and this loads the chunks from
// them. The build turns this file into text, so that no bundler rewrites it and a worker can be given a copy.
import type { createRequire } from "node:module";

export interface PackageData {
  /** Tells one build from another. */
  readonly id: string;
  /** The text of this file, as an expression that gives its exports. */
  readonly loader: string;
  /** By their paths in the package, compressed with Brotli and in base 64. */
  readonly files: Readonly<Record<string, string>>;
}

export interface EmbeddedPackage {
  readonly paths: readonly string[];
  read(path: string): Buffer;
  /** The exports of a chunk, or of a small package that was embedded too. Any other name is left to Node. */
  require(name: string): unknown;
  /** A statement that starts a worker's chunk, wherever `require` is defined. */
  workerCode(chunk: string): string;
}

interface PackageFilesModule {
  useEmbeddedPackage(embedded: EmbeddedPackage): void;
}

/** Bundlers each rewrite `import.meta.url` and `__filename` in their own way, but the stack tells the truth. */
function fileOfCaller(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 10;
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName());
    const files = new Error().stack as unknown as (string | undefined)[];
    return files.find((file) => /^(file:|\/|[a-z]:|\\\\)/i.test(file ?? "")) ?? `${process.cwd()}/`;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

const slotOf = ({ id }: PackageData): symbol => Symbol.for(`macrohost ${id}`);

/** `home` is the file from which the packages that stay outside the bundle are found. */
export function open(
  makeRequire: typeof createRequire,
  data: PackageData,
  home = fileOfCaller(),
): EmbeddedPackage {
  // In a worker, the embedder's set-up module must get the same classes as the host that runs there.
  const running: EmbeddedPackage | undefined = Reflect.get(globalThis, slotOf(data));
  if (running) return running;

  const fromNode = makeRequire(home);
  const { brotliDecompressSync } = fromNode("node:zlib") as typeof import("node:zlib");
  const loaded = new Map<string, unknown>();
  const embedded: EmbeddedPackage = {
    paths: Object.keys(data.files),
    read: (path) => brotliDecompressSync(Buffer.from(data.files[path] ?? "", "base64")),
    require(name) {
      const path = name.startsWith("./") ? `dist/chunks/${name.slice(2)}` : `packages/${name}`;
      if (!Object.hasOwn(data.files, path)) return fromNode(name);
      if (!loaded.has(path)) {
        const module = { exports: {} };
        const evaluate = new Function(
          "module",
          "exports",
          "require",
          "__filename",
          String(embedded.read(path)),
        );
        evaluate(module, module.exports, embedded.require, home);
        loaded.set(path, module.exports);
      }
      return loaded.get(path);
    },
    workerCode(chunk) {
      const [dataJson, homeJson, chunkJson] = [data, home, `./${chunk}`].map((each) => JSON.stringify(each));
      return `${data.loader}.startWorker(require("node:module").createRequire, ${dataJson}, ${homeJson}, ${chunkJson});`;
    },
  };
  const core = embedded.require("./core.cjs") as Record<string, PackageFilesModule>;
  core["src/platform/package-files.ts"]?.useEmbeddedPackage(embedded);
  return embedded;
}

export function startWorker(
  makeRequire: typeof createRequire,
  data: PackageData,
  home: string,
  chunk: string,
): void {
  const embedded = open(makeRequire, data, home);
  Reflect.set(globalThis, slotOf(data), embedded);
  embedded.require(chunk);
}
