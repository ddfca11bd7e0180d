// The public API. Everything exported here is kept working in every later release.
import type { Host } from "./host/api.ts";
import type * as host from "./host/options.ts";
import { ScriptHost } from "./host/script-host.ts";
import { registryOf } from "./host/surface.ts";
import type * as workerHost from "./host/worker/worker-host.ts";
import loadWorkerHost from "./host/worker/worker-host.ts?lazy";
import { type CatiaChoice, type CatiaOptions, subjectsFor } from "./subjects.ts";
import loadTypings from "./typegen/typings/typings.ts?lazy";

/** What scripts can use. */
export interface Surface extends host.Surface, CatiaChoice {}

export interface HostOptions extends host.HostOptions, CatiaOptions {}

export type WorkerHostOptions = workerHost.WorkerHostOptions & CatiaOptions;

export interface TypingsOptions extends Surface {
  /** The namespace that holds every type. `CATIA` by default, or `Host` without the CATIA surface. */
  namespace?: string;
}

/** Makes a host. It grants no folder unless told to. */
export async function createHost(options: HostOptions = {}): Promise<Host> {
  return new ScriptHost(subjectsFor(options), options);
}

/** Makes a host in a worker thread, so that your event loop stays free and a timer can cancel a script. */
export function createWorkerHost(options: WorkerHostOptions = {}): Promise<workerHost.WorkerHost> {
  return loadWorkerHost<typeof workerHost>().createWorkerHost(options);
}

/** The text of a `.d.ts` file that declares all that scripts see on a host made with the same options. */
export function generateTypings(options: TypingsOptions = {}): string {
  const { namespace = options.catia === false ? "Host" : "CATIA" } = options;
  const { typingsFor } = loadTypings<typeof import("./typegen/typings/typings.ts")>();
  return typingsFor(registryOf(subjectsFor(options), options).libraries.loadAll(), namespace);
}

export type { Highlight } from "./catia/annotations/model/highlight.ts";
export type { AttributeProvider, AttributeRequest } from "./catia/knowledge/model/attributes/provider.ts";
export { type Extension, implement } from "./com/declaration/implementation.ts";
export { comInterface, type Interface } from "./com/declaration/interface-info.ts";
export { gap, inout, method, out, overloads, property, settable } from "./com/declaration/members.ts";
export { enumerator } from "./com/enumerator.ts";
export { ComError } from "./com/errors.ts";
export { addRef, onDestroy, release, whyGone } from "./com/lifetime.ts";
export { t } from "./com/t.ts";
export { enumeration } from "./com/types/enumeration.ts";
export type { NamedInterfaces } from "./com/types/objects.ts";
export type { Dialog } from "./environment/environment.ts";
export type { Disk, DiskEntry } from "./files/disk.ts";
export { MemoryDisk } from "./files/memory-disk.ts";
export type { Host, Macro } from "./host/api.ts";
export { formatError } from "./host/format-error.ts";
export type { Limits } from "./host/limits.ts";
export type {
  CallOptions,
  RunOptions,
  ScriptOptions,
  Settings,
} from "./host/options.ts";
export { onCommit, onRollback } from "./host/own-members.ts";
export type { ChangedDocument, ChangedFile, Place, RunError, RunResult } from "./host/result.ts";
export type { TracedCall } from "./host/trace.ts";
export type { WorkerHost, WorkerMacro } from "./host/worker/worker-host.ts";
