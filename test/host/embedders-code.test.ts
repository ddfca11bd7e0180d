// What an embedder can get wrong. Vitest fails the run if any of these rejections reaches the process.
import { describe, expect, onTestFinished, test } from "vitest";
import {
  comInterface,
  createHost,
  createWorkerHost,
  enumerator,
  implement,
  method,
  onCommit,
  onDestroy,
  onRollback,
  out,
  settable,
  t,
  whyGone,
} from "../../src/index.ts";
import { testHost } from "../support/scripts.ts";

class Device {}

class Probe extends comInterface({ name: "Probe", doc: "" }) {
  Do = method("", {});
  Text = method("", {}, t.string);
  Texts = method("", {}, t.array(t.string));
  Any = method("", {}, t.variant);
  Pair = method("", { a: out(t.string), b: out(t.string) });
  Make = method("", {}, Probe);
  Level = settable("", t.double);
  _NewEnum = enumerator(t.string);
}

function hostWith(bodies, options = {}) {
  return testHost({
    extensions: [implement(Probe, Device, bodies)],
    globals: { probe: new Device() },
    ...options,
  });
}

const reject = () => Promise.reject(new Error("late"));

function wrapped() {
  const promise = reject();
  // biome-ignore lint/suspicious/noThenProperty: it is meant to be a thenable
  return { then: promise.then.bind(promise) };
}

describe("a promise fails the call", () => {
  test.each([
    ["a method without a result", "probe.Do()", { Do: async () => reject() }],
    ["a method that would succeed", "probe.Text()", { Text: async () => "a" }],
    ["a thenable", "probe.Any()", { Any: wrapped }],
    ["a list", "probe.Texts()", { Texts: () => [reject(), reject()] }],
    ["a record", "probe.Any()", { Any: () => ({ rows: [{ a: reject() }] }) }],
    ["out parameters", "probe.Pair()", { Pair: () => ({ a: reject(), b: reject() }) }],
    ["a getter", "probe.Level", { Level: { get: reject } }],
    ["a setter", "probe.Level = 1", { Level: { set: reject } }],
    [
      "an iterator",
      "[...probe]",
      {
        *_NewEnum() {
          yield reject();
        },
      },
    ],
    ["whyGone", "probe.Make().Do()", { Make: () => Object.assign(new Device(), { [whyGone]: reject }) }],
  ])("from %s", async (_, call, bodies) => {
    const result = await hostWith(bodies).attempt(`CATIA.FileSystem.CreateFile("a.txt", true); ${call}`);
    expect(result).toMatchObject({
      ok: false,
      files: [],
      error: { message: expect.stringContaining("t.promise") },
    });
  });

  test("from onDialog", async () => {
    expect((await testHost({ onDialog: reject }).failure('InputBox("?")')).message).toContain(
      "must answer at once",
    );
  });

  test("from the maker of a ProgID", async () => {
    const { host } = testHost({ progIds: { "My.Thing": reject } });
    const { error } = await host.run({ source: 'Set a = CreateObject("My.Thing")', filename: "a.vbs" });
    expect(error.message).toContain("t.promise");
  });

  test("which is rolled back, and can be caught", async () => {
    const log = [];
    const Do = async () => onRollback(() => log.push("undone"));
    const message = await hostWith({ Do }).run("try { probe.Do() } catch (error) { return error.message }");
    expect([message, log]).toEqual([
      expect.stringMatching(/^Probe.Do: the member gave a promise/),
      ["undone"],
    ]);
  });
});

describe("a promise that comes too late to fail anything gives a warning", () => {
  test.each([
    [onCommit, false],
    [onRollback, true],
  ])("from the action of %o", async (register, dryRun) => {
    const result = await hostWith({ Do: () => register(async () => reject()) }).attempt("probe.Do()", {
      dryRun,
    });
    expect(result).toMatchObject({
      ok: true,
      warnings: [expect.stringContaining(`${register.name} gave a promise`)],
    });
  });
});

describe("what is only told of something may be async, as in 0.1.0", () => {
  test.each(["onOutput", "onCall"])("%s", async (listener) => {
    expect(await testHost({ [listener]: reject }).run("console.log(1); return CATIA.Documents.Count")).toBe(
      0,
    );
  });

  test("a destructor", async () => {
    const Make = () => Object.assign(new Device(), { [onDestroy]: reject });
    expect(await hostWith({ Make }).run("probe.Make(); return 1")).toBe(1);
  });

  test("a listener of a worker host", async () => {
    const host = await createWorkerHost({ onOutput: reject });
    onTestFinished(() => host.dispose());
    expect(await host.run({ source: "console.log(1)" })).toEqual({ ok: true, output: ["1"], files: [] });
  });
});

