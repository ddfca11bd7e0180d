import { expect, test } from "vitest";
import { testHost } from "../support/scripts.ts";

/** Globals for the scripts below: an assembly of blocks, which are 40 by 20 by 10 with holes at x = 10 and x = 30. */
function start() {
  const block = CATIA.Documents.Add("Part");
  const part = block.Part;
  const sketch = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY);
  const draw = sketch.OpenEdition();
  const corners = [
    [0, 0],
    [40, 0],
    [40, 20],
    [0, 20],
  ];
  for (const [at, corner] of corners.entries()) draw.CreateLine(...corner, ...corners[(at + 1) % 4]);
  for (const x of [10, 30]) draw.CreateClosedCircle(x, 10, 3);
  const pad = part.ShapeFactory.AddNewPad(sketch, 10);
  part.Update();

  const document = CATIA.Documents.Add("Product");
  const assembly = document.Product;
  const [a, b, c] = [1, 2, 3].map(() => assembly.Products.AddExternalComponent(block));
  const constraints = assembly.Connections("CATIAConstraints");
  const named = (component, name) =>
    assembly.CreateReferenceFromName(`Product1/${component.Name ?? component}/!${name}`);
  const face = (brp) => `Selection_RSur:(Face:(Brp:(Pad.1;${brp});None:();Cf11:());Pad.1_ResultOUT;Z0;G4074)`;
  const helpers = {
    named,
    bottom: (component) => named(component, face(1)),
    top: (component) => named(component, face(2)),
    hole: (component, number) => named(component, `Axis:(${face(`0:(Brp:(Sketch.1;${4 + number}))`)})`),
    mate: (type, first, second) => constraints.AddBiEltCst(type, first, second),
    fix: (component) =>
      constraints.AddMonoEltCst(catCstTypeReference, named(component, `Product1/${component.Name}/`)),
    moveTo: (component, ...origin) =>
      component.Position.SetComponents([1, 0, 0, 0, 1, 0, 0, 0, 1, ...origin]),
    placeOf: (component) =>
      component.Position.GetComponents().map((value) => Math.round(value * 1e5) / 1e5 + 0),
  };
  Object.assign(globalThis, { block, part, pad, document, assembly, a, b, c, constraints, ...helpers });
}

const inAssembly = (script) => `(${start})(); return (${script})();`;
const run = (script) => testHost().run(inAssembly(script));
const UNTURNED = [1, 0, 0, 0, 1, 0, 0, 0, 1];

