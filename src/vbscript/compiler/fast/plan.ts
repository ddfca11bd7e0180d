// What one unit's bodies share in order to generate fast code.
import type { Program, Statement } from "../../syntax/ast.ts";
import type { BodyScope, Resolution } from "../symbols.ts";
import { Changes } from "./changes.ts";
import { findHotProcedures, isLoop } from "./hot-code.ts";
import { Inference } from "./inference.ts";

export class Plan {
  private readonly hotProcedures: ReadonlySet<BodyScope>;
  private changes: Changes | undefined;

  constructor(
    private readonly resolution: Resolution,
    private readonly program: Program,
  ) {
    this.hotProcedures = findHotProcedures(resolution);
  }

  /** Whether all of a body is hot. Otherwise only its loops are. */
  isHot(body: BodyScope): boolean {
    return this.hotProcedures.has(body);
  }

  /** Undefined for a body that has no hot code. */
  inferenceFor(body: BodyScope): Inference | undefined {
    if (!this.isHot(body) && !body.statements.some(isLoop)) return undefined;
    const statements: Statement[] = body.procedure?.body ?? this.program.body;
    this.changes ??= new Changes(this.resolution, this.program.dialect === "vba");
    return new Inference(this.resolution, this.changes, body, statements);
  }
}
