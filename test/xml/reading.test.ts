import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseXml } from "#catia/xml/model/parse.ts";
import { writeXml } from "#catia/xml/model/serialize.ts";
import { encodeText } from "#files/text.ts";
import { elementsBelow, readElements } from "#formats/xml/elements.ts";
import { XmlError } from "#formats/xml/errors.ts";
import { damaged } from "../support/damage.ts";
import { failure, run } from "../support/scripts.ts";
import { onXml } from "./scripts.ts";

const readBack = () => {
  const builder = CreateCATIXMLDOMDocumentBuilder();
  return builder.Write(builder.Parse("in.xml").GetDocumentElement());
};

describe("files as people save them", () => {
  const body = '<pièce nom="Vanne à boisseau">\n  Température élevée, arrêt immédiat\n</pièce>';
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${body}`;

  test.each([
    ["UTF-8", encodeText(body)],
    ["a BOM", encodeText(`\uFEFF${declaring("UTF-8")}`)],
    ["UTF-16 LE", encodeText(`\uFEFF${declaring("UTF-16")}`, "utf-16le")],
    ["UTF-16 BE without a BOM", encodeText(declaring("UTF-16"), "utf-16be")],
    ["a BOM that overrules the declaration", encodeText(`\uFEFF${declaring("UTF-8")}`, "utf-16le")],
    ["UTF-8 that claims to be UTF-16", encodeText(declaring("utf-16"))],
    ["a declared code page", encodeText(declaring("ISO-8859-1"), "latin1")],
    ["an undeclared code page", encodeText(body, "windows-1252")],
    ["CRLF", encodeText(body.replaceAll("\n", "\r\n"))],
  ])("%s", async (_, bytes) => {
    expect(await run(readBack, { files: { "in.xml": bytes } })).toBe(body);
  });

  test("bytes that contradict the declaration are located", async () => {
    const { message } = await failure(readBack, {
      files: { "in.xml": encodeText(declaring("UTF-8"), "latin1") },
    });
    expect(message).toContain("in.xml, line 2, column 4: the bytes are not valid utf-8");
  });
});

describe("errors", () => {
  test.each([
    ["<a>\n  <b></a>", "line 2, column 6: expected </b>"],
    ["<a>\r\nR & D</a>", 'line 2, column 3: "&" starts no reference'],
    ["<a>&nbsp;</a>", "line 1, column 4: the entity &nbsp; is not declared"],
    ["<a>\u0001</a>", "line 1, column 4: XML does not allow the character U+0001"],
    ["<!DOCTYPE a [\n<!ELEMENT a (b|c,d)>]><a/>", 'line 2, column 17: expected "|"'],
    ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', "the entity &e; refers to itself"],
    ["", "line 1, column 1: a document must contain a root element"],
    ["<a></ab>", "line 1, column 4: expected </a>"],
    ["<a><b/>", "line 1, column 8: expected </a> before the end of the text"],
    ["<a/><b/>", "line 1, column 5: only comments and processing instructions can follow the root"],
    ["<a/> x", "line 1, column 6: text cannot stand outside the root element"],
    ['<a k="1" k="2"/>', "line 1, column 10: duplicate attribute: k"],
    ['<a k="1"j="2"/>', 'line 1, column 9: expected ">"'],
    ["<a k=1/>", "line 1, column 6: expected a quoted value"],
    ['<a k="<"/>', 'line 1, column 7: an attribute value cannot hold "<"'],
    ['<a k="x&#0;"/>', "line 1, column 8: &#0; is not a character that XML allows"],
    ["<a>x]]></a>", 'line 1, column 5: text cannot hold "]]>"'],
    ["<a><!-- -- --></a>", 'line 1, column 9: a comment cannot hold "--"'],
    ["<?p?x?><a/>", "line 1, column 4: expected a space"],
    [' <?xml version="1.0"?><a/>', "line 1, column 2: an XML declaration must start the document"],
    ['<?xml version="2"?><a/>', 'line 1, column 15: "2" is not a legal value of version'],
    [
      '<!DOCTYPE a [<!ENTITY e "</a><a>">]><a>&e;</a>',
      "column 40: the end tag has no start tag, in the entity &e;",
    ],
  ])("%j is refused with its place", async (xml, expected) => {
    const { message } = await failure((text) => CreateCATIXMLDOMDocumentBuilder().ParseString(text), {
      args: [xml],
    });
    expect(message).toContain(expected);
  });

  test("parsing, files and options each have their id", async () => {
    const codes = await onXml("<a/>", ({ builder, codeOf }) =>
      [
        () => builder.ParseString("<a>"),
        () => builder.Parse("missing.xml"),
        () => builder.ParseString("<a/>", ["CATDoValidation"], []),
        () => builder.ParseString("<a/>", ["CATColour"], ["red"]),
        () => builder.ParseString("<a/>", ["CATEnableNameSpaces"], ["maybe"]),
        () => builder.ParseString("<a/>", ["CATDoValidation"], ["false"]),
        () => builder.ParseString("<a/>", ["CATDoValidation"], ["true"]),
      ].map(codeOf),
    );
    expect(codes).toEqual([2000, 2001, 2100, 2101, 2102, "ok", expect.stringContaining("not validated")]);
  });

  test("a file outside the grants is denied", async () => {
    const read = () => CreateCATIXMLDOMDocumentBuilder().Parse("/other/a.xml");
    expect((await failure(read, { files: { "/other/a.xml": "<a/>" } })).hresult).toBe(0x80070005);
  });
});

test("nothing external is loaded", async () => {
  const files = {
    "in.xml": '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY part SYSTEM "part.txt">]><a>&part;&fromDtd;</a>',
    "a.dtd": '<!ENTITY fromDtd "loaded"><!ATTLIST a k CDATA "loaded">',
    "part.txt": "loaded",
  };
  const read = () => {
    const root = CreateCATIXMLDOMDocumentBuilder().Parse("in.xml").GetDocumentElement();
    return [root.GetChildNodes().GetLength(), root.GetTextContent(), root.HasAttributes()];
  };
  expect(await run(read, { files })).toEqual([2, "", false]);
});

test("an option puts an entity's content in the place of its references", async () => {
  const texts = await onXml('<!DOCTYPE a [<!ENTITY e "x">]><a>1&e;2</a>', ({ builder, doc }) => {
    const expanded = builder.ParseString(builder.Write(doc), ["CATExpandEntityReferences"], [true]);
    return [...expanded.GetDocumentElement().GetChildNodes()].map((node) => node.GetData());
  });
  expect(texts).toEqual(["1x2"]);
});

test("white space in an attribute becomes spaces, unless it is written as a reference", () => {
  const root = parseXml(`<a k="1\t2\r\n3&#10;'&quot;" j='"'/>`).documentElement;
  expect([root.getAttribute("k"), root.getAttribute("j")]).toEqual([`1 2 3\n'"`, '"']);
});

