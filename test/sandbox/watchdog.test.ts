import { expect, onTestFinished, test } from "vitest";
import { createWorkerHost } from "../../src/index.ts";
import { runJobs } from "../../src/platform/job-watch.ts";
import { lazily } from "../../src/platform/lazy-package.ts";
import { runWatched } from "../../src/platform/watchdog.ts";
import { testHost } from "../support/scripts.ts";
import { workshopHost } from "../support/workshop.ts";

// Neither the engine nor the host looks at the clock in here, for a minute or more.
const SLOW_BUILT_IN = "for (;;) Array(2 ** 32 - 1).includes(1);";
const COUNT = "export const CATMain = () => CATIA.Documents.Count";
const ADD = 'CATIA.Documents.Add("Product");';

function answerAfter(ms) {
  return () => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    return "late";
  };
}

async function workerHost(options) {
  const host = await createWorkerHost(options);
  onTestFinished(() => host.dispose());
  return host;
}

test.each([
  ["a slow built-in", `/* MsgBox */ ${SLOW_BUILT_IN}`],
  ["host code", 'InputBox("?"); shop.Spin()'],
])("%s is stopped though someone is there to answer dialogs", async (_, script) => {
  const { failure, run } = workshopHost({ catia: true, onDialog: () => "yes" });
  expect((await failure(script, { timeoutMs: 100 })).kind).toBe("timeout");
  expect(await run(() => InputBox("?"))).toBe("yes");
});

test("the clock stops for a dialog, whatever it is called, and goes on afterwards", async () => {
  const { attempt, run } = testHost({ onDialog: answerAfter(1000) });
  // Loading must not count against the limit.
  await run(`${ADD} CATIA.Quit();`);
  const script = `${ADD} console.log(globalThis["Input" + "Box"]("?"));\n${SLOW_BUILT_IN}`;
  expect(await attempt(script, { timeoutMs: 500 })).toMatchObject({
    output: ["late"],
    error: { kind: "timeout", line: 2 },
  });
  expect(await run(() => CATIA.Documents.Count)).toBe(0);
});

test("dialogs do not start the clock afresh", async () => {
  const { failure } = testHost({ onDialog: () => "yes", timeoutMs: 100 });
  expect((await failure('for (;;) InputBox("?")')).kind).toBe("timeout");
});

test("a worker's clock stops for an async dialog, and goes on afterwards", async () => {
  const host = await workerHost({
    onDialog: () => new Promise((answer) => setTimeout(answer, 1000, "late")),
  });
  // Loading must not count against the limit.
  await host.run({ source: "InputBox" });
  const source = `console.log(InputBox("?")); ${SLOW_BUILT_IN}`;
  expect(await host.run({ source, timeoutMs: 500 })).toMatchObject({
    output: ["late"],
    error: { kind: "timeout" },
  });
});

test("a signal stops a worker's slow built-in, rolls back, and leaves the open documents", async () => {
  const host = await workerHost({ timeoutMs: 600_000 });
  await host.run({ source: ADD });
  for (let round = 0; round < 2; round++) {
    const controller = new AbortController();
    const { error } = await host.run({
      source: `${ADD} console.log("stuck"); ${SLOW_BUILT_IN}`,
      signal: controller.signal,
      onOutput: () => setTimeout(() => controller.abort(), 50),
    });
    expect(error.kind).toBe("aborted");
    expect((await host.run({ source: COUNT })).value).toBe(1);
  }
});

test.each([
  ["that can pause", (work) => runWatched(work, { timeoutMs: 50, mayPause: true }).ended],
  ["of a row of jobs", (work) => runJobs((watch) => watch(work), 50)],
])("the watchdog %s lets a load end, and stops what follows", (_, watch) => {
  let isHalfLoaded = false;
  const load = lazily(() => {
    isHalfLoaded = true;
    answerAfter(300)();
    isHalfLoaded = false;
    return {};
  });
  expect(watch(() => load() && answerAfter(60_000)())).toBe("timeout");
  expect(isHalfLoaded).toBe(false);
});

test("no load begins while a timeout that cannot be moved is near", () => {
  let loads = 0;
  const load = lazily(() => ++loads);
  const work = () => answerAfter(10)() && load();
  expect(runWatched(work, { timeoutMs: 50, graceMs: 45 }).ended).toBe("timeout");
  expect(loads).toBe(0);
  expect(runWatched(work, { timeoutMs: 60_000, graceMs: 45 })).toEqual({ ended: "returned", value: 1 });
});

test("a member sees no global of the watchdog's", async () => {
  const slots = () =>
    Object.getOwnPropertySymbols(globalThis).filter((key) => /macrohost\.watched/.test(String(key)));
  const seen = [];
  await testHost({ onOutput: () => seen.push(slots()) }).run("console.log(1)");
  expect([...seen, slots()]).toEqual([[], []]);
});
