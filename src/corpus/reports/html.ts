// One page with no script and no link to anything else, so that it can be kept as a CI artifact or mailed.
import { escapeXml } from "#formats/xml/escape.ts";
import { countOf, type Difference, nameOf, type TestOutcome } from "../outcome.ts";
import { failureText, PLAIN_TEXT, shortened } from "./failure-text.ts";
import { STYLE } from "./html-style.ts";
import { lineCoverageHtml, shareRun } from "./line-coverage.ts";
import { calledShare, type SubjectCoverage } from "./member-coverage.ts";
import { oldSnapshotsNote, type Report, seconds, tally } from "./report.ts";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function text(content: string): string {
  return escapeXml(content, "text");
}

function each<Item>(items: readonly Item[], render: (item: Item, place: number) => string): string {
  return items.map(render).join("");
}

/** As an image, a drawing can run no script and load nothing. */
function image(svg: string, description: string): string {
  return `<img alt="${description}" src="data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}">`;
}

function figure(caption: string, svg: string | undefined): string {
  const content = svg === undefined ? "<p>No drawing to show</p>" : image(svg, `${caption} drawing`);
  return `<figure><figcaption>${caption}</figcaption><div class="frame">${content}</div></figure>`;
}

function drawingsOf({ drawings }: Difference): string {
  if (!drawings) return "";
  const { expected, actual } = drawings;
  const sideBySide = `<div class="drawings">${figure("Expected", expected)}${figure("Actual", actual)}</div>`;
  if (expected === undefined || actual === undefined) return sideBySide;
  const overlay = `<div class="frame overlay">${image(expected, "")}${image(actual, "")}</div>`;
  return `${sideBySide}<details><summary>Only what differs</summary>${overlay}</details>`;
}

function diffLine(line: string): string {
  if (line.startsWith("-")) return `<del>${text(line)}</del>`;
  if (line.startsWith("+")) return `<ins>${text(line)}</ins>`;
  return `<span${line.startsWith("@@") ? ' class="soft"' : ""}>${text(line)}</span>`;
}

function differenceSection(difference: Difference): string {
  const diff = each(shortened(difference.diff, PLAIN_TEXT.maxLines), diffLine);
  const lines = `<pre>${diff}</pre>`;
  // A sentence in place of a diff is short, and says all there is to say.
  const isFolded = difference.isFile && difference.diff.startsWith("@@");
  const shown = isFolded ? `<details><summary>The lines that differ</summary>${lines}</details>` : lines;
  return `<h4>${text(difference.subject)}</h4>${drawingsOf(difference)}${shown}`;
}

function failureArticle({ script, name, failure, output }: TestOutcome, place: number): string {
  if (!failure) return "";
  const { reason, error, differences = [] } = failure;
  const withPictures = differences.filter(({ drawings }) => drawings);
  const others = differences.filter(({ drawings }) => !drawings);
  return `<article id="test-${place}">
<h3>${text(nameOf({ script, name }))}</h3><p class="failed">${text(reason)}</p>
${error ? `<pre>${text(failureText({ reason, error }, output, PLAIN_TEXT))}</pre>` : ""}
${each([...withPictures, ...others], differenceSection)}
</article>\n`;
}

function testRow({ status, milliseconds, ...test }: TestOutcome, place: number): string {
  const label = text(nameOf(test));
  const name = status === "failed" ? `<a href="#test-${place}">${label}</a>` : label;
  return `<tr><td class="${status}">${status}<td>${name}<td class="soft">${Math.round(milliseconds)} ms\n`;
}

function memberList(heading: string, names: readonly string[]): string {
  return names.length === 0 ? "" : `<h4>${heading}</h4><p><code>${text(names.join(", "))}</code></p>`;
}

function subjectDetails(coverage: SubjectCoverage): string {
  const { subject, called, notCalled } = coverage;
  return `<details><summary>${text(subject)}: ${calledShare([coverage])}</summary>
${memberList("Called", called)}${memberList("Not called", notCalled)}</details>\n`;
}

function section(heading: string, content: string): string {
  return content && `<h2>${heading}</h2>\n${content}`;
}

export function htmlReport({
  outcomes,
  stale,
  removedStale,
  milliseconds,
  coverage = [],
  lines = [],
}: Report): string {
  const status = countOf("failed", outcomes) > 0 ? "failed" : "passed";
  const note = oldSnapshotsNote(outcomes);
  const staleList = each(stale, (path) => `<p><code>${text(path)}</code></p>`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>macrohost test: ${tally(outcomes)}</title>
<style>${STYLE}</style>
<h1 class="${status}">${tally(outcomes)}</h1>
<p class="soft">macrohost test, ${seconds(milliseconds)} s</p>
${note ? `<p class="soft">${text(note)}</p>` : ""}
${section("Failures", each(outcomes, failureArticle))}
${section(removedStale ? "Stale snapshots, now deleted" : "Stale snapshots", staleList)}
${section("Scripts", `<table>${each(outcomes, testRow)}</table>`)}
${section(`Lines run: ${shareRun(lines)}`, each(lines, lineCoverageHtml))}
${section(`Members called: ${calledShare(coverage)}`, each(coverage, subjectDetails))}
</html>
`;
}
