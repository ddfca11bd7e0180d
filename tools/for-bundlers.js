// Writes dist/for-bundlers.js: the library with all its files as data. A bundler takes it through the `module`
// condition, and needs no settings for WebAssembly, fonts or workers.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";
import { build } from "esbuild";
import { ROOT } from "./chunks.js";
import { bundleGuest } from "./guest-bundle.js";

/** The other packages that the library loads are large engines, and stay outside. */
export const EMBEDDED_PACKAGES = [
  "@jridgewell/trace-mapping",
  "cfb",
  "fastest-levenshtein",
  "iconv-lite",
  "numfmt",
  "papaparse",
];

const NEEDED = /^(chunks\/.*\.cjs|fonts\/.*|startup\/.*|quickjs\.wasm)$/;
const ONLY_FOR_COMMANDS = /^chunks\/(all-commands|cli|corpus|debug|remote|run-only)\b/;

function compress(bytes) {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5 };
  return brotliCompressSync(bytes, { params }).toString("base64");
}

function ownFiles(dist) {
  return readdirSync(dist, { recursive: true })
    .map((path) => path.replaceAll(sep, "/"))
    .filter(
      (path) => NEEDED.test(path) && !ONLY_FOR_COMMANDS.test(path) && statSync(join(dist, path)).isFile(),
    )
    .sort()
    .map((path) => [`dist/${path}`, readFileSync(join(dist, path))]);
}

async function bundlePackage(name) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `module.exports = require("${name}")`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    minify: true,
    metafile: true,
    write: false,
  });
  return { file: [`packages/${name}`, outputFiles[0].contents], inputs: Object.keys(metafile.inputs) };
}

/** Gives the files of the packages that were embedded. */
export async function writeForBundlers(dist, exportedNames) {
  const packages = await Promise.all(EMBEDDED_PACKAGES.map(bundlePackage));
  const entries = [...ownFiles(dist), ...packages.map(({ file }) => file)];
  const files = Object.fromEntries(entries.map(([path, bytes]) => [path, compress(bytes)]));
  const id = createHash("sha256").update(JSON.stringify(files)).digest("hex");
  const { expression: loader } = await bundleGuest(join(ROOT, "src/platform/embedded-package.ts"));
  const lines = [
    'import nodeModule from "node:module";',
    // webpack replaces any `createRequire` that it can see.
    'const createRequire = Reflect.get(nodeModule, "createRequire");',
    `const data = ${JSON.stringify({ id, loader, files }, null, 1)};`,
    'const embedded = new Function("return " + data.loader)().open(createRequire, data);',
    `export const { ${exportedNames} } = embedded.require("./index.cjs")["src/index.ts"];`,
  ];
  writeFileSync(join(dist, "for-bundlers.js"), `${lines.join("\n")}\n`);
  return packages.flatMap(({ inputs }) => inputs).filter((path) => path.includes("node_modules/"));
}
