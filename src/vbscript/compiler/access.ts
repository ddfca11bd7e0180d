// Code for names and calls: reading them, passing them and assigning to them.
import { Fault } from "../runtime/errors.ts";
import { Type } from "../runtime/values/variant.ts";
import type { Arguments, Call, Expression, Identifier, Target } from "../syntax/ast.ts";
import { asTarget } from "../syntax/nodes.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { withoutParentheses } from "../syntax/walk.ts";
import { type BodyContext, mark, quoted } from "./context.ts";
import { callBuiltin, callRoutine, type Passing } from "./direct-calls.ts";
import type { Expressions } from "./expressions.ts";
import { Members } from "./members.ts";
import { hasNames, namesOf, withoutName } from "./named-arguments.ts";
import { type Code, kept, objectIn } from "./operators.ts";
import { annotationOf, type Meaning, unqualified } from "./symbols.ts";
import type { TypedVariables } from "./typed-variables.ts";

export class Access {
  readonly members: Members;
  readonly passing: Passing = {
    byValue: (argument) => this.value(argument).text,
    byRef: (argument) => this.byRef(argument),
    byValueOrCopy: (argument) => this.byValueOrCopy(argument),
  };

  constructor(
    private readonly context: BodyContext,
    private readonly types: TypedVariables,
    private readonly expressions: Pick<Expressions, "value" | "fast">,
  ) {
    this.members = new Members(context, types, expressions, this);
  }

  private value(expression: Expression): Code {
    return this.expressions.value(expression);
  }

  /** The JavaScript that can be read or assigned, if the name is a variable that the compiler can see. */
  slot(identifier: Identifier): string | undefined {
    const meaning = this.context.meaningOf(identifier);
    if (meaning.kind === "result") return this.context.slot(meaning.variable);
    return meaning.kind === "variable" || meaning.kind === "field" ? this.context.slot(meaning) : undefined;
  }

  read(identifier: Identifier): string {
    const { context } = this;
    const { unit } = context;
    const { at, name } = identifier;
    const meaning = context.meaningOf(identifier);
    if (meaning.kind === "constant") return unit.nameOf(meaning);
    if (meaning.kind === "builtinConstant") return unit.once(`${unit.helper("CONSTANTS")}.${name.key}`);
    if (meaning.kind === "err") return unit.helper("err");
    if (meaning.kind === "free") {
      const general = context.scope(at, "read", quoted(name.text));
      const ref = context.freeRef(identifier);
      return ref ? `(${ref}?.value??${general})` : general;
    }
    return this.slot(identifier) ?? this.call({ kind: "call", at, callee: identifier, args: [] });
  }

  call(call: Call): string {
    const { context } = this;
    const { at, callee: written, args } = call;
    const callee = withoutParentheses(written);
    if (callee.kind === "member") return this.members.get(callee, args);
    if (callee.kind === "identifier") {
      const meaning = this.calleeMeaning(callee);
      if (hasNames(args) && (meaning.kind === "free" || meaning.kind === "builtinFunction")) {
        context.usesScope = true;
        return context.call(at, "callNamed", "scope", quoted(callee.name.text), this.namedList(args));
      }
      if (meaning.kind === "free")
        return context.scope(at, "call", quoted(callee.name.text), this.list(args));
      if (meaning.kind === "builtinFunction") return callBuiltin(context, this.passing, callee, args);
      if (meaning.kind === "routine")
        return callRoutine(
          context,
          this.passing,
          callee,
          meaning.isMethod ? "me" : undefined,
          meaning.get,
          args,
        );
    }
    const target = this.value(callee).text;
    if (hasNames(args)) return context.call(at, "getNamed", target, '""', this.namedList(args));
    return this.expressions.fast?.elements.read(call) ?? this.indexed(at, target, args);
  }

  private indexed(at: number, target: string, args: Arguments): string {
    const [only] = args;
    if (!only || args.length > 1) return this.context.call(at, "index", target, this.list(args));
    const ref = this.ref(only);
    return this.context.call(at, "element", target, this.value(only).text, ...(ref ? [ref] : []));
  }

