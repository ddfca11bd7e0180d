// An editor, as far as the tests need one: Microsoft's protocol client, connected to the built command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import { scratchFolder } from "../support/command.ts";

const PATIENCE_MS = 60_000;

/** Breakpoints are given by the text of their lines. */
export async function openEditor(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder(files);
  const { child, ended } = folder.start(["debug"]);
  const client = new DebugClient("", "", "macrohost");
  client.defaultTimeout = PATIENCE_MS;
  // The client counts bytes, and the folder's helper has decoded them.
  client.connect(child.stdout.pipe(new PassThrough()), child.stdin);

  const output: string[] = [];
  client.on("output", ({ body }) => output.push(body.output.trimEnd()));
  const ask = async (command: string, args = {}) => (await client.send(command, args)).body;
  const stack = async () => (await ask("stackTrace", { threadId: 1 })).stackFrames;
  const frameId = async (depth: number) => (await stack())[depth].id;
  const opened = async ({ variablesReference }) => (await ask("variables", { variablesReference })).variables;

  /** Such as `step in CATMain: x = 1`, or `exit 0`. */
  async function untilStopped(command: string, args = { threadId: 1 }) {
    const happened = new Promise((resolve) => client.once("stopped", resolve).once("exited", resolve));
    await ask(command, args);
    const { event, body } = await happened;
    if (event === "exited") return `exit ${body.exitCode}`;
    client.removeAllListeners("exited");
    const [{ name, source, line }] = await stack();
    const text = source.sourceReference
      ? (await ask("source", source)).content
      : readFileSync(source.path, "utf8");
    return `${body.reason} in ${name}: ${text.split(/\r?\n/)[line - 1].trim()}`;
  }

  /** The variable at the end of a path of names, the first of which is a scope's. */
  async function find(path: string[], depth = 0) {
    let level = (await ask("scopes", { frameId: await frameId(depth) })).scopes;
    for (const name of path.slice(0, -1)) level = await opened(level.find((each) => each.name === name));
    return level.find((each) => each.name === path.at(-1));
  }

  await client.initializeRequest();
  return {
    ...folder,
    client,
    child,
    ended,
    output,
    ask,
    stack,
    frameId,
    find,
    go: untilStopped,
    async launch(program: string, settings = {}) {
      await ask("launch", { program, cwd: folder.root, ...settings });
      return untilStopped("configurationDone");
    },
    async breakAt(file: string, ...wanted: (string | { at: string })[]) {
      const lines = folder.read(file).split("\n");
      const breakpoints = wanted.map((each) => {
        const { at, ...rest } = typeof each === "string" ? { at: each } : each;
        return { line: lines.findIndex((line) => line.includes(at)) + 1, ...rest };
      });
      return (await ask("setBreakpoints", { source: { path: join(folder.root, file) }, breakpoints }))
        .breakpoints;
    },
    /** The values inside a scope or a variable, by name. */
    async values(path: string[], depth = 0) {
      const variables = await opened(await find(path, depth));
      return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
    },
    async types(path: string[]) {
      return Object.fromEntries((await opened(await find(path))).map(({ name, type }) => [name, type]));
    },
    async evaluate(expression: string, context = "watch", depth = 0) {
      const answer = ask("evaluate", { expression, context, frameId: await frameId(depth) });
      return answer.then(
        ({ result }) => result,
        ({ message }) => `refused: ${message}`,
      );
    },
    async assign(path: string[], value: string, depth = 0) {
      const { variablesReference } = await find(path.slice(0, -1), depth);
      return (await ask("setVariable", { variablesReference, name: path.at(-1), value })).value;
    },
  };
}
