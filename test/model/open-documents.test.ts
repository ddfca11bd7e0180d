// The workspace finds documents and links through indexes, which must follow renaming, closing and rollback.
import { expect, test } from "vitest";
import { run, testHost } from "../support/scripts.ts";

test("a loop over the documents may close them", async () => {
  const left = await run(() => {
    for (let count = 0; count < 5; count++) CATIA.Documents.Add("Part");
    for (const document of CATIA.Documents) document.Close();
    return CATIA.Documents.Count;
  });
  expect(left).toBe(0);
});

test("a name finds the first document that was opened among those that have it now", async () => {
  const found = await run(
    () => {
      const [first, second] = [CATIA.Documents.Add("Part"), CATIA.Documents.Add("Part")];
      const path = () => CATIA.Documents.Item("Bolt.CATPart").FullName;
      second.SaveAs("b/Bolt.CATPart");
      const paths = [path()];
      first.SaveAs("a/Bolt.CATPart");
      paths.push(path());
      first.Close();
      return [...paths, path()];
    },
    { files: { "a/note.txt": "", "b/note.txt": "" } },
  );
  expect(found).toEqual(["/work/b/Bolt.CATPart", "/work/a/Bolt.CATPart", "/work/b/Bolt.CATPart"]);
});

test("a failed call and a failed run leave names, order and links as they were", async () => {
  const { run, abandon } = testHost();
  await run(() => {
    const { Products } = CATIA.Documents.Add("Product").Product;
    for (const name of ["A", "B"]) Products.AddNewComponent("Part", name);
    const loose = CATIA.Documents.Add("Part");
    loose.SaveAs("Loose.CATPart");
    loose.Close();
    assert.throws(
      () => Products.AddComponentsFromFiles(["Loose.CATPart", "Missing.CATPart"], "All"),
      /Missing/,
    );
    assert.throws(() => CATIA.Documents.Item("Loose.CATPart"), /no item/);
  });
  await abandon(() => {
    CATIA.Documents.Item("A.CATPart").SaveAs("Moved.CATPart");
    CATIA.Documents.Item(1).Close();
  });
  const found = await run(() => {
    CATIA.Documents.Item("A.CATPart").SaveAs("Kept.CATPart");
    return [
      [...CATIA.Documents].map(({ Name }) => Name),
      [...CATIA.ActiveDocument.Product.Products].map(({ ReferenceProduct }) => ReferenceProduct.Parent.Name),
    ];
  });
  expect(found).toEqual([
    ["Product1.CATProduct", "Kept.CATPart", "B.CATPart"],
    ["Kept.CATPart", "B.CATPart"],
  ]);
});
