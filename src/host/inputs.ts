// What a run reads before its script starts. A file named in the options needs no read grant.
import { fail } from "#com";
import type { FileAccess } from "#files/file-access.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { languageOf, SCRIPT_EXTENSIONS } from "./compile/compile.ts";
import type { Language, Reading, Source } from "./compile/script.ts";
import { readSource, requireCompilableSize } from "./compile/script.ts";
import loadVbaProject from "./compile/vba-project.ts?lazy";
import type { ScriptOptions } from "./options.ts";
import { readingInput } from "./result.ts";

export function readInput(name: string, access: FileAccess, reading: Reading): Source {
  return readingInput(() => {
    const path = access.resolve(name);
    const files = new StagedFiles(access.canRead(path) ? access : access.withGrants({ allowRead: [path] }));
    return readSource(path, name, { ...reading, files });
  });
}

export function nameOfScript({ file, source, filename }: ScriptOptions): string {
  if (typeof (source ?? file) !== "string" || (source !== undefined && file !== undefined)) {
    throw new TypeError("give a script either as the option file or as the option source, in a string");
  }
  return file ?? filename ?? "script.js";
}

export function readScript(options: ScriptOptions, access: FileAccess, reading: Reading): Source {
  const name = nameOfScript(options);
  const { source } = options;
  if (source === undefined) return readInput(name, access, reading);
  readingInput(() => requireCompilableSize(source.length, name));
  return { name, path: access.paths.resolve(access.cwd, name), text: source.replace(/^\ufeff/, "") };
}

export function readProject(folder: string, access: FileAccess, reading: Reading): Source[] {
  const { readProjectFolder } = loadVbaProject<typeof import("./compile/vba-project.ts")>();
  return readingInput(() => readProjectFolder(folder, access, reading));
}

export function requireLanguage({ name }: Source): Language {
  const refuse = (): never =>
    fail(`"${name}" is not a script: its name must end in ${SCRIPT_EXTENSIONS.join(", ")}`);
  return languageOf(name) ?? readingInput(refuse);
}
