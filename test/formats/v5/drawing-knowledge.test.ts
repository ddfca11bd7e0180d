import { expect, test } from "vitest";
import { run } from "../../support/scripts.ts";
import { integer, plainRun, type SheetSpec, text, writeDrawing } from "./drawing-writer.ts";
import { formula, length, type Node, parameter } from "./part-records.ts";

const OPEN = `const doc = CATIA.Documents.Open("Frame.CATDrawing");
  const { Parameters: parameters, Sheets: sheets } = doc.DrawingRoot;`;

const renamed = (name: string) => ({ key: name, values: { name } });
const set = (type: string, members: Node[], values = {}): Node => ({
  type,
  values,
  owns: { Components: members },
});

const knowledge = [
  set("ParameterSet", [
    parameter("String", "Material", "Steel", renamed("Material")),
    parameter("String", "Finish", "", renamed("Finish")),
    length("Width", 20, renamed("Width")),
    length("Span", 40, { ...renamed("Span"), links: { Valby: "formula 1" } }),
    set("ParameterSet", [parameter("Integer", "Issue", 3)], { CkeAliasName: "Release" }),
  ]),
  set("RelationSet", [formula(1, "#1_ *2", ["Width"], "Span")]),
];
const [MATERIAL, FINISH, WIDTH, SPAN] = [5, 6, 7, 8];

function showing(id: number, shown: string) {
  const field = String.raw`{\field{\*\dsindex1}{\fldrslt ${plainRun(shown)}}}`;
  return text(plainRun("") + field, {}, { links: { VariableList: [id] } });
}

const annotations = [
  showing(MATERIAL, "Steel"),
  showing(FINISH, ""),
  showing(SPAN, "40mm"),
  showing(WIDTH, "0.787in"),
];

function runOn(sheets: SheetSpec[], script: string) {
  return run(OPEN + script, { files: { "Frame.CATDrawing": writeDrawing(sheets, { knowledge }) } });
}

const runOnFrame = (script: string) =>
  runOn([{ background: { annotations } }], `const texts = sheets.Item(1).Views.Item(2).Texts; ${script}`);

test("a drawing has its users' parameters, sets and formulas", async () => {
  const found = await runOnFrame(String.raw`return [
    parameters.Item("Material").Value,
    parameters.Item("Drawing\\Release\\Issue").Value,
    parameters.Item("Span").OptionalRelation.Value,
    doc.Relations.Count,
  ];`);
  expect(found).toEqual(["Steel", 3, "Width *2", 1]);
});

test("texts follow their parameters, even from empty and through a formula", async () => {
  const shown = await runOnFrame(`
    parameters.Item("Material").Value = "Brass";
    parameters.Item("Finish").Value = "Polished";
    parameters.Item("Width").Value = 35;
    return [1, 2, 3, 4].map((position) => texts.Item(position).Text);`);
  expect(shown).toEqual(["Brass", "Polished", "70mm", "0.787in"]);
});

test.each([
  ["texts.Item(4).NbLink", "links to attributes"],
  [String.raw`parameters.Item("Drawing\\Sheet.1\\ViewMakeUp.3\\Scale")`, "other parameters"],
])("%s says that it was not read", async (expression, topic) => {
  await expect(runOnFrame(`return ${expression};`)).rejects.toThrow(`did not read the ${topic}`);
});

test("relations that hang elsewhere are not taken for none", async () => {
  const sheet = { background: { geometry: [{ type: "RelationSet" }] } };
  await expect(runOn([sheet], 'doc.Relations.Item("Formula.2");')).rejects.toThrow("did not read");
});

test("sheets have the names that users gave them, and may be detail sheets", async () => {
  const sheets = [{ values: { Alias: "Symbols", Detail: integer(1) } }, { values: { Alias: "Cover" } }];
  const script = "return [1, 2].map((at) => [sheets.Item(at).Name, sheets.Item(at).IsDetail()]);";
  expect(await runOn(sheets, script)).toEqual([
    ["Symbols", true],
    ["Cover", false],
  ]);
});

test("a placed symbol is not taken for no 2D components", async () => {
  const sheet = { background: { geometry: [{ type: "DrwDetail" }] } };
  const counting = runOn([sheet], "sheets.Item(1).Views.Item(2).Components.Count;");
  await expect(counting).rejects.toThrow("did not read the 2D components");
});
