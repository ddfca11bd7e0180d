import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "#platform/package-files.ts";

/** They are heavy or native, so they are no dependencies of the project. */
const VERSIONS = {
  "isolated-vm": "5",
  "@sebastianwessel/quickjs": "3",
};

const FOLDER = packageFile("node_modules/.cache/macrohost-peers");

export const HOW_TO_GET_PEERS = "npm run bench -- --peers installs it";

/** A peer's exports, or nothing if it is not installed and --peers was not given. */
export async function loadPeer(name: keyof typeof VERSIONS) {
  if (!existsSync(join(FOLDER, "node_modules", name))) {
    if (!process.argv.includes("--peers")) return undefined;
    mkdirSync(FOLDER, { recursive: true });
    if (!existsSync(join(FOLDER, "package.json"))) {
      writeFileSync(
        join(FOLDER, "package.json"),
        JSON.stringify({ private: true, allowScripts: { "isolated-vm": true } }),
      );
    }
    execFileSync("npm", ["install", `${name}@${VERSIONS[name]}`], { cwd: FOLDER, stdio: ["ignore", 2, 2] });
  }
  const loader = join(FOLDER, `${name.replace(/\W/g, "")}.mjs`);
  writeFileSync(loader, `export * as peer from ${JSON.stringify(name)};`);
  return (await import(pathToFileURL(loader).href)).peer;
}
