import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { modeler } from "../features/modeler.ts";

/** Each description below the root of the catalog that a spreadsheet gives, as its path, its values and its file. */
function imported(csv: string | Uint8Array, others = {}) {
  return modeler({ files: { "data/in.csv": csv, ...others } }).run(() => {
    const maker = CATIA.Documents.Add("CatalogDocument");
    try {
      if (args[0]) maker.CreateCatalogFromcsv(args[0], "data/nuts.catalog");
      maker.CreateCatalogFromcsv("data/in.csv", "out/Screws.catalog");
    } catch (error) {
      return error.message;
    }
    assert.strictEqual(CATIA.Documents.Count, 1);
    const list = (chapter, above) =>
      chapter.ListDescriptions().flatMap((description) => {
        const path = `${above}/${description.GetName()}`;
        if (description.IsObjectASubchapter()) return list(description.GetSubChapter(), path);
        const values = chapter
          .ListKeywords()
          .map((keyword) => description.GetValue(keyword.GetKeywordName()));
        return [[path, ...values, description.GetObjectName()].join("|")];
      });
    const root = container(
      CATIA.Documents.Open("out/Screws.catalog"),
      "CATICatalogChapterFactory",
    ).GetRootChapter();
    return list(root, root.GetChapterName());
  }, Object.keys(others)[0]);
}

const GERMAN =
  'Name;Length (cm);Price;Coated;Note;Document\r\nM8;2,5;1.234,5;WAHR;"groß; schön";parts\\M8.CATPart\r\n;;;;;\r\nM10;3;0,125;FALSCH;;\r\n';

test.each([
  [
    "English",
    'Name,Length (cm),Price,Coated,Note,Document\nM8,2.5,"1,234.5",TRUE,groß; schön,parts/M8.CATPart\nM10,3,0.125,FALSE,,',
  ],
  ["German, windows-1252", iconv.encode(GERMAN, "windows-1252")],
  ["German, UTF-8 with a mark", `\ufeff${GERMAN}`],
  [
    "French, with a sep line",
    'sep=;\nname;Length [cm];Price;Coated;Note;DOCUMENT\nM8;2,5;1\u202f234,5;VRAI;"groß; schön";parts/M8.CATPart\nM10;30 mm;1,25E-01;FAUX',
  ],
  [
    "Swiss, Unicode text",
    iconv.encode(
      "Name\tLength (cm)\tPrice\tCoated\tNote\tDocument\nM8\t2.5\t1'234.5\tWAHR\tgroß; schön\tparts/M8.CATPart\nM10\t3\t0.125\tFALSCH",
      "utf-16",
    ),
  ],
])("a plain table reads the same from any locale: %s", async (_, csv) => {
  expect(await imported(csv)).toEqual([
    "Screws/M8|25mm|1234.5|true|groß; schön|/work/data/parts/M8.CATPart",
    "Screws/M10|30mm|0.125|false||",
  ]);
});

test.each([
  ["Name;Size\na;1.234\nb;2,5", "1234"],
  ["Name;Size\na;1,234\nb;2", "1.234"],
  ['Name,Size\na,"1,234"\nb,2', "1234"],
  ["Name,Size\na,1.234\nb,2", "1.234"],
  ["Price list\nby:,us\n\nName,Size （cm）,Document\na,１２", "120mm"],
  ["Name,Size\na,500 µm", "0.5mm"],
  ["Name,Size\na,007\nb,12", "007"],
  ["Name,Size\na,1.2.3\nb,12", "1.2.3"],
  ["Name,Part Number\na,1234E5\nb,4711", "1234E5"],
  ["Name,Size\na,1234E5\nb,4711", "1234E5"],
  ["Name,Size\na,1E5\nb,1.5E+03", "100000"],
  ["Name,Revision\na,1.10\nb,1.2", "1.10"],
  ["Name,Size\na,1.10\nb,1.1", "1.10"],
  ["Name,Price\na,1.10\nb,2.50", "1.1"],
  ["Name,Size\na,5T\nb,7T", "5T"],
  ["Name,Weight\na,5T\nb,7T", "5000kg"],
  ["Name,Force {KN}\na,2", "2000N"],
  ["Parts list,rev B\nName,Length (mm)\na,2", "2mm"],
  ["Name,Kind\na,Document\nb,Drawing", "Document"],
  [",,\n,Name,Size\n,,\n,a,2", "2"],
  ["Our screws\nENDCHAPTER,Screws\nKeywords,Size\na,2", "2"],
  ["Name,Size\na,2cm\nb,12mm", "20mm"],
])("the rest of the file decides what a cell means: %j", async (csv, size) => {
  expect((await imported(csv))[0]).toBe(`Screws/a|${size}|`);
});

