import { describe, expect, test } from "vitest";
import { failure, run, testHost } from "../support/scripts.ts";
import { CAR, carHost } from "./car.ts";

describe("instances and references", () => {
  test("instances get CATIA's default names, counted in each assembly", async () => {
    const names = await run(`${CAR}
      car.Products.AddComponent(left);
      return [car, front].map((product) => [...product.Products].map(({ Name }) => Name));`);
    expect(names).toEqual([
      ["Axle.1", "Axle.2", "Body.1", "Wheel.1"],
      ["Wheel.1", "Wheel.2"],
    ]);
  });

  test("a default name steps over one that a script has taken", async () => {
    const name = await run(`${CAR} body.Name = "Axle.3"; return car.Products.AddComponent(front).Name;`);
    expect(name).toBe("Axle.4");
  });

  test("what is the reference's is shared, what is the instance's is not, and both are saved", async () => {
    const { run } = await carHost(`
      Object.assign(left, { PartNumber: "W-17", Revision: "B", Definition: "cast", Nomenclature: "Rim" });
      Object.assign(left, { Source: catProductBought, DescriptionRef: "17 inch", DescriptionInst: "kerb side" });`);
    const rows = await run(() =>
      [...CATIA.ActiveDocument.Product.Products.Item("Axle.2").Products].map((wheel) => [
        [wheel.Name, wheel.DescriptionInst, wheel.ReferenceProduct.Name],
        [
          wheel.PartNumber,
          wheel.Revision,
          wheel.Definition,
          wheel.Nomenclature,
          wheel.Source,
          wheel.description_reference,
        ],
      ]),
    );
    const shared = ["W-17", "B", "cast", "Rim", 2, "17 inch"];
    expect(rows).toEqual([
      [["Wheel.1", "kerb side", "W-17"], shared],
      [["Wheel.2", "", "W-17"], shared],
    ]);
  });

  test("Parent leads up through the instance that a component was reached by", async () => {
    const chain = await run(`${CAR}
      const wheel = rear.Products.Item(2);
      assert(wheel === rear.Products.Item("Wheel.2") && wheel !== right && wheel === rear.GetItem("Wheel.2"));
      assert(wheel.ReferenceProduct === right.ReferenceProduct && wheel.Application === CATIA);
      const chain = [];
      for (let level = wheel; level !== CATIA; level = level.Parent) chain.push(level.Name);
      return [chain, wheel.ReferenceProduct.Parent.Name, rear.ReferenceProduct.Parent.Name];`);
    expect(chain).toEqual([
      ["Wheel.2", "Products", "Axle.2", "Products", "Car", "Product1.CATProduct", "Documents"],
      "Wheel.CATPart",
      "Axle.CATProduct",
    ]);
  });

  test("a nested component answers to every feature's interfaces, and goes with its assembly", async () => {
    const { run } = testHost();
    const outcome = await run(`${CAR}
      const wheel = rear.Products.Item(1);
      wheel.QueryInterface("CATIAlias").SetAlias("Near");
      const seen = [left.Name, wheel.QueryInterface("CATIPrdProperties").GetPartNumber()];
      car.Products.Remove("Axle.2");
      try { wheel.Name; } catch (error) { seen.push(error.hresult === RPC_E_DISCONNECTED); }
      return [...seen, left.Name];`);
    expect(outcome).toEqual(["Near", "Wheel", true, "Near"]);
  });

  test("user properties belong to the reference, and an assembly lists its parts' parameters", async () => {
    const { run } = await carHost(`left.UserRefProperties.CreateString("Finish", "anodised");`);
    const seen = await run(() => {
      const car = CATIA.ActiveDocument.Product;
      const property = car.Products.Item(2).Products.Item(2).UserRefProperties.Item("Finish");
      return [property.Name, property.Value, car.Parameters.Item("Wheel\\Properties\\Finish") === property];
    });
    expect(seen).toEqual(["Wheel\\Properties\\Finish", "anodised", true]);
  });

  test.each([
    ['right.Name = "Wheel.1"', 'Axle already has a component called "Wheel.1"'],
    ['left.PartNumber = " "', "cannot be empty"],
    ["front.Products.AddComponent(car)", "contain itself"],
    ["car.Products.AddComponent(car)", "contain itself"],
    ['left.Products.AddNewProduct("Nut")', "Wheel.1 is a part"],
    ['front.Products.AddComponent(car.Products.AddNewProduct("Kit"))', "only in Product1.CATProduct"],
    ['car.Products.Item("Axel.1")', 'did you mean "Axle.1"'],
    ["car.Products.Remove(4)", "from 1 to 3"],
    ['car.Products.AddNewComponent("Drawing", "D")', "neither a part nor a product"],
    ["car.Products.ReplaceProduct(left, body, false)", "Wheel.1 is not a component of Car"],
  ])("%s is refused", async (statement, cause) => {
    expect((await failure(`${CAR} ${statement}`)).message).toContain(cause);
  });
});

