import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { nodeDisk } from "#files/node-disk.ts";
import { BUNDLING } from "../../tools/chunks.js";
import { errorOf, scratchFolder, transactionIn, treeOf } from "./fixtures.ts";

async function buildWriter() {
  const outfile = join(scratchFolder(), "writer.mjs");
  const entryPoints = [fileURLToPath(new URL("writer-process.ts", import.meta.url))];
  await build({ ...BUNDLING, entryPoints, outfile, format: "esm" });
  return outfile;
}

test("after a real kill the next run finds the files all old or all new, and no litter", async () => {
  const writer = await buildWriter();
  const before = { "out/x/a": "old", "out/x/b": "old", "out/y/c": "old", "out/y/link": "-> c" };
  const after = { "out/x/a": "new", "out/x/b": "new", "out/z/c": "old", "out/z/link": "-> c" };
  const outcomes = [];
  for (let fatalCall = 2, isKilled = true; isKilled; fatalCall += 4) {
    const root = scratchFolder(before);
    const { status, stderr } = spawnSync(process.execPath, [writer, root, "die", String(fatalCall)]);
    expect(String(stderr)).toBe("");
    isKilled = status !== 0;
    transactionIn(root).recover();
    expect(treeOf(root)).toBeOneOf([before, after]);
    outcomes.push(treeOf(root)["out/x/a"]);
  }
  expect(outcomes.join()).toMatch(/^(old,){5,}(new,)+new$/);
});

test("processes that save the same file never lose an update", async () => {
  const writer = await buildWriter();
  const root = scratchFolder({ "out/counter": "0" });
  await Promise.all(
    [1, 2, 3].map(() => promisify(execFile)(process.execPath, [writer, root, "count", "40"])),
  );
  expect(treeOf(root)).toEqual({ "out/counter": "120" });
});

const [machine] = nodeDisk.writers.ownId().split("-");
const liveWriter = `${machine}-${process.ppid}-0-0`;

test("a sweep leaves the files of live writers, and recent ones from other machines", () => {
  const kept = {
    [`out/.macrohost-tmp/${liveWriter}.0.new`]: "",
    "out/.macrohost-tmp/elsewhere-1-1-0.0.new": "",
  };
  const stale = "out/.macrohost-tmp/elsewhere-2-1-0.0.new";
  const root = scratchFolder({ ...kept, [stale]: "" });
  fs.utimesSync(join(root, stale), 1, 1);
  transactionIn(root).recover();
  expect(treeOf(root)).toEqual(kept);
});

test("a sweep with nothing to do looks once at each grant and lists nothing", () => {
  const files = transactionIn(scratchFolder({ "out/a": "" }), { disk: { ...nodeDisk } });
  const { access } = files;
  const looks = [];
  access.disk.stat = (path) => void looks.push(path);
  access.disk.list = () => expect.unreachable();
  files.recover();
  expect(looks).toHaveLength(1);
});

test("a commit gives up on a lock that a live writer keeps", () => {
  const before = { [`out/.macrohost-tmp/${liveWriter}.0.lock`]: "", "out/a": "old" };
  const root = scratchFolder(before);
  const files = transactionIn(root, { disk: { ...nodeDisk, writers: { ...nodeDisk.writers, pause() {} } } });
  files.write("out/a", "new");
  expect(errorOf(() => files.commit()).code).toBe("EBUSY");
  expect(treeOf(root)).toEqual(before);
});
