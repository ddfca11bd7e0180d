// What a remote client can ask for. Each method runs inside a transaction, and gives its result as JSON text.
import {
  ComError,
  type Interface,
  invalidArgument,
  isList,
  isRecord,
  type Member,
  membersByName,
  type Operation,
  Pointer,
  quote,
  type Resolver,
  type Role,
  type ScriptValue,
} from "#com";
import type { Signature } from "#com/declaration/signature.ts";
import { didYouMean } from "#com/names.ts";
import { bindCall, invoke } from "#com/runtime/binder.ts";
import { ScriptReferences } from "#com/runtime/script-references.ts";
import { memberInAnyCase } from "#com/unknown.ts";
import type { Environment } from "#environment/environment.ts";
import { findProgId, progIds } from "#environment/extension-point.ts";
import { toComError } from "#sandbox/bridge/call-errors.ts";
import { GuestException } from "#sandbox/bridge/guest-calls.ts";
import { globalsOf } from "#sandbox/globals-manifest.ts";
import type { Governor } from "#sandbox/limits/governor.ts";
import { defaultMember } from "#vbscript/bridge/members.ts";
import type { HeldObjects } from "./held-objects.ts";
import { InvalidParams, type Params } from "./messages.ts";
import { readValue, writeResults, writeValue } from "./values.ts";

/** COM's codes for a ProgID that nothing has registered, and for one that is not running. */
const CO_E_CLASSSTRING = 0x800401f3;
const MK_E_UNAVAILABLE = 0x800401e3;

export const METHOD_NAMES = ["create", "get", "set", "call", "enumerate", "release", "describe"] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

function textIn(params: Params, key: string): string {
  const text = params[key];
  if (typeof text !== "string") throw new InvalidParams(`"${key}" must be a string`);
  return text;
}

function kindOf({ operations, gap }: Member): string {
  if (gap !== undefined) return "gap";
  return operations.call ? "method" : "property";
}

/** Puts arguments that were given by name in their places, for the first overload that has all the names. */
function withNamed(args: ScriptValue[], named: [string, ScriptValue][], operation: Operation): ScriptValue[] {
  const placeIn = ({ inputs }: Signature, name: string): number =>
    inputs.findIndex((input) => input.name.toLowerCase() === name.toLowerCase());
  const signature = operation.signatures.find((each) =>
    named.every(([name]) => placeIn(each, name) >= args.length),
  );
  if (!signature) {
    const forms = operation.signatures.map((each) => each.describeInputs()).join(" or ");
    return invalidArgument(`the names ${named.map(([name]) => name).join(", ")} do not fit ${forms}`);
  }
  const all = [...args];
  for (const [name, value] of named) all[placeIn(signature, name)] = value;
  return Array.from(all);
}

export class Methods implements Record<MethodName, (params: Params) => string> {
  readonly #references: ScriptReferences;

  constructor(
    private readonly environment: Environment,
    private readonly objects: HeldObjects,
    private readonly resolver: Resolver,
    private readonly governor: Governor,
  ) {
    this.#references = new ScriptReferences(resolver);
  }

  create(params: Params): string {
    const name = textIn(params, "progId");
    const { environment } = this;
    const progId = findProgId(environment.contributionsTo(progIds, name), name);
    if (!progId) {
      const known = environment.contributionsTo(progIds).map((each) => each.name);
      throw new ComError(
        CO_E_CLASSSTRING,
        `macrohost cannot create ${quote(name)}; it has ${known.join(", ")}`,
      );
    }
    const object =
      params.running && progId.running ? progId.running(environment) : progId.create(environment);
    if (!object) throw new ComError(MK_E_UNAVAILABLE, `no ${progId.name} is running`);
    return writeValue(this.resolver.pointerTo(object), this.objects);
  }

  get(params: Params): string {
    const { constants } = globalsOf(this.resolver.registry);
    const constant = params.object === undefined ? constants.inAnyCase(textIn(params, "member")) : undefined;
    return constant === undefined ? this.#use(params, "get", []) : JSON.stringify(constant);
  }

  set(params: Params): string {
    if (!("value" in params)) throw new InvalidParams('"value" is missing');
    return this.#use(params, "set", [params.value]);
  }

