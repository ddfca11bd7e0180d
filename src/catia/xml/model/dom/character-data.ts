import { checkTextLength, domError } from "../errors.ts";
import { Node, NodeType } from "./node.ts";
import type { Owner } from "./owner.ts";

/** A leaf that holds a string. */
abstract class DataNode extends Node {
  constructor(
    owner: Owner,
    public data: string,
  ) {
    super(owner);
  }

  override get nodeValue(): string {
    return this.data;
  }

  override setNodeValue(data: string): void {
    this.checkWritable();
    checkTextLength(data.length);
    this.owner.set<DataNode, "data">(this, "data", data);
  }
}

/** Offsets and counts are in UTF-16 code units. A count may run past the end. */
export abstract class CharacterData extends DataNode {
  substringData(offset: number, count: number): string {
    this.checkRange(offset, count);
    return this.data.slice(offset, offset + count);
  }

  replaceData(offset: number, count: number, replacement: string): void {
    this.checkWritable();
    this.checkRange(offset, count);
    this.setNodeValue(this.data.slice(0, offset) + replacement + this.data.slice(offset + count));
  }

  protected checkRange(offset: number, count: number): void {
    if (offset < 0 || offset > this.data.length) {
      domError("INDEX_SIZE_ERR", `offset ${offset} is outside 0 to ${this.data.length}`);
    }
    if (count < 0) domError("INDEX_SIZE_ERR", `count ${count} is negative`);
  }
}

export class Text extends CharacterData {
  get nodeType(): NodeType {
    return NodeType.TEXT_NODE;
  }

  get nodeName(): string {
    return "#text";
  }

  shallowCopy(owner: Owner): Text {
    return new Text(owner, this.data);
  }

  splitText(offset: number): Text {
    this.checkWritable();
    this.checkRange(offset, 0);
    const rest = this.shallowCopy(this.owner);
    rest.data = this.data.slice(offset);
    this.setNodeValue(this.data.slice(0, offset));
    this.parentNode?.attach(rest, this.nextSibling);
    return rest;
  }
}

export class CDATASection extends Text {
  override get nodeType(): NodeType {
    return NodeType.CDATA_SECTION_NODE;
  }

  override get nodeName(): string {
    return "#cdata-section";
  }

  override shallowCopy(owner: Owner): CDATASection {
    return new CDATASection(owner, this.data);
  }
}

export class Comment extends CharacterData {
  readonly nodeType = NodeType.COMMENT_NODE;
  readonly nodeName = "#comment";

  shallowCopy(owner: Owner): Comment {
    return new Comment(owner, this.data);
  }
}

export class ProcessingInstruction extends DataNode {
  readonly nodeType = NodeType.PROCESSING_INSTRUCTION_NODE;

  constructor(
    owner: Owner,
    readonly target: string,
    data: string,
  ) {
    super(owner, data);
  }

  get nodeName(): string {
    return this.target;
  }

  shallowCopy(owner: Owner): ProcessingInstruction {
    return new ProcessingInstruction(owner, this.target, this.data);
  }
}

/** Text that is not a CDATA section, and so may be merged with its like. */
export function isPlainText(node: Node | null): node is Text {
  return node?.nodeType === NodeType.TEXT_NODE;
}
