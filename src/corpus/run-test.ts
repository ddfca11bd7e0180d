import { dirname, resolve } from "node:path";
import { ComError, HRESULT, hresultName } from "#com/errors.ts";
import type * as lineRecorder from "#debug/coverage/recorder.ts";
import type { Subjects } from "#environment/environment.ts";
import { FileAccess } from "#files/file-access.ts";
import { nodeDisk } from "#files/node-disk.ts";
import type { RunError } from "#host/result.ts";
import { quote } from "#text/wording.ts";
import loadRecorder from "../debug/coverage/recorder.ts?lazy";
import { settingsPathOf } from "./layout.ts";
import { type Failure, failed, type TestId, type TestOutcome, type Verdict } from "./outcome.ts";
import { type PlannedTest, planTests } from "./plan.ts";
import { runIsolated } from "./run-isolated.ts";
import type { TestSettings } from "./settings.ts";
import { compareSnapshots } from "./snapshots/compare.ts";
import { type FailedCall, inRecordedWords } from "./snapshots/old-wording.ts";
import { type Snapshot, snapshotOf } from "./snapshots/snapshot.ts";
import { readSnapshot, writeSnapshot } from "./snapshots/store.ts";
import { readSummary, SNAPSHOT_FORMAT } from "./snapshots/summary.ts";

/** What holds for every test of a run. It is plain data, so that it can go to another thread. */
export interface TestOptions {
  /** A real path. */
  readonly cwd: string;
  /** Records what differs from its snapshot, rather than failing. */
  readonly update?: boolean;
  /** A missing snapshot is a failure, rather than something to record. */
  readonly ci?: boolean;
  readonly coverage?: boolean;
  readonly recordsLines?: boolean;
  readonly settings?: TestSettings;
}

/** What is wrong with the way that a run ended, if anything. */
function unexpectedEnding(error: RunError | undefined, { fails }: TestSettings): Failure | undefined {
  if (!fails) return error && { reason: "the script failed", error };
  if (!error) return { reason: "the script was expected to fail, but succeeded" };
  const { kind = error.kind, hresult: given, message = "" } = fails === true ? {} : fails;
  const hresult = typeof given === "string" ? HRESULT[given] : given;
  const unmet = [
    kind !== error.kind && `the kind ${kind}`,
    hresult !== undefined && hresult !== error.hresult && hresultName(hresult),
    !error.message.includes(message) && `${quote(message)} in its message`,
  ].filter(Boolean);
  if (unmet.length === 0) return undefined;
  return { reason: `the script was expected to fail with ${unmet.join(" and ")}`, error };
}

function judge(expected: Snapshot, actual: Snapshot): Verdict {
  const { format } = readSummary(expected.summary);
  if (format > SNAPSHOT_FORMAT) {
    const cause = `its snapshot is in format ${format}, and this release reads formats up to ${SNAPSHOT_FORMAT}`;
    return failed({ reason: `${cause}; upgrade macrohost, or record it again with --update` });
  }
  const differences = compareSnapshots(expected, actual);
  const verdict: Verdict =
    differences.length === 0
      ? { status: "passed" }
      : failed({ reason: "the run differs from its snapshot", differences });
  return format < SNAPSHOT_FORMAT ? { ...verdict, hasOldSnapshot: true } : verdict;
}

function checkSnapshot(test: TestId, actual: Snapshot, { cwd, update, ci }: TestOptions): Verdict {
  const expected = readSnapshot(test, cwd);
  if (expected) {
    const verdict = judge(expected, actual);
    if (!update || !(verdict.failure || verdict.hasOldSnapshot)) return verdict;
  } else if (ci && !update) {
    return failed({ reason: "it has no snapshot; record one with --update, and commit it" });
  }
  writeSnapshot(test, cwd, actual);
  return { status: expected ? "updated" : "recorded" };
}

