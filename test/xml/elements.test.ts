import { expect, test } from "vitest";
import { elementsBelow, readElements } from "#formats/xml/elements.ts";
import { XmlError } from "#formats/xml/errors.ts";

test("the plain tree has entities and defaults filled in, and no comments", () => {
  const dtd = `<!DOCTYPE a [<!ENTITY e "<b id=' 2 '>two</b>!"><!ATTLIST b id ID #IMPLIED unit CDATA "mm">]>`;
  const document = readElements(`${dtd}<a><b id="1" unit="in">x<!-- y --><![CDATA[<z>]]>&e;</b><b/></a>`);
  const found = elementsBelow(document, "b").map(({ attributes, text }) => [
    Object.fromEntries(attributes),
    text,
  ]);
  expect(document.children.map(({ name }) => name)).toEqual(["a"]);
  expect(found).toEqual([
    [{ id: "1", unit: "in" }, "x<z>!"],
    [{ id: "2", unit: "mm" }, "two"],
    [{ unit: "mm" }, ""],
  ]);
});

const doubling = Array.from({ length: 30 }, (_, level) => `<!ENTITY e${level + 1} "&e${level};&e${level};">`);

test.each([
  ["a.xml, line 2, column 4: expected </b>", "<a>\n<b></a>"],
  ["the entity &e; refers to itself", '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>'],
  [
    "nodes from entity expansion is exceeded",
    `<!DOCTYPE a [<!ENTITY e0 "x">${doubling.join("")}]><a>&e30;</a>`,
  ],
  ["10,000 levels of nested elements is exceeded", "<a>".repeat(10_001)],
])("it is refused with its own error: %s", (message, xml) => {
  const expected = { constructor: XmlError, kind: "parse", message: expect.stringContaining(message) };
  expect(() => readElements(xml, { file: "a.xml" })).toThrow(expect.objectContaining(expected));
});
