// What a dry run tells of documents, saved or not.
import { describe, expect, test } from "vitest";
import { markUnread } from "#model/unread.ts";
import { Workspace } from "#model/workspace.ts";
import { modeler } from "../features/modeler.ts";
import { testHost } from "../support/scripts.ts";

const CART = () => {
  const cart = CATIA.Documents.Add("Product");
  cart.Product.PartNumber = "Cart";
  const wheel = cart.Product.Products.AddNewComponent("Part", "Wheel");
  cart.Product.Products.AddComponent(wheel.ReferenceProduct);
  wheel.ReferenceProduct.Parameters.CreateDimension("Radius", "LENGTH", 40);
  cart.SaveAs("Cart.CATProduct");
};

/** A host with Cart.CATProduct and Wheel.CATPart on its disk, and both open unless told. */
async function hostWithCart({ closed = false } = {}) {
  const host = testHost();
  await host.run(CART);
  if (closed) await host.run(() => CATIA.Documents.Item("Cart.CATProduct").Close());
  return { ...host, dryRun: (script, options?) => dryRun(host, script, options) };
}

async function dryRun(host, script, options = {}) {
  const { error, documents } = await host.attempt(script, { dryRun: true, ...options });
  expect(error).toBeUndefined();
  return documents;
}

/** The phrases for `edit`, which follows `make` on the same host. */
async function changesOf(make, edit) {
  const host = testHost();
  await host.run(make);
  return (await dryRun(host, edit))?.flatMap(({ changes }) => changes);
}

describe("the state before", () => {
  test("of an opened document is its file's, and so is that of a linked one", async () => {
    const { dryRun } = await hostWithCart({ closed: true });
    const edit = () => {
      const wheel = CATIA.ActiveDocument.Product.Products.Item(2);
      wheel.Name = "Spare";
      wheel.PartNumber = "W-1";
      wheel.ReferenceProduct.Parameters.Item("Radius").Value = 45;
    };
    expect(await dryRun(edit, { open: "Cart.CATProduct" })).toEqual([
      {
        name: "Cart.CATProduct",
        path: "/work/Cart.CATProduct",
        action: "changed",
        saved: false,
        changes: ["renamed Wheel.2 to Spare"],
      },
      {
        name: "Wheel.CATPart",
        path: "/work/Wheel.CATPart",
        action: "changed",
        saved: false,
        changes: ["changed the part number Wheel to W-1", "changed W-1\\Radius from 40mm to 45mm"],
      },
    ]);
  });

  test("of a document from an earlier run is that at the start of this one", async () => {
    const { run, dryRun } = await hostWithCart();
    const revise = (revision) => {
      CATIA.Documents.Item("Cart.CATProduct").Product.Revision = revision;
    };
    await run(revise, { args: ["A"] });
    for (const revision of ["B", "C"]) {
      const [{ changes }] = await dryRun(revise, { args: [revision] });
      expect(changes).toEqual([`changed the revision of Cart from "A" to "${revision}"`]);
    }
  });

  test.each([
    ["", true, '"A"'],
    ['cart.Product.Revision = "B";', false, '"B"'],
    ["cart.Close();", true, '"A"'],
    ['cart.Product.Revision = "B"; cart.Close();', true, '"A"'],
    ['cart.Close(); CATIA.Documents.Open("Cart.CATProduct").Product.Revision = "C";', false, '"C"'],
  ])("outlasts a save that is followed by `%s`", async (rest, saved, revision) => {
    const { dryRun } = await hostWithCart({ closed: true });
    const script = `const cart = CATIA.Documents.Open("Cart.CATProduct");
      cart.Product.Revision = "A"; cart.Save(); ${rest}`;
    expect(await dryRun(script)).toMatchObject([
      { saved, changes: [`changed the revision of Cart from "" to ${revision}`] },
    ]);
  });

  test("of a new document is what it starts with, and of a copy its source", async () => {
    const { dryRun } = await hostWithCart({ closed: true });
    const documents = await dryRun(() => {
      CATIA.Documents.Add("Drawing");
      CATIA.Documents.NewFrom("Wheel.CATPart").Product.Nomenclature = "Castor";
    });
    expect(documents).toEqual([
      { name: "Drawing1.CATDrawing", action: "created", saved: false, changes: [] },
      {
        name: expect.stringMatching(/^Part\d\.CATPart$/),
        action: "created",
        from: "/work/Wheel.CATPart",
        saved: false,
        changes: ['changed the nomenclature of Wheel from "" to "Castor"'],
      },
    ]);
  });

  test("of an inherited value is what its reference had, though that changes too", async () => {
    const host = modeler();
    await host.run(() => {
      access(nodeStartUp()).SetDouble("Value", 1);
      withNodes("n");
    });
    const documents = await dryRun(host, () => {
      const [node] = members(CATIA.Documents.Item(1));
      access(node.GetReference()).SetDouble("Value", 2);
      access(node).SetDouble("Value", 3);
    });
    expect(documents.flatMap(({ changes }) => changes)).toEqual([
      "changed the Value of Node from 1 to 2",
      "changed the Value of n from 1 to 3",
    ]);
  });

  test("is told as not read where it was not, even if the new value is the default", async () => {
    const { host, dryRun } = await hostWithCart();
    markUnread(host.environment.service(Workspace).documents[0].root, ["revision", "partNumber"]);
    const [{ changes }] = await dryRun('CATIA.Documents.Item(1).Product.Revision = ""');
    expect(changes).toEqual(['changed the revision of Cart from (not read) to ""']);
  });
});

