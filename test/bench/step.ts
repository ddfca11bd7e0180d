// Reading the structure of a 20 MB STEP file, against only cutting its text into entities.
import assert from "node:assert";
import { readStep } from "#formats/step/read.ts";
import { cart } from "../formats/step/step-text.ts";
import { race, reportSpeedUp } from "./support/measure.ts";

const VERTICES = 170_000;

const { step } = cart();
for (let number = 0; number < VERTICES; number++) {
  const point = step.add(`CARTESIAN_POINT('Vertex',(${number / 7},${number / 3},-12.5))`);
  step.add(`VERTEX_POINT('',${point})`);
}
const { bytes } = step;
assert(bytes.length > 18_000_000);

function ours() {
  assert.equal(readStep(bytes).products.length, 3);
}

function theirs() {
  const entities = new Map();
  for (const [, id, body] of new TextDecoder().decode(bytes).matchAll(/#(\d+)=([^;]*);/g))
    entities.set(+id, body);
  assert.equal(entities.size, step.lines.length);
}

const times = await race({ ours, theirs });
reportSpeedUp("read a 20 MB STEP file: against splitting it with a pattern", times.ours, times.theirs, 1);
