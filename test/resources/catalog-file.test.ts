import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCatalog } from "#catia/resources/model/catalog-file.ts";
import { encodeText } from "#files/text.ts";
import { damaged } from "../support/damage.ts";
import { run } from "../support/scripts.ts";

const SAMPLE = String.raw`// A comment with "quotes"
Pump.Icon = "I_Pump" ; // trailing, "quoted"
3D.Title="upper"; 3d.title="lower";
NextLine =
  "http://kept";
Broken = "one
two";
Joined = "This is a", "compound ",
  "string.";
Empty = "";
Twice = "first"; Twice = "second";
Bare = "Root\Data";
Folder = "C:\Icons\";
Quoted = "say \"yes\"";
Control = "a\nb\tc";
Accents = "Température élevée, arrêt immédiat";
`;

const ENTRIES = {
  "Pump.Icon": "I_Pump",
  "3D.Title": "upper",
  "3d.title": "lower",
  NextLine: "http://kept",
  Broken: "one\ntwo",
  Joined: "This is acompound string.",
  Empty: "",
  Twice: "second",
  Bare: "Root\\Data",
  Folder: "C:\\Icons\\",
  Quoted: 'say "yes"',
  Control: "a\\nb\\tc",
  Accents: "Température élevée, arrêt immédiat",
};

function readResources(content) {
  const read = () => {
    const catalog = new CATRscCatalog();
    const loaded = catalog.LoadRscCatalog("Plant", ".");
    const error = CATRscCatalog.GetError();
    const [count, keys] = catalog.GetCatalogKeys();
    return {
      loaded,
      error,
      count,
      entries: Object.fromEntries(keys.map((key) => [key, catalog.GetCatalogRsc(key)[1]])),
    };
  };
  return run(read, { files: { "Plant.CATRsc": content } });
}

test.each([
  ["UTF-8", SAMPLE],
  ["a BOM", `\uFEFF${SAMPLE}`],
  ["UTF-16", encodeText(`\uFEFF${SAMPLE}`, "utf-16le")],
  ["Latin-1", encodeText(SAMPLE, "latin1")],
  ["CRLF", SAMPLE.replaceAll("\n", "\r\n")],
])("a resource file reads the same with %s", async (_, content) => {
  expect(await readResources(content)).toEqual({ loaded: true, error: "", count: 13, entries: ENTRIES });
});

test("an empty file loads", async () => {
  expect(await readResources("")).toEqual({ loaded: true, error: "", count: 0, entries: {} });
});

test("control characters are understood in message files only", async () => {
  const read = () => ["Control", "Bare"].map((key) => CATMsgCatalog.BuildMessage("Plant", key));
  const messages = await run(read, { files: { "Plant.CATNls": SAMPLE }, env: { CATMsgCatalogPath: "." } });
  expect(messages).toEqual(["a\nb\tc", "Root\\Data"]);
});

test.each([
  ['B = "2"\nC = "3";', 'line 2: expected ";" after the value of "B", but found "C"'],
  ['\nB "2";\nC', 'line 3: expected "=" after "B"'],
  ["B = 2;", 'line 2: expected a value in double quotes for "B", but found "2;"'],
  ['B = "2;\n\n', 'line 2: the value of "B" has no closing quote'],
  ['= "2";', "line 2: expected a key"],
])("the first syntax error in %j comes with its file and line", async (rest, error) => {
  expect(await readResources(`A = "1";\r\n${rest}`)).toEqual({
    loaded: false,
    error: expect.stringContaining(`Plant.CATRsc, ${error}`),
    count: 1,
    entries: { A: "1" },
  });
});

test("a damaged file gives entries, and perhaps an error on one of its lines", () => {
  const pieces = [...'"\\;=,/ \n\r\0', "//", "/*", "*/", "__proto__", "\uD800"];
  const outcomes = new Set();
  const check = (text, controlCharacters) => {
    const { entries, fault } = parseCatalog(text, { controlCharacters });
    for (const [key, value] of entries) expect([text.includes(key), typeof value]).toEqual([true, "string"]);
    if (fault) expect(text.split(/\r\n?|\n/)[fault.line - 1]).toBeTypeOf("string");
    outcomes.add(fault === undefined);
  };
  fc.assert(fc.property(damaged(SAMPLE, pieces), fc.boolean(), check), { seed: 9, numRuns: 2000 });
  expect(outcomes.size).toBe(2);
});
