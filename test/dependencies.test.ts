import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { EMBEDDED_PACKAGES } from "../tools/for-bundlers.js";

const PROJECT = resolve(import.meta.dirname, "..");
const read = (path) => readFileSync(resolve(PROJECT, path), "utf8");

/** Two programs that are run, and the engine that the project is built on. */
const NOT_LOADED_BY_NAME = ["esbuild", "typescript", "quickjs-emscripten"];

test("users install the packages that are loaded at run time, and none that the build bundles", () => {
  const loaded = readdirSync(resolve(PROJECT, "src"), { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => [
      ...read(`src/${path}`).matchAll(/(?:lazy|import)Package<.*>\(\s*"(?!node:)([^"]+)"/g),
    ])
    .map(([, name]) => name);
  const { dependencies } = JSON.parse(read("package.json"));
  expect(new Set(Object.keys(dependencies))).toEqual(new Set([...loaded, ...NOT_LOADED_BY_NAME]));
});

test("a program's bundle holds all of them but those that the docs list, and those of the commands", () => {
  const { dependencies } = JSON.parse(read("package.json"));
  const notInLibrary = ["diff", "picocolors", "quickjs-emscripten", "typescript"];
  const outside = Object.keys(dependencies).filter(
    (name) => ![...EMBEDDED_PACKAGES, ...notInLibrary].includes(name),
  );
  const [table] = /## Bundling your program.*?\n## /s.exec(read("docs/embedding.md"));
  const listed = [...table.matchAll(/^\| `([^`]+)` \|/gm)].map(([, name]) => name);
  expect(listed.toSorted()).toEqual(outside.toSorted());
});
