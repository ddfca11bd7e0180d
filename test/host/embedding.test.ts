import { describe, expect, test } from "vitest";
import { comInterface, implement, method, onCommit, t } from "../../src/index.ts";
import { testHost } from "../support/scripts.ts";
import { workshopHost } from "../support/workshop.ts";

const COUNTER = `
  let count = 0;
  shop.Listen((text) => (shop.Note(text), text.toUpperCase()));
  export const add = (step) => (count += step);
  export function note(text, fails) { shop.Note(text); if (fails) throw new Error("no"); }
  export function spin() { for (;;); }
  export function CATMain() { throw new Error("load must not call this"); }`;

describe("a loaded macro", () => {
  test("keeps its state from call to call", async () => {
    const macro = await workshopHost().host.load({ source: COUNTER });
    expect(macro.loaded.ok).toBe(true);
    expect([(await macro.call("add", [2])).value, (await macro.call("add", [3])).value]).toEqual([2, 5]);
  });

  test("has a transaction for each call", async () => {
    const { host, shop } = workshopHost();
    const macro = await host.load({ source: COUNTER, filename: "counter.js" });
    await macro.call("note", ["first"]);
    expect((await macro.call("note", ["lost", true])).error).toMatchObject({ file: "counter.js", line: 5 });
    await macro.call("note", ["third"]);
    expect(shop.log).toEqual(["first", "third"]);
  });

  test("may leave an event unhandled, but not a call", async () => {
    const macro = await workshopHost().host.load({ source: COUNTER });
    expect(await macro.fire("OnSave")).toEqual({ ok: true, output: [], files: [] });
    expect((await macro.fire("add", [1])).value).toBe(1);
    expect((await macro.call("OnSave")).error.message).toBe('the macro has no export called "OnSave"');
  });

  test("is entered through a callback that it left", async () => {
    const { host, shop } = workshopHost();
    const macro = await host.load({ source: COUNTER });
    expect((await macro.enter(() => shop.listener({ text: "ping" }))).value).toBe("PING");
    expect(shop.log).toEqual(["ping"]);
  });

  test("ends when it hits a limit, and the host goes on", async () => {
    const { host, run } = workshopHost();
    const macro = await host.load({ source: COUNTER, timeoutMs: 300 });
    expect((await macro.call("spin")).error.kind).toBe("timeout");
    expect([macro.isAlive, (await macro.call("add", [1])).error.kind]).toEqual([false, "aborted"]);
    expect(await run(() => 1)).toBe(1);
  });

  test("that failed to load fails every call in the same way", async () => {
    const macro = await workshopHost().host.load({ source: "export const = 1" });
    expect([macro.isAlive, macro.loaded.error.kind, (await macro.call("f")).error.kind]).toEqual([
      false,
      "syntax",
      "syntax",
    ]);
  });

  test("releases what it holds when it is disposed of", async () => {
    const { host, shop } = workshopHost();
    const macro = await host.load({ source: 'export const tool = shop.MakeTool("plain")' });
    expect(shop.made[0].destructions).toBe(0);
    macro.dispose();
    expect(shop.made[0].destructions).toBe(1);
  });
});

describe("a signal", () => {
  test("that is already raised keeps the script from starting", async () => {
    const result = await workshopHost().attempt('console.log("ran")', { signal: AbortSignal.abort() });
    expect(result).toMatchObject({ output: [], error: { kind: "aborted" } });
  });

  test.each(["for (;;);", ""])("that a listener raises rolls the run back (%s)", async (ending) => {
    const controller = new AbortController();
    const { shop, failure } = workshopHost({ onOutput: () => controller.abort() });
    const error = await failure(`shop.Note("lost"); console.log(1); ${ending}`, {
      signal: controller.signal,
    });
    expect([error.kind, shop.log]).toEqual(["aborted", []]);
  });
});

test("onCommit waits for success", async () => {
  class Mailer {
    sent = [];
  }
  class Mail extends comInterface({ name: "Mail", doc: "" }) {
    Send = method("", { text: t.string });
  }
  const mail = new Mailer();
  const extensions = [
    implement(Mail, Mailer, { Send: ({ sent }, { text }) => onCommit(() => sent.push(text)) }),
  ];
  const { abandon, run } = testHost({ extensions, globals: { mail } });
  await abandon('mail.Send("failed")');
  await run('mail.Send("dry")', { dryRun: true });
  await run('mail.Send("sent")');
  expect(mail.sent).toEqual(["sent"]);
  expect(() => onCommit(() => {})).toThrow("only from a member that a script is calling");
});

test("globals may be plain data, and CATIA can be left out", async () => {
  const { run } = testHost({ catia: false, globals: { VERSION: 3, sizes: ["M6"] } });
  expect(await run(() => [VERSION, sizes, typeof CATIA])).toEqual([3, ["M6"], "undefined"]);
});

test("a global that scripts could not use is refused at once", () => {
  expect(() => testHost({ globals: { cache: new WeakMap() } })).toThrow(
    "the global cache is a WeakMap, which has no interface",
  );
  expect(() => testHost({ globals: { f() {} } })).toThrow("the global f is a function");
});

test("hosts share no documents", async () => {
  const [one, other] = [testHost(), testHost()];
  await one.run('CATIA.Documents.Add("Product")');
  expect(await other.run(() => [CATIA.Documents.Count, CATIA.Documents.Add("Product").Name])).toEqual([
    0,
    "Product1.CATProduct",
  ]);
});

test("onCall is told of each call, with its place", async () => {
  const calls = [];
  const onCall = (call) => calls.push(`${call.locate().line} ${call.member} ${call.describe()}`);
  await workshopHost({ onCall }).attempt(
    'const tool = shop.MakeTool("drill");\ntool.Name = "Big";\nshop.Weld()',
  );
  expect(calls.slice(1)).toEqual([
    '1 Workshop.MakeTool Workshop.MakeTool("drill") → <Drill "Tool">',
    '2 Tool.Name Drill "Big".Name = "Big"',
    "3 Workshop.Weld Workshop.Weld failed: not implemented: it needs a torch",
  ]);
});
