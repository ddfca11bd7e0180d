import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import {
  ComError,
  comInterface,
  generateTypings,
  implement,
  method,
  onCommit,
  onRollback,
  t,
} from "../../src/index.ts";
import { testHost } from "../support/scripts.ts";

class Store {
  rows: string[] = [];
  committed: string[] = [];
  /** Ends the wait of `Never`. */
  finish: (value: number) => void;
}

class Database extends comInterface({ name: "Database", backedBy: Store, doc: "" }) {
  Double = method("", { value: t.double, delayMs: t.optional(t.long, 1) }, t.promise(t.double));
  Insert = method("", { row: t.string }, t.promise());
  Never = method("", {}, t.promise(t.double));
  Self = method("", {}, t.promise(Database));
}

const database = implement(Database, Store, {
  Double: (_, { value, delayMs }) => sleep(delayMs, value * 2),
  async Insert(store, { row }) {
    await sleep(1);
    onRollback(() => void store.rows.splice(store.rows.indexOf(row), 1));
    onCommit(() => store.committed.push(row));
    store.rows.push(row);
    if (row === "bad") throw new ComError("E_INVALIDARG", "the row is bad");
  },
  Never: (store) => new Promise((resolve) => (store.finish = resolve)),
  Self: async (store) => store,
});

function setUp() {
  const db = new Store();
  const { host, disk } = testHost({ extensions: [database], globals: { db } });
  return { db, disk, host, run: (source, options = {}) => host.run({ source, ...options }) };
}

const WRITE = 'CATIA.FileSystem.CreateFile("a.txt", true); CATIA.Documents.Add("Part");';

test("a script awaits members, several at once, inside its transaction", async () => {
  const { run, disk } = setUp();
  const result = await run(`${WRITE}
    const first = await db.Double(1);
    export async function CATMain() {
      const order = [];
      await Promise.all([db.Double(2, 200), db.Double(3)].map((each) => each.then((n) => order.push(n))));
      return [first, order, (await db.Self()) === db];
    }`);
  expect(result).toMatchObject({ ok: true, value: [2, [6, 4], true] });
  expect(disk.paths()).toEqual(["/work/a.txt"]);
});

test("a rejection that is caught undoes that call alone", async () => {
  const { run, db } = setUp();
  const { value } = await run(`export const CATMain = async () => {
    const [, bad] = await Promise.allSettled([db.Insert("good"), db.Insert("bad")]);
    return [bad.reason instanceof ComError, bad.reason.hresult === E_INVALIDARG, bad.reason.message];
  }`);
  expect(value).toEqual([true, true, "Database.Insert: the row is bad"]);
  expect(db).toMatchObject({ rows: ["good"], committed: ["good"] });
});

test.each(['await db.Insert("bad")', 'db.Insert("bad")', 'db.Insert("bad"); await db.Never()'])(
  "%s rolls the run back, and names its line",
  async (call) => {
    const { run, db, disk } = setUp();
    const { error } = await run(`${WRITE} await db.Insert("good");\n${call}`);
    expect(error).toMatchObject({ line: 2, message: expect.stringContaining("the row is bad") });
    expect([db.rows, db.committed, disk.paths()]).toEqual([[], [], []]);
  },
);

test.each([
  ["timeout", () => ({ timeoutMs: 1500 })],
  ["aborted", () => ({ signal: AbortSignal.timeout(1500) })],
])(
  "a run that ends as %s while it waits is rolled back, and the late result is ignored",
  async (kind, options) => {
    const { run, db, disk } = setUp();
    const result = await run(
      `${WRITE} await db.Insert("good"); await db.Never(); console.log("late")`,
      options(),
    );
    db.finish(1);
    await sleep(1);
    expect(result).toMatchObject({ error: { kind }, output: [] });
    expect([db.rows, disk.paths()]).toEqual([[], []]);
    expect((await run("export const CATMain = () => CATIA.Documents.Count")).value).toBe(0);
  },
);

test("runs that wait do not mix, on one host or on two", async () => {
  const [one, other] = [setUp(), setUp()];
  await Promise.all([
    one.run('await db.Insert("a"); await db.Double(1, 30); throw new Error("no")'),
    other.run('await db.Insert("b")'),
    one.run('await db.Insert("c")'),
  ]);
  expect([one.db.rows, other.db.rows]).toEqual([["c"], ["b"]]);
});

test("a loaded macro waits too, also after a call that failed", async () => {
  const { host } = setUp();
  const macro = await host.load({
    source: "export const twice = (n) => db.Double(n); export const fail = () => { db.Never(); throw 1 }",
  });
  expect((await macro.call("fail")).ok).toBe(false);
  expect((await macro.call("twice", [4])).value).toBe(8);
});

test("VBScript is told that it cannot wait, and the work does not start", async () => {
  const { run, db } = setUp();
  const { error } = await run("db.Never", { filename: "a.vbs" });
  expect(error.message).toContain("VBScript cannot wait");
  expect(db.finish).toBeUndefined();
});

test("the typings give a promise", () => {
  const typings = generateTypings({ catia: false, extensions: [database] });
  expect(typings).toContain("Never(): Promise<number>");
  expect(typings).toContain("Insert(row: string): Promise<void>");
});
