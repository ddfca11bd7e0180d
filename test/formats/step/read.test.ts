import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeText } from "#files/text.ts";
import { FormatError } from "#formats/format-error.ts";
import { readStep } from "#formats/step/read.ts";
import { damaged } from "../../support/damage.ts";
import { bytesOf, cart, StepText } from "./step-text.ts";

const UNTURNED = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const QUARTER_TURN = [0, 1, 0, -1, 0, 0, 0, 0, 1];

const read = (text) => readStep(bytesOf(text));
const rootOf = (step) => readStep(step.bytes).root;
const placementsOf = (step) => rootOf(step).instances.map(({ placement }) => placement);
const namesOf = (step) => rootOf(step).instances.map(({ name }) => name);

function partCalled(name) {
  const step = new StepText();
  step.product(name);
  return step.text;
}

describe("products", () => {
  test("instances share their product, and only a product with solids has geometry", () => {
    const { root, products, writtenBy, warnings } = readStep(cart().step.bytes);
    expect(products.map((each) => [each.partNumber, each.isAssembly, each.hasGeometry])).toEqual([
      ["Cart", true, false],
      ["Axle", true, false],
      ["Wheel", false, true],
    ]);
    expect(root.instances[0].product).toBe(root.instances[1].product);
    expect([writtenBy, warnings]).toEqual(["Some CAD 4", []]);
  });

  test("properties come from the product, its version and its definition", () => {
    const step = new StepText();
    const product = step.add("PRODUCT('P-1','Bolt','M8 x 40',())");
    const version = step.add(
      `PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('B','',${product},.BOUGHT.)`,
    );
    step.add(`(PRODUCT_DEFINITION('final',$,${version},$)PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS(()))`);
    expect(rootOf(step)).toMatchObject({
      partNumber: "P-1",
      nomenclature: "Bolt",
      description: "M8 x 40",
      revision: "B",
      definition: "final",
      source: "Bought",
    });
  });

  test("blank and repeated instance names are numbered, around the names that are taken", () => {
    const step = new StepText();
    const [top, bolt] = [step.product("Top"), step.product("Bolt")];
    for (const name of [" ", "Bolt.1", "NONE", "Same", "Same"]) step.usage(top, bolt, name);
    step.usage(top, bolt, "", "NAUO6");
    expect(namesOf(step)).toEqual(["Bolt.2", "Bolt.1", "Bolt.3", "Same.1", "Same.2", "NAUO6"]);
  });

  test("a material is not a top product, and several top products are gathered", () => {
    const { step } = cart();
    step.add(`PRODUCT_RELATED_PRODUCT_CATEGORY('raw material','',(${step.product("Steel").product}))`);
    expect(rootOf(step).partNumber).toBe("Cart");
    step.product("Spare");
    expect([rootOf(step).partNumber, namesOf(step)]).toEqual(["", ["Cart.1", "Spare.1"]]);
  });

  test("properties for checking a transfer are not user properties", () => {
    const { step, top, wheel } = cart();
    step.add(`PROPERTY_DEFINITION('geometric validation property','volume',${top.definition})`);
    step.add(`PROPERTY_DEFINITION('Supplier','user defined attribute',${wheel.definition})`);
    expect(readStep(step.bytes).products.map((each) => each.hasProperties)).toEqual([false, false, true]);
  });

  test("a quantity is warned of", () => {
    const { step, top, wheel } = cart();
    step.add(`QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','','',${top.definition},${wheel.definition},$,$)`);
    expect(readStep(step.bytes).warnings).toEqual([expect.stringContaining("a quantity, which is not read")]);
  });
});

