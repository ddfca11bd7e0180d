export const LIMITS = {
  /** Of a document that is read or written, and of one node's text. Bytes, for a file. */
  characters: 64_000_000,
  /** Made by one parse or copy, attributes included. */
  nodes: 4_000_000,
  elementDepth: 10_000,
  entityDepth: 32,
  /** What entities may add to one document. */
  expandedCharacters: 10_000_000,
  expandedNodes: 200_000,
} as const;

const SUBJECTS: Record<keyof typeof LIMITS, string> = {
  characters: "characters",
  nodes: "nodes",
  elementDepth: "levels of nested elements",
  entityDepth: "levels of nested entities",
  expandedCharacters: "characters from entity expansion",
  expandedNodes: "nodes from entity expansion",
};

/** The cause to give when a limit is passed. */
export function overLimit(limit: keyof typeof LIMITS): string {
  return `the limit of ${LIMITS[limit].toLocaleString("en-US")} ${SUBJECTS[limit]} is exceeded`;
}
