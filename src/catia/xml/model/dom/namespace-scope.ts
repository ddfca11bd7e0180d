import { XML_NAMESPACE } from "./names.ts";

/** The prefixes in force at one point of a pass through a tree. The empty prefix is the default one. */
export class NamespaceScope {
  private readonly bindings = new Map([["xml", XML_NAMESPACE]]);
  private readonly shadowed: { depth: number; prefix: string; namespaceURI: string }[] = [];
  private depth = 0;

  /** Empty if the prefix is not bound. */
  lookUp(prefix: string): string {
    return this.bindings.get(prefix) ?? "";
  }

  open(): void {
    this.depth++;
  }

  /** Binds a prefix until the element that was opened last is closed. */
  bind(prefix: string, namespaceURI: string): void {
    this.shadowed.push({ depth: this.depth, prefix, namespaceURI: this.lookUp(prefix) });
    this.bindings.set(prefix, namespaceURI);
  }

  close(): void {
    for (let last = this.shadowed.at(-1); last?.depth === this.depth; last = this.shadowed.at(-1)) {
      this.bindings.set(last.prefix, last.namespaceURI);
      this.shadowed.pop();
    }
    this.depth--;
  }
}