describe("placements", () => {
  // The part's axes are at 1 inch along x. Turned a quarter and put at (0, 2 m, 0), its origin is 25.4 mm short of that.
  test.each([
    ["in order", false, false],
    ["with the assembly first", true, true],
    ["with only the representations swapped", true, false],
    ["with only the axes swapped", false, true],
  ])("each side has its own unit, %s", (_, swapsShapes, swapsAxes) => {
    const step = new StepText();
    const place = step.axes("0.,2.,0.", "0.,0.,7.", "0.,3.,1.");
    const top = step.product("Top", {
      unit: "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))",
      items: [place],
    });
    const part = step.product("Part", { unit: step.inch(), origin: step.axes("1.,0.,0.") });
    const pair = swapsAxes ? step.pair(place, part.origin) : step.pair(part.origin, place);
    step.relate(step.usage(top, part), swapsShapes ? top : part, swapsShapes ? part : top, pair);
    expect(placementsOf(step)).toEqual([[...QUARTER_TURN, 0, 1974.6, 0]]);
  });

  test("axes that are left out have the standard's defaults", () => {
    const step = new StepText();
    const [top, part] = [step.product("Top"), step.product("Part")];
    step.place(top, part, "z along x", step.axes("0.,0.,0.", "1.,0.,0."));
    step.usage(top, part, "not placed");
    expect(placementsOf(step)).toEqual([
      [0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0],
      [...UNTURNED, 0, 0, 0],
    ]);
  });

  test("positions without a unit are mm, with a warning", () => {
    const step = new StepText();
    step.place(step.product("Top", { unit: "" }), step.product("Part"), "", step.axes("3.,0.,0."));
    expect(placementsOf(step)).toEqual([[...UNTURNED, 3, 0, 0]]);
    expect(readStep(step.bytes).warnings).toEqual([expect.stringContaining("taken as mm")]);
  });

  test("an operator may mirror, and one that scales is not read", () => {
    const step = new StepText();
    const [top, part] = [step.product("Top"), step.product("Part")];
    const [y, origin] = [step.add("DIRECTION('',(0.,-1.,0.))"), step.add("CARTESIAN_POINT('',(1.,2.,3.))")];
    for (const scale of ["$", "2."]) {
      const operator = step.add(`CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,${y},${origin},${scale},$)`);
      step.relate(step.usage(top, part), part, top, operator);
    }
    expect(placementsOf(step)).toEqual([[1, 0, 0, 0, -1, 0, 0, 0, 1, 1, 2, 3], undefined]);
  });

  function mapped() {
    const step = new StepText();
    const part = step.product("Part", { origin: step.axes("1.,0.,0.") });
    const map = step.add(`REPRESENTATION_MAP(${part.origin},${part.shape})`);
    const items = ["a", "b"].map((name, x) =>
      step.add(`MAPPED_ITEM('${name}',${map},${step.axes(`${x}.,0.,0.`)})`),
    );
    return { step, part, items, top: step.product("Top", { unit: step.inch(), items }) };
  }
  const [a, b] = [-1, 24.4].map((x) => [...UNTURNED, x, 0, 0]);

  test("a mapped item in the instance's own shape", () => {
    const { step, part, items, top } = mapped();
    for (const item of items.toReversed()) {
      const shape = step.add(`SHAPE_REPRESENTATION('',(${item}),${top.context})`);
      step.add(`SHAPE_DEFINITION_REPRESENTATION(${step.shapeOf(step.usage(top, part))},${shape})`);
    }
    expect([placementsOf(step), rootOf(step).hasGeometry]).toEqual([[b, a], false]);
  });

  test.each([
    ["by name", ["b", "a"], [b, a], 0],
    ["in order, with a warning", ["x", "y"], [a, b], 1],
    ["without any usages", [], [a, b], 0],
  ])("mapped items in the assembly's shape, %s", (_, names, expected, warnings) => {
    const { step, part, top } = mapped();
    for (const name of names) step.usage(top, part, name);
    expect(placementsOf(step)).toEqual(expected);
    expect(readStep(step.bytes).warnings).toHaveLength(warnings);
  });
});

