import { describe, expect, test } from "vitest";
import { failure, run, testHost } from "../support/scripts.ts";

describe("FileSystem", () => {
  test("a script sees its own writes, and appends to them", async () => {
    const { run, read } = testHost();
    const found = await run(() => {
      const file = CATIA.FileSystem.CreateFile("logs\\run.txt", false);
      file.OpenAsTextStream("ForWriting").Write("one\r\n");
      file.OpenAsTextStream("ForAppending").Write("twö");
      return [file.Name, file.Path, file.Size, file.Type, file.ParentFolder.Name];
    });
    expect(found).toEqual(["run.txt", "/work/logs/run.txt", 9, "Text Document", "logs"]);
    expect(read("logs/run.txt")).toBe("one\r\ntwö");
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from("\ufeffGröße\r\n\r\nend")],
    ["UTF-16", Buffer.from("\ufeffGröße\n\nend\n", "utf16le")],
    ["windows-1252", Buffer.from("Größe\r\rend\r", "latin1")],
  ])("lines read the same from %s", async (_, bytes) => {
    const readLines = () => {
      const stream = CATIA.FileSystem.GetFile("IN.TXT").OpenAsTextStream("ForReading");
      const lines = [];
      while (!stream.AtEndOfStream) lines.push(stream.ReadLine());
      return lines;
    };
    expect(await run(readLines, { files: { "in.txt": bytes } })).toEqual(["Größe", "", "end"]);
  });

  test("a folder's lists are sorted, and keep up with changes", async () => {
    const lists = await run(
      () => {
        const { FileSystem } = CATIA;
        const { Files, SubFolders } = FileSystem.GetFolder("a");
        const names = (list) => [...list].map(({ Name }) => Name);
        const before = names(Files);
        Files.Item("B.TXT").ParentFolder = SubFolders.Item(1);
        FileSystem.CopyFolder("a/sub", "a/copy");
        FileSystem.DeleteFolder("a/sub");
        return [before, names(Files), names(SubFolders), names(SubFolders.Item(1).Files)];
      },
      { files: { "a/C.txt": "", "a/b.txt": "", "a/sub/d.txt": "" } },
    );
    expect(lists).toEqual([["b.txt", "C.txt"], ["C.txt"], ["copy"], ["b.txt", "d.txt"]]);
  });

  test("paths are joined with this system's slash", async () => {
    const joined = await run(() =>
      [
        ["a\\", "b/c.txt"],
        ["", "b"],
        ["a/", "/b"],
      ].map((parts) => CATIA.FileSystem.ConcatenatePaths(...parts)),
    );
    expect(joined).toEqual(["a/b/c.txt", "b", "a/b"]);
  });

  test.each([
    ['CreateFile("a.txt", false)', /already exists/],
    ['CopyFile("a.txt", "b.txt", false)', /already exists/],
    ['CreateFolder("/work")', /already exists/],
    ['GetFile("none.txt")', /there is no file/],
    ['DeleteFolder("a.txt")', /there is no folder/],
    ['CreateFile("/elsewhere/a.txt", true)', /--allow-write/],
    ['GetFile("a.txt").OpenAsTextStream("ForReading").Write("x")', /not open for writing/],
    ['GetFile("b.txt").OpenAsTextStream("ForReading").ReadLine()', /end of the file/],
    ['GetFile("a.txt").OpenAsTextStream("ForReeding")', /ForReading/],
  ])("refuses %s", async (call, message) => {
    const error = await failure(`CATIA.FileSystem.${call}`, { files: { "a.txt": "a", "b.txt": "" } });
    expect(error.message).toMatch(message);
  });
});

test("the temporary folder is the first writable one, not the shortest", async () => {
  const { run } = testHost({ allowWrite: ["/work/out", "/tmp"] });
  expect(await run(() => CATIA.FileSystem.TemporaryDirectory.Path)).toBe("/work/out");
});

describe("SystemService", () => {
  test("Environ sees only what the host was given, and Print adds to the output", async () => {
    const { attempt } = testHost({ env: { Project: "P-7" } });
    const { output } = await attempt(() => {
      const { SystemService } = CATIA;
      for (const name of ["PROJECT", "PATH", "constructor"]) SystemService.Print(SystemService.Environ(name));
    });
    expect(output).toEqual(["P-7", "", ""]);
  });

  test("no process can be started", async () => {
    expect((await failure(() => CATIA.SystemService.ExecuteProcessus("notepad"))).hresult).toBe(0x80004001);
  });
});