test("Chapter and Family columns make a tree", async () => {
  const csv =
    "Chapter,Family,Name,Size\nMetric/Fine,Hex,a,1\n,Loose,b,2\nMetric/Fine,Hex,c,3\nMetric,Cap,d,4";
  expect(await imported(csv)).toEqual([
    "Screws/Metric/Fine/Hex/a|1|",
    "Screws/Metric/Fine/Hex/c|3|",
    "Screws/Metric/Cap/d|4|",
    "Screws/Loose/b|2|",
  ]);
});

test("a family is made once, though a component beside it has its name", async () => {
  const csv = "Family,Name\n,Hex\nHex,a\nCap,b\nHex,c";
  expect(await imported(csv)).toEqual(["Screws/Hex|", "Screws/Hex/a|", "Screws/Hex/c|", "Screws/Cap/b|"]);
});

test("blocks give each chapter its own keywords, and link to other catalogs", async () => {
  const csv = `CHAPTER;Tools;;
Keywords;Kind;;
Bolts;threaded;;
Nuts;;nuts.catalog;
ENDCHAPTER;Bolts;;
Keywords;Diameter;Material;
Types;in;String;
Defaults;;Iron;
B1;0,5;;B1.CATPart
ENDCHAPTER;Washers;;
W1;;;`;
  expect(await imported(csv, { "data/nuts.csv": "Name\nN1" })).toEqual([
    "Tools/Bolts/B1|threaded|12.7mm|Iron|/work/data/B1.CATPart",
    "Tools/Nuts/N1|",
    "Tools/Washers/W1||",
  ]);
});

test.each([
  ["", "line 1: the file is empty"],
  ["Name,Size (mm)\na,1\n\nb,wide", 'line 4: "wide" is not a Length, as Size must be'],
  ["Name,Size\na,1,2", 'line 2: the cell "2" is beyond the last column'],
  ["Name,Size,Size\na,1,2", 'line 1: Screws already has the keyword "Size"'],
  ["ENDCHAPTER,A\nKeywords,Size\nTypes,furlong", 'line 3: "furlong" is not a type'],
  ["ENDCHAPTER,A\nENDCHAPTER,B", "line 2: A is a family"],
  ["CHAPTER,A\nB\nCHAPTER,B\nA", "line 4: A cannot be put inside itself"],
])("a fault is told with its file and line: %j", async (csv, cause) => {
  expect(await imported(csv)).toContain(`"data/in.csv", ${cause}`);
});

test.each([
  ["Name,Size\na,1\nb,12E3", 'line 3: "12E3" may be a code or a number, and was read as a code'],
  ["Name;Size\na;1,234", 'line 2: "1,234" may be 1.234 or 1234, and was read as 1.234'],
])("a value that can be read in two ways is told with its line: %j", async (csv, warning) => {
  const { warnings } = await modeler({ files: { "in.csv": csv } }).attempt(() =>
    CATIA.Documents.Add("CatalogDocument").CreateCatalogFromcsv("in.csv", "a.catalog"),
  );
  expect(warnings).toEqual([expect.stringContaining(`"in.csv", ${warning}`)]);
});
