// One instance of OpenCascade and the shapes built in it. Its bindings free almost nothing, so memory is got back by
// dropping the whole session. Shapes are recipes, and are built again when they are next needed.
import { MEGABYTE } from "#platform/host-heap.ts";
import { type Answer, KernelError, type Request, SHAPE_KEY } from "../protocol.ts";
import type { Built } from "./built.ts";
import { type OpenCascade, startOpenCascade } from "./instance.ts";
import { operations } from "./operations/all.ts";
import { queries } from "./queries/all.ts";

/** A session is dropped once it has grown by this much, and by twice what its first request, a rebuild, took. */
const MAX_GARBAGE = 64 * MEGABYTE;

class OutOfMemory extends Error {}

export class Session {
  readonly id = crypto.randomUUID();
  readonly #shapes = new Map<string, Built>();
  #oc!: OpenCascade;
  #startSize = 0;
  #maxSize = Number.POSITIVE_INFINITY;
  #firstGrowth = 0;
  #isUsed = false;
  #isBroken = false;

  static async start(): Promise<Session> {
    const session = new Session();
    session.#oc = await startOpenCascade((bytes) => {
      if (bytes > session.#maxSize) throw new OutOfMemory();
    });
    session.#startSize = session.#size;
    return session;
  }

  get isSpent(): boolean {
    return this.#isBroken || this.#size - this.#startSize > MAX_GARBAGE + 2 * this.#firstGrowth;
  }

  answer(request: Request): Answer {
    const sizeBefore = this.#size;
    this.#maxSize = this.#startSize + request.memoryMb * MEGABYTE;
    try {
      return { outcome: "done", session: this.id, value: this.#perform(request) };
    } catch (error) {
      return this.#answerFor(error);
    } finally {
      if (!this.#isUsed) this.#firstGrowth = this.#size - sizeBefore;
      this.#isUsed = true;
    }
  }

  get #size(): number {
    return this.#oc.wasmMemory.buffer.byteLength;
  }

  #perform({ steps, query }: Request): unknown {
    for (const { digest, operation, args } of steps) {
      if (this.#shapes.has(digest)) continue;
      const build = operations[operation as keyof typeof operations];
      this.#shapes.set(digest, build(this.#oc, this.#unpack(args)));
    }
    return query && queries[query.name as keyof typeof queries](this.#oc, this.#unpack(query.args));
  }

  /** The host's types have checked that they fit the operation. */
  #unpack(args: string): never {
    const revive = (_: string, value: unknown): unknown =>
      typeof value === "object" && value && SHAPE_KEY in value
        ? this.#shapes.get(String(value[SHAPE_KEY]))
        : value;
    return JSON.parse(args, revive) as never;
  }

  #answerFor(error: unknown): Answer {
    if (error instanceof KernelError) {
      return { outcome: "failed", message: error.message, isUnsupported: error.isUnsupported };
    }
    // It stopped half way through something.
    this.#isBroken = true;
    // Garbage from earlier requests must not count against this one.
    if (error instanceof OutOfMemory) return { outcome: this.#isUsed ? "forgotten" : "out of memory" };
    const detail =
      error instanceof Error ? error.message : this.#oc.getExceptionMessage(error as never).join(" ");
    return {
      outcome: "failed",
      message: `the 3D kernel failed on it (${detail.trim()})`,
      isUnsupported: false,
    };
  }
}
