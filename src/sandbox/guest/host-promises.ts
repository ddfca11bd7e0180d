// The guest's half of asynchronous members.
import { ComError } from "./services.ts";

type ErrorParts = ConstructorParameters<typeof ComError>;

interface Waiting {
  resolve(value: unknown): void;
  reject(error: Error): void;
  /** Where the script made the call, which is where a failure is reported. */
  readonly stack: string | undefined;
}

const GuestError = Error;
const GuestPromise = Promise;
const waiting = new Map<number, Waiting>();

export function createPromise(id: number): Promise<unknown> {
  const { stack } = new GuestError();
  return new GuestPromise((resolve, reject) => waiting.set(id, { resolve, reject, stack }));
}

export function settlePromise(id: number, hasSucceeded: boolean, value: unknown): void {
  const call = waiting.get(id);
  waiting.delete(id);
  if (hasSucceeded) call?.resolve(value);
  else call?.reject(Object.assign(new ComError(...(value as ErrorParts)), { stack: call.stack }));
}
