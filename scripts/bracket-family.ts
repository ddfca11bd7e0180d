// Builds an angle bracket whose sizes come from a design table. It weighs each size, and draws the middle one with
// three views, an isometric view and dimensions.

const FOOT = 50;
const BOLT_HOLE = 9;
const BOLT_OFFSET = 35;

type XY = [number, number];
type Sizes = Record<"Width" | "Height" | "Thickness" | "Bore", Dimension>;

function buildBracket(part: Part): Sizes {
  const {
    Parameters: parameters,
    Relations: relations,
    ShapeFactory: factory,
    OriginElements: planes,
  } = part;
  const length = (name: string, value: number) => parameters.CreateDimension(name, "LENGTH", value);
  const sizes = {
    Width: length("Width", 40),
    Height: length("Height", 50),
    Thickness: length("Thickness", 6),
    Bore: length("Bore", 16),
  };
  const drive = (parameter: Parameter, formula: string) =>
    relations.CreateFormula("", "", parameter, formula);

  /** A rectangle from the sketch's origin, whose sides follow formulas. It is padded to both sides. */
  function plate(across: string, up: string): void {
    const sketch = part.MainBody.Sketches.Add(planes.PlaneYZ);
    const pen = sketch.OpenEdition();
    const corners = [
      [0, 0],
      [10, 0],
      [10, 10],
      [0, 10],
    ].map(([x, y]) => pen.CreatePoint(x, y));
    const sides = corners.map((start, index) => {
      const end = corners[(index + 1) % 4];
      const line = pen.CreateLine(...start.GetCoordinates(), ...end.GetCoordinates());
      line.StartPoint = start;
      line.EndPoint = end;
      sketch.Constraints.AddMonoEltCst(
        index % 2 === 0 ? catCstTypeHorizontality : catCstTypeVerticality,
        line,
      );
      return line;
    });
    sketch.Constraints.AddBiEltCst(catCstTypeOn, corners[0], sketch.AbsoluteAxis.Origin);
    drive(sketch.Constraints.AddMonoEltCst(catCstTypeLength, sides[0]).Dimension, across);
    drive(sketch.Constraints.AddMonoEltCst(catCstTypeLength, sides[1]).Dimension, up);
    sketch.CloseEdition();
    const pad = factory.AddNewPad(sketch, 20);
    pad.IsSymmetric = true;
    drive(pad.FirstLimit.Dimension, "Width / 2");
  }

  /** A hole through all, `offset` from the corner where the plates meet. */
  function hole(plane: AnyObject, offset: string, diameter: string): void {
    const sketch = part.MainBody.Sketches.Add(plane);
    const pen = sketch.OpenEdition();
    const { Constraints: constraints, AbsoluteAxis: axis } = sketch;
    const isUpright = plane === planes.PlaneZX;
    const circle = pen.CreateClosedCircle(isUpright ? 30 : 0, isUpright ? 0 : 30, 5);
    const [along, across] = isUpright
      ? [axis.HorizontalReference, axis.VerticalReference]
      : [axis.VerticalReference, axis.HorizontalReference];
    constraints.AddBiEltCst(catCstTypeOn, circle.CenterPoint, along);
    drive(constraints.AddBiEltCst(catCstTypeDistance, circle.CenterPoint, across).Dimension, offset);
    drive(constraints.AddMonoEltCst(catCstTypeRadius, circle).Dimension, `${diameter} / 2`);
    sketch.CloseEdition();
    const pocket = factory.AddNewPocket(sketch, 20);
    pocket.IsSymmetric = true;
  }

  plate(`${FOOT}mm`, "Thickness");
  plate("Thickness", "Height");
  hole(planes.PlaneZX, "Height - Bore", "Bore");
  hole(planes.PlaneXY, `${BOLT_OFFSET}mm`, `${BOLT_HOLE}mm`);
  return sizes;
}

function draw(bracket: PartDocument, { Width, Height, Thickness, Bore }: Sizes): DrawingDocument {
  const drawing = CATIA.Documents.Add("Drawing");
  const sheet = drawing.Sheets.ActiveSheet;
  sheet.PaperSize = catPaperA4;

  function addView(
    x: number,
    y: number,
    define: (behavior: DrawingViewGenerativeBehavior) => void,
  ): DrawingView {
    const view = sheet.Views.Add("AutomaticNaming");
    view.x = x;
    view.y = y;
    view.GenerativeBehavior.Document = bracket.Product;
    view.GenerativeBehavior.HiddenLineMode = catHlrModeOn;
    define(view.GenerativeBehavior);
    return view;
  }

  const front = addView(65, 150, (behavior) => behavior.DefineFrontView(1, 0, 0, 0, 0, 1));
  const left = addView(155, 0, (behavior) =>
    behavior.DefineProjectionView(front.GenerativeBehavior, catLeftView),
  );
  const top = addView(0, 55, (behavior) =>
    behavior.DefineProjectionView(front.GenerativeBehavior, catTopView),
  );
  const isometric = addView(230, 70, (behavior) => behavior.DefineIsometricView(-1, 1, 0, -1, -1, 2));
  isometric.GenerativeBehavior.HiddenLineMode = catHlrModeOff;
  left.AlignedWithReferenceView();
  top.AlignedWithReferenceView();
  sheet.Update();

  // A generated view has the part's own coordinates, so dimensions can stand on construction geometry.
  function dimension(view: DrawingView, type: CatDimType, element: Geometry2D, at: XY): void {
    element.Construction = true;
    view.Dimensions.Add(type, [element], [0, 0, 0, 0], catDimAuto).MoveValue(...at, 0, 0);
  }
  function length(view: DrawingView, from: XY, to: XY, at: XY): void {
    dimension(view, catDimLength, view.Factory2D.CreateLine(...from, ...to), at);
  }
  function diameter(view: DrawingView, center: XY, size: number, at: XY): void {
    dimension(view, catDimDiameter, view.Factory2D.CreateClosedCircle(...center, size / 2), at);
  }

  const half = Width.Value / 2;
  const [height, thickness, bore] = [Height.Value, Thickness.Value, Bore.Value];
  length(front, [-half, 0], [half, 0], [0, -12]);
  length(front, [-half, 0], [-half, height], [-half - 12, height / 2]);
  diameter(front, [0, height - bore], bore, [half + 10, height - 6]);
  length(left, [-FOOT, 0], [0, 0], [-FOOT / 2, -12]);
  length(left, [-thickness, height], [0, height], [10, height + 8]);
  diameter(top, [0, BOLT_OFFSET], BOLT_HOLE, [half + 10, BOLT_OFFSET + 10]);
  return drawing;
}

export function CATMain(): void {
  const bracket = CATIA.Documents.Add("Part");
  const { Part: part, Product: product } = bracket;
  product.PartNumber = "Bracket";
  const sizes = buildBracket(part);
  const table = part.Relations.CreateDesignTable("Sizes", "", true, "scripts/data/brackets.txt");
  for (const [column, parameter] of Object.entries(sizes)) table.AddAssociation(parameter, column);

  for (const row of [1, 3, 2]) {
    table.Configuration = row;
    part.Update();
    const { Volume: volume, Mass: mass } = product.Analyze;
    console.log(`Size ${row}: ${volume.toFixed(1)} mm³, ${(mass * 1000).toFixed(1)} g`);
  }
  draw(bracket, sizes).ExportData("out/bracket.svg", "svg");
}
