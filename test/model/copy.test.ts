import { expect, test } from "vitest";
import { attr } from "#model/attributes.ts";
import { copyFeatures, copySubtree } from "#model/copy.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { deleteFeature, subtreeOf } from "#model/tree.ts";
import { bareWorkspace } from "./workspace.ts";

class Box extends Feature {
  static {
    defineFeature(Box, "TestBox", {
      size: attr.double(),
      parts: attr.components("TestBox"),
      near: attr.links("TestBox"),
    });
  }
}

function scene() {
  const workspace = bareWorkspace();
  const [home, away] = [0, 1].map(() => workspace.create(workspace.typeNamed("Product")));
  const [top, a, b, outsider] = ["top", "a", "b", "outsider"].map((name) => home.create(Box, { name }));
  Object.assign(top, { parts: [a, b], size: 3 });
  a.near = [b, outsider];
  b.reference = a;
  return { home, away, top, a, b, outsider };
}

test.each(["home", "away"])("links among the originals lead to the copies, and others stay: %s", (place) => {
  const { top, a, outsider, ...documents } = scene();
  const copy = copySubtree(top, documents[place]);
  const [first, second] = copy.parts;
  expect([copy.name, copy.size, copy.father, first.name]).toEqual(["top", 3, null, "a"]);
  expect(first).not.toBe(a);
  expect(first.document).toBe(documents[place]);
  expect(first.near[0]).toBe(second);
  expect(first.near[1]).toBe(outsider);
  expect(second.reference).toBe(first);
});

test("links that leave the copies can be dropped", () => {
  const { top, a, away } = scene();
  const copies = copyFeatures([top], away, { outside: () => null });
  expect(copies.get(a).near.map(({ name }) => name)).toEqual(["b"]);
  expect(away.links.size).toBe(0);
});

test("a link that comes home is an ordinary one again", () => {
  const { top, home, away, outsider } = scene();
  const [back] = copySubtree(copySubtree(top, away), home).parts;
  deleteFeature(outsider);
  expect(back.near.map(({ name }) => name)).toEqual(["b"]);
});

test("a tree 50,000 deep is copied and deleted", () => {
  const { home, away } = scene();
  const top = home.create(Box);
  for (let depth = 1, last = top; depth < 50_000; depth++) last = last.add("parts", home.create(Box));
  const copy = copySubtree(top, away);
  expect([...subtreeOf(copy)].length).toBe(50_000);
  deleteFeature(copy);
  expect(away.featureCount).toBe(1);
});
