// A file states the lowest format that can hold it, so all that 0.1.0 did not know must say `since`.
import { expect, test } from "vitest";
import { definedFeatureTypes } from "#model/feature-type.ts";
import { allSubjects } from "#subjects.ts";
// The types of 0.1.0, each with the attributes that it adds to its base. Never edit it.
import VERSION_1 from "./version-1.json";

for (const { load } of allSubjects) load();
const inVersion1 = definedFeatureTypes().filter(({ since }) => since === 1);

test("version 1 has the types that it had in 0.1.0", () => {
  expect(inVersion1.map(({ name }) => name).sort()).toEqual(Object.keys(VERSION_1).sort());
});

test("and they have the attributes that they had", () => {
  for (const { name, lineage, attributes } of inVersion1) {
    const now = [...attributes.values()].filter(({ since = 1 }) => since === 1).map((each) => each.name);
    const then = lineage.flatMap((type) => VERSION_1[type]?.match(/\S+/g) ?? []);
    expect(now.sort(), name).toEqual(then.sort());
  }
});
