import { atOnce } from "../at-once.ts";
import type { Operation } from "../declaration/member-table.ts";
import type { Arguments, Signature } from "../declaration/signature.ts";
import { ComError, invalidArgument, notImplemented } from "../errors.ts";
import { type ObjectHooks, whyDisconnected, whyUnavailable } from "../lifetime.ts";
import type { ScriptValue } from "../script-value.ts";
import { type Conversion, Mismatch } from "../types/value-type.ts";
import { IUnknown } from "../unknown.ts";
import type { HeldPointer } from "./script-references.ts";

/** Makes each call all or nothing. Calls nest. */
export interface CallScopes {
  /** Gives the mark that `rollBackCall` takes. */
  beginCall(): number;
  commitCall(): void;
  rollBackCall(mark: number): void;
  atomically<Value>(work: () => Value): Value;
}

export interface BoundCall {
  readonly signature: Signature;
  readonly args: Arguments;
  readonly hasPlaceholders: boolean;
}

function requireConnected(pointer: HeldPointer, { member }: Operation): void {
  // Cleaning up after an object that is gone is not an error.
  const isRelease = member.owner === IUnknown && member.name === "Release";
  const reason = pointer.whyUnusable() ?? (isRelease ? undefined : whyDisconnected(pointer.object));
  if (reason !== undefined) throw new ComError("RPC_E_DISCONNECTED", `the object ${reason}`);
}

function refuseRole(object: ObjectHooks, { member, role }: Operation): never {
  // An object may know better than a gap's declaration why it lacks the member.
  if (member.gap !== undefined) notImplemented(object[whyUnavailable]?.() ?? member.gap);
  if (member.operations.call) throw new ComError("E_ACCESSDENIED", "it is a method, and cannot be assigned");
  throw new ComError("E_ACCESSDENIED", `the property is ${role === "get" ? "write-only" : "read-only"}`);
}

function refuseCount({ signatures }: Operation, count: number): never {
  const forms = signatures.map((signature) => signature.describeInputs()).join(" or ");
  return invalidArgument(`expected the arguments ${forms}, but got ${count}`);
}

function refuseValue({ role }: Operation, { place, path, problem, hresult }: Mismatch): never {
  const subject = role === "set" ? `the ${path}` : `argument ${place + 1} (${path})`;
  throw new ComError(hresult, `${subject} ${problem}`);
}

/** Checks that the member can be used on the pointer, chooses the overload that the arguments fit, and reads them. */
export function bindCall(
  pointer: HeldPointer,
  operation: Operation,
  values: readonly ScriptValue[],
  conversion: Conversion,
): BoundCall {
  const { signatures } = operation;
  requireConnected(pointer, operation);
  if (signatures.length === 0) refuseRole(pointer.object, operation);
  if (conversion.loose && signatures.length > 1) {
    // With its coercions nearly anything fits the first overload, so an exact fit goes first.
    const exact = tryOverloads(signatures, values, { ...conversion, loose: false }, true);
    if (exact && !(exact instanceof Mismatch)) return exact;
  }
  const outcome = tryOverloads(signatures, values, conversion, conversion.loose);
  if (!outcome) return refuseCount(operation, values.length);
  return outcome instanceof Mismatch ? refuseValue(operation, outcome) : outcome;
}

function tryOverloads(
  signatures: readonly Signature[],
  values: readonly ScriptValue[],
  conversion: Conversion,
  prefersPlaceholders: boolean,
): BoundCall | Mismatch | undefined {
  let closest: Mismatch | undefined;
  for (let pass = 0; pass < 2; pass++) {
    const hasPlaceholders = prefersPlaceholders === (pass === 0);
    for (const signature of signatures) {
      const countFits = hasPlaceholders
        ? signature.takesPlaceholders(values.length, prefersPlaceholders)
        : signature.takesInputs(values.length);
      if (!countFits) continue;
      try {
        const args = signature.readArguments(values, hasPlaceholders, conversion);
        return { signature, hasPlaceholders, args };
      } catch (error) {
        if (!(error instanceof Mismatch)) throw error;
        if (error.hresult === "RPC_E_DISCONNECTED") return error;
        // The overload that got furthest through the arguments is most likely the one that was meant.
        if (!closest || error.place > closest.place) closest = error;
      }
    }
  }
  return closest;
}

/** Runs a bound call. If it fails, whatever it changed is put back. */
export function invoke(
  pointer: HeldPointer,
  operation: Operation,
  { signature, args }: BoundCall,
  scopes: CallScopes,
  conversion: Conversion,
): ScriptValue {
  if (signature.promised)
    notImplemented("it works asynchronously, and VBScript cannot wait; call it from JavaScript");
  const isOnPointer = operation.member.owner === IUnknown;
  const self = isOnPointer ? pointer : pointer.object;
  const table = isOnPointer ? undefined : pointer.holding.table;
  const handler = pointer.resolver.handlerFor(self, operation, signature, table);
  const mark = scopes.beginCall();
  try {
    const results = signature.writeResults(atOnce(handler(self, args), "the member"), conversion);
    scopes.commitCall();
    return results;
  } catch (error) {
    scopes.rollBackCall(mark);
    throw error;
  }
}