test.each([
  ["only looks", "cart.Product.Parameters.Count; cart.Product.UserRefProperties.Count"],
  ["puts a value back", 'cart.Product.Revision = "A"; cart.Product.Revision = ""'],
  ["closes without saving", 'cart.Product.Revision = "A"; cart.Close()'],
  ["drops a new document", 'CATIA.Documents.Add("Part").Close()'],
])("nothing is told of a run that %s", async (_, script) => {
  const { dryRun } = await hostWithCart();
  expect(await dryRun(`const cart = CATIA.Documents.Item(1); ${script}`)).toBeUndefined();
});

test("a plain run keeps no copies and tells no documents", async () => {
  const { host, attempt, dryRun } = await hostWithCart();
  await dryRun('CATIA.Documents.Add("Part")');
  let originals: unknown = "not looked at";
  const onOutput = () => (originals = host.environment.service(Workspace).originals);
  const result = await attempt('CATIA.Documents.Add("Part"); console.log()', { onOutput });
  expect([result.ok, result.documents, originals]).toEqual([true, undefined, undefined]);
});

describe("the phrases", () => {
  test("for positions, show and colour", async () => {
    const changes = await changesOf(CART, () => {
      const { Product, Selection } = CATIA.Documents.Item(1);
      const wheel = Product.Products.Item(1);
      const [cos, sin] = [Math.cos(Math.PI / 2), Math.sin(Math.PI / 2)];
      wheel.Position.SetComponents([cos, sin, 0, -sin, cos, 0, 0, 0, 1, 0.1 + 0.2, 0, -7]);
      Selection.Add(wheel);
      Selection.VisProperties.SetShow(catVisPropertyNoShowAttr);
      Selection.VisProperties.SetRealColor(255, 0, 16, 0);
    });
    expect(changes).toEqual(
      expect.arrayContaining([
        "changed the visibility of Wheel.1 from shown to hidden",
        "changed the colour of Wheel.1 from the default to #ff0010",
        "moved Wheel.1 from (0, 0, 0) to (0.3, 0, -7)",
        "turned the axes of Wheel.1 from (1, 0, 0) (0, 1, 0) (0, 0, 1) to (0, 1, 0) (-1, 0, 0) (0, 0, 1)",
      ]),
    );
  });

  test("for texts and the cells of a table", async () => {
    const changes = await changesOf(
      () => {
        const view = CATIA.Documents.Add("Drawing").Sheets.Item(1).Views.Item(1);
        view.Texts.Add("Draft", 0, 0);
        view.Texts.Add("Scrap", 1, 2);
        view.Tables.Add(0, 0, 2, 3, 10, 20);
      },
      () => {
        const view = CATIA.ActiveDocument.Sheets.Item(1).Views.Item(1);
        view.Texts.Item(1).Text = "Released";
        view.Texts.Remove(2);
        view.Tables.Item(1).SetCellString(2, 3, "M6");
      },
    );
    expect(changes).toEqual([
      'removed Sheet.1\\Main View\\Text.2 (DrawingText): text "Scrap", position (1, 2)',
      'changed the text of Sheet.1\\Main View\\Text.1 from "Draft" to "Released"',
      'changed the text of Sheet.1\\Main View\\Table.1\\row 2\\cell 3 from "" to "M6"',
    ]);
  });

  test("for a schematic", async () => {
    const changes = await changesOf(
      () => {
        const root = CATIA.Documents.Add("Product").Product.GetTechnologicalObject("SchematicRoot");
        for (const x of [0, 100]) root.GetSymbol("Tank").PlaceInSpace(null, [1, 0, 0, 1, x, 0]);
      },
      () => {
        const { Product } = CATIA.ActiveDocument;
        const root = Product.GetTechnologicalObject("SchematicRoot");
        const [first, second] = Product.Products;
        const graphic = second.QueryInterface("SchCompGraphic").ListGraphicalImages().Item(1);
        graphic.QueryInterface("SchGRRComp").SetPosition([120, 5]);
        const [, outlet] = first.QueryInterface("SchAppConnectable").AppListConnectors(null);
        const [inlet] = second.QueryInterface("SchAppConnectable").AppListConnectors(null);
        const pipe = root.GetApplObjFactFromVirtualType("CATPID").AppCreateRoute("Pipe");
        root.GetSchBaseFactory().CreateRouteAndConnectToObjects(pipe, outlet, inlet);
      },
    );
    expect(changes.filter((phrase) => !phrase.startsWith("added"))).toEqual([
      "connected Pipe.1 to Tank.1, at Start and Outlet",
      "connected Pipe.1 to Tank.2, at End and Inlet",
      "moved Tank.2 from (100, 0) to (120, 5)",
      'changed the application names of Schematic from [] to ["CATPID"]',
    ]);
  });

  test("tell namesakes apart", async () => {
    const changes = await changesOf(() => {
      const { Texts } = CATIA.Documents.Add("Drawing").Sheets.Item(1).Views.Item(1);
      for (const text of ["a", "a"]) Texts.Add(text, 0, 0).Name = "Note";
    }, 'CATIA.ActiveDocument.Sheets.Item(1).Views.Item(1).Texts.Item(2).Text = "b"');
    expect(changes).toEqual(['changed the text of Sheet.1\\Main View\\Note [2] from "a" to "b"']);
  });

  test("show only the part of a long value that changed, and nothing else of a large document", async () => {
    const changes = await changesOf(() => {
      const { Product } = CATIA.Documents.Add("Product");
      for (let n = 0; n < 500; n++) Product.Products.AddNewProduct(`P${n}`);
      Product.Definition = `${"a".repeat(5000)}1${"z".repeat(5000)}`;
    }, "const { Product } = CATIA.ActiveDocument; Product.Definition = Product.Definition.replace(1, 2)");
    const around = (digit) => `…${"a".repeat(30)}${digit}${"z".repeat(30)}…`;
    expect(changes).toEqual([
      `changed the definition of Product1 from ${around(1)} to ${around(2)} (after 5001 equal characters)`,
    ]);
  });

  test("are one line each, without escape codes", async () => {
    const changes = await changesOf(CART, () => {
      const wheel = CATIA.Documents.Item(1).Product.Products.Item(1);
      wheel.Name = "a\nb\x1b[2J\x9b";
      wheel.DescriptionInst = "c\u2028d\u202e";
    });
    const name = String.raw`"a\nb\u001b[2J\u009b"`;
    expect(changes).toEqual([
      `renamed Wheel.1 to ${name}`,
      `changed the instance description of ${name} from "" to "c\\u2028d\\u202e"`,
    ]);
  });
});
