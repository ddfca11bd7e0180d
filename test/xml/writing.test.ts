import fc from "fast-check";
import { expect, test } from "vitest";
import { parseXml } from "#catia/xml/model/parse.ts";
import { writeXmlBytes } from "#catia/xml/model/serialize.ts";
import { escapeXml } from "#formats/xml/escape.ts";
import { testHost } from "../support/scripts.ts";
import { onXml } from "./scripts.ts";

test("a document is written as it was read", async () => {
  const xml = `<?xml version="1.0" standalone="yes"?>
<!DOCTYPE a [<!ENTITY e "x"><!ATTLIST a unit CDATA "mm">]>
<!-- note -->
<a k="&lt;&quot;&#10;">&e; &amp; &#13;<![CDATA[<raw>]]><?pi data?><b/></a>
`;
  expect(await onXml(xml, ({ builder, doc }) => builder.Write(doc))).toBe(xml);
});

test("a part that is written without its DTD carries the defaults, and can expand references", async () => {
  const xml = '<!DOCTYPE a [<!ENTITY e "x"><!ATTLIST a unit CDATA "mm">]><a>&e;</a>';
  const written = await onXml(xml, ({ builder, root }) =>
    builder.Write(root, ["CATExpandEntityReferences"], ["true"]),
  );
  expect(written).toBe('<a unit="mm">x</a>');
});

test("indentation leaves text alone", async () => {
  const xml = '<a z="1" b="2"> <n><m/></n><t>x<i><j/></i></t><p xml:space="preserve"><q/></p><s> </s></a>';
  const written = await onXml(xml, ({ builder, root }) =>
    builder.Write(
      root,
      ["CATIndentation", "CATIndentationCharacter", "CATSortAttributes"],
      ["1", "\t", "true"],
    ),
  );
  expect(written.split("\n")).toEqual([
    '<a b="2" z="1">',
    "\t<n>",
    "\t\t<m/>",
    "\t</n>",
    "\t<t>x<i><j/></i></t>",
    '\t<p xml:space="preserve"><q/></p>',
    "\t<s> </s>",
    "</a>",
  ]);
});

test("namespaces are declared where they are needed", async () => {
  const written = await onXml("<a/>", ({ builder, doc }) => {
    const outer = doc.CreateElementNS("urn:1", "outer");
    const inner = doc.CreateElementNS("urn:1", "p:inner");
    inner.SetAttributeNS("urn:2", "p:k", "v");
    outer.AppendChild(inner);
    outer.AppendChild(doc.CreateElementNS(null, "bare"));
    return builder.Write(outer);
  });
  expect(written).toBe(
    '<outer xmlns="urn:1"><p:inner xmlns:p="urn:1" xmlns:ns1="urn:2" ns1:k="v"/><bare xmlns=""/></outer>',
  );
});

test("what XML cannot express is refused", async () => {
  const codes = await onXml("<a/>", ({ builder, doc, root, codeOf }) => {
    root.AppendChild(doc.CreateEntityReference("undeclared"));
    return [
      () => builder.Write(doc.CreateComment("a--b")),
      () => builder.Write(doc.CreateProcessingInstruction("p", "?>")),
      () => builder.Write(doc.CreateTextNode("\0")),
      () => builder.Write(doc.CreateElement("弁"), ["CATEncoding"], ["ISO-8859-1"]),
      () => builder.Write(doc),
      () => builder.Write(root, ["CATEncoding"], ['x"?><b']),
    ].map(codeOf);
  });
  expect(codes).toEqual([2205, 2205, 2205, 2205, 2208, 2102]);
});

test("a file is UTF-8 unless the option says otherwise, and no character is lost", async () => {
  const host = testHost();
  const texts = await host.run(() => {
    const builder = CreateCATIXMLDOMDocumentBuilder();
    const doc = builder.ParseString("<a>é弁<![CDATA[弁]]></a>");
    builder.WriteToFile(doc, "default.xml");
    return ["UTF-16", "US-ASCII", "Shift_JIS"].map((encoding) => {
      builder.WriteToFile(doc.GetDocumentElement(), `${encoding}.xml`, ["CATEncoding"], [encoding]);
      return builder.Parse(`${encoding}.xml`).GetTextContent();
    });
  });
  expect(texts).toEqual(["é弁弁", "é弁弁", "é弁弁"]);
  expect(host.read("default.xml")).toBe('<?xml version="1.0" encoding="UTF-8"?>\n<a>é弁<![CDATA[弁]]></a>\n');
});

test("escaped text stays text", () => {
  expect(escapeXml('<a b="c">&\n\0\uD800😀')).toBe("&lt;a b=&quot;c&quot;&gt;&amp;&#10;\uFFFD\uFFFD😀");
});

test("parse, write and parse again gives the same tree", () => {
  const text = fc
    .string({ unit: fc.constantFrom(..."a é弁😀<>&\"'\t\n\r]\u0085\u2028") })
    .map((raw) => escapeXml(raw));
  const leaf = fc.oneof(
    text,
    fc.constantFrom("&e;", "<!--c-->", "<?p d?>", "<![CDATA[<&]]]]>", "<![CDATA[]]>"),
  );
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom("a", "b", "p:c"),
        fc.constantFrom("", ' xmlns="urn:1"', ' xmlns:p="urn:2"', ' d="1"'),
        text,
        fc.array(fc.oneof({ maxDepth: 4 }, leaf, tie("element")), { maxLength: 4 }),
      )
      .map(
        ([name, extra, value, children]) => `<${name}${extra} p:k="${value}">${children.join("")}</${name}>`,
      ),
  }));
  const shape = (node) => [
    [node.nodeType, node.nodeName, node.name?.namespaceURI, node.nodeValue, node.specified],
    (node.attributes ?? []).map(shape),
    [...node.children()].map(shape),
  ];
  const dtd = '<!DOCTYPE r [<!ENTITY e "x<b/>"><!ATTLIST b d CDATA "1">]>';
  const check = (content, namespaces, encoding) => {
    const first = parseXml(`${dtd}<r xmlns:p="urn:p">${content}</r>`, { namespaces });
    expect(shape(parseXml(writeXmlBytes(first, { encoding }), { namespaces }))).toEqual(shape(first));
  };
  const encodings = fc.constantFrom("UTF-8", "UTF-16", "windows-1252");
  fc.assert(fc.property(element, fc.boolean(), encodings, check), { seed: 6, numRuns: 300 });
});
