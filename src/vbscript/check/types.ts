// What is known about an object without running the macro, and what its members then are.

import { derivesFrom, type Interface } from "#com/declaration/interface-info.ts";
import type { Member } from "#com/declaration/member-table.ts";
import type { Signature } from "#com/declaration/signature.ts";
import type { Registry } from "#com/runtime/registry.ts";
import { memberInAnyCase, unknownMember } from "#com/unknown.ts";
import type { Position } from "#text/lines.ts";
import { defaultMember } from "../bridge/members.ts";
import { DEFAULT_MEMBER } from "../runtime/values/variant.ts";
import type { Arguments } from "../syntax/ast.ts";

export type FindingKind =
  | "syntax"
  /** A variable under `Option Explicit`, or a procedure or class that nothing declares. */
  | "undeclared"
  | "unknown-member"
  /** A member that is declared, and not implemented. */
  | "gap"
  | "prog-id"
  | "argument-count";

export interface Problem {
  readonly kind: FindingKind;
  readonly message: string;
  /** What the host lacks, for counting over many macros: `Part.ShapeFactory`, `Excel.Application`, `Shell`. */
  readonly missing?: string;
}

/** Something that would fail if the macro got there. */
export interface Finding extends Problem, Position {
  /** `On Error` is in force there, so the macro may be expecting the failure. */
  readonly isTrapped: boolean;
}

/** An object of the macro's own classes or of the runtime's. */
export interface OwnType {
  readonly typeName: string;
  has(name: string): boolean;
}

/** An interface stands for itself and for any that extends it. */
export type ObjectType = Interface | OwnType;

/** An object has one of these types. Undefined if they are unknown. */
export type Types = readonly ObjectType[] | undefined;

/** An object that this host cannot make. That is reported once, and its members are not checked. */
export const FOREIGN: OwnType = { typeName: "Object", has: () => true };

const INTERFACE_IN_TYPING = /^(?:Iterator<)?(\w+)(?:<.*>| & .*)?(?: \| null)?>?$/;

export function isInterface(type: ObjectType): type is Interface {
  return typeof type === "function";
}

export function unionOf(alternatives: readonly Types[]): Types {
  const known = alternatives.filter((types) => types !== undefined);
  if (known.some((types) => types.includes(FOREIGN))) return [FOREIGN];
  return known.length === alternatives.length && known.length > 0 ? [...new Set(known.flat())] : undefined;
}

export class Members {
  readonly #found = new Map<string, Member[]>();

  constructor(private readonly registry: Registry) {}

  /** Why the member cannot be used, if that is so whichever type the object has. */
  problemWith(types: readonly ObjectType[], name: string): Problem | undefined {
    if (types.some((type) => !isInterface(type) && type.has(name))) return undefined;
    const members = types.filter(isInterface).flatMap((type) => this.#candidates(type, name));
    const [member] = members;
    const [type] = types;
    if (!type || members.some(({ gap }) => gap === undefined)) return undefined;
    if (member) return gapProblem(member, `${member.owner.info.name}.${member.name}`);

    const typeName = isInterface(type) ? type.info.name : type.typeName;
    const message = isInterface(type)
      ? unknownMember(type, name, []).message
      : `${typeName} has no member "${name}"`;
    return { kind: "unknown-member", message, missing: `${typeName}.${name}` };
  }

  /** What `object.name(args)` gives. */
  resultOf(types: Types, name: string, args: Arguments): Types {
    if (!types || types.includes(FOREIGN)) return types;
    if (!types.every(isInterface)) return undefined;
    const members = types.flatMap((type) => this.#candidates(type, name));
    return unionOf(members.map((member) => this.resultOfMember(member, args)));
  }

  resultOfMember({ operations, gap }: Member, args: Arguments): Types {
    if (gap !== undefined) return [FOREIGN];
    const signatures = (operations.call ?? operations.get)?.signatures ?? [];
    const result = unionOf(signatures.map((signature) => this.#returnedBy(signature, args)));
    return operations.get && args.length > 0 ? this.resultOf(result, DEFAULT_MEMBER, args) : result;
  }

  #returnedBy({ results, parameters }: Signature, args: Arguments): Types {
    const typing = results.find(({ position }) => position < 0)?.type.typing;
    if (!typing) return undefined;
    const literalFor = (parameter: string | undefined): string | undefined => {
      const argument = args[parameters.findIndex(({ name }) => name === parameter)];
      return argument?.kind === "string" ? argument.value : undefined;
    };
    const choice = JSON.stringify(literalFor(typing.chosenBy?.parameter));
    const chosen = Object.entries(typing.chosenBy?.cases ?? {}).find(([key]) =>
      key.split(" | ").includes(choice),
    );
    const name = literalFor(typing.namedBy) ?? INTERFACE_IN_TYPING.exec(chosen?.[1] ?? typing.output)?.[1];
    // The typings' own words for plain values are in lower case.
    const type = name !== undefined && /^[^a-z]/.test(name) ? this.registry.findInterface(name) : undefined;
    return type && [type];
  }

  /** An object arrives as its most derived interface, so a member of any that extends this one may serve. */
  #candidates(type: Interface, name: string): Member[] {
    const key = `${type.info.name}.${name.toLowerCase()}`;
    let members = this.#found.get(key);
    if (!members) {
      const find = (each: Interface): Member | undefined =>
        name === DEFAULT_MEMBER ? defaultMember(each, true) : memberInAnyCase(each, name);
      const own = find(type);
      const family = own ? [type] : this.#familyOf(type);
      members = [...new Set(family.flatMap((each) => find(each) ?? []))];
      this.#found.set(key, members);
    }
    return members;
  }

  /** What the typings call `AnyObject` also covers collections, which do not extend it. */
  #familyOf(type: Interface): Interface[] {
    const all = [...this.registry.interfaces];
    return type.info.name === "AnyObject" ? all : all.filter((each) => derivesFrom(each, type));
  }
}

export function gapProblem({ gap }: Member, label: string): Problem {
  return { kind: "gap", message: `${label} is not implemented: ${gap}`, missing: label };
}
