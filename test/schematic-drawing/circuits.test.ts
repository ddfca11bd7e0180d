import { describe, expect, test } from "vitest";
import { workbookToRows } from "#formats/xlsx/rows.ts";
import { exported, rounded } from "../drafting/support.ts";
import { testHost } from "../support/scripts.ts";

const NEW_CIRCUIT = `
  const doc = CATIA.Documents.Add("Product");
  const root = doc.Product.GetTechnologicalObject("SchematicRoot");
  const base = root.GetSchBaseFactory();
  const place = (symbol, Tag, x, y, axes = [1, 0, 0, 1]) =>
    Object.assign(root.GetSymbol(symbol).PlaceInSpace(null, [...axes, x, y]), { Tag });
  const end = (given) => (typeof given === "string" ? root.GetConnector(given) : given);
  const wire = (from, to, { net, via } = {}) => {
    const route = root.GetApplObjFactFromVirtualType(SCHELEClass_Application).AppCreateRoute("Wire", net);
    return base.CreateRouteAndConnectToObjects(route, end(from), end(to), null, null, via);
  };
  const along = (route, x, y) => route.QueryInterface("SchCompatible").GetBestCntrForRoute([x, y], null, [])[1];
  const refusal = (act) => { try { act(); } catch (error) { return error.message; } };
  /** A start button with a holding contact, above a coil. */
  const latch = () => {
    const parts = [place("Start Button", "-S1", 60, 150), place("NO Contact", "-K1", 120, 150), place("Coil", "-K1", 60, 100)];
    return { parts, wires: [wire("-S1:13", "-K1:13"), wire("-S1:14", "-K1:A1"), wire("-S1:14", "-K1:14")] };
  };
`;

const inCircuit = (script) =>
  `${NEW_CIRCUIT} return (${script})({ doc, root, base, place, wire, along, refusal, latch });`;

const answer = (script) => testHost().run(inCircuit(script));
const picture = (script) => exported(inCircuit(script));

/** The list as a workbook, with its cells joined by bars. */
async function list(format, script) {
  const host = testHost();
  const { error, warnings = [] } = await host.attempt(
    `(() => { ${inCircuit(script)} })(); CATIA.ActiveDocument.ExportData("list.xlsx", "${format}");`,
  );
  if (error) throw new Error(error.message);
  const { rows } = workbookToRows(host.disk.read("/work/list.xlsx", 1e6));
  const [headings, ...lines] = rows.map(({ cells }) => cells);
  const width = format === "wires" ? 6 : undefined;
  return { headings, cells: lines, lines: lines.map((cells) => cells.slice(0, width).join("|")), warnings };
}

const ends = (lines) => lines.map((line) => line.split("|").slice(2).join(" "));

describe("connectors", () => {
  test("are found by name, in any part of a device", async () => {
    const found = await answer(({ root, place }) => {
      const [coil, contact] = [place("Coil", "-K1", 0, 0), place("NO Contact", "-K1", 30, 0)];
      const terminal = place("Strip Terminal", "-X1:3", 60, 0);
      return [
        root.GetConnector("-K1:a1") === coil.GetConnector("A1"),
        root.GetConnector("-K1:14") === contact.QueryInterface("SchAppConnectable").GetConnector("14"),
        root.GetConnector("-X1:3:Out") === terminal.GetConnector("Out"),
      ];
    });
    expect(found).toEqual([true, true, true]);
  });

  test("that cannot be found are reported with what there is", async () => {
    const messages = await answer(({ root, place, refusal }) => {
      const [contact] = [place("NO Contact", "-K1", 0, 0), place("NO Contact", "-K1", 30, 0)];
      place("Strip Terminal", "-X1:3", 60, 0);
      return [
        ...["-K1:A1", "-K1:13", "K1:13", "-X1:3"].map((address) => refusal(() => root.GetConnector(address))),
        refusal(() => Object.assign(contact, { TerminalNumbers: ["23"] })),
      ];
    });
    expect(messages).toEqual([
      expect.stringContaining('-K1 has no connector "A1"; it has 13, 14'),
      expect.stringContaining('-K1 has two connectors called "13"'),
      expect.stringContaining('did you mean "-K1"?'),
      expect.stringContaining('write it as in "-X1:3:In"'),
      expect.stringContaining("has 2 terminals, but got 1"),
    ]);
  });
});

