import type { Program } from "../syntax/ast.ts";
import type { Reserve } from "../syntax/lexer.ts";
import { type Dialect, parseLoneExpression, parseProgram } from "../syntax/parser.ts";
import { BodyContext, finish, type Generated, UnitContext } from "./context.ts";
import { generateTopLevel } from "./definitions.ts";
import { Expressions } from "./expressions.ts";
import { assignedFreeNames, resolve } from "./resolve.ts";

// Each of these throws `VbSyntaxError` for a fault in the source.

export function compileProgram(program: Program, dialect: Dialect): Generated {
  return generate(program, false, dialect);
}

/** The code of `Execute` and `ExecuteGlobal`. */
export function compileStatements(source: string, reserve: Reserve): Generated {
  return generate(parseProgram(source, "vbscript", reserve), true);
}

/** The code of `Eval`. */
export function compileExpression(source: string, reserve: Reserve): Generated {
  // With no names of its own, every name in it is free.
  const unit = new UnitContext(resolve({ explicit: false, body: [] }, true), true);
  const context = new BodyContext(unit, unit.resolution.top);
  const { text } = new Expressions(context).value(parseLoneExpression(source, reserve));
  return asUnit(unit, `${context.declareTemporaries()}return(${text})`);
}

function generate(program: Program, isExecuted: boolean, dialect?: Dialect): Generated {
  const unit = new UnitContext(resolve(program, isExecuted), isExecuted, dialect);
  const code = generateTopLevel(unit, program.body);
  const assigned = JSON.stringify(assignedFreeNames(unit.resolution, program.explicit));
  return asUnit(unit, `var top=scope=scope.withExplicit(${program.explicit});top.own(${assigned});${code}`);
}

function asUnit(unit: UnitContext, code: string): Generated {
  return finish(`(function(support,scope){"use strict";${unit.preamble()}${code}})`);
}
