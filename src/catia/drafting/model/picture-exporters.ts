import { exporterOf } from "#catia/documents/model/export.ts";
import type { Contribution } from "#environment/extension-point.ts";
import type { ModelDocument } from "#model/document.ts";
import { writeDxf } from "./picture/dxf/dxf.ts";
import type { Picture } from "./picture/picture.ts";
import { writeSvg } from "./picture/svg.ts";

const WRITERS = { svg: writeSvg, dxf: writeDxf };

/** Offers every picture format for the documents in which `find` finds something to draw. */
export function pictureExporters<Source>(
  find: (document: ModelDocument) => Source | undefined,
  draw: (source: Source) => Picture,
): Contribution[] {
  return Object.entries(WRITERS).map(([format, write]) =>
    exporterOf({ format }, find, (source) => write(draw(source))),
  );
}
