// What a host in a worker and its owner send each other.
import type { MessagePort } from "node:worker_threads";
import type { RunResult } from "../result.ts";

/** Options as they can cross: each function is replaced by the number under which the owner keeps it. */
export interface PackedOptions {
  readonly plain: Readonly<Record<string, unknown>>;
  readonly listeners: Readonly<Record<string, number>>;
}

export interface WorkerSetup {
  readonly options: PackedOptions;
  readonly setupUrl: string | undefined;
  readonly setupData: unknown;
  /** Dialogs' answers arrive here, since the worker cannot return to its event loop for them. */
  readonly answers: MessagePort;
  /** Raised once an answer has been sent. */
  readonly answered: Int32Array;
}

export type Task =
  | { readonly action: "start" | "run" | "load" | "dispose" }
  | { readonly action: "unload"; readonly macro: number }
  | {
      readonly action: "call" | "fire" | "enter";
      readonly macro: number;
      readonly name: string;
      readonly args: unknown[];
    };

export interface Request {
  /** A macro is known by the id of the request that loaded it. */
  readonly id: number;
  readonly task: Task;
  readonly options: PackedOptions;
  /** Raised to cancel. Shared memory is the only thing that a running script's thread can see change. */
  readonly cancelled: Int32Array;
}

export interface Done {
  readonly id: number;
  readonly result?: RunResult;
  readonly isAlive?: boolean;
}

export interface Notice {
  readonly listener: number;
  readonly args: unknown[];
  /** Present if the worker waits for an answer, which must carry this number. */
  readonly question: number | undefined;
}

export type Reply = Done | Notice | { readonly id: number; readonly thrown: unknown };

export type Answer = Partial<Pick<Notice, "question">> &
  ({ readonly value: unknown } | { readonly failure: string });
