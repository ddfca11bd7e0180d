import { describe, expect, test } from "vitest";
import { testScript } from "#corpus/run-test.ts";
import { allSubjects } from "#subjects.ts";
import { writeV5File } from "../formats/v5/writer.ts";
import { scratchFolder } from "../support/command.ts";

const SUMMARY = "__snapshots__/a.js.txt";
const numbering = (partNumber) =>
  `CATIA.Documents.Add("Product").Product.PartNumber = ${JSON.stringify(partNumber)};`;

function corpus(files) {
  const folder = scratchFolder(files);
  return {
    ...folder,
    test: (options = {}) =>
      testScript(allSubjects, "a.js", { cwd: folder.root, ...options }).then(([only]) => only),
  };
}

/** How `second` fares against the snapshot of `first`. */
async function afterEdit(first, second, settings = {}) {
  const folder = corpus({ "a.js": first, "a.test.json": JSON.stringify(settings) });
  expect((await folder.test()).status).toBe("recorded");
  folder.write("a.js", second);
  return folder.test();
}

describe("unsaved changes", () => {
  test("are recorded, and a wrong one fails in every report", async () => {
    const folder = corpus({ "a.js": numbering("RIGHT") });
    await folder.test();
    expect(folder.read(SUMMARY)).toBe(
      "macrohost snapshot, format 2\n\nDocuments:\n  created Product1.CATProduct, not saved\n" +
        "    changed the part number Product1 to RIGHT\n",
    );
    folder.write("a.js", numbering("WRONG"));
    for (const reporter of ["json", "junit", "html"]) {
      const { status, stdout, stderr } = await folder.macrohost(["test", "--reporter", reporter]);
      expect(status).toBe(1);
      for (const report of [stdout, stderr]) {
        expect(report).toContain("document: created Product1.CATProduct, not saved");
        expect(report).toContain("-changed the part number Product1 to RIGHT");
        expect(report).toContain("+changed the part number Product1 to WRONG");
      }
    }
  });

  test("fail when they are no longer made", async () => {
    const { failure } = await afterEdit('CATIA.Documents.Add("Part")', "");
    expect(failure.differences).toEqual([
      {
        subject: "document: created Part1.CATPart, not saved",
        diff: expect.stringContaining("\n-created Part1.CATPart, not saved"),
      },
    ]);
  });

  test("cannot be forged by a name, or by output", async () => {
    const honest = `${numbering("A")} CATIA.ActiveDocument.Product.Revision = "B";`;
    const forged = numbering('A\n    changed the revision of A from "" to "B"');
    expect((await afterEdit(honest, forged)).status).toBe("failed");
    const printed = 'console.log("\\n\\nDocuments:\\n  created Part1.CATPart, not saved")';
    expect((await afterEdit('console.log(""); CATIA.Documents.Add("Part")', printed)).status).toBe("failed");
  });
});

describe("a macro that renames a part of one of CATIA's own assemblies", () => {
  const product = (partNumber, links = {}) => ({
    id: 2,
    type: "ASMPRODUCT",
    values: { _PartNumber: partNumber },
    links,
  });
  const left = {
    id: 3,
    type: "ASMPRODUCT",
    owner: 2,
    reference: { file: 4 },
    values: { _InstanceName: "Left" },
  };
  const inputs = {
    "in/Wheel.CATPart": writeV5File({ type: "CATPart", containers: { CATProdCont: [product("Wheel")] } }),
    "in/Cart.CATProduct": writeV5File({
      type: "CATProduct",
      links: { 4: "C:\\Work\\Wheel.CATPart" },
      containers: { CATProdCont: [product("Cart", { _Component: [3] }), left] },
    }),
    "a.test.json": '{ "open": "in/Cart.CATProduct" }',
  };
  const renaming = (partNumber) =>
    `CATIA.ActiveDocument.Product.Products.Item(1).PartNumber = "${partNumber}";`;

  test("fails its test with a diff that names the part", async () => {
    const folder = corpus({ ...inputs, "a.js": renaming("W-1") });
    await folder.test();
    folder.write("a.js", renaming("W-2"));
    expect((await folder.test()).failure.differences).toEqual([
      {
        subject: "document: changed in/Wheel.CATPart, not saved",
        diff: "@@ -1,1 +1,1 @@\n-changed the part number Wheel to W-1\n+changed the part number Wheel to W-2",
      },
    ]);
  });

  test("tells its saved copies against the originals", async () => {
    const folder = corpus({ ...inputs, "a.js": `${renaming("W-1")} CATIA.ActiveDocument.Save()` });
    const { stdout } = await folder.macrohost(["run", "a.js", "--open", "in/Cart.CATProduct", "--dry-run"]);
    expect(stdout.replaceAll("\\", "/")).toBe(
      "would create out/Cart.CATProduct, from in/Cart.CATProduct\n" +
        "would create out/Wheel.CATPart, from in/Wheel.CATPart\n  changed the part number Wheel to W-1\n",
    );
  });
});