describe("a terminal's second wire", () => {
  test("follows the component, goes without trace, and is the last", async () => {
    const result = await answer(({ base, place, wire, refusal, latch }) => {
      const { parts, wires } = latch();
      place("Pilot Lamp", "-P1", 180, 100);
      const third = refusal(() => wire("-S1:14", "-P1:X1"));
      parts[0].QueryInterface("SchMovable").Translate([-10, 0]);
      const start = [...wires[2].GetPath(null)].slice(0, 2);
      base.DeleteObject(wires[2]);
      return [third, start, parts[0].QueryInterface("SchAppConnectable").AppListConnectors(null).Count];
    });
    expect(result).toEqual([expect.stringContaining("has two wires already"), [50, 142.5], 2]);
  });

  test("has a dot where it leaves the first", async () => {
    const { elements } = await picture(({ latch }) => latch());
    const dots = elements("circle").map((dot) => ["cx", "cy"].map((name) => Number(dot.getAttribute(name))));
    expect(dots).toEqual([[60, -137.5]]);
  });

  test("stays with the first when the component is replaced or turned round", async () => {
    const replaced = await list("wires", ({ root, latch }) => {
      root.GetSymbol("Stop Button").QueryInterface("SchReplace").Replace(null, latch().parts[0]);
    });
    expect(ends(replaced.lines)).toEqual(["-S1 11 -K1 13", "-S1 12 -K1 A1", "-S1 12 -K1 14"]);
    const turned = await list("wires", ({ latch }) => latch().parts[0].FlipConnected(null));
    expect(ends(turned.lines).sort()).toEqual(["-S1 13 -K1 14", "-S1 13 -K1 A1", "-S1 14 -K1 13"]);
  });

  test("is copied with a group, as terminal numbers and properties are", async () => {
    const copied = ({ root, base, latch }) => {
      const { parts, wires } = latch();
      parts[0].TerminalNumbers = ["3", "4"];
      parts[0].UserProperties.CreateString("Rating", "green");
      base
        .CreateSchCompGroup(null, null, [...parts, ...wires])
        .QueryInterface("SchComponent")
        .PlaceInSpace(null, [1, 0, 0, 1, 200, 0]);
      for (const [index, part] of [...root.GetComponents()].slice(3).entries())
        part.Tag = index ? "-K2" : "-S2";
    };
    expect(ends((await list("wires", copied)).lines).slice(3)).toEqual([
      "-S2 3 -K2 13",
      "-S2 4 -K2 A1",
      "-S2 4 -K2 14",
    ]);
    expect((await list("parts", copied)).lines).toContain("Start Button|2|-S1, -S2||green");
  });
});

