import { expect, test } from "vitest";
import { electricalSymbols } from "#catia/schematic/model/symbols/electrical.ts";
import { pidSymbols } from "#catia/schematic/model/symbols/pid.ts";
import { failure, run, testHost } from "../support/scripts.ts";
import { inSchematic } from "./support.ts";

const SYMBOLS = [...electricalSymbols.symbols(), ...pidSymbols.symbols()];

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
