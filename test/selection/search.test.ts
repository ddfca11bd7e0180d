import { describe, expect, test } from "vitest";
import { CAR, carHost } from "../product/car.ts";
import { failure, run, testHost } from "../support/scripts.ts";

const FIND = `const find = (query) => (selection.Search(query), [...selection].map(({ Value }) => Value.Name).join(" "));`;
const fourTimes = (names: string) => Array(4).fill(names).join(" ");

async function expectFinds(start: string, cases: Record<string, string>) {
  const script = `${start} ${FIND} return Object.fromEntries(args.map((query) => [query, find(query)]));`;
  expect(await run(script, { args: Object.keys(cases) })).toEqual(cases);
}

describe("queries", () => {
  test("names", () =>
    expectFinds(`${CAR} body.Name = "M6-20 (long), A+";`, {
      "Name=axle*,all": "Axle.1 Axle.2",
      "name:*LE.2": "Axle.2",
      " Name = 'Axle.1' , All ": "Axle.1",
      "Name=Axle'.'*,all": "Axle.1 Axle.2",
      "Name_CAP=axle*,all": "",
      "Name=Axle,all": "",
      "Name=A*x*e*1,all": "Axle.1",
      "Name=M6-20 (long), A+,all": "M6-20 (long), A+",
      "Name=Hub,all": fourTimes("Hub"),
    }));

  test("types, as macros spell them", () =>
    expectFinds(CAR, {
      "CATAsmSearch.Part,all": "Wheel.1 Wheel.2 Wheel.1 Wheel.2 Body.1",
      "CATProductSearch.Assembly,all": "Car Axle.1 Axle.2",
      "'Product Structure'.Product,in": "Car Axle.1 Axle.2 Body.1",
      "Type=Product,in": "Car Axle.1 Axle.2 Body.1",
      "'Part Design'.Point,all": fourTimes("Hub Rim"),
      "Part Design.Line,all": fourTimes("Spoke"),
      ".Line,from": fourTimes("Spoke"),
      "t:'Generative Shape Design'.Line": fourTimes("Spoke"),
      "Type=HybridShapeLinePtPt,all": fourTimes("Spoke"),
      "CATGmoSearch.OpenBodyFeature,all": fourTimes("Geometrical Set.1"),
      "CATPrtSearch.PartFeature,all": `${fourTimes("Wheel")} Body`,
      "(((CATStFreeStyleSearch.Line + CAT2DLSearch.2DLine) + CATPrtSearch.Line) + CATXyzSearch.Line),all":
        fourTimes("Spoke"),
      "CATPrtSearch.Pad + CATAsmSearch.MfConstraint,all": "",
      "Drafting.Point,all": "",
    }));

  test("operators apply from left to right", () =>
    expectFinds(CAR, {
      "Name=Axle* + Name=Body.1 - Name=*2,all": "Axle.1 Body.1",
      "Name=Car + Name=Axle* & Name=*1,all": "Axle.1",
      "Name=Car + (Name=Axle* & Name=*1),all": "Car Axle.1",
      "Name=Axle*-Name=*1+CATAsmSearch.Part,in": "Axle.2 Body.1",
      "CATAsmSearch.Product&Name!=Axle*,in": "Car Body.1",
    }));

  test("attributes, with units", () =>
    expectFinds(
      `${CAR}
      body.Revision = "B"; body.Source = catProductMade;
      body.UserRefProperties.CreateDimension("Wheel Base", "LENGTH", 2500);
      selection.Add(rear); selection.VisProperties.SetShow(catVisPropertyNoShowAttr);
      selection.VisProperties.SetRealColor(255, 0, 0, 0);`,
      {
        "CATAsmSearch.Product.PartNumber=ax*,all": "Axle.1 Axle.2",
        "'Assembly Design'.Part.'Part Number'=Body,all": "Body.1",
        "Product.Revision=b & Source=Made,all": "Body.1",
        "Product.'Wheel Base'>=2,5m,all": "Body.1",
        "Product.'Wheel Base'>2.5m,all": "",
        "CATPrtSearch.Point.X>10,all": fourTimes("Rim"),
        "CATPrtSearch.Point.X>-1e-3 & X<1cm,all": fourTimes("Hub"),
        "CATAsmSearch.Product.Visibility=Hidden,all": "Axle.2",
        "Color='(255,0,0)',all": "Axle.2",
        "Color=Red,all": "Axle.2",
        "CATAsmSearch.Part,scr": "Wheel.1 Wheel.2 Body.1",
      },
    ));

  test("drawings", () =>
    expectFinds(
      `const { Sheets, Selection: selection } = CATIA.Documents.Add("Drawing");
      Sheets.Item(1).Views.Item(2).Texts.Add("Drawn by", 0, 0).Name = "Author";
      const sheet = Sheets.Add("Second");
      sheet.Activate();
      sheet.Views.Item(1).Texts.Add("See note", 0, 0).Name = "Note";
      sheet.Views.Item(1).Factory2D.CreateLine(0, 0, 1, 1).Name = "Frame_1";`,
      {
        "CATDrwSearch.DrwText,all": "Author Note",
        "Drafting.Text,in": "Note",
        "CATDrwSearch.DrwText.String='*NOTE*',all": "Note",
        "CATDrwSearch.2DGeometry.Name=Frame_*": "Frame_1",
        "Drafting.Sheet,all": "Sheet.1 Second",
      },
    ));
});

