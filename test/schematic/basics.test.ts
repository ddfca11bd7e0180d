import { describe, expect, it } from "vitest";
import { run, testHost } from "../support/scripts.ts";
import { draw } from "./kit.ts";

describe("a first schematic", () => {
  it("finds the connector that a cable would take, and saves", async () => {
    const host = testHost();
    const answer = await host.run(() => {
      const doc = CATIA.Documents.Add("Product");
      const root = doc.Product.GetTechnologicalObject("SchematicRoot");
      const symbol = root.GetDrawing().Sheets.AddDetail("Symbols").Views.Add("Plug");
      symbol.Factory2D.CreateClosedCircle(0, 0, 5);

      const app = root.GetApplObjFactFromVirtualType(SCHELEClass_Application);
      const plug = root
        .GetSchBaseFactory()
        .CreateSchComponent(app.AppCreateCompRef(SCHELEClass_Plug), [symbol]);
      plug.QueryInterface("SchCompConnector").AddConnector(SCHELEClass_WidePinCtr, null, [5, 0]);

      const placed = plug.PlaceInSpace(null, [1, 0, 0, 1, 50, 50]);
      const image = placed.QueryInterface("SchCompGraphic").ListGraphicalImages().Item(1, "SchGRR");
      const rules = placed.QueryInterface("SchCompatible");
      const [connectors, ok] = rules.IsTargetOKForRoute(SCHELEClass_CableExtremityCtr, image);
      const [point] = rules.get_best_cntr_for_route([60, 50], image, connectors);

      doc.SaveAs("out/plug.CATProduct");
      return [ok, [...point]];
    });
    expect(answer).toEqual([true, [55, 50]]);
    expect(host.read("out/plug.CATProduct")).toContain('"name":"Plug.1"');
  });

  it("can be built in the C++ manner, from the session", async () => {
    const answer = await run(() => {
      const session = CATIA.QueryInterface("CATISchSession");
      const doc = session.CreateDocument("CATProduct", false);
      const app = session.GetSchObjInterface(SCHELEClass_Application, "IID_CATISchAppObjectFactory");
      const container = session.GetSchExtContainer(doc);
      const views = CATSchListServices.CreateCATIUnknownList();
      views.Add(0, container.GetDrawing().Sheets.AddDetail("Details").Views.Add("Box"));

      const made = app.AppCreateCompRef(SCHELEClass_Equipment);
      const reference = container.QueryInterface("CATISchBaseFactory").CreateSchComponent(made, views);
      for (const className of [SCHELEClass_WidePinCtr, SCHELEClass_AssemblyCtr]) {
        reference.QueryInterface("CATISchCompConnector").AddConnector(className, null, [10, 10]);
      }
      const filter = new CATSchListServices().CreateCATICStringList();
      filter.Add(0, SCHELEClass_AssemblyCtr);
      const placed = reference.PlaceInSpace(null, [1, 0, 0, 1, 50, 50]);
      const found = placed.QueryInterface("CATISchAppConnectable").AppListConnectors(filter);
      return [
        CATSchListServices.IsSameImpl(made, reference),
        found.Count,
        session.GetCurrentDocument() === doc,
      ];
    });
    expect(answer).toEqual([true, 1, true]);
  });

  it("can be built by a macro, whose out arguments are assigned", async () => {
    const source = `
      Function CATMain()
        Set root = CATIA.Documents.Add("Product").Product.GetTechnologicalObject("SchematicRoot")
        root.GetApplicationObjectFactory(catSchIDLCATPID).AppCreateRoute "Pipe", appRoute, "L-1"
        Dim points(4)
        points(0) = 0: points(1) = 0: points(2) = 30: points(3) = 0
        root.GetSchBaseFactory.CreateSchRouteByPoints appRoute, points, route
        root.GetInterface("CATIASchCompatible", route).IsTargetOKForRoute "PipeEnd", Nothing, connectors, yes
        route.GetPath Nothing, path
        On Error Resume Next
        Set component = root.GetInterface("CATIASchComponent", route)
        CATMain = Array(yes, path.Item(3), Err.Number)
      End Function`;
    const { value, error } = await testHost().host.run({ source, filename: "pipe.CATScript" });
    expect(error ?? value).toEqual([true, 30, 430]);
  });

  it("makes components and routes products, with the interfaces of both", async () => {
    const answer = await draw(({ doc, pair, names }) => {
      const { valve, a, pipe } = pair();
      const lacking = [valve, a, pipe].flatMap((object) =>
        ["Product", "SchAppConnectable", "SchCompatible", "SchMovable", "CATISpecObject"].filter(
          (name) => !object.TryQueryInterface(name),
        ),
      );
      return [lacking, names(doc.Product.Products), doc.Product.Products.Item("B").PartNumber];
    });
    expect(answer).toEqual([[], ["A", "B", "Pipe.1"], "Valve"]);
  });

  it("places on the sheet that was last active and is not a detail sheet", async () => {
    const message = await draw(({ root, valve, place, connectors, refusal }) => {
      const reference = valve();
      const first = place(reference, 0, 0);
      root.GetDrawing().Sheets.Add("Second");
      root.GetDrawing().Sheets.AddDetail("More");
      return refusal(() => connectors(first)[1].AppConnect(connectors(place(reference, 10, 0))[0]));
    });
    expect(message).toContain("they are on different sheets");
  });
});

