import { describe, expect, test } from "vitest";
import { run, workshop } from "./workshop.ts";

describe("formulas", () => {
  test("follow their inputs in any order of creation, before and after a reopen", () =>
    run(() => {
      const [side, half, sum] = [length("Side", 10), length("Half"), length("Sum")];
      const area = parameters.CreateDimension("Area", "AREA", 0);
      formula(area, "Sum * Side");
      formula(sum, "Half + Side");
      formula(half, "Side / 2");
      side.ValuateFromString("2m");
      assert.deepEqual([half.Value, sum.Value, area.Value], [1000, 3000, 6]);
      assert.equal(part.IsUpToDate(part), false);
      part.Update();

      const { Part: again } = reopened(doc, "a.CATPart");
      assert.ok(again.IsUpToDate(again));
      again.Parameters.Item("Side").Value = 4000;
      again.Update();
      assert.equal(again.Parameters.Item("Area").Value, 24);
    }));

  test("are refused for wrong units, unknown names and cycles, and leave nothing behind", () =>
    run(() => {
      const [a, b] = [length("a", 1), length("b")];
      refuses(() => formula(b, "a * a"), "a Length is needed, but this is an Area");
      refuses(() => formula(b, "10"), "as in 10mm");
      refuses(() => formula(b, "Widht"), 'nothing called "Widht"');
      refuses(() => formula(b, "b + 1mm"), "cycle");
      const double = formula(b, "a * 2");
      refuses(() => formula(a, "b"), "Formula.2 -> Formula.1 -> Formula.2");
      refuses(() => double.Modify("a + 1deg"), "an Angle");
      assert.deepEqual([names(relations), double.Value, a.Value, b.Value], [["Formula.1"], "a * 2", 1, 2]);
    }));

  test("start inactive if their output is already set", () =>
    run(() => {
      const width = length("Width");
      const [first, second] = [formula(width, "1mm"), formula(width, "2mm")];
      assert.deepEqual([second.Activated, width.Value], [false, 1]);
      refuses(() => second.Activate(), "already set by Formula.1");
      first.Deactivate();
      second.Activate();
      assert.equal(width.Value, 2);
    }));

  test("own their output until they are deactivated or removed", () =>
    run(() => {
      const [a, b] = [length("a", 1), length("b")];
      const double = formula(b, "a * 2");
      assert.deepEqual([b.ReadOnly, a.OptionalRelation, double.NbInParameters], [true, null, 1]);
      assert.ok(
        b.OptionalRelation === double && double.GetInParameter(1) === a && double.GetOutParameter(1) === b,
      );
      refuses(() => b.ValuateFromString("1mm"), "set by Formula.1");
      refuses(() => parameters.Remove("a"), "named in Formula.1");
      double.Deactivate();
      b.Value = 7;
      a.Value = 5;
      part.Update();
      assert.equal(b.Value, 7);
      double.Activate();
      assert.equal(b.Value, 10);
      assert.equal(relations.SubList(part, true).Count, 1);
      parameters.Remove("b");
      assert.equal(relations.Count, 0);
    }));

  test("keep their parameters through renames, and show the new names", () =>
    run(() => {
      const [a, b] = [length("max", 1), length("b")];
      const relation = formula(b, "max(max, 0) * 2 /* max */");
      a.Rename("Wall thickness");
      length("max", 100);
      a.Value = 4;
      assert.deepEqual([relation.Value, b.Value], ["max(`Wall thickness`, 0) * 2 /* max */", 8]);
      relation.Modify(`${relation.Value} + max`);
      assert.equal(b.Value, 108);
    }));

  test("warn of a value that cannot be computed, and fail the update", async () => {
    const { error, warnings } = await workshop().attempt(() => {
      const count = parameters.CreateInteger("Count", 4);
      const pitch = length("Pitch");
      formula(pitch, "1m / Count");
      count.Value = 0;
      assert.equal(pitch.Value, 250);
      part.Update();
    });
    expect(error.message).toMatch(
      /Part\.Update: Formula\.1 cannot be evaluated: at column 4 .* division by zero/,
    );
    expect(JSON.stringify(warnings)).toContain("its results stay as they were");
  });

  test("say so when a parameter that they name went with its shape", () =>
    run(() => {
      const origin = point(3, 0, 0);
      const relation = formula(length("b"), "Point.1\\X");
      factory.DeleteObjectForDatum(origin);
      refuses(() => part.Update(), "a parameter that it names was deleted");
      relation.Modify("1mm");
      part.Update();
    }));

  test("run in a chain of 5,000", () =>
    run(() => {
      const first = parameters.CreateInteger("n0", 0);
      for (let n = 1; n <= 5000; n++) formula(parameters.CreateInteger(`n${n}`, 0), `n${n - 1} + 1`);
      first.Value = 10;
      part.Update();
      assert.equal(parameters.Item("n5000").Value, 5010);
    }));

  test("of an assembly can drive a part", () =>
    run(() => {
      const width = length("Width", 1);
      doc.SaveAs("a.CATPart");
      const { Product: assembly } = CATIA.Documents.Add("Product");
      assembly.Products.AddExternalComponent(doc);
      const span = assembly.Parameters.CreateDimension("Span", "LENGTH", 90);
      assert.equal(assembly.Parameters.Item("Part1\\Width"), width);
      assembly.Relations.CreateFormula("", "", width, "Span / 3");
      span.Value = 120;
      assembly.Update();
      assert.deepEqual([width.Value, width.ReadOnly, assembly.Relations.Count], [40, true, 1]);
    }));
});

