// Code for `object.Name`. Hot code calls a member through its link, and other code by its name.
import { Fault } from "../runtime/errors.ts";
import { keyOf, type Use } from "../runtime/links.ts";
import type { Arguments, Expression, Member } from "../syntax/ast.ts";
import type { Access } from "./access.ts";
import { type BodyContext, mark, quoted } from "./context.ts";
import type { Expressions } from "./expressions.ts";
import { isErrorNumber } from "./fast/builtins.ts";
import { isInert } from "./fast/formulas.ts";
import { OwnMembers } from "./fast/own-members.ts";
import { hasNames } from "./named-arguments.ts";
import { kept } from "./operators.ts";
import { unqualified } from "./symbols.ts";
import type { TypedVariables } from "./typed-variables.ts";

/** The code of a value that is assigned, and its expression if it has one. */
export interface Assigned {
  readonly text: string;
  readonly written?: Expression | undefined;
  /** The code of the value as a variable would hold it. */
  readonly stored: () => string;
}

export class Members {
  constructor(
    private readonly context: BodyContext,
    private readonly types: TypedVariables,
    private readonly expressions: Pick<Expressions, "value" | "fast">,
    private readonly access: Pick<Access, "argument" | "list" | "namedList" | "passing">,
  ) {}

  get(member: Member, args: Arguments): string {
    const { context, access } = this;
    const { at } = member;
    const name = quoted(member.name.text);
    if (args.length === 0 && isErrorNumber(context.unit.resolution.meanings, member))
      return this.errorNumber(member);
    if (hasNames(args))
      return context.call(at, "getNamed", this.receiver(member), name, access.namedList(args));
    return (
      this.linked(at, member, args, "get") ??
      `${this.receiver(member)}${mark(at)}.get(${name},${access.list(args)})`
    );
  }

  /** `Err.Number`, or `Err` where it stands for that. */
  errorNumber(expression: Expression): string {
    const { context } = this;
    const number = `${context.unit.helper("errors")}.last.number`;
    return context.dropsSubtype(expression) ? number : context.call(expression.at, "long", number);
  }

  put(at: number, member: Member, args: Arguments, value: Assigned, isSet: boolean): string {
    const { context, access } = this;
    const name = quoted(member.name.text);
    if (hasNames(args))
      return context.call(
        at,
        "putNamed",
        this.receiver(member),
        name,
        access.namedList(args),
        value.text,
        isSet,
      );
    return (
      this.linked(at, member, args, isSet ? "set" : "let", value) ??
      `${this.receiver(member)}${mark(at)}.put(${name},${access.list(args)},${value.text},${isSet})`
    );
  }

  /** The object before the dot. Through an interface, the same name may be another member. */
  receiver(member: Member): string {
    const code = this.checked(member, this.objectOf(member));
    const name = this.interfaceOf(member);
    return name ? this.context.call(member.at, "through", code, quoted(name)) : code;
  }

  private linked(
    at: number,
    member: Member,
    args: Arguments,
    role: Use["role"],
    value?: Assigned,
  ): string | undefined {
    const { context } = this;
    const { unit } = context;
    const given = args.filter((each) => each !== undefined);
    const name = member.name.text;
    if (!context.isHot || given.length < args.length || !/^\w+$/.test(name) || this.interfaceOf(member))
      return undefined;

    unit.once(`${unit.helper("declareUse")}(${quoted(name)},${args.length},"${role}")`);
    const key = keyOf({ name, count: args.length, role });
    return context.releasing(() => {
      const [first, object] = kept(context, this.objectOf(member));
      const passed = given.map((argument, place) => {
        const later = [...given.slice(place + 1), ...(value?.written ? [value.written] : [])];
        const isKnown = !value || value.written !== undefined;
        return this.argument(member, object, argument, place, isKnown ? later : undefined);
      });
      const emptying = context.emptying(object);
      const all = [object, ...passed, ...(value ? [value.text] : []), ...emptying];
      const link = (read: string): string =>
        `(${read}.links??${this.checked(member, object)})${mark(at)}.${key}(${all})`;

      const use = { member, args: given, object, stored: value?.stored };
      const ways = emptying.length > 0 ? [] : new OwnMembers(context, this.access.passing).waysFor(use);
      const tests = ways.map(
        ([name, code], place) => `${place > 0 ? `(${object})` : first}.userClass===${name}?${code}:`,
      );
      return ways.length > 0 ? `(${tests.join("")}${link(`(${object})`)})` : link(first);
    });
  }

  /** An array's element goes by value to a member that takes one, if nothing that is evaluated later can change it. */
  private argument(
    member: Member,
    object: string,
    argument: Expression,
    place: number,
    later?: Expression[],
  ): string {
    const { context } = this;
    const { plan } = context.unit;
    const general = this.access.argument(argument).text;
    if (argument.kind !== "call" || !later) return general;
    const isSafe = later.every((each) => isInert(context, each)) || plan?.leavesContents(later);
    const element = isSafe && this.expressions.fast?.elements.peek(argument);
    const orMethod = plan?.methodsTakeValue(member, place) ? `||(${object}).fields` : "";
    return element ? `((${object}).takesValues${orMethod}?${element}:undefined)??${general}` : general;
  }

  private interfaceOf(member: Member): string | undefined {
    const { context, types } = this;
    const object = member.object ?? context.withObjects.at(-1)?.object;
    const type = object && types.typeOf(object);
    return type && types.kindOf(type) === "interface" ? unqualified(type.name) : undefined;
  }

  private objectOf({ object, at }: Member): string {
    const { context } = this;
    if (object) return this.expressions.value(object).text;
    const held = context.withObjects.at(-1)?.held;
    return held ?? context.call(at, "raise", Fault.Unqualified, quoted("there is no With around it"));
  }

  /** Code that fails unless this is an object with members. The error says how the macro wrote it. */
  private checked({ object, at }: Member, code: string): string {
    const { context } = this;
    const named = object?.kind === "call" ? object.callee : object;
    const isNamed = named?.kind === "identifier" || named?.kind === "member";
    const label = isNamed ? `'${named.name.text}'` : `the object${object ? "" : " of With"}`;
    const check = context.unit.dialect === "vba" ? "objectBefore" : "receiver";
    return context.call(object?.at ?? at, check, code, quoted(label));
  }
}
