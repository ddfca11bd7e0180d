import { describe, expect, test } from "vitest";
import { failure, run, testHost } from "../support/scripts.ts";

test("display switches keep their values from run to run, unless the run fails", async () => {
  const { run, abandon } = testHost();
  const read = () => [CATIA.DisplayFileAlerts, CATIA.RefreshDisplay, CATIA.hso_synchronized, CATIA.StatusBar];
  expect(await run(read)).toEqual([true, true, true, ""]);
  await run(() => void Object.assign(CATIA, { DisplayFileAlerts: false, StatusBar: "Renaming" }));
  await abandon("CATIA.RefreshDisplay = false; CATIA.StatusBar = 'Lost';");
  expect(await run(read)).toEqual([false, true, true, "Renaming"]);
});

test("dialogs take the scripted answers in turn, and then their defaults", async () => {
  const answers = await run(
    () => [
      CATIA.FileSelectionBox("Open", "*.CATPart", CatFileSelectionModeOpen),
      CATIA.MsgBox("Go on?", 4),
      CATIA.InputBox("Prefix?", "Rename", "X-"),
      CATIA.FileSelectionBox("Save", "*.txt", CatFileSelectionModeSave),
    ],
    { answers: ["parts/Wheel.CATPart", "no"] },
  );
  expect(answers).toEqual(["parts/Wheel.CATPart", 7, "X-", ""]);
});

test("a click is answered with a place, or with what to select", async () => {
  const clicks = await run(
    () => {
      const drawing = CATIA.Documents.Add("Drawing");
      drawing.Sheets.ActiveSheet.Views.Add("Front");
      const either = () =>
        drawing.Selection.IndicateOrSelectElement2D("Where?", ["DrawingView"], false, false, false);
      return [
        drawing.Indicate2D("Where?"),
        either(),
        either(),
        drawing.Selection.Count,
        drawing.Indicate2D("")[0],
      ];
    },
    { answers: ["120, -4.5", "1 2", "Front"] },
  );
  expect(clicks).toEqual([
    ["Normal", [120, -4.5]],
    ["Normal", false, [1, 2]],
    ["Normal", true, [0, 0]],
    1,
    "Cancel",
  ]);
});

test("a selected component opens in a window", async () => {
  const name = await run(() => {
    const { Product, Selection } = CATIA.Documents.Add("Product");
    Selection.Add(Product.Products.AddNewComponent("Part", "Wheel"));
    CATIA.StartCommand("open in new window");
    return CATIA.ActiveWindow.Parent.Name;
  });
  expect(name).toBe("Wheel.CATPart");
});

test("Quit closes every document", async () => {
  expect(await run("CATIA.Documents.Add('Product'); CATIA.Quit(); return CATIA.Documents.Count;")).toBe(0);
});

test("every chain of parents ends at CATIA itself", async () => {
  const found = await run(() => {
    const { Parent: documents } = CATIA.Documents.Add("Part");
    return [documents, CATIA.SystemService, CATIA].map(({ Parent }) => Parent === CATIA);
  });
  expect(found).toEqual([true, true, true]);
});

const E_NOTIMPL = 0x80004001;

