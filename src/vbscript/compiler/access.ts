// Code for names, members and calls: reading them, passing them and assigning to them.
import { Fault } from "../runtime/errors.ts";
import { FUNCTIONS } from "../runtime/library/library.ts";
import type { Arguments, Call, Expression, Identifier, Member, Procedure, Target } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/walk.ts";
import { type BodyContext, mark, quoted } from "./context.ts";
import { type Code, receiverOf } from "./operators.ts";
import { annotationOf, type Meaning, type Routine, unqualified } from "./symbols.ts";
import { converted } from "./typed-variables.ts";

export function minArguments({ parameters }: Procedure): number {
  return parameters.findLastIndex(({ optional }) => !optional) + 1;
}

export class Access {
  constructor(
    private readonly context: BodyContext,
    private readonly value: (expression: Expression) => Code,
  ) {}

  /** The JavaScript that can be read or assigned, if the name is a variable that the compiler can see. */
  slot(identifier: Identifier): string | undefined {
    const meaning = this.context.meaningOf(identifier);
    if (meaning.kind === "field") return `this.fields[${meaning.place}].value`;
    if (meaning.kind === "result") return this.context.slot(meaning.variable);
    return meaning.kind === "variable" ? this.context.slot(meaning) : undefined;
  }

  read(identifier: Identifier): string {
    const { context } = this;
    const { unit } = context;
    const { at, name } = identifier;
    const meaning = context.meaningOf(identifier);
    if (meaning.kind === "constant") return unit.nameOf(meaning);
    if (meaning.kind === "builtinConstant") return unit.once(`${unit.helper("CONSTANTS")}.${name.key}`);
    if (meaning.kind === "err") return unit.helper("err");
    if (meaning.kind === "free") return context.scope(at, "read", quoted(name.text));
    return this.slot(identifier) ?? this.call({ kind: "call", at, callee: identifier, args: [] });
  }

  member(member: Member, args: Arguments): string {
    const object = this.receiver(member) + mark(member.at);
    const name = quoted(member.name.text);
    const [only] = args;
    if (only && args.length === 1) return `${object}.getWith(${name},${this.argument(only).text})`;
    return `${object}.get(${name},${this.list(args)})`;
  }

  call({ at, callee: written, args }: Call): string {
    const { context } = this;
    const callee = withoutParentheses(written);
    if (callee.kind === "member") return this.member(callee, args);
    if (callee.kind === "identifier") {
      const meaning = this.calleeMeaning(callee);
      if (meaning.kind === "free")
        return context.scope(at, "call", quoted(callee.name.text), this.list(args));
      if (meaning.kind === "builtinFunction") return this.callBuiltin(callee, args);
      if (meaning.kind === "routine") return this.callRoutine(callee, meaning, meaning.get, args);
    }
    const target = this.value(callee).text;
    const [only] = args;
    if (!only || args.length > 1) return context.call(at, "index", target, this.list(args));
    const ref = this.ref(only);
    return context.call(at, "element", target, this.value(only).text, ...(ref ? [ref] : []));
  }

  assign(target: Target, value: Code, isSet: boolean): string {
    const { context } = this;
    const { at } = target;
    const callee = target.kind === "call" ? withoutParentheses(target.callee) : target;
    const args = target.kind === "call" ? target.args : [];
    const passed = isSet ? this.objectFor(target, value) : value.text;
    if (callee.kind === "member") {
      const put = `.put(${quoted(callee.name.text)},${this.list(args)},${passed},${isSet})`;
      return this.receiver(callee) + mark(at) + put;
    }
    if (callee.kind === "identifier") {
      const slot = this.slot(callee);
      const meaning = slot && args.length === 0 ? context.meaningOf(callee) : this.assignedMeaning(callee);
      const name = quoted(callee.name.text);
      if (meaning.kind === "free") return context.scope(at, "assign", name, this.list(args), passed, isSet);
      if (meaning.kind === "routine" && meaning.isMethod) {
        return `${mark(at)}this.ownMember(${name}).put(${this.list(args)},${passed},${isSet})`;
      }
      if (!slot && meaning.kind !== "err")
        return context.call(at, "raise", Fault.IllegalAssignment, quoted(`'${callee.name.text}'`));
      if (slot && args.length === 0) return `${slot}=${isSet ? passed : this.valueFor(callee, value)}`;
    }
    const [only] = args;
    const indexed = this.value(callee).text;
    if (only && args.length === 1 && !isSet)
      return context.call(at, "assignElement", indexed, this.value(only).text, passed);
    return context.call(at, "assignIndex", indexed, this.list(args), passed, isSet);
  }

  /** Puts a value in a variable as it is, whether or not it is an object. */
  store(variable: Identifier, value: string): string {
    const { context } = this;
    const { at, name } = variable;
    if (context.meaningOf(variable).kind !== "free")
      return this.assign(variable, { text: value, type: "scalar" }, false);
    return context.scope(at, "assign", quoted(name.text), this.list([]), value, true);
  }

