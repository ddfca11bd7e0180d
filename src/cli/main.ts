// The command. Most runs are short, so `run` loads nothing that the other commands need.
import { join } from "node:path";
import { ChunkLoader } from "#platform/bytecode.ts";

type Commands = typeof import("./all-commands.ts");

const args = process.argv.slice(2);
const chunks = new ChunkLoader(join(__dirname, "chunks"));

if (args[0] === "run") {
  // esbuild's process starts while the command loads. If it cannot, compiling the script will say why.
  if (args.some((arg) => /\.m?ts$/i.test(arg)))
    require("esbuild")
      .initialize({})
      .catch(() => {});
  const { main } = chunks.entry<Commands>("src/cli/run-only.ts");
  // All output has been written by now, so nothing is worth waiting for.
  main(args).then(() => process.exit());
} else {
  chunks.entry<Commands>("src/cli/all-commands.ts").main(args);
}