describe("limits", () => {
  const chain = (levels, uses, leaf) => {
    const declare = (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(uses)}">`;
    return `<!DOCTYPE a [<!ENTITY e0 "${leaf}">${Array.from({ length: levels }, declare).join("")}]>`;
  };

  test.each([
    ["nodes from entity expansion", `${chain(12, 10, "x")}<a>&e12;</a>`],
    ["characters from entity expansion", `${chain(12, 10, "x".repeat(1000))}<a k="&e12;"/>`],
    ["levels of nested entities", `${chain(40, 1, "x")}<a>&e40;</a>`],
    ["levels of nested elements", "<a>".repeat(10_001)],
  ])("too many %s", (subject, xml) => {
    expect(() => parseXml(xml)).toThrow(`${subject} is exceeded`);
  });

  test("too large a file", () => {
    expect(() => parseXml(new Uint8Array(64_000_001))).toThrow("64,000,000 characters is exceeded");
  });

  test("a deep content model needs no stack", () => {
    const model = `${"(".repeat(50_000)}b${")".repeat(50_000)}`;
    expect(parseXml(`<!DOCTYPE a [<!ELEMENT a ${model}>]><a/>`).doctype.name).toBe("a");
  });
});

test("damaged XML gives a located error, or a document that survives writing", () => {
  const sound = `<?xml version="1.0"?><!DOCTYPE a PUBLIC "p" 's' [
    <!ELEMENT a (#PCDATA|b)*><!ELEMENT b ((c,d?)+|e)><!-- note --><?pi x?>
    <!ENTITY % p "<!ENTITY q 'v'>">%p;<!ENTITY e "t&#60;b/>&q;"><!NOTATION n PUBLIC "x">
    <!ENTITY u SYSTEM "u" NDATA n><!ATTLIST a i ID #IMPLIED k (x|y) "x" f CDATA #FIXED "&q;">
  ]><a i="&q;">&e;<b k='&lt;'>t&#65;</b ><![CDATA[<]]><!--c--><?p d?></a>`;
  const pieces = [
    ..."<>[]()\"'%&;#/=|,*?!- \n:",
    "%p;",
    "&e;",
    "&u;",
    "&#0;",
    "&#x110000;",
    "<!--",
    "]]>",
    "\uD800",
  ];
  const outcomes = new Set();
  const check = (xml, namespaces) => {
    let written: string;
    try {
      written = writeXml(parseXml(xml, { namespaces }));
    } catch (error) {
      expect(error).toMatchObject({
        code: "XMLParserERR_2000",
        message: expect.stringMatching(/^line \d+, column \d+: /),
      });
      outcomes.add("error");
      return;
    }
    expect(writeXml(parseXml(written, { namespaces }))).toBe(written);
    outcomes.add("document");
  };
  fc.assert(fc.property(damaged(sound, pieces), fc.boolean(), check), { seed: 9, numRuns: 3000 });
  expect(outcomes.size).toBe(2);
});

describe("the plain tree", () => {
  test("has entities and defaults filled in, and no comments", () => {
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

  const doubling = Array.from(
    { length: 30 },
    (_, level) => `<!ENTITY e${level + 1} "&e${level};&e${level};">`,
  );

  test.each([
    ["a.xml, line 2, column 4: expected </b>", "<a>\n<b></a>"],
    ["the entity &e; refers to itself", '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>'],
    [
      "nodes from entity expansion is exceeded",
      `<!DOCTYPE a [<!ENTITY e0 "x">${doubling.join("")}]><a>&e30;</a>`,
    ],
    ["10,000 levels of nested elements is exceeded", "<a>".repeat(10_001)],
  ])("is refused with its own error: %s", (message, xml) => {
    const expected = { constructor: XmlError, kind: "parse", message: expect.stringContaining(message) };
    expect(() => readElements(xml, { file: "a.xml" })).toThrow(expect.objectContaining(expected));
  });
});
