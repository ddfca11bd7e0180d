import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { toOneLine } from "#com/printable.ts";
import { SNAPSHOT_FOLDER, summaryPathOf } from "#corpus/layout.ts";
import { testScript } from "#corpus/run-test.ts";
import { SCHEMA_TITLE, settingsSchema } from "#corpus/settings-schema.ts";
import { writeFile } from "#corpus/snapshots/store.ts";
import { explainingErrors } from "#files/file-errors.ts";
import { pathFrom } from "#files/find-files.ts";
import { DEFAULT_LIMITS } from "#host/limits.ts";
import { packageFile } from "#platform/package-files.ts";
import { allSubjects } from "#subjects.ts";
import { isGeneratedTypings } from "#typegen/typings/typings.ts";
import { EXIT, settingExitStatus, UsageError } from "../exit-status.ts";
import { DEFAULTS_FILE } from "../program.ts";
import { colorsFor, printLine } from "../terminal.ts";
import { COMPILER_OPTIONS, TYPINGS_FILE } from "./check/tsc.ts";

const FIRST_SCRIPT = `// Run it with "macrohost run scripts/first.ts".
export function CATMain() {
  const doc = CATIA.Documents.Add("Product");
  doc.SaveAs("out/first.CATProduct");
  console.log(\`Saved \${doc.Name}\`);
}
`;

const FIRST_MACRO = `' Run it with "macrohost run scripts/first.CATScript".
Sub CATMain()
  Set product = CATIA.Documents.Add("Product").Product
  product.PartNumber = InputBox("Part number?", "New product", "Cart")
  product.Products.AddNewComponent "Part", "Wheel"
  MsgBox product.PartNumber & " holds " & product.Products.Item(1).Name
End Sub
`;

const SCRIPT_FILE = "scripts/first.ts";
const SCRIPTS = { [SCRIPT_FILE]: FIRST_SCRIPT, "scripts/first.CATScript": FIRST_MACRO };
const SCHEMA_FILE = "typings/macrohost.schema.json";

const LAUNCH = {
  version: "0.2.0",
  configurations: [
    {
      type: "macrohost",
      request: "launch",
      name: "Debug this macro",
      // biome-ignore-start lint/suspicious/noTemplateCurlyInString: the editor fills these in
      program: "${file}",
      cwd: "${workspaceFolder}",
      // biome-ignore-end lint/suspicious/noTemplateCurlyInString: the editor fills these in
    },
  ],
};

const toJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const NEXT_STEPS = `  macrohost run ${SCRIPT_FILE}   run it; its files go to out/
  macrohost test                   compare each script with its snapshot
  macrohost check scripts          find faults without running`;

function tsconfig(include: readonly string[]): string {
  return toJson({ compilerOptions: COMPILER_OPTIONS, include, exclude: [`**/${SNAPSHOT_FOLDER}`] });
}

function starterFiles(folder: string): Map<string, string> {
  const has = (path: string): boolean => existsSync(join(folder, path));
  const files = new Map([
    [TYPINGS_FILE, readFileSync(packageFile(TYPINGS_FILE), "utf8")],
    [SCHEMA_FILE, settingsSchema()],
  ]);
  // A folder that was set up before gets only new typings, since anything else that is missing was deleted on purpose.
  if (has(TYPINGS_FILE) && has("scripts")) return files;

  // Another project's tsconfig.json stays as it is, and an editor takes the nearest one.
  if (has("tsconfig.json")) files.set("scripts/tsconfig.json", tsconfig([".", "../typings"]));
  else files.set("tsconfig.json", tsconfig(["scripts", "typings"]));
  for (const [path, text] of Object.entries(SCRIPTS)) files.set(path, text);
  return files
    .set(".gitignore", "/out/\nnode_modules/\n")
    .set(DEFAULTS_FILE, toJson({ $schema: `./${SCHEMA_FILE}`, timeout: DEFAULT_LIMITS.timeoutMs / 1000 }))
    .set(".vscode/launch.json", toJson(LAUNCH))
    .set(`scripts/${SNAPSHOT_FOLDER}/.gitattributes`, "# Snapshots are compared byte for byte.\n* -text\n");
}

function put(path: string, text: string): "created" | "updated" | "kept" {
  const present = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  const isOurs = present === undefined || isGeneratedTypings(present) || present.includes(SCHEMA_TITLE);
  if (present === text || !isOurs) return "kept";
  writeFile(path, text);
  return present === undefined ? "created" : "updated";
}

export async function init(folder: string): Promise<number> {
  const { green, dim } = colorsFor("out");
  const shown = (path: string): string => toOneLine(pathFrom(".", join(folder, path)));
  const tell = (action: string, path: string): void =>
    printLine("out", `${(action === "kept" ? dim : green)(action.padEnd(7))} ${shown(path)}`);

  for (const [path, text] of starterFiles(folder)) {
    const action = explainingErrors(
      "write",
      () => shown(path),
      () => put(join(folder, path), text),
    );
    tell(action, path);
    if (!(path in SCRIPTS) || action !== "created") continue;
    const outcomes = await testScript(allSubjects, path, { cwd: realpathSync.native(folder), update: true });
    const failure = outcomes[0]?.failure;
    if (failure)
      throw new UsageError(`cannot record the first snapshot: ${failure.error?.message ?? failure.reason}`);
    tell("created", summaryPathOf(path));
  }
  if (existsSync(join(folder, SCRIPT_FILE))) {
    printLine("out", `\nNext${shown(".") === "." ? "" : `, in ${shown(".")}`}:\n${NEXT_STEPS}`);
  }
  return EXIT.success;
}

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .summary("set up a folder for writing scripts")
    .description(
      "Writes typings, settings, a launch configuration, and two first scripts with their snapshots. It overwrites " +
        "nothing but its own typings and schema, so run it again after an upgrade.",
    )
    .argument("[folder]", "made if it is missing", ".")
    .action(settingExitStatus(init));
}
