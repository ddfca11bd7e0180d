import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MemoryDisk } from "#files/memory-disk.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { scratchFolder, textOf, transactionIn, treeOf } from "./fixtures.ts";

const GRANTS = { allowWrite: ["out", "lib"] };
const CHANGES = ["create", "rename", "remove", "makeFolder", "removeFolder"];
const KILLED = new Error("killed");

/** Does `work` on a disk that stops for good at its nth change, with a file half written. Gives whether it did. */
function isKilledAt(fatalCall, disk, work) {
  let calls = 0;
  const dying = { writers: disk.writers, storedName: disk.storedName };
  for (const name of ["stat", "list", "read", ...CHANGES]) {
    dying[name] = (...args) => {
      if (calls >= fatalCall) throw KILLED;
      if (!CHANGES.includes(name) || ++calls < fatalCall) return disk[name](...args);
      if (name === "create") disk.create(args[0], args[1].subarray(0, args[1].length >> 1));
      throw KILLED;
    };
  }
  try {
    work(dying);
  } catch (error) {
    if (error !== KILLED) throw error;
  }
  return calls >= fatalCall;
}

/** As on Windows, a name is found in any case and kept as it was written. */
function caseless(disk) {
  const stored = (path) =>
    path.split("/").reduce((folder, name) => {
      const names = disk.stat(folder)?.kind === "folder" ? disk.list(folder) : [];
      return `${folder}/${names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name}`;
    });
  const view = {
    rename: (from, to) => disk.rename(stored(from), stored(to)),
    storedName: (path) => stored(path).split("/").at(-1),
  };
  for (const name of ["stat", "list", "read", ...CHANGES])
    view[name] ??= (path, data) => disk[name](stored(path), data);
  return view;
}

/** In the form of `treeOf`. */
function contentsOf(disk, folder = "") {
  const names = disk.list(`/w/${folder}`);
  const entries = names.flatMap((name) => {
    const text = disk.readText(`/w/${folder}${name}`);
    return text === undefined
      ? Object.entries(contentsOf(disk, `${folder}${name}/`))
      : [[folder + name, text]];
  });
  return names.length === 0 ? { [folder]: "" } : Object.fromEntries(entries);
}

function diskWith(tree) {
  const disk = new MemoryDisk();
  for (const [path, text] of Object.entries(tree)) {
    disk.writeFile(`/w/${path}${path.endsWith("/") ? "x" : ""}`, text);
    if (path.endsWith("/")) disk.remove(`/w/${path}x`);
  }
  return disk;
}

function commit(disk, calls, cwd = "/w") {
  const files = transactionIn(cwd, { disk, ...GRANTS });
  for (const call of calls) {
    const [method, ...args] = call.split(" ");
    files[method](...args);
  }
  files.commit();
}

const recover = (disk, options = {}) => transactionIn("/w", { disk, ...GRANTS, ...options }).recover();

const OLD = { "out/a": "a", "out/b": "b", "out/d/e/f": "f", "lib/s/c": "c" };
const { "out/a": _a, "out/b": _b, ...DEEP } = OLD;
const CASES = {
  create: [["write out/n/m/x x", "makeFolder out/y"], { ...OLD, "out/n/m/x": "x", "out/y/": "" }],
  "replace in two grants": [
    ["write out/a A", "write out/b b", "write lib/s/c C"],
    { ...OLD, "out/a": "A", "lib/s/c": "C" },
  ],
  delete: [["remove out/a", "removeFolder out/d"], { "out/b": "b", "lib/s/c": "c" }],
  "move and refill": [["move out/a lib/a", "write out/a a"], { ...OLD, "lib/a": "a" }],
  "move a folder": [
    ["move out/d lib/s/d"],
    { "out/a": "a", "out/b": "b", "lib/s/c": "c", "lib/s/d/e/f": "f" },
  ],
  "swap files": [
    ["move out/a out/t", "move out/b out/a", "move out/t out/b"],
    { ...DEEP, "out/a": "b", "out/b": "a" },
  ],
  "swap a file and a folder": [
    ["move out/a out/t", "move out/d out/a", "move out/t out/d"],
    { "out/a/e/f": "f", "out/b": "b", "out/d": "a", "lib/s/c": "c" },
  ],
  "change of case": [
    ["move out/a out/A", "move out/d out/D"],
    { "out/A": "a", "out/b": "b", "out/D/e/f": "f", "lib/s/c": "c" },
  ],
};