describe("external files", () => {
  const filesOf = (step) => rootOf(step).instances.map(({ product }) => product.externalFile);

  test("are named by a document, by its location, or through a shape; a drawing is not one", () => {
    const step = new StepText();
    const top = step.product("Top");
    const located = step.external("B", "4711");
    const source = step.add("EXTERNAL_SOURCE(IDENTIFIER('parts'))");
    step.add(`APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('b.stp',$,${source},(${located.file}))`);
    const managed = step.product("C");
    const file = step.add("DOCUMENT_FILE('c.STEP','','',$,'',$)");
    const property = step.add(`PROPERTY_DEFINITION('external definition','',${file})`);
    step.add(`PROPERTY_DEFINITION_REPRESENTATION(${property},${managed.shape})`);
    for (const part of [step.external("A", "a.stp"), located, managed, step.external("D", "d.pdf")]) {
      step.usage(top, part);
    }
    expect(filesOf(step)).toEqual(["a.stp", "parts/b.stp", "c.STEP", undefined]);
  });

  test("the CATPart that a part came from is a link only in a file without geometry", () => {
    const step = new StepText();
    const top = step.product("Top");
    const version = step.add(`PRODUCT_DEFINITION_FORMATION('','',${step.add("PRODUCT('Belt','','',())")})`);
    const document = step.add("DOCUMENT('1','Belt.CATPart','CATPart document',$)");
    const definition = step.add(
      `PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('','',${version},$,(${document}))`,
    );
    step.usage(top, { definition });
    expect(filesOf(step)).toEqual(["Belt.CATPart"]);
    step.usage(top, step.product("Pulley", { solid: true }));
    expect(filesOf(step)).toEqual([undefined, undefined]);
  });
});

describe("text", () => {
  test.each([
    ["it''s; (a) /* b */ #1=", "it's; (a) /* b */ #1="],
    [String.raw`a\\b\\X\\41`, String.raw`a\b\X\41`],
    [String.raw`C:\parts\new`, String.raw`C:\parts\new`],
    [String.raw`Geh\X\E4use`, "Gehäuse"],
    [String.raw`\S\Drger \S\' 5`, "Ärger § 5"],
    [String.raw`\PE\\S\*\S\U\S\b`, "Њет"],
    [String.raw`\X2\8F7462BF\X0\-1`, "轴抿-1"],
    [String.raw`\X2\D83DDE00\X0\\X4\0001F600\X0\!`, "😀😀!"],
    [String.raw`\X4\FFFFFFFF\X0\!`, String.raw`\X4\FFFFFFFF\X0\!`],
    ["bro\r\nken \\X2\\00\nE9\\X0\\\\N\\", "broken é"],
  ])("%s", (written, text) => {
    expect(read(partCalled(written)).root.partNumber).toBe(text);
  });

  test.each([
    ["utf-8", "", "Gehäuse 轴"],
    ["utf-8", "\ufeff", "Gehäuse 轴"],
    ["utf-16le", "\ufeff", "Gehäuse 轴"],
    ["utf-16be", "", "Gehäuse 轴"],
    ["windows-1252", "", "Gehäuse für Räder"],
    ["windows-1251", "", "Корпус редуктора в сборе"],
    ["shift_jis", "", "ソケットの表示カバー"],
  ])("raw text in %s", (encoding, mark, name) => {
    expect(readStep(encodeText(mark + partCalled(name), encoding)).root.partNumber).toBe(name);
  });

  const { text } = cart().step;
  test.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["one line", text.replaceAll("\n", "")],
    ["lower case", text.replace(/'[^']*'|[A-Z]+/g, (word) => (word[0] === "'" ? word : word.toLowerCase()))],
    ["comments and spaces", `/* first */\n${text.replace(/[(,=;]/g, " /*/ it's; ( */ $&\t")}`],
    ["two data sections", text.replace("#20=", "ENDSEC;DATA('more',('AP242'));#20=")],
    ["anchors", text.replace("DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;")],
    ["very large numbers", text.replaceAll("#", "#900000000000")],
    ["something after the end", `${text}\x1a\0\0`],
  ])("%s", (_, variant) => {
    expect(read(variant)).toEqual(read(text));
  });
});

