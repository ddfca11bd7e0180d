import { expect, onTestFinished, test } from "vitest";
import { comInterface, implement, method, overloads, settable, t } from "../../src/index.ts";
import { rounds } from "../support/rounds.ts";
import { callEveryMember } from "./hostile-caller.ts";

// Faults are planted among the real members, so that a sweep which has gone blind fails too.
class Decoy {}

class Planted extends comInterface({ name: "Planted", doc: "" }) {
  Crash = method("", {});
  Absent = method("", { size: t.double });
  Half = settable("", t.double);
  Twice = overloads(method("", {}), method("", { size: t.double }));
}

const bodies = { Crash: () => undefined.field, Half: { get: () => 1 }, Twice: [() => {}] };
const surface = { extensions: [implement(Planted, Decoy, bodies)], globals: { decoy: new Decoy() } };

test("every member has a body, and answers hostile arguments with a result or a ComError", async () => {
  // Most calls end in an error, and stack traces for those would be a tenth of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  onTestFinished(() => void Object.assign(Error, { stackTraceLimit }));
  const { faults, unreached } = await callEveryMember({
    seed: 1,
    tries: rounds({ quick: 4, soak: 100 }),
    surface,
  });
  const withoutBody = ["Planted.Absent(size)", "Planted.Half (set)", "Planted.Twice(size)"];
  expect
    .soft(faults)
    .toEqual([
      expect.stringMatching(/^Planted.Crash.*a fault in the host/),
      ...withoutBody.map((label) => `${label} has no body for Decoy`),
    ]);
  expect(unreached, "add an object that has these members to rare-objects.ts").toEqual(withoutBody);
}, 900_000);
