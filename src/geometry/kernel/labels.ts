// A label says which feature made a face or a curve, and from what. It has the form of CATIA's recorded names, so
// `Pad.1;0:(Brp:(Sketch.1;3))` is the face that Pad.1 swept from the third curve of Sketch.1.

function listOf(sources: readonly string[]): string {
  return `(${sources.map((source) => `Brp:(${source})`).join(";")})`;
}

/** A face that a feature swept from a curve. */
export function sideLabel(name: string, curve: string): string {
  return `${name};0:${listOf([curve])}`;
}

/** The face where a sweep starts. */
export function startLabel(name: string): string {
  return `${name};1`;
}

/** The face where a sweep ends. */
export function endLabel(name: string): string {
  return `${name};2`;
}

/** A face that a feature made from others, such as a fillet between two, or a copy of one. */
export function derivedLabel(name: string, sources: readonly string[], role?: string): string {
  return `${name};${role === undefined ? "" : `${role}:`}${listOf(sources.toSorted())}`;
}
