import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { FileAccess } from "#files/file-access.ts";
import { MemoryDisk } from "#files/memory-disk.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { errorOf, scratchFolder, textOf, transactionIn } from "./fixtures.ts";

describe("on a system without drives", () => {
  const disk = new MemoryDisk({ "/work/Data/Größe.txt": "", "/work/twin/a": "", "/work/twin/A": "" });
  const map = { "C:\\Work": "Data", "c:/work/deep/": "/deep", "\\\\server\\share": "/share", "E:": "/e" };
  const access = new FileAccess({ disk, cwd: "/work", map, allowWrite: ["out"] });

  test.each([
    ["data\\GRÖßE.TXT", "/work/Data/Größe.txt"],
    ["Data/Gro\u0308ße.txt", "/work/Data/Größe.txt"],
    ["./missing/../data//New.txt", "/work/Data/New.txt"],
    ["../../..", "/"],
    ["twin/A", "/work/twin/A"],
    ["OUT/New.txt", "/work/out/New.txt"],
    ["c:/WORK/größe.txt", "/work/Data/Größe.txt"],
    ["C:\\Work", "/work/Data"],
    ["C:\\Other\\..\\Work\\x", "/work/Data/x"],
    ["C:\\Work\\Deep\\x", "/deep/x"],
    ["\\\\SERVER\\share\\x", "/share/x"],
    ["e:\\..\\x", "/e/x"],
  ])("%s is %s", (written, real) => {
    expect(access.resolve(written)).toBe(real);
  });

  test.each([
    ["an empty path", "", "is empty"],
    ["NUL", "a\0b", "NUL"],
    ["a long path", "a/".repeat(3000), "longer than 4096"],
    ["a long name", "a".repeat(256), "longer than 255"],
    ["a deep path", "a/".repeat(200), "128 folders deep"],
    ["a longer name than the prefix", "C:\\Workshop\\a.txt", '--map "C:\\Workshop=<dir>"'],
    ["a path that leaves its prefix", "C:\\Work\\..\\a.txt", '--map "C:=<dir>"'],
    ["an unmapped share", "\\\\other\\share\\a", '--map "\\\\other\\share=<dir>"'],
  ])("%s is refused", (_, written, reason) => {
    expect(errorOf(() => access.resolve(written)).message).toContain(reason);
  });

  test("a relative path can start at another folder", () => {
    expect(access.resolve("../data/x", "/work/twin")).toBe("/work/Data/x");
    expect(access.resolve("x", "twin")).toBe("/work/twin/x");
  });

  test("a name that fits two files is refused", () => {
    const twins = new FileAccess({ disk: new MemoryDisk({ "/ab": "", "/AB": "" }), cwd: "/" });
    expect(errorOf(() => twins.resolve("Ab")).message).toContain('could mean "AB" or "ab"');
  });

  test("paths below the current folder are shown relative to it", () => {
    const shown = ["/work/a/b", "/work", "/workshop/a"].map((path) => access.display(path));
    expect(shown).toEqual(["a/b", ".", "/workshop/a"]);
  });
});

describe("on Windows", () => {
  const open = () => {
    const disk = new MemoryDisk({ "C:\\Work\\In\\a.txt": "text", "D:\\Lib\\b.txt": "lib" });
    return { disk, files: transactionIn("c:\\work", { disk, map: { "Z:\\Shared": "D:\\Lib" } }) };
  };

  test.each([
    ["in/A.TXT", "C:\\Work\\In\\a.txt"],
    ["c:/WORK/in", "C:\\Work\\In"],
    ["\\work\\x", "C:\\Work\\x"],
    ["z:\\shared\\B.txt", "D:\\Lib\\b.txt"],
  ])("%s is %s", (written, real) => {
    expect(open().files.access.resolve(written)).toBe(real);
  });

  test.each([
    "out\\NUL",
    "out\\com1.txt",
    "out\\a.txt:stream",
    "out\\a.",
    "out\\a\tb",
    "out\\a ",
    "\\\\?\\C:\\Work\\out\\a",
  ])("%s is refused", (path) => expect(errorOf(() => open().files.write(path, "")).code).toBe("EINVAL"));

  test("files are saved, and shown with forward slashes", () => {
    const { disk, files } = open();
    files.copy("in\\a.txt", "OUT\\sub\\b.txt");
    files.commit();
    expect(disk.readText("C:\\Work\\out\\sub\\b.txt")).toBe("text");
    expect(files.access.display(files.changes()[0].path)).toBe("out/sub/b.txt");
  });

  test("a share keeps the spelling of its grant", () => {
    const disk = new MemoryDisk({ "\\\\Files\\Parts\\a.txt": "a" });
    const files = transactionIn("C:\\Work", { disk, allowRead: ["\\\\Files\\Parts"] });
    expect(files.resolve("\\\\FILES\\parts\\A.txt")).toBe("\\\\Files\\Parts\\a.txt");
  });

  test("a hint does not end in a backslash, which would escape its quote", () => {
    expect(errorOf(() => open().files.write("D:\\a.txt", "")).message).toContain('--allow-write "D:/" ');
  });

  test("a server outside the grants is never contacted", () => {
    const { disk, files } = open();
    disk.stat = () => expect.unreachable();
    expect(errorOf(() => files.read("\\\\server\\share\\a")).hresult).toBe(0x80070005);
  });
});

test("on a disk that ignores case, two spellings are one file", () => {
  class CaselessDisk extends MemoryDisk {
    stat = (path) => super.stat(path.toLowerCase());
    storedName = (path) => path.toLowerCase().split("/").at(-1);
  }
  const files = transactionIn("/WORK", { disk: new CaselessDisk({ "/work/out/a.txt": "old" }) });
  files.write("out/A.txt", "new");
  expect(textOf(files.read("OUT/a.TXT"))).toBe("new");
  expect(files.changes()).toEqual([{ path: "/work/out/a.txt", action: "changed" }]);
});

test("links are followed, even when they dangle, and a circle is refused", () => {
  const cwd = scratchFolder({ "a/b/": "", deep: "-> a/b", "a/b/up": "-> ../new.txt", loop: "-> loop" });
  const access = new FileAccess({ disk: nodeDisk, cwd });
  expect(access.resolve("DEEP/up")).toBe(join(cwd, "a/new.txt"));
  expect(errorOf(() => access.resolve("loop/x")).code).toBe("ELOOP");
});
