// Runs a script of each language through the built `run` command, and stores the bytecode of all that they used.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ChunkLoader } from "../src/platform/bytecode.ts";

const folder = mkdtempSync(join(tmpdir(), "macrohost-build-"));
const ADD = `CATIA.Documents.Add("Product").SaveAs("${folder.replaceAll("\\", "/")}/a.CATProduct")`;
const SCRIPTS = {
  "a.js": `console.log(CATIA.Documents.Count); ${ADD}`,
  "a.ts": `export function CATMain(): void { ${ADD} }`,
  "a.CATScript": `Sub CATMain()\n Dim n As Long\n For n = 1 To 2\n If n > 1 Then MsgBox "n" & n\n Next\n ${ADD}\nEnd Sub`,
};

async function warmUp(loader) {
  const { main } = loader.entry("src/cli/run-only.ts");
  for (const [name, source] of Object.entries(SCRIPTS)) {
    writeFileSync(join(folder, name), source);
    await main(["run", join(folder, name), "--allow-write", folder]);
    if (process.exitCode) throw new Error(`the built command failed on ${name}`);
  }
  loader.saveBytecode();
}

warmUp(new ChunkLoader(process.argv[2])).finally(() => rmSync(folder, { recursive: true, force: true }));
