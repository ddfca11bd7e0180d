import { expect, test } from "vitest";
import { seededDraws } from "../../support/damage.ts";
import { failure, run } from "../../support/scripts.ts";
import { assembly, shifted } from "./assemblies.ts";
import { writeV5File } from "./writer.ts";

const SIGNATURE_LENGTH = 8;
const sound = assembly("Cart", {
  properties: { Owner: "Stores" },
  instances: [
    { name: "Left", of: "Wheel.CATPart", position: shifted(2.5), flexes: shifted(1) },
    { name: "Kit.1", of: "Kit" },
  ],
  components: { Kit: {} },
});

/** What opening each file gives: "opened", or the error's message without the file's name. */
function outcomesOf(variants: Uint8Array[]) {
  const files = Object.fromEntries(variants.map((bytes, at) => [`${at >> 6}/${at}`, bytes]));
  const script = (paths) =>
    paths.map((path) => {
      try {
        CATIA.Documents.Open(path).Close();
        return "opened";
      } catch ({ message }) {
        return message.split(`"${path}" `)[1] ?? message;
      }
    });
  return run(script, { files, args: [Object.keys(files)] });
}

test("an old file is refused with its release and what to do", async () => {
  const files = { "Old.CATProduct": assembly("Old", { release: 18 }) };
  const { message } = await failure('CATIA.Documents.Open("Old.CATProduct")', { files });
  expect(message).toMatch(
    /"Old.CATProduct" was saved by CATIA V5 R18 SP2.*newer release of CATIA, or export it as STEP/,
  );
});

test("a link without a path, as a material's texture may have, is no damage", async () => {
  const CATProdCont = [{ id: 2, type: "ASMPRODUCT", values: { _PartNumber: "Cart" } }];
  const file = writeV5File({ type: "CATProduct", links: { 1: "" }, containers: { CATProdCont } });
  expect(await outcomesOf([file])).toEqual(["opened"]);
});

test("a file that is cut at any length is truncated", async () => {
  const cuts = Array.from({ length: sound.length - SIGNATURE_LENGTH }, (_, at) =>
    sound.subarray(0, SIGNATURE_LENGTH + at),
  );
  const outcomes = await outcomesOf(cuts);
  expect(new Set(outcomes.map((outcome) => outcome.split(":")[0]))).toEqual(new Set(["is truncated"]));
});

test("changed bytes, huge counts among them, give a document or a clear error", async () => {
  const below = seededDraws(12);
  const HUGE = [
    [0xff, 0xff, 0xff, 0x7f],
    [0x7f, 0xff, 0xff, 0xff],
    [0x80, 0xff, 0xff, 0xff, 0x7f],
    [0xff, 0xff, 0xff, 0xff],
  ];
  const variants = Array.from({ length: 3000 }, () => {
    const bytes = sound.slice();
    const patch = below(2) ? HUGE[below(HUGE.length)] : [below(256)];
    bytes.set(patch, SIGNATURE_LENGTH + below(bytes.length - SIGNATURE_LENGTH - patch.length));
    return bytes;
  });
  const outcomes = await outcomesOf(variants);
  const CLEAR =
    /^(opened|is damaged: |is truncated: |was saved by |keeps its features as |is one of CATIA's own)/;
  expect(outcomes.filter((outcome) => !CLEAR.test(outcome))).toEqual([]);
  expect(outcomes.filter((outcome) => outcome.startsWith("is damaged")).length).toBeGreaterThan(300);
});
