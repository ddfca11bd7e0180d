import { describe, expect, test } from "vitest";
import { CAR, carHost } from "../product/car.ts";
import { failure, run, testHost } from "../support/scripts.ts";

const NAMES = "const names = () => [...selection].map(({ Value }) => Value.Name);";
const PATHS = `const paths = () => [...selection].map(({ Path }) => [...Path].map(({ Name }) => Name).join("/"));`;

describe("elements", () => {
  test("add, remove and clear; nothing is selected twice, and what is deleted drops out", async () => {
    const steps = await run(`${CAR} ${NAMES}
      for (const object of [body, front, body, rear, hub]) selection.Add(object);
      const steps = [names()];
      selection.Remove2(2);
      car.Products.Remove("Body.1");
      steps.push(names(), selection.Count2);
      selection.Clear();
      return [...steps, selection.Count];`);
    expect(steps).toEqual([["Body.1", "Axle.1", "Axle.2", "Hub"], ["Axle.2", "Hub"], 2, 0]);
  });

  test("each knows its type, its document and the use of the part that it is in", async () => {
    const seen = await run(`${CAR} ${PATHS}
      selection.Search("Name=Hub,all");
      const last = selection.Item2(4);
      assert(last.Value === hub && last.LeafProduct === rear.Products.Item(2) && last.Parent === selection);
      const path = last.Path;
      selection.Clear();
      selection.Add(rim);
      selection.Add(path);
      return [last.Type, last.Document.Name, last.Reference.DisplayName, paths(), selection.FindObject("CATIAProduct") === left, selection.Count];`);
    expect(seen).toEqual([
      "HybridShapePointCoord",
      "Wheel.CATPart",
      expect.stringContaining("Hub"),
      ["Car/Axle.1/Wheel.1/Wheel/Geometrical Set.1/Rim", "Car/Axle.2/Wheel.2/Wheel/Geometrical Set.1/Hub"],
      true,
      1,
    ]);
  });

  test("in a drawing there is no leaf product", async () => {
    const name = await run(() => {
      const { Selection, Sheets } = CATIA.Documents.Add("Drawing");
      Selection.Add(Sheets.Item(1));
      return Selection.Item(1).LeafProduct.Name;
    });
    expect(name).toBe("InvalidLeafProduct");
  });

  test("a selection outlasts its run, and a failed run leaves it as it was", async () => {
    const { run, abandon } = testHost();
    const start = `const selection = CATIA.ActiveDocument.Selection; ${NAMES}`;
    await run(`${CAR} selection.Add(front); selection.Add(body);`);
    await abandon(`${start} selection.Remove(1); selection.Delete(); selection.Search("Name=*");`);
    expect(await run(`${start} return names();`)).toEqual(["Axle.1", "Body.1"]);
  });
});

describe("editing", () => {
  test("Delete takes each feature once, whatever else is selected with it", async () => {
    const { run } = await carHost(`
      selection.Search("Name=Hub + Name=Spoke + Name=Wheel.2 + Name=Axle.2,all");
      selection.Delete();
      assert(selection.Count === 0);`);
    const left = await run(`const selection = CATIA.ActiveDocument.Selection; ${NAMES}
      selection.Search("Type=Product + Type=HybridShape,all");
      return names();`);
    expect(left).toEqual(["Car", "Axle.1", "Wheel.1", "Rim", "Body.1"]);
  });

  test("a Delete that is refused deletes nothing", async () => {
    const counts = await run(`${CAR}
      selection.Add(wheelPart.Parent.Product); selection.Add(body);
      assert.throws(() => selection.Delete(), /root of its document/);
      return [selection.Count, car.Products.Count];`);
    expect(counts).toEqual([2, 3]);
  });

  test("Cut and Paste move a component, with its place", async () => {
    const seen = await run(`${CAR} ${PATHS}
      body.Move.Apply([1, 0, 0, 0, 1, 0, 0, 0, 1, 4, 5, 6]);
      selection.Add(body); selection.Cut();
      selection.Add(rear); selection.Paste();
      return [car.Products.Count, paths(), front.Products.Item(3).Position.GetComponents().slice(9)];`);
    expect(seen).toEqual([2, ["Car/Axle.2/Body.1"], [4, 5, 6]]);
  });
});

describe("looks", () => {
  test("show and colour are saved, and a colour with inheritance is imposed on what is below", async () => {
    const { run } = await carHost(`
      selection.Add(hub); selection.VisProperties.SetRealColor(0, 0, 255, 0);
      selection.Clear(); selection.Add(rear); selection.VisProperties.SetRealColor(255, 128, 0, 1);
      selection.VisProperties.SetShow(catVisPropertyNoShowAttr);`);
    const seen = await run(() => {
      const { Selection } = CATIA.ActiveDocument;
      const looks = Selection.VisProperties;
      const of = (query, read) => [Selection.Search(query), read()][1];
      return {
        real: of("Name=Hub", () => looks.GetRealColor()),
        mixed: looks.GetVisibleColor()[0],
        hidden: of("Name=Axle.2", () => looks.GetShow()),
        imposed: of("Name=Hub,sel", () => looks.GetVisibleColor(0, 0, 0)),
        shown: of("Name=Axle.1", () => looks.get_show()),
        none: of("Name=Nothing", () => looks.GetRealOpacity()[0]),
      };
    });
    expect(seen).toEqual({
      real: [0, 0, 0, 255],
      mixed: 1,
      hidden: [0, 1],
      imposed: [0, 255, 128, 0],
      shown: [0, 0],
      none: 1,
    });
  });
});

describe("picking", () => {
  const pick = (call: string, ...answers: string[]) =>
    run(
      `${CAR} ${PATHS} return [${call}, ...paths().map((path) => path.replace("/Wheel/Geometrical Set.1", ""))];`,
      { answers },
    );
  const ONE = 'selection.SelectElement2(["Point", "Product"], "Pick one", true)';
  const SEVERAL = 'selection.SelectElement3(["Product"], "Pick", false, CATMultiSelTriggWhenSelPerf, false)';

  test("an answer is a name, a path of names or a query", async () => {
    expect(await pick(ONE, "body.1")).toEqual(["Normal", "Car/Body.1"]);
    expect(await pick(ONE, "Axle.2/Wheel.2/Rim")).toEqual(["Normal", "Car/Axle.2/Wheel.2/Rim"]);
    expect(await pick(SEVERAL, "Name=Axle*,all; Body.1; Axle.1")).toEqual([
      "Normal",
      "Car/Axle.1",
      "Car/Axle.2",
      "Car/Body.1",
    ]);
  });

  test("no answer cancels, and what is selected already may serve", async () => {
    expect(await pick(ONE)).toEqual(["Cancel"]);
    expect(await pick(`(selection.Add(rear), ${ONE})`, "Body.1")).toEqual(["Normal", "Car/Axle.2"]);
  });

  test("the type is the filter's, and an answer that does not pass it is an error", async () => {
    expect(await run(`${CAR} ${ONE}; return selection.Item(1).Type;`, { answers: ["Hub"] })).toBe("Point");
    const { message } = await failure(`${CAR} ${ONE}`, { answers: ["Spoke"] });
    expect(message).toContain('"Spoke" names nothing of the type Point or Product');
  });
});
