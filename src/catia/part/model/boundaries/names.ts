// The text of CATIA's recorded names, such as `REdge:(Edge:(Face:(Brp:(Pad.1;2);None:());Face:(…);None:(…));…)`.

import { invalidArgument, notImplemented, quote } from "#com";
import { derivedLabel } from "#geometry/kernel/labels.ts";

export interface FaceName {
  /** A merged face lists several. */
  readonly labels: readonly string[];
  /** It is the piece of a split face that is beside one of these, which its other pieces are not. */
  readonly beside: readonly string[];
}

export interface CellName {
  /** A `wire` is a curve or a point of a sketch, or of wireframe. Its label is in `faces`. */
  readonly kind: "face" | "edge" | "vertex" | "wire";
  /** The face itself, or the faces that meet there. */
  readonly faces: readonly FaceName[];
  /** Our own way to tell apart cells that history does not: which it is, by position, and of how many. */
  readonly piece?: readonly [index: number, count: number];
  /** Of a wire: that it means only its start, as `+1`, or its end. */
  readonly end?: "+1" | "-1";
}

export interface RecordedName {
  readonly cell: CellName;
  /** Whether it means the axis of the face. */
  readonly isAxis: boolean;
  /** The feature after which to look, if it names one. */
  readonly context: string | undefined;
}

/** A word, and the list in brackets after it. */
interface Term {
  readonly word: string;
  readonly items: Term[];
}

/** Gives the internal name for a feature's name in the text. */
type Naming = (name: string) => string;

const MAX_DEPTH = 100;
const CELLS: Readonly<Record<string, CellName["kind"]>> = {
  "Face:": "face",
  "Edge:": "edge",
  "Vertex:": "vertex",
  "Wire:": "wire",
  "BEdge:": "wire",
};

