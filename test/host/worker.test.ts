import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createWorkerHost } from "../../src/index.ts";
import { scratchFolder } from "../support/command.ts";

const LIBRARY = pathToFileURL(resolve(import.meta.dirname, "../../dist/index.js"));

async function workerHost(options) {
  const host = await createWorkerHost(options);
  onTestFinished(() => host.dispose());
  return host;
}

test("a timer cancels a script, which is rolled back, and the documents stay", async () => {
  const controller = new AbortController();
  const host = await workerHost({ onOutput: () => setTimeout(() => controller.abort(), 10) });
  const add = 'CATIA.Documents.Add("Product");';
  await host.run({ source: add });
  const stopped = await host.run({
    source: `${add} console.log("spinning"); for (;;);`,
    signal: controller.signal,
  });
  expect(stopped).toMatchObject({ output: ["spinning"], error: { kind: "aborted" } });
  expect((await host.run({ source: "export const CATMain = () => CATIA.Documents.Count" })).value).toBe(1);
});

test("a dialog can be answered later, fail, or be cancelled while it is open", async () => {
  const host = await workerHost({ onDialog: async ({ prompt }) => `${prompt}!` });
  const source = 'export const CATMain = () => InputBox("hello")';
  expect((await host.run({ source })).value).toBe("hello!");
  expect(
    (await host.run({ source, onDialog: () => Promise.reject(new Error("no screen")) })).error.message,
  ).toContain("no screen");

  const controller = new AbortController();
  const onDialog = () => new Promise(() => controller.abort());
  expect((await host.run({ source, onDialog, signal: controller.signal })).error.kind).toBe("aborted");
  expect((await host.run({ source })).value).toBe("hello!");
});

test("a setup module brings the embedder's own interfaces", async () => {
  const { root } = scratchFolder({
    "setup.mjs": `
      import { comInterface, implement, method, t } from "${LIBRARY}";
      class Tally { constructor(count) { this.count = count; } }
      class Counter extends comInterface({ name: "Counter", doc: "" }) { Next = method("", {}, t.long); }
      const extensions = [implement(Counter, Tally, { Next: (tally) => ++tally.count })];
      export default (start) => ({ catia: false, extensions, globals: { counter: new Tally(start) } });`,
  });
  const host = await workerHost({ setup: join(root, "setup.mjs"), setupData: 10 });
  const macro = await host.load({ source: "export const next = (factor) => counter.Next() * factor" });
  expect([(await macro.call("next", [1])).value, (await macro.fire("next", [2])).value]).toEqual([11, 24]);
  macro.dispose();
  expect([macro.isAlive, (await macro.call("next")).error.kind]).toEqual([false, "aborted"]);
});

test("a function of the setup module can call a macro's callback later", async () => {
  const { root } = scratchFolder({
    "setup.mjs": `
      import { comInterface, implement, method, t } from "${LIBRARY}";
      class Button { listener; }
      class Clickable extends comInterface({ name: "Clickable", doc: "" }) {
        OnClick = method("", { listener: t.callback({ times: t.long }, t.long) });
      }
      const button = new Button();
      const extensions = [implement(Clickable, Button, { OnClick: (self, { listener }) => void (self.listener = listener) })];
      export default { catia: false, extensions, globals: { button } };
      export const click = (times) => button.listener({ times });`,
  });
  const host = await workerHost({ setup: join(root, "setup.mjs") });
  const macro = await host.load({ source: "let total = 0; button.OnClick((times) => (total += times))" });
  await macro.enter("click", [2]);
  expect((await macro.enter("click", [3])).value).toBe(5);
  await expect(macro.enter("press")).rejects.toThrow("exports no function press");
});

test("disposing of the host cancels what is running", async () => {
  const host = await workerHost({ onOutput: () => host.dispose() });
  expect((await host.run({ source: "console.log(1); for (;;);" })).error.kind).toBe("aborted");
  await expect(host.run({ source: "" })).rejects.toThrow("disposed");
});

test("faulty options are refused in words", async () => {
  await expect(createWorkerHost({ globals: {} })).rejects.toThrow("give it in the setup module");
  const progIds = { "My.Thing": () => ({}) };
  await expect(createWorkerHost({ progIds })).rejects.toThrow("the option progIds cannot be copied");
  await expect(createWorkerHost({ timeoutMs: -1 })).rejects.toThrow("timeoutMs must be a number above 0");
});

test("a dry run tells the changes to a document that an earlier run left open", async () => {
  const host = await workerHost({});
  await host.run({ source: 'CATIA.Documents.Add("Product")' });
  const source = 'CATIA.ActiveDocument.Product.PartNumber = "Cart"';
  expect((await host.run({ source, dryRun: true })).documents).toEqual([
    {
      name: "Product1.CATProduct",
      action: "changed",
      saved: false,
      changes: ["changed the part number Product1 to Cart"],
    },
  ]);
});