/** Runs a failed test again to see its errors, if its snapshot is from a release that may have worded them otherwise. */
async function passesInOldWords(
  subjects: Subjects,
  script: string,
  cwd: string,
  settings: TestSettings,
): Promise<boolean> {
  const recorded = readSnapshot({ script }, cwd);
  if (!recorded || readSummary(recorded.summary).format >= SNAPSHOT_FORMAT) return false;
  const calls: FailedCall[] = [];
  const run = await runIsolated(subjects, script, cwd, settings, {
    onRead() {},
    onFailedCall: (call) => calls.push(call),
  });
  const actual = snapshotOf(run, cwd);
  const summary = inRecordedWords(actual.summary, recorded.summary, calls);
  const { error } = run.result;
  const message = /^Error:\n {2}(.*)/m.exec(summary)?.[1] ?? "";
  if (unexpectedEnding(error, settings) && unexpectedEnding(error && { ...error, message }, settings))
    return false;
  return compareSnapshots(recorded, { ...actual, summary }).length === 0;
}

/** A script or its settings may be a link to a file elsewhere, whose lines a failure would show. */
function requireGranted(script: string, { cwd, settings = {} }: TestOptions): void {
  const { allowRead = [], allowWrite } = settings;
  const access = new FileAccess({
    disk: nodeDisk,
    cwd,
    allowRead: [cwd, dirname(script), ...allowRead],
    allowWrite,
  });
  for (const path of [script, settingsPathOf(script)]) access.requireRead(access.resolve(path));
}

/** Any error fails only the test that met it. */
function failedWith(error: unknown): Verdict {
  const isExpected = error instanceof ComError;
  return failed({
    reason: isExpected ? error.message : `macrohost itself failed: ${(error as Error).stack}`,
  });
}

function emptyOutcome(script: string, cwd: string): Omit<TestOutcome, keyof Verdict> {
  const path = resolve(cwd, script);
  return { script, milliseconds: 0, output: [], inputs: [path, settingsPathOf(path)], called: [] };
}

async function runTest(
  subjects: Subjects,
  script: string,
  { name, settings, hasSnapshot }: PlannedTest,
  options: TestOptions,
): Promise<TestOutcome> {
  const { cwd, coverage } = options;
  const start = performance.now();
  const test = { script, name };
  const inputs = new Set(emptyOutcome(script, cwd).inputs);
  const called = new Set<string>();
  const recorder = options.recordsLines
    ? new (loadRecorder<typeof lineRecorder>().LineRecorder)()
    : undefined;
  let output: readonly string[] = [];
  let verdict: Verdict = { status: "passed" };
  try {
    const run = await runIsolated(subjects, script, cwd, settings, {
      onRead: (input) => inputs.add(input),
      onCall: coverage ? (member) => called.add(member) : undefined,
      instrument: recorder,
    });
    output = run.result.output;
    const failure = unexpectedEnding(run.result.error, settings);
    if (failure) verdict = failed(failure);
    else if (hasSnapshot) verdict = checkSnapshot(test, snapshotOf(run, cwd), options);
    const mayBeWording = verdict.failure && !options.update && run.result.error?.kind !== "timeout";
    if (mayBeWording && name === undefined && (await passesInOldWords(subjects, script, cwd, settings))) {
      verdict = { status: "passed", hasOldSnapshot: true };
    }
  } catch (error) {
    verdict = failedWith(error);
  }
  return {
    ...verdict,
    ...test,
    milliseconds: performance.now() - start,
    // A passing test's output is in its snapshot, and a large corpus should not hold it all.
    output: verdict.failure ? output : [],
    inputs: [...inputs],
    called: [...called],
    lines: recorder?.files,
  };
}

/** Runs each of a script's tests, and compares it with its snapshot. There is always at least one. */
export async function testScript(
  subjects: Subjects,
  script: string,
  options: TestOptions,
): Promise<TestOutcome[]> {
  const { cwd, settings } = options;
  const outcomes: TestOutcome[] = [];
  try {
    requireGranted(resolve(cwd, script), options);
    for (const test of planTests(script, cwd, settings))
      outcomes.push(await runTest(subjects, script, test, options));
  } catch (error) {
    outcomes.push({ ...failedWith(error), ...emptyOutcome(script, cwd) });
  }
  return outcomes;
}
