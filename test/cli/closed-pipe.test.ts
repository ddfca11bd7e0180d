import { expect, test, vi } from "vitest";
import { scratchFolder } from "../support/command.ts";

const FILES = {
  "prints.js": 'console.log("hello")',
  "saves.js": 'console.log("saving"); CATIA.Documents.Add("Product").SaveAs("out/a.CATProduct")',
  "throws.js": 'throw new Error("no")',
  "a.CATScript": "Sub CATMain()\nEnd Sub",
};

/** The reader has gone before the command starts. Its standard input stays open. */
function startWithClosed(stream, folder, command) {
  const started = folder.start(command.split(" "));
  started.child[stream].destroy();
  return started;
}

test.each([
  "--help",
  "--version",
  "run --help",
  "run prints.js",
  "run prints.js --watch",
  "test prints.js",
  "test prints.js --watch",
  "check a.CATScript",
  "init new",
])("%s ends quietly when its output is closed", async (command) => {
  const { ended } = startWithClosed("stdout", scratchFolder(FILES), command);
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["--no-such-option", 2],
  ["run throws.js", 1],
  ["run throws.js --watch", 1],
  ["test throws.js --watch", 1],
  ["inspect missing.CATPart", 2],
])("%s keeps its status when its standard error is closed", async (command, status) => {
  const { ended } = startWithClosed("stderr", scratchFolder(FILES), command);
  expect((await ended).status).toBe(status);
});

test("a run still saves its files, and inspect ends quietly on them", async () => {
  const folder = scratchFolder(FILES);
  for (const command of ["run saves.js", "inspect out/a.CATProduct"]) {
    expect(await startWithClosed("stdout", folder, command).ended).toMatchObject({ status: 0, stderr: "" });
  }
});

test("the REPL ends though more input may come", async () => {
  const { child, ended } = startWithClosed("stdout", scratchFolder(), "repl");
  child.stdin.write("1 + 1\n");
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("a watch ends at the first change after its reader has gone", async () => {
  const folder = scratchFolder(FILES);
  const { child, printed, ended } = folder.start(["run", "prints.js", "--watch"]);
  await vi.waitFor(() => expect(printed.stderr).toContain("Watching"), 60_000);
  child.stdout.destroy();
  folder.write("prints.js", 'console.log("again")');
  expect((await ended).status).toBe(0);
});
