// The guest half of line coverage. The host hears of each statement when it first runs, so a run that is cut short
// loses nothing, and a loop pays for one look into a list.
import type { InstrumentRequest } from "#host/compile/instrument.ts";
import type { GuestKit } from "#sandbox/guest/main.ts";

export function start({ host }: GuestKit): void {
  const ran: boolean[] = [];
  function report(point: number): void {
    // A list with holes is slow to read.
    while (ran.length < point) ran[ran.length] = false;
    ran[point] = true;
    host.language("instrument" satisfies InstrumentRequest, point);
  }
  Object.defineProperties(globalThis, {
    macrohost$ran: { value: ran },
    macrohost$report: { value: report },
  });
}
