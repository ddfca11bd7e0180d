// ISO metric threads. A hole's description, such as `M8` or `M10x1.25`, sets its sizes.

import { StringParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import type { Scalar } from "#catia/knowledge/model/values/kinds.ts";
import { invalidArgument, quote } from "#com";
import { leastBy } from "#geometry/scalars.ts";
import { defineFeature } from "#model/feature-type.ts";
import type { HoleFeature } from "./holes.ts";

interface Thread {
  readonly diameter: number;
  readonly pitch: number;
}

/** The coarse series of ISO 261. */
const COARSE: readonly Thread[] =
  `1x0.25 1.2x0.25 1.4x0.3 1.6x0.35 1.8x0.35 2x0.4 2.2x0.45 2.5x0.45 3x0.5 3.5x0.6 4x0.7
  4.5x0.75 5x0.8 6x1 7x1 8x1.25 9x1.25 10x1.5 12x1.75 14x2 16x2 18x2.5 20x2.5 22x2.5 24x3 27x3 30x3.5 33x3.5 36x4 39x4
  42x4.5 45x4.5 48x5 52x5 56x5.5 60x5.5 64x6`
    .split(/\s+/)
    .map((each) => each.split("x").map(Number))
    .map(([diameter = 0, pitch = 0]) => ({ diameter, pitch }));

const FINE_PITCHES = [0.2, 0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

/** The basic minor diameter of ISO 724, which is what the hole is bored to. */
function boreOf({ diameter, pitch }: Thread): number {
  return Number((diameter - ((5 * Math.sqrt(3)) / 8) * pitch).toFixed(3));
}

function threadCalled(description: string): Thread | undefined {
  const [, size, pitch] = /^M([\d.]+)(?:x([\d.]+))?$/i.exec(description) ?? [];
  if (pitch === undefined) return COARSE.find(({ diameter }) => diameter === Number(size));
  const thread = { diameter: Number(size), pitch: Number(pitch) };
  return thread.pitch > 0 && boreOf(thread) > 0 ? thread : undefined;
}

export function nearestThread(wanted: number, isFine: boolean): string {
  const { diameter, pitch } = leastBy(COARSE, (thread) => Math.abs(thread.diameter - wanted));
  return isFine ? `M${diameter}x${FINE_PITCHES.findLast((fine) => fine < pitch)}` : `M${diameter}`;
}

export class ThreadDescription extends StringParameter {
  static override readonly since = 2;

  declare father: HoleFeature | null;

  static {
    defineFeature(ThreadDescription, "ThreadDescription", {});
  }

  override store(value: Scalar): void {
    const thread =
      threadCalled(String(value)) ??
      invalidArgument(`${quote(String(value))} is not a metric thread, such as M8 or M10x1.25`);
    super.store(value);
    const hole = this.father;
    if (!hole) return;
    assign(hole.own(hole.threadDiameter), thread.diameter);
    assign(hole.own(hole.threadPitch), thread.pitch);
    assign(hole.own(hole.diameter), boreOf(thread));
  }
}
