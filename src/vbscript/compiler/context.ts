// The state of code generation. Generated code is plain text with marks in it. Each mark becomes a line break,
// so that a line number in a stack trace is enough to find the location in the macro.
import type { Scope } from "../runtime/scope.ts";
import type { Support } from "../runtime/support.ts";
import type { VbaSupport } from "../runtime/vba/support.ts";
import type { Expression, Identifier, Procedure, Program, TypeAnnotation } from "../syntax/ast.ts";
import type { Dialect } from "../syntax/dialect.ts";
import type { Plan } from "./fast/plan.ts";
import type { Hooks, Moment } from "./hooks.ts";
import type { BodyScope, Field, Meaning, Resolution, Variable } from "./symbols.ts";
import { isVbaHelper } from "./vba-names.ts";

/** Says that the code from here on comes from this offset in the macro. */
export function mark(at: number): string {
  return `\u0001${at}\u0001`;
}

export function quoted(text: string): string {
  // The two line separators would count as lines, and JSON leaves them as they are.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (each) => `\\u${each.charCodeAt(0).toString(16)}`);
}

/** The engine numbers a function's scopes in 16 bits, and goes wrong beyond that. */
const MAX_SCOPES = 65_500;
const STRING = /"(?:[^"\\]|\\.)*"/g;
/** A `catch` has two beside that of its block. An empty block has none, and a closure has its own. */
const SCOPE_START = /\b(?:if\(|for\(|catch(?=\())|\(error\)|(?<!=>)\{(?!\}|value:)/g;

export function hasTooManyScopes(code: string): boolean {
  return code.length > MAX_SCOPES && (code.replace(STRING, "").match(SCOPE_START)?.length ?? 0) > MAX_SCOPES;
}

export interface Generated {
  /** An expression whose value is a `Unit`. */
  readonly code: string;
  /** For each line of the code, from the first, an offset in the macro. */
  readonly offsets: readonly number[];
  /** Whether VBScript's runtime is not enough. */
  readonly needsVba: boolean;
}

type Helper = keyof Support | keyof VbaSupport;

export function finish(marked: string, needsVba: boolean): Generated {
  const pieces = marked.split("\u0001");
  return {
    code: pieces.filter((_, place) => place % 2 === 0).join("\n"),
    offsets: [0, ...pieces.filter((_, place) => place % 2 === 1).map(Number)],
    needsVba,
  };
}

/** What the code of one unit shares: the runtime's helpers, values that are made once, and names. */
export class UnitContext {
  private readonly helpers = new Set<Helper>();
  private readonly hoisted = new Map<string, string>();
  private bodies: Map<Procedure | undefined, BodyScope> | undefined;
  /** Whether objects with a `Class_Terminate` may exist. */
  readonly sweeps: boolean;
  readonly dialect: Dialect;
  /** Undefined for a unit that gets only general code. */
  readonly plan: Plan | undefined;

  constructor(
    readonly resolution: Resolution,
    readonly isExecuted: boolean,
    readonly program: Program,
    readonly hooks?: Hooks,
    private readonly names = new Map<object, string>(),
  ) {
    this.dialect = program.dialect;
    this.plan = resolution.plan;
    this.sweeps =
      resolution.top.isOpen ||
      resolution.neighbours.hasTerminators ||
      resolution.classes.some(({ members }) => members.has("class_terminate"));
  }

  /** For code that a debugger evaluates inside this unit. It knows the same names. */
  forLateCode(): UnitContext {
    return new UnitContext(this.resolution, this.isExecuted, this.program, undefined, this.names);
  }

  get usesVbaHelpers(): boolean {
    return [...this.helpers].some(isVbaHelper);
  }

  /** The helper that compares two values, as `Option Compare` says. */
  get comparer(): Helper {
    return this.program.comparesText ? "compareAsText" : "compare";
  }

  bodyOf(procedure: Procedure): BodyScope | undefined {
    this.bodies ??= new Map(this.resolution.procedures.map((body) => [body.procedure, body]));
    return this.bodies.get(procedure);
  }

  helper(name: Helper): string {
    this.helpers.add(name);
    return name;
  }

  /** A name for a value that never changes, made when the unit starts. */
  once(code: string): string {
    const name = this.hoisted.get(code) ?? `k${this.hoisted.size}`;
    this.hoisted.set(code, name);
    return name;
  }

  /** The JavaScript name of a variable, constant or procedure. */
  nameOf(declared: object): string {
    const name = this.names.get(declared) ?? `v${this.names.size}`;
    this.names.set(declared, name);
    return name;
  }

  preamble(): string {
    const values = [...this.hoisted].map(([code, name]) => `var ${name}=${code};`);
    return `var {${[...this.helpers].join(",")}}=support;${values.join("")}`;
  }
}

/** The state of generating the top level or one procedure. */
export class BodyContext {
  /** The objects of the enclosing `With` blocks, and the temporaries that hold them. */
  readonly withObjects: { object: Expression; held: string }[] = [];
  usesScope = false;
  loopDepth = 0;
  private readonly freeRefs = new Map<string, string>();
  private temporariesInUse = 0;
  private temporariesNeeded = 0;

  constructor(
    readonly unit: UnitContext,
    readonly body: BodyScope,
  ) {}

  /** Whether the code that is being generated repeats, and so gets fast paths. */
  get isHot(): boolean {
    const { plan } = this.unit;
    return plan !== undefined && (this.loopDepth > 0 || plan.isHot(this.body));
  }

  /**
   * A temporary that is left holding an object would put off its `Class_Terminate`. So the call that uses it last
   * gets these further arguments, which empty it.
   */
  emptying(name: string): string[] {
    return this.unit.sweeps && /^t\d+$/.test(name) && !this.isHeld(name) ? [`${name}=undefined`] : [];
  }

  private isHeld(name: string): boolean {
    return this.withObjects.some(({ held }) => held === name);
  }

  /** Whether numbers need no boxes here, as nothing can tell their subtypes apart. */
  dropsSubtype(holder: Expression | TypeAnnotation): boolean {
    return this.unit.plan?.dropsSubtype(holder) ?? false;
  }

  /** Whether this is the top level of executed code, whose variables go to the scope that executes it. */
  get declaresInScope(): boolean {
    return this.unit.isExecuted && !this.body.procedure;
  }

  /** A call of a runtime helper, which fails at this place in the macro. */
  call(at: number, helper: Helper, ...args: (string | number | boolean)[]): string {
    return `${mark(at)}${this.unit.helper(helper)}(${args.join(",")})`;
  }

  /** A call of a method of the run-time `Scope`. */
  scope(at: number, method: keyof Scope, ...args: (string | boolean)[]): string {
    this.usesScope = true;
    return `${mark(at)}scope.${method}(${args.join(",")})`;
  }

  /** What the hooks add here, with `end` after it: a statement by default. */
  hook(at: number, moment: Moment, end = ";"): string {
    const code = this.unit.hooks?.before(at, moment, this);
    return code ? code + end : "";
  }

  /** A whole body, as the hooks wrap it. */
  hooked(code: string): string {
    return this.unit.hooks?.around?.(code, this) ?? code;
  }

  meaningOf(identifier: Identifier): Meaning {
    return this.unit.resolution.meanings.get(identifier) ?? { kind: "free" };
  }

  /** Code that reads a variable, and can be assigned to. */
  slot(variable: Variable | Field): string {
    const holder = variable.kind === "field" ? `me.fields[${variable.place}]` : this.unit.nameOf(variable);
    return holder + (variable.isBoxed ? ".value" : "");
  }

  /** Code for the `Ref` of an undeclared variable, if it has been made. It is looked up once in each call. */
  freeRef({ at, name }: Identifier): string | undefined {
    const { top, assignedFreeNames } = this.unit.resolution;
    if (!this.isHot || top.isOpen || !assignedFreeNames.has(name.key)) return undefined;
    const own = this.freeRefs.get(name.key) ?? `r${this.freeRefs.size}`;
    this.freeRefs.set(name.key, own);
    return `(${own}??=${this.scope(at, "variable", quoted(name.text))})`;
  }

  temporary(): string {
    this.temporariesNeeded = Math.max(this.temporariesNeeded, this.temporariesInUse + 1);
    return `t${this.temporariesInUse++}`;
  }

  /** Frees the temporaries that were taken while this code was generated. */
  releasing(generate: () => string): string {
    const inUse = this.temporariesInUse;
    const code = generate();
    this.temporariesInUse = inUse;
    return code;
  }

  declareTemporaries(): string {
    const temporaries = Array.from({ length: this.temporariesNeeded }, (_, place) => `t${place}`);
    return [...temporaries, ...this.freeRefs.values()].map((name) => `var ${name};`).join("");
  }
}
