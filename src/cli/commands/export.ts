import { dirname, extname } from "node:path";
import type { Command } from "commander";
import { toOneLine } from "#com/printable.ts";
import { ScriptHost } from "#host/script-host.ts";
import { allSubjects } from "#subjects.ts";
import { EXIT, exitStatusOf, settingExitStatus, UsageError } from "../exit-status.ts";
import { addDocumentFlags, type DocumentFlags, documentHostOptions } from "../flags.ts";
import { printDocumentError, printWarning, printWrittenFiles } from "../report.ts";

interface ExportFlags extends DocumentFlags {
  output: string;
  format?: string;
}

const SCRIPT = "export const CATMain = (path, format) => CATIA.ActiveDocument.ExportData(path, format)";

const EXAMPLES = `
Examples:
  macrohost export out/plant.CATProduct -o plant.svg
  macrohost export out/plant.CATProduct -o plant.dxf
  macrohost export out/plant.CATProduct -o parts.csv
  macrohost export out/cart.CATProduct -o cart.stp
  macrohost export supplier.stp -o supplier.png
  macrohost export out/plant.CATProduct -o from-to.csv --format connections
  macrohost export out/starter.CATProduct -o wires.xlsx --format wires
  macrohost export Cart.CATProduct -o cart.stp --map "C:\\Work\\Parts=./parts"`;

async function exportDocument(document: string, flags: ExportFlags): Promise<number> {
  const { output, format = extname(output).slice(1) } = flags;
  if (format === "")
    throw new UsageError(`"${output}" has no extension that names the format; add one, or use --format`);

  const options = documentHostOptions(document, flags, dirname(output));
  const host = new ScriptHost(allSubjects, { ...options, onWarning: printWarning, breakOnSigint: true });
  const result = await host.run({ source: SCRIPT, open: document, args: [output, format] });
  host.dispose();
  printWrittenFiles(result);
  if (!result.error) return EXIT.success;

  const { kind, message } = result.error;
  printDocumentError(kind, toOneLine(message.replace(/^\w+\.ExportData: /, "")));
  return kind === "script" ? EXIT.usage : exitStatusOf(result);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command("export")
    .summary("write a document as a picture, a list, STEP or STL")
    .description("Writes a document in the format that the output file's extension names.")
    .requiredOption("-o, --output <file>", "the file to write")
    .option(
      "--format <name>",
      "svg, dxf, pdf, png, stp, stl, bom, parts, wires or connections, if the extension does not name it",
    );
  addDocumentFlags(command).addHelpText("after", EXAMPLES).action(settingExitStatus(exportDocument));
}
