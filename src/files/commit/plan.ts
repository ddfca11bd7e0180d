// What a commit will do, in enough detail for another process to take it back.

import { type FileAccess, WORK_FOLDER_NAME } from "../file-access.ts";
import type { Change } from "../overlay.ts";
import { foldCase, foldersAbove, isWithin, type Paths } from "../paths.ts";
import { type Fingerprint, fingerprintOf } from "../safeguards.ts";
import { isString, oneOf, recordOf, type Shape, where, wholeNumber } from "../shapes.ts";
import { toBytes } from "../text.ts";

const PLAN_FORMAT = 1;

/** How a path is emptied: a folder is removed, a file or link is set aside, and a file to overwrite is backed up. */
const CLEARINGS = ["none", "remove", "setAside", "backUp"] as const;
/** How it is filled. A folder that replaces nothing is made at the start, so that files can be prepared in it. */
const FILLINGS = ["none", "earlyFolder", "folder", "write", "move"] as const;

export interface Step {
  readonly path: string;
  /** The folder whose lock and work folder serve this step: the nearest that stands throughout. */
  readonly base: string;
  clear: (typeof CLEARINGS)[number];
  fill: (typeof FILLINGS)[number];
  /** Of the bytes that are written. */
  fingerprint?: Fingerprint;
  /** The step whose file, link or folder moves here. */
  source?: number;
  /** The step to whose path this one's file goes straight, without waiting in the work folder. */
  target?: number;
}

/** Sorted, so that a folder comes before what it holds. */
export function planSteps(access: FileAccess, changes: ReadonlyMap<string, Change>): Step[] {
  const { paths, disk } = access;
  const sorted = [...changes].sort(([a], [b]) => (a < b ? -1 : 1));
  const positions = new Map(sorted.map(([path], position) => [path, position]));
  // On a disk that ignores case, these are in the way of their other spellings too.
  const taken = new Set(sorted.filter(([, { before }]) => before).map(([path]) => foldCase(path)));
  const isFree = ({ path, base }: Step): boolean =>
    !taken.has(foldCase(path)) && base === paths.dirname(path);

  const steps = sorted.map(([path, { before, after }]): Step => {
    const grant = access.writeGrantFor(path) ?? path;
    let base = paths.dirname(path);
    for (const folder of foldersAbove(paths, path)) {
      if (folder.length <= grant.length) break;
      if (changes.has(folder) && taken.has(foldCase(folder))) base = paths.dirname(folder);
    }
    const step: Step = { path, base, clear: before ? "setAside" : "none", fill: "none" };
    if (before === "folder") step.clear = "remove";
    if (after.kind === "file") {
      if (before === "file") step.clear = "backUp";
      step.fill = "write";
      step.fingerprint = fingerprintOf(after.buffer.subarray(0, after.size));
    } else if (after.kind !== "nothing") {
      if (after.kind === "moved") step.fill = "move";
      else if (!isFree(step)) step.fill = "folder";
      else if (disk.stat(path)?.kind !== "folder") step.fill = "earlyFolder";
      step.source = after.from === undefined ? undefined : positions.get(after.from);
    }
    return step;
  });

  for (const [position, step] of steps.entries()) {
    const source = step.fill === "move" ? steps[step.source ?? -1] : undefined;
    if (!source) continue;
    source.clear = "setAside";
    if (!isFree(step)) continue;
    source.target = position;
    step.fill = "none";
  }
  return steps;
}

/** In the order in which every writer locks them, so that none can wait for another in a circle. */
export function basesOf(steps: readonly Step[]): string[] {
  return [...new Set(steps.map(({ base }) => base))].sort();
}

/** Paths start at `home`, the folder that keeps the plan, so that it still holds if the project is moved. */
export function writePlan(paths: Paths, home: string, steps: readonly Step[]): Uint8Array {
  const relative = steps.map((step) => ({
    ...step,
    path: paths.relative(home, step.path),
    base: paths.relative(home, step.base),
  }));
  return toBytes(JSON.stringify({ format: PLAN_FORMAT, steps: relative }));
}

/** Anyone may have written the bytes. Gives nothing unless they are a plan, and checks no grants. */
export function readPlan(paths: Paths, home: string, bytes: Uint8Array): Step[] | undefined {
  let plan: { format?: unknown; steps?: unknown } | null;
  try {
    plan = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
  if (plan?.format !== PLAN_FORMAT || !Array.isArray(plan.steps)) return undefined;
  if (!plan.steps.every(stepAmong(plan.steps.length))) return undefined;
  const steps = plan.steps.map((step) => ({
    ...step,
    path: paths.resolve(home, step.path),
    base: paths.resolve(home, step.base),
  }));
  const isInPlace = ({ path, base }: Step): boolean =>
    path !== base &&
    isWithin(paths, base, path) &&
    !foldCase(path).split(paths.sep).includes(WORK_FOLDER_NAME);
  return steps.every(isInPlace) ? steps : undefined;
}

function stepAmong(count: number): Shape<Omit<Step, "fingerprint">> {
  const path = where(isString, "a path", (text) => !text.includes("\0"));
  const position = wholeNumber(0, count - 1);
  const step = recordOf<Omit<Step, "fingerprint">>(
    { path, base: path, clear: oneOf(CLEARINGS), fill: oneOf(FILLINGS), source: position, target: position },
    { required: ["path", "base", "clear", "fill"], isOpen: true },
  );
  return where(
    step,
    "a step with a source, if it is a move",
    ({ fill, source }) => fill !== "move" || source !== undefined,
  );
}
