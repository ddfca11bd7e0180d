import { test } from "vitest";
import { run } from "./shapes.ts";

test("bodies and ordered sets take shapes after the object in work", () =>
  run(() => {
    const ordered = part.OrderedGeometricalSets.Add();
    const [a, b, c] = [1, 2, 3].map((x) => factory.AddNewPointCoord(x, 0, 0));
    ordered.InsertHybridShape(a);
    ordered.InsertHybridShape(b);
    part.InWorkObject = a;
    ordered.InsertHybridShape(c);
    part.MainBody.InsertHybridShape(factory.AddNewLinePtPt(a, b));
    const again = reopened(doc, "a.CATPart").Part;
    assert.deepEqual(names(again.OrderedGeometricalSets.Item("Ordered Geometrical Set.1").HybridShapes), [
      "Point.1",
      "Point.3",
      "Point.2",
    ]);
    assert.deepEqual(names([...again.MainBody.HybridShapes, again.InWorkObject]), ["Line.1", "Line.1"]);
  }));

test("searches find each kind, which can then be hidden, coloured and deleted", () =>
  run(() => {
    const { Selection: selection } = doc;
    function found(query) {
      selection.Search(query);
      return names([...selection].map(({ Value }) => Value));
    }
    const ring = circle([0, 0, 0], 5);
    add.Intersection(
      add.LinePtDir(point(0, 0, -1), toward(0, 0, 1), 0, 5, false),
      add.PlaneOffset(xy, 1, false),
    );
    part.AxisSystems.Add();
    part.Update();
    assert.deepEqual(found("CATPrtSearch.BodyFeature,all"), ["PartBody"]);
    refuses(() => selection.Delete(), "PartBody is the main body");
    assert.deepEqual(found("CATGmoSearch.Plane,all"), ["xy plane", "yz plane", "zx plane", "Plane.1"]);
    refuses(() => selection.Delete(), "is one of the part's own planes");
    assert.deepEqual(found("CATGmoSearch.Point,all"), ["Point.1", "Point.2", "Intersect.1"]);
    assert.deepEqual(found("CATGmoSearch.GSMPlaneOffset,all"), ["Plane.1"]);
    assert.deepEqual(found("CATPrtSearch.MechanicalFeature.Name=*i*.1,all"), [
      "Axis System.1",
      "Point.1",
      "Circle.1",
      "Line.1",
      "Intersect.1",
    ]);
    assert.deepEqual(found("CATGmoSearch.Curve,all"), ["Circle.1", "Line.1"]);
    assert.deepEqual(found("CATPrtSearch.AxisSystem,all"), ["Axis System.1"]);
    selection.VisProperties.SetShow(catVisPropertyNoShowAttr);
    factory.GSMVisibility(part.CreateReferenceFromObject(ring), 0);
    assert.deepEqual(found("Visibility=Hidden,all"), ["Axis System.1", "Circle.1"]);
    selection.VisProperties.SetRealColor(255, 0, 0, 1);
    assert.deepEqual(found("Color='(255,0,0)',all"), ["Axis System.1", "Circle.1"]);
    selection.Delete();
    assert.deepEqual([part.AxisSystems.Count, part.FindObjectByName("Circle.1")], [0, null]);
  }));

test("features are pasted with their history, as results, or with a link", () =>
  run(() => {
    function paste(features, target, format, how = "Copy") {
      doc.Selection.Clear();
      for (const feature of features) doc.Selection.Add(feature);
      doc.Selection[how]();
      const { Selection: there } = CATIA.ActiveDocument;
      there.Clear();
      there.Add(target);
      there.PasteSpecial(format);
      return there.Item(1).Value;
    }
    const ring = circle([1, 2, 3], 5);
    const second = part.HybridBodies.Add();
    const copy = paste([ring], second, "CATPrtCont");
    assert.deepEqual([copy.Name, copy.Center.DisplayName, copy.Radius.Value], ["Circle.2", "Point.1", 5]);
    assert.ok(paste([copy], part.MainBody, "CATPrtCont", "Cut") === copy && second.HybridShapes.Count === 0);

    const other = CATIA.Documents.Add("Part").Part;
    refuses(() => paste([ring], other, "CATPrtCont"), "Circle.1 is built from Point.1, which was not copied");
    const whole = paste([part.HybridBodies.Item(1)], other, "CATPrtCont").HybridShapes.Item(2);
    const [fixed, linked] = ["CATPrtResultWithOutLink", "CATPrtResult"].map((format) =>
      paste([ring], other, format),
    );
    ring.Radius.Value = 7;
    near(
      [whole, fixed, linked].map((each) => measure(each, other).Radius),
      [5, 5, 7],
    );

    doc.SaveAs("source.CATPart");
    const { Name: name } = linked;
    const again = reopened(other.Parent, "user.CATPart").Part;
    near(measure(again.FindObjectByName(name), again).Radius, 7);
  }));

