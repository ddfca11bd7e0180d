// Code for `object.Name`. Hot code calls a member through its link, and other code by its name.
import { Fault } from "../runtime/errors.ts";
import { keyOf, type Use } from "../runtime/links.ts";
import type { Arguments, Expression, Member } from "../syntax/ast.ts";
import type { Access } from "./access.ts";
import { type BodyContext, mark, quoted } from "./context.ts";
import type { Expressions } from "./expressions.ts";
import { isInert } from "./fast/formulas.ts";
import { hasNames } from "./named-arguments.ts";
import { kept } from "./operators.ts";
import { unqualified } from "./symbols.ts";
import type { TypedVariables } from "./typed-variables.ts";

export class Members {
  constructor(
    private readonly context: BodyContext,
    private readonly types: TypedVariables,
    private readonly expressions: Pick<Expressions, "value" | "fast">,
    private readonly access: Pick<Access, "argument" | "list" | "namedList">,
  ) {}

  get(member: Member, args: Arguments): string {
    const { context, access } = this;
    const { at } = member;
    const name = quoted(member.name.text);
    if (hasNames(args))
      return context.call(at, "getNamed", this.receiver(member), name, access.namedList(args));
    return (
      this.linked(at, member, args, "get") ??
      `${this.receiver(member)}${mark(at)}.get(${name},${access.list(args)})`
    );
  }

  put(at: number, member: Member, args: Arguments, value: string, isSet: boolean): string {
    const { context, access } = this;
    const name = quoted(member.name.text);
    if (hasNames(args))
      return context.call(at, "putNamed", this.receiver(member), name, access.namedList(args), value, isSet);
    return (
      this.linked(at, member, args, isSet ? "set" : "let", value) ??
      `${this.receiver(member)}${mark(at)}.put(${name},${access.list(args)},${value},${isSet})`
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
    value?: string,
  ): string | undefined {
    const { context } = this;
    const { unit } = context;
    const given = args.filter((each) => each !== undefined);
    const name = member.name.text;
    const isHeld = member.object ? isInert(context, member.object) : context.withObjects.length > 0;
    const canLink = isHeld ? context.isHot : context.mayKeepObjects;
    if (!canLink || given.length < args.length || !/^\w+$/.test(name) || this.interfaceOf(member))
      return undefined;

    unit.once(`${unit.helper("declareUse")}(${quoted(name)},${args.length},"${role}")`);
    const key = keyOf({ name, count: args.length, role });
    return context.releasing(() => {
      const [first, object] = kept(context, this.objectOf(member));
      const passed = [object, ...given.map((_, place) => this.argument(object, given.slice(place), role))];
      const links = `(${first}.links??${this.checked(member, object)})`;
      return `${links}${mark(at)}.${key}(${[...passed, ...(value ? [value] : [])].join(",")})`;
    });
  }

  /** The first of the remaining arguments. An array's element goes by value if nothing can change it before the call. */
  private argument(object: string, [argument, ...later]: Expression[], role: Use["role"]): string {
    if (!argument) return "undefined";
    const general = this.access.argument(argument).text;
    const isSafe = role === "get" && later.every((each) => isInert(this.context, each));
    const element =
      isSafe && argument.kind === "call" && this.expressions.fast?.element(argument.callee, argument.args);
    return element ? `((${object}).takesValues?${element}:undefined)??${general}` : general;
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
