// What can be told about an object without running the macro, and what its members then are.
import { derivesFrom, type Interface } from "#com/declaration/interface-info.ts";
import type { Member } from "#com/declaration/member-table.ts";
import type { Signature } from "#com/declaration/signature.ts";
import type { Registry } from "#com/runtime/registry.ts";
import { unknownMember } from "#com/runtime/unknown-member.ts";
import { memberInAnyCase } from "#com/unknown.ts";
import { defaultMember } from "../bridge/members.ts";
import { DEFAULT_MEMBER } from "../runtime/values/variant.ts";
import type { Arguments } from "../syntax/ast.ts";
import type { Fault } from "./finding.ts";

/** An object of the macro's own classes or of the runtime's. */
export interface OwnShape {
  readonly typeName: string;
  has(name: string): boolean;
}

/** An interface stands for itself and for any that extends it. */
export type Shape = Interface | OwnShape;

/** An object has one of these shapes. Undefined when nothing can be told. */
export type Shapes = readonly Shape[] | undefined;

/** An object that this host cannot make. That is reported once, and what comes of it is left alone. */
export const FOREIGN: OwnShape = { typeName: "Object", has: () => true };

const INTERFACE_IN_TYPING = /^(?:Iterator<)?(\w+)(?:<.*>| & .*)?(?: \| null)?>?$/;

export function isInterface(shape: Shape): shape is Interface {
  return typeof shape === "function";
}

export function unionOf(alternatives: readonly Shapes[]): Shapes {
  const known = alternatives.filter((shapes) => shapes !== undefined);
  if (known.some((shapes) => shapes.includes(FOREIGN))) return [FOREIGN];
  return known.length === alternatives.length && known.length > 0 ? [...new Set(known.flat())] : undefined;
}

export class Members {
  readonly #found = new Map<string, Member[]>();

  constructor(private readonly registry: Registry) {}

  /** Why the member cannot be used, if that is so whichever shape the object has. */
  faultIn(shapes: readonly Shape[], name: string): Fault | undefined {
    if (shapes.some((shape) => !isInterface(shape) && shape.has(name))) return undefined;
    const members = shapes.filter(isInterface).flatMap((type) => this.#candidates(type, name));
    const [member] = members;
    const [shape] = shapes;
    if (!shape || members.some(({ gap }) => gap === undefined)) return undefined;
    if (member) return gapFault(member, `${member.owner.info.name}.${member.name}`);

    const typeName = isInterface(shape) ? shape.info.name : shape.typeName;
    const message = isInterface(shape)
      ? unknownMember(shape, name, []).message
      : `${typeName} has no member "${name}"`;
    return { kind: "unknown-member", message, missing: `${typeName}.${name}` };
  }

  /** What `object.name(args)` gives. */
  resultOf(shapes: Shapes, name: string, args: Arguments): Shapes {
    if (!shapes || shapes.includes(FOREIGN)) return shapes;
    if (!shapes.every(isInterface)) return undefined;
    const members = shapes.flatMap((type) => this.#candidates(type, name));
    return unionOf(members.map((member) => this.resultOfMember(member, args)));
  }

  resultOfMember({ operations, gap }: Member, args: Arguments): Shapes {
    if (gap !== undefined) return [FOREIGN];
    const signatures = (operations.call ?? operations.get)?.signatures ?? [];
    const result = unionOf(signatures.map((signature) => this.#returnedBy(signature, args)));
    return operations.get && args.length > 0 ? this.resultOf(result, DEFAULT_MEMBER, args) : result;
  }

  #returnedBy({ results, parameters }: Signature, args: Arguments): Shapes {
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
        name === DEFAULT_MEMBER ? defaultMember(each) : memberInAnyCase(each, name);
      const own = find(type);
      const family = own ? [type] : this.#familyOf(type);
      members = [...new Set(family.flatMap((each) => find(each) ?? []))];
      this.#found.set(key, members);
    }
    return members;
  }

  /** What the typings call `AnyObject` is also said of collections, which do not extend it. */
  #familyOf(type: Interface): Interface[] {
    const all = [...this.registry.interfaces];
    return type.info.name === "AnyObject" ? all : all.filter((each) => derivesFrom(each, type));
  }
}

export function gapFault({ gap }: Member, label: string): Fault {
  return { kind: "gap", message: `${label} is not implemented: ${gap}`, missing: label };
}