describe("windows", () => {
  test("are those of the documents that were added, opened or activated", async () => {
    const found = await run(() => {
      const names = () => [...CATIA.Windows].map(({ Name }) => Name);
      const cart = CATIA.Documents.Add("Product");
      const wheel = cart.Product.Products.AddNewComponent("Part", "Wheel").ReferenceProduct.Parent;
      const before = names();
      cart.SaveAs("Cart.CATProduct");
      CATIA.Documents.Open(wheel.FullName);
      const second = cart.NewWindow();
      const withSecond = [names(), CATIA.ActiveWindow === second, CATIA.ActiveDocument.Name];
      second.ActivateNext();
      const next = CATIA.ActiveWindow.Name;
      CATIA.ActiveWindow.ActivateNext();
      second.Close();
      return [before, withSecond, next, CATIA.ActiveWindow.Name];
    });
    expect(found).toEqual([
      ["Product1"],
      [["Cart.CATProduct:1", "Cart.CATProduct:2", "Wheel.CATPart"], true, "Cart.CATProduct"],
      "Wheel.CATPart",
      "Cart.CATProduct",
    ]);
  });

  const CART = `const wheel = CATIA.Documents.Add("Part"), cart = CATIA.Documents.Add("Product");
    wheel.SaveAs("Wheel.CATPart");
    cart.Product.Products.AddExternalComponent(wheel);
    cart.Product.Products.AddNewComponent("Part", "Frame");
    const open = () => [...CATIA.Documents].map(({ Name }) => Name);`;

  test.each([
    ["cart.Close()", ["Wheel.CATPart"]],
    ["CATIA.ActiveWindow.Close()", ["Wheel.CATPart"]],
    ["CATDocumentServices.Remove(cart)", []],
    ["CATIA.Windows.Item(1).Close()", ["Wheel.CATPart", "Product1.CATProduct", "Frame.CATPart"]],
    ["CATIA.Windows.Item(1).Close(); cart.Close()", []],
  ])("%s leaves %j open", async (closing, names) => {
    expect(await run(`${CART} ${closing}; return open();`)).toEqual(names);
  });

  test.each([
    "CATIA.Documents.NewFrom('Wheel.CATPart')",
    "CATIA.Documents.Add('Part').SaveAs('Wheel.CATPart')",
  ])("%s passes after the assembly has closed, as in 0.1.0", async (call) => {
    const { error, warnings } = await testHost().attempt(`${CART} cart.Close(); ${call};`);
    expect(error).toBeUndefined();
    expect(warnings.join("\n")).toContain("Wheel.CATPart was still open after its assembly closed");
  });

  test("are as they were after a run that fails", async () => {
    const { run, abandon } = testHost();
    await run("CATIA.Documents.Add('Part'); CATIA.Documents.Add('Drawing'); CATIA.ActiveWindow.Width = 300;");
    await abandon(() => {
      CATIA.Windows.Arrange(catArrangeTiledVertical);
      CATIA.ActiveWindow.ActiveViewer.ZoomIn();
      CATIA.ActiveWindow.NewWindow();
      CATIA.Windows.Item(1).Close();
    });
    const state = await run(() => {
      const { Name, Width, ActiveViewer } = CATIA.ActiveWindow;
      return [CATIA.Windows.Count, Name, Width, ActiveViewer.Viewpoint2D.Zoom];
    });
    expect(state).toEqual([2, "Drawing1", 300, 1]);
  });

  test("a closed one cannot be used", async () => {
    const error = await failure(
      "const w = CATIA.Documents.Add('Part').NewWindow(); w.Close(); w.Activate();",
    );
    expect(error.message).toContain("was closed");
  });
});

describe("viewers", () => {
  test("turn and move the model, which the eye does the other way", async () => {
    const [origin, sight] = await run(() => {
      CATIA.Documents.Add("Part");
      CATIA.StartCommand("* front");
      const viewer = CATIA.ActiveWindow.ActiveViewer;
      viewer.Rotate([0, 0, 2], 90);
      viewer.Translate([0, 0, 5]);
      return [viewer.Viewpoint3D.GetOrigin(), viewer.Viewpoint3D.GetSightDirection()];
    });
    expect(origin).toEqual([0, -1000, -5].map((value) => expect.closeTo(value, 9)));
    expect(sight).toEqual([0, 1, 0].map((value) => expect.closeTo(value, 9)));
  });

  test("make cameras, which are saved with the document", async () => {
    const found = await run(() => {
      const reopened = (type, change) => {
        const document = CATIA.Documents.Add(type);
        const viewer = CATIA.ActiveWindow.ActiveViewer;
        change(viewer);
        viewer.NewCamera();
        viewer.ZoomOut();
        document.SaveAs(`a.CAT${type}`);
        document.Close();
        return CATIA.Documents.Open(`a.CAT${type}`).Cameras;
      };
      const spatial = reopened("Part", (viewer) => viewer.Viewpoint3D.PutUpDirection([0, 3, 0]));
      const flat = reopened("Drawing", (viewer) => viewer.ZoomIn());
      const up = spatial.Item("Camera 1").Viewpoint3D.GetUpDirection();
      spatial.Remove(8);
      return [
        up,
        spatial.Count,
        flat.Count,
        flat.Item(1).Type === catCamera2D,
        flat.Item(1).Viewpoint2D.Zoom,
      ];
    });
    expect(found).toEqual([[0, 1, 0], 7, 1, true, 1.25]);
  });
});

