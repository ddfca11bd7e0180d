import { codeOf, diskError } from "./file-errors.ts";

const FIRST_DELAY_MS = 10;
const MAX_DELAY_MS = 640;

export interface System {
  isWindows: boolean;
  pause(milliseconds: number): void;
}

/**
 * Renames a file that another program may hold. A virus scanner or an indexer lets go in a moment, so this tries
 * for about a second. Windows reports a file that is in use as it does a lack of permission.
 */
export function waitingWhileInUse(rename: () => void, { isWindows, pause }: System): void {
  const signs = isWindows ? ["EBUSY", "EPERM", "EACCES"] : ["EBUSY"];
  for (let delay = FIRST_DELAY_MS; ; delay *= 2) {
    try {
      rename();
      return;
    } catch (error) {
      const code = codeOf(error) ?? "";
      if (!signs.includes(code)) throw error;
      if (delay > MAX_DELAY_MS) {
        const doubt = code === "EBUSY" ? "" : ", or you may not change it";
        throw diskError("EBUSY", `it is in use by another program${doubt}; close it there and run again`);
      }
      pause(delay);
    }
  }
}