describe("documents of components", () => {
  test("a new component's document is named after its part number, and does not become active", async () => {
    const names = await run(`${CAR}
      car.Products.AddNewComponent("Part", "../M6: 20");
      car.Products.AddNewComponent("CATPart", "wheel");
      return [CATIA.ActiveDocument.Name, ...[...CATIA.Documents].slice(-2).map(({ Name }) => Name)];`);
    expect(names).toEqual(["Product1.CATProduct", "_._M6_ 20.CATPart", "wheel_1.CATPart"]);
  });

  test("design mode loads them all", async () => {
    const { run } = await carHost();
    const names = await run(() => {
      CATIA.ActiveDocument.Product.ApplyWorkMode(DESIGN_MODE);
      return [...CATIA.Documents].map(({ Name }) => Name);
    });
    expect(names.sort()).toEqual(["Axle.CATProduct", "Body.CATPart", "Car.CATProduct", "Wheel.CATPart"]);
  });

  test("adding several files is all or nothing", async () => {
    const { run } = await carHost();
    const counts = await run(() => {
      const { Products } = CATIA.Documents.Add("Product").Product;
      assert.throws(
        () => Products.AddComponentsFromFiles(["Wheel.CATPart", "Axle.CATProduct"], "CATPart"),
        /Axle/,
      );
      const afterFailure = Products.Count;
      Products.AddComponentsFromFiles(["Wheel.CATPart", "Axle.CATProduct"], "All");
      return [afterFailure, ...[...Products].map(({ Name }) => Name)];
    });
    expect(counts).toEqual([0, "Wheel.1", "Axle.1"]);
  });

  test.each([
    [false, ["Body", "Axle", "Body"]],
    [true, ["Body", "Body", "Body"]],
  ])(
    "a component is replaced in its name and place (all instances, of a file that is gone: %s)",
    async (all, partNumbers) => {
      const { run } = await carHost("front.Move.Apply([1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 6, 7]);");
      if (all) await run(() => CATIA.FileSystem.DeleteFile("Axle.CATProduct"));
      const seen = await run(
        (all) => {
          const { Products } = CATIA.ActiveDocument.Product;
          const replaced = Products.ReplaceComponent(Products.Item(1), "Body.CATPart", all);
          return [
            replaced.Name,
            replaced.Position.GetComponents().slice(9),
            [...Products].map((p) => p.PartNumber),
          ];
        },
        { args: [all] },
      );
      expect(seen).toEqual(["Axle.1", [5, 6, 7], partNumbers]);
    },
  );

  test("a sub-assembly without a file goes with its last instance", async () => {
    const { run, read } = testHost();
    await run(() => {
      const document = CATIA.Documents.Add("Product");
      const { Products } = document.Product;
      const kit = Products.AddNewProduct("Kit");
      kit.Products.AddNewProduct("Tray");
      Products.AddComponent(kit);
      Products.Remove(1);
      document.SaveAs("one.CATProduct");
      Products.Remove(1);
      document.SaveAs("none.CATProduct");
    });
    expect(read("one.CATProduct")).toMatch(/Tray/);
    expect(read("none.CATProduct")).not.toMatch(/"name":"(Kit|Tray)/);
  });
});

describe("positions", () => {
  test("a motion turns about the assembly's origin, then shifts", async () => {
    const { run } = await carHost(`
      body.Position.SetComponents([1, 0, 0, 0, 1, 0, 0, 0, 1, 10, 0, 0]);
      body.Move.MovableObject.Apply([0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 3]);`);
    const components = await run(() =>
      CATIA.ActiveDocument.Product.Products.Item(3).Position.GetComponents(),
    );
    expect(components).toEqual([0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 10, 3]);
  });

  test("rounded axes are made exact, and skew ones are refused", async () => {
    const components = await run(`${CAR}
      assert.throws(() => body.Position.SetComponents([1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0]), /right angles/);
      assert.throws(() => car.Move.Apply([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]), /only an instance/);
      body.Position.SetComponents([1, 0, 0, 0, 0.707, 0.707, 0, -0.707, 0.707, 0, 0, 0]);
      return body.Position.GetComponents();`);
    expect(components[4]).toBeCloseTo(Math.SQRT1_2, 14);
    expect(components[7]).toBeCloseTo(-Math.SQRT1_2, 14);
  });
});

test("a Products stands for its owner, and renaming an instance from above gives a warning", async () => {
  const { attempt } = testHost();
  const direct = await attempt(() => {
    const axle = CATIA.Documents.Add("Product").Product;
    axle.Products.AddNewComponent("Part", "Wheel");
    const instance = CATIA.Documents.Add("Product").Product.Products.AddComponent(axle.Products);
    instance.Name = "Front";
    instance.ReferenceProduct.Products.Item(1).Name = "Left";
    return instance.PartNumber;
  });
  expect([direct.value, direct.warnings]).toEqual(["Product1", undefined]);
  const deep = await attempt(
    "CATIA.ActiveDocument.Product.Products.Item(1).Products.Item(1).Name = 'Right';",
  );
  expect(deep.warnings).toEqual([expect.stringContaining("which CATIA ignores")]);
});
