// Runs the benchmarks, each in a process of its own. Words narrow the choice.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { buildCode } from "./build.js";
import { BUNDLING } from "./chunks.js";

const args = process.argv.slice(2);
const words = args.filter((arg) => !arg.startsWith("--"));
const folder = join(BUNDLING.absWorkingDir, "test/bench");
const chosen = readdirSync(folder).filter(
  (file) => file.endsWith(".ts") && (words.length === 0 || words.some((word) => file.includes(word))),
);

await buildCode();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const file of chosen) {
  const outfile = join(BUNDLING.absWorkingDir, "out/bench", `${basename(file, ".ts")}.js`);
  await build({
    ...BUNDLING,
    format: "esm",
    packages: "external",
    entryPoints: [join(folder, file)],
    outfile,
  });
  console.log(`\n${basename(file, ".ts")}`);
  // isolated-vm cannot start under Node's own snapshot.
  const flags = ["--no-node-snapshot", "--expose-gc"];
  if (spawnSync(process.execPath, [...flags, outfile, ...args], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
