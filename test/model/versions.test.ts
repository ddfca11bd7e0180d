// A file holds names and values, and leaves out defaults. So all that says what a file means is listed in
// version-1.txt and version-2.txt. Once a version is released its lines stay as they are, except that a shape may come
// to accept more, with a `versionOf`. New types and attributes say `since`, and are listed in the next version's file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LEFT_OUT } from "#catia/drafting/model/left-out.ts";
import { OTHER_PARAMETERS, OTHER_RELATIONS } from "#catia/knowledge/model/parameters/owners.ts";
import { FEATURES } from "#catia/part/model/part-feature.ts";
import { MATERIALS } from "#catia/product/model/density.ts";
import { ACTIVATION, CONSTRAINTS, FLEXIBLE_POSITIONS, SHAPES } from "#catia/product/model/product-feature.ts";
import { definedFeatureTypes } from "#model/feature-type.ts";
import { FORMAT_VERSION } from "#model/format/schema.ts";
import { allSubjects } from "#subjects.ts";

for (const { load } of allSubjects) load();

const types = new Map(definedFeatureTypes().map((type) => [type.name, type]));

function describeShape({ expected, parts }) {
  if (!parts) return expected;
  const described = Object.entries(parts).map(([key, part]) => `${key}: ${describeShape(part)}`);
  return `{ ${described.join("; ")} }`;
}

function describeAttribute({ name, kind, isList, target, fallback, inherited, role, accepts }) {
  const shape = describeShape(accepts);
  const facts = [
    kind + (isList ? "s" : ""),
    target ?? JSON.stringify(fallback),
    inherited && "inherited",
    role,
    shape && !["a string", "true or false"].includes(shape) && `(${shape})`,
  ];
  return `  ${name}: ${facts.filter(Boolean).join(" ")}`;
}

/** Attributes are in their own order, which the digests of builds depend on. */
function linesOf({ name, lineage, attributes, since }, version) {
  const base = types.get(lineage[1]);
  const added = [...attributes.values()].filter(
    (attribute) =>
      attribute !== base?.attributes.get(attribute.name) && Math.max(since, attribute.since ?? 1) === version,
  );
  if (since === version) return [base ? `${name} < ${base.name}` : name, ...added.map(describeAttribute)];
  return added.length > 0 ? [`${name} gains`, ...added.map(describeAttribute)] : [];
}

test.each(Array.from({ length: FORMAT_VERSION }, (_, place) => place + 1))(
  "version %i has the types, attributes and defaults that it was released with",
  (version) => {
    const lines = [...types.keys()].sort().flatMap((name) => linesOf(types.get(name), version));
    const released = readFileSync(join(import.meta.dirname, `version-${version}.txt`), "utf8");
    expect(lines).toEqual(released.trimEnd().split(/\r?\n/));
  },
);

test("no type or attribute is of a version that does not exist yet", () => {
  const declared = [...types.values()].flatMap((type) => [type, ...type.attributes.values()]);
  expect(declared.filter(({ since = 1 }) => since > FORMAT_VERSION).map(({ name }) => name)).toEqual([]);
});

// Under another name, what a saved file marks as not read would pass for empty.
test("the topics of what was not read keep their names", () => {
  const released = `shape representations, flexible positions, constraints, activation state, materials,
    other parameters, relations, features, other sheets, other sheet settings, other views, generated curves,
    dimensions, other annotations, 2D components or pictures, other geometry, other texts, other tables, leader lines,
    links to attributes, character formats, colors and visibility, merged cells and borders, sizes of rows and columns`;
  const ofProducts = [SHAPES, FLEXIBLE_POSITIONS, CONSTRAINTS, ACTIVATION, MATERIALS];
  const topics = [...ofProducts, OTHER_PARAMETERS, OTHER_RELATIONS, FEATURES, ...Object.values(LEFT_OUT)];
  expect(released.split(/,\s+/).filter((topic) => !topics.includes(topic))).toEqual([]);
});