  call(params: Params): string {
    const { args = [], namedArgs = {} } = params;
    if (!Array.isArray(args)) throw new InvalidParams('"args" must be an array');
    if (!isRecord(namedArgs)) throw new InvalidParams('"namedArgs" must be an object');
    return this.#use(params, "call", args, Object.entries(namedArgs));
  }

  enumerate(params: Params): string {
    const step = (pointer: Pointer, name: string, role: Role): ScriptValue =>
      this.#invoke(pointer, this.#memberOf(pointer, name).operation(role), () => []).results;
    const enumerator = step(this.#objectIn(params), "_NewEnum", "get") as Pointer;
    const { start = 0, count = Number.POSITIVE_INFINITY } = params;
    if (typeof start !== "number" || typeof count !== "number") {
      throw new InvalidParams('"start" and "count" must be numbers');
    }
    const items: string[] = [];
    for (let place = 0; items.length < count; place++) {
      const next = step(enumerator, "Next", "call");
      if (!isList(next) || next.length === 0) break;
      if (place >= start) this.governor.checkObjects(items.push(writeValue(next[0], this.objects)));
    }
    return `[${items.join(",")}]`;
  }

  release({ objects: handles }: Params): string {
    if (!Array.isArray(handles) || !handles.every(Number.isInteger)) {
      throw new InvalidParams('"objects" must be an array of handles');
    }
    for (const handle of handles) this.objects.release(handle);
    return "null";
  }

  describe(params: Params): string {
    const type: Interface = this.resolver.interfaceNamed(textIn(params, "type"));
    const members = [...new Set(membersByName(type).values())].map((each) => [each.name, kindOf(each)]);
    return JSON.stringify({
      name: type.info.name,
      typeName: type.info.typeName ?? type.info.name,
      defaultMember: defaultMember(type)?.name ?? null,
      members: Object.fromEntries(members),
    });
  }

  /** A call that was cut short still holds its object. */
  dispose(): void {
    this.#references.releaseAll();
  }

  #use(params: Params, role: Role, given: unknown[], named: [string, unknown][] = []): string {
    const name = textIn(params, "member");
    const pointer = params.object === undefined ? this.#holderOfGlobal(name) : this.#objectIn(params);
    const member = this.#memberOf(pointer, name);
    if (role === "get" && member.operations.call)
      throw new InvalidParams(`${member.name} is a method: use "call"`);
    const operation = member.operation(role === "call" && member.operations.get ? "get" : role);

    const args = given.map((json) => readValue(json, this.objects));
    const byName = named.map(([key, json]): [string, ScriptValue] => [key, readValue(json, this.objects)]);
    const { results, signature } = this.#invoke(pointer, operation, () =>
      byName.length > 0 ? withNamed(args, byName, operation) : args,
    );
    return writeResults(results, signature, this.objects);
  }

  #invoke(
    target: Pointer,
    operation: Operation,
    args: () => ScriptValue[],
  ): { results: ScriptValue; signature: Signature } {
    const { loose } = this.resolver;
    const pointer = this.#references.receive(target);
    try {
      const call = bindCall(pointer, operation, args(), loose);
      return { results: invoke(pointer, operation, call, this.environment.journal, loose), ...call };
    } catch (error) {
      // An error in a macro that the member called has a place of its own.
      if (error instanceof GuestException || this.governor.stopIfFatal(error)) throw error;
      throw toComError(error, `${target.type.info.name}.${operation.member.name}`);
    } finally {
      this.#references.drop(pointer);
    }
  }

  #objectIn({ object: handle }: Params): Pointer {
    if (typeof handle !== "number") throw new InvalidParams('"object" must be a handle');
    return this.objects.find(handle);
  }

  #memberOf({ type, object }: Pointer, name: string): Member {
    const member = memberInAnyCase(type, name);
    if (!member) throw this.resolver.missingMember(type, name, object);
    return member;
  }

  #holderOfGlobal(name: string): Pointer {
    const globals = this.resolver.registry.libraries.globalNames.flatMap(({ members }) => members);
    const found = globals.find((global) => global.name.toLowerCase() === name.toLowerCase());
    if (found) return new Pointer(this.environment, this.resolver.interfaceNamed(found.holder));
    const advice = didYouMean(name, globalsOf(this.resolver.registry).memberNames);
    throw new ComError("DISP_E_UNKNOWNNAME", `there is no global ${quote(name)}${advice}`);
  }
}
