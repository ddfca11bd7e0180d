import { expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";

const CODES = "\x1b[2K\x9b2J\x07";
const CONTROL = /[^\P{Cc}\t\n]/u;
/** Windows allows none of the first 32 characters in a file's name. */
const NAME = process.platform === "win32" ? "a\x9b" : `a${CODES}`;

const FILES = {
  [`${NAME}.js`]: `
    const { Products } = CATIA.Documents.Add("Product").Product;
    Products.AddNewProduct("${CODES}").Name;
    export function CATMain(fails) { if (fails) throw new Error("${CODES}"); return ["${CODES}"] }`,
  [`${NAME}.vbs`]: `Sub CATMain\nx = "${CODES}" : CATIA.Nothing1\nEnd Sub`,
  [`__snapshots__/gone${NAME}.js.txt`]: "",
};

test.each([
  ["a dry run with a trace", ["run", `${NAME}.js`, "--dry-run", "--trace"]],
  ["an error", ["run", `${NAME}.js`, "--", "fail"]],
  ["a result as JSON", ["run", `${NAME}.js`, "--json"]],
  ["a missing file", ["inspect", NAME]],
  ["an unknown option", ["run", "a.js", `--${CODES}`]],
  ["check", ["check", `${NAME}.vbs`]],
  ["check as JSON", ["check", "--json", `${NAME}.vbs`]],
  ["test", ["test"]],
  ["a JUnit report", ["test", "--reporter", "junit"]],
  ["a JSON report", ["test", "--reporter", "json"]],
  ["an HTML report", ["test", "--reporter", "html"]],
  ["the REPL", ["repl"]],
])("%s shows escape codes as text", async (_, args) => {
  const input = 'new Error("\\x9b\\x1b[2K")\n';
  const { stdout, stderr } = await scratchFolder(FILES).macrohost(args, { input });
  expect(stdout + stderr).toContain("\\u009b");
  expect(stdout + stderr).not.toMatch(CONTROL);
});
