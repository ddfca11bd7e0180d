// Draws the symbols for control circuits and for instrumentation. symbol-sheet.ts draws the basic ones.

const COLUMNS = 6;

function drawCatalog(application: string, path: string) {
  const doc = CATIA.Documents.Add("Product");
  const root = doc.Product.GetTechnologicalObject("SchematicRoot");
  const { Texts } = root.GetDrawing().ActiveSheet.Views.ActiveView;
  root.ShowTerminalNumbers = true;

  const basic = root.GetSymbolNames(application);
  const names = root.GetSymbolNames(application, true).filter((name) => !basic.includes(name));
  for (const [index, name] of names.entries()) {
    const [x, y] = [(index % COLUMNS) * 45, -Math.floor(index / COLUMNS) * 32.5];
    const part = root.GetSymbol(name).PlaceInSpace(null, [1, 0, 0, 1, x, y]);
    const isInstrument = part.TerminalNumbers.includes("Signal In");
    part.Name = isInstrument ? `FIC-${101 + index}` : name;

    const caption = Texts.Add(name, x, y - 12);
    caption.AnchorPosition = catTopCenter;
    caption.SetFontSize(0, 0, 2.5);
  }
  doc.ExportData(path, "svg");
  doc.Close();
  return names;
}

export function CATMain() {
  return {
    control: drawCatalog(SCHELEClass_Application, "out/control-symbols.svg"),
    instrumentation: drawCatalog("CATPID", "out/instrumentation-symbols.svg"),
  };
}
