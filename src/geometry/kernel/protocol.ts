// What passes between a host and the kernel's thread.

export const SHAPE_KEY = "$shape";

/** A shape cannot be made or measured. The message is a clause in a designer's words, such as "it has no length". */
export class KernelError extends Error {
  override readonly name = "KernelError";

  constructor(
    message: string,
    /** The input may be fine, but this kernel cannot do it. */
    readonly isUnsupported = false,
  ) {
    super(message);
  }
}

export interface Step {
  readonly digest: string;
  readonly operation: string;
  readonly args: string;
}

export interface Request {
  /** The session that is thought to hold the shapes that `steps` leaves out. */
  readonly session: string | undefined;
  /** Each comes after its inputs. */
  readonly steps: readonly Step[];
  readonly query?: { readonly name: string; readonly args: string };
  readonly fromScratch: boolean;
  readonly memoryMb: number;
}

export type Answer =
  | { readonly outcome: "done"; readonly session: string; readonly value: unknown }
  | { readonly outcome: "failed"; readonly message: string; readonly isUnsupported: boolean }
  /** The shapes built earlier are gone, so the request must come again with all its steps. */
  | { readonly outcome: "forgotten" }
  | { readonly outcome: "out of memory" };
