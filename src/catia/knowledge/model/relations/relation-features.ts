import { ComError, fail } from "#com";
import { attr, UNTOLD } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { linksIn } from "#model/links.ts";
import { deleteFeature } from "#model/tree.ts";
import { quotedFileOf } from "#model/unread.ts";
import { compileExpression, compileRule, type RuleScope } from "../expressions/compile.ts";
import { NEUTRAL, type ScalarParameter } from "../parameters/parameter-features.ts";
import { KINDS, type Scalar } from "../values/kinds.ts";
import { roundOff } from "../values/units.ts";

/** Something that computes from parameters. */
export abstract class RelationFeature extends Feature {
  declare comment: string;
  declare isActive: boolean;
  declare isHidden: boolean;
  /** The parameters that it names. They are links, so that renaming and copying keep it right. */
  declare operands: readonly ScalarParameter[];
  /** The parameters that it sets. They are in its own document. */
  declare outputs: readonly ScalarParameter[];

  static {
    defineFeature(RelationFeature, "Relation", {
      comment: attr.string("", NEUTRAL),
      isActive: attr.boolean(true),
      isHidden: attr.boolean(false, NEUTRAL),
      operands: attr.links("ScalarParameter", NEUTRAL),
      outputs: attr.links("ScalarParameter", NEUTRAL),
    });
  }

  /** The parameters that it only reads. */
  get inputs(): ScalarParameter[] {
    const outputs = new Set(this.outputs);
    return [...new Set(this.operands)].filter((operand) => !outputs.has(operand));
  }

  override upstream(): Feature[] {
    return this.isActive ? this.inputs : [];
  }

  override downstream(): readonly Feature[] {
    return linksIn(this.ownValue("outputs")).filter((output) => output instanceof Feature);
  }

  override build(): void {
    try {
      if (this.isActive) this.evaluate();
    } catch (error) {
      if (!(error instanceof ComError)) throw error;
      fail(`${this.name} cannot be evaluated: ${error.message}`);
    }
  }

  /** Runs before a parameter that it sets is deleted. */
  release(_output: ScalarParameter): void {}

  protected abstract evaluate(): void;
}

/** As in CATIA, a real is truncated when it is stored in an integer. */
function storeResult(parameter: ScalarParameter, value: Scalar): void {
  parameter.store(parameter.kind === KINDS.Integer ? Math.trunc(roundOff(Number(value))) + 0 : value);
}

/** The scope in which names stand for parameters. */
export function parameterScope(
  { environment }: Feature,
  find: (name: string, isTarget: boolean) => ScalarParameter | undefined,
  names: () => Iterable<string> = () => [],
): RuleScope {
  return {
    names,
    tell: (text) => environment.run.print(text),
    lookUp(name) {
      const parameter = find(name, false);
      return parameter && { kind: parameter.kind, evaluate: () => parameter.value };
    },
    target(name) {
      const parameter = find(name, true);
      return parameter && { kind: parameter.kind, assign: (value) => storeResult(parameter, value) };
    },
  };
}

/** A relation that is written in the expression language. */
export abstract class WrittenRelation extends RelationFeature {
  declare body: string;
  /** How the body spells each operand. */
  declare spellings: readonly string[];

  static {
    defineFeature(WrittenRelation, "WrittenRelation", { body: attr.string(), spellings: attr.strings() });
  }

  /** Empty once an operand has been deleted, since the others then no longer match their spellings. */
  get bindings(): Map<string, ScalarParameter> {
    const { operands, spellings } = this;
    if (operands.length !== spellings.length) return new Map();
    return new Map(operands.map((operand, position) => [spellings[position] as string, operand]));
  }

  /** Checks the body, and gives the function that runs it. */
  abstract compile(scope: RuleScope): () => void;

  protected evaluate(): void {
    const { bindings } = this;
    if (bindings.size < this.spellings.length)
      fail("a parameter that it names was deleted; modify or remove it");
    const run = this.compile(parameterScope(this, (name) => bindings.get(name)));
    run();
  }
}

export class FormulaFeature extends WrittenRelation {
  static {
    defineFeature(FormulaFeature, "Formula", {});
  }

  compile(scope: RuleScope): () => void {
    const output = this.outputs[0] ?? fail("it has no parameter to set");
    const term = compileExpression(this.body, scope, output.kind);
    return () => storeResult(output, term.evaluate() ?? output.value);
  }

  override release(): void {
    deleteFeature(this);
  }
}

export class RuleFeature extends WrittenRelation {
  static {
    defineFeature(RuleFeature, "Rule", {});
  }

  compile(scope: RuleScope): () => void {
    return compileRule(this.body, scope);
  }
}

/** In the order of their automation numbers, which start at 1. */
export const SEVERITIES = ["silent", "information", "warning"] as const;

export class CheckFeature extends WrittenRelation {
  declare isMet: boolean;
  declare severity: (typeof SEVERITIES)[number];

  static {
    defineFeature(CheckFeature, "Check", {
      isMet: attr.boolean(true, { role: "output" }),
      severity: attr.choice(SEVERITIES, "silent", NEUTRAL),
    });
  }

  compile(scope: RuleScope): () => void {
    const condition = compileExpression(this.body, scope, KINDS.Boolean);
    return () => {
      const wasMet = this.isMet;
      this.isMet = condition.evaluate() === true;
      if (wasMet && !this.isMet && this.severity !== "silent") {
        this.environment.run.warn(`the check ${this.name} is not met: ${this.comment || this.body}`);
      }
    };
  }
}

/** A relation from a file, which macrohost cannot evaluate. It keeps its outputs read-only, and warns when they go stale. */
export class UnreadRelation extends RelationFeature {
  /** What the file calls its type. */
  declare fileType: string;
  /** The values of its inputs at its last update. */
  declare builtFrom: string;

  static override readonly since: number = 2;

  static {
    defineFeature(
      UnreadRelation,
      "UnreadRelation",
      { fileType: attr.string("", NEUTRAL), builtFrom: attr.string("", { role: "output" }) },
      { builtFrom: UNTOLD },
    );
  }

  get inputValues(): string {
    return JSON.stringify(this.inputs.map((input) => input.ownValue("value")));
  }

  protected evaluate(): void {
    if (this.inputValues === this.builtFrom) return;
    this.builtFrom = this.inputValues;
    this.environment.run.warn(
      `macrohost cannot evaluate ${this.name} of ${quotedFileOf(this)}, so what it sets does not follow its inputs`,
    );
  }
}
