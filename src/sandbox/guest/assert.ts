import { isHostObject } from "./host-objects.ts";
import { inspect } from "./inspect.ts";

function check(holds: boolean, message: string | undefined, explain: () => string): void {
  if (holds) return;
  throw Object.assign(new Error(message ?? explain()), { name: "AssertionError" });
}

function isSame(actual: unknown, expected: unknown): boolean {
  return actual === expected || Object.is(actual, expected);
}

function isAlike(actual: unknown, expected: unknown): boolean {
  if (isSame(actual, expected)) return true;
  if (typeof actual !== "object" || typeof expected !== "object" || !actual || !expected) return false;
  if (isHostObject(actual) || Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected)) return false;
  if (actual instanceof Date) return isSame(Number(actual), Number(expected));
  if (actual instanceof RegExp || actual instanceof Error) return String(actual) === String(expected);
  if (actual instanceof Map || actual instanceof Set) {
    return isAlike([...actual], [...(expected as Iterable<unknown>)]);
  }
  const keys = Reflect.ownKeys(actual);
  return (
    keys.length === Reflect.ownKeys(expected).length &&
    keys.every((key) => key in expected && isAlike(Reflect.get(actual, key), Reflect.get(expected, key)))
  );
}

/** An error fits a pattern for its message, an HRESULT, a class, or an object of expected properties. */
function errorFits(error: unknown, expected: unknown): boolean {
  const fields: Record<string, unknown> = Object(error);
  if (expected instanceof RegExp) return expected.test(String(error));
  if (typeof expected === "number") return fields.hresult === expected;
  if (typeof expected === "function") return error instanceof expected;
  return Object.entries(Object(expected)).every(([key, value]) =>
    value instanceof RegExp ? value.test(String(fields[key])) : isAlike(fields[key], value),
  );
}

function ok(value: unknown, message?: string): void {
  check(Boolean(value), message, () => `expected a truthy value, but got ${inspect(value)}`);
}

function equal(actual: unknown, expected: unknown, message?: string): void {
  check(isSame(actual, expected), message, () => `expected ${inspect(expected)}, but got ${inspect(actual)}`);
}

function notEqual(actual: unknown, unwanted: unknown, message?: string): void {
  check(!isSame(actual, unwanted), message, () => `expected anything but ${inspect(unwanted)}`);
}

function deepEqual(actual: unknown, expected: unknown, message?: string): void {
  const holds = isAlike(actual, expected);
  check(holds, message, () => `expected ${inspect(expected)}, but got ${inspect(actual)}`);
}

function near(actual: number, expected: number, tolerance = 1e-6, message?: string): void {
  const holds = Math.abs(actual - expected) <= tolerance;
  check(holds, message, () => `expected ${expected} ± ${tolerance}, but got ${inspect(actual)}`);
}

function match(text: string, pattern: RegExp, message?: string): void {
  check(pattern.test(text), message, () => `expected text that matches ${pattern}, but got ${inspect(text)}`);
}

function throws(work: () => unknown, expected?: unknown, message?: string): unknown {
  try {
    work();
  } catch (error) {
    const holds = expected === undefined || typeof expected === "string" || errorFits(error, expected);
    check(holds, message, () => `expected an error like ${inspect(expected)}, but got ${inspect(error)}`);
    return error;
  }
  const explanation = typeof expected === "string" ? expected : message;
  return check(false, explanation, () => "expected an error, but none was thrown");
}

function fail(message?: string): void {
  check(false, message, () => "failed");
}

export const assert = Object.assign((value: unknown, message?: string) => ok(value, message), {
  ok,
  equal,
  strictEqual: equal,
  notEqual,
  notStrictEqual: notEqual,
  deepEqual,
  deepStrictEqual: deepEqual,
  near,
  match,
  throws,
  fail,
});