describe("connections", () => {
  it("list a route's start first, and draw a route's end to its connector", async () => {
    const answer = await draw(({ valve, place, pipe, connectors, position, path }) => {
      const [, outlet] = connectors(place(valve(), 0, 0));
      const route = pipe([8, 3, 40, 3, 40, 30]);
      const [start, end] = connectors(route);
      const connection = start.AppConnect(outlet);
      return [
        position(start),
        position(end),
        path(route),
        outlet.AppListConnections(null).Item(1) === connection,
      ];
    });
    expect(answer).toEqual([[5, 0], [40, 30], [5, 0, 40, 0, 40, 30], true]);
  });

  it("are refused between classes that do not mate, on taken connectors and on references", async () => {
    const [classes, taken, reference] = await draw(({ pair, pipe, connectors, refusal }) => {
      const { a, valve } = pair();
      const [start] = connectors(pipe([0, 50, 10, 50]));
      return [connectors(pipe([0, 60, 10, 60], "Signal"))[0], connectors(a)[1], connectors(valve)[0]].map(
        (other) => refusal(() => start.AppConnect(other)),
      );
    });
    expect(classes).toContain("the classes PipeEnd and SignalEnd do not mate");
    expect(taken).toContain("A/2 is already connected to Pipe.1/Start");
    expect(reference).toContain("Valve/1 is not on a sheet");
  });

  it("end at both sides, and their objects with them", async () => {
    const answer = await draw(({ pair, connectors, neighbours, refusal }) => {
      const { a, pipe } = pair();
      const [start] = connectors(pipe);
      const connection = start.AppListConnections(null).Item(1);
      connectors(a)[1].AppDisconnect(start);
      return [neighbours(a), neighbours(pipe), refusal(() => connection.AppListConnectors(null))];
    });
    expect(answer).toEqual([[], ["B"], expect.stringContaining("was disconnected")]);
  });

  it("can be put together one connector at a time", async () => {
    const answer = await draw(({ app, valve, place, connectors, neighbours }) => {
      const reference = valve();
      const [a, b] = [place(reference, 0, 0), place(reference, 10, 0)];
      const flange = app.AppCreateConnection("Flange");
      flange.AppAddConnector(connectors(a)[1]);
      flange.AppAddConnector(connectors(b)[0]);
      const counts = [["Flange"], ["Weld"]].map(
        (classes) => connectors(a)[1].AppListConnections(classes).Count,
      );
      const joined = neighbours(a);
      flange.AppRemoveConnector(connectors(b)[0]);
      return [counts, joined, neighbours(a)];
    });
    expect(answer).toEqual([[1, 0], ["Valve.2"], []]);
  });
});

describe("connectors", () => {
  it("face away from their symbol until they are turned, and move with their image", async () => {
    const answer = await draw(({ reference, connectors, as, position }) => {
      const made = reference("Tee", [
        [5, 0],
        [0, -5],
        [1, 1],
      ]);
      as(connectors(made)[2], "SchCntrLocation").SetAlignVector(null, [-3, 4]);
      const turned = connectors(made.PlaceInSpace(null, [0, 2, -2, 0, 100, 100]));
      return turned.map((each) => [...position(each), ...as(each, "SchCntrLocation").GetAlignVector(null)]);
    });
    expect(answer).toEqual([
      [100, 110, 0, 1],
      [110, 100, 1, 0],
      [98, 102, -0.8, -0.6],
    ]);
  });

  it("bring their instances' routes along when they move on a reference", async () => {
    const answer = await draw(({ pair, connectors, as, path }) => {
      const { valve, pipe } = pair(20);
      as(connectors(valve)[1], "SchCntrLocation").SetRelativePosition([5, 3]);
      return path(pipe);
    });
    expect(answer).toEqual([5, 3, 50, 3, 50, 20, 95, 20]);
  });

  it("keep a name, data and a flow direction, which instances inherit", async () => {
    const answer = await draw(({ root, valve, place, connectors, as }) => {
      const reference = valve();
      const [inlet] = connectors(reference);
      as(inlet, "SchAppCntrName").SetName("Inlet");
      as(inlet, "SchAppCntrData").AppSetApplicationData(["DN50"]);
      as(inlet, "SchAppCntrFlow").AppSetFlowCapability(catSchIDLCntrFlowCapability_InDirection);
      const [own] = connectors(place(reference, 0, 0));
      const filled = root.GetTemporaryListFactory().CreateListOfBSTRs();
      as(own, "SchAppCntrData").AppGetApplicationData(filled, null);
      return [
        as(own, "SchAppCntrName").GetName(),
        [...filled],
        as(own, "SchAppCntrFlow").AppGetFlowCapability(),
      ];
    });
    expect(answer).toEqual(["Inlet", ["DN50"], 1]);
  });
});

describe("lists", () => {
  it("count from 1 in automation and from 0 in C++, and are the script's own", async () => {
    const answer = await draw(({ root, pair, refusal, names }) => {
      const { a, b } = pair();
      const components = root.GetComponents();
      components.RemoveByIndex(1);
      const numbers = root.GetTemporaryListFactory().CreateListOfDoubles();
      numbers.Append(2.5);
      const cpp = CATSchListServices.CreateCATIUnknownList();
      cpp.Add(0, a);
      cpp.Add(0, b);
      return [
        [names(components), root.GetComponents().Count, numbers.Item(1), numbers.Application === CATIA],
        [
          cpp.Count(),
          cpp.Item(0).Name,
          CATSchListServices.Locate(cpp, a),
          CATSchListServices.Locate(["x"], "y"),
        ],
        refusal(() => numbers.Item(0)),
      ];
    });
    expect(answer).toEqual([
      [["B"], 2, 2.5, true],
      [2, "B", 1, -1],
      expect.stringContaining("must be from 1 to 1"),
    ]);
  });
});
