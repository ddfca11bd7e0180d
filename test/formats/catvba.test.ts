import fc from "fast-check";
import { expect, test } from "vitest";
import { readVbaProject } from "#formats/catvba/catvba.ts";
import { decompress } from "#formats/catvba/decompress.ts";
import { FormatError } from "#formats/format-error.ts";
import { catvbaOf } from "../support/catvba.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1000);
const SEED = Number(process.env.FUZZ_SEED ?? 58);

const latin = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
const MODULES = [
  { name: "Main", kind: "standard", text: "' größer\r\n".repeat(900) },
  { name: "Bag", kind: "class", text: "Public Size" },
  { name: "Ask", kind: "form", text: "" },
];

test("reads the names, kinds and text of modules", () => {
  expect(readVbaProject(catvbaOf(MODULES), latin)).toEqual(MODULES);
});

test("a copy may overlap what it makes, and its offset has more bits later in the chunk", () => {
  // "ab", then 15 bytes from 2 back. At 17 bytes an offset has five bits: 3 bytes from 17 back.
  const data = [0b1100, 0x61, 0x62, 0x0c, 0x10, 0x00, 0x80];
  const bytes = Uint8Array.of(1, data.length - 1, 0xb0, ...data);
  expect(latin(decompress(bytes, "it", 100))).toBe(`${"ab".repeat(8)}aaba`);
  expect(() => decompress(bytes, "it", 19)).toThrow("is too large");
  expect(() => decompress(bytes.subarray(0, -1), "it", 100)).toThrow("is truncated");
  expect(() => decompress(Uint8Array.of(1, 2, 0xb0, 1, 0, 0), "it", 100)).toThrow(
    "copies from before its start",
  );
});

test("a damaged file is read, or refused with a reason", () => {
  const whole = catvbaOf(MODULES.slice(1));
  const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 12 });
  const outcomes = { read: 0, refused: 0 };
  fc.assert(
    fc.property(changes, fc.option(fc.nat(whole.length), { freq: 2 }), (edits, length) => {
      const bytes = whole.slice(0, length ?? undefined);
      for (const [at, byte] of edits) bytes[at] = byte;
      try {
        readVbaProject(bytes, latin);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        outcomes.refused++;
      }
    }),
    { seed: SEED, numRuns: RUNS },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(RUNS / 20);
});
