// The edits of a placed component. Each is planned first, so that asking whether it can be done and doing it agree.
import { fail } from "#com";
import { mirrorOver } from "#geometry/plane/fitting.ts";
import { ORIGIN, type Point } from "#geometry/plane/point.ts";
import { originOf } from "#geometry/plane/transform.ts";
import { deleteFeature } from "#model/tree.ts";
import { type ComponentFeature, componentOf } from "../component.ts";
import type { ImageFeature } from "../drawn.ts";
import { findImage, type SymbolOrImage } from "../editing/graphics.ts";
import { flipOnLine, type Inline, inlineOf, slide, uninsert } from "../editing/inline.ts";
import { connectorsOn, move } from "../editing/moving.ts";
import { nextConfiguration, reconfigure } from "../editing/reconnecting.ts";
import { whyUnjoinable } from "../editing/splicing.ts";
import { ask, type ComponentEdit, callHook, vetoOf } from "../hooks.ts";
import { routeOf } from "../route.ts";

/** The function that makes an edit, or else why it cannot be made. */
type Plan = ((to: Point) => void) | string;

const NOT_INSERTED = "it is not inserted in a route";

function straightInline(image: ImageFeature): Inline | string {
  const inline = inlineOf(image);
  return inline?.passage.kind === "corner" ? "it sits on a bend" : (inline ?? NOT_INSERTED);
}

function mirroring(image: ImageFeature, direction: Point): Plan {
  if (connectorsOn(image).some(({ mate }) => mate)) return "it is connected; use FlipOnLine or FlipConnected";
  return () => move([image], mirrorOver({ point: originOf(image.placement), direction }));
}

const PLANS = {
  Slide(image: ImageFeature): Plan {
    const inline = straightInline(image);
    return typeof inline === "string" ? inline : (to) => slide(inline, to);
  },
  FlipOnLine(image: ImageFeature): Plan {
    const inline = straightInline(image);
    return typeof inline === "string" ? inline : () => flipOnLine(inline);
  },
  FlipConnected(image: ImageFeature): Plan {
    const next = nextConfiguration(image);
    return next ? () => reconfigure(image, next) : "it has no other way to have its connections";
  },
  FlipHorizontal: (image: ImageFeature): Plan => mirroring(image, [1, 0]),
  FlipVertical: (image: ImageFeature): Plan => mirroring(image, [0, 1]),
  Uninsert(image: ImageFeature): Plan {
    const inline = inlineOf(image);
    if (!inline) return NOT_INSERTED;
    const obstacle = whyUnjoinable(...inline.mates);
    if (obstacle) return `its two routes cannot become one: ${obstacle}`;
    return () => {
      const [earlier, later] = [routeOf(inline.mates[0]), routeOf(inline.mates[1])];
      uninsert(inline);
      callHook(componentOf(image), "AppPostUninsertProcess", { earlier, later, joined: earlier });
      deleteFeature(later);
    };
  },
};

type Action = ComponentEdit | "Uninsert";

function planOf(action: Action, component: ComponentFeature, graphic: SymbolOrImage | undefined): Plan {
  // The hook goes first, since it may change the diagram.
  if (!ask(component, `AppOKTo${action}`, {})) return vetoOf(`AppOKTo${action}`);
  const image = findImage(component, graphic);
  return image ? PLANS[action](image) : "it is not on a sheet";
}

export function can(
  action: Action,
  component: ComponentFeature,
  graphic: SymbolOrImage | undefined,
): boolean {
  return typeof planOf(action, component, graphic) !== "string";
}

export function perform(
  action: Action,
  component: ComponentFeature,
  graphic: SymbolOrImage | undefined,
  to: Point = ORIGIN,
): void {
  const plan = planOf(action, component, graphic);
  if (typeof plan === "string") fail(`that cannot be done to ${component.name}: ${plan}`);
  plan(to);
  if (action !== "Uninsert") callHook(component, `AppPost${action}Process`, {});
}
