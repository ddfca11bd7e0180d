import { snakeCase } from "../names.ts";
import type { Interface } from "./interface-info.ts";
import type { MemberDeclaration, Method } from "./members.ts";
import { Signature } from "./signature.ts";

export type Role = "call" | "get" | "set";

/** Calling a method, or reading or assigning a property. Overloads make for several signatures. */
export interface Operation {
  readonly member: Member;
  readonly role: Role;
  readonly signatures: readonly Signature[];
  /** Whether one of them works asynchronously. */
  readonly mayPromise: boolean;
}

/** A member as the binder, the trace and the typings see it. */
export class Member {
  readonly snakeName: string;
  readonly operations: Partial<Record<Role, Operation>> = {};
  /** Why the member is not implemented, if it is not. */
  readonly gap: string | undefined;
  readonly constructs: Method["constructs"];

  constructor(
    readonly owner: Interface,
    readonly name: string,
    declaration: MemberDeclaration,
  ) {
    this.snakeName = owner.info.pycatia?.[name] ?? snakeCase(name);
    switch (declaration.kind) {
      case "method":
        this.constructs = declaration.constructs;
        this.#offer("call", [signatureOf(declaration)]);
        break;
      case "overloads":
        this.constructs = declaration.methods[0]?.constructs;
        this.#offer("call", declaration.methods.map(signatureOf));
        break;
      case "property": {
        const { doc, type, access } = declaration;
        if (access !== "set") this.#offer("get", [new Signature(doc, {}, type)]);
        if (access !== "get") this.#offer("set", [new Signature(doc, { value: type }, undefined)]);
        break;
      }
      case "gap":
        this.gap = declaration.reason;
        break;
      default:
        throw new TypeError(
          `${owner.info.name}.${name} must be declared with method(), property() or the like`,
        );
    }
  }

  /** The operation for a role. One that the member does not offer has no signature, and fails when used. */
  operation(role: Role): Operation {
    return this.operations[role] ?? { member: this, role, signatures: [], mayPromise: false };
  }

  #offer(role: Role, signatures: readonly Signature[]): void {
    const mayPromise = signatures.some(({ promised }) => promised !== undefined);
    this.operations[role] = { member: this, role, signatures, mayPromise };
  }
}

function signatureOf({ doc, parameters, result }: Method): Signature {
  return new Signature(doc, parameters, result);
}

const membersByInterface = new WeakMap<Interface, readonly Member[]>();

/** The members that an interface declares itself. This is what evaluates the declaration. */
export function ownMembers(type: Interface): readonly Member[] {
  let members = membersByInterface.get(type);
  if (!members) {
    const declarations = Object.entries(new type() as Record<string, MemberDeclaration>);
    members = declarations.flatMap(([field, declaration]) => {
      const names = (declaration.kind === "gap" && declaration.names) || [field];
      return names.map((name) => new Member(type, name, declaration));
    });
    membersByInterface.set(type, members);
  }
  return members;
}
