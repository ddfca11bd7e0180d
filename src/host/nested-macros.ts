import { ComError, ScriptObject, type ScriptValue } from "#com";
import type { MacroCall } from "#environment/environment.ts";
import type { Sandbox } from "#sandbox/sandbox.ts";
import { MARKING_DOUBLES } from "#vbscript/bridge/protocol.ts";
import type { Instrument } from "./compile/instrument.ts";
import type { CompileContext, CompiledScript } from "./compile/script.ts";
import loadVbScript from "./compile/vbscript.ts?lazy";
import { RunFailure } from "./result.ts";

const vbScript = loadVbScript<typeof import("./compile/vbscript.ts")>;

/** VBScript's own code for a syntax error. */
const SYNTAX_ERROR = 0x800a03ea;

/** The macros that a script calls as it runs. They share its sandbox, and each is compiled once. */
export class NestedMacros {
  readonly #compiled = new Map<string, ScriptObject>();
  #depth = 0;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly onCompiled: (script: CompiledScript) => void,
    private readonly marksDoubles = false,
    private readonly instrument?: Instrument,
  ) {}

  call({ source, procedure, args }: MacroCall): ScriptValue {
    const key = `${source.path}\0${source.text}`;
    const macro = this.#compiled.get(key) ?? this.#load(source);
    this.#compiled.set(key, macro);
    // A macro that calls another wants plain numbers.
    const method = this.marksDoubles && this.#depth === 0 ? MARKING_DOUBLES : undefined;
    this.#depth++;
    try {
      return macro.call(method, [procedure, ...args]);
    } finally {
      this.#depth--;
    }
  }

  #load(source: MacroCall["source"]): ScriptObject {
    const script = compileForCall(
      source,
      { frameName: `macro${this.#compiled.size}`, instrument: this.instrument },
      this.sandbox,
    );
    this.onCompiled(script);
    this.sandbox.requireRuntime(script.runtime);
    const macro = this.sandbox.evaluate(script.program);
    if (macro instanceof ScriptObject) return macro;
    throw new ComError("E_UNEXPECTED", "the sandbox's runtime has been tampered with");
  }
}

/** A syntax error in a called macro is an error that the caller can catch. */
function compileForCall(
  source: MacroCall["source"],
  settings: Pick<CompileContext, "frameName" | "instrument">,
  { governor }: Sandbox,
): CompiledScript & { runtime: string } {
  try {
    return vbScript().compileVbScript(source, settings, "prepare", (bytes) =>
      governor.reserveForCompiling(bytes),
    );
  } catch (error) {
    if (!(error instanceof RunFailure)) throw error;
    const { kind, file, line, column, message, hresult = "E_FAIL" } = error.report;
    if (kind === "io") throw new ComError(hresult, message);
    throw new ComError(SYNTAX_ERROR, `syntax error at ${file}:${line}:${column}: ${message}`);
  }
}
