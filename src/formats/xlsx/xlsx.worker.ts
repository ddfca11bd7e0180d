import { answerCalls } from "#platform/sync-worker.ts";
import { FormatError } from "../format-error.ts";
import { read } from "./engine/read.ts";
import { write } from "./engine/write.ts";
import type { Answer, Request } from "./files.ts";

answerCalls<Request, Answer>(async (request) => {
  try {
    return {
      result: await ("bytes" in request ? read(request.bytes) : write(request.workbook, request.options)),
    };
  } catch (error) {
    if (error instanceof FormatError) return { fault: error.message };
    throw error;
  }
});
