import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isOrthogonal, lengthOfLine, segmentsOf } from "#geometry/plane/polyline.ts";
import { lineAround } from "#geometry/plane/router.ts";
import { testHost } from "../support/scripts.ts";
import { draw, withKit } from "./kit.ts";

function touches([a, b], box) {
  const overlaps = (axis, low, high) =>
    Math.min(a[axis], b[axis]) <= high && Math.max(a[axis], b[axis]) >= low;
  return overlaps(0, box.minX, box.maxX) && overlaps(1, box.minY, box.maxY);
}

/** The fewest steps of 5 mm between two points that touch no box, by breadth-first search. */
function shortestOnGrid(from, to, boxes) {
  const reached = new Map([[String(from), 0]]);
  const queue = [from];
  for (const point of queue) {
    for (const [x, y] of [
      [5, 0],
      [-5, 0],
      [0, 5],
      [0, -5],
    ]) {
      const next = [point[0] + x, point[1] + y];
      const isOff = next.some((value) => value < -20 || value > 240);
      if (isOff || reached.has(String(next)) || boxes.some((box) => touches([point, next], box))) continue;
      reached.set(String(next), reached.get(String(point)) + 5);
      queue.push(next);
    }
  }
  return reached.get(String(to));
}

describe("routing round objects", () => {
  it("finds an orthogonal way whenever a search of the grid does, and one not much longer", () => {
    const tens = (least, most) => fc.integer({ min: least, max: most }).map((value) => value * 10);
    const box = fc
      .tuple(tens(1, 15), tens(0, 15), tens(1, 4), tens(1, 6))
      .map(([minX, minY, width, height]) => {
        return { minX, minY, maxX: minX + width, maxY: minY + height, isSolid: true };
      });
    const check = fc.property(
      fc.array(box, { minLength: 3, maxLength: 14 }),
      tens(0, 20),
      tens(0, 20),
      (boxes, fromY, toY) => {
        const [from, to] = [
          [0, fromY],
          [200, toY],
        ];
        const inWindow = (window) =>
          boxes.filter((each) =>
            touches(
              [
                [each.minX, each.minY],
                [each.maxX, each.maxY],
              ],
              window,
            ),
          );
        const line = lineAround({ point: from }, { point: to }, inWindow);
        expect([line[0], line.at(-1), isOrthogonal(line)]).toEqual([from, to, true]);
        expect(segmentsOf(line).filter((segment) => boxes.some((each) => touches(segment, each)))).toEqual(
          [],
        );
        // It pays a little length for fewer bends.
        expect(lengthOfLine(line)).toBeLessThanOrEqual(shortestOnGrid(from, to, boxes) + 40);
      },
    );
    fc.assert(check, { seed: 4, numRuns: 60 });
  });

  it("takes the shorter side, 5 mm clear of the symbol", async () => {
    const points = await draw(({ valve, reference, place, route, connectors, path }) => {
      const plain = valve();
      place(reference("Tank", [], [], { size: [10, 30] }), 50, 10);
      return path(
        route(
          connectors(place(plain, 0, 0))[1],
          connectors(place(plain, 100, 0))[0],
          catSchIDLRouteMode_AroundObject,
        ),
      );
    });
    expect(points.filter((_, at) => at % 2 === 1)).toEqual([0, 0, -25, -25, 0, 0]);
  });

  it("leaves each connector along its align vector, and goes round the symbols that it joins", async () => {
    const points = await draw(({ valve, place, route, connectors, path }) => {
      const plain = valve();
      return path(
        route(
          connectors(place(plain, 0, 0))[0],
          connectors(place(plain, 40, 0))[1],
          catSchIDLRouteMode_AroundObject,
        ),
      );
    });
    expect(points.map(Math.abs)).toEqual([5, 0, 10, 0, 10, 10, 50, 10, 50, 0, 45, 0]);
  });

  it("does not run along another route", async () => {
    const points = await draw(({ valve, place, route, pipe, connectors, path }) => {
      const plain = valve();
      pipe([50, -10, 50, 70]);
      return path(
        route(
          connectors(place(plain, 0, 0))[1],
          connectors(place(plain, 100, 60))[0],
          catSchIDLRouteMode_AroundObject,
        ),
      );
    });
    expect(points).toHaveLength(8);
    expect(Math.abs(points[2] - 50)).toBeGreaterThanOrEqual(5);
  });

  it("says so when a connector is walled in", async () => {
    const message = await draw(({ valve, reference, place, route, connectors, refusal }) => {
      const [plain, wall] = [valve(), reference("Wall", [], [], { size: [30, 2] })];
      for (const side of [-30, 30]) {
        place(wall, 0, side);
        wall.PlaceInSpace(null, [0, 1, -1, 0, side, 0]);
      }
      return refusal(() =>
        route(
          connectors(place(plain, 100, 0))[0],
          connectors(place(plain, 0, 0))[1],
          catSchIDLRouteMode_AroundObject,
        ),
      );
    });
    expect(message).toContain("no way round the components was found from (95, 0) to (5, 0)");
  });

  it("knows where things are after a failed run, a reopening and a change of symbol", async () => {
    const host = testHost();
    const inActive = (script) => withKit(script, "CATIA.ActiveDocument");
    const lowestPoint = inActive(({ doc, route, connectors, path, factory }) => {
      const [a, b] = ["A", "B"].map((name) => connectors(doc.Product.Products.Item(name)));
      const made = route(a[1], b[0], catSchIDLRouteMode_AroundObject);
      const lowest = Math.min(...path(made).filter((_, at) => at % 2 === 1));
      factory.DeleteObject(made);
      return lowest;
    });
    await host.run(
      withKit(({ pair, reference, place, factory }) => {
        factory.DeleteObject(pair().pipe);
        place(reference("Tank", [], [], { size: [10, 30] }), 50, 10);
      }),
    );
    await host.abandon(
      inActive(({ doc, move, factory, route, connectors }) => {
        const [a, b, tank] = doc.Product.Products;
        move(tank, 0, 500);
        route(connectors(a)[1], connectors(b)[0], catSchIDLRouteMode_AroundObject);
        factory.DeleteObject(tank);
      }),
    );
    expect(await host.run(lowestPoint)).toBe(-25);

    await host.run(() => {
      CATIA.ActiveDocument.SaveAs("tank.CATProduct");
      CATIA.ActiveDocument.Close();
      CATIA.Documents.Open("tank.CATProduct");
    });
    expect(await host.run(lowestPoint)).toBe(-25);

    await host.run(
      inActive(
        ({ root }) =>
          void root.GetDrawing().Sheets.Item("Details").Views.Item("Tank").Factory2D.CreateLine(0, -35, 0, 0),
      ),
    );
    expect(await host.run(lowestPoint)).toBe(-30);
  });
});
