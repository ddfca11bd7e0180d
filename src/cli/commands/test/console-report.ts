import { escapeUnprintable, toOneLine } from "#com/printable.ts";
import { CASES_SUFFIX } from "#corpus/layout.ts";
import { countOf, nameOf, type TestOutcome } from "#corpus/outcome.ts";
import { failureText } from "#corpus/reports/failure-text.ts";
import { lineCoverageText } from "#corpus/reports/line-coverage.ts";
import { calledShare, type SubjectCoverage } from "#corpus/reports/member-coverage.ts";
import { oldSnapshotsNote, type Report, seconds, tally } from "#corpus/reports/report.ts";
import { type Colors, colorsFor, isTerminal, printLine, write } from "../../terminal.ts";

const MAX_LINES = 40;
const REDRAW_MS = 50;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

/** Such as `Documents: Add, Open`, for each interface. */
function calledLines({ called }: SubjectCoverage): string[] {
  const membersByOwner = new Map<string, string[]>();
  for (const name of called) {
    const [member = name, owner = "globals"] = name.split(".").reverse();
    membersByOwner.set(owner, [...(membersByOwner.get(owner) ?? []), member]);
  }
  return [...membersByOwner].map(([owner, members]) => `    ${owner}: ${members.join(", ")}`);
}

/** Prints one test run: each failure as it comes, progress on a terminal, and a summary. */
export class ConsoleReport {
  readonly #colors: Colors;
  readonly #showsProgress = isTerminal("err") && process.env.TERM !== "dumb";
  #done = 0;
  #failed = 0;
  #drawnAt = 0;

  constructor(
    private readonly stream: "out" | "err",
    private readonly total: number,
  ) {
    this.#colors = colorsFor(stream);
    this.#drawProgress();
  }

  /** The outcomes of one script. */
  add(outcomes: readonly TestOutcome[]): void {
    this.#done++;
    for (const outcome of outcomes) this.#printOutcome(outcome);
    if (performance.now() - this.#drawnAt >= REDRAW_MS) this.#drawProgress();
  }

  #printOutcome({ status, failure, output, ...test }: TestOutcome): void {
    const { red, yellow, bold } = this.#colors;
    const name = toOneLine(nameOf(test));
    if (failure) {
      this.#failed++;
      const details = failureText(failure, output, { emphasis: this.#colors, maxLines: MAX_LINES });
      this.#print(`${red("failed")} ${bold(name)}: ${escapeUnprintable(failure.reason)}`);
      this.#print(details && `${indented(details)}\n`);
    } else if (status !== "passed") {
      this.#print(`${yellow(status)} ${name}`);
    }
  }

  finish({ outcomes, stale, removedStale, milliseconds, coverage, lines }: Report): void {
    const { red, green, yellow, dim } = this.#colors;
    for (const path of stale.map(toOneLine)) {
      const owner = path.includes(`${CASES_SUFFIX}/`) ? "case" : "script";
      if (removedStale) this.#print(`${yellow("deleted")} ${path}`);
      else this.#print(`${yellow("stale")} ${path}: its ${owner} is gone`);
    }
    if (coverage) this.#printCoverage(coverage);
    if (lines) this.#print(lineCoverageText(lines));
    const note = oldSnapshotsNote(outcomes);
    if (note) this.#print(`${yellow("note")}: ${note}`);
    const color = countOf("failed", outcomes) > 0 ? red : green;
    this.#print(`${color(tally(outcomes))} ${dim(`in ${seconds(milliseconds)} s`)}`);
    if (outcomes.some(({ failure }) => failure?.differences)) {
      this.#print(dim("If the differences are intended, --update records them."));
    } else if (stale.length > 0 && !removedStale) {
      this.#print(dim("--update deletes stale snapshots."));
    }
  }

  #printCoverage(coverage: readonly SubjectCoverage[]): void {
    const lines = coverage.flatMap((subject) => [
      `  ${subject.subject}: ${calledShare([subject])}`,
      ...calledLines(subject).map(this.#colors.dim),
    ]);
    this.#print([`Members called: ${calledShare(coverage)}`, ...lines, ""].join("\n"));
  }

  #print(text: string): void {
    if (this.#showsProgress) write("err", CLEAR_LINE);
    printLine(this.stream, text);
    this.#drawnAt = 0;
  }

  #drawProgress(): void {
    if (!this.#showsProgress || this.total === 0) return;
    const bar = "█".repeat(Math.floor((BAR_WIDTH * this.#done) / this.total)).padEnd(BAR_WIDTH, "░");
    const failures = this.#failed > 0 ? `, ${this.#failed} failed` : "";
    write("err", `${CLEAR_LINE}${bar} ${this.#done} of ${this.total}${failures}`);
    this.#drawnAt = performance.now();
  }
}
