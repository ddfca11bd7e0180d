import type { Declarator, Dimension, Expression, Statement } from "./ast.ts";

/** The blocks directly inside a statement. Procedures and classes are scopes of their own, and give none. */
export function blocksOf(statement: Statement): Statement[][] {
  switch (statement.kind) {
    case "if":
      return [...statement.branches.map((branch) => branch.body), statement.otherwise];
    case "select":
      return [...statement.cases.map((branch) => branch.body), statement.otherwise];
    case "do":
    case "while":
    case "for":
    case "forEach":
    case "with":
      return [statement.body];
    default:
      return [];
  }
}

/** Every statement of one scope, in source order. */
export function statementsIn(body: Statement[], found: Statement[] = []): Statement[] {
  for (const statement of body) {
    found.push(statement);
    for (const block of blocksOf(statement)) statementsIn(block, found);
  }
  return found;
}

/** The expressions that a statement holds itself, outside its blocks. */
export function expressionsOf(statement: Statement): Expression[] {
  return present(ownExpressions(statement));
}

function ownExpressions(statement: Statement): (Expression | undefined)[] {
  switch (statement.kind) {
    case "assignment":
      return [statement.target, statement.value];
    case "invocation":
      return [statement.call];
    case "dim":
      return statement.variables.flatMap(sizesOf);
    case "type":
      return statement.fields.flatMap(sizesOf);
    case "redim":
      return statement.arrays.flatMap((array) => [array.target, ...boundsOf(array.dimensions)]);
    case "const":
      return statement.constants.map((constant) => constant.value);
    case "erase":
      return statement.arrays;
    case "if":
      return statement.branches.map((branch) => branch.condition);
    case "select": {
      const tests = statement.cases.flatMap((branch) => branch.tests);
      const values = tests.flatMap((test) => (test.kind === "range" ? [test.from, test.to] : [test.value]));
      return [statement.subject, ...values];
    }
    case "do":
    case "while":
      return [statement.before?.condition, statement.after?.condition];
    case "for":
      return [statement.counter, statement.from, statement.to, statement.step];
    case "forEach":
      return [statement.element, statement.collection];
    case "with":
      return [statement.object];
    default:
      return [];
  }
}

function sizesOf({ dimensions = [], type }: Declarator): (Expression | undefined)[] {
  return [...boundsOf(dimensions), type?.length];
}

function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "member":
      return present([expression.object]);
    case "call":
      return present([expression.callee, ...expression.args]);
    case "binary":
      return [expression.left, expression.right];
    case "named":
      return [expression.value];
    case "parentheses":
      return [expression.inner];
    case "unary":
    case "typeOf":
      return [expression.operand];
    case "concatenation":
      return expression.parts;
    default:
      return [];
  }
}

/** The given expressions and all inside them, outermost first. */
export function expressionsIn(roots: Expression[]): Expression[] {
  const found = [...roots];
  for (const expression of found) {
    for (const operand of operandsOf(expression)) found.push(operand);
  }
  return found;
}

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === "parentheses" ? withoutParentheses(expression.inner) : expression;
}

export function boundsOf(dimensions: Dimension[]): Expression[] {
  return present(dimensions.flatMap(({ lower, upper }) => [lower, upper]));
}

function present(expressions: (Expression | undefined)[]): Expression[] {
  return expressions.filter((expression) => expression !== undefined);
}
