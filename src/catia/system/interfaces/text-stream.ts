import { streamMembers } from "#activex/file-system/interfaces/text-stream.ts";
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, t } from "#com";
import { Stream } from "../model/disk-items.ts";

export class TextStream extends comInterface({
  name: "TextStream",
  base: AnyObject,
  iid: "21e56fa8-c455-11d3-b85c-0008c7191ea2",
  backedBy: Stream,
  doc: "A text file that is open for reading or for writing.",
}) {
  AtEndOfStream = streamMembers.AtEndOfStream;
  AtEndOfLine = streamMembers.AtEndOfLine;
  Read = streamMembers.Read;
  ReadLine = streamMembers.ReadLine;
  Write = method("Writes text, and adds no line end.", { text: t.string });
  Close = method("Closes the stream. What was written is kept even without this.");
}

export const textStreamExtension: Extension = implement(TextStream, Stream, {
  AtEndOfStream: ({ file }) => file.atEnd,
  AtEndOfLine: ({ file }) => file.atEndOfLine,
  Read: ({ file }, { count }) => file.read(count),
  ReadLine: ({ file }) => file.readLine(),
  Write: ({ file }, { text }) => file.write(text),
  Close: ({ file }) => file.close(),
});