test("a workbench that cannot edit the active document adds one", async () => {
  const steps = await run(() =>
    ["CATShapeDesignWorkbench", "PrtCfg", "Assembly", "PrtCfg", "Drw"].map((id) => {
      CATIA.StartWorkbench(id);
      return `${CATIA.GetWorkbenchId()} ${CATIA.ActiveWindow.Name}`;
    }),
  );
  expect(steps).toEqual([
    "CATShapeDesignWorkbench Part1",
    "PrtCfg Part1",
    "Assembly Product1",
    "PrtCfg Product1",
    "Drw Drawing1",
  ]);
});

test.each([
  ["CATIA.StartCommand('Disassemble')", '"Disassemble"'],
  ["CATIA.Documents.Add('Drawing'); CATIA.StartCommand('Front View')", '"Front View"'],
  ["CATIA.StartWorkbench('GPSCfg')", '"GPSCfg"'],
  ["CATIA.SettingControllers.Item('CATIdeIgesSettingCtrl')", '"CATIdeIgesSettingCtrl"'],
  ["CATIA.SettingControllers.Item('GeneralPCS').GetAttr('Undo')", '"Undo"'],
])("%s is a gap that names what is missing", async (call, name) => {
  expect(await failure(call)).toMatchObject({ hresult: E_NOTIMPL, message: expect.stringContaining(name) });
});

test("options are kept, committed, rolled back and reset", async () => {
  const { run, abandon } = testHost();
  const DISPLAY = "const display = CATIA.SettingControllers.Item('CATVizVisualizationSettingCtrl');";
  await run(`${DISPLAY} display.SetBackgroundRGB(1, 2, 3); display.Commit(); display.Gravity = true;`);
  await abandon(`${DISPLAY} display.ResetToAdminValues();`);
  const found = await run(`${DISPLAY}
    const read = () => [display.Gravity, ...display.GetBackgroundRGB()];
    const kept = read();
    display.Rollback();
    const committed = read();
    display.ResetToAdminValuesByName(["BackgroundRGB"]);
    CATIA.SettingControllers.Item("GeneralPCS").PutAttr("Undo", 5);
    return [kept, committed, read(), CATIA.SettingControllers.Item("GeneralPCS").GetAttr("Undo")];`);
  expect(found).toEqual([[true, 1, 2, 3], [false, 1, 2, 3], [false, 51, 51, 102], 5]);
});

