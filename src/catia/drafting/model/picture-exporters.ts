import { exporterOf } from "#catia/documents/model/export.ts";
import type { Contribution } from "#environment/extension-point.ts";
import { writeDxf } from "#formats/dxf/write.ts";
import type { Picture } from "#formats/picture/picture.ts";
import { writeSvg } from "#formats/svg/write.ts";
import type { ModelDocument } from "#model/document.ts";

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
