import type { StopKind } from "#com/errors.ts";

/** A place in the code that the sandbox was given. Lines and columns count from 1. */
export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const FRAME = /^\s*at (?:.* \()?([^\s()]+):(\d+):(\d+)\)?$/;
const MAX_FRAME_LENGTH = 500;

export function parseStack(stack: string): Frame[] {
  return stack.split("\n").flatMap((text) => {
    const [, file, line, column] = FRAME.exec(text.slice(-MAX_FRAME_LENGTH)) ?? [];
    return file === undefined ? [] : [{ file, line: Number(line), column: Number(column) }];
  });
}

/** A script did not finish. The frames are innermost first, and include the runtime's own. */
export class ScriptFailure extends Error {
  override readonly name = "ScriptFailure";
  readonly frames: readonly Frame[];

  constructor(
    readonly kind: "syntax" | "script" | StopKind,
    message: string,
    stack = "",
    readonly hresult?: number,
  ) {
    super(message);
    this.frames = parseStack(stack);
  }
}