describe("an edit", () => {
  test("that replaces a part keeps each wire on its pole, or on the terminal of its name", async () => {
    const { lines } = await list("wires", ({ root, place, wire }) => {
      const replace = (old, symbol) => root.GetSymbol(symbol).QueryInterface("SchReplace").Replace(null, old);
      place("Three-Pole Fuse", "-F1", 70, 220);
      place("Overload Relay", "-F2", 70, 140);
      const [contactor, coil] = [place("Contactor", "-K1", 70, 180), place("Relay Coil", "-K2", 150, 100)];
      wire("-F1:2", "-K1:1");
      wire("-F1:4", "-K1:3");
      wire("-K1:4", "-F2:3");
      wire("-F2:6", "-K2:A2");
      replace(contactor, "Three-Pole Breaker");
      replace(coil, "Coil");
    });
    expect(ends(lines)).toEqual(["-F1 2 -K1 1", "-F1 4 -K1 3", "-K1 4 -F2 3", "-F2 6 -K2 A2"]);
  });

  test("that replaces a part keeps its off-sheet links, or warns", async () => {
    const { warnings } = await list("parts", ({ root, place }) => {
      const replace = (old, symbol) => root.GetSymbol(symbol).QueryInterface("SchReplace").Replace(null, old);
      const near = place("Strip Terminal", "-X1:1", 0, 0);
      const far = place("Strip Terminal", "-X2:1", 50, 0).GetConnector("In").QueryInterface("SchCntrDocLink");
      far.Link(near.GetConnector("Out"));
      const successor = replace(near, "Earth Terminal");
      assert.equal(far.GetLink()[0], successor.GetConnector("Out"));
      replace(successor, "Junction Box");
    });
    expect(warnings).toEqual([expect.stringContaining("has no connector for the off-sheet link")]);
  });

  test("that cuts or copies a wire keeps its colour and its properties", async () => {
    const { cells } = await list("wires", ({ doc, root, base, place, wire }) => {
      place("Start Button", "-S1", 60, 150);
      place("Coil", "-K1", 60, 50);
      const first = wire("-S1:14", "-K1:A1");
      first.QueryInterface("Product").UserRefProperties.CreateString("Size", "1.5");
      doc.Selection.Add(first);
      doc.Selection.VisProperties.SetRealColor(255, 0, 0, 0);
      root.GetSymbol("Strip Terminal").PlaceOnObject(null, [1, 0, 0, 1, 60, 100], first);
      const group = base.CreateSchCompGroup(null, null, [...root.GetComponents(), ...root.GetRoutes()]);
      group.QueryInterface("SchComponent").PlaceInSpace(null, [1, 0, 0, 1, 100, 0]);
      const colors = [...root.GetRoutes()].map((route) => route.QueryInterface("ElecSchWire").Color);
      assert.deepEqual(colors, Array(4).fill("#FF0000"));
    });
    expect(cells.map((row) => row.at(-1))).toEqual(Array(4).fill("1.5"));
  });

  test("that copies a route keeps its reference", async () => {
    const size = await answer(({ root, base }) => {
      const factory = root.GetApplObjFactFromVirtualType(SCHELEClass_Application);
      const route = base.CreateSchRouteByPoints(
        factory.AppCreateRouteFromRef(factory.AppCreateRoute("Wire")),
        [0, 0, 9, 0],
      );
      route.QueryInterface("Product").UserRefProperties.CreateString("Size", "1.5");
      base
        .CreateSchCompGroup(null, null, [route])
        .QueryInterface("SchComponent")
        .PlaceInSpace(null, [1, 0, 0, 1, 0, 9]);
      return root.GetRoutes().Item(2, "Product").UserRefProperties.Item("Size").Value;
    });
    expect(size).toBe("1.5");
  });

  test("that names the connector of a second wire names the terminal", async () => {
    const numbers = await answer(({ latch }) => {
      const [button] = latch().parts;
      const second = button
        .QueryInterface("SchAppConnectable")
        .AppListConnectors(null)
        .Item(3, "SchAppCntrName");
      second.SetName("4");
      return button.TerminalNumbers;
    });
    expect(numbers).toEqual(["13", "4"]);
  });
});

describe("the wire list", () => {
  test("chains the terminals of a branched line, in its order", async () => {
    const { lines, warnings } = await list("wires", ({ root, place, wire, along }) => {
      for (const number of [1, 2, 3, 4]) place("Pilot Lamp", `-P${number}`, 30 * number, 0);
      const rail = wire("-P1:X2", "-P4:X2", { net: "N" });
      wire("-P3:X2", along(rail, 90, -12.5));
      wire(along(rail, 60, -12.5), "-P2:X2");
      root.NumberWires(7, "W");
    });
    expect(lines).toEqual(["W7|N|-P1|X2|-P2|X2", "W7|N|-P2|X2|-P3|X2", "W7|N|-P3|X2|-P4|X2"]);
    expect(warnings).toEqual([]);
  });

  test("keeps a number through a terminal and onto another sheet, but not through a contact", async () => {
    const { lines, cells } = await list("wires", ({ root, place, wire }) => {
      place("NO Contact", "-K1", 50, 150);
      place("Strip Terminal", "-X1:5", 50, 120);
      place("Single-Pole Fuse", "-F1", 50, 180);
      place("Three-Phase Motor", "-M1", 150, 150);
      place("Ground", "", 200, 150);
      wire("-M1:PE", "Earth.1:PE");
      wire("-K1:14", "-X1:5:In");
      wire("-F1:2", "-K1:13");
      const leaving = wire("-X1:5:Out", null, { via: [50, 100] });
      root.GetDrawing().Sheets.Add("Field");
      place("Pilot Lamp", "-P1", 50, 100);
      const arriving = wire(null, "-P1:X1", { via: [50, 150] });
      const connectorOf = (route, name) => route.QueryInterface("SchAppConnectable").GetConnector(name);
      connectorOf(leaving, "End").QueryInterface("SchCntrDocLink").Link(connectorOf(arriving, "Start"));
      root.NumberWires();
    });
    expect(lines).toEqual([
      "1|Net(-F1:2)|-F1|2|-K1|13",
      "2|Net(-K1:14)|-K1|14|-X1|5",
      "2|Net(-K1:14)|-X1|5|-P1|X1",
      "PE|PE|-M1|PE|Earth.1|PE",
    ]);
    expect(cells[2].slice(6)).toEqual(["/1", "/2"]);
  });

  test("marks only a protective conductor as PE, and lets earths share a tag", async () => {
    const { lines, warnings } = await list("wires", ({ root, place, wire }) => {
      place("Coil", "-K1", 0, 30);
      place("Three-Phase Motor", "-M1", 50, 30);
      wire("-K1:A2", place("Earth", "E", 0, 0).GetConnector("PE"), { net: "0V" });
      wire("-M1:PE", place("Earth", "E", 90, 0).GetConnector("PE"));
      root.NumberWires();
    });
    expect(lines).toEqual(["1|0V|-K1|A2|E|PE", "PE|PE|-M1|PE|E|PE"]);
    expect(warnings).toEqual([]);
  });

  test("warns of what would mislead", async () => {
    const { warnings, lines } = await list("wires", ({ root, place, wire, latch }) => {
      const { wires } = latch();
      root.NumberWires();
      wires[0].WireNumber = "2";
      wire(place("NO Contact", "-K1", 180, 150).GetConnector("13"), null, { via: [180, 190] }).Name = "Loose";
    });
    expect(lines.at(-1)).toBe("Loose|Net(-K1:13)|-K1|13||");
    expect(warnings.map((warning) => warning.replace(/^.*? has /, ""))).toEqual([
      "wires with an open end: Loose",
      "terminal numbers that are used twice: -K1:13",
      "wire numbers that are used on two nets: 2",
      "wires without a number: Loose",
    ]);
  });
});

