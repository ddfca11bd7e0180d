// Fast code for `object.Name`, where the macro's own classes have such a member. A test of the object's class costs
// less than the call of a link.
import type { Expression, Member } from "../../syntax/ast.ts";
import type { BodyContext } from "../context.ts";
import { callRoutine, type Passing } from "../direct-calls.ts";
import type { Field, Routine } from "../symbols.ts";
import { hasInertOperands } from "./formulas.ts";

/** Each one that does not fit delays the next, and the link. */
const MAX_CLASSES = 2;

export interface MemberUse {
  readonly member: Member;
  readonly args: readonly Expression[];
  /** Code that reads the object. */
  readonly object: string;
  /** Code for what an assignment stores. */
  readonly stored: (() => string) | undefined;
}

export class OwnMembers {
  constructor(
    private readonly context: BodyContext,
    private readonly passing: Passing,
  ) {}

  /** For each class that has a shorter way than its link, the name of the class and the code. */
  waysFor(use: MemberUse): [className: string, code: string][] {
    const { unit } = this.context;
    const { key } = use.member.name;
    const owners = unit.resolution.classes.filter(
      ({ definition, members }) => !definition.module && members.has(key),
    );
    if (owners.length > MAX_CLASSES) return [];
    return owners.flatMap((owner): [string, string][] => {
      const found = owner.members.get(key);
      const code = found && (found.kind === "field" ? this.field(found, use) : this.method(found, use));
      return code ? [[unit.nameOf(owner), code]] : [];
    });
  }

  private field(
    { isPrivate, isBoxed, place }: Field,
    { args, object, stored }: MemberUse,
  ): string | undefined {
    if (isPrivate || args.length > 0) return undefined;
    const slot = `(${object}).fields[${place}]${isBoxed ? ".value" : ""}`;
    return stored ? `(${slot}=${stored()})` : slot;
  }

  /** The code of the arguments stands twice, so it must be short. Without arguments a link is the method itself. */
  private method({ get }: Routine, { member, args, object, stored }: MemberUse): string | undefined {
    if (!get || get.isPrivate || stored || args.length === 0) return undefined;
    const fits = get.parameters.length === args.length && !get.parameters.at(-1)?.isRest;
    if (!fits || !args.every((each) => hasInertOperands(this.context, each))) return undefined;
    return callRoutine(this.context, this.passing, member, object, get, [...args]);
  }
}
