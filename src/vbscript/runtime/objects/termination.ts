// `Class_Terminate` runs when the last reference goes. QuickJS counts references too, so a tripwire that only the
// object holds goes at that very moment. The host then sets an alarm, which compiled code reads between statements.
import { SEVERAL_TRIPPED, type Services, TRIPWIRES_IN_BATCH } from "#sandbox/protocol.ts";

type Tripwires = Pick<Services, "tripwires" | "tripwireAlarm" | "takeTripped">;

/** It stands in for the object, which has gone by then. */
export interface Ending {
  terminate(): unknown;
}

/** Tripwires come in batches, as a host call costs more than several of them. */
interface Batch {
  readonly tripwires: unknown[];
  /** Each is in the place of its object's tripwire. Lists are several times as quick as a map. */
  readonly endings: (Ending | undefined)[];
  endedCount: number;
}

/** One that has ended in full is dropped. There is no first one, since no tripwire may have the number 0. */
const batches: (Batch | undefined)[] = [undefined];
let newest: Batch;
let nextNumber = TRIPWIRES_IN_BATCH;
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

/** Gives the tripwire for the object to hold. */
export function watch(ending: Ending): unknown {
  const place = nextNumber % TRIPWIRES_IN_BATCH;
  if (place === 0) {
    alarm();
    newest = { tripwires: services.tripwires(nextNumber), endings: [], endedCount: 0 };
    batches[nextNumber / TRIPWIRES_IN_BATCH] = newest;
  }
  nextNumber++;
  const { tripwires, endings } = newest;
  const tripwire = tripwires[place];
  tripwires[place] = undefined;
  endings[place] = ending;
  return tripwire;
}

function stopWatching(number: number): Ending | undefined {
  const place = number % TRIPWIRES_IN_BATCH;
  const batchNumber = (number - place) / TRIPWIRES_IN_BATCH;
  const batch = batches[batchNumber];
  const ending = batch?.endings[place];
  if (!ending) return undefined;
  batch.endings[place] = undefined;
  if (++batch.endedCount === TRIPWIRES_IN_BATCH) batches[batchNumber] = undefined;
  return ending;
}

export function sweep(): void {
  if (isSweeping) return;
  const signal = tripped ?? alarm();
  isSweeping = true;
  try {
    // Each object that goes may free the ones that it held.
    while (signal[0] || due.length > 0) {
      const number = signal[0] || (due.pop() as number);
      signal[0] = 0;
      if (number === SEVERAL_TRIPPED) for (const each of services.takeTripped()) due.push(each);
      else stopWatching(number)?.terminate();
    }
  } finally {
    isSweeping = false;
    // After an error in one, the rest are left to the next sweep.
    if (due.length > 0) signal[0] ||= SEVERAL_TRIPPED;
  }
}

/** The objects from this tripwire on that are still alive. */
function stopWatchingFrom(first: number): Ending[] {
  const endings: Ending[] = [];
  for (let number = first; number < nextNumber; number++) {
    const isDropped = number % TRIPWIRES_IN_BATCH === 0 && !batches[number / TRIPWIRES_IN_BATCH];
    if (isDropped) number += TRIPWIRES_IN_BATCH - 1;
    const ending = stopWatching(number);
    if (ending) endings.push(ending);
  }
  return endings;
}

/** Call it when a macro starts. It returns a function that terminates the objects made since then. */
export function beginLifetimes(): () => void {
  const first = nextNumber;
  return () => {
    if (tripped) sweep();
    for (let left = stopWatchingFrom(first); left.length > 0; left = stopWatchingFrom(first)) {
      for (const ending of left) ending.terminate();
    }
  };
}
