import { expect, test } from "vitest";
import { encodeText } from "#files/text.ts";
import { formatError } from "#host/format-error.ts";
import { type TestHostOptions, testHost } from "../support/scripts.ts";
import { described } from "./support.ts";

const FSO = 'Set fso = CreateObject("Scripting.FileSystemObject")\n';

async function withFiles(source: string, options: TestHostOptions = {}) {
  const { host, read, disk } = testHost({ catia: false, ...options });
  const { error, output, files } = await host.run({ source: FSO + source, filename: "a.vbs" });
  if (error) throw new Error(formatError(error));
  return {
    output,
    read,
    disk,
    changes: files.map(({ action, path }) => `${action} ${path.slice("/work/".length)}`),
  };
}

test("a text file is written, appended to and read, and need not be closed", async () => {
  const { output, read } = await withFiles(`
    Set out = fso.CreateTextFile("out\\list.txt")
    out.WriteLine "Größe": out.Write 1.5: out.WriteBlankLines 2: out.Close
    fso.OpenTextFile("out/list.txt", 8).Write "end"
    Set lines = fso.OpenTextFile("OUT/List.txt")
    WScript.Echo lines.Read(2), lines.Column
    Do Until lines.AtEndOfStream
      WScript.Echo lines.Line & ":" & lines.ReadLine
    Loop`);
  expect(read("out/list.txt")).toBe("Größe\r\n1.5\r\n\r\nend");
  expect(output).toEqual(["Gr 3", "1:öße", "2:1.5", "3:", "4:end"]);
});

test.each(["windows-1252", "utf-16le", "utf-8"])(
  "a file in %s is appended to in that encoding",
  async (encoding) => {
    const files = { "log.txt": encodeText("Größe ändern\n", encoding) };
    const { output } = await withFiles(
      `fso.OpenTextFile("log.txt", ForAppending).Write "Übergröße"
     WScript.Echo fso.OpenTextFile("log.txt").ReadAll, fso.GetFile("log.txt").Size`,
      { files },
    );
    const text = "Größe ändern\nÜbergröße";
    expect(output).toEqual([`${text} ${encodeText(text, encoding).length}`]);
  },
);

test("a Unicode file is UTF-16 with its mark", async () => {
  const { output } = await withFiles(`
    fso.CreateTextFile("wide.txt", True, True).Write "ab"
    WScript.Echo fso.GetFile("wide.txt").Size, fso.GetFile("wide.txt").OpenAsTextStream.ReadAll`);
  expect(output).toEqual(["6 ab"]);
});

test("folders are walked, and files copied, moved, renamed and deleted", async () => {
  const files = { "in/a.txt": "1", "in/B.TXT": "22", "in/c.csv": "333", "in/sub/d.txt": "4444" };
  const { output, changes } = await withFiles(
    `Set folder = fso.GetFolder("in")
     For Each file In folder.Files: WScript.Echo file.Name, file.Size, file: Next
     WScript.Echo folder.SubFolders.Count, folder.Size, folder.SubFolders("sub").ParentFolder.Name
     fso.CopyFile "in\\*.txt", fso.CreateFolder("texts")
     fso.CopyFolder "in/sub", "copy"
     fso.MoveFolder "in/sub", "texts/"
     folder.Files("c.csv").Name = "e.csv"
     fso.DeleteFile "in/?.txt"`,
    { files },
  );
  expect(output).toEqual([
    "a.txt 1 /work/in/a.txt",
    "B.TXT 2 /work/in/B.TXT",
    "c.csv 3 /work/in/c.csv",
    "1 10 in",
  ]);
  expect(changes).toEqual([
    "created copy/d.txt",
    "deleted in/B.TXT",
    "deleted in/a.txt",
    "deleted in/c.csv",
    "created in/e.csv",
    "deleted in/sub/d.txt",
    "created texts/B.TXT",
    "created texts/a.txt",
    "created texts/sub/d.txt",
  ]);
});

test("paths are taken apart by their text", async () => {
  const expected = {
    'fso.BuildPath("C:\\Work", "a.txt")': "String C:\\Work\\a.txt",
    'fso.BuildPath("out/", "a.txt")': "String out/a.txt",
    'fso.GetBaseName("C:\\Work\\Pump.v2.CATPart")': "String Pump.v2",
    'fso.GetExtensionName("a.b/Pump")': "String",
    'fso.GetFileName("C:\\Work\\Parts\\")': "String Parts",
    'fso.GetParentFolderName("C:\\Work\\a.txt")': "String C:\\Work",
    'fso.GetParentFolderName("C:\\Work")': "String C:\\",
    'fso.GetParentFolderName("a.txt")': "String",
    'fso.GetDriveName("\\\\server\\share\\a")': "String \\\\server\\share",
    'fso.GetAbsolutePathName(".")': "String /work",
    "fso.GetSpecialFolder(2).Path": "String /work",
  };
  expect(await described(Object.keys(expected), FSO)).toEqual(expected);
});

