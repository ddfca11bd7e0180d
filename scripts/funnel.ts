// A funnel of sheet metal, as surfaces: a cone on a spout that is cut at a slant. It prints how much sheet it takes.
const doc = CATIA.Documents.Add("Part");
const { Part: part } = doc;
const { HybridShapeFactory: shapes, OriginElements: origin } = part;

const neck = shapes.AddNewPointCoord(0, 0, 0);
const up = shapes.AddNewDirection(origin.PlaneXY);
const axis = shapes.AddNewLinePtDir(neck, up, 0, 40, false);
const side = shapes.AddNewLinePtPt(shapes.AddNewPointCoord(5, 0, 0), shapes.AddNewPointCoord(35, 0, 40));
const cone = shapes.AddNewRevol(side, 360, 0, axis);

const tube = shapes.AddNewCylinder(neck, 5, 0, 50, up);
const slant = shapes.AddNewPlaneEquation(1, 0, 1, -30);
const spout = shapes.AddNewHybridSplit(tube, slant, 1);

const funnel = shapes.AddNewJoin(cone, spout);
part.HybridBodies.Add().AppendHybridShape(funnel);
part.Update();

const workbench = doc.GetWorkbench("SPAWorkbench");
// The cone has 2000π mm², and the spout 300π.
console.log(`${(workbench.GetMeasurable(funnel).Area * 1e6).toFixed(1)} mm² of sheet`);
console.log(`${workbench.GetMeasurable(funnel).Perimeter.toFixed(1)} mm of edge to deburr`);
