import { expect, test } from "vitest";
import { run, workshop } from "./workshop.ts";

test("each type keeps its value, and arrives as its own interface after a reopen", async () => {
  const values = await run(() => {
    parameters.CreateString("Material", "Steel");
    parameters.CreateInteger("", 17);
    parameters.CreateReal("", 2.5);
    parameters.CreateBoolean("Painted", true);
    length("").ValuateFromString("2cm");
    parameters.CreateDimension("", "angle", 0).ValuateFromString("0.25turn");
    parameters.CreateDimension("Mass", "MASS", 0).ValuateFromString("500g");
    const all = reopened(doc, "a.CATPart").Part.Parameters;
    assert.equal(all.Item("Length.1"), all.Item(5).QueryInterface("Length"));
    assert.equal(all.Item("Angle.1").TryQueryInterface("Length"), null);
    return [...all].map((each) => [each.Name, each.Value, each.ValueAsString()]);
  });
  expect(values).toEqual([
    ["Part1\\Material", "Steel", "Steel"],
    ["Part1\\Integer.1", 17, "17"],
    ["Part1\\Real.1", 2.5, "2.5"],
    ["Part1\\Painted", true, "true"],
    ["Part1\\Length.1", 20, "20mm"],
    ["Part1\\Angle.1", 90, "90deg"],
    ["Part1\\Mass", 0.5, "0.5kg"],
  ]);
});

test("wrong text and unknown magnitudes are refused, and change nothing", () =>
  run(() => {
    const width = length("Width", 5);
    refuses(() => width.ValuateFromString("2kg"), '"2kg" is not a Length; write a number and one of mm');
    refuses(() => parameters.CreateDimension("a", "LENGHT", 1), 'did you mean "LENGTH"');
    refuses(() => parameters.CreateInteger("n", 1).ValuateFromString("3000000000"), "a 32-bit integer");
    assert.equal(width.Value, 5);
    assert.deepEqual(names(parameters), ["Part1\\Width", "Part1\\n"]);
  }));

test("a parameter is found by its path or any end of it, through renames", () =>
  run(() => {
    const set = parameters.RootParameterSet.ParameterSets.CreateSet("Frame");
    const depth = set.DirectParameters.CreateReal("Depth", 1);
    const x = point(1, 2, 3).X;
    assert.deepEqual(names([depth, x]), ["Part1\\Frame\\Depth", "Part1\\Geometrical Set.1\\Point.1\\X"]);
    for (const name of [x.Name, "Geometrical Set.1\\Point.1\\X", "Point.1\\X", "X"])
      assert.equal(parameters.Item(name), x);
    refuses(() => parameters.Item("t.1\\X"), "no item");
    assert.equal(parameters.GetNameToUseInRelation(x), "`Geometrical Set.1\\Point.1\\X`");

    doc.Product.PartNumber = "Bracket";
    depth.Rename("Local:Reach");
    assert.deepEqual([depth.Name, depth.Renamed], ["Bracket\\Frame\\Reach", false]);
    depth.Rename("Span");
    assert.deepEqual([depth.Name, depth.Renamed], ["Span", true]);
    assert.equal(parameters.Item("Span"), depth);
    refuses(() => parameters.Item("Reach"), "no item");
    assert.equal(depth.Context, part);
    assert.equal(depth.Parent, parameters);
  }));

test("sets and sub-lists hold what is below them, and the newest parameter is last", () =>
  run(() => {
    const root = parameters.RootParameterSet;
    parameters.CreateSetOfParameters(root);
    const inner = root.ParameterSets.Item("Parameters.1");
    inner.DirectParameters.CreateReal("b", 1);
    const origin = point(0, 0, 0);
    const last = length("a");
    assert.equal(parameters.Item(parameters.Count), last);
    assert.deepEqual([root.DirectParameters.Count, root.AllParameters.Count, parameters.Count], [1, 2, 5]);
    const set = part.HybridBodies.Item(1);
    assert.deepEqual([parameters.SubList(set, false).Count, parameters.SubList(set, true).Count], [0, 3]);
    assert.equal(parameters.SubList(origin, false).Item("Z"), origin.Z);
    refuses(() => parameters.Remove("Z"), "is part of Point.1");
    parameters.Remove("a");
    assert.equal(parameters.Count, 4);
  }));

test("ranges and lists of values limit what can be assigned", () =>
  run(() => {
    const width = length("Width", 10);
    width.RangeMin = 5;
    width.RangeMax = 20;
    width.RangeMaxValidity = 2;
    width.Value = 5;
    refuses(() => width.ValuateFromString("4mm"), "at least 5mm");
    refuses(() => width.ValuateFromString("2cm"), "less than 20mm");

    const finish = parameters.CreateString("Finish", "");
    finish.SetEnumerateValues(["Raw", "Painted"]);
    assert.deepEqual(
      [finish.Value, finish.GetEnumerateValuesSize(), finish.GetEnumerateValues()],
      ["Raw", 2, ["Raw", "Painted"]],
    );
    refuses(() => finish.ValuateFromString("Gilt"), "one of Raw, Painted");
    finish.SuppressEnumerateValues();
    finish.Value = "Gilt";
  }));

