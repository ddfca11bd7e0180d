// TypeScript's compiler is a native program, so it is run as one.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Place } from "#host/result.ts";
import { UsageError } from "../../exit-status.ts";

/** What TypeScript must know of the sandbox: its language, no DOM or Node, and that each file is compiled alone. */
export const COMPILER_OPTIONS = {
  target: "es2023",
  lib: ["es2023"],
  types: [],
  module: "preserve",
  moduleDetection: "force",
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  isolatedModules: true,
  allowJs: true,
  strict: true,
  skipLibCheck: true,
  noEmit: true,
} as const;

export const TYPINGS_FILE = "typings/macrohost.d.ts";

export interface Diagnostic extends Place {
  readonly code: number;
  readonly message: string;
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** The absolute paths of the files that it read or missed, apart from the compiler's own. */
  readonly files: readonly string[];
}

/** Its first line, and the indented ones that go into detail. */
const DIAGNOSTIC = /^(.+?)\((\d+),(\d+)\): error TS(\d+): (.*(?:\n .*)*)/gm;

const MISSING_FILE = /^(?:File '(.+)' not found|Cannot find module '([./].*)' or its)/;
const STANDARD_LIBRARY = /[\\/]@typescript[\\/][^\\/]+[\\/]lib[\\/]lib\.[\w.]+\.d\.ts$/;

function compilerPath(): string {
  return join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
}

function parse(output: string): Diagnostic[] {
  return [...output.replaceAll("\r\n", "\n").matchAll(DIAGNOSTIC)].map(
    ([, file = "", line, column, code, message = ""]) => ({
      file: resolve(file),
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
    }),
  );
}

function filesIn(output: string, diagnostics: readonly Diagnostic[]): string[] {
  const lines = output.replaceAll("\r\n", "\n").replace(DIAGNOSTIC, "").split("\n");
  const read = lines.filter((line) => isAbsolute(line) && !STANDARD_LIBRARY.test(line));
  const missed = diagnostics.flatMap(({ file, message }) => {
    const [, referenced, imported] = MISSING_FILE.exec(message) ?? [];
    const name = referenced ?? imported;
    return name === undefined ? [] : [resolve(dirname(file), name)];
  });
  return [...read, ...missed];
}

/** Checks files under these options alone, whatever tsconfig.json is near them. All paths are absolute. */
export async function runCompiler(files: readonly string[], compilerOptions: object): Promise<Compilation> {
  const folder = mkdtempSync(join(tmpdir(), "macrohost-"));
  const project = join(folder, "tsconfig.json");
  try {
    writeFileSync(project, JSON.stringify({ compilerOptions, files }));
    const args = [compilerPath(), "--project", project, "--pretty", "false", "--listFiles"];
    return await new Promise((succeed, fail) => {
      execFile(process.execPath, args, { maxBuffer: Number.POSITIVE_INFINITY }, (error, stdout, stderr) => {
        const diagnostics = parse(stdout);
        const cause = (stdout + stderr).trim() || error?.message;
        if (!error || diagnostics.length > 0) succeed({ diagnostics, files: filesIn(stdout, diagnostics) });
        else fail(new UsageError(`TypeScript could not check the scripts: ${cause}`));
      });
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
