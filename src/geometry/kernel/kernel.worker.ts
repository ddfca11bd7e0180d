// The entry of the kernel's thread.
import { collectHostGarbage } from "#platform/host-heap.ts";
import { answerCalls } from "#platform/sync-worker.ts";
import { Session } from "./opencascade/session.ts";
import type { Answer, Request } from "./protocol.ts";

let session: Session | undefined;

answerCalls(async (request: Request): Promise<Answer> => {
  if (session && (request.fromScratch || session.isSpent)) {
    session = undefined;
    // Otherwise V8 keeps the memories of several dropped sessions.
    collectHostGarbage();
  }
  if (request.session !== undefined && request.session !== session?.id) return { outcome: "forgotten" };
  session ??= await Session.start();
  return session.answer(request);
});
