// The points of a run, and which of them the user's breakpoints fall on. A macro that a script calls brings new points.
import type { Source } from "#host/compile/script.ts";
import { type Breakpoint, lineToStopAt } from "../thread/messages.ts";
import type { Point } from "./points.ts";

interface File {
  readonly source: Source;
  /** The numbers of the points on each line. */
  readonly lines: Map<number, number[]>;
}

function linesOf({ lines }: File): number[] {
  return [...lines.keys()].sort((a, b) => a - b);
}

export class Breakpoints {
  readonly points: Point[] = [];
  /** A file that is compiled twice is here twice. */
  readonly #files = new Map<Source, File>();
  readonly #byPath = new Map<string, readonly Breakpoint[]>();
  readonly #byPoint = new Map<number, Breakpoint[]>();
  readonly #newFiles = new Set<File>();
  #hasChanged = false;

  addPoint(point: Point): number {
    const { source, line } = point;
    const number = this.points.push(point) - 1;
    const file: File = this.#files.get(source) ?? { source, lines: new Map() };
    const onLine = file.lines.get(line) ?? [];
    onLine.push(number);
    file.lines.set(line, onLine);
    this.#files.set(source, file);
    this.#newFiles.add(file);
    this.#hasChanged = true;
    return number;
  }

  set(path: string, breakpoints: readonly Breakpoint[]): void {
    this.#byPath.set(path, breakpoints);
    this.#hasChanged = true;
  }

  at(point: number): readonly Breakpoint[] {
    return this.#byPoint.get(point) ?? [];
  }

  /** The files that have been compiled since the last call, with the lines that have statements. */
  takeNewFiles(): { source: Source; lines: number[] }[] {
    const files = [...this.#newFiles].map((file) => ({ source: file.source, lines: linesOf(file) }));
    this.#newFiles.clear();
    return files;
  }

  /** The points at which the script may have to stop, unless they are the same as at the last call. */
  takeChangedMarks(): number[] | undefined {
    if (!this.#hasChanged) return undefined;
    this.#hasChanged = false;
    this.#byPoint.clear();
    for (const file of this.#files.values()) {
      for (const breakpoint of this.#byPath.get(file.source.path) ?? []) {
        for (const point of this.#pointsFor(breakpoint, file))
          this.#byPoint.set(point, [...this.at(point), breakpoint]);
      }
    }
    return [...this.#byPoint.keys(), ...this.points.flatMap(({ isStop }, number) => (isStop ? number : []))];
  }

  /** Those on its line, but not in a callback that is written there. */
  #pointsFor({ line }: Breakpoint, file: File): number[] {
    const onLine = file.lines.get(lineToStopAt(line, linesOf(file)) ?? 0) ?? [];
    const procedures = onLine.map((number) => this.points[number]?.procedure);
    return onLine.filter((_, place) => procedures[place] === procedures[0]);
  }
}