test("a rule sets parameters, and a check watches them", () =>
  run(() => {
    const [span, wall] = [length("Span", 500), length("Wall")];
    const grade = parameters.CreateString("Grade", "");
    const body = 'if (Span > 1m) { Wall = 4mm\n Grade = "heavy" } else { Wall = 2mm; Grade = "light" }';
    const rule = relations.CreateProgram("", "", body);
    const check = relations.CreateCheck("", "", "Span / Wall <= 300");
    assert.deepEqual([wall.Value, grade.Value, check.Diagnosis, rule.NbOutParameters], [2, "light", true, 2]);
    span.Value = 2000;
    assert.deepEqual([wall.Value, grade.Value, check.Diagnosis], [4, "heavy", false]);
    assert.deepEqual(names(reopened(doc, "a.CATPart").Part.Relations), ["Rule.1", "Check.1"]);
  }));

describe("design tables", () => {
  const TABLE = "Größe\tWidth (cm)\nS\t1.5\nL\t2in\nBad\t3kg\n";

  test.each([
    ["tabs", TABLE],
    [
      "a spreadsheet's CSV",
      Buffer.from("Größe;Width (cm)\r\nS;1,5\r\n\r\nL;2in\r\nBad;3kg\r\n;\r\n", "latin1"),
    ],
    ["UTF-16", Buffer.from(`\ufeff${TABLE}`, "utf16le")],
  ])("are read from %s", (_, file) =>
    workshop({ files: { "t.txt": file } }).run(() => {
      const [size, width] = [parameters.CreateString("Size", ""), length("Width")];
      const table = relations.CreateDesignTable("", "", false, "t.txt");
      table.AddAssociation(size, "Größe");
      table.AddAssociation(width, "Width");
      assert.deepEqual([size.Value, width.Value, table.ConfigurationsNb], ["S", 15, 3]);
      refuses(() => (table.Configuration = 3), '"3kg" is not a Length');
      refuses(() => (table.Configuration = 4), "out of range");
      parameters.Remove("Size");

      const { Part: again } = reopened(doc, "a.CATPart");
      again.Relations.Item("DesignTable.1").Configuration = 2;
      assert.equal(again.Parameters.Item("Width").Value, 50.8);
    }),
  );

  test("can lie on their side", () =>
    workshop({ files: { "t.csv": "Width (mm),1,2\nDepth (mm),3,4\n" } }).run(() => {
      const table = relations.CreateHorizontalDesignTable("", "", true, "t.csv");
      const depth = length("Depth");
      table.AddAssociation(depth, "Depth");
      table.Configuration = 2;
      table.RemoveAssociation("Depth");
      assert.deepEqual([depth.Value, depth.ReadOnly, table.CellAsString(2, 2)], [4, false, "3"]);
    }));
});

