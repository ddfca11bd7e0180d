import { expect, test } from "vitest";
import { outstandingReferences } from "#com/lifetime.ts";
import { collectHostGarbage } from "#platform/host-heap.ts";
import { withKit } from "../schematic/kit.ts";
import { rounds } from "../support/rounds.ts";
import { testHost } from "../support/scripts.ts";

const WORK = withKit((kit) => {
  kit.pair(30);
  kit.doc.SaveAs("plant.CATProduct");
  CreateCATIXMLDOMDocumentBuilder().ParseString("<a><b/></a>");
  Object.held = [kit, CATIA.Documents.Add("Part")];
});
const TIDY = "for (const doc of [...CATIA.Documents]) doc.Close();";

const FAILURES = [
  // A script that names the global object is given every constant, which takes as long as the rest of a run.
  ["script", "globalThis.held = Object.held; throw new Error()"],
  ["script", "CATIA.Documents.Item(9)"],
  ["script", "Promise.reject(1)"],
  ["syntax", "let = ("],
  ["stack", "(function again() { again() })()"],
  ["stack", "JSON.parse('['.repeat(100_000))"],
  ["timeout", "for (;;);", { timeoutMs: 20 }],
  ["memory", "for (const all = []; ; ) all.push(new Uint8Array(1e6))", { memoryMb: 16 }],
  ["limit", "for (;;) console.log('.'.repeat(1e5))", { maxOutputMb: 1 }],
] as const;

const MEGABYTE = 2 ** 20;

async function megabytesInUse() {
  // WebAssembly's memory is given back a little after it is collected.
  for (let pass = 0; pass < 3; pass++) {
    collectHostGarbage();
    await new Promise((resume) => setTimeout(resume, 20));
  }
  const { heapUsed, external } = process.memoryUsage();
  return { heap: heapUsed / MEGABYTE, external: external / MEGABYTE };
}

test("one host serves run after run, a tenth of them failing, in flat memory", async () => {
  const { attempt } = testHost();
  async function serve(runs: number) {
    for (let count = 0; count < runs; count++) {
      const [kind, ending = TIDY, limits] = count % 10 === 0 ? FAILURES[(count / 10) % FAILURES.length] : [];
      // No two scripts are the same, so that a cache of compiled ones would show.
      const { error } = await attempt(`(() => { ${WORK} })(); ${ending} // ${runs} ${count}`, limits);
      expect(error?.kind, error?.message).toBe(kind);
    }
    return { ...(await megabytesInUse()), references: outstandingReferences() };
  }

  const early = await serve(rounds({ quick: 90, soak: 990 }));
  const late = await serve(rounds({ quick: 270, soak: 9090 }));
  expect(late.references).toBe(early.references);
  expect(late.heap - early.heap).toBeLessThan(4);
  expect(late.external - early.external).toBeLessThan(20);
}, 900_000);
