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

/** What stands for the object where a value is needed, or with `isIndexed` what `object(…)` calls. */
export function defaultMember(type: Interface, isIndexed = false): Member | undefined {
  const name = lineageOf(type).find(({ info }) => info.defaultMember)?.info.defaultMember;
  const declared = memberInAnyCase(type, name ?? "Item");
  return isIndexed && declared?.operations.get ? (memberInAnyCase(type, "Item") ?? declared) : declared;
}

/** Whether the member cannot be assigned itself, but gives an object whose default member can. */
function assignsResult({ resolver }: LanguageContext, { operations }: Member): boolean {
  const signatures = operations.set ? [] : ((operations.call ?? operations.get)?.signatures ?? []);
  return signatures.some(({ results: [result] }) => {
    const name = /^[A-Z]\w*(?=$| \| null$)/.exec(result?.type.typing.output ?? "")?.[0];
    const type = name === undefined ? undefined : resolver.registry.findInterface(name);
    return type !== undefined && defaultMember(type)?.operations.set !== undefined;
  });
}

function wantedBy({ direction, type: { expected, typing } }: Parameter): Wanted {
  // What an out parameter's variable holds beforehand does not matter, and must not fail to convert.
  if (direction === "out") return Wanted.Data;
  if (expected === t.cells.expected) return Wanted.Cells;
  const typescript = typing.input.replace(" | null", "");
  if (typescript === "string") return Wanted.Text;
  if (typescript === "number") return Wanted.Number;
  return typescript.includes("unknown") ? Wanted.Variant : Wanted.Data;
}

function givenBy({ expected, typing }: ValueType): Given {
  if (expected === t.hresult.expected) return Given.Status;
  if (expected === t.cells.expected) return Given.Cells;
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

  const passesOn = isAssigned && assignsResult(context, member);

  const results = signatures.flatMap((signature) => signature.results);
  if (signatures.length > 1 || results.some(({ position }) => position !== RETURNED)) {
    return [context.bindLoosely(type, member, role, deliveries), isProperty, parameters, undefined, passesOn];
  }
  const given = results[0] ? givenBy(results[0].type) : Given.Other;
  return [context.bindLoosely(type, member, role), isProperty, parameters, given, passesOn];
}
