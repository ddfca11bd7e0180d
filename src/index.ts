// The public API. Everything exported here is kept working in every later release.
import type { Host } from "./host/api.ts";
import type { HostOptions } from "./host/options.ts";
import { ScriptHost } from "./host/script-host.ts";

/** Makes a host. It grants no folder unless told to. */
export async function createHost(options: HostOptions = {}): Promise<Host> {
  return new ScriptHost(options);
}

export type { Highlight } from "./catia/annotations/highlight.ts";
export type { AttributeProvider, AttributeRequest } from "./catia/knowledge/attributes/provider.ts";
export { type Extension, implement } from "./com/declaration/implementation.ts";
export { comInterface, type Interface } from "./com/declaration/interface-info.ts";
export { gap, inout, method, out, overloads, property, settable } from "./com/declaration/members.ts";
export { enumerator } from "./com/enumerator.ts";
export { ComError } from "./com/errors.ts";
export { addRef, onDestroy, release, whyGone } from "./com/lifetime.ts";
export { t } from "./com/t.ts";
export { enumeration } from "./com/types/enumeration.ts";
export type { Dialog } from "./environment/environment.ts";
export type { Disk, DiskEntry } from "./files/disk.ts";
export { MemoryDisk } from "./files/memory-disk.ts";
export type { Host, Macro } from "./host/api.ts";
export { formatError } from "./host/format-error.ts";
export type { Limits } from "./host/limits.ts";
export type {
  CallOptions,
  HostOptions,
  RunOptions,
  ScriptOptions,
  Settings,
  Surface,
} from "./host/options.ts";
export { onCommit, onRollback } from "./host/own-members.ts";
export type { ChangedDocument, ChangedFile, Place, RunError, RunResult } from "./host/result.ts";
export type { TracedCall } from "./host/trace.ts";
export { generateTypings, type TypingsOptions } from "./host/typings.ts";
export {
  createWorkerHost,
  type WorkerHost,
  type WorkerHostOptions,
  type WorkerMacro,
} from "./host/worker/worker-host.ts";
