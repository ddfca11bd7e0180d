// The labels of terminal strips: a number at each terminal, and the tag once for a row of them.
import RBush from "rbush";
import type { Pen } from "#formats/picture/picture.ts";
import type { Box } from "#geometry/plane/box.ts";
import type { Designation } from "../circuits/devices.ts";
import type { Draft } from "./draft.ts";
import { LABEL_FONT, NOTE_FONT, oneLine, SIDES_IN_CIRCUIT, SIDES_OF_LEVEL } from "./labels.ts";

/** The widest gap in a row of terminals. */
const MAX_SPACING = 15;

export interface StripTerminal extends Designation {
  readonly box: Box;
  readonly namePen: Pen;
  readonly numberPen: Pen;
  readonly isUpright: boolean;
}

/** Where the terminal before it would be: to the left of an upright one, and above a level one. */
function spaceBefore({ box, isUpright }: StripTerminal): Box {
  return isUpright
    ? { ...box, minX: box.minX - MAX_SPACING, maxX: box.minX - 1 }
    : { ...box, minY: box.maxY + 1, maxY: box.maxY + MAX_SPACING };
}

export function labelStrips(draft: Draft, terminals: readonly StripTerminal[]): void {
  const index = new RBush<Box & { tag: string }>().load(terminals.map(({ box, tag }) => ({ ...box, tag })));
  for (const each of terminals) {
    const { tag, terminal, box, namePen, numberPen, isUpright } = each;
    const position = isUpright
      ? ([box.minX + 3, box.maxY - 1] as const)
      : ([box.maxX - 1, box.maxY + 0.3] as const);
    const spans = [{ text: oneLine(terminal), font: NOTE_FONT }];
    draft.addNames([{ kind: "text", pen: numberPen, spans, position, alignment: "left", angle: 0 }]);

    if (index.search(spaceBefore(each)).some((other) => other.tag === tag)) continue;
    const label = { text: oneLine(tag), font: LABEL_FONT, pen: namePen };
    draft.labels.push((placer) =>
      placer.placeNear(label, box, isUpright ? SIDES_IN_CIRCUIT : SIDES_OF_LEVEL),
    );
  }
}
