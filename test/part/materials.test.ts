import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { createHost } from "../../src/index.ts";
import { testHost } from "../support/scripts.ts";

/** Globals for the scripts below. */
function start() {
  const path = CATIA.FileSystem.ConcatenatePaths(
    CATIA.SystemService.Environ("CATStartupPath"),
    "materials\\Catalog.CATMaterial",
  );
  const catalog = CATIA.Documents.Read(path);
  const metal = (name) => catalog.Families.Item("Metal").Materials.Item(name);
  const document = CATIA.Documents.Add("Part");
  const part = document.Part;
  Object.assign(globalThis, {
    path,
    catalog,
    metal,
    document,
    part,
    manager: part.GetItem("CATMatManagerVBExt"),
  });
}

const withCatalog = (script) => `(${start})(); return (${script})();`;
const run = (script, options?) => testHost(options).run(withCatalog(script));

test("the catalog is a real file, which needs no grant and cannot be written", async () => {
  const host = await createHost({});
  const script = () => [path, metal("Steel").Name];
  const { value } = await host.run({ source: `export function CATMain() { ${withCatalog(script)} }` });
  const { error } = await host.run({ source: `CATIA.FileSystem.DeleteFile(${JSON.stringify(value[0])})` });
  host.dispose();
  expect([existsSync(value[0]), value[1]]).toEqual([true, "Steel"]);
  expect(error.message).toContain("outside the writable folders");
});

test.each([
  ["a disk in memory", {}],
  ["Windows' paths", { paths: "windows" }],
])("the catalog opens with %s", async (_, options) => {
  const labels = await run(() => {
    const steel = metal("Steel").AnalysisMaterial;
    const values = ["Density", "YoungModulus", "PoissonRatio", "ThermalExpansion", "ShearModulus"];
    return [
      CATIA.FileSystem.FileExists(path),
      steel.GetType(),
      ...values.map((name) => steel.GetValue(`SAM${name}`)),
    ];
  }, options);
  expect(labels).toEqual([true, "MATERIAL_ISOTROPIC", 7860, 2e11, 0.29, 1.17e-5, 2.5e8]);
});

test("a given CATStartupPath wins", async () => {
  const host = testHost({ env: { catstartuppath: "/work/startup" } });
  expect(await host.run(() => CATIA.SystemService.Environ("CATStartupPath"))).toBe("/work/startup");
});

test("every material carries sound at a speed that a solid can have", async () => {
  const speeds = await run(() =>
    [...catalog.Families].flatMap((family) =>
      [...family.Materials].map(({ AnalysisMaterial: data }) =>
        Math.sqrt(data.GetValue("SAMYoungModulus") / data.GetValue("SAMDensity")),
      ),
    ),
  );
  expect(speeds.length).toBeGreaterThanOrEqual(30);
  expect(speeds.filter((speed) => !(speed > 40 && speed < 5500))).toEqual([]);
});

test("a part's density is its material's, or else its main body's", async () => {
  const steps = await run(() => {
    const densities = [part.Density];
    manager.ApplyMaterialOnBody(part.MainBody, metal("Aluminium"), 0);
    densities.push(part.Density);
    manager.ApplyMaterialOnPart(part, metal("Steel"), 1);
    densities.push(part.Density);
    const names = ["Part1\\Material", "Part1\\PartBody\\Material"].map(
      (name) => part.Parameters.Item(name).Value,
    );
    manager.ApplyMaterialOnPart(part, null, 0);
    return [
      densities,
      names,
      part.Density,
      manager.GetMaterialOnPart(part),
      manager.GetMaterialOnBody(part.MainBody).Name,
    ];
  });
  expect(steps).toEqual([[1000, 2710, 7860], ["Steel", "Aluminium"], 2710, null, "Aluminium"]);
});

test("CATScript gets a material, or Nothing, by reference", async () => {
  const source = `Sub CATMain()
    Set catalog = CATIA.Documents.Open(CATIA.SystemService.Environ("CATStartupPath") & "\\materials\\Catalog.CATMaterial")
    Set product = CATIA.Documents.Add("Product").Product
    Set manager = product.GetItem("CATMatManagerVBExt")
    manager.GetMaterialOnProduct product, before
    manager.ApplyMaterialOnProduct product, catalog.Families.Item("Wood").Materials.SortedItem(1, 1), True
    catalog.Close
    manager.GetMaterialOnProduct product, after
    MsgBox (before Is Nothing) & " " & after.Name & " " & after.ExistAnalysisData
  End Sub`;
  const { output, error } = await testHost().host.run({ source, filename: "a.CATScript" });
  expect(error).toBeUndefined();
  expect(output).toEqual(["True Pine 1"]);
});

test("a linked material follows its catalog and a copied one does not, through saving and a failed run", async () => {
  const host = testHost();
  await host.run(
    withCatalog(() => {
      const own = CATIA.Documents.Add("Material");
      const materials = own.Families.Add().Materials;
      for (const density of ["0.5g_cm3", 700])
        materials.Add().CreateAnalysisData("SAMIsotropicMaterial").PutValue("SAMDensity", density);
      materials.Item(1).CreateRenderingData().PutAmbientColor([20, 30, 40]);
      own.SaveAs("/work/own.CATMaterial");
      manager.ApplyMaterialOnPart(part, materials.Item(1), 1);
      manager.ApplyMaterialOnBody(part.MainBody, materials.Item(1), 0);
      document.SaveAs("/work/a.CATPart");
      for (const each of [document, own]) each.Close();
    }),
  );
  await host.abandon(() => {
    const { Part: part } = CATIA.Documents.Open("/work/a.CATPart");
    part.GetItem("CATMatManagerVBExt").ApplyMaterialOnPart(part, null, 0);
  });
  const values = await host.run(() => {
    const { Part: part } = CATIA.Documents.Open("/work/a.CATPart");
    const manager = part.GetItem("CATMatManagerVBExt");
    const densities = [part.Density];
    const [first, second] = CATIA.Documents.Open("/work/own.CATMaterial").Families.Item(1).Materials;
    first.AnalysisMaterial.PutValue("samdensity", 600);
    densities.push(part.Density);
    manager.ReplaceMaterialLinks(first, second);
    const copy = manager.GetMaterialOnBody(part.MainBody);
    return [
      ...densities,
      part.Density,
      copy.AnalysisMaterial.GetValue("SAMDensity"),
      copy.RenderingMaterial.GetAmbientColor(),
    ];
  });
  expect(values).toEqual([500, 600, 700, 500, [20, 30, 40]]);
});

test.each([
  ['has no value "SAMDensty"', () => metal("Steel").AnalysisMaterial.GetValue("SAMDensty")],
  ["SAMDensity cannot be negative", () => metal("Steel").AnalysisMaterial.PutValue("SAMDensity", -1)],
  [
    "Material only names the material",
    () => {
      manager.ApplyMaterialOnPart(part, metal("Steel"), 0);
      part.Parameters.Item("Material").Value = "Gold";
    },
  ],
])("%s", async (message, script) => {
  expect((await testHost().failure(withCatalog(script))).message).toContain(message);
});
