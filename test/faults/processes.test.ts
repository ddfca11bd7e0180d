import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { rounds, seededRandom } from "../support/rounds.ts";

const NAMES = ["a", "b", "c", "d", "e", "f"].map((name) => `${name}.CATProduct`);

const SAVE_ALL = `
  export function CATMain(revision) {
    for (const name of ${JSON.stringify(NAMES)}) {
      const doc = CATIA.Documents.Add("Product");
      doc.Product.Revision = revision;
      doc.Product.DescriptionRef = revision.repeat(100_000);
      doc.SaveAs("out/" + name);
    }
  }`;
const READ_ALL = `
  export const CATMain = () => ${JSON.stringify(NAMES)}.map((name) => {
    const { Revision, DescriptionRef } = CATIA.Documents.Open("out/" + name).Product;
    assert(DescriptionRef === Revision.repeat(100_000));
    return Revision;
  });`;

/** Starts a save, and settles when it first touches the folder, which is as it begins to commit. */
async function startSaving(folder, revision: string) {
  const watcher = watch(join(folder.root, "out"));
  const touched = new Promise((done) => watcher.once("change", done));
  const saving = folder.start(["run", "save.js", "--", revision]);
  await Promise.race([touched, saving.ended]);
  watcher.close();
  return saving;
}

test("after a kill during a save the documents are all old or all new, and the next run leaves no litter", async () => {
  const folder = scratchFolder({ "save.js": SAVE_ALL, "read.js": READ_ALL });
  await folder.macrohost(["run", "save.js", "--", "first"]);
  const listing = () => readdirSync(join(folder.root, "out")).sort();
  const random = seededRandom(1);
  let revisions = NAMES.map(() => "first");

  for (let kills = 0, tries = 0, spanMs = 10; kills < rounds({ quick: 5, soak: 200 }); tries++) {
    const revision = `r${tries}`;
    const { child, ended } = await startSaving(folder, revision);
    await sleep(random() * spanMs);
    child.kill("SIGKILL");
    await ended;
    const wasSaving = listing().length > NAMES.length;
    if (wasSaving) kills++;
    // The span follows the time that a commit takes, so that kills fall all through it.
    spanMs *= wasSaving ? 1.05 : 0.8;

    const { ok, value } = JSON.parse((await folder.macrohost(["run", "read.js", "--json"])).stdout);
    expect(ok).toBe(true);
    expect(value).toBeOneOf([revisions, NAMES.map(() => revision)]);
    expect(listing()).toEqual(NAMES);
    revisions = value;
  }
}, 900_000);

test("of two processes that save the same document, one wins and the other is told", async () => {
  const folder = scratchFolder({
    "save.js": SAVE_ALL,
    "revise.js": `
      export function CATMain(revision) {
        const doc = CATIA.Documents.Open("out/a.CATProduct");
        doc.Product.Revision = revision;
        doc.Save();
        console.log("ready");
        while (!CATIA.FileSystem.FolderExists("go/" + revision));
      }`,
  });
  await folder.macrohost(["run", "save.js", "--", "first"]);
  const rivals = ["left", "right"].map((name) => ({
    name,
    ...folder.start(["run", "revise.js", "--", name]),
  }));
  await expect.poll(() => rivals.every(({ printed }) => printed.stdout), { timeout: 20_000 }).toBe(true);
  for (const { name } of rivals) folder.write(`go/${name}/now`, "");

  const endings = await Promise.all(rivals.map(async ({ name, ended }) => ({ name, ...(await ended) })));
  const [winner, loser] = endings.toSorted((a, b) => a.status - b.status);
  expect([winner.status, loser.status]).toEqual([0, 1]);
  expect(loser.stderr).toMatch(/a\.CATProduct.*someone else has changed it/);
  expect(folder.read("out/a.CATProduct")).toContain(`"${winner.name}"`);
});