  private valueFor(variable: Identifier, { text, type }: Code): string {
    const { context } = this;
    const typed = converted(context, variable.at, annotationOf(context.meaningOf(variable)), text);
    return typed ?? (type === "any" ? context.call(variable.at, "letValue", text) : text);
  }

  private objectFor(target: Target, { text }: Code): string {
    const { context } = this;
    const meaning = target.kind === "identifier" ? context.meaningOf(target) : undefined;
    const type = meaning && context.unit.dialect === "vba" ? annotationOf(meaning) : undefined;
    if (!type) return context.call(target.at, "setValue", text);
    return context.call(target.at, "setAs", text, quoted(unqualified(type.name)));
  }

  /** With arguments, a function's own name is the function. */
  private calleeMeaning(callee: Identifier): Meaning {
    const meaning = this.context.meaningOf(callee);
    return meaning.kind === "result" ? meaning.outer : meaning;
  }

  /** `Name(i) = …` in a function sets an element of its result, unless the name is also a property to assign. */
  private assignedMeaning(callee: Identifier): Meaning {
    const outer = this.calleeMeaning(callee);
    return outer.kind === "routine" && (outer.let ?? outer.set) ? outer : this.context.meaningOf(callee);
  }

  private receiver({ object, at }: Member): string {
    const { context } = this;
    if (object) {
      const label = object.kind === "call" ? object.callee : object;
      const text =
        label.kind === "identifier" || label.kind === "member" ? `'${label.name.text}'` : "the object";
      return receiverOf(context, object.at, this.value(object).text, text);
    }
    const held = context.withObjects.at(-1);
    if (held) return receiverOf(context, at, held, "the object of With");
    return context.call(at, "raise", Fault.Unqualified, quoted("there is no With around it"));
  }

  private callBuiltin({ at, name }: Identifier, args: Arguments): string {
    const { context } = this;
    const { unit } = context;
    const builtin = `${unit.helper("FUNCTIONS")}.${name.key}`;
    if (!FUNCTIONS[name.key]?.accepts(args.length)) {
      return context.call(at, "raise", Fault.ArgumentCount, quoted(`'${name.text}'`));
    }
    const values = args.map((each) => (each ? this.value(each).text : "undefined")).join(",");
    if (args.includes(undefined)) return `${mark(at)}${builtin}.call([${values}])`;
    return `${mark(at)}${unit.once(`${builtin}.run`)}(${values})`;
  }

  private callRoutine(
    { at, name }: Identifier,
    { isMethod }: Routine,
    procedure: Procedure | undefined,
    args: Arguments,
  ): string {
    const { context } = this;
    if (!procedure || args.length < minArguments(procedure) || args.length > procedure.parameters.length) {
      return context.call(at, "raise", Fault.ArgumentCount, quoted(`'${name.text}'`));
    }
    const passed = args.map((argument, place) => {
      const { byValue, optional } = procedure.parameters[place] ?? {};
      if (!argument && optional) return "undefined";
      if (!argument)
        return byValue ? context.unit.helper("MISSING") : `{value:${context.unit.helper("MISSING")}}`;
      return byValue ? this.value(argument).text : this.byRef(argument);
    });
    const callee = mark(at) + context.unit.nameOf(procedure);
    return isMethod ? `${callee}.call(${["this", ...passed].join(",")})` : `${callee}(${passed.join(",")})`;
  }

  /** The `Ref` of a bare variable. Parentheses around it make it a value. */
  private ref(expression: Expression): string | undefined {
    const slot = expression.kind === "identifier" ? this.slot(expression) : undefined;
    return slot?.endsWith(".value") ? slot.slice(0, -".value".length) : undefined;
  }

  private byRef(expression: Expression): string {
    const ref = this.ref(expression);
    if (ref) return ref;
    const { text, type } = this.argument(expression);
    return type === "any" ? this.context.call(expression.at, "toRef", text) : `{value:${text}}`;
  }

  /** An argument for a callee that is known only as the macro runs: a `Ref` wherever there can be one. */
  private argument(expression: Expression): Code {
    const text = this.ref(expression) ?? this.lateRef(expression);
    return text ? { text, type: "any" } : this.value(expression);
  }

  private lateRef(expression: Expression): string | undefined {
    const { context } = this;
    if (expression.kind === "identifier" && context.meaningOf(expression).kind === "free") {
      return context.scope(expression.at, "argument", quoted(expression.name.text));
    }
    if (expression.kind !== "call") return undefined;
    const { at, callee, args } = expression;
    const kind = callee.kind === "identifier" ? this.calleeMeaning(callee).kind : callee.kind;
    if (callee.kind === "identifier" && kind === "free") {
      return context.scope(at, "callAsArgument", quoted(callee.name.text), this.list(args));
    }
    const mayBeArray = kind === "variable" || kind === "field" || kind === "call";
    return mayBeArray
      ? context.call(at, "indexArgument", this.value(callee).text, this.list(args))
      : undefined;
  }

  private list(args: Arguments): string {
    if (args.length === 0) return this.context.unit.once("[]");
    return `[${args.map((each) => (each ? this.argument(each).text : "undefined")).join(",")}]`;
  }
}
