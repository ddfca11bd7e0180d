import { readFileSync, readlinkSync } from "node:fs";
import { lazyPackage } from "#platform/lazy-package.ts";
import type { Writers } from "./disk.ts";
import { codeOf } from "./file-errors.ts";

const os = lazyPackage<typeof import("node:os")>("node:os");
const threads = lazyPackage<typeof import("node:worker_threads")>("node:worker_threads");

const UNKNOWN_START = "0";
let ownId: string | undefined;

/** An id is `machine-pid-start-thread`. The start time tells a process from a later one with its number. */
export const nodeWriters: Writers = {
  ownId() {
    ownId ??= [machineName(), process.pid, linuxProcess("self").start, threads().threadId].join("-");
    return ownId;
  },

  stateOf(id) {
    const [machine, pid = "", start] = id.split("-");
    if (machine !== nodeWriters.ownId().split("-")[0] || !/^[1-9]\d*$/.test(pid)) return "unknown";
    if (!processExists(Number(pid))) return "dead";
    const current = linuxProcess(pid);
    if (current.start === UNKNOWN_START || start === UNKNOWN_START) return "alive";
    return current.isZombie || current.start !== start ? "dead" : "alive";
  },

  pause(milliseconds) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  },
};

/** Containers can share a host name while each numbers its own processes. */
function machineName(): string {
  let processNamespace = "";
  try {
    processNamespace = readlinkSync("/proc/self/ns/pid");
  } catch {
    // Only Linux has them.
  }
  return (os().hostname().slice(0, 64) + processNamespace).replace(/[^a-z0-9]/gi, "");
}

function processExists(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function linuxProcess(pid: string): { start: string; isZombie: boolean } {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    // Fields 3 (state) and 22 (start time) of proc(5). The command before them may hold spaces.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return { start: fields[19] ?? UNKNOWN_START, isZombie: fields[0] === "Z" };
  } catch {
    return { start: UNKNOWN_START, isZombie: false };
  }
}
