// A program that uses the installed package: a host on its own thread, and one in a worker.
import assert from "node:assert/strict";
import { createHost, createWorkerHost } from "macrohost";

const SCRIPTS = {
  "a.ts": 'export const CATMain = (): string => CATIA.Documents.Add("Part").Name',
  "a.CATScript": 'Function CATMain()\n  CATMain = CATIA.Documents.Add("Part").Name\nEnd Function',
};

for (const create of [createHost, createWorkerHost]) {
  for (const [filename, source] of Object.entries(SCRIPTS)) {
    const host = await create();
    const { value, error } = await host.run({ source, filename });
    host.dispose();
    assert.deepEqual({ value, error }, { value: "Part1.CATPart", error: undefined });
  }
  console.log(`${create.name} runs scripts`);
}
