// Answers questions about a script while it stands still.
import type { Sandbox } from "#sandbox/sandbox.ts";
import type { Summary } from "../guest/protocol.ts";
import type { Inspection, StackEntry, Variable } from "../thread/messages.ts";
import { HostObjects } from "./host-objects.ts";
import type { NamedCode, Point } from "./points.ts";
import { askGuest, type Shown, shownFromGuest } from "./tree.ts";

export interface Frame {
  readonly id: number;
  readonly point: Point;
}

/** What the user typed has failed. */
export class EvaluationError extends Error {
  override readonly name = "EvaluationError";
}

/** What a `variablesReference` stands for. */
interface Opening {
  readonly frame: Frame;
  children(): Shown[];
}

/** `Err` is as it was afterwards, even if a function that was called has an `On Error`. */
function keepingErr(code: string): string {
  const restore = "Object.assign(support.err.state,$err)";
  return `var $err={...support.err.state};try{${code}}finally{${restore}}`;
}

export class Inspector implements Inspection {
  /** Innermost first. */
  readonly frames: readonly Frame[];
  readonly #openings: Opening[] = [];

  constructor(
    private readonly sandbox: Sandbox,
    points: readonly Point[],
  ) {
    this.frames = askGuest(sandbox, "stack").flatMap(({ id, point: number }) => {
      const point = points[number];
      return point ? { id, point } : [];
    });
  }

  stack(): StackEntry[] {
    return this.frames.map(({ id, point: { procedure, source, line, column } }) => ({
      id,
      name: procedure.name,
      path: source.path,
      line,
      column,
    }));
  }

  scopes(id: number): ReturnType<Inspection["scopes"]> {
    const frame = this.#frame(id);
    return this.#scopesOf(frame).map(({ name, variables }) => {
      const children = (): Shown[] => variables.flatMap((each) => this.#variable(frame, each) ?? []);
      return { name, variablesReference: this.#openings.push({ frame, children }) };
    });
  }

  variables(reference: number): Variable[] {
    const { frame, children } = this.#opening(reference);
    return children().map((shown) => this.#offered(frame, shown));
  }

  evaluate(text: string, id: number | undefined, purpose: "repl" | "watch" | "hover"): Variable {
    const frame = this.#frame(id);
    if (purpose === "hover") return this.#offered(frame, this.#follow(frame, text));
    const summary = purpose === "watch" ? this.look(frame, text) : this.#command(frame, text);
    return this.#offered(frame, this.#shown(frame, text, summary));
  }

  assign(target: string, value: string, id: number | undefined): Variable {
    const frame = this.#frame(id);
    const holds = (expression: string): boolean => this.holds(frame, expression);
    this.#command(frame, frame.point.surroundings.language.assignment(target, value, holds));
    return this.evaluate(target, frame.id, "watch");
  }

  assignVariable(reference: number, name: string, value: string): Variable {
    const { frame, children } = this.#opening(reference);
    const path = children().find((each) => each.name === name)?.path;
    if (path === undefined) throw new EvaluationError(`${name} cannot be assigned from here`);
    return this.assign(path, value, frame.id);
  }

  /** Evaluates an expression, and undoes what it did to documents and files. */
  look(frame: Frame, expression: string): Summary {
    const { surroundings } = frame.point;
    const code = compiled(() => surroundings.expression(expression));
    const isVb = surroundings.language.name === "vbscript";
    return this.sandbox.look(() => this.run(frame, isVb ? keepingErr(code) : code));
  }

  holds(frame: Frame, expression: string): boolean {
    const { language } = frame.point.surroundings;
    return this.look(frame, language.test(expression)).text === language.literal(true);
  }

  /** An expression's value as a log point prints it. */
  textOf(frame: Frame, expression: string): string {
    const summary = this.look(frame, expression);
    return summary.plain ?? this.#shown(frame, expression, summary).value;
  }

  run({ id, point }: Frame, code: string): Summary {
    const outcome = askGuest(this.sandbox, "evaluate", id, code, point.surroundings.language.name);
    if ("failure" in outcome) throw new EvaluationError(outcome.failure);
    return outcome;
  }

  #command(frame: Frame, text: string): Summary {
    return this.run(
      frame,
      compiled(() => frame.point.surroundings.command(text)),
    );
  }

  /** The pointer rests on any name, such as that of a method which deletes. So this calls nothing. */
  #follow(frame: Frame, text: string): Shown {
    const { ignoresCase } = frame.point.surroundings.language;
    const isCalled =
      (wanted: string) =>
      ({ name }: { name: string }) =>
        ignoresCase ? name.toLowerCase() === wanted.toLowerCase() : name === wanted;
    const [first = "", ...members] = text.trim().split(/\??\./);
    const variable = this.#scopesOf(frame)
      .flatMap(({ variables }) => variables)
      .find(isCalled(first));
    let shown = variable && this.#variable(frame, variable);
    for (const member of members) shown = shown?.children?.().find(isCalled(member));
    if (!shown) throw new EvaluationError(`${text} is not a variable or a property`);
    return shown;
  }

  /** Those that have variables, without the ones that an inner scope hides. */
  #scopesOf({ point: { surroundings } }: Frame): { name: string; variables: NamedCode[] }[] {
    const seen = new Set<string>();
    const isVisible = ({ name }: NamedCode): boolean => {
      const key = surroundings.language.ignoresCase ? name.toLowerCase() : name;
      const isHidden = seen.has(key);
      seen.add(key);
      return !isHidden;
    };
    const scopes = surroundings
      .scopes()
      .map(({ name, variables }) => ({ name, variables: variables.filter(isVisible) }));
    return scopes.filter(({ variables }) => variables.length > 0);
  }

  /** Nothing, for a variable that does not exist yet. */
  #variable(frame: Frame, { name, code }: NamedCode): Shown | undefined {
    try {
      return this.#shown(
        frame,
        name,
        this.sandbox.look(() => this.run(frame, compiled(code))),
      );
    } catch (error) {
      if (error instanceof EvaluationError) return undefined;
      throw error;
    }
  }

  #shown({ point }: Frame, name: string, summary: Summary): Shown {
    const hostObjects = new HostObjects(this.sandbox, point.surroundings.language);
    return shownFromGuest(
      this.sandbox,
      (...object) => hostObjects.show(...object),
      { name, path: name },
      summary,
    );
  }

  #offered(frame: Frame, { name, value, type, path, children }: Shown): Variable {
    const variablesReference = children ? this.#openings.push({ frame, children }) : 0;
    return { name, value, type, evaluateName: path, variablesReference };
  }

  #frame(id: number | undefined): Frame {
    const frame = this.frames.find((each) => id === undefined || each.id === id);
    if (!frame) throw new EvaluationError("that call has ended");
    return frame;
  }

  #opening(reference: number): Opening {
    const opening = this.#openings[reference - 1];
    if (!opening) throw new EvaluationError("that value is no longer shown");
    return opening;
  }
}

/** Each language's parser has an error of its own. */
function compiled(compile: () => string): string {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new EvaluationError(`syntax error: ${error.message.replace(/ \(\d+:\d+\)$/, "")}`);
  }
}
