// A corpus of small scripts under `macrohost test`, against a process for each script.
import assert from "node:assert";
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { packageFile } from "#platform/package-files.ts";
import { race, reportSpeedUp } from "./support/measure.ts";

const SCRIPTS = 1000;
/** Processes take minutes, so each round times so many of them and scales the figure up. */
const SAMPLED = 30;

const LANGUAGES = {
  js: (n) => `export function CATMain() {
    const doc = CATIA.Documents.Add("Product");
    doc.Product.PartNumber = "Part ${n}";
    console.log(doc.Product.PartNumber);
  }`,
  ts: (n) => `export function CATMain(): void {
    const doc: ProductDocument = CATIA.Documents.Add("Product");
    doc.Product.PartNumber = "Part ${n}";
    console.log(doc.Product.PartNumber);
  }`,
  CATScript: (n) => `Sub CATMain()
    Set doc = CATIA.Documents.Add("Product")
    doc.Product.PartNumber = "Part ${n}"
    MsgBox doc.Product.PartNumber
  End Sub`,
};

for (const [extension, sourceOf] of Object.entries(LANGUAGES)) {
  const cwd = mkdtempSync(join(tmpdir(), "macrohost-bench-"));
  const macrohost = async (...args) =>
    (await promisify(execFile)(process.execPath, [packageFile("dist/cli.cjs"), ...args], { cwd })).stdout;
  for (let n = 0; n < SCRIPTS; n++) writeFileSync(join(cwd, `${n}.${extension}`), sourceOf(n));
  await macrohost("test", "--update");

  const times = await race(
    {
      corpus: async () => assert.match(await macrohost("test"), new RegExp(`^${SCRIPTS} passed`)),
      async processes() {
        for (let n = 0; n < SAMPLED; n++)
          assert.equal(await macrohost("run", `${n}.${extension}`), `Part ${n}\n`);
      },
    },
    3,
  );
  const label = `${SCRIPTS} small .${extension} scripts: against one process for each`;
  reportSpeedUp(label, times.corpus, (times.processes * SCRIPTS) / SAMPLED, 20);
  rmSync(cwd, { recursive: true });
}
