// Stores the engine's machine code in the file that it is given. A copy is kept, since compiling takes a second.
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { engineBinary } from "#platform/engine-binary.ts";
import { loadMachineCode, storeMachineCode } from "#platform/machine-code.ts";
import { packageFile } from "#platform/package-files.ts";

const kept = packageFile("node_modules/.cache/macrohost/quickjs.code");
const binary = engineBinary();
if (!loadMachineCode(kept, binary)) {
  mkdirSync(dirname(kept), { recursive: true });
  storeMachineCode(kept, binary);
}
if (existsSync(kept)) copyFileSync(kept, process.argv[2]);
