// The syntax tree. Every node's `at` is its offset in the source: for an operator or a member,
// the offset of that operator or member name.
import type { Dialect } from "./dialect.ts";

export interface Name {
  /** As written. */
  text: string;
  /** In lower case, for comparing. */
  key: string;
  at: number;
}

/** `As T` or `As New T`. The name may be dotted, and need not exist. */
export interface TypeAnnotation {
  name: Name;
  isNew: boolean;
  /** `As String * 40`. */
  length?: Expression;
}

export type NumberType = "Integer" | "Long" | "Single" | "Double" | "Currency" | "Date";

export type Literal =
  | { kind: "number"; at: number; value: number; type: NumberType }
  | { kind: "string"; at: number; value: string }
  | { kind: "keyword"; at: number; value: "true" | "false" | "empty" | "null" | "nothing" };

export type ComparisonOperator = "=" | "<>" | "<" | "<=" | ">" | ">=";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "\\" | "mod" | "^";
export type LogicalOperator = "and" | "or" | "xor" | "eqv" | "imp";
export type BinaryOperator = ComparisonOperator | ArithmeticOperator | LogicalOperator | "is" | "like";

export interface Identifier {
  kind: "identifier";
  at: number;
  name: Name;
  /** It was written after a library's name, as in `VBA.Left`, so no name of the macro's hides it. */
  isOfLibrary?: boolean;
}

export interface Member {
  kind: "member";
  at: number;
  /** Absent in `.Name`, which belongs to the nearest `With`. */
  object: Expression | undefined;
  name: Name;
}

/** An omitted argument, as in `f(1, , 3)`, is undefined. */
export type Arguments = (Expression | undefined)[];

/** A call or an array index: they look alike. */
export interface Call {
  kind: "call";
  at: number;
  callee: Expression;
  args: Arguments;
}

export interface Unary {
  kind: "unary";
  at: number;
  operator: "-" | "+" | "not";
  operand: Expression;
}

export interface Binary {
  kind: "binary";
  at: number;
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

export type Expression =
  | Literal
  | Identifier
  | Member
  | Call
  | Binary
  | { kind: "me"; at: number }
  /** `name:=value`, which is only ever an argument. */
  | { kind: "named"; at: number; name: Name; value: Expression }
  | { kind: "new"; at: number; className: Name }
  | { kind: "parentheses"; at: number; inner: Expression }
  | Unary
  | { kind: "concatenation"; at: number; parts: Expression[] }
  | { kind: "typeOf"; at: number; operand: Expression; typeName: Name };

export type Target = Identifier | Member | Call;

export interface Dimension {
  lower: Expression | undefined;
  upper: Expression;
}

export interface Declarator {
  name: Name;
  /** Absent for a plain variable, and empty for `a()`. */
  dimensions: Dimension[] | undefined;
  type: TypeAnnotation | undefined;
  withEvents: boolean;
}

export interface Constant {
  name: Name;
  value: Expression;
  type: TypeAnnotation | undefined;
}

export interface Parameter {
  name: Name;
  byValue: boolean;
  optional: boolean;
  /** `ParamArray`: it takes the remaining arguments. */
  isRest: boolean;
  defaultValue: Expression | undefined;
  type: TypeAnnotation | undefined;
}

export interface Procedure {
  kind: "procedure";
  at: number;
  role: "sub" | "function" | "get" | "let" | "set";
  name: Name;
  isPrivate: boolean;
  isDefault: boolean;
  /** All its variables are `Static`. */
  isStatic: boolean;
  parameters: Parameter[];
  returnType: TypeAnnotation | undefined;
  body: Statement[];
  /** Where its `End` is. A `Declare` has none. */
  endAt?: number;
}

export interface Dim {
  kind: "dim";
  at: number;
  isPrivate: boolean;
  /** `Public` or `Global` is written. Without it, a variable of a VBA module is private. */
  isPublic: boolean;
  isStatic: boolean;
  variables: Declarator[];
}

export interface Constants {
  kind: "const";
  at: number;
  isPublic: boolean;
  constants: Constant[];
  /** The `Enum` whose members they are. */
  enumeration?: Name;
}

/** `Type … End Type`. */
export interface RecordType {
  kind: "type";
  at: number;
  name: Name;
  isPublic: boolean;
  fields: Declarator[];
}

export interface Class {
  kind: "class";
  at: number;
  name: Name;
  fields: Dim[];
  procedures: Procedure[];
  /** Only a class module has this. The members are named in lower case. */
  module?: { isForm: boolean; interfaces: Name[]; defaultMember?: string; enumerator?: string };
}

export interface If {
  kind: "if";
  at: number;
  branches: { condition: Expression; body: Statement[] }[];
  otherwise: Statement[];
}

export type CaseTest =
  | { kind: "compare"; operator: ComparisonOperator; value: Expression }
  | { kind: "range"; from: Expression; to: Expression };

export interface Select {
  kind: "select";
  at: number;
  subject: Expression;
  cases: { tests: CaseTest[]; body: Statement[] }[];
  otherwise: Statement[];
}

export interface LoopTest {
  until: boolean;
  condition: Expression;
}

export interface Loop {
  kind: "do" | "while";
  at: number;
  before: LoopTest | undefined;
  after: LoopTest | undefined;
  body: Statement[];
}

export interface For {
  kind: "for";
  at: number;
  counter: Identifier;
  from: Expression;
  to: Expression;
  step: Expression | undefined;
  body: Statement[];
}

export interface ForEach {
  kind: "forEach";
  at: number;
  element: Identifier;
  collection: Expression;
  body: Statement[];
}

export interface With {
  kind: "with";
  at: number;
  object: Expression;
  body: Statement[];
}

export interface Assignment {
  kind: "assignment";
  at: number;
  isSet: boolean;
  target: Target;
  value: Expression;
}

export interface ReDim {
  kind: "redim";
  at: number;
  preserve: boolean;
  arrays: { target: Target; dimensions: Dimension[]; type: TypeAnnotation | undefined }[];
}

export type Statement =
  | Procedure
  | Class
  | Dim
  | If
  | Select
  | Loop
  | For
  | ForEach
  | With
  | Assignment
  | ReDim
  | Constants
  | RecordType
  | { kind: "invocation"; at: number; call: Call }
  | { kind: "erase"; at: number; arrays: Expression[] }
  | { kind: "exit"; at: number; from: "do" | "for" | "procedure" }
  | { kind: "onError"; at: number; action: "resumeNext" | "off" | "reset" | Name }
  | { kind: "resume"; at: number; target: "same" | "next" | Name }
  | { kind: "goto" | "gosub" | "label"; at: number; label: Name }
  | { kind: "return"; at: number }
  | { kind: "stop"; at: number }
  | { kind: "end"; at: number };

/** What a module's `Option`, `Attribute` and `Implements` lines say. */
export interface ModuleSettings {
  explicit: boolean;
  /** The lower bound of an array that states none. */
  base: number;
  comparesText: boolean;
  /** In lower case, such as "0" for "item.vb_usermemid". */
  attributes: Map<string, string>;
  interfaces: Name[];
}

export interface Program extends ModuleSettings {
  dialect: Dialect;
  body: Statement[];
}
