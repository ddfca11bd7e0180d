import { ComError } from "#com";

/** The status codes that VBScript shows as its file errors 53, 54, 58, 62, 70 and 76. */
export const FILE_FAULTS = {
  fileNotFound: 0x800a0035,
  badMode: 0x800a0036,
  alreadyExists: 0x800a003a,
  pastTheEnd: 0x800a003e,
  inUse: 0x800a0046,
  pathNotFound: 0x800a004c,
} as const;

export function fileFault(fault: keyof typeof FILE_FAULTS, cause: string): never {
  throw new ComError(FILE_FAULTS[fault], cause);
}