describe("bad files", () => {
  const { text } = cart().step;

  test("one that is cut anywhere is truncated", () => {
    for (let length = "ISO-10303-21;".length; length < text.lastIndexOf("21;"); length += 7) {
      const cut = text.slice(0, length);
      expect(() => read(cut), cut.slice(-30)).toThrow(/^is truncated: it ends .* at line \d+$/);
    }
    expect(() => read(text.slice(0, text.indexOf("Cart")))).toThrow("inside a string that starts at line 10");
  });

  test.each([
    ["#4=PRODUCT(", "#4 PRODUCT(", 'line 10: expected "=", but found "P"'],
    ["(#1));", "(#1);", 'line 10: expected ")", but found ";"'],
    ["(#1));", "(#1))", 'line 11: expected ";", but found "#"'],
    ["(#1));", "(\0\0\0", 'line 10: expected ")", but found the byte 0'],
    ["#5=", "#4=", "line 11: there are two entities #4"],
    [
      "$,#4)",
      "$,#999)",
      "line 11: #5 (PRODUCT_DEFINITION_FORMATION) refers to #999, which is not in the file",
    ],
    ["$,#4)", "$,#2)", "line 8: #2 (CARTESIAN_POINT) is used as a PRODUCT"],
    ["'Cart'", "7", "line 10: #4 (PRODUCT) needs text as its attribute 1"],
    ["'Cart'", `${"(".repeat(50)}${")".repeat(50)}`, "line 10: lists are nested more than 32 deep"],
    ["100.,0.,0.", "1E999,0.,0.", "1E999 is not a value"],
    ["0.,1.,0.", "0.,0.,0.", "(DIRECTION) has no length"],
  ])("%s as %j", (sound, broken, message) => {
    expect(() => read(text.replace(sound, () => broken))).toThrow(message);
  });

  test("an assembly that contains itself", () => {
    const { step, top, wheel } = cart();
    step.usage(wheel, top);
    expect(() => rootOf(step)).toThrow(
      `line ${step.lines.length + 6}: #${step.lines.length} (NEXT_ASSEMBLY_USAGE_OCCURRENCE) makes an assembly contain itself`,
    );
  });

  test("a unit that is defined by itself", () => {
    const step = new StepText();
    const measure = step.add("LENGTH_MEASURE_WITH_UNIT(2.,#3)");
    const unit = `(CONVERSION_BASED_UNIT('',${measure})LENGTH_UNIT())`;
    step.add(unit);
    step.place(step.product("Top", { unit }), step.product("Part"), "", step.axes("1.,0.,0."));
    expect(() => rootOf(step)).toThrow("is a unit that is defined by itself");
  });

  test("assemblies may multiply, but not nest without end", () => {
    const nested = (levels) => {
      const step = new StepText();
      const products = Array.from({ length: levels + 1 }, (_, level) => step.product(`P${level}`));
      for (let use = 0; use < 2 * levels; use++) step.usage(products[(use >> 1) + 1], products[use >> 1]);
      return step.bytes;
    };
    expect(readStep(nested(200)).products).toHaveLength(201);
    expect(() => readStep(nested(201))).toThrow("deeper than the limit of 200 levels");
  });

  test("a file of another subject", () => {
    const building = new StepText().text.replace("AUTOMOTIVE_DESIGN", "IFC4");
    expect(() => read(building)).toThrow('holds no part or assembly; its schema is "IFC4"');
  });

  test("random damage gives a sound structure or a FormatError", () => {
    const pieces = [
      "'",
      "(",
      ")",
      ",",
      ";",
      "$",
      "#",
      "#4",
      "#6",
      "#13",
      "/*",
      "\\X2\\",
      "1E308",
      "0",
      "é",
      '"',
    ];
    const outcomes = new Set();
    const property = fc.property(damaged(text, pieces), (variant) => {
      try {
        const placements = read(variant).products.flatMap(({ instances }) =>
          instances.map((each) => each.placement),
        );
        expect(placements.flatMap((placement) => placement ?? []).every(Number.isFinite)).toBe(true);
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        outcomes.add("refused");
      }
    });
    fc.assert(property, { seed: 10303, numRuns: 1000 });
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  });
});