test("a missing setter, and an interface that an object has lost, are told apart", async () => {
  let isProbe = true;
  const bodies = {
    Do: () => {
      isProbe = false;
    },
    Level: { get: () => 1 },
  };
  const { failure } = hostWith(
    {},
    { extensions: [implement(Probe, Device, bodies, { when: () => isProbe })] },
  );
  expect(await failure("probe.Level = 2")).toMatchObject({ hresult: 0x80004001 });
  expect(await failure("probe.Do(); probe.Level")).toMatchObject({
    hresult: 0x80004002,
    message: "Probe.Level: this object no longer has the interface Probe",
  });
});

describe("two hosts", () => {
  const OUTSIDE = "can be called only from a member";
  const noting = (log, name) => () => {
    onCommit(() => log.push(`${name} committed`));
    onRollback(() => log.push(`${name} undone`));
  };

  test("that take turns each get their own actions", async () => {
    const log = [];
    await Promise.all([
      hostWith({ Do: noting(log, "a") }).attempt("probe.Do()"),
      hostWith({ Do: noting(log, "b") }).attempt("probe.Do(); throw 1"),
    ]);
    expect(log.sort()).toEqual(["a committed", "b undone"]);
  });

  test("keep them apart when one works inside a member of the other", async () => {
    const log = [];
    const inner = hostWith({
      Make: () => Object.assign(new Device(), { [onDestroy]: noting(log, "inner") }),
    });
    const macro = await inner.host.load({ source: "globalThis.kept = probe.Make()" });
    const Do = () => {
      macro.dispose();
      noting(log, "outer")();
    };
    const error = await hostWith({ Do }).failure('probe.Do(); throw "stop"');
    expect([error.message, log]).toEqual(["stop", ["inner committed", "outer undone"]]);
  });

  test("one that is disposed of inside the other's member cannot join its transaction", async () => {
    const probe = Object.assign(new Device(), { [onDestroy]: () => onCommit(() => {}) });
    const inner = await createHost({ extensions: [implement(Probe, Device, {})], globals: { probe } });
    expect((await hostWith({ Do: () => inner.dispose() }).failure("probe.Do()")).message).toContain(OUTSIDE);
  });

  test("onCommit and onRollback refuse outside a call, also after a hard timeout", async () => {
    const Do = () => {
      for (;;);
    };
    expect((await hostWith({ Do }, { timeoutMs: 50 }).failure("probe.Do()")).kind).toBe("timeout");
    expect(() => onCommit(() => {})).toThrow(OUTSIDE);
    expect(() => onRollback(() => {})).toThrow(OUTSIDE);
    const again = hostWith({ Do: () => onCommit(() => onCommit(() => {})) });
    await expect(again.attempt("probe.Do()")).rejects.toThrow(OUTSIDE);
  });
});

describe("an unknown option gives a warning, and the work goes on", () => {
  test.each([createHost, createWorkerHost])("of %o", async (create) => {
    const told = [];
    const host = await create({
      allowwrite: ["."],
      onWarning: (text) => told.push(text),
      nothing: undefined,
    });
    onTestFinished(() => host.dispose());
    const ofHost = 'a host has no option "allowwrite"; did you mean "allowWrite"?';

    const warnings = [ofHost, 'run has no option "timeout"; did you mean "timeoutMs"?'];
    expect(await host.run({ source: "", timeout: 1 })).toMatchObject({ ok: true, warnings });
    expect(told).toEqual(warnings);

    const macro = await host.load({ source: "export const f = () => 1", cwd: "/" });
    expect(macro.loaded.warnings).toEqual([
      ofHost,
      'load has no option "cwd"; it is an option of createHost',
    ]);
    expect(await macro.call("f", [], { dryrun: true, constructor: 1 })).toMatchObject({
      value: 1,
      warnings: ['call has no option "dryrun"; did you mean "dryRun"?', 'call has no option "constructor"'],
    });
    expect(await macro.call("f")).not.toHaveProperty("warnings");
  });

  test("even when the script cannot be compiled for want of it", async () => {
    const { host } = testHost({ allowWrite: [], files: { "b.js": "" } });
    expect(await host.run({ source: 'import "./b.js"', allowread: ["."] })).toMatchObject({
      ok: false,
      warnings: [expect.stringContaining('did you mean "allowRead"?')],
    });
  });
});
