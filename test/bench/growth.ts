// Ordinary macro loops at two sizes: ten times the items may cost at most 13 times the processor's time.
// `--only=<pattern>` chooses cases, `--items=<count>` sets the smaller size, and `--rounds=<count>` how often.

import assert from "node:assert";
import { MemoryDisk } from "#files/memory-disk.ts";
import { ScriptHost } from "#host/script-host.ts";
import { allSubjects } from "#subjects.ts";
import { StepText } from "../formats/step/step-text.ts";
import { duration, median, report } from "./support/measure.ts";

const option = (name: string) => process.argv.find((arg) => arg.startsWith(`--${name}=`))?.split("=")[1];
const ITEMS = Number(option("items") ?? 1000);
const ROUNDS = Number(option("rounds") ?? 3);

const each = (statements: string) => `For i = 1 To N: ${statements}: Next\n`;

const PRODUCT = 'Set doc = CATIA.Documents.Add("Product"): Set products = doc.Product.Products\n';
const ASSEMBLY = PRODUCT + each('products.AddNewComponent "Part", "P" & i');
const SAVED = `${ASSEMBLY}doc.SaveAs "Top.CATProduct": doc.Close\n`;
const DOCUMENTS = each('CATIA.Documents.Add "Part"');
const PART = 'Set part = CATIA.Documents.Add("Part").Part: Set parameters = part.Parameters\n';
const REALS = PART + each('parameters.CreateReal "R" & i, i');
const SET = `${PART}Set body = part.HybridBodies.Add()\n`;
const ADD_POINT = "body.AppendHybridShape part.HybridShapeFactory.AddNewPointCoord(i, 0, 0)";
const POINTS = `${SET}${each(ADD_POINT)}part.Update\n`;
const MOVE_POINT = "body.HybridShapes.Item(i).X.Value = -i";
const VIEW = 'Set view = CATIA.Documents.Add("Drawing").Sheets.ActiveSheet.Views.ActiveView\n';
const DICTIONARY = `Set table = CreateObject("Scripting.Dictionary")\n${each('table.Add "k" & i, i')}`;
const OPEN = 'Set doc = CATIA.Documents.Open("Top.CATProduct"): Set products = doc.Product.Products\n';

/** What is set up, and then what is timed. Without a second part, the whole dry run is timed, with its report. */
const CASES: Record<string, [setUp: string, work?: string]> = {
  AddNewComponent: ["", ASSEMBLY],
  "Documents.Add": ["", DOCUMENTS],
  "Documents.Item(i)": [DOCUMENTS, each("x = CATIA.Documents.Item(i).Name")],
  "Documents.Item(name)": [DOCUMENTS, each('x = CATIA.Documents.Item("Part" & i & ".CATPart").Name')],
  "close each document": [DOCUMENTS, each("CATIA.ActiveDocument.Close")],
  "save an assembly": [ASSEMBLY, 'doc.SaveAs "Top.CATProduct"'],
  "close an assembly": [`${ASSEMBLY}doc.SaveAs "Top.CATProduct"`, "doc.Close"],
  "open an assembly and its parts": [SAVED, OPEN + each("x = products.Item(i).PartNumber")],
  AddComponentsFromFiles: [
    SAVED + PRODUCT,
    each('products.AddComponentsFromFiles Array("P" & i & ".CATPart"), "All"'),
  ],
  "a dry run that builds, saves and reopens an assembly": [
    `${SAVED}${OPEN}${each('products.Item(i).Revision = "B"')}doc.Save`,
  ],
  "open and save a STEP assembly": ["", 'CATIA.Documents.Open("parts.stp").SaveAs "Top.CATProduct"'],
  "rename Parameters.Item(i)": [REALS, each('parameters.Item(i).Rename "Q" & i')],
  "rename a parameter found by the end of its path": [
    POINTS,
    each('parameters.Item("Point." & i & "\\X").Rename "X" & i'),
  ],
  "CreateFormula for Parameters.Item(i), and Update": [
    REALS,
    each('part.Relations.CreateFormula "F" & i, "", parameters.Item(i), "2": part.Update'),
  ],
  "Update after each new point": [SET, each(`${ADD_POINT}: part.Update`)],
  "Update after each changed point": [POINTS, each(`${MOVE_POINT}: part.Update`)],
  "Product.Update after each changed point": [POINTS, each(`${MOVE_POINT}: part.Parent.Product.Update`)],
  "IsUpToDate and Update with nothing to do": [POINTS, each("x = part.IsUpToDate(part): part.Update")],
  GetRowSize: [`${VIEW}Set table = view.Tables.Add(0, 0, N, 5, 5, 20)`, each("x = table.GetRowSize(i)")],
  "Dictionary.Key": [DICTIONARY, each('table.Key("k" & i) = "j" & i')],
  "Len and Right of a growing text": [
    "",
    each('s = s & "one line of a report, number " & i & vbCrLf: x = Right(s, 2) & Len(s)'),
  ],
};

function stepAssembly(parts: number) {
  const step = new StepText();
  const top = step.product("Top");
  for (let number = 1; number <= parts; number++) step.place(top, step.product(`P${number}`), `P${number}.1`);
  return step.bytes;
}

function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function timeOf([setUp, work]: [string, string?], items: number) {
  const disk = new MemoryDisk();
  disk.writeFile("/work/parts.stp", work?.includes("parts.stp") ? stepAssembly(items) : "");
  const marks: number[] = [];
  const onOutput = () => {
    if (marks.length === 0) globalThis.gc?.();
    marks.push(processorTime());
  };
  const host = new ScriptHost(allSubjects, {
    disk,
    cwd: "/work",
    allowWrite: ["/work"],
    timeoutMs: 60_000,
    onOutput,
  });
  const mark = "\nWScript.Echo 1\n";
  const source = `N = ${items}\n${work === undefined ? mark + setUp : setUp + mark + work + mark}`;
  const { error } = await host.run({ filename: "growth.vbs", source, dryRun: work === undefined });
  const [start, end = processorTime()] = marks;
  host.dispose();
  assert.equal(error?.message, undefined);
  return end - start;
}

for (const [name, parts] of Object.entries(CASES)) {
  if (!new RegExp(option("only") ?? "").test(name)) continue;
  await timeOf(parts, ITEMS);
  const [few, many] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    few.push(await timeOf(parts, ITEMS));
    many.push(await timeOf(parts, 10 * ITEMS));
  }
  const figures = `${duration(median(many))} against ${duration(median(few))}`;
  report(name, median(many) / median(few), { atMost: 13 }, figures);
}
