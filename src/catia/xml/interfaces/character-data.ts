import { comInterface, type Extension, implement, method, t } from "#com";
import {
  CDATASection,
  CharacterData,
  Comment,
  ProcessingInstruction,
  Text,
} from "../model/dom/character-data.ts";
import { CATIDOMNode } from "./node.ts";

/** Unsigned in C++. A negative one gets through, so that it is the DOM's INDEX_SIZE_ERR. */
const units = t.integer(-(2 ** 31), 2 ** 32 - 1, "a 32-bit integer");
const range = { offset: units, count: units };

export class CATIDOMCharacterData extends comInterface({
  name: "CATIDOMCharacterData",
  base: CATIDOMNode,
  backedBy: CharacterData,
  doc: "A node that holds text. Offsets count UTF-16 code units from 0, and a count may run past the end.",
}) {
  GetData = method("The text.", {}, t.string);
  SetData = method("Replaces the text.", { data: t.string });
  GetLength = method("The length of the text.", {}, t.long);
  SubstringData = method("Part of the text.", range, t.string);
  AppendData = method("Adds text at the end.", { data: t.string });
  InsertData = method("Adds text at an offset.", { offset: units, data: t.string });
  DeleteData = method("Removes part of the text.", range);
  ReplaceData = method("Replaces part of the text.", { ...range, data: t.string });
}

export class CATIDOMText extends comInterface({
  name: "CATIDOMText",
  base: CATIDOMCharacterData,
  backedBy: Text,
  doc: "Text in an element or attribute.",
}) {
  SplitText = method(
    "Keeps the text before an offset, and gives the rest as a new node of the same kind, which follows it.",
    { offset: units },
    CATIDOMText,
  );
}

export class CATIDOMCDATASection extends comInterface({
  name: "CATIDOMCDATASection",
  base: CATIDOMText,
  backedBy: CDATASection,
  doc: "Text that is written without escapes.",
}) {}

export class CATIDOMComment extends comInterface({
  name: "CATIDOMComment",
  base: CATIDOMCharacterData,
  backedBy: Comment,
  doc: "An XML comment.",
}) {}

export class CATIDOMProcessingInstruction extends comInterface({
  name: "CATIDOMProcessingInstruction",
  base: CATIDOMNode,
  backedBy: ProcessingInstruction,
  doc: "An instruction of the form `<?target data?>`.",
}) {
  GetTarget = method("The first word.", {}, t.string);
  GetData = method("All that follows the target.", {}, t.string);
  SetData = method("Replaces what follows the target.", { data: t.string });
}

export const characterDataExtensions: Extension[] = [
  implement(CATIDOMCharacterData, CharacterData, {
    GetData: (node) => node.data,
    SetData: (node, { data }) => node.setNodeValue(data),
    GetLength: (node) => node.data.length,
    SubstringData: (node, { offset, count }) => node.substringData(offset, count),
    AppendData: (node, { data }) => node.setNodeValue(node.data + data),
    InsertData: (node, { offset, data }) => node.replaceData(offset, 0, data),
    DeleteData: (node, { offset, count }) => node.replaceData(offset, count, ""),
    ReplaceData: (node, { offset, count, data }) => node.replaceData(offset, count, data),
  }),
  implement(CATIDOMText, Text, { SplitText: (text, { offset }) => text.splitText(offset) }),
  implement(CATIDOMCDATASection, CDATASection, {}),
  implement(CATIDOMComment, Comment, {}),
  implement(CATIDOMProcessingInstruction, ProcessingInstruction, {
    GetTarget: (instruction) => instruction.target,
    GetData: (instruction) => instruction.data,
    SetData: (instruction, { data }) => instruction.setNodeValue(data),
  }),
];
