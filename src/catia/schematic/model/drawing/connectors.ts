import { arrowhead } from "#catia/drafting/model/rendering/strokes.ts";
import { plainPen } from "#formats/picture/picture.ts";
import { boxAround, grown } from "#geometry/plane/box.ts";
import { plus, times } from "#geometry/plane/point.ts";
import { unlessBroken } from "#model/links.ts";
import type { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature, MarkerFeature } from "../connector.ts";
import { alignedPlacement } from "../drawn.ts";
import { ask } from "../hooks.ts";
import { routeEndingAt } from "../route.ts";
import type { Draft } from "./draft.ts";
import { LABEL_FONT, oneLine } from "./labels.ts";

const LINK_PEN = plainPen("Links");
const LINK_FONT = { ...LABEL_FONT, size: 2.2 };
const ARROW_LENGTH = 4;
/** The colour of a class that has none, whose markers then look like their owners. */
const BLACK = 0;

/** A connector shows only its markers' symbols, and where its line continues elsewhere. */
export function drawConnectors(draft: Draft, owner: ConnectableFeature): void {
  for (const connector of owner.connectors) {
    const markers = markersShownBy(connector);
    const links = unlessBroken(connector, () =>
      connector.offSheetLinks.map((far) => placeOf(far, connector)),
    );
    if (markers.length === 0 && links?.length === 0) continue;

    const { drawnOn } = connector;
    if (drawnOn?.sheet !== draft.sheet) continue;
    const graphics = draft.graphicsOf(owner, drawnOn);
    if (graphics.hidden) continue;

    const { point, direction } = connector.pose;
    for (const { markerSymbol, stretch } of markers) {
      if (!markerSymbol) continue;
      const color = ask(connector, "AppGetConnectorColorByType", {});
      const look = color === BLACK ? graphics : { ...graphics, color };
      draft.addSymbol(markerSymbol, alignedPlacement(point, direction, stretch), look);
    }
    if (links?.length === 0) continue;

    const isBareEnd = markers.length === 0 && routeEndingAt(connector) !== undefined && !connector.mate;
    const tip = isBareEnd ? plus(point, times(direction, ARROW_LENGTH)) : point;
    if (isBareEnd) draft.add([arrowhead(LINK_PEN, tip, direction, "hollow", ARROW_LENGTH)]);
    const label = {
      text: oneLine(`see ${links?.join(", ") ?? "another document"}`),
      font: LINK_FONT,
      pen: LINK_PEN,
    };
    const subject = grown(boxAround([point, tip]), 1);
    draft.labels.push(
      (placer) => placer.placeBeside(label, subject, [direction]) || placer.placeNear(label, subject),
    );
  }
}

/** Its markers that have a symbol, unless its application hides them. */
function markersShownBy(connector: ConnectorFeature): MarkerFeature[] {
  const markers = [connector, ...connector.markers].filter(({ markerSymbol }) => markerSymbol);
  if (markers.length === 0 || !ask(connector, "AppShowCntr", {})) return [];
  const isHidden = connector.mate && ask(connector, "AppOKToNoShowConnectedCntr", {});
  return isHidden ? [] : markers;
}

/** Such as `Sheet.2 / P-101`, with the document's name if that is another. */
function placeOf(far: ConnectorFeature, near: ConnectorFeature): string {
  const document = far.document === near.document ? "" : far.document.name.replace(/\.CATProduct$/i, "");
  return [document, far.drawnOn?.sheet?.name, far.owner.name].filter(Boolean).join(" / ");
}