test("faults have VBScript's numbers, and the grants hold", async () => {
  const expected = {
    'fso.OpenTextFile("none.txt")': "error 53",
    'fso.DeleteFile("*.none")': "error 53",
    'fso.GetFolder("none")': "error 76",
    'fso.CreateTextFile("a.txt", False)': "error 58",
    'fso.CreateFolder("in")': "error 58",
    'fso.MoveFile("a.txt", "in/b.txt")': "error 58",
    'fso.OpenTextFile("a.txt").Write("x")': "error 54",
    'fso.OpenTextFile("a.txt").ReadAll': "error 62",
    'fso.OpenTextFile("a.txt", 3)': "error 5",
    'fso.CopyFolder("in", "in/again")': "error 5",
    'fso.OpenTextFile("/other/c.txt")': "error 70",
    'fso.CopyFile("a.txt", "../a.txt")': "error 70",
    'fso.FileExists("C:\\unmapped.txt")': "Boolean False",
    'fso.FileExists("in")': "Boolean False",
    'fso.FolderExists("")': "Boolean False",
  };
  const files = { "a.txt": "", "in/b.txt": "b", "/other/c.txt": "c" };
  expect(await described(Object.keys(expected), FSO, { files })).toEqual(expected);
});

test("a failed macro writes nothing", async () => {
  const source = `${FSO}fso.CreateTextFile("a.txt").Write "new"\nErr.Raise 5`;
  const { host, read } = testHost({ files: { "a.txt": "old" } });
  expect((await host.run({ source, filename: "a.vbs" })).ok).toBe(false);
  expect(read("a.txt")).toBe("old");
});

test("a file that is open for writing is not moved until it is closed or dropped", async () => {
  const { output, changes, read } = await withFiles(`
    Set s = fso.CreateTextFile("a.txt"): s.Write "first"
    On Error Resume Next
    fso.MoveFile "a.txt", "b.txt": WScript.Echo Err.Number
    On Error GoTo 0
    s.Write "second": Set s = Nothing
    fso.MoveFile "a.txt", "b.txt"
    fso.OpenTextFile("b.txt", 8).Write "third"
    fso.MoveFile "b.txt", "B.txt"
    fso.GetFile("b.txt").Name = "B.TXT"`);
  expect([output, changes, read("B.TXT")]).toEqual([["70"], ["created B.TXT"], "firstsecondthird"]);
});

test("type names, wildcards and missing folders are as on Windows", async () => {
  const expected = {
    'TypeName(fso.GetFolder("."))': "String Folder",
    'TypeName(fso.GetFolder(".").Files)': "String Files",
    'TypeName(fso.OpenTextFile("notes"))': "String TextStream",
    'fso.OpenTextFile("none/c.txt")': "error 76",
    'fso.CopyFile("none/c.txt", "d.txt")': "error 76",
    'fso.DeleteFile("not*.*")': "Empty",
    'fso.FileExists("notes")': "Boolean False",
  };
  expect(await described(Object.keys(expected), FSO, { files: { notes: "" } })).toEqual(expected);
});

test.each([
  ['fso.CreateTextFile "typo/c.txt"', 'the folder "typo" is missing'],
  ['fso.CopyFile "a.txt", "nowhere/"', 'the folder "nowhere" is missing'],
  ['fso.CreateFolder "x/y"', 'the folder "x" is missing'],
  ['fso.MoveFile "a.txt", "a?b|c.txt"', 'refuse the name "a?b|c.txt"'],
  ['Set s = fso.OpenTextFile("a.txt"): fso.DeleteFile "a.txt"', 'delete "a.txt" while it is open'],
])("%s passes, with a warning that Windows would refuse", async (line, warning) => {
  const { host } = testHost({ files: { "a.txt": "a" } });
  const { ok, warnings } = await host.run({ source: FSO + line, filename: "a.vbs" });
  expect([ok, warnings]).toEqual([true, [expect.stringContaining(warning)]]);
});

test.each([
  'fso.CreateTextFile "n/a.txt", False',
  'fso.OpenTextFile "n/a.txt", 8, True',
  'fso.CopyFile "in/a.txt", "n/a.txt", False',
  'fso.CopyFolder "in", "n", False',
  'fso.MoveFile "in/a.txt", "n/A.txt"',
  'fso.MoveFolder "in", "n"',
  'CATIA.FileSystem.CreateFile "n/a.txt", False',
  'CATIA.FileSystem.CopyFile "in/a.txt", "n/a.txt", False',
])("%s does not replace a file that another process makes meanwhile", async (line) => {
  const { host, disk, read } = testHost({ files: { "in/a.txt": "mine" } });
  const onOutput = () => disk.writeFile("/work/n/a.txt", "theirs");
  const { error } = await host.run({ source: `${FSO}${line}\nWScript.Echo 1`, filename: "a.vbs", onOutput });
  expect(error.message).toContain("someone else has made it");
  expect([read("in/a.txt"), read("n/a.txt")]).toEqual(["mine", "theirs"]);
});

test("a folder is not copied if two of its files would become one", async () => {
  const files = { "in/a.txt": "1", "in/A.txt": "2" };
  await expect(withFiles('fso.CopyFolder "in", "copy"', { files })).rejects.toThrow("copied to one name");
});

test("an export that replaces another of the same run is warned of", async () => {
  const { attempt } = testHost();
  const exporting = (formats) =>
    attempt(`const d = CATIA.Documents.Add("Drawing"); for (const f of args) d.ExportData("P-100.A", f);`, {
      args: formats,
    });
  expect((await exporting(["dxf", "svg"])).warnings).toEqual([
    expect.stringMatching(/as svg replaced that of .* as dxf in "P-100.A"/),
  ]);
  expect((await exporting(["dxf"])).warnings).toBeUndefined();
});
