import { splitLines } from "#text/lines.ts";
import { quote } from "#text/wording.ts";
import { RunFailure } from "../result.ts";
import loadBundler from "./bundle.ts?lazy";
import { type CompileContext, type CompiledScript, excerptAt, type Source } from "./script.ts";

const MODULE_ENDINGS = ["", ".ts", ".js", ".mjs"];

function findModule(name: string, dictionary: Source, { files }: CompileContext): string | undefined {
  const folder = files.access.paths.dirname(dictionary.path);
  return [name, name.replace(/(^|[\\/])lib(?=[^\\/]+$)/, "$1")]
    .flatMap((stem) => MODULE_ENDINGS.map((ending) => files.resolve(stem + ending, folder)))
    .find((path) => !files.access.canRead(path) || files.kindOf(path) === "file");
}

function toStatement(entry: string, line: number, dictionary: Source, context: CompileContext): string {
  function refuse(message: string): never {
    throw new RunFailure({ kind: "io", stage: "read", message, ...excerptAt(dictionary, line, 1) });
  }
  const words = entry.replace(/#.*/, "").match(/\S+/g) ?? [];
  if (words.length === 0) return "";
  const [lateType, interfaceName, module] = words;
  if (module === undefined || words.length > 3) {
    refuse(`expected a late type, an interface and a module, but got ${quote(entry.trim())}`);
  }
  const path =
    findModule(module, dictionary, context) ??
    refuse(`there is no module ${quote(module)} (.js, .mjs or .ts) beside the dictionary`);
  const [type, name, from] = [lateType, interfaceName, path].map((text) => JSON.stringify(text));
  return `import extension${line} from ${from}; CATImplementClass(${type}, ${name}, extension${line});`;
}

/** Compiles lines of `LateType Interface module` to a script that registers them, line for line. */
export async function compileDictionary(
  dictionary: Source,
  context: CompileContext,
): Promise<CompiledScript> {
  const entries = splitLines(dictionary.text);
  const text = entries.map((entry, place) => toStatement(entry, place + 1, dictionary, context)).join("\n");
  const asWritten = <Found extends { file?: string; line?: number }>(place: Found): Found =>
    place.file === dictionary.name ? { ...place, ...excerptAt(dictionary, place.line ?? 1, 1) } : place;
  try {
    const { bundle } = loadBundler<typeof import("./bundle.ts")>();
    const script = await bundle({ ...dictionary, text }, context);
    const { program, locate } = context.instrument?.rewrite(script) ?? script;
    return {
      program,
      locate(line, column) {
        const place = locate(line, column);
        return place && asWritten(place);
      },
    };
  } catch (error) {
    throw error instanceof RunFailure ? new RunFailure(asWritten(error.report)) : error;
  }
}
