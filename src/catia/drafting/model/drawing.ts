import type { KnowledgeFeature } from "#catia/knowledge/model/parameters/owners.ts";
import { fail, type ValueOf } from "#com";
import { attr } from "#model/attributes.ts";
import { type DocumentType, ModelDocument } from "#model/document.ts";
import { Feature, findNamed } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { CatDrawingStandard } from "./enumerations.ts";
import { type ViewParameter, viewParameterOf } from "./make-up.ts";
import { SheetFeature } from "./sheet.ts";

/** A set of sheets: the root of a drawing document, or the drawing of a schematic. */
export class DrawingFeature extends Feature {
  declare standard: ValueOf<typeof CatDrawingStandard>;
  declare sheets: readonly SheetFeature[];
  /** The sheets in the order in which they were last active, so that deleting one brings back the one before. */
  declare activations: readonly SheetFeature[];
  declare knowledge: KnowledgeFeature | null;

  static {
    defineFeature(DrawingFeature, "Drawing", {
      standard: attr.choice(CatDrawingStandard.names, "catISO"),
      sheets: attr.components("DrawingSheet"),
      knowledge: attr.component("Knowledge"),
      activations: attr.links("DrawingSheet"),
    });
  }

  /** Gives a new drawing its name and its first sheet. */
  initialize(): this {
    this.name = "Drawing";
    this.addSheet("");
    return this;
  }

  get activeSheet(): SheetFeature {
    return this.activations.at(-1) ?? this.workingSheet;
  }

  /** The sheet that was last active and is not a detail sheet. Placing, routing and exporting use it. */
  get workingSheet(): SheetFeature {
    const isMain = (sheet: SheetFeature): boolean => !sheet.isDetail;
    return (
      this.activations.findLast(isMain) ?? this.sheets.find(isMain) ?? fail(`${this.name} has no main sheet`)
    );
  }

  /** A path such as `Drawing\Sheet.1\ViewMakeUp.1\Scale`, with or without the drawing's name. */
  unlistedParameterAt(path: string): ViewParameter | undefined {
    const [, owner = "", makeUp = "", name = ""] = /^(.+)\\([^\\]+)\\([^\\]+)$/s.exec(path) ?? [];
    // Macros write `Drawing`, whatever it is called.
    const sheet =
      findNamed(this.sheets, owner) ?? findNamed(this.sheets, owner.slice(owner.indexOf("\\") + 1));
    return sheet && viewParameterOf(sheet, makeUp, name);
  }

  activate(sheet: SheetFeature): void {
    if (sheet.father !== this) fail(`${sheet.name} is a sheet of another drawing`);
    if (this.activations.at(-1) === sheet) return;
    this.remove("activations", sheet);
    this.add("activations", sheet);
  }

  /** The new sheet becomes the active one. An empty name asks for an automatic one. */
  addSheet(name: string, { isDetail = false } = {}): SheetFeature {
    const automaticName = this.document.nextName("Sheet");
    const sheet = this.document.create(SheetFeature, { name: name || automaticName, isDetail });
    if (this.sheets.length > 0) sheet.copyPaperOf(this.workingSheet);
    this.activate(this.add("sheets", sheet.initialize()));
    return sheet;
  }
}

export class DrawingModel extends ModelDocument {
  declare root: DrawingFeature;
}

export const drawingDocumentType: DocumentType = {
  name: "Drawing",
  suffix: "CATDrawing",
  documentClass: DrawingModel,
  rootClass: DrawingFeature,
  initialize: ({ root }: DrawingModel) => root.initialize(),
};
