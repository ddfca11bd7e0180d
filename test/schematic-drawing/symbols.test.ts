import { expect, test } from "vitest";
import { ALL_CATALOGS, adviceOn, findBuiltIn, symbolsIn } from "#catia/schematic/model/symbols/names.ts";
import { failure, run, testHost } from "../support/scripts.ts";
import { inSchematic } from "./support.ts";

const SYMBOLS = symbolsIn(ALL_CATALOGS);

test.each(SYMBOLS)(
  "$name has its connectors on the grid and on its lines",
  async ({ name, ports, flows = [] }) => {
    const [distances, flowCount] = await run(
      inSchematic(({ root }, name, positions) => {
        const reference = root.GetSymbol(name);
        const curves = [
          ...root.GetDrawing().Sheets.Item("Built-in Symbols").Views.Item(name).GeometricElements,
        ];
        const samples = curves.flatMap((curve) => {
          const [start, end] = curve.GetParamExtents();
          return Array.from({ length: 41 }, (_, step) =>
            curve.GetPointAtParam(start + ((end - start) * step) / 40),
          );
        });
        const nearest = ([x, y]) =>
          Math.min(...samples.map((point) => Math.hypot(point[0] - x, point[1] - y)));
        return [positions.map(nearest), reference.QueryInterface("SchCompFlow").ListInternalFlows().Count];
      }),
      { args: [name, ports.map(({ position }) => position)] },
    );
    expect(ports.flatMap(({ position }) => position).filter((value) => value % 2.5 !== 0)).toEqual([]);
    // A socket's mating point is the middle of its cup.
    expect(distances.filter((distance) => distance > 1e-6)).toHaveLength(name === "Socket" ? 1 : 0);
    expect(flowCount).toBe(flows.length);
  },
);

test("a symbol is copied once, needs no grant, and is found again after reopening", async () => {
  const found = await run(
    inSchematic(({ root }) => [
      root.GetSymbol("gate-valve") === root.GetSymbol("Gate Valve"),
      root.GetDrawing().ActiveSheet.Name,
    ]),
    { allowWrite: [] },
  );
  expect(found).toEqual([true, "Sheet.1"]);

  const host = testHost();
  await host.run(
    inSchematic(({ doc, root }) => {
      root.GetSymbol("Lamp");
      doc.SaveAs("a.CATProduct");
      doc.Close();
    }),
  );
  const count = await host.run(() => {
    const root = CATIA.Documents.Open("a.CATProduct").Product.GetTechnologicalObject("SchematicRoot");
    root.GetSymbol("Lamp");
    return root.GetRefComponents().Count;
  });
  expect(count).toBe(1);
});

test("a misspelt symbol gets a suggestion", async () => {
  expect((await failure(inSchematic(({ root }) => root.GetSymbol("Gate Vlave")))).message).toMatch(
    /Gate Valve/,
  );
});

test("no other name hides a symbol", () => {
  expect(SYMBOLS.map(({ name }) => findBuiltIn(name)?.name)).toEqual(SYMBOLS.map(({ name }) => name));
});

test.each([
  ["Ground", "Earth"],
  ["3-phase motor", "Three-Phase Motor"],
  ["N/C contact", "NC Contact"],
  ["normally open contact", "NO Contact"],
  ["estop", "Emergency Stop"],
])("%s is %s", (other, name) => {
  expect(findBuiltIn(other)?.name).toBe(name);
});

test.each([
  ["Make Contcat", "Make Contact"],
  ["Brake Contact", "Break Contact"],
  ["NC Contacts", "NC Contact"],
  ["Stop Buton", "Stop Button"],
  ["Swtich", "Switch"],
  // Each of these is within a few letters of its opposite.
  ["NC Switch", undefined],
  ["NCSwitch", undefined],
  ["Off-Delay Coil", undefined],
  ["Off-Delay NO Contact", undefined],
  ["NX Contact", undefined],
])("the suggestion for %s is %s", (asked, suggested) => {
  expect(/did you mean "(.*)"/.exec(adviceOn(asked))?.[1]).toBe(suggested);
});