describe("a snapshot that states no format", () => {
  const OLD = "No output, result or files.\n";

  test("is compared without documents, until it is updated", async () => {
    const folder = corpus({ "a.js": numbering("A"), [SUMMARY]: OLD });
    expect(await folder.test()).toMatchObject({ status: "passed", hasOldSnapshot: true });
    expect(folder.read(SUMMARY)).toBe(OLD);
    expect((await folder.test({ update: true })).status).toBe("updated");
    expect(await folder.test()).not.toHaveProperty("hasOldSnapshot");
    folder.write("a.js", numbering("B"));
    expect((await folder.test()).status).toBe("failed");
  });

  test("still fails on other output", async () => {
    const { failure } = await corpus({ "a.js": "console.log(2)", [SUMMARY]: "Output:\n  1\n" }).test();
    expect(failure.differences).toEqual([
      { subject: "output and result", diff: "@@ -1,2 +1,2 @@\n Output:\n-  1\n+  2" },
    ]);
  });

  test("gets one note for the whole corpus", async () => {
    const folder = corpus({ "a.js": "", "b.js": "", [SUMMARY]: OLD, "__snapshots__/b.js.txt": OLD });
    const { status, stdout } = await folder.macrohost(["test"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^note: 2 snapshots are .*--update records more\.\n2 passed in .*\n$/);
  });
});

test("a snapshot in a later format says so", async () => {
  const { failure } = await corpus({ "a.js": "", [SUMMARY]: "macrohost snapshot, format 3\n" }).test();
  expect(failure.reason).toMatch(/in format 3.*upgrade macrohost/);
});

test("a new warning fails a snapshot of this release, but not one of 0.1.0", async () => {
  const warns = 'const d = CATIA.Documents.Add("Part"); CATLockDocument(d); d.Close(); console.log("done");';
  const output = "Output:\n  done\n";
  const folder = corpus({ "a.js": warns, [SUMMARY]: output });
  expect((await folder.test()).status).toBe("passed");
  folder.write(SUMMARY, `${output}\nWarnings:\n  one that is no longer given\n`);
  expect((await folder.test()).status).toBe("failed");

  folder.write(SUMMARY, `macrohost snapshot, format 2\n\n${output}`);
  expect((await folder.test()).failure.differences[0].diff).toContain("+  Part1.CATPart stays open");
});

describe("a member's error may be worded otherwise than in a snapshot of 0.1.0", () => {
  const printing =
    "try { CATIA.Documents.Item(1) } catch (error) { console.log('1: ' + error.message + '!') }";

  test.each([
    ["Output:\n  1: Documents.Item: older words!\n", "passed"],
    ["Output:\n  1: Documents.Open: older words!\n", "failed"],
    ["Output:\n  2: Documents.Item: older words!\n", "failed"],
    ["Output:\n  1: Documents.Item: older words?\n", "failed"],
    ["macrohost snapshot, format 2\n\nOutput:\n  1: Documents.Item: older words!\n", "failed"],
  ])("where the script printed it: %j is %s", async (recorded, status) => {
    expect((await corpus({ "a.js": printing, [SUMMARY]: recorded }).test()).status).toBe(status);
  });

  test.each([
    ["Documents.Add", "passed"],
    ["Documents.Open", "failed"],
  ])("where the settings quote it: one from %s is %s", async (member, status) => {
    const folder = corpus({
      "a.js": 'CATIA.Documents.Add("Nothing")',
      "a.test.json": '{ "fails": { "message": "older words" } }',
      [SUMMARY]: `Error:\n  script (E_INVALIDARG): ${member}: older words\n`,
    });
    expect((await folder.test()).status).toBe(status);
  });
});

test("the release that saved a document is no difference, though its other words are", async () => {
  const folder = corpus({ "a.js": `${numbering("0.1.0")} CATIA.ActiveDocument.SaveAs("out/a.CATProduct")` });
  await folder.test();
  const kept = "__snapshots__/a.js.files/a.CATProduct";
  const older = folder.read(kept).replace(/"savedBy":"[^"]*"/, '"savedBy":"0.0.12-beta"');
  folder.write(kept, older);
  expect((await folder.test()).status).toBe("passed");
  folder.write(kept, older.replaceAll('"0.1.0"', '"0.2.0"'));
  expect((await folder.test()).status).toBe("failed");
});

test.each([
  ["its wording", "CATIA.Documents.Item(1)", 'CATIA.Documents.Add("Nothing")', "passed"],
  ["its number of lines", 'throw new Error("a")', 'throw new Error("a\\n\\nFiles:\\nb")', "passed"],
  ["its HRESULT", "CATIA.Documents.Item(1)", 'CATIA.Documents.Open("none.CATPart")', "failed"],
  ["its kind", 'throw new Error("a")', "(", "failed"],
  ["its class", 'throw new Error("a")', "null.a", "failed"],
  ["the output before it", "console.log(1); null.a", "console.log(2); null.a", "failed"],
])("an expected error that differs in %s", async (_, first, second, status) => {
  expect((await afterEdit(first, second, { fails: true })).status).toBe(status);
});
