import fc from "fast-check";
import { expect, test } from "vitest";
import { readStep } from "#formats/step/read.ts";
import { writeStep } from "#formats/step/write.ts";
import { bytesOf } from "./step-text.ts";

const NO_PROPERTIES = { nomenclature: "", description: "", revision: "", definition: "", source: "Unknown" };

const write = (root) => writeStep(root, "it's.CATProduct", new Date("2001-02-03T04:05:06.789Z"));

const awkward = fc.constantFrom("'", "\\", "\\S\\", "\\X2\\", "\\X0\\", "\n", ");", "/*", "$&", " ");
const text = fc.string({
  unit: fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 2 })),
  maxLength: 6,
});
const name = text.filter((each) => each.trim() !== "");
const number = (size) => fc.double({ min: -size, max: size, noNaN: true });

/** A turn about z and then about x, which may be mirrored. */
const placement = fc
  .tuple(number(4), number(4), fc.constantFrom(1, -1), fc.tuple(number(1e6), number(1), number(1e-6)))
  .map(([a, b, hand, origin]) => {
    const aboutX = (x, y, z) => [x, y * Math.cos(b) - z * Math.sin(b), y * Math.sin(b) + z * Math.cos(b)];
    const [cos, sin] = [Math.cos(a), Math.sin(a)];
    return [...aboutX(cos, sin, 0), ...aboutX(-sin, cos, 0), ...aboutX(0, 0, hand), ...origin];
  });

const optional = fc.oneof(fc.constant(""), name);
const instance = fc.record({ name, description: optional, placement, pick: fc.nat() });
const product = fc.record({
  partNumber: name,
  nomenclature: optional,
  description: optional,
  revision: optional,
  definition: optional,
  source: fc.constantFrom("Unknown", "Made", "Bought"),
  isAssembly: fc.boolean(),
  instances: fc.uniqueArray(instance, { selector: (each) => each.name, maxLength: 3 }),
});

/** Each assembly uses products that come before it, and the last one is the root. */
const structure = fc.array(product, { minLength: 1, maxLength: 5 }).map((drafts) => {
  const products = [];
  for (const draft of drafts) {
    const used = draft.isAssembly && products.length > 0 ? draft.instances : [];
    const instances = used.map(({ pick, ...rest }) => ({
      ...rest,
      product: products[pick % products.length],
    }));
    products.push({ ...draft, instances });
  }
  return products.at(-1);
});

function nearly({ instances, ...properties }) {
  return {
    ...properties,
    instances: instances.map((each) => ({
      ...each,
      product: nearly(each.product),
      placement: each.placement.map((value) => expect.closeTo(value, 9)),
    })),
  };
}

const productsIn = (root) =>
  new Set([root, ...root.instances.flatMap((each) => [...productsIn(each.product)])]);

test("what is written is ASCII, and reads back the same", () => {
  const property = fc.property(structure, (root) => {
    const written = write(root);
    const read = readStep(bytesOf(written));
    expect(written).toMatch(/^[ -~\n]+$/);
    expect(read.root).toMatchObject(nearly(root));
    expect(read.products).toHaveLength(productsIn(root).size);
    expect(read.products.some(({ hasGeometry }) => hasGeometry)).toBe(false);
  });
  fc.assert(property, { seed: 214, numRuns: 200 });
});

test("text and numbers are spelled as the standard says", () => {
  const part = { ...NO_PROPERTIES, partNumber: "é'\\😀", isAssembly: false, instances: [] };
  const far = {
    name: "A",
    description: "",
    product: part,
    placement: [1, 0, 0, 0, 1, 0, 0, 0, 1, -2, 1e-7, 1.5e21],
  };
  const written = write({ ...part, partNumber: "Top", isAssembly: true, instances: [far] });
  expect(written).toContain(String.raw`PRODUCT('\X2\00E9\X0\''\\\X4\0001F600\X0\','','',(`);
  expect(written).toContain("CARTESIAN_POINT('',(-2.,1.E-7,1.5E+21))");
  expect(written).toContain("FILE_NAME('it''s.CATProduct','2001-02-03T04:05:06+00:00',");
});
