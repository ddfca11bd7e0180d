// Code for what a scope declares: its constants and variables, its procedures and its classes.
import type { Parameter, Procedure, Statement } from "../syntax/ast.ts";
import { minArguments } from "./access.ts";
import { BodyContext, mark, quoted, type UnitContext } from "./context.ts";
import { Statements } from "./statements.ts";
import type { BodyScope, ClassScope, Field, Routine, Variable } from "./symbols.ts";
import { blankOf, converted } from "./typed-variables.ts";

/** Generates the top level, or one procedure. */
class Body {
  readonly context: BodyContext;
  readonly statements: Statements;

  constructor(unit: UnitContext, scope: BodyScope, body: Statement[]) {
    this.context = new BodyContext(unit, scope);
    this.statements = new Statements(this.context, body);
  }

  /** Constants come first, because the bounds of arrays may use them. */
  declarations(parameters: readonly Parameter[]): string {
    const { names, result } = this.context.body;
    const byKey = new Map(parameters.map((parameter) => [parameter.name.key, parameter]));
    const variables = [...names.values()].flatMap((declared) => {
      if (declared.kind !== "variable") return [];
      const parameter = byKey.get(declared.name.key);
      return parameter ? this.parameter(declared, parameter) : this.variable(declared);
    });
    return this.constants() + variables.join("") + (result ? this.variable(result) : "");
  }

  private constants(): string {
    const { context } = this;
    const { unit, body } = context;
    const constants = [...body.names.values()].filter((declared) => declared.kind === "constant");
    // Each is Empty at first, in case an earlier one names it.
    const blanks = constants.map((declared) => `var ${unit.nameOf(declared)}=${unit.helper("EMPTY")};`);
    const values = constants.map((declared) => {
      const { name, value } = declared.constant;
      const own = unit.nameOf(declared);
      const assign = `${own}=${this.statements.expressions.value(value).text};`;
      if (!body.isOpen) return assign;
      return `${assign}${context.scope(name.at, "declare", quoted(name.text), context.call(name.at, "constant", own))};`;
    });
    return [...blanks, ...values].join("");
  }

  private variable(variable: Variable): string {
    const { context } = this;
    const { name, isBoxed } = variable;
    const value = this.statements.initialValue(variable);
    if (context.declaresInScope) return `${context.scope(name.at, "dim", quoted(name.text), value)};`;
    return `var ${context.unit.nameOf(variable)}=${isBoxed ? `{value:${value}}` : value};${this.publish(variable)}`;
  }

  private parameter(variable: Variable, { byValue, optional, defaultValue, name, type }: Parameter): string {
    const { context } = this;
    const own = context.unit.nameOf(variable);
    let code = "";
    if (optional) {
      const value = defaultValue
        ? this.statements.expressions.value(defaultValue).text
        : (blankOf(context, type) ?? context.unit.helper("MISSING"));
      code += `${own}??=${byValue ? value : `{value:${value}}`};`;
    }
    if (byValue) {
      const typed = converted(context, name.at, type, own);
      code += typed ? `${own}=${typed};` : `if(${own}.type)${own}=${context.call(name.at, "copied", own)};`;
    }
    if (byValue && variable.isBoxed) code += `${own}={value:${own}};`;
    return code + this.publish(variable);
  }

  /** Lets executed code see a variable. */
  private publish(variable: Variable): string {
    const { context } = this;
    if (!context.body.isOpen) return "";
    const method = variable === context.body.result ? "declareResult" : "declare";
    return `${context.scope(variable.name.at, method, quoted(variable.name.text), context.unit.nameOf(variable))};`;
  }
}

function generateProcedure(unit: UnitContext, scope: BodyScope, procedure: Procedure): string {
  const body = new Body(unit, scope, procedure.body);
  const code = body.declarations(procedure.parameters) + body.statements.generate();
  const parameters = procedure.parameters.map(({ name }) => unit.nameOf(scope.names.get(name.key) ?? name));
  const enter = body.context.usesScope ? `var scope=top.enter(${scope.owner ? "this" : ""});` : "";
  const heading = `${mark(procedure.at)}function ${unit.nameOf(procedure)}(${parameters.join(",")})`;
  return `${heading}{${body.context.declareTemporaries()}${enter}${code}}`;
}

/** What the runtime needs to call a procedure by name. */
function describeProcedure(unit: UnitContext, procedure: Procedure): string {
  const byRef = procedure.parameters.map(({ byValue }) => !byValue);
  const { name } = procedure;
  const parts = [quoted(name.text), unit.nameOf(procedure), `[${byRef}]`, minArguments(procedure)];
  return `new ${unit.helper("Procedure")}(${parts.join(",")})`;
}

function describeMember(unit: UnitContext, member: Field | Routine, onlyPublic: boolean): string | undefined {
  if (member.kind === "field") return onlyPublic && member.isPrivate ? undefined : `{field:${member.place}}`;
  const accessors = (["get", "let", "set"] as const).flatMap((role) => {
    const procedure = member[role];
    return procedure && !(onlyPublic && procedure.isPrivate)
      ? `${role}:${describeProcedure(unit, procedure)}`
      : [];
  });
  return accessors.length > 0 ? `{${accessors.join(",")}}` : undefined;
}

function describeClass(top: Body, { definition, members }: ClassScope): string {
  const { unit } = top.context;
  const defaultMember = members.get(definition.procedures.find(({ isDefault }) => isDefault)?.name.key ?? "");
  const named: [string, Field | Routine][] = defaultMember ? [...members, ["", defaultMember]] : [...members];
  const table = (onlyPublic: boolean): string[] =>
    named.flatMap(([key, member]) => {
      const described = describeMember(unit, member, onlyPublic);
      return described ? `[${quoted(key)},${described}]` : [];
    });
  const fields = definition.fields.flatMap(({ variables }) => variables);
  const values = fields.map((field) => `{value:${top.statements.declaredValue(field)}}`);
  const parts = [quoted(definition.name.text), `()=>[${values}]`, `[${table(true)}]`, `[${table(false)}]`];
  return `new ${unit.helper("UserClass")}(${parts.join(",")})`;
}

/** The statements of a unit's function: all its definitions, then its top level. */
export function generateTopLevel(unit: UnitContext, statements: Statement[]): string {
  const { top: scope, procedures, classes } = unit.resolution;
  const top = new Body(unit, scope, statements);
  const { context } = top;
  const functions = procedures.map((each) => each.procedure && generateProcedure(unit, each, each.procedure));
  const routines = [...scope.names.values()].flatMap(
    (declared) => (declared.kind === "routine" && declared.get) || [],
  );
  const definitions = [
    ...routines.map((each) =>
      context.scope(each.at, "defineProcedure", quoted(each.name.text), describeProcedure(unit, each)),
    ),
    ...classes.map((each) => context.scope(each.definition.at, "defineClass", describeClass(top, each))),
  ];
  const variables = [...scope.names.values()].filter(({ kind }) => kind === "variable");
  if (!unit.isExecuted)
    definitions.push(context.scope(0, "keep", `()=>[${variables.map((each) => unit.nameOf(each))}]`));
  const code = `${functions.join("")}${definitions.join(";")};${top.declarations([])}${top.statements.generate()}`;
  return context.declareTemporaries() + code;
}