test("what is said about parameters and relations survives a reopen", () =>
  run(() => {
    const width = length("Width", 10);
    Object.assign(width, { Comment: "Overall", Hidden: true, RangeMax: 20 });
    width.Rename("Span");
    const half = relations.CreateFormula("Halving", "For the ribs", length("Half"), "Span / 2");
    half.Deactivate();
    relations.CreateCheck("Fits", "", "Span < 15mm").Severity = 2;

    const { Parameters, Relations } = reopened(doc, "a.CATPart").Part;
    const span = Parameters.Item("Span");
    assert.deepEqual([span.Name, span.Comment, span.Hidden, span.RangeMax], ["Span", "Overall", true, 20]);
    const [halving, fits] = Relations;
    assert.deepEqual([halving.Comment, halving.Activated, fits.Severity], ["For the ribs", false, 2]);
    span.Value = 12;
    assert.equal(Parameters.Item("Half").Value, 5);
    halving.Activate();
    assert.equal(Parameters.Item("Half").Value, 6);
  }));

test("a function that CATIA has and macrohost lacks is a gap, and a misspelt one is not", () =>
  run(() => {
    assert.throws(() => formula(length("Gap"), "smartVolume(PartBody)"), E_NOTIMPL);
    assert.throws(() => formula(length("Slip"), "sqrtt(2)"), E_INVALIDARG);
  }));

test("equal names are numbered in relations, which keep their parameters when one goes", () =>
  run(() => {
    const widths = [1, 20, 300].map((value) => parameters.CreateReal("Width", value));
    const spellings = widths.map((width) => parameters.GetNameToUseInRelation(width));
    assert.deepEqual(spellings, ["Width", "Width.1", "Width.2"]);
    const sum = parameters.CreateReal("Sum", 0);
    const relation = formula(sum, "Width.1 + Width.2");
    parameters.Remove(1);
    relation.Modify(`${relation.Value} + 1`);
    assert.equal(sum.Value, 321);
  }));

test("relations in sets are saved, listed by the owner and updated", () =>
  run(() => {
    relations.CreateSetOfRelations(part);
    relations.CreateSetOfRelations(relations.GetItem("Relations.1"));
    parameters.CreateReal("Width", 2);
    relations
      .GetItem("Relations.2")
      .CreateFormula("Half", "", parameters.CreateReal("Ratio", 0), "1 / Width");
    const { Part: again } = reopened(doc, "a.CATPart");
    const { Parameters, Relations } = again;
    assert.deepEqual([Relations.Count, Relations.Item("Half").Parent.Name], [1, "Relations.2"]);
    Parameters.Item("Width").Value = 4;
    assert.equal(Parameters.Item("Ratio").Value, 0.25);
    Parameters.Item("Width").Value = 0;
    refuses(() => again.Update(), "division by zero");
  }));

test("a rule prints its messages", async () => {
  const { output } = await workshop().attempt(() => {
    const wall = length("Wall", 1);
    relations.CreateProgram("", "", 'if Wall > 2mm Message("# is over #", Wall, 2mm); else Message("Thin")');
    wall.Value = 3;
  });
  expect(output).toEqual(["Thin", "3mm is over 2mm"]);
});

describe("the methods of strings", () => {
  const evaluate = (...bodies) => {
    parameters.CreateString("Code.1", "AB-12-3");
    return bodies.map((body) => {
      const result = parameters.CreateString("", "");
      formula(result, body);
      return result.Value;
    });
  };

  test("cut, search and replace", async () => {
    const cases = {
      "Code.1.Extract(3, 9)": "12-3",
      "`Code.1`->Extract(0, 2).ToLower() + Code.1": "abAB-12-3",
      'ToString(("x" + Code.1).Length() * 2)': "16",
      'ToString(Code.1.Search("-")) + ToString(Code.1.Search("-", 3)) + ToString(Code.1.Search("?"))': "25-1",
      'ToString(Code.1.Search("-", 0, false))': "5",
      'ReplaceSubText(Code.1, "-", "$&")': "AB$&12-3",
    };
    expect(await run(evaluate, ...Object.keys(cases))).toEqual(Object.values(cases));
  });

  test.each([
    ['"ab".Lenght()', /at column .*there is no method "Lenght"/],
    ['"ab".Extract(1)', /at column .*Extract takes 2 arguments, but got 1/],
    ['"ab".Extract(3, 1)', /at column .*from position 3/],
    ["(1).ToUpper()", /at column .*is needed/],
  ])("%s is refused with its column", async (body, message) => {
    await expect(run(evaluate, body)).rejects.toThrow(message);
  });
});
