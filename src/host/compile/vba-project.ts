// Reads the modules of a VBA project, from a folder or from a `.catvba` file.
import { fail } from "#com";
import type { FileAccess } from "#files/file-access.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { decodeText, encodingProblem } from "#files/text.ts";
import type * as catvba from "#formats/catvba/catvba.ts";
import { FormatError } from "#formats/format-error.ts";
import { moduleKindOf, moduleNameOf } from "#vbscript/language.ts";
import loadCatvba from "../../formats/catvba/catvba.ts?lazy";
import { type Reading, readSource, requireCompilableSize, type Source } from "./script.ts";

const EXTENSIONS = { standard: "bas", class: "cls", form: "frm" };
const ENCODINGS: Record<number, string> = {
  932: "shift_jis",
  936: "gb18030",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};
const ATTRIBUTE_LINE = /^Attribute [\w.\u0080-\uffff]+ = .*\r?\n/gm;

/** The `.bas`, `.cls` and `.frm` files in a folder. It needs no grant. */
export function readProjectFolder(folder: string, access: FileAccess, reading: Reading): Source[] {
  const files = new StagedFiles(access.withGrants({ allowRead: [folder] }));
  const path = files.resolve(folder);
  if (files.kindOf(path) !== "folder") fail(`the project "${folder}" is not a folder`);
  const entries = files.list(path).filter(({ name, kind }) => kind === "file" && moduleKindOf(name));
  if (entries.length === 0) fail(`the project "${folder}" has no .bas, .cls or .frm file`);
  const paths = entries.map(({ name }) => files.resolve(name, path));
  requireCompilableSize(
    paths.reduce((sum, each) => sum + files.size(each), 0),
    folder,
  );
  const shown = (file: string): string => access.paths.relative(access.cwd, file).replaceAll("\\", "/");
  return paths.map((each) => readSource(each, shown(each), { ...reading, files }));
}

function decode(bytes: Uint8Array, codePage: number): string {
  const encoding = ENCODINGS[codePage] ?? `windows-${codePage}`;
  if (encodingProblem(encoding)) throw new FormatError(`is in the code page ${codePage}, which is not known`);
  return decodeText(bytes, { encoding }).text;
}

/** VBA's editor hides `Attribute` lines, so with them at the end, each line has the number that it has there. */
function asInEditor(text: string): string {
  return `${text.replace(ATTRIBUTE_LINE, "")}\r\n\r\n${text.match(ATTRIBUTE_LINE)?.join("") ?? ""}`;
}

/** Each module is named as a file inside the project's: `Tools.catvba/Module1.bas`. */
function readProjectFile({ name, path }: Source, bytes: Uint8Array): Source[] {
  try {
    return loadCatvba<typeof catvba>()
      .readVbaProject(bytes, decode)
      .map((module) => {
        const file = `${module.name}.${EXTENSIONS[module.kind]}`;
        return { name: `${name}/${file}`, path: `${path}/${file}`, text: asInEditor(module.text) };
      });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return fail(`"${name}" ${error.message}`);
  }
}

/** All the modules of a script: itself, or those in it, and then those of its project that have other names. */
export function modulesOf(script: Source, project: readonly Source[] = [], warn?: Reading["warn"]): Source[] {
  const own = script.bytes ? readProjectFile(script, script.bytes) : [script];
  const byName = new Map<string, Source>();
  for (const source of [...own, ...project]) {
    const name = moduleNameOf(source);
    const first = byName.get(name.toLowerCase());
    if (!first) byName.set(name.toLowerCase(), source);
    else if (first.path !== source.path)
      warn?.(`"${source.name}" is left out, because "${first.name}" is the module ${name} too`);
  }
  return [...byName.values()];
}
