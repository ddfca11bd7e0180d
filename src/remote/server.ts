// JSON-RPC 2.0, one message to a line. docs/serve.md is the protocol's manual.
import { didYouMean, quote } from "#com";
import type { Subjects } from "#environment/environment.ts";
import type { HostOptions } from "#host/options.ts";
import type { RunResult } from "#host/result.ts";
import { ScriptHost } from "#host/script-host.ts";
import { steadyNow } from "#platform/clock.ts";
import {
  ERROR_CODES,
  errorReply,
  failureReply,
  type Id,
  idOf,
  notification,
  type Params,
  ProtocolError,
  readRequest,
  resultReply,
} from "./messages.ts";
import { METHOD_NAMES, type MethodName } from "./methods.ts";
import { RemoteClient, type RemoteOptions } from "./remote-client.ts";

export const MAX_LINE_MB = 64;

/** How long calls may keep Node's event loop from running, which has to tidy up after workers. */
const MAX_BUSY_MS = 1000;

export interface Connection {
  /** Waits for the next line. One that is over the limit is skipped, and reported as `null`. */
  read(): string | null | undefined;
  write(line: string): void;
}

type Call = (method: MethodName, params: Params) => RunResult;

function methodNamed(name: string): MethodName {
  const method = METHOD_NAMES.find((each) => each === name);
  if (method) return method;
  const advice = didYouMean(name, METHOD_NAMES) || `; there are ${METHOD_NAMES.join(", ")}`;
  throw new ProtocolError(ERROR_CODES.unknownMethod, `there is no method ${quote(name)}${advice}`);
}

/** Keeps its place in fields, because a call that overruns its time unwinds the whole loop. */
class Conversation {
  isOver = false;
  /** The rest of the current line's messages, last first. */
  #waiting: unknown[] = [];
  #replies: string[] = [];
  #isBatch = false;
  #id: Id | undefined;

  constructor(private readonly connection: Connection) {}

  /** Answers one message. */
  step(call: Call): void {
    if (this.#waiting.length === 0 && !this.#readLine()) return;
    const message = this.#waiting.pop();
    this.#id = idOf(message);
    try {
      const { method, params } = readRequest(message);
      this.finish(call(methodNamed(method), params));
    } catch (error) {
      const code = error instanceof ProtocolError ? error.code : ERROR_CODES.internal;
      this.#reply((id) => errorReply(id, code, error instanceof Error ? error.message : String(error)));
    }
  }

  finish({ error, value }: RunResult): void {
    if (error && this.#id === undefined)
      this.connection.write(notification("warning", { text: error.message }));
    this.#reply((id) => (error ? failureReply(id, error) : resultReply(id, String(value))));
  }

  #reply(write: (id: Id) => string): void {
    if (this.#id !== undefined) this.#replies.push(write(this.#id));
    if (this.#waiting.length > 0 || this.#replies.length === 0) return;
    const text = this.#replies.splice(0).join(",");
    this.connection.write(this.#isBatch ? `[${text}]` : text);
  }

  #readLine(): boolean {
    const line = this.connection.read();
    if (line === undefined) this.isOver = true;
    else if (line === null) this.#refuse(ERROR_CODES.invalidRequest, `a line is over ${MAX_LINE_MB} MB long`);
    else if (line.trim() !== "") this.#parse(line);
    return this.#waiting.length > 0;
  }

  #parse(line: string): void {
    try {
      const parsed: unknown = JSON.parse(line.trimStart());
      this.#isBatch = Array.isArray(parsed) && parsed.length > 0;
      this.#waiting = Array.isArray(parsed) && this.#isBatch ? parsed.reverse() : [parsed];
    } catch (error) {
      this.#refuse(ERROR_CODES.notJson, `the line is not JSON: ${(error as SyntaxError).message}`);
    }
  }

  #refuse(code: number, message: string): void {
    this.connection.write(errorReply(null, code, message));
  }
}

/** Serves one client until its input ends. Gives the result of releasing what it still held. */
export async function serve(
  connection: Connection,
  subjects: Subjects,
  hostOptions: HostOptions,
  options: RemoteOptions,
): Promise<RunResult> {
  const host = new ScriptHost(subjects, {
    ...hostOptions,
    onOutput: (text, stream) => connection.write(notification("output", { text, stream })),
    onWarning: (text) => connection.write(notification("warning", { text })),
  });
  const client = new RemoteClient(host, options);
  const conversation = new Conversation(connection);
  try {
    await client.prepare();
    while (!conversation.isOver) {
      const until = steadyNow() + MAX_BUSY_MS;
      const cutShort = client.makeCalls((call) => {
        while (!conversation.isOver && client.isReady && steadyNow() < until) conversation.step(call);
      });
      if (cutShort) conversation.finish(cutShort);
      await new Promise((resume) => setImmediate(resume));
      await client.prepare();
    }
    return client.close();
  } finally {
    host.dispose();
  }
}
