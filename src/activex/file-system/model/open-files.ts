import { quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import { isWithin } from "#files/paths.ts";
import { fileError } from "./windows-rules.ts";

interface Opening {
  readonly path: string;
  readonly isWriting: boolean;
}

/** The files that scripts hold open. As on Windows, a stream is open until it is closed or dropped. */
export class OpenFiles {
  readonly #openings = new Map<object, Opening>();

  constructor(private readonly environment: Environment) {}

  add(stream: object, opening: Opening): void {
    this.environment.journal.recordForCall(() => this.remove(stream));
    this.#openings.set(stream, opening);
  }

  remove(stream: object): void {
    this.#openings.delete(stream);
  }

  /** A stream would go on writing under the old name, and so split its file in two. */
  beforeMoving(path: string): void {
    const writing = this.#within(path).find(({ isWriting }) => isWriting);
    if (writing)
      fileError("inUse", `${this.#shown(writing)} is open for writing; close it before it is moved`);
    this.warnIfOpen("move", path);
  }

  /** VBA's statements refuse a file that is open, or that is open for writing. */
  requireClosed(path: string, use: "any" | "writing"): void {
    const opening = this.#within(path).find(({ isWriting }) => isWriting || use === "any");
    if (opening) fileError("alreadyOpen", `${this.#shown(opening)} is already open`);
  }

  warnIfOpen(verb: "move" | "delete", path: string): void {
    const [opening] = this.#within(path);
    if (opening)
      this.environment.run.warn(`Windows would refuse to ${verb} ${this.#shown(opening)} while it is open`);
  }

  #within(path: string): Opening[] {
    const { paths } = this.environment.run.files.access;
    return [...this.#openings.values()].filter((opening) => isWithin(paths, path, opening.path));
  }

  #shown({ path }: Opening): string {
    return quote(this.environment.run.files.access.display(path));
  }
}
