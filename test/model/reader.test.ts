import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { ComError } from "#com/errors.ts";
import { toBytes } from "#files/text.ts";
import { describeFile } from "#model/differences/run-changes.ts";
import { writeDocument } from "#model/format/write.ts";
import { damaged } from "../support/damage.ts";
import { bareWorkspace } from "./workspace.ts";

const PATH = "/work/cart.CATProduct";
const CART = `{"format":"macrohost","version":1,"type":"Product","uuid":"u1","savedBy":"0.1.0",
"root":1,"nextId":4,"counters":{"Wheel":2},
"links":[
{"id":1,"path":"parts/Wheel.CATPart","uuid":"u2"}
],
"features":[
{"id":1,"type":"Product","name":"Kärre","values":{"partNumber":"Kärre"}},
{"id":2,"type":"Product","name":"Wheel.1","in":[1,"children"],"of":[1,1]},
{"id":3,"type":"Product","name":"Wheel.2","in":[1,"children"],"of":2}
]}
`;

const rewritten = (content: string | Uint8Array) =>
  writeDocument(bareWorkspace().peek(PATH, toBytes(content)), PATH);
const withoutRelease = (text: string) => text.replace(/"savedBy":"[^"]*"/, "");

test.each([
  ["as it was written", CART],
  ["with CRLF and a byte order mark", `\ufeff${CART.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", iconv.encode(CART, "utf-16")],
  ["laid out by a formatter", JSON.stringify(JSON.parse(CART), null, 2)],
  ["with Windows' slashes", CART.replace("parts/", "parts\\\\")],
])("a file reads the same %s", (_, content) => {
  expect(withoutRelease(rewritten(content))).toBe(withoutRelease(CART));
});

describe("a file that is large enough to be read in pieces", () => {
  const wheel = (id: number) => `{"id":${id},"type":"Product","name":"W${id}","in":[1,"children"],"of":2}`;
  const wheels = Array.from({ length: 12_000 }, (_, at) => wheel(at + 4));
  const large = CART.replace('"nextId":4', '"nextId":12004').replace(/\n\]\}/, `,\n${wheels.join(",\n")}$&`);

  test("reads whole", () => {
    expect(withoutRelease(rewritten(large)) === withoutRelease(large)).toBe(true);
  });

  test.each([10, 6000, 12_003])("names the line of a fault in feature %i", (id) => {
    const message = `damaged at line ${id + 6}: it is not valid JSON`;
    expect(() => rewritten(large.replace(`"W${id}"`, `W${id}"`))).toThrow(message);
  });
});

describe("a file that cannot be read says why", () => {
  test("wherever it was cut off", () => {
    for (let length = 0; length < CART.trimEnd().length; length++) {
      expect(() => rewritten(CART.slice(0, length)), `at ${length}`).toThrow(
        '"cart.CATProduct" is truncated',
      );
    }
  });

  test.each([
    ['"version":1', '"version":99', "newer version of macrohost, in format 99"],
    [/"version":1.*/s, '"version":3,\0\x01binary', "newer version of macrohost, in format 3"],
    ['"version":1', '"version":"1"', "damaged at line 1"],
    ['"type":"Product","uuid"', '"type":"Process","uuid"', 'unknown type, "Process"'],
    ['"format":"macrohost"', '"format":"other"', "not a macrohost document"],
    ['"name":"Wheel.1"', '"name":Wheel.1"', "damaged at line 8: it is not valid JSON"],
    ['{"id":2,', '<<<<<<< HEAD\n{"id":2,', "damaged at line 8"],
    ['"id":3', '"id":2', "has an id that is taken"],
    ['"of":2', '"of":9', "damaged at line 9: feature 3 links to a Product that is not there"],
    ['"of":2', '"of":3', "feature 3 is an instance of itself"],
    ['"of":[1,1]', '"of":[2,1]', "links to an unlisted document"],
    [
      '"partNumber":"Kärre"',
      '"partNumber":7',
      "damaged at line 7: feature 1 has a wrong value for partNumber",
    ],
    ['"partNumber"', '"partName"', 'unknown attribute "partName"'],
    ['[1,"children"],"of":2', '[1,"partNumber"]', "feature 3 cannot belong to feature 1"],
    ['"root":1', '"root":2', "is the root, and yet has a father"],
  ])("with %s changed to %j", (sound, faulty, cause) => {
    expect(() => rewritten(CART.replace(sound, faulty))).toThrow(cause);
  });
});

test("deep nesting is refused wherever it is", () => {
  const deep = "[".repeat(100_000) + "]".repeat(100_000);
  for (const sound of ['"Product","name":"Wheel.1"', '"Wheel.1"', '[1,"children"]', "[1,1]", '"u2"']) {
    expect(() => rewritten(CART.replace(sound, deep))).toThrow("is damaged");
  }
});

describe("fuzzing", () => {
  const folder = join(import.meta.dirname, "samples");
  const samples = [
    CART,
    ...readdirSync(folder, { recursive: true })
      .filter((name) => /\.cat/i.test(name))
      .map((name) => readFileSync(join(folder, name), "utf8")),
  ];

  /** The reader either refuses with a ComError, or gives a document that saves, reads back and compares. */
  function check(sound: string, text: string) {
    let once: string;
    try {
      once = rewritten(text);
    } catch (error) {
      if (error instanceof ComError) return "refused";
      throw error;
    }
    expect(rewritten(once)).toBe(once);
    describeFile(bareWorkspace(), PATH, toBytes(sound), toBytes(once));
    return "read";
  }

  test("damaged text", () => {
    const pieces = [
      '"',
      "{",
      "}",
      "[",
      "]",
      ",",
      ":",
      "0",
      "1",
      "9",
      "-",
      "e999",
      "null",
      "\n",
      "\0",
      "\\",
      "../",
    ];
    const cases = fc
      .constantFrom(...samples)
      .chain((sound) => fc.tuple(fc.constant(sound), damaged(sound, pieces)));
    const outcomes = new Set();
    const property = fc.property(cases, ([sound, text]) => {
      outcomes.add(check(sound, text));
    });
    fc.assert(property, { seed: 9, numRuns: 600 });
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  });

  test("sound JSON with wrong values", () => {
    const value = fc.oneof(
      fc.nat(30),
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(undefined, "__proto__", "Product", "Feature", [1], [1, 1], []),
    );
    const outcomes = new Set();
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.noBias(fc.nat()),
      value,
      (sound, choice, wrong) => {
        const content = JSON.parse(sound);
        const places = Object.keys(content).map((key) => [content, key]);
        for (const [holder, key] of places) {
          const inner = holder[key];
          if (typeof inner === "object" && inner !== null)
            places.push(...Object.keys(inner).map((name) => [inner, name]));
        }
        const [holder, key] = places[choice % places.length];
        holder[key] = wrong;
        outcomes.add(check(sound, JSON.stringify(content)));
      },
    );
    fc.assert(property, { seed: 9, numRuns: 1200 });
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  });
});