test("a body is pasted with its fillets, or as a solid", () =>
  run(() => {
    const sketch = part.MainBody.Sketches.Add(xy);
    sketch.OpenEdition().CreateClosedCircle(0, 0, 10);
    sketch.CloseEdition();
    const pad = part.ShapeFactory.AddNewPad(sketch, 5);
    part.Update();
    doc.Selection.Search("Topology.Edge,all");
    part.ShapeFactory.AddNewChamfer(doc.Selection.Item(1).Reference, 1, 1, 0, 1, 45);
    part.Update();
    doc.Selection.Clear();
    doc.Selection.Add(part.MainBody);
    doc.Selection.Copy();
    const other = CATIA.Documents.Add("Part");
    for (const format of ["CATPrtCont", "CATPrtResultWithOutLink", "CATPrtResult"]) {
      other.Selection.Clear();
      other.Selection.Add(other.Part);
      other.Selection.PasteSpecial(format);
    }
    pad.FirstLimit.Dimension.Value = 8;
    doc.SaveAs("source.CATPart");
    const again = reopened(other, "user.CATPart").Part;
    const bodies = [...again.Bodies].slice(1);
    assert.deepEqual(names(bodies), ["Body.2", "Result of PartBody", "Result of PartBody"]);
    assert.ok(bodies[1].Shapes.Item(1).QueryInterface("Solid"));
    // The chamfer takes a triangle of half a square millimetre, whose centre is 1/3 mm inside the rim.
    const volumes = [5, 5, 8].map((height) => 100 * PI * height - PI * (10 - 1 / 3));
    near(
      bodies.map((body) => measure(body, again).Volume * 1e9),
      volumes,
    );
    assert.equal(again.Bodies.Item("Hauptkörper").Name, "PartBody");
  }));

test("lists of a body follow additions, moves and failed calls", () =>
  run(() => {
    const { MainBody: body } = part;
    const insert = (x) => body.InsertHybridShape(factory.AddNewPointCoord(x, 0, 0));
    for (const x of [1, 2]) {
      insert(x);
      assert.equal(body.HybridShapes.Count, x);
    }
    part.InWorkObject = body.HybridShapes.Item(1);
    insert(3);
    assert.deepEqual(names(body.HybridShapes), ["Point.1", "Point.3", "Point.2"]);
    for (const feature of [body.HybridShapes.Item(1), xy]) doc.Selection.Add(feature);
    doc.Selection.Cut();
    doc.Selection.Add(body);
    refuses(() => doc.Selection.Paste(), "xy plane is one of the part's own planes");
    assert.deepEqual(names(body.HybridShapes), ["Point.1", "Point.3", "Point.2"]);
  }));

test("publications are shared by instances, and measured where those are", () =>
  run(() => {
    point(1, 2, 3).Name = "Tip";
    length("Width", 40);
    const { Publications: own } = doc.Product;
    for (const [name, label] of [
      ["Top", "Part1/!Tip"],
      ["Size", "Part1/!Part1\\Width"],
    ]) {
      own.Add(name);
      own.SetDirect(name, doc.Product.CreateReferenceFromName(label));
    }
    refuses(() => own.Add("Top"), 'already publishes "Top"');
    refuses(() => own.Add("Empty").Valuation, "has no element");
    own.Remove("Empty");
    doc.SaveAs("pin.CATPart");

    const assembly = CATIA.Documents.Add("Product");
    const [, moved] = [0, 1].map(() => assembly.Product.Products.AddComponent(doc.Product));
    moved.Move.Apply([0, 1, 0, -1, 0, 0, 0, 0, 1, 100, 0, 0]);
    assembly.Product.Publications.Add("Far");
    assembly.Product.Publications.SetRelay("Far", moved.Publications, "Top");
    const again = reopened(assembly, "pins.CATProduct");
    const { Publications: first } = again.Product.Products.Item(1);
    assert.deepEqual([names(first), first.Item("Size").Valuation.Value], [["Top", "Size"], 40]);
    const far = again.Product.Publications.Item(1).Valuation;
    assert.equal(far.DisplayName, "Product1/Part1.2/!Tip");
    const measurable = again.GetWorkbench("SPAWorkbench").GetMeasurable(far);
    near(measurable.GetPoint(), [98, 1, 3]);
    near(measurable.GetMinimumDistance(first.Item("Top").Valuation), hypot(97, 1));
  }));

test("a user feature takes planes as inputs, and gives curves", () =>
  run(() => {
    const ring = circle([0, 0, 0], 5);
    const reference = container(doc, "CATIPrtContainer")
      .QueryInterface("CATIUdfFactory")
      .CreateUserFeature("Ring");
    reference.SetComponents([ring]);
    const instance = part.GetCustomerFactory("InstanceFactory").AddInstance(reference);
    instance.PutInput("xy plane", yz);
    instance.PutInput("Point.1", point(1, 2, 3));
    near(measure(instance).GetPlane(), [1, 2, 3, 0, 1, 0, 0, 0, 1]);
  }));

