// The entry of the kernel's thread.
import { answerCalls } from "#platform/sync-worker.ts";
import { Session } from "./opencascade/session.ts";
import type { Answer, Request } from "./protocol.ts";

let session: Session | undefined;

answerCalls(async (request: Request): Promise<Answer> => {
  if (request.fromScratch || session?.isSpent) session = undefined;
  if (request.session !== undefined && request.session !== session?.id) return { outcome: "forgotten" };
  session ??= await Session.start();
  return session.answer(request);
});
