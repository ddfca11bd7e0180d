import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, gap, implement, method, out, settable, t } from "#com";
import { DatumAnnotation, FlagNoteAnnotation, TextAnnotation } from "../model/annotation.ts";

export const NEEDS_TOLERANCES = "macrohost's annotations in 3D are only texts, flag notes and datums";
export const NEEDS_VIEWS = "annotation views and captures serve a 3D display, and macrohost is headless";

export class Text extends comInterface({
  name: "Text",
  base: AnyObject,
  iid: "d0c00056-a0ce-11d3-9c94-0008c725d79e",
  backedBy: TextAnnotation,
  pycatia: { Get2dAnnot: "get_2d_annot" },
  doc: "An annotation that is a text.",
}) {
  Text = settable("What it says.", t.string);

  Get2dAnnot = gap(NEEDS_VIEWS);
  TPSParallelOnScreen = gap(NEEDS_VIEWS);
}

export class FlagNote extends comInterface({
  name: "FlagNote",
  base: AnyObject,
  iid: "f3f07450-13e5-11d6-be7a-0002b341dd3a",
  backedBy: FlagNoteAnnotation,
  pycatia: { GetNbrURL2: "get_nbr_url2" },
  doc: "An annotation that shows a short text, and holds a longer one and links. The links count from 1.",
}) {
  Text = settable("What the flag shows.", t.string);
  FlagNoteText = settable("The text behind the flag.", t.string);
  URL = method("A link.", { index: t.long }, t.string);
  AddURL = method("Adds a link.", { url: t.string });
  ModifyURL = method("Replaces a link.", { url: t.string, index: t.long });
  RemoveURL = method("Removes a link.", { index: t.long });
  GetNbrURL = method("How many links there are.", { count: out(t.long) });
  GetNbrURL2 = method("As `GetNbrURL`.", {}, t.long);

  TPSParallelOnScreen = gap(NEEDS_VIEWS);
}

export class DatumSimple extends comInterface({
  name: "DatumSimple",
  base: AnyObject,
  iid: "7371564c-2f87-11d6-be8a-0002b341dd3a",
  backedBy: DatumAnnotation,
  doc: "An annotation that marks geometry as a datum.",
}) {
  Label = settable("Its letters. A new datum gets the first that are free in its set.", t.string);

  Targets = gap(NEEDS_TOLERANCES);
}

function spliceUrls(note: FlagNoteAnnotation, index: number, ...replacements: string[]): void {
  itemAt(note.urls, index);
  note.urls = note.urls.toSpliced(index - 1, 1, ...replacements);
}

export const kindExtensions: Extension[] = [
  implement(Text, TextAnnotation, { Text: "text" }),
  implement(FlagNote, FlagNoteAnnotation, {
    Text: "text",
    FlagNoteText: "hiddenText",
    URL: ({ urls }, { index }) => itemAt(urls, index),
    AddURL(note, { url }) {
      note.urls = [...note.urls, url];
    },
    ModifyURL: (note, { url, index }) => spliceUrls(note, index, url),
    RemoveURL: (note, { index }) => spliceUrls(note, index),
    GetNbrURL: ({ urls }) => urls.length,
    GetNbrURL2: ({ urls }) => urls.length,
  }),
  implement(DatumSimple, DatumAnnotation, { Label: "label" }),
];
