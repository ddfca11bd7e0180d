import { lazyPackage } from "#platform/lazy-package.ts";

const crypto = lazyPackage<typeof import("node:crypto")>("node:crypto");

/** Stands for a file's content, to tell later whether someone has changed it. */
export type Fingerprint = string;

export function fingerprintOf(bytes: Uint8Array): Fingerprint {
  return crypto().createHash("sha256").update(bytes).digest("base64url");
}