test("units convert, and dimensions round", () =>
  run(() => {
    const inch = parameters.Units.Item("in");
    assert.deepEqual(
      [inch.ConvertToMKS(2), inch.ConvertToStorageUnit(2), inch.ConvertFromMKS(0.254)],
      [0.0508, 50.8, 10],
    );
    const width = length("Width", 12.5049);
    assert.deepEqual([width.Unit.Symbol, width.Unit.Magnitude], ["mm", "LENGTH"]);
    assert.deepEqual([width.ValueAsString2(2, true), width.ValueAsString2(2, false)], ["12.50mm", "12.5mm"]);
  }));

test("a list parameter keeps features in order, and drops deleted ones", () =>
  run(() => {
    const list = parameters.CreateList("Points").ValueList;
    const points = [point(0, 0, 0), point(1, 0, 0), point(2, 0, 0)];
    for (const each of points) list.Add(each);
    list.Reorder(1, 3);
    assert.deepEqual(names(list), ["Point.2", "Point.3", "Point.1"]);
    factory.DeleteObjectForDatum(points[2]);
    list.Replace("Point.1", points[1]);
    list.Remove(2);
    assert.deepEqual(names(list), ["Point.2"]);
  }));

test("a failed run leaves the lists as they were, and reading them changes nothing", async () => {
  const host = workshop();
  await host.run(() => {
    length("Kept");
    doc.SaveAs("a.CATPart");
  });
  await host.abandon(() => {
    const { Parameters } = CATIA.ActiveDocument.Part;
    Parameters.CreateReal("Lost", 1);
    Parameters.Item("Kept").Rename("Other");
    assert.equal([...Parameters].length, 2);
  });
  const after = await host.runBare(() => [
    [...CATIA.ActiveDocument.Part.Parameters].map(({ Name }) => Name),
    CATIA.ActiveDocument.Saved,
  ]);
  expect(after).toEqual([["Part1\\Kept"], true]);
});

test("a recorded macro runs as it is", async () => {
  const source = `Sub CATMain()
    Set part1 = CATIA.Documents.Add("Part").Part
    Set parameters1 = part1.Parameters
    Set length1 = parameters1.CreateDimension("", "LENGTH", 0.000000)
    length1.Rename "Width"
    length1.Value = 40.000000
    Dim arrayOfVariantOfBSTR1(1)
    arrayOfVariantOfBSTR1(0) = "S"
    arrayOfVariantOfBSTR1(1) = "L"
    Set strParam1 = parameters1.CreateString("", "")
    strParam1.SetEnumerateValues arrayOfVariantOfBSTR1
    Set hybridShapePointCoord1 = part1.HybridShapeFactory.AddNewPointCoord(0.000000, 5.000000, 0.000000)
    Set hybridBody1 = part1.HybridBodies.Add()
    hybridBody1.AppendHybridShape hybridShapePointCoord1
    part1.InWorkObject = hybridShapePointCoord1
    Set length2 = parameters1.Item("Part1\\Geometrical Set.1\\Point.1\\X")
    Set formula1 = part1.Relations.CreateFormula("Formula.1", "", length2, "Width /2")
    formula1.Rename "Formula.1"
    part1.Update
    Dim coordinates(2)
    hybridShapePointCoord1.GetCoordinates coordinates
    MsgBox Join(coordinates, ";") & " " & TypeName(length2) & " " & strParam1.Name & "=" & strParam1.Value
    MsgBox length1.OptionalRelation Is Nothing
  End Sub`;
  const { output, error } = await workshop().host.run({ source, filename: "recorded.CATScript" });
  expect(error).toBeUndefined();
  expect(output).toEqual(["20;5;0 Length Part1\\String.1=S", "True"]);
});

test("lists that were read stay right as parameters are added, in a part and in its assembly", () =>
  run(() => {
    const { Product: assembly } = CATIA.Documents.Add("Product");
    assembly.Products.AddExternalComponent(doc);
    const lists = () => [parameters, assembly.Parameters].map((list) => names(list).join(" "));
    assert.deepEqual(lists(), ["", ""]);
    length("a");
    assert.deepEqual(lists(), ["Part1\\a", "Part1\\a"]);
    assembly.Parameters.CreateReal("b", 0);
    assert.deepEqual(lists(), ["Part1\\a", "Product1\\b Part1\\a"]);
    const property = doc.Product.UserRefProperties.CreateString("c", "");
    assert.equal(parameters.Item(parameters.Count), property);
    assert.equal(assembly.Parameters.Item("Properties\\c"), property);
    doc.Product.PartNumber = "Plate";
    assert.equal(assembly.Parameters.Item("Plate\\a"), parameters.Item(1));
  }));

test("parameters are listed in the order of the tree, and a new one in the root set is the last", async () => {
  const found = await run(() => {
    const sets = ["A", "B"].map((name) => parameters.RootParameterSet.ParameterSets.CreateSet(name));
    const additions = [
      () => sets[1].DirectParameters.CreateReal("b", 0),
      () => sets[0].DirectParameters.CreateReal("a", 0),
      () => point(0, 0, 0),
      () => parameters.CreateReal("last", 0),
    ];
    // The list is read after each, so that it has to follow.
    const lists = additions.map((add) => {
      add();
      return names(parameters);
    });
    return lists.at(-1).filter((name) => !name.endsWith("Activity"));
  });
  const ofPoint = ["X", "Y", "Z"].map((axis) => `Geometrical Set.1\\Point.1\\${axis}`);
  expect(found).toEqual([...ofPoint, "A\\a", "B\\b", "last"].map((path) => `Part1\\${path}`));
});
