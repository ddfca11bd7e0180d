// The envelope of JSON-RPC 2.0.
import { isRecord } from "#com";
import type { RunError } from "#host/result.ts";

export const ERROR_CODES = {
  failed: 1,
  notJson: -32700,
  invalidRequest: -32600,
  unknownMethod: -32601,
  invalidParams: -32602,
  internal: -32603,
} as const;

export type Id = string | number | null;
export type Params = Readonly<Record<string, unknown>>;

export interface Request {
  /** A notification has none, and gets no reply. */
  readonly id: Id | undefined;
  readonly method: string;
  readonly params: Params;
}

/** A message that breaks the protocol, as opposed to a call that fails. */
export class ProtocolError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export class InvalidParams extends ProtocolError {
  constructor(message: string) {
    super(ERROR_CODES.invalidParams, message);
  }
}

/** The id to reply with. That of a message which is not a request at all is `null`. */
export function idOf(message: unknown): Id | undefined {
  if (!isRecord(message)) return null;
  const { id, method, jsonrpc } = message;
  if (typeof id === "string" || typeof id === "number") return id;
  return id === undefined && jsonrpc === "2.0" && typeof method === "string" ? undefined : null;
}

export function readRequest(message: unknown): Request {
  if (!isRecord(message) || message.jsonrpc !== "2.0" || typeof message.method !== "string") {
    const rule = 'a request must be an object with "jsonrpc": "2.0" and a "method"';
    throw new ProtocolError(ERROR_CODES.invalidRequest, rule);
  }
  const { method, params = {} } = message;
  if (!isRecord(params)) throw new InvalidParams('"params" must be an object');
  return { id: idOf(message), method, params };
}

export function resultReply(id: Id, json: string): string {
  return `{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":${json}}`;
}

export function errorReply(id: Id, code: number, message: string, data?: object): string {
  return JSON.stringify({ jsonrpc: "2.0", id, error: { code, message, data } });
}

export function failureReply(id: Id, { message, ...data }: RunError): string {
  return errorReply(id, ERROR_CODES.failed, message, data);
}

export function notification(method: string, params: object): string {
  return JSON.stringify({ jsonrpc: "2.0", method, params });
}
