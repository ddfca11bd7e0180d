import { createInterface, type Interface } from "node:readline/promises";
import type { Command } from "commander";
import { escapeUnprintable } from "#com/printable.ts";
import type { Dialog } from "#environment/environment.ts";
import { type EntryResult, Repl } from "#host/repl/repl.ts";
import { RunFailure } from "#host/result.ts";
import { ScriptHost } from "#host/script-host.ts";
import { allSubjects } from "#subjects.ts";
import { EXIT, exitStatusOf, settingExitStatus } from "../exit-status.ts";
import { addHostFlags, type HostFlags, hostOptionsFrom } from "../flags.ts";
import { printError, printWarning, printWrittenFiles } from "../report.ts";
import { askOnTerminal, colorsFor, isOutputClosed, isTerminal, printLine } from "../terminal.ts";

const EXAMPLES = `
Examples:
  macrohost repl
  macrohost repl --open out/plant.CATProduct
  echo "CATIA.ActiveDocument.Product.Products.Count" | macrohost repl --open out/Cart.CATProduct`;

const HELP = `Enter JavaScript or TypeScript. Each entry is a transaction, and _ is the last value.
Tab completes members, Ctrl-C stops an entry, and Ctrl-D or .exit leaves.
Try: const doc = CATIA.Documents.Add("Product")`;

function printResult(result: EntryResult): void {
  const { value, error, lostVariables } = result;
  if (value) printLine("out", escapeUnprintable(value.text));
  if (value?.interfaces)
    printLine("out", colorsFor("out").dim(`  interfaces: ${value.interfaces.join(", ")}`));
  if (error) printError({ ...error, callers: undefined });
  printWrittenFiles(result);
  if (lostVariables?.length)
    printWarning(`the sandbox had to start again, without ${lostVariables.join(", ")}`);
}

/** Reads entries from a person at a terminal, or from a pipe. */
class ReplSession {
  readonly #isInteractive = isTerminal("in") && isTerminal("out");
  readonly #answers: string[];
  #lines: string[] = [];
  /** Completion makes trial calls, which must not print or ask. */
  #isCompleting = false;

  constructor(private readonly flags: HostFlags) {
    this.#answers = [...(flags.answer ?? [])];
  }

  async run(): Promise<void> {
    const { open, dico } = this.flags;
    const host = new ScriptHost(allSubjects, {
      ...hostOptionsFrom(this.flags),
      breakOnSigint: true,
      onOutput: (text, stream) => this.#isCompleting || printLine(stream, text),
      onWarning: (text) => this.#isCompleting || printWarning(text),
      onDialog: (dialog) => this.#answer(dialog),
    });
    try {
      await this.#readEntries(await Repl.open(host, { open, dico }));
    } finally {
      host.dispose();
    }
  }

  async #readEntries(repl: Repl): Promise<void> {
    const input = this.#openInput(repl);
    for await (const line of input) {
      const command = line.trim();
      if (command === ".exit") break;
      if (command === ".help") printLine("out", HELP);
      else await this.#addLine(line, repl);
      if (isOutputClosed()) break;
      this.#prompt(input);
    }
    input.close();
    if (this.#lines.length > 0) printError({ kind: "syntax", message: "the input ended inside an entry" });
  }

  #openInput(repl: Repl): Interface {
    if (!this.#isInteractive)
      return createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY });
    const completer = (line: string): Promise<[string[], string]> => {
      this.#isCompleting = true;
      return repl.complete(line).finally(() => (this.#isCompleting = false));
    };
    const input = createInterface({
      input: process.stdin,
      output: process.stdout,
      completer,
      historySize: 1000,
    });
    input.on("SIGINT", () => {
      if (input.line === "" && this.#lines.length === 0) printLine("out", "\nCtrl-D or .exit leaves.");
      this.#lines = [];
      input.write(null, { ctrl: true, name: "e" });
      input.write(null, { ctrl: true, name: "u" });
      this.#prompt(input);
    });
    printLine("out", colorsFor("out").dim(HELP));
    this.#prompt(input);
    return input;
  }

  async #addLine(line: string, repl: Repl): Promise<void> {
    this.#lines.push(line);
    // Only outside raw mode does Ctrl-C raise the signal that stops an entry.
    const { stdin } = process;
    const wasRaw = this.#isInteractive && stdin.isRaw;
    const ignore = (): void => {};
    if (wasRaw) {
      process.on("SIGINT", ignore);
      stdin.setRawMode(false);
    }
    const result = await repl.enter(this.#lines);
    if (wasRaw) {
      process.off("SIGINT", ignore);
      stdin.setRawMode(!stdin.isPaused());
    }
    if (!result) return;
    this.#lines = [];
    printResult(result);
  }

  #prompt(input: Interface): void {
    if (!this.#isInteractive || process.stdin.isPaused()) return;
    input.setPrompt(this.#lines.length === 0 ? "> " : "… ");
    input.prompt(true);
  }

  #answer(dialog: Dialog): string | undefined {
    if (this.#isCompleting) return undefined;
    return this.#answers.shift() ?? (this.#isInteractive ? askOnTerminal(dialog) : undefined);
  }
}

export async function repl(flags: HostFlags): Promise<number> {
  try {
    await new ReplSession(flags).run();
    return EXIT.success;
  } catch (error) {
    if (!(error instanceof RunFailure)) throw error;
    printError(error.report);
    return exitStatusOf({ error: error.report });
  }
}

export function addReplCommand(program: Command): void {
  const command = program
    .command("repl")
    .summary("try the interfaces line by line")
    .description(
      "Runs JavaScript or TypeScript entry by entry, each as a transaction with limits of its own.",
    );
  addHostFlags(command).addHelpText("after", EXAMPLES).action(settingExitStatus(repl));
}
