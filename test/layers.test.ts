import { readdirSync, readFileSync } from "node:fs";
import { posix, resolve, sep } from "node:path";
import { expect, test } from "vitest";
import { allSubjects } from "../src/subjects.ts";

const PROJECT = resolve(import.meta.dirname, "..");
const read = (path) => readFileSync(resolve(PROJECT, path), "utf8");
const entriesIn = (path) => readdirSync(resolve(PROJECT, path), { withFileTypes: true });
const foldersIn = (path) => entriesIn(path).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

/** Lowest first, as docs/architecture.md gives them. */
const LAYERS = [...read("docs/architecture.md").matchAll(/^\| `([a-z]+)` +\|/gm)]
  .map(([, name]) => name)
  .reverse();

const SUBJECT_FOLDERS = ["activex", "catia"].flatMap((layer) =>
  foldersIn(`src/${layer}`).map((name) => `${layer}/${name}`),
);
const idOf = (folder) => posix.basename(folder).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
/** In the order of the list of subjects. */
const SUBJECTS = allSubjects.map(({ id }) => SUBJECT_FOLDERS.find((folder) => idOf(folder) === id));

function targetOf(from, specifier) {
  if (specifier === "#com") return "com/index.ts";
  return specifier.startsWith("#") ? specifier.slice(1) : posix.join(posix.dirname(from), specifier);
}

const imports = readdirSync(resolve(PROJECT, "src"), { recursive: true })
  .map((path) => path.replaceAll(sep, "/"))
  .filter((path) => path.endsWith(".ts"))
  .flatMap((from) =>
    [...read(`src/${from}`).matchAll(/(?:from |import\()"([.#][^"]+)"/g)].map(([, specifier]) => ({
      from,
      specifier,
      to: targetOf(from, specifier),
    })),
  );

const importsBetween = (from, to) =>
  imports
    .filter((each) => from.test(each.from) && to.test(each.to))
    .map((each) => `${each.from} → ${each.to}`);

function importsUpwards(order) {
  const rankOf = (path) => order.findIndex((folder) => path.startsWith(`${folder}/`));
  return imports.filter(({ from, to }) => rankOf(from) >= 0 && rankOf(to) > rankOf(from));
}

test("imports are found, by an alias and by a relative path", () => {
  expect(importsBetween(/^catia\//, /^com\/index\.ts$/)).not.toEqual([]);
  expect(importsBetween(/^model\//, /^model\/internal\//)).not.toEqual([]);
});

test("a folder imports only from those below it", () => {
  expect(LAYERS.toSorted()).toEqual(foldersIn("src").toSorted());
  expect(importsUpwards(LAYERS)).toEqual([]);
});

test("a subject imports only from those before it", () => {
  expect(SUBJECTS.toSorted()).toEqual(SUBJECT_FOLDERS.toSorted());
  expect(importsUpwards(SUBJECTS)).toEqual([]);
});

test("the host and the test runner know no subject", () => {
  expect(importsBetween(/^(host|corpus)\//, /^(catia|activex)\//)).toEqual([]);
  expect(importsBetween(/^(?!cli\/)\w+\//, /^[^/]+\.ts$/)).toEqual([]);
});

test("the sandbox and VBScript know no documents", () => {
  expect(importsBetween(/^(sandbox|vbscript)\//, /^model\//)).toEqual([]);
});

test("only the model reaches the inside of the store", () => {
  expect(importsBetween(/^(?!model\/)/, /^model\/internal\//)).toEqual([]);
  // The compiler guards features and documents, unless a private member is named in brackets.
  const inside =
    /workspace\.(opened|progress|originals|clock)\b|\["(values|possiblePointers|lastBuild|unread)"\]/;
  const subjectFiles = new Set(
    imports.map(({ from }) => from).filter((from) => /^(catia|activex)\//.test(from)),
  );
  expect([...subjectFiles].filter((path) => inside.test(read(`src/${path}`)))).toEqual([]);
});

test("formats and geometry know nothing of the object system", () => {
  expect(importsBetween(/^(formats|geometry)\//, /^com\//)).toEqual([]);
});

test("a subject is its model, its interfaces, and the file that lists them", () => {
  const strays = SUBJECT_FOLDERS.flatMap((folder) =>
    entriesIn(`src/${folder}`)
      .filter(({ name }) => !["model", "interfaces", "subject.ts"].includes(name))
      .map(({ name }) => `${folder}/${name}`),
  );
  expect(strays).toEqual([]);
});

test("a model imports no interface file", () => {
  expect(importsBetween(/^(catia|activex)\/[^/]+\/model\//, /\/interfaces\//)).toEqual([]);
});

test("a subject gets all of the object system from #com", () => {
  expect(importsBetween(/^(catia|activex)\//, /^com\/(?!index\.ts)/)).toEqual([]);
});

test("no import climbs more than two folders", () => {
  const climbing = imports.filter(({ specifier }) => specifier.startsWith("../../../"));
  expect(climbing).toEqual([]);
});
