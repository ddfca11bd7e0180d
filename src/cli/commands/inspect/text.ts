// What `inspect` prints for a person: where the document comes from, its tree, its links, and what was not read.
import { toOneLine } from "#com/printable.ts";
import type { Outline, OutlineDocument, OutlineLink } from "#model/outline/outline.ts";
import type { Colors } from "../../terminal.ts";
import { NotRead } from "./not-read.ts";
import { Tree, type TreeOptions } from "./tree.ts";

function provenanceText({ format, savedBy }: Pick<OutlineDocument, "format" | "savedBy">): string {
  if (savedBy === "") return format;
  return savedBy.startsWith(format) ? `saved by ${savedBy}` : `${format}, saved by ${savedBy}`;
}

function heading(document: OutlineDocument, colors: Colors): string[] {
  const { path, type, importedFrom } = document;
  const lines = [colors.bold(toOneLine(path)) + toOneLine(`: ${type} document, ${provenanceText(document)}`)];
  if (importedFrom)
    lines.push(toOneLine(`First read from ${importedFrom.file}, ${provenanceText(importedFrom)}`));
  return lines;
}

function linkLine({ path, storedPath }: OutlineLink, colors: Colors): string {
  const stored = storedPath === undefined ? "" : colors.dim(`  stored as ${toOneLine(storedPath)}`);
  return `  ${toOneLine(path)}${stored}`;
}

function linkSection({ path, links }: OutlineDocument, colors: Colors): string[] {
  const lines = links.filter(({ broken }) => broken === undefined).map((link) => linkLine(link, colors));
  return lines.length === 0 ? [] : [colors.bold(`Links of ${toOneLine(path)}`), ...lines];
}

function brokenLinkSection({ path, links }: OutlineDocument, colors: Colors): string[] {
  const lines = links.flatMap((link) =>
    link.broken === undefined ? [] : [linkLine(link, colors), `      ${toOneLine(link.broken)}`],
  );
  return lines.length === 0 ? [] : [colors.red(`Broken links of ${toOneLine(path)}`), ...lines];
}

function notReadSection(notRead: NotRead, colors: Colors): string[] {
  const lines = notRead.summary().map((line) => `  ${toOneLine(line)}`);
  return lines.length === 0 ? [] : [colors.bold("Not read"), ...lines];
}

function advice(outline: Outline, tree: Tree): string[] {
  const links = outline.flatMap((document) => document.links);
  const lines: string[] = [];
  if (links.some(({ isMissing, storedPath }) => isMissing && storedPath !== undefined))
    lines.push("If linked files are in another folder, --map <stored folder>=<folder> finds them.");
  if (tree.isShortened) lines.push('Some features are left out, at "…". --all lists them.');
  return lines;
}

export function outlineAsText(outline: Outline, options: TreeOptions): string {
  const { colors } = options;
  const notRead = new NotRead(outline);
  const tree = new Tree(outline, notRead, options);
  const sections = [
    outline.slice(0, 1).flatMap((document) => heading(document, colors)),
    tree.lines,
    ...outline.map((document) => linkSection(document, colors)),
    ...outline.map((document) => brokenLinkSection(document, colors)),
    notReadSection(notRead, colors),
    advice(outline, tree),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
