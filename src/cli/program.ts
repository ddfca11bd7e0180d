import { existsSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { escapeUnprintable } from "#com/printable.ts";
import { version } from "../../package.json";
import type * as defaults from "./defaults.ts";
import loadDefaults from "./defaults.ts?lazy";
import { EXIT, reportWrongUsage } from "./exit-status.ts";
import { write } from "./terminal.ts";

export const DEFAULTS_FILE = "macrohost.json";
const COMMANDS_WITH_DEFAULTS = ["run", "test", "check", "repl", "python", "serve"];

const EXAMPLES = `
Examples:
  macrohost init                                  set up a folder with a first script
  macrohost inspect Cart.CATProduct               print a document as a tree
  macrohost run macros/rename.CATScript --open out/Cart.CATProduct
  macrohost test macros --update                  record what the scripts do
  macrohost check macros                          which macros can run here?
  macrohost export out/plant.CATProduct -o plant.dxf`;

/** Runs a command line with these commands, and sets the exit status. */
export async function runProgram(commands: ((program: Command) => void)[], args: string[]): Promise<void> {
  const program = new Command("macrohost")
    .description("Runs, tests and checks CATIA V5-style automation scripts, with no CATIA.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .configureOutput({
      writeOut: (text) => write("out", text),
      writeErr: (text) => write("err", text),
      outputError: (text) => write("err", escapeUnprintable(text)),
    })
    .hook("preAction", (_, command) => {
      const takesDefaults = COMMANDS_WITH_DEFAULTS.includes(command.name()) && existsSync(DEFAULTS_FILE);
      if (takesDefaults) loadDefaults<typeof defaults>().applyDefaults(DEFAULTS_FILE, command);
    })
    .exitOverride();
  for (const addCommand of commands) addCommand(program);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usage;
    else process.exitCode = reportWrongUsage(error);
  }
}
