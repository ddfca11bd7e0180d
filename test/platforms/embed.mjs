// A program that uses the installed package, or a bundle of it: a host on its own thread, and one in a worker.
import assert from "node:assert/strict";
import { createHost, createWorkerHost } from "macrohost";

const ADD_PART = 'CATIA.Documents.Add("Part").Name';

/** Each needs something else of the package: esbuild, the kernel, the solver, a font, the catalog, a small package. */
const SCRIPTS = [
  ["a.ts", `export const CATMain = (): string => ${ADD_PART}`, "Part1.CATPart"],
  ["a.CATScript", `Function CATMain()\n  CATMain = ${ADD_PART}\nEnd Function`, "Part1.CATPart"],
  [
    "solid.js",
    `const part = CATIA.Documents.Add("Part").Part;
    const sketch = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY);
    const circle = part.CreateReferenceFromObject(sketch.OpenEdition().CreateClosedCircle(0, 0, 5));
    sketch.Constraints.AddMonoEltCst(catCstTypeRadius, circle).Dimension.Value = 10;
    sketch.CloseEdition();
    part.ShapeFactory.AddNewPad(sketch, 10);
    part.Update();
    export const CATMain = () => Math.round(sketch.GeometricElements.Item(2).Radius);`,
    10,
  ],
  [
    "pdf.js",
    `const drawing = CATIA.Documents.Add("Drawing");
    drawing.Sheets.ActiveSheet.Views.ActiveView.Texts.Add("Title", 10, 10);
    drawing.ExportData("out/a.pdf", "pdf");
    export const CATMain = () => CATIA.FileSystem.FileExists("out/a.pdf");`,
    true,
  ],
  [
    "catalog.js",
    `const path = CATIA.SystemService.Environ("CATStartupPath") + "/materials/Catalog.CATMaterial";
    export const CATMain = () => CATIA.Documents.Read(path).Families.Count > 0;`,
    true,
  ],
  [
    "typo.js",
    "export function CATMain() { try { CATIA.Docments } catch (e) { return /Documents/.test(e) } }",
    true,
  ],
];

async function main() {
  for (const create of [createHost, createWorkerHost]) {
    for (const [filename, source, expected] of SCRIPTS) {
      const host = await create({ allowWrite: ["out"], timeoutMs: 120_000 });
      const { value, error } = await host.run({ source, filename });
      host.dispose();
      assert.deepEqual({ filename, value, error }, { filename, value: expected, error: undefined });
    }
  }
  console.log("both kinds of host run scripts");
}

// A CommonJS bundle cannot await at its top level.
main();