describe("scopes", () => {
  test("sel looks at and below what is selected, each place once", async () => {
    const found = await run(`${CAR} ${FIND}
      for (const product of [rear, rear.Products.Item(1), body]) selection.Add(product);
      return [find("CATAsmSearch.Part + Name=Hub,sel"), find("Name=Hub,sel"), selection.Item(2).LeafProduct.Parent.Parent.Name];`);
    expect(found).toEqual(["Wheel.1 Hub Wheel.2 Hub Body.1", "Hub Hub", "Axle.2"]);
  });

  test("all finds a feature without a father, and in does not", () =>
    expectFinds(
      `const { Part, Selection: selection } = CATIA.Documents.Add("Part");
      Part.HybridShapeFactory.AddNewPointCoord(1, 2, 3).Name = "Loose";`,
      { "Name=Loose,all": "Loose", "Name=Loose,in": "" },
    ));

  test("a sub-assembly without a file shows as its instances", () =>
    expectFinds(
      `const { Product, Selection: selection } = CATIA.Documents.Add("Product");
      Product.Products.AddComponent(Product.Products.AddNewProduct("Kit")).Products.AddNewProduct("Tray");`,
      { "Name=Kit* + Name=Tray*,all": "Kit.1 Tray.1 Kit.2 Tray.1" },
    ));
});

describe("faults", () => {
  test.each([
    ["", "column 1"],
    ["Name=Hole*,everywhere", 'column 12 of the query "Name=Hole*,everywhere": the scope must be one of'],
    ["(Name=a + Name=b,all", "column 17"],
    ["Name='a,all", "column 6"],
    ["Name=,all", "expected a value"],
    ["Name=a & ,all", "column 10"],
    ["Color=Beige", "is not a colour"],
    ["Type>Point", "only with = and !="],
    ["(".repeat(5000), "may nest only"],
  ])("query %# is refused, and the selection stays", async (query, cause) => {
    const { run, failure } = testHost();
    await run(`${CAR} selection.Add(body);`);
    const error = await failure((query) => CATIA.ActiveDocument.Selection.Search(query), { args: [query] });
    expect(error).toMatchObject({ hresult: 0x80070057, message: expect.stringContaining(cause) });
    expect(await run(() => CATIA.ActiveDocument.Selection.Count)).toBe(1);
  });

  test("a misspelt attribute and a wrong unit give warnings", async () => {
    const { warnings } = await testHost().attempt(`${CAR}
      for (const query of ["Product.Revison=A", "Point.X>3kg", "Revision=none"]) selection.Search(query);`);
    expect(warnings).toEqual([
      expect.stringContaining('"Revison"'),
      expect.stringContaining('a Length, with "3kg"'),
    ]);
  });

  test("a type that macrohost lacks gives a warning, unless the query has another", async () => {
    const { warnings } = await testHost().attempt(`${CAR}
      for (const type of ["CATDrwSearch.DrwBalloon", "CATDrwSearch.DrwWelding + CATDrwSearch.DrwText", "CATPrtSearch.Pad"])
        selection.Search(type + ",all");`);
    expect(warnings).toEqual(['the search found nothing, since macrohost has no type "DrwBalloon"']);
  });

  test("a missing file gives a warning, and the rest is searched", async () => {
    const { value, warnings } = await (await carHost()).attempt(`
      CATIA.FileSystem.DeleteFile("Axle.CATProduct");
      const selection = CATIA.ActiveDocument.Selection; ${FIND}
      return [find("Name=Axle*"), find("Product.PartNumber=B* + Visibility=Hidden,scr")];`);
    expect(value).toEqual(["Axle.1 Axle.2", "Body.1"]);
    expect(warnings).toEqual([expect.stringMatching(/Axle.CATProduct" is broken/)]);
  });

  test("an assembly with no end of places is refused", async () => {
    const error = await failure(() => {
      const { Product, Selection } = CATIA.Documents.Add("Product");
      for (let depth = 0, level = Product; depth < 40; depth++) {
        level = level.Products.AddComponent(level.Products.AddNewProduct("Level"));
      }
      Selection.Search("Name=x");
    });
    expect(error.message).toContain("components in all");
  });
});