test("the Activity of a shape or a sketch is found by its path, and a formula can set it", () =>
  run(() => {
    const [dot, sketch] = [point(1, 2, 3), part.MainBody.Sketches.Add(xy)];
    part.Update();
    doc.SaveAs("out/Switched.CATPart");
    const count = parameters.Count;
    const activity = parameters.Item("Part1\\Geometrical Set.1\\Point.1\\Activity");
    assert.deepEqual(
      [activity.Value, doc.Saved, part.IsUpToDate(part), parameters.Count],
      [true, true, true, count],
    );
    refuses(() => parameters.Item("Elsewhere\\Point.1\\Activity"), "there is no item");
    part.Inactivate(dot);
    assert.equal(parameters.Item("Point.1\\Activity").Value, false);
    activity.Value = true;
    assert.equal(part.IsInactive(dot), false);

    parameters.CreateBoolean("Wanted", false);
    formula(parameters.Item("PartBody\\Sketch.1\\Activity"), "Wanted");
    assert.equal(part.IsInactive(sketch), true);
    refuses(() => part.Activate(sketch), "is set by Formula.1");
    const again = reopened(doc, "out/Switched.CATPart").Part;
    again.Parameters.Item("Wanted").Value = true;
    assert.equal(again.IsInactive(again.MainBody.Sketches.Item(1)), false);
  }));

test("a point that is pasted from a moved component stays where the assembly has it", () =>
  run(() => {
    point(1, 2, 3);
    const assembly = CATIA.Documents.Add("Product");
    assembly.Product.Products.AddComponent(doc.Product).Move.Apply([0, 1, 0, -1, 0, 0, 0, 0, 1, 100, 0, 0]);
    const other = assembly.Product.Products.AddNewComponent("Part", "Other").ReferenceProduct.Parent.Part;
    const { Selection: selection } = assembly;
    selection.Search("CATGmoSearch.Point,all");
    selection.Copy();
    for (const format of ["CATPrtResultWithOutLink", "CATPrtResult"]) {
      selection.Clear();
      selection.Add(other.HybridBodies.Add());
      selection.PasteSpecial(format);
      near(measure(selection.Item(1).Value, other).GetPoint(), [98, 1, 3]);
    }
  }));

test("a shape can be isolated after its inputs were", () =>
  run(() => {
    const start = point(0, 0, 0);
    const edge = line(start, point(3, 4, 0));
    part.Update();
    factory.DeleteObjectForDatum(start);
    near(lengthOf(add.LineDatum(edge)), 5);
  }));

test("what is built on a line follows its length type", () =>
  run(() => {
    const edge = line(point(0, 0, 0), point(10, 0, 0));
    edge.SetLengthType(1);
    add.Project(point(30, 5, 0), edge);
    part.Update();
    edge.SetLengthType(0);
    refuses(() => part.Update(), "does not land on Line.1");
  }));

test("a macro that was recorded in another language finds what it made", () =>
  run(() => {
    const sketch = part.MainBody.Sketches.Add(xy);
    const { HorizontalReference: horizontal } = sketch.AbsoluteAxis;
    assert.equal(sketch.GeometricElements.Item("Repère").GetItem("Axe horizontal"), horizontal);
    assert.equal(sketch.GeometricElements.Item("绝对轴").GetItem("横向"), horizontal);
    assert.equal(part.MainBody.Sketches.Item("Skizze.1"), sketch);
    const plane = add.PlaneOffset(xy, 1, false);
    assert.equal(part.HybridBodies.Item("Set géométrique.1").HybridShapes.Item("Plan.1"), plane);

    const namesake = Object.assign(point(0, 0, 0), { Name: "Ebene.1" });
    assert.equal(part.FindObjectByName("Ebene.1"), namesake);
    assert.equal(part.FindObjectByName("Ebene.2"), null);
  }));

test("a pasted sketch keeps the names of its elements, and a body cannot be cut out of a boolean operation", () =>
  run(() => {
    function paste(feature, how, target) {
      doc.Selection.Clear();
      doc.Selection.Add(feature);
      doc.Selection[how]();
      doc.Selection.Clear();
      doc.Selection.Add(target);
      doc.Selection.Paste();
    }
    segment([0, 0, 0], [1, 0, 0]);
    const { Sketches: sketches } = part.MainBody;
    sketches.Add(xy).Factory2D.CreateLine(0, 0, 1, 1);
    paste(sketches.Item(1), "Copy", part.MainBody);
    sketches.Item(2).Factory2D.CreateLine(1, 1, 2, 0);
    assert.deepEqual(names(sketches.Item(2).GeometricElements), ["AbsoluteAxis", "Line.1", "Line.2"]);

    const body = part.Bodies.Add();
    part.InWorkObject = part.MainBody;
    part.ShapeFactory.AddNewRemove(body);
    refuses(() => paste(body, "Cut", part), "Body.2 is part of Remove.1, and cannot be moved");
  }));
