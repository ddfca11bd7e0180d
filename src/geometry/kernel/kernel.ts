// How a host uses the 3D kernel, which works in a thread of its own and starts on first use.
import { SyncWorker, WorkerFailure } from "#platform/sync-worker.ts";
import type { queries } from "./opencascade/queries/all.ts";
import { type Answer, KernelError, type Request, type Step } from "./protocol.ts";
import { type Given, pack, type Shape } from "./shape.ts";
import type { Topology } from "./topology.ts";

type Queries = typeof queries;

/** The limits of the run that waits for the kernel. */
export interface KernelLimits {
  /** What the kernel may take beyond the memory that it starts with. */
  readonly memoryMb: number;
  /** Throws if the run must stop. */
  poll(): void;
  outOfMemory(): never;
}

// One thread serves all the hosts of this one, since it is slow to start. They can learn nothing from each other
// through it: it holds only shapes, each under the digest of its whole recipe.
const worker = new SyncWorker<Request, Answer>("kernel");
let held: { readonly session?: string; readonly digests: Set<string> } = { digests: new Set() };
const topologies = new WeakMap<Shape, Topology>();

/** The steps that the kernel still lacks for some shapes, inputs first. A history can be too long for recursion. */
function stepsFor(shapes: readonly Shape[], known: ReadonlySet<string>): Step[] {
  const steps = new Map<string, Step>();
  const isLacking = ({ digest }: Shape): boolean => !known.has(digest) && !steps.has(digest);
  const pending = shapes.map((shape) => ({ shape, isOpened: false })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { shape, isOpened } = next;
    if (!isLacking(shape)) continue;
    const { digest, operation, args } = shape;
    if (isOpened) steps.set(digest, { digest, operation, args: args.text });
    else {
      pending.push({ shape, isOpened: true });
      for (const input of args.inputs.toReversed()) pending.push({ shape: input, isOpened: false });
    }
  }
  return [...steps.values()];
}

/** Builds shapes and answers questions about them. Its methods throw `KernelError`. */
export class Kernel {
  constructor(private readonly limits: KernelLimits) {}

  /** Makes sure that a shape can be built. Only what the kernel does not already hold is built. */
  check(shape: Shape): Shape {
    if (!held.digests.has(shape.digest)) this.#request([shape], undefined, false);
    return shape;
  }

  /**
   * The queries are in `opencascade/queries`. The kernel's inner order of faces depends on what it did before, so an
   * answer that shows that order, such as a file, repeats exactly only `fromScratch`. That costs half a second.
   */
  ask<Name extends keyof Queries>(
    name: Name,
    args: Given<Parameters<Queries[Name]>[1]>,
    { fromScratch = false } = {},
  ): ReturnType<Queries[Name]> {
    const { text, inputs } = pack(args);
    return this.#request(inputs, { name, args: text }, fromScratch) as ReturnType<Queries[Name]>;
  }

  /** The answer is kept for as long as the shape is. */
  topology(shape: Shape): Topology {
    const topology = topologies.get(shape) ?? this.ask("topology", { shape });
    topologies.set(shape, topology);
    return topology;
  }

  #request(shapes: readonly Shape[], query: Request["query"], fromScratch: boolean): unknown {
    if (fromScratch) held = { digests: new Set() };
    const steps = stepsFor(shapes, held.digests);
    const { memoryMb } = this.limits;
    const answer = this.#call({ session: held.session, steps, query, fromScratch, memoryMb });
    switch (answer.outcome) {
      case "done":
        if (answer.session !== held.session) held = { session: answer.session, digests: new Set() };
        for (const { digest } of steps) held.digests.add(digest);
        return answer.value;
      case "forgotten":
        held = { digests: new Set() };
        return this.#request(shapes, query, fromScratch);
      case "failed":
        throw new KernelError(answer.message, answer.isUnsupported);
      case "out of memory":
        return this.limits.outOfMemory();
    }
  }

  #call(request: Request): Answer {
    try {
      return worker.call(request, () => this.limits.poll());
    } catch (error) {
      if (!(error instanceof WorkerFailure)) throw error;
      throw new KernelError(`the 3D kernel could not run (${error.message})`);
    }
  }
}
