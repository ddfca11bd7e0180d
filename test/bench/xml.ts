// Parsing a 10 MB netlist and visiting every node, on the host side, against slimdom's parse alone.
import assert from "node:assert";
import { parseXmlDocument } from "slimdom";
import { parseXml } from "#catia/xml/model/parse.ts";
import { NodeIterator } from "#catia/xml/model/traversal/node-iterator.ts";
import { SHOW } from "#catia/xml/model/traversal/traversal.ts";
import { race, reportSpeedUp } from "./support/measure.ts";

const COMPONENTS = 69_000;
/** Three elements, and five runs of text counting the indentation. */
const NODES_EACH = 8;

const component = (_, number) => `
  <component id="X${number}" class="Plug" x="${number % 400}" y="${number % 297}">
    <pin name="1" net="N${number}"/>
    <note>Plug ${number} &amp; its cable</note>
  </component>`;
const xml = ["<netlist>", ...Array.from({ length: COMPONENTS }, component), "</netlist>"].join("");
assert(xml.length > 10_000_000);

function ours() {
  const root = parseXml(xml).documentElement;
  const iterator = new NodeIterator({
    root,
    whatToShow: SHOW.SHOW_ALL,
    expandEntityReferences: true,
  });
  let count = 0;
  while (iterator.nextNode()) count++;
  assert.equal(count, 1 + COMPONENTS * NODES_EACH);
}

function theirs() {
  assert.equal(parseXmlDocument(xml).documentElement.childNodes.length, 2 * COMPONENTS);
}

const times = await race({ ours, theirs }, 15);
reportSpeedUp("parse and walk 10 MB of XML: against slimdom's parse", times.ours, times.theirs, 3);
