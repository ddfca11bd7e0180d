// `Class_Terminate` runs when the last reference goes. QuickJS counts references too, so a weak reference
// is cleared at that very moment, and compiled code looks for cleared ones between statements.

export interface Watched {
  readonly instance: WeakRef<object>;
  readonly terminate: () => void;
  /** How many were watched before it. */
  readonly serial: number;
}

/** A sweep checks this many of the newest objects, and this many of the rest in turn. */
const SWEEP_SIZE = 32;

/** Oldest first. */
export const watched: Watched[] = [];
let watchCount = 0;
let turn = 0;
let isSweeping = false;

export function watch(instance: object, terminate: () => void): void {
  watched.push({ instance: new WeakRef(instance), terminate, serial: watchCount++ });
}

function removeDead(from: number, to: number): Watched | undefined {
  for (let place = Math.max(from, 0); place < to; place++) {
    if (watched[place]?.instance.deref() === undefined) return watched.splice(place, 1)[0];
  }
  return undefined;
}

function terminateOneDead(): boolean {
  const older = watched.length - SWEEP_SIZE;
  const dead = removeDead(older, watched.length) ?? removeDead(turn, Math.min(turn + SWEEP_SIZE, older));
  dead?.terminate();
  return dead !== undefined;
}

export function sweep(): void {
  if (isSweeping) return;
  isSweeping = true;
  try {
    // Each object that goes may free the ones that it held.
    while (terminateOneDead());
    turn = turn + 2 * SWEEP_SIZE < watched.length ? turn + SWEEP_SIZE : 0;
  } finally {
    isSweeping = false;
  }
}

/** Call it when a macro starts. It returns a function that terminates the objects made since then. */
export function beginLifetimes(): () => void {
  const first = watchCount;
  const countOlder = (): number => watched.findLastIndex(({ serial }) => serial < first) + 1;
  return () => {
    sweep();
    while (watched.length > countOlder()) {
      for (const { terminate } of watched.splice(countOlder())) terminate();
    }
  };
}
