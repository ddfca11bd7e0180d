// How the runtime reaches the host half of the bridge, and what it makes of the host's errors.
import type { GuestKit } from "#sandbox/guest/main.ts";
import { errorNumberOf, VbError } from "../../runtime/errors.ts";
import type { Requests } from "../protocol.ts";

/** The sandbox's services. They are filled in before any macro runs. */
export const kit = {} as GuestKit;

/** A failed host call becomes what `Err` shows. Anything else that was thrown stays as it is. */
export function translated(error: unknown, source?: string): unknown {
  if (error instanceof VbError || !(error instanceof kit.ComError)) return error;
  const { hresult, message } = error;
  return new VbError(errorNumberOf(hresult), { description: message, message, source, hresult });
}

export function ask<Name extends keyof Requests>(
  request: Name,
  ...args: Parameters<Requests[Name]>
): ReturnType<Requests[Name]> {
  try {
    return kit.host.language(request, ...args) as ReturnType<Requests[Name]>;
  } catch (error) {
    throw translated(error);
  }
}
