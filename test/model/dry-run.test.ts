import { expect, test } from "vitest";
import { modeler } from "../features/modeler.ts";

/** What a dry run of `edit` tells of a.CATProduct, which `make` fills first. Both get its root product. */
async function changesOf(make, edit) {
  const host = modeler();
  await host.run(`() => {
    const document = CATIA.Documents.Add("Product");
    (${make})(document.Product, document);
    document.SaveAs("a.CATProduct");
    document.Close();
  }`);
  const stored = host.read("a.CATProduct");
  const { files, error } = await host.attempt(
    `() => {
      const document = CATIA.Documents.Open("a.CATProduct");
      (${edit})(document.Product, document);
      document.SaveAs("a.CATProduct");
    }`,
    { dryRun: true },
  );
  expect(error).toBeUndefined();
  expect(host.read("a.CATProduct")).toBe(stored);
  expect(await host.run(() => openNames())).toEqual([]);
  return files.find(({ path }) => path === "/work/a.CATProduct").changes;
}

test("a dry run tells what saving would change in an assembly", async () => {
  const changes = await changesOf(
    ({ Products }) => {
      for (const partNumber of ["Pump", "Valve"]) Products.AddNewProduct(partNumber);
    },
    (root) => {
      root.Revision = "B";
      root.Products.Item(1).Name = "P-101";
      root.Products.Item(1).Position.SetComponents([1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 0, 0]);
      root.Products.Remove(2);
      root.Products.AddComponent(root.Products.Item(1).ReferenceProduct);
    },
  );
  expect(changes).toEqual([
    "removed Valve.1 (Product): instance of Valve",
    'removed Valve (Product): part number "Valve"',
    expect.stringMatching(/^added Pump\.\d \(Product\): instance of Pump$/),
    'changed the revision of Product1 from "" to "B"',
    "renamed Pump.1 to P-101",
    "moved P-101 from (0, 0, 0) to (5, 0, 0)",
  ]);
});

test("a dry run tells of parameters and added attributes", async () => {
  const changes = await changesOf(
    (root, document) => {
      root.Parameters.CreateDimension("Width", "LENGTH", 10);
      access(nodeStartUp().Instanciate("n", container(document))).SetDouble("Value", 1);
    },
    (root, document) => {
      root.Parameters.Item("Width").Value = 25;
      root.Parameters.CreateString("Finish", "matt");
      access(members(document)[0]).SetDouble("Value", 2);
    },
  );
  expect(changes).toEqual([
    'added Product1\\Finish (StringParameter): value "matt"',
    "changed Product1\\Width from 10mm to 25mm",
    "changed the Value of n from 1 to 2",
  ]);
});

test("a dry run tells of files that are new, replaced or no documents", async () => {
  const host = modeler({ files: { "old.CATProduct": "not a document" } });
  const { files } = await host.attempt(
    () => {
      withNodes("n")[0].SaveAs("new.CATProduct");
      services.New("Product").SaveAs("old.CATProduct");
      CATIA.FileSystem.CreateFile("notes.txt", true);
    },
    { dryRun: true },
  );
  expect(files.map(({ changes }) => changes)).toEqual([
    expect.arrayContaining([expect.stringMatching(/^added Node \(Custom\)/)]),
    expect.arrayContaining([expect.stringMatching(/^added n \(Custom\): instance of Node in /)]),
    undefined,
    ["replaced it with another document"],
  ]);
});