describe("a commit that is stopped at any step, and its recovery at any step, ends all old or all new", () => {
  const sweep = ([calls, expected], view = (disk) => disk) => {
    const outcomes = [];
    for (let step = 1, isKilled = true; isKilled; step++) {
      const left = diskWith(OLD);
      isKilled = isKilledAt(step, view(left), (dying) => commit(dying, calls));
      const remains = contentsOf(left);
      const results = [];
      for (let second = 1, isKilledAgain = true; isKilledAgain; second++) {
        const disk = diskWith(remains);
        isKilledAgain = isKilledAt(second, view(disk), recover);
        recover(view(disk));
        results.push(JSON.stringify(Object.entries(contentsOf(disk)).sort()));
      }
      expect([...new Set(results)], `step ${step}`).toEqual([results.at(-1)]);
      const result = Object.fromEntries(JSON.parse(results[0]));
      const isNew = results[0] === JSON.stringify(Object.entries(expected).sort());
      if (!isNew) expect(result, `step ${step}`).toEqual(OLD);
      outcomes.push(isNew ? "new" : "old");
    }
    expect(outcomes.join()).toMatch(/^(old,)+(new,)+new$/);
  };
  test.each(Object.keys(CASES))("%s", (name) => sweep(CASES[name]));
  test("change of case, on a disk that ignores it", () => sweep(CASES["change of case"], caseless));
});

/** A disk on which the commit was killed as soon as `out/a` held its new text. */
function halfSaved(calls = ["write out/a A", "write out/b B"], writers = undefined) {
  for (let step = 1; ; step++) {
    const disk = Object.assign(diskWith(OLD), { writers });
    isKilledAt(step, disk, (dying) => commit(dying, calls));
    if (disk.readText("/w/out/a") === "A") return disk;
  }
}

test("a run that is granted a folder further up recovers before it reads", () => {
  const warnings = [];
  const files = transactionIn("/w", {
    disk: halfSaved(),
    allowWrite: ["."],
    onWarning: (text) => warnings.push(text),
  });
  expect(textOf(files.read("out/a"))).toBe("a");
  expect(warnings).toEqual(['a save in "out" was cut short, and has been undone']);
});

test("a run that may not write all the folders changes nothing, and names the grant that it lacks", () => {
  const disk = halfSaved(["write out/a A", "write out/b B", "write lib/s/c C"]);
  const withoutLocks = () => Object.entries(contentsOf(disk)).filter(([path]) => !path.endsWith(".lock"));
  const [left, warnings] = [withoutLocks(), []];
  recover(disk, { allowWrite: ["out"], onWarning: (text) => warnings.push(text) });
  expect(withoutLocks()).toEqual(left);
  expect(warnings).toEqual([expect.stringMatching(/partly old and partly new.*--allow-write "lib\/s"/)]);
});

test("a file that was edited after the kill is kept, and so is its old version", () => {
  const disk = halfSaved();
  disk.writeFile("/w/out/a", "by hand");
  recover(disk);
  expect(contentsOf(disk)).toEqual({ ...OLD, "out/a": "by hand", "out/a (recovered 1)": "a" });
});

test.each(["alive", "unknown"])("the work of a writer that is %s is left alone", (state) => {
  const disk = halfSaved(undefined, { ownId: () => "first", stateOf: () => state, pause() {} });
  const left = contentsOf(disk);
  disk.writers.ownId = () => "second";
  recover(disk);
  expect(contentsOf(disk)).toEqual(left);
});

test("a commit first undoes that of a writer which died during its run", () => {
  const disk = diskWith(OLD);
  const files = transactionIn("/w", { disk, ...GRANTS });
  files.write("out/b", "mine");
  for (const [path, text] of Object.entries(contentsOf(halfSaved()))) disk.writeFile(`/w/${path}`, text);
  files.commit();
  expect(contentsOf(disk)).toEqual({ ...OLD, "out/b": "mine" });
});

describe("a planted plan reaches nothing outside the grants", () => {
  const id = `${nodeDisk.writers.ownId()}.c1`;
  const step = (path, more = {}) => ({ path, base: "", clear: "setAside", fill: "none", ...more });
  function recovered(stage, steps) {
    const work = `out/.macrohost-tmp/${id}`;
    const root = scratchFolder({
      "private/key": "key",
      "out/door": "-> ../private",
      [`${work}.${stage}`]: JSON.stringify({ format: 1, steps }),
      [`${work}.0.old`]: "planted",
      [`${work}.1.old`]: "-> ../private",
      [`${work}.2.old`]: "planted",
    });
    transactionIn(root).recover();
    return root;
  }

  test("though one that stays inside them is carried out", () => {
    expect(treeOf(recovered("clearing", [step("x")]))["out/x"]).toBe("planted");
  });

  test.each([
    ["a path above", [step("../private/new")]],
    ["a base above", [step("../private/new", { base: "../private" })]],
    ["a link on the way", [step("door/new")]],
    ["a link as the base", [step("door/new", { base: "door" })]],
    ["a link that the plan itself puts in the way", [step("x"), step("y"), step("y/new")]],
    ["a move from behind a link", [step("x", { target: 1 }), step("door/key", { clear: "none" })]],
    ["a folder behind a link", [step("door/new", { clear: "remove" })]],
    ["steps that are none", [null, 7, step("x", { source: 99 })]],
  ])("%s", (_, steps) => {
    for (const stage of ["preparing", "clearing", "filling", "done"]) {
      const root = recovered(stage, steps);
      expect(treeOf(join(root, "private"))).toEqual({ key: "key" });
      expect(fs.readdirSync(root).sort()).toEqual(["out", "private"]);
    }
  });
});