describe("the parts list", () => {
  test("counts what one buys, and tells ratings apart", async () => {
    const { headings, lines } = await list("parts", ({ place, latch }) => {
      latch();
      place("NO Contact", "-K1", 150, 150);
      for (const [tag, rating] of [
        ["-F10", "6 A"],
        ["-F2", "6 A"],
        ["=F3+A1", "2 A"],
      ]) {
        place("Fuse", tag, 0, 0).UserProperties.CreateString("Rating", rating);
      }
      for (const symbol of ["Earth", "Off-Sheet Arrow", "AC Source"]) place(symbol, "", 0, 0);
      for (const x of [0, 10])
        place("Terminal", "-X1", x, 0).UserProperties.CreateString("Part Number", "T-25");
    });
    expect(headings).toEqual(["Part Number", "Quantity", "Tags", "Rating", "With"]);
    expect(lines).toEqual([
      "Fuse|2|-F2, -F10|6 A|",
      "Coil|1|-K1||2 × NO Contact",
      "Start Button|1|-S1||",
      "T-25|2|-X1||",
      "Fuse|1|=F3+A1|2 A|",
    ]);
  });

  test("is CSV under any other name, where no tag can be a formula", async () => {
    const { run, read } = testHost();
    await run(
      inCircuit(({ doc, place }) => {
        place("Fuse", "=F1", 0, 0);
        doc.ExportData("order", "parts");
      }),
    );
    expect(read("order.csv")).toBe("Part Number,Quantity,Tags\r\nFuse,1,'=F1\r\n");
  });
});

