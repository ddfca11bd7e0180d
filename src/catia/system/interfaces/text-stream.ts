import type { OpenTextFile } from "#activex/file-system/model/open-text-file.ts";
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, implement, method, onDestroy, property, t } from "#com";
import type { Environment } from "#environment/environment.ts";

export class TextStream extends comInterface({
  name: "TextStream",
  base: AnyObject,
  iid: "21e56fa8-c455-11d3-b85c-0008c7191ea2",
  doc: "A text file that is open for reading or for writing.",
}) {
  AtEndOfStream = property("Whether all has been read.", t.boolean);
  AtEndOfLine = property("Whether a line end or the end of the file comes next.", t.boolean);
  Read = method(
    "So many characters, or as many as are left.",
    { count: t.integer(0, 2 ** 31 - 1, "a count") },
    t.string,
  );
  ReadLine = method("The rest of the line, without its line end.", {}, t.string);
  Write = method("Writes text, and adds no line end.", { text: t.string });
  Close = method("Ends the use of the stream. What was written is kept without it.");
}

export class Stream extends AutomationObject {
  readonly name = "TextStream";

  constructor(
    readonly environment: Environment,
    readonly parent: object,
    readonly file: OpenTextFile,
  ) {
    super();
  }

  [onDestroy](): void {
    this.file.close();
  }
}

export const textStreamExtension: Extension = implement(TextStream, Stream, {
  AtEndOfStream: ({ file }) => file.atEnd,
  AtEndOfLine: ({ file }) => file.atEndOfLine,
  Read: ({ file }, { count }) => file.read(count),
  ReadLine: ({ file }) => file.readLine(),
  Write: ({ file }, { text }) => file.write(text),
  Close: ({ file }) => file.close(),
});