export function isRecordedName(text: string): boolean {
  return /^\w+:\(.*Brp:\(/s.test(text);
}

function refuse(text: string, cause: string): never {
  return invalidArgument(`${quote(text)} is not a name of a face, an edge or a vertex: ${cause}`);
}

/** Some recorded names end in a stray bracket, so what follows the first term is ignored. */
function parseTerm(text: string): Term {
  const open: Term[] = [{ word: "", items: [] }];
  for (const [, word = "", mark] of text.matchAll(/([^();]*)([();]|$)/g)) {
    const term: Term = { word: word.trim(), items: [] };
    if (term.word !== "" || mark === "(") open.at(-1)?.items.push(term);
    if (mark === "(" && open.push(term) > MAX_DEPTH) refuse(text, "it is nested too deeply");
    const closed = mark === ")" ? open.pop() : undefined;
    if (closed && open.length === 1) return closed;
  }
  return refuse(text, "its brackets do not match");
}

function labelsOf({ items }: Term, naming: Naming): string[] {
  const sourcesIn = (list: Term): string[] => list.items.flatMap((item) => labelsOf(item, naming));
  const [first, ...details] = items;
  if (!first || first.word === "") return first ? sourcesIn(first) : [];
  const words = details.filter((detail) => detail.items.length === 0).map(({ word }) => word);
  const name = [naming(first.word), ...words].join(";");
  const list = details.find((detail) => detail.items.length > 0);
  if (!list) return [name];
  const role = list.word === "" ? undefined : list.word.replace(/:$/, "");
  return [derivedLabel(name, sourcesIn(list), role)];
}

function termsCalled(word: string, { items }: Term): Term[] {
  return items.flatMap((item) => (item.word === word ? item : termsCalled(word, item)));
}

function faceOf(term: Term, naming: Naming): FaceName {
  const labelsIn = (list?: Term): string[] =>
    (list?.items ?? []).flatMap((item) => (item.word === "Brp:" ? labelsOf(item, naming) : []));
  const beside = term.items.find(({ word }) => word === "AtLeastOneNoSharedIncluded:");
  return { labels: labelsIn(term), beside: labelsIn(beside) };
}

function cellOf(text: string, term: Term, naming: Naming): CellName {
  const kind = CELLS[term.word] ?? refuse(text, "it has no Face, Edge, Vertex or Wire in it");
  const holder = term.items.find(({ word }) => word === "Neighbours:") ?? term;
  const faceTerms =
    kind === "face" || kind === "wire" ? [term] : holder.items.filter(({ word }) => word === "Face:");
  const faces = faceTerms.map((face) => faceOf(face, naming));
  if (faces.length === 0 || faces.some(({ labels }) => labels.length === 0))
    refuse(text, "it names no feature");
  if (term.word === "BEdge:") {
    const signs = termsCalled("None:", term).flatMap(({ items }) => items.map(({ word }) => word));
    return { kind, faces, end: signs.includes("-1") ? "-1" : "+1" };
  }
  const [index, count] =
    term.items.find(({ word }) => word === "Piece:")?.items.map(({ word }) => Number(word)) ?? [];
  return index && count ? { kind, faces, piece: [index, count] } : { kind, faces };
}

/** What `formatCell` wrote. */
export function parseCell(text: string): CellName {
  return cellOf(text, parseTerm(text), (name) => name);
}

export function parseName(text: string, naming: Naming): RecordedName {
  const top = parseTerm(text);
  const isAxis = top.word === "Axis:";
  const reference = isAxis ? (top.items[0] ?? top) : top;
  if (termsCalled("GeneratedEdges:", reference).length > 0 || reference.word.startsWith("TgtIntersEdge")) {
    notImplemented(`macrohost cannot find the edges where two features meet, as in ${quote(text)}`);
  }
  const wrapped = reference.word in CELLS ? reference : reference.items[0];
  // A chain of tangent edges is named by one of them.
  const [cell = top] = wrapped?.word === "TgtEdge:" ? termsCalled("Edge:", wrapped) : [wrapped];
  const context = reference.items.slice(1).find(({ word }) => /_ResultOUT$|\.\d+$/.test(word))?.word;
  return { cell: cellOf(text, cell, naming), isAxis, context };
}

function formatFace({ labels, beside }: FaceName, piece = ""): string {
  const list = (all: readonly string[]): string => all.map((label) => `Brp:(${label})`).join(";");
  const source = labels.length === 1 ? list(labels) : `Brp:((${list(labels)}))`;
  return `Face:(${source};${beside.length > 0 ? `AtLeastOneNoSharedIncluded:(${list(beside)})` : "None:()"}${piece})`;
}

export function formatCell({ kind, faces, piece, end }: CellName): string {
  const which = piece ? `;Piece:(${piece.join(";")})` : "";
  const [first = { labels: [], beside: [] }] = faces;
  const all = faces.map((face) => formatFace(face)).join(";");
  if (kind === "face") return formatFace(first, which);
  if (end) return `BEdge:(Brp:(${first.labels[0]});None:(Limits1:();Limits2:();${end}))`;
  if (kind === "wire") return `Wire:(Brp:(${first.labels[0]});None:(Limits1:();Limits2:()))`;
  return kind === "edge"
    ? `Edge:(${all};None:(Limits1:();Limits2:())${which})`
    : `Vertex:(Neighbours:(${all})${which})`;
}

/** As CATIA names what is selected. */
export function formatName(cell: CellName, context: string, isAxis: boolean): string {
  const kinds = { face: "RSur", edge: "REdge", vertex: "FVertex", wire: "WireREdge" };
  const reference = `Selection_${cell.end ? "BorderFVertex" : kinds[cell.kind]}:(${formatCell(cell)};${context})`;
  return isAxis ? `Axis:(${reference})` : reference;
}

/** For messages: `the edge between Pad.1;2 and Pad.1;0:(Sketch.1;3)`. */
export function describeCell({ kind, faces }: CellName): string {
  const names = faces.map(({ labels }) => labels.join(" + ").replace(/Brp:\(([^()]*)\)/g, "$1"));
  return kind === "face" || kind === "wire"
    ? `the ${kind} ${names[0]}`
    : `the ${kind} between ${names.join(" and ")}`;
}