describe("the picture", () => {
  test("has cross-references by sheet and field", async () => {
    const { texts } = await picture(({ root, place }) => {
      root.AddFrame();
      // A3 has 8 columns of 48.75 mm from x = 20, and 6 rows of 46.17 mm down from y = 287.
      place("NC Contact", "-K1", 30, 270);
      root.GetDrawing().Sheets.Add("Control");
      place("Coil", "-K1", 220, 100);
      place("NO Contact", "-K1", 400, 150);
    });
    expect(texts).toEqual(expect.arrayContaining(["21-22 /1.A1", "13-14 /2.C8", "/2.E5", "2 / 2"]));
  });

  test("has a tag beside its symbol, though a legend lists it", async () => {
    const { texts } = await picture(({ root, place }) => {
      place("Coil", "-K1", 50, 50);
      root.GetDrawing().Sheets.Item(1).Views.Item(1).Texts.Add("-K1", 200, 200);
    });
    expect(texts).toEqual(["-K1", "-K1"]);
  });

  test("has terminal numbers, tags and a frame only when asked", async () => {
    const { texts, svg, entities } = await picture(({ root, place }) => {
      root.AddFrame();
      root.RemoveFrame();
      place("Relay Coil", "-K1", 50, 50);
    });
    expect(texts).toEqual(["-K1"]);
    expect(svg.outerHTML).not.toContain("data-tag");
    expect(entities("INSERT")).toEqual([]);
  });

  test("has a title block that follows the properties, and warns of what is outside the frame", async () => {
    const { texts, warnings } = await picture(({ doc, root, place }) => {
      root.AddFrame("A4");
      Object.assign(doc.Product, { PartNumber: "E-7", Revision: "C2", Nomenclature: "Long ".repeat(40) });
      doc.Product.UserRefProperties.CreateString("DrawnBy", "<A&B>");
      place("Coil", "-K1", 200, 20);
    });
    expect(texts).toEqual(
      expect.arrayContaining(["E-7", "C2", "<A&B>", expect.stringMatching(/^Long .*…$/)]),
    );
    expect(JSON.stringify(warnings)).toContain("Sheet.1 does not fit its frame");
  });

  test("carries tags into SVG, and symbols into DXF as blocks", async () => {
    const { elements, dxf, entities } = await picture(({ root, place }) => {
      root.ExportTags = true;
      place("Resistor", '-R"1<', 10, 20);
      place("Resistor", "-R2", 50, 20, [0, 2, 2, 0]);
    });
    const tagOf = (element) => element.parentNode.getAttribute("data-tag");
    expect(new Set(elements("polyline").map(tagOf))).toEqual(new Set(['-R"1<', "-R2"]));
    expect(elements("text").map(tagOf)).toEqual(['-R"1<', "-R2"]);

    const inserts = entities("INSERT").map((each) => [
      each.name,
      each.position.x,
      each.rotation,
      each.xScale,
      each.yScale,
    ]);
    expect(rounded(inserts)).toEqual([
      ["Resistor", 10, 0, 1, 1],
      ["Resistor", 50, 90, 2, -2],
    ]);
    expect(dxf.blocks.Resistor.entities.at(-1)).toMatchObject({ type: "ATTDEF", tag: "TAG" });
    expect(entities("TEXT")).toEqual([]);
  });
});

test("all of it survives saving and reopening, and a failed run leaves none of it", async () => {
  const { run, abandon, read } = testHost();
  const EXPORT = `for (const format of ["svg", "dxf", "parts", "wires"]) CATIA.ActiveDocument.ExportData(format + ".txt", format);`;
  const exports = async () => {
    await run(EXPORT);
    return ["svg", "dxf", "parts", "wires"].map((format) => read(`${format}.txt`));
  };
  await run(
    inCircuit(({ doc, root, latch }) => {
      const { parts } = latch();
      parts[1].TerminalNumbers = ["43", "44"];
      parts[2].UserProperties.CreateString("Rating", "24 V");
      root.AddFrame("A4");
      root.ShowTerminalNumbers = root.ExportTags = true;
      root.NumberWires(501);
      doc.SaveAs("latch.CATProduct");
    }),
  );
  const before = await exports();
  for (const text of ["43", "24 V", "502", "Drawing number"]) expect(before[0]).toContain(`>${text}<`);
  expect(before[1]).toMatch(/\nATTRIB\n(.*\n)+?1\n-S1\n/);

  await run(`CATIA.ActiveDocument.Close(); CATIA.Documents.Open("latch.CATProduct");`);
  await abandon(() => {
    const root = CATIA.ActiveDocument.Product.GetTechnologicalObject("SchematicRoot");
    for (const part of root.GetComponents()) part.Tag = "-Z9";
    root.NumberWires();
    root.RemoveFrame();
  });
  expect(await exports()).toEqual(before);
});

test.each([
  ["go round one another in a circuit", true, []],
  [
    "are reported where they still overlap",
    false,
    [expect.stringContaining("are in different nets, but are drawn along")],
  ],
])("the phases between two contactors %s", async (_, showsNumbers, expected) => {
  const { warnings = [] } = await picture(`({ root, place, wire }) => {
    root.ShowTerminalNumbers = ${showsNumbers};
    place("Contactor", "-K1", 60, 100);
    place("Contactor", "-K2", 110, 100);
    for (const pole of [1, 3, 5]) wire("-K1:" + pole, "-K2:" + pole);
  }`);
  expect(warnings).toEqual(expected);
});
