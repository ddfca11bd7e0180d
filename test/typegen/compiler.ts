import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { COMPILER_OPTIONS } from "#cli/commands/check/tsc.ts";
import { scratchFolder } from "../support/command.ts";

/** What the compiler has to say of a project. */
export function compile(cwd) {
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd, encoding: "utf8" });
  return stdout + stderr;
}

/** What it has to say of some files, and of the typings among them too. */
export function complaintsAbout(files, { lib = ["es2023"], include = [] } = {}) {
  const compilerOptions = {
    ...COMPILER_OPTIONS,
    lib,
    checkJs: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
  };
  const config = { compilerOptions, include: [".", ...include] };
  return compile(scratchFolder({ ...files, "tsconfig.json": JSON.stringify(config) }).root);
}
