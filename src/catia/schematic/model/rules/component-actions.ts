// The edits of a placed component. Each is planned first, so that asking whether it can be done and doing it agree.

import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { type Client, fail } from "#com";
import { ORIGIN, type Point } from "#geometry/plane/point.ts";
import { deleteFeature } from "#model/tree.ts";
import { SchAppComponent } from "../../interfaces/hooks/component-hooks.ts";
import { type ComponentFeature, componentOf } from "../component.ts";
import type { ImageFeature } from "../drawn.ts";
import { findImage } from "../editing/images.ts";
import { flipOnLine, type Inline, inlineOf, slide, uninsert } from "../editing/inline.ts";
import { connectorsOn, move } from "../editing/moving.ts";
import { nextConfiguration, reconfigure } from "../editing/reconnecting.ts";
import { whyUnjoinable } from "../editing/splicing.ts";
import { mirrorOver, originOf } from "../geometry/fitting.ts";
import { ask, hooksOf, vetoOf } from "../hooks/platform.ts";
import { routeOf } from "../route.ts";

type Hooks = Client<typeof SchAppComponent>;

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
  Uninsert(image: ImageFeature, hooks: Hooks): Plan {
    const inline = inlineOf(image);
    if (!inline) return NOT_INSERTED;
    const obstacle = whyUnjoinable(...inline.mates);
    if (obstacle) return `its two routes cannot become one: ${obstacle}`;
    return () => {
      const [earlier, later] = [routeOf(inline.mates[0]), routeOf(inline.mates[1])];
      uninsert(inline);
      hooks.AppPostUninsertProcess({ earlier, later, joined: earlier });
      deleteFeature(later);
    };
  },
};

export type Action = keyof typeof PLANS;

type Look = ViewFeature | ImageFeature | undefined;

function planOf(action: Action, component: ComponentFeature, look: Look): Plan {
  // The hook goes first, since it may change the diagram.
  if (!ask(component, SchAppComponent, (hooks) => hooks[`AppOKTo${action}`]({})))
    return vetoOf(`AppOKTo${action}`);
  const image = findImage(component, look);
  return image ? PLANS[action](image, hooksOf(component, SchAppComponent)) : "it is not on a sheet";
}

export function can(action: Action, component: ComponentFeature, look: Look): boolean {
  return typeof planOf(action, component, look) !== "string";
}

export function perform(action: Action, component: ComponentFeature, look: Look, to: Point = ORIGIN): void {
  const plan = planOf(action, component, look);
  if (typeof plan === "string") fail(`that cannot be done to ${component.name}: ${plan}`);
  plan(to);
  if (action !== "Uninsert") hooksOf(component, SchAppComponent)[`AppPost${action}Process`]({});
}

export function mayScale(component: ComponentFeature): boolean {
  return ask(component, SchAppComponent, (hooks) => hooks.AppOKToScale({}));
}

export function requireScalable(image: ImageFeature): void {
  const component = componentOf(image);
  if (!mayScale(component)) fail(`${component.name} cannot be scaled: ${vetoOf("AppOKToScale")}`);
}