describe("paths", () => {
  const paths = () => {
    const document = CATIA.Documents.Add("Part");
    document.SaveAs("a/Plate.CATPart");
    const { FileSystem: files } = CATIA;
    const same = CATIA.Documents.Open(document.FullName) === document;
    return [document.FullName, files.GetFile(document.FullName).ParentFolder.Path, files.FileSeparator, same];
  };

  test.each([
    [{}, "/work/a", "/"],
    [{ paths: "windows" }, "Z:\\work\\a", "\\"],
    [{ map: { "c:/Jobs/": "." } }, "c:\\Jobs\\a", "\\"],
    [{ map: { "C:": "/", "\\\\nas\\cad": "a" }, paths: "windows" }, "\\\\nas\\cad", "\\"],
    // Under C: the path would lead to /other.
    [{ map: { "C:\\": "/", "C:\\work": "/other" }, paths: "windows" }, "Z:\\work\\a", "\\"],
  ])("with %j a folder is %s", async (options, folder, separator) => {
    expect(await run(paths, options)).toEqual([
      `${folder}${separator}Plate.CATPart`,
      folder,
      separator,
      true,
    ]);
  });

  test("a folder that serves a drive is a root", async () => {
    const source = `Set folder = CreateObject("Scripting.FileSystemObject").GetFolder(".")
      MsgBox folder.Path & " " & folder.IsRootFolder & " " & CATIA.FileSystem.ConcatenatePaths(folder.Path, "a/b")
      MsgBox WScript.ScriptFullName`;
    const { output, error } = await testHost({ map: { "D:": "." }, files: { "b.txt": "" } }).host.run({
      source,
      filename: "a.vbs",
    });
    expect(error).toBeUndefined();
    expect(output).toEqual(["D:\\ True D:\\a\\b", "D:\\a.vbs"]);
  });
});

test("cutting a component and pasting it into the selected Products moves it to the end", async () => {
  const order = await run(() => {
    const { Product: top, Selection: selection } = CATIA.Documents.Add("Product");
    for (const number of ["B", "A"]) top.Products.AddNewComponent("Part", number);
    selection.Add(top.Products.Item(1));
    selection.Cut();
    selection.Add(top.Products);
    selection.Paste();
    return [...top.Products].map(({ PartNumber }) => PartNumber);
  });
  expect(order).toEqual(["A", "B"]);
});

describe("Send To", () => {
  async function withSavedAssembly() {
    const host = testHost();
    await host.run(() => {
      for (const folder of ["parts", "sent"]) CATIA.FileSystem.CreateFolder(folder);
      const top = CATIA.Documents.Add("Product");
      top.Product.Products.AddNewComponent("Part", "Bolt").ReferenceProduct.Parent.SaveAs(
        "parts/Bolt.CATPart",
      );
      top.SaveAs("Top.CATProduct");
      CATIA.Quit();
    });
    return host;
  }

  test.each([
    ["", "/work/sent/Bolt.CATPart"],
    ["send.KeepDirectory(true)", "/work/sent/parts/Bolt.CATPart"],
    ["send.SetRenameFile('bolt.CATPart', 'M8')", "/work/sent/M8.CATPart"],
    ["send.RemoveFile('Bolt.CATPart')", "/work/parts/Bolt.CATPart"],
  ])("after %j, the copy links to %s", async (option, expected) => {
    const { run } = await withSavedAssembly();
    const found = await run(`const send = CATIA.CreateSendTo();
      send.SetInitialFile("Top.CATProduct"); send.SetDirectoryFile("sent"); ${option}; send.Run();
      const bolt = CATIA.Documents.Open("sent/Top.CATProduct").Product.Products.Item(1);
      return [send.GetListOfDependantFile(), bolt.ReferenceProduct.Parent.FullName];`);
    expect(found).toEqual([["/work/Top.CATProduct", "/work/parts/Bolt.CATPart"], expected]);
  });

  test("what it refuses has CATIA's codes, and it never replaces an original", async () => {
    const { run } = await withSavedAssembly();
    const codes = await run(() => {
      const send = CATIA.CreateSendTo();
      const steps = [
        () => send.Run(),
        () => send.AddFile("none.CATPart"),
        () => send.AddFile("Top.CATProduct"),
        () => send.Run(),
        () => send.SetRenameFile("Bolt.CATPart", "../x"),
        () => send.SetDirectoryFile("parts"),
        () => send.Run(),
      ];
      return steps.map((step) => {
        try {
          return step() ?? 0;
        } catch {
          return send.GetLastSendToMethodError()[1];
        }
      });
    });
    expect(codes).toEqual([7, 10, 0, 8, 13, 0, 5]);
  });
});
