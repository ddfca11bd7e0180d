// How a declared member looks from VBScript.
import type { Interface } from "#com/declaration/interface-info.ts";
import type { Member } from "#com/declaration/member-table.ts";
import type { Parameter, Signature } from "#com/declaration/signature.ts";
import type { BoundCall } from "#com/runtime/binder.ts";
import { isList, type ScriptValue } from "#com/script-value.ts";
import { t } from "#com/t.ts";
import type { ValueType } from "#com/types/value-type.ts";
import { lineageOf, memberInAnyCase } from "#com/unknown.ts";
import type { LanguageContext } from "#sandbox/bridge/services.ts";
import { type Delivery, Given, type MemberDescription, RETURNED, Wanted } from "./protocol.ts";

/** What `object(…)` calls, and what stands for the object where a value is needed. */
export function defaultMember(type: Interface): Member | undefined {
  const declared = lineageOf(type).find(({ info }) => info.defaultMember)?.info.defaultMember;
  return memberInAnyCase(type, declared ?? "Item");
}

function wantedBy({ direction, type: { typing } }: Parameter): Wanted {
  // What an out parameter's variable holds beforehand does not matter, and must not fail to convert.
  if (direction === "out") return Wanted.Data;
  const typescript = typing.input.replace(" | null", "");
  if (typescript === "string") return Wanted.Text;
  if (typescript === "number") return Wanted.Number;
  return typescript.includes("unknown") ? Wanted.Variant : Wanted.Data;
}

function givenBy({ expected, typing }: ValueType): Given {
  if (expected === t.hresult.expected) return Given.Status;
  // Whole numbers are described as integers.
  if (/\bnumbers?\b/.test(expected)) return Given.Real;
  return /^(string|number|boolean)\b/.test(typing.output) ? Given.Scalar : Given.Other;
}

/** Which parameter an argument is for depends on the overload, and on whether the outs are left out. */
function wantedAt(signatures: readonly Signature[], place: number): Wanted {
  const candidates = signatures.flatMap(({ parameters, inputs }) => [parameters[place], inputs[place]]);
  const [first = Wanted.Data, ...others] = candidates.flatMap((each) => (each ? wantedBy(each) : []));
  return others.every((wanted) => wanted === first) ? first : Wanted.Data;
}

/** A call that leaves the out parameters out gets its results as a JavaScript call would. */
function deliveries(results: ScriptValue, call: BoundCall): Delivery<ScriptValue>[] {
  const declared = call.signature.results;
  if (declared.length > 1 && !call.hasPlaceholders) return [[RETURNED, Given.Other, results]];
  const values = declared.length > 1 && isList(results) ? results : [results];
  return declared.map(({ position, type }, place) => [
    call.hasPlaceholders ? position : RETURNED,
    givenBy(type),
    values[place],
  ]);
}

export function describeMember(
  context: LanguageContext,
  type: Interface,
  member: Member,
  isAssigned: boolean,
): MemberDescription {
  const isProperty = !member.operations.call && member.gap === undefined;
  const readingRole = isProperty ? "get" : "call";
  const { role, signatures } = member.operation(isAssigned ? "set" : readingRole);
  const max = Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
  const parameters = Array.from({ length: max }, (_, place) => wantedAt(signatures, place));

  const results = signatures.flatMap((signature) => signature.results);
  if (signatures.length > 1 || results.some(({ position }) => position !== RETURNED)) {
    return [context.bindLoosely(type, member, role, deliveries), isProperty, parameters, undefined];
  }
  const given = results[0] ? givenBy(results[0].type) : Given.Other;
  return [context.bindLoosely(type, member, role), isProperty, parameters, given];
}