  assign(target: Target, value: Code, isSet: boolean, written?: Expression): string {
    const { context } = this;
    const { at } = target;
    const callee = target.kind === "call" ? withoutParentheses(target.callee) : target;
    const args = target.kind === "call" ? target.args : [];
    const passed = isSet ? this.objectFor(target, value) : value.text;
    if (callee.kind === "member") {
      const stored = (): string => (isSet ? passed : this.stored(target, value));
      return this.members.put(at, callee, args, { text: passed, written, stored }, isSet);
    }
    if (callee.kind === "identifier") {
      const slot = this.slot(callee);
      const meaning = slot && args.length === 0 ? context.meaningOf(callee) : this.assignedMeaning(callee);
      const name = quoted(callee.name.text);
      const isOfModule = meaning.kind === "routine" && !meaning.isMethod && (meaning.let ?? meaning.set);
      if (meaning.kind === "free" && args.length === 0)
        return this.assignFree(callee, { ...value, text: passed }, isSet);
      if (meaning.kind === "free" || isOfModule)
        return context.scope(at, "assign", name, this.list(args), passed, isSet);
      if (
        meaning.kind === "builtinFunction" &&
        callee.name.key === "mid" &&
        context.unit.dialect !== "vbscript"
      ) {
        return this.midStatement(at, args, value);
      }
      if (meaning.kind === "routine" && meaning.isMethod) {
        return `${mark(at)}me.ownMember(${name}).put(${this.list(args)},${passed},${isSet})`;
      }
      if (!slot && meaning.kind !== "err")
        return context.call(at, "raise", Fault.IllegalAssignment, quoted(`'${callee.name.text}'`));
      if (slot && args.length === 0) return `${slot}=${isSet ? passed : this.letFor(callee, slot, value)}`;
    }
    const [first] = args;
    const indexed = this.value(callee).text;
    if (first && args.length === 1 && !isSet)
      return context.call(at, "assignElement", indexed, this.value(first).text, passed);
    return context.call(at, "assignIndex", indexed, this.list(args), passed, isSet);
  }

  private midStatement(at: number, [text, start, length, ...more]: Arguments, replacement: Code): string {
    if (!text || !start || more.length > 0)
      throw new VbSyntaxError("Mid needs a variable, a start, and at most a length", at);
    const [old = "", ...part] = [text, start, length].flatMap((each) => (each ? this.value(each).text : []));
    const changed = this.context.call(at, "overwritten", old, replacement.text, ...part);
    return this.assign(asTarget(text), { text: changed, type: "string" }, false);
  }

  /** Puts a value in a variable as it is, whether or not it is an object. */
  store(variable: Identifier, value: string): string {
    const { context } = this;
    const slot = this.slot(variable);
    const type = annotationOf(context.meaningOf(variable));
    if (slot) return `${slot}=${this.types.converted(variable.at, type, value) ?? value}`;
    if (context.meaningOf(variable).kind !== "free")
      return this.assign(variable, { text: value, type: "scalar" }, false);
    return this.assignFree(variable, { text: value, type: "any" }, true);
  }

  private assignFree(variable: Identifier, value: Code, isSet: boolean): string {
    const { context } = this;
    const general = (text: string): string =>
      context.scope(variable.at, "assign", quoted(variable.name.text), this.list([]), text, isSet);
    const ref = context.freeRef(variable);
    if (!ref || (context.unit.sweeps && value.type !== "scalar")) return general(value.text);
    return context.releasing(() => {
      const [given, found] = [context.temporary(), context.temporary()];
      const stored = isSet ? given : this.stored(variable, { ...value, text: given });
      return `(${given}=${value.text},(${found}=${ref})?${found}.value=${stored}:${general(given)})`;
    });
  }

  /** Without `Set`, what is assigned to a variable of an object's type goes to the object's default member. */
  private letFor(variable: Identifier, slot: string, value: Code): string {
    const kind = this.types.kindOf(this.types.typeOf(variable));
    const isOfObject = kind === "object" || kind === "class" || kind === "interface";
    return isOfObject
      ? this.context.call(variable.at, "letInto", slot, value.text)
      : this.valueFor(variable, value);
  }

  private valueFor(variable: Identifier, value: Code): string {
    const type = annotationOf(this.context.meaningOf(variable));
    const isScalar = value.type === "scalar" || value.type === "string";
    return this.types.converted(variable.at, type, value.text, isScalar) ?? this.stored(variable, value);
  }

  /** What an assignment without `Set` stores. */
  stored(target: Target, value: Code): string {
    if (value.type !== "any") return value.text;
    return this.unlessPlain(target.at, this.context.dropsSubtype(target) ? "letUnboxed" : "letValue", value);
  }

