// A scene as pixels: shaded faces, with their edges drawn over them.
import type { Point } from "../plane/point.ts";
import { DepthBuffer } from "./depth-buffer.ts";
import { visibleLines } from "./outlines.ts";
import { type Eye, type Frame, type SceneItem, sceneOf } from "./scene.ts";

export interface Style {
  /** As 0xRRGGBB. */
  readonly background: number;
  readonly hasEdges: boolean;
}

/** Each pixel is the mean of this many squared, which smooths the edges. */
const SAMPLES = 2;
const EDGE_COLOR = 0x1a1d21;
/** In samples. */
const EDGE_RADIUS = 1.3;
const AMBIENT_LIGHT = 0.42;
/** From above and to the left of the eye, so that the three sides of a box differ. */
const [LIGHT_X, LIGHT_Y, LIGHT_Z] = [-0.28, 0.51, 0.813];

/** Both sides of a surface are lit alike. */
function shaded(color: number, x: number, y: number, z: number): number {
  const lit =
    ((x * LIGHT_X + y * LIGHT_Y + z * LIGHT_Z) * (z < 0 ? -1 : 1)) / Math.sqrt(x * x + y * y + z * z);
  const light = AMBIENT_LIGHT + (1 - AMBIENT_LIGHT) * Math.max(lit, 0);
  return (((color >> 16) * light) << 16) | ((((color >> 8) & 0xff) * light) << 8) | ((color & 0xff) * light);
}

function stroke(colors: Uint32Array, width: number, [fromX, fromY]: Point, [toX, toY]: Point): void {
  const steps = Math.ceil(2 * Math.hypot(toX - fromX, toY - fromY)) || 1;
  for (let step = 0; step <= steps; step++) {
    const x = fromX + ((toX - fromX) * step) / steps - 0.5;
    const y = fromY + ((toY - fromY) * step) / steps - 0.5;
    for (let row = Math.ceil(y - EDGE_RADIUS); row <= y + EDGE_RADIUS; row++) {
      const reach = Math.sqrt(Math.max(0, EDGE_RADIUS ** 2 - (row - y) ** 2));
      colors.fill(EDGE_COLOR, row * width + Math.ceil(x - reach), row * width + Math.floor(x + reach) + 1);
    }
  }
}

function averaged(colors: Uint32Array, { width, height }: Frame): Uint8Array {
  const data = new Uint8Array(4 * width * height).fill(0xff);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const row = height - 1 - Math.floor(pixel / width);
    const first = SAMPLES * (row * SAMPLES * width + (pixel % width));
    for (let channel = 0; channel < 3; channel++) {
      let sum = 0;
      for (let sample = 0; sample < SAMPLES * SAMPLES; sample++) {
        const at = first + Math.floor(sample / SAMPLES) * SAMPLES * width + (sample % SAMPLES);
        sum += ((colors[at] as number) >> (16 - 8 * channel)) & 0xff;
      }
      data[4 * pixel + channel] = sum / (SAMPLES * SAMPLES);
    }
  }
  return data;
}

/** Red, green, blue and opacity, row by row from the top. */
export function shadedPixels(items: readonly SceneItem[], eye: Eye, frame: Frame, style: Style): Uint8Array {
  const scene = sceneOf(items, eye, { width: frame.width * SAMPLES, height: frame.height * SAMPLES });
  const colors = new Uint32Array(scene.width * scene.height).fill(style.background);
  const depths = new DepthBuffer(scene, (pixel, { color }, x, y, z) => {
    colors[pixel] = shaded(color, x, y, z);
  });
  for (const line of style.hasEdges ? visibleLines(scene, depths) : []) {
    for (const [index, end] of line.slice(1).entries())
      stroke(colors, scene.width, line[index] as Point, end);
  }
  return averaged(colors, frame);
}
