// Makes a parts label on each of three sheets, in three languages, and exports them as one PDF.
// The built-in font has all these letters, so the file is the same on every machine.

const LABELS = [
  { name: "Deutsch", paper: catPaperA4, title: "Größe prüfen", scale: 1 },
  { name: "Ελληνικά", paper: catPaperA4, title: "Βάση στήριξης", scale: 0.5 },
  { name: "Русский", paper: catPaperA3, title: "Кронштейн", scale: 2 },
];

export function CATMain() {
  const doc = CATIA.Documents.Add("Drawing");
  for (const [index, { name, paper, title, scale }] of LABELS.entries()) {
    const sheet = index === 0 ? doc.Sheets.ActiveSheet : doc.Sheets.Add("");
    sheet.Name = name;
    sheet.PaperSize = paper;
    sheet.Scale = scale;

    const { Texts } = sheet.Views.Item("Background View");
    const heading = Texts.Add(title, 20, sheet.GetPaperHeight() - 20);
    heading.SetFontSize(0, 0, 7);
    heading.FrameType = catRectangle;

    // This text follows the sheet's scale.
    const scaleParameter = doc.Parameters.Item(`Drawing\\${name}\\ViewMakeUp.1\\Scale`);
    Texts.Add("", 20, 25).InsertVariable(0, 0, scaleParameter);

    const view = sheet.Views.Add("Front");
    view.x = sheet.GetPaperWidth() / 2;
    view.y = sheet.GetPaperHeight() / 2;
    const circle = view.Factory2D.CreateClosedCircle(0, 0, 40);
    view.Dimensions.Add(catDimDiameter, [circle], [], catDimAuto);
  }
  doc.ExportData("out/labels.pdf", "pdf");
}