  /** A call of a helper that leaves plain numbers, strings and Booleans as they are. */
  private unlessPlain(at: number, helper: "letValue" | "letUnboxed" | "copied", value: Code): string {
    const { context } = this;
    const { text, isUnshared } = value;
    if (!context.isHot) return context.call(at, helper, text);
    return context.releasing(() => {
      const [first, again] = kept(context, text);
      const emptying = again === text ? [] : context.emptying(again);
      const unlessArray = isUnshared && emptying.length === 0 ? `&&(${again}).type!==${Type.Array}` : "";
      return `(${first}.type${unlessArray}?${context.call(at, helper, again, ...emptying)}:${again})`;
    });
  }

  objectFor(target: Target, value: Code): string {
    const { context } = this;
    const { text } = value;
    const meaning = target.kind === "identifier" ? context.meaningOf(target) : undefined;
    const type = meaning && context.unit.dialect === "vba" ? annotationOf(meaning) : undefined;
    if (!type) return objectIn(context, target.at, value);
    const isOwn = ["class", "interface"].includes(this.types.kindOf(type) ?? "");
    const name = quoted(unqualified(type.name));
    if (isOwn) return context.call(target.at, "setAsClass", text, name);
    const hasHandler = context.body.statements.some(({ kind }) => kind === "onError");
    return context.call(target.at, "setAs", text, name, hasHandler ? "handler" : "0");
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

  /** The `Ref` of a bare variable. Parentheses around it make it a value. */
  ref(expression: Expression): string | undefined {
    const slot = expression.kind === "identifier" ? this.slot(expression) : undefined;
    return slot?.endsWith(".value") ? slot.slice(0, -".value".length) : undefined;
  }

  private byRef(expression: Expression): string {
    const ref = this.ref(expression);
    if (ref) return ref;
    const toRef = (text: string): string => this.context.call(expression.at, "toRef", text);
    const element = expression.kind === "call" && this.expressions.fast?.elements.ref(expression, toRef);
    if (element) return element;
    const { text, type } = this.argument(expression);
    return type === "any" ? toRef(text) : `{value:${text}}`;
  }

  private byValueOrCopy(expression: Expression): string {
    const { context } = this;
    const value = this.value(expression);
    const isVariable = expression.kind === "identifier" && context.unit.plan?.changes.placeOf(expression);
    return value.type !== "any" || isVariable ? value.text : this.unlessPlain(expression.at, "copied", value);
  }

  /** An argument for a callee that is known only as the macro runs: a `Ref` wherever there can be one. */
  argument(expression: Expression): Code {
    const text = this.ref(expression) ?? this.lateRef(expression);
    return text ? { text, type: "any" } : this.value(expression);
  }

  private lateRef(expression: Expression): string | undefined {
    const { context } = this;
    if (expression.kind === "identifier" && context.meaningOf(expression).kind === "free") {
      const general = context.scope(expression.at, "argument", quoted(expression.name.text));
      const ref = context.freeRef(expression);
      return ref ? `(${ref}??${general})` : general;
    }
    const { at } = expression;
    const { callee, args } = expression.kind === "call" ? expression : { callee: expression, args: [] };
    if (hasNames(args)) return undefined;
    if (callee.kind === "member" && context.unit.resolution.hasRecords) {
      return context.call(
        at,
        "memberArgument",
        this.members.receiver(callee),
        quoted(callee.name.text),
        this.list(args),
      );
    }
    if (expression.kind !== "call") return undefined;
    const element = this.expressions.fast?.elements.ref(expression, (general) => general);
    if (element) return element;
    const kind = callee.kind === "identifier" ? this.calleeMeaning(callee).kind : callee.kind;
    if (callee.kind === "identifier" && kind === "free") {
      return context.scope(at, "callAsArgument", quoted(callee.name.text), this.list(args));
    }
    const mayBeArray = kind === "variable" || kind === "field" || kind === "call";
    return mayBeArray
      ? context.call(at, "indexArgument", this.value(callee).text, this.list(args))
      : undefined;
  }

  /** Two lists: the arguments, and the names of the last ones. */
  namedList(args: Arguments): string {
    return `${this.list(args.map(withoutName))},${namesOf(args)}`;
  }

  list(args: Arguments): string {
    if (args.length === 0) return this.context.unit.once("[]");
    return `[${args.map((each) => (each ? this.argument(each).text : "undefined")).join(",")}]`;
  }
}