test.each([
  [
    "with none fixed, the first element's component moves",
    [...UNTURNED, 0, 0, 0, ...UNTURNED, 20, 0, 10],
    () => {
      moveTo(b, 100, 70, -30);
      mate(catCstTypeOn, hole(b, 1), hole(a, 2));
      mate(catCstTypeSurfContact, bottom(b), top(a));
      assembly.Update();
      return [...placeOf(a), ...placeOf(b)];
    },
  ],
  [
    "two holes and a contact turn a block over",
    [1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 20, 20],
    () => {
      fix(a);
      for (const number of [1, 2]) {
        mate(catCstTypeOn, hole(a, number), hole(b, number));
        assembly.Update();
      }
      mate(catCstTypeSurfContact, top(a), top(b));
      assembly.Update();
      return placeOf(b);
    },
  ],
  [
    "crossed holes turn a block round",
    [-1, 0, 0, 0, -1, 0, 0, 0, 1, 40, 20, 10],
    () => {
      mate(catCstTypeSurfContact, bottom(b), top(a));
      mate(catCstTypeOn, hole(b, 1), hole(a, 2));
      mate(catCstTypeOn, hole(b, 2), hole(a, 1));
      assembly.Update();
      return placeOf(b);
    },
  ],
  [
    "a stack follows its part's height and a formula",
    [30 + 4, 30 + 4 + 30],
    () => {
      fix(a);
      mate(catCstTypeSurfContact, top(b), bottom(c));
      const offset = mate(catCstTypeDistance, top(a), bottom(b));
      const gap = assembly.Parameters.CreateDimension("Gap", "LENGTH", 1);
      assembly.Relations.CreateFormula("", "", offset.Dimension, "Gap * 2");
      assembly.Update();
      pad.FirstLimit.Dimension.Value = 30;
      gap.Value = 2;
      assembly.Update();
      return [b, c].map((component) => placeOf(component)[11]);
    },
  ],
  [
    "an angle opens a hinge",
    [0.86603, 0.5],
    () => {
      mate(catCstTypeOn, hole(b, 1), hole(a, 1));
      mate(catCstTypeAngle, named(b, "yz plane"), named(a, "yz plane")).Dimension.Value = 30;
      assembly.Update();
      return placeOf(b).slice(0, 2).map(Math.abs);
    },
  ],
  // Three links of 20 mm make a triangle, whose apex is 20 sin 60° from the base.
  [
    "a closed loop is solved as a whole",
    [20, 17.3205],
    () => {
      fix(a);
      moveTo(b, 0, 5, 0);
      moveTo(c, 15, 30, 0);
      mate(catCstTypeOn, hole(b, 1), hole(a, 1));
      mate(catCstTypeOn, hole(c, 1), hole(a, 2));
      mate(catCstTypeOn, hole(b, 2), hole(c, 2));
      assembly.Update();
      const [xx, xy, , yx, yy, , , , , x, y] = b.Position.GetComponents();
      return [x + 30 * xx + 10 * yx, Math.abs(y + 30 * xy + 10 * yy - 10)].map((value) =>
        Number(value.toFixed(4)),
      );
    },
  ],
  [
    "a component that is fixed in space goes back",
    [...UNTURNED, 1, 2, 3],
    () => {
      moveTo(a, 1, 2, 3);
      fix(a).ReferenceType = catCstRefTypeFixInSpace;
      moveTo(a, 9, 9, 9);
      assembly.Update();
      return placeOf(a);
    },
  ],
  [
    "a sub-assembly moves as a whole, by a publication of its part",
    [-5 + 10, 5],
    () => {
      const own = block.Product;
      own.Publications.Add("Seat");
      own.Publications.SetDirect("Seat", own.CreateReferenceFromName("Part1/!xy plane"));
      const group = assembly.Products.AddNewProduct("Group");
      group.Products.AddExternalComponent(block);
      const inner = group.Products.Item(1);
      moveTo(inner, 0, 0, 5);
      mate(catCstTypeOn, inner.Publications.Item("Seat").Valuation, top(a));
      assembly.Update();
      return [group, inner].map((component) => placeOf(component)[11]);
    },
  ],
  [
    "a sub-assembly that is used on two levels is solved before both of its users",
    [7, 3],
    () => {
      const [inner, outer] = ["Inner", "Outer"].map((name) =>
        assembly.Products.AddNewComponent("Product", name),
      );
      const offset = ({ ReferenceProduct: owner }, from, to, value) => {
        const [first, second] = [from, to].map((path) =>
          owner.CreateReferenceFromName(`${owner.Name}/${path}/!xy plane`),
        );
        owner.Connections("CATIAConstraints").AddBiEltCst(catCstTypeDistance, first, second).Dimension.Value =
          value;
      };
      const [low] = [1, 2].map(() => inner.Products.AddExternalComponent(block));
      offset(inner, "Part1.1", "Part1.2", 7);
      outer.Products.AddComponent(inner);
      const last = outer.Products.AddExternalComponent(block);
      offset(outer, "Part1.1", "Inner.1/Part1.1", 3);
      assembly.Update();
      const heightOf = (component) => placeOf(component)[11];
      const lowInOuter = heightOf(outer.Products.Item(1)) + heightOf(low);
      return [heightOf(inner.Products.Item(2)) - heightOf(low), lowInOuter - heightOf(last)];
    },
  ],
])("%s", async (_, expected, script) => {
  expect(await run(script)).toEqual(expected);
});

test("colouring a face warns that it does nothing", async () => {
  const { warnings } = await testHost().attempt(
    inAssembly(() => {
      block.Selection.Search("Topology.Face,all");
      block.Selection.VisProperties.SetRealColor(255, 0, 0, 1);
    }),
  );
  expect(warnings.join()).toContain("faces, edges and vertices keep their looks");
});

test("the status says why a constraint does not hold", async () => {
  const { value, warnings } = await testHost().attempt(
    inAssembly(() => {
      const offset = mate(catCstTypeDistance, bottom(b), top(a));
      offset.Dimension.Value = 3;
      const all = [
        offset,
        mate(catCstTypeSurfContact, top(c), top(a)),
        mate(catCstTypeOn, named(c, "yz plane"), top(b)),
      ];
      const before = [...all.map((each) => each.Status), constraints.UnUpdatedConstraintsCount];
      assembly.Products.Remove(c.Name);
      assembly.Update();
      document.Selection.Search("CATAsmSearch.MfConstraint,all");
      const names = [...constraints].map((each) => each.Name);
      return [
        before,
        all.map((each) => each.Status),
        constraints.BrokenConstraintsCount,
        document.Selection.Count2,
        names,
      ];
    }),
  );
  expect(value).toEqual([[3, 2, 1, 3], [0, 5, 5], 2, 3, ["Offset.1", "Surface contact.2", "Coincidence.3"]]);
  expect(warnings[0]).toContain("Surface contact.2 is broken, and was ignored");
});

