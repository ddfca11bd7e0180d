// A console on Windows takes and gives bytes in a code page of its own, such as 850 or 932, and not in UTF-8.
import { isAscii } from "node:buffer";
import { lazyPackage } from "#platform/lazy-package.ts";

const childProcess = lazyPackage<typeof import("node:child_process")>("node:child_process");
const iconv = lazyPackage<typeof import("iconv-lite")>("iconv-lite");

/**
 * Node's stream writes characters to a console synchronously, and handles colours.
 * Gives false if a limit has left that stream half way through a write.
 */
export function writeToConsole(stream: "out" | "err", text: string): boolean {
  const target = stream === "out" ? process.stdout : process.stderr;
  if (target.writableLength > 0) return false;
  target.write(text);
  return true;
}

function consoleEncoding(): string {
  const program = `${process.env.SystemRoot}\\System32\\chcp.com`;
  const { stdout } = childProcess().spawnSync(program, { encoding: "latin1" });
  // The words around the number are in the user's language.
  const encoding = `cp${/\d+/.exec(stdout ?? "")?.[0]}`;
  return iconv().encodingExists(encoding) ? encoding : "utf8";
}

/** What was typed at a console. */
export function decodeTyped(bytes: Buffer): string {
  return isAscii(bytes) ? bytes.toString() : iconv().decode(bytes, consoleEncoding());
}
