// `Class_Terminate` runs when the last reference goes. QuickJS counts references too, so a tripwire that only the
// object holds goes at that very moment. The host then sets an alarm, which compiled code reads between statements.
import { SEVERAL_TRIPPED, type Services } from "#sandbox/protocol.ts";

type Tripwires = Pick<Services, "tripwires" | "tripwireAlarm" | "takeTripped">;

/** It stands in for the object, which has gone by then. */
export interface Ending {
  terminate(): unknown;
}

/** So many endings are kept in a list, which is several times as quick as a map. Most objects are gone by its end. */
const MAX_RECENT = 1024;

// Endings are known by the numbers of their tripwires, which count up from 1.
const older = new Map<number, Ending>();
let recent: (Ending | undefined)[] = [];
let firstRecent = 1;
/** Tripwires come in batches, as a host call costs more than several of them. The next one is last. */
let spare: unknown[] = [];
/** The numbers of those that have gone and are not yet terminated, the next one last. */
const due: number[] = [];
let isSweeping = false;
let services: Tripwires;
let tripped: [number] | undefined;

export function useTripwires(given: Tripwires): void {
  services = given;
}

/** Its one item is not 0 if there is anything to sweep. */
export function alarm(): [number] {
  tripped ??= services.tripwireAlarm();
  return tripped;
}

function retireRecent(): void {
  for (let place = 0; place < recent.length; place++) {
    if (recent[place]) older.set(firstRecent + place, recent[place] as Ending);
  }
  firstRecent += recent.length;
  recent = [];
}

/** Gives the tripwire for the object to hold. */
export function watch(ending: Ending): unknown {
  recent[recent.length] = ending;
  return spare.pop() ?? refill();
}

function refill(): unknown {
  alarm();
  spare = services.tripwires(firstRecent + recent.length - 1);
  if (recent.length > MAX_RECENT) retireRecent();
  return spare.pop();
}

function takeOlder(number: number): Ending | undefined {
  const ending = older.get(number);
  older.delete(number);
  return ending;
}

export function sweep(): void {
  if (isSweeping) return;
  const signal = tripped ?? alarm();
  isSweeping = true;
  try {
    do {
      const number = signal[0] || due.pop() || 0;
      const place = number - firstRecent;
      let ending = recent[place];
      signal[0] = 0;
      if (ending) {
        recent[place] = undefined;
        ending.terminate();
        ending = undefined;
      } else if (number === SEVERAL_TRIPPED) for (const each of services.takeTripped()) due.push(each);
      else takeOlder(number)?.terminate();
      // Letting go of an ending may have freed the objects that it held.
    } while (signal[0] || due.length);
  } finally {
    isSweeping = false;
    // After an error in one, the rest are left to the next sweep.
    if (due.length) signal[0] ||= SEVERAL_TRIPPED;
  }
}

/** Call it when a macro starts. It returns a function that terminates the objects made since then. */
export function beginLifetimes(): () => void {
  const first = firstRecent + recent.length;
  const takeNewer = (): Ending[] => {
    retireRecent();
    return [...older.keys()].flatMap((number) => (number >= first && takeOlder(number)) || []);
  };
  return () => {
    if (tripped) sweep();
    for (let left = takeNewer(); left.length > 0; left = takeNewer()) {
      for (const ending of left) ending.terminate();
    }
  };
}
