// Subjects load on demand, so no answer may depend on which are loaded, or on the order of a list.
import { describe, expect, test } from "vitest";
import { isBackedBy } from "../src/com/declaration/interface-info.ts";
import { LibrarySet } from "../src/com/runtime/library-set.ts";
import { Registry } from "../src/com/runtime/registry.ts";
import { IUnknown, lineageOf } from "../src/com/unknown.ts";
import { Environment } from "../src/environment/environment.ts";
import { MemoryDisk } from "../src/files/memory-disk.ts";
import { ScriptHost } from "../src/host/script-host.ts";
import { allSubjects } from "../src/subjects.ts";

/** The id of the subject whose folder exports each class. Those of lower layers have none. */
const owners = new Map();
for (const [path, module] of Object.entries(
  import.meta.glob("../src/{catia,activex}/**/*.ts", { eager: true }),
)) {
  const id = path.split("/")[3].replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  for (const value of Object.values(module)) owners.set(value, owners.get(value) ?? id);
}

const loaded = allSubjects.map(({ load }) => load());
const everything = new Registry(new LibrarySet(loaded));
const extensions = allSubjects.flatMap(({ id, load }) => load().extensions.map((each) => ({ ...each, id })));
const classes = [...new Set([...owners.keys(), ...extensions.map(({ hostClass }) => hostClass)])].filter(
  (value) => typeof value === "function" && value.prototype && !value.info && value !== Environment,
);

/** Each interface that an object of a class can be declared as. */
function declarationsOf(hostClass) {
  const own = extensions.filter(
    (each) => hostClass === each.hostClass || hostClass.prototype instanceof each.hostClass,
  );
  return own.length === 0 ? [] : [...new Set([IUnknown, ...own.flatMap(({ type }) => lineageOf(type))])];
}

const arrivalIn = (registry, hostClass, declared) =>
  registry.tableOf(Object.create(hostClass.prototype)).arrivalFor(declared)?.info.name;

function arrivalsThatDiffer(registryFor) {
  return classes.flatMap((hostClass) =>
    declarationsOf(hostClass)
      .filter((declared) => {
        const arrival = arrivalIn(registryFor(hostClass, declared), hostClass, declared);
        return arrival !== arrivalIn(everything, hostClass, declared);
      })
      .map(({ info }) => `${hostClass.name} as ${info.name}`),
  );
}

test("an object's interface does not depend on the order of a list; else give its class arrivesAs", () => {
  const reversed = loaded.map((subject) => ({ ...subject, extensions: subject.extensions.toReversed() }));
  const registry = new Registry(new LibrarySet(reversed.toReversed()));
  expect(arrivalsThatDiffer(() => registry)).toEqual([]);
});

test("nor on what is loaded beyond the subjects of its class and of the declaration", () => {
  const registries = new Map();
  function registryFor(hostClass, declared) {
    const owner = owners.get(hostClass) ?? extensions.find((each) => each.hostClass === hostClass).id;
    const key = `${owner} ${owners.get(declared)}`;
    const needed = allSubjects.filter(({ id }) => key.split(" ").includes(id));
    const ids = needed.flatMap(({ id, summary }) => [id, ...summary.needs]);
    const sources = allSubjects.map((subject) => (ids.includes(subject.id) ? subject.load() : subject));
    const registry = registries.get(key) ?? new Registry(new LibrarySet(sources));
    // One that has loaded more on the way would hide a difference from the next class.
    registries.set(key, registry.libraries.loaded.length === new Set(ids).size ? registry : undefined);
    return registries.get(key) ?? new Registry(new LibrarySet(sources));
  }
  expect(arrivalsThatDiffer(registryFor)).toEqual([]);
});

test("a subject implements only its own interfaces, or any for its own classes", () => {
  const owned = extensions.filter(({ type, hostClass }) => owners.has(type) && owners.has(hostClass));
  expect(owned.length).toBeGreaterThan(extensions.length / 2);

  // Every subject that hands out a document needs the subject of documents.
  const isOwn = (value, id) => (owners.get(value) ?? id) === id;
  const orphans = extensions.filter(({ type, hostClass, id }) => !isOwn(type, id) && !isOwn(hostClass, id));
  expect(orphans.map(({ type, hostClass, id }) => `${id}: ${type.info.name} for ${hostClass.name}`)).toEqual(
    [],
  );
});

test("every interface of ours names its class, so that the compiler checks what members give", () => {
  const types = new Set(extensions.filter(({ refines }) => !refines).map(({ type }) => type));
  expect([...types].filter(({ info }) => !info.backedBy).map(({ info }) => info.name)).toEqual([]);
});

test("backedBy covers every class that has the interface, or its objects would be refused as arguments", () => {
  const uncovered = extensions
    .filter(({ refines, when }) => !refines && !when)
    .flatMap(({ type, hostClass }) =>
      lineageOf(type)
        .filter((each) => !isBackedBy(each, Object.create(hostClass.prototype)))
        .map(({ info }) => `${hostClass.name} as ${info.name}`),
    );
  expect([...new Set(uncovered)]).toEqual([]);
});

describe("a script loads only what it uses", () => {
  async function loadedBy(source, options = {}, filename = "a.js") {
    const ids = new Set();
    const watched = allSubjects.map(({ id, summary, load }) => ({
      id,
      summary,
      load: () => ids.add(id) && load(),
    }));
    const host = new ScriptHost(watched, { disk: new MemoryDisk(), allowWrite: ["/"], ...options });
    const { error } = await host.run({ source, filename });
    host.dispose();
    expect(error).toBeUndefined();
    return [...ids];
  }

  test("nothing, for a constant", async () => {
    expect(await loadedBy("assert.strictEqual(catProductMade, 1)")).toEqual([]);
  });

  test("the maker of a ProgID", async () => {
    const source = 'CreateObject("scripting.filesystemobject").CreateTextFile("a.txt").Write "a"';
    expect(await loadedBy(source, {}, "a.vbs")).toEqual(["fileSystem"]);
  });

  test("the subject of a type of document, and those that it builds on", async () => {
    const ids = await loadedBy('CATIA.Documents.Add("Product").Product.PartNumber = "A"');
    expect(ids).toEqual(expect.arrayContaining(["application", "documents", "product"]));
    expect(
      ids.filter((id) => ["schematic", "drafting", "part", "catalog", "selection"].includes(id)),
    ).toEqual([]);
  });

  test("the subject of an option that is given", async () => {
    expect(await loadedBy("", { onHighlight() {} })).toContain("annotations");
    expect(await loadedBy("", { applications: [] })).toEqual([]);
  });
});
