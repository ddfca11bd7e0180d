import { Text } from "./character-data.ts";
import type { Element } from "./element.ts";
import type { QName } from "./names.ts";
import { type Node, NodeType, ParentNode } from "./node.ts";
import type { Owner } from "./owner.ts";
import { textContent } from "./walk.ts";

/** The DOM keeps an attribute's value in child nodes. Few callers look, so they are made on demand. */
export class Attr extends ParentNode {
  ownerElement: Element | null = null;
  /** The value, until it moves into children. */
  private text: string | null;
  /** The value that the DTD supplied, until the attribute is set. */
  private supplied: string | null;

  constructor(
    owner: Owner,
    public name: QName,
    value: string,
    specified = true,
  ) {
    super(owner);
    this.text = value;
    this.supplied = specified ? null : value;
  }

  get nodeType(): NodeType {
    return NodeType.ATTRIBUTE_NODE;
  }

  get nodeName(): string {
    return this.name.qualified;
  }

  /** False for a default that came from the DTD and has not been changed. */
  get specified(): boolean {
    return this.supplied !== this.nodeValue;
  }

  override get nodeValue(): string {
    return this.text ?? textContent(this);
  }

  override setNodeValue(value: string): void {
    this.checkWritable();
    while (super.firstChild) super.firstChild.detach();
    const { text, supplied } = this;
    this.owner.onFailure(() => {
      if (super.firstChild) this.unlink(super.firstChild);
      this.text = text;
      this.supplied = supplied;
    });
    this.text = value;
    this.supplied = null;
  }

  override get firstChild(): Node | null {
    this.makeChildren();
    return super.firstChild;
  }

  override get lastChild(): Node | null {
    this.makeChildren();
    return super.lastChild;
  }

  override get childCount(): number {
    this.makeChildren();
    return super.childCount;
  }

  override childAt(index: number): Node | null {
    this.makeChildren();
    return super.childAt(index);
  }

  /** Whether the value is in child nodes by now. */
  get isUnfolded(): boolean {
    return this.text === null;
  }

  /** The copy has the value, as plain text. */
  shallowCopy(owner: Owner, specified = true): Attr {
    return new Attr(owner, this.name, this.nodeValue, specified);
  }

  private makeChildren(): void {
    const { text } = this;
    this.text = null;
    if (!text) return;
    const child = new Text(this.owner, text);
    child.readOnly = this.readOnly;
    this.link(child);
  }
}
