/** A module bundled for the sandbox: the text of an expression that evaluates to its exports. */
declare module "*?guest" {
  const source: string;
  export default source;
}

/** A module that is loaded, synchronously, when the function is first called. The caller states its type. */
declare module "*?lazy" {
  export default function load<Exports>(): Exports;
}