test("a part is saved again once an assembly publishes a face that its file lacks", async () => {
  const host = testHost();
  await host.run(
    inAssembly(() => {
      block.SaveAs("/work/block.CATPart");
      assembly.Publications.Add("Lid");
      assembly.Publications.SetDirect("Lid", top(a));
      document.SaveAs("/work/published.CATProduct");
      for (const each of [document, block]) each.Close();
    }),
  );
  const lidHeight = await host.run(() => {
    const document = CATIA.Documents.Open("/work/published.CATProduct");
    const lid = document.Product.Publications.Item("Lid").Valuation;
    return document.GetWorkbench("SPAWorkbench").GetMeasurable(lid).GetCOG()[2];
  });
  expect(lidHeight).toBe(10);
});

/** A host with two blocks that are 5 apart, saved and closed. The block itself is saved first. */
async function hostWithStack(saveAssembly) {
  const host = testHost();
  await host.run(
    inAssembly(`() => {
      block.SaveAs("/work/block.CATPart");
      fix(a);
      mate(catCstTypeDistance, top(a), bottom(b)).Dimension.Value = 5;
      assembly.Update();
      (${saveAssembly})("/work/stack.CATProduct");
      for (const each of [document, block]) each.Close();
    }`),
  );
  return host;
}

test("a constraint keeps its faces, even if its part is not saved with them", async () => {
  const host = await hostWithStack((path) => CATDocumentServices.SaveAs(document, path, "CATProduct", false));
  const height = await host.run(() => {
    CATIA.Documents.Open("/work/block.CATPart").Selection.Search("Topology.Face,all");
    const { Product: stack } = CATIA.Documents.Open("/work/stack.CATProduct");
    stack.Parameters.Item("Offset.2\\Offset").Value = 7;
    stack.Update();
    return stack.Products.Item(2).Position.GetComponents()[11];
  });
  expect(height).toBe(17);
});

test("constraints survive saving, and a failed run moves nothing", async () => {
  const host = await hostWithStack((path) => document.SaveAs(path));
  const lift = (gap) => {
    const { Product: stack } = CATIA.Documents.Open("/work/stack.CATProduct");
    const height = () => stack.Products.Item(2).Position.GetComponents()[11];
    const offset = stack.Connections("CATIAConstraints").Item("Offset.2");
    const before = [offset.Status, height()];
    stack.Parameters.Item("Offset.2\\Offset").Value = gap;
    stack.Update();
    return [...before, height(), offset.GetConstraintElement(2).DisplayName.split("!")[0]];
  };
  await host.abandon(lift, { args: [99] });
  expect(await host.run(lift, { args: [7] })).toEqual([0, 15, 17, "Product1/Part1.2/"]);
});

test.each([
  [
    "Product1 cannot be updated: Surface contact.2 and Offset.3 conflict",
    () => {
      mate(catCstTypeOn, hole(b, 1), hole(a, 1));
      mate(catCstTypeSurfContact, bottom(b), top(a));
      mate(catCstTypeDistance, top(a), bottom(b)).Dimension.Value = 5;
      assembly.Update();
    },
  ],
  [
    "Product1 cannot be updated: Surface contact.3 cannot be met",
    () => {
      [a, b].forEach(fix);
      mate(catCstTypeSurfContact, bottom(b), top(a));
      assembly.Update();
    },
  ],
  ["both elements are in Part1.1, which moves as a whole", () => mate(catCstTypeOn, top(a), bottom(a))],
  [
    "xy plane is not in a component of Product1",
    () => mate(catCstTypeOn, top(a), part.OriginElements.PlaneXY),
  ],
  ["catCstTypeTangency is not solved in assemblies", () => mate(catCstTypeTangency, top(a), hole(b, 1))],
  ['only "CATIAConstraints"', () => assembly.Connections("CATIAFixTogethers")],
])("%s", async (message, script) => {
  expect((await testHost().failure(inAssembly(script))).message).toContain(message);
});
