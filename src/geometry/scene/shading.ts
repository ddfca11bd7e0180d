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

/** Each pixel is the mean of two by two samples, which smooths the edges. */
const SAMPLES = 2;
const EDGE_COLOR = 0x1a1d21;
/** In samples. */
const EDGE_RADIUS = 1.3;
const AMBIENT_LIGHT = 0.5;
/** From above and to the left of the eye, so that the three sides of a box differ. */
const [LIGHT_X, LIGHT_Y, LIGHT_Z] = [-0.2, 0.45, 0.87];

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
  const stride = SAMPLES * width;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at += 4) {
      const first = SAMPLES * ((height - 1 - row) * stride + column);
      let redAndBlue = 0;
      let green = 0;
      for (let sample = 0; sample < 4; sample++) {
        const color = colors[first + (sample >> 1) * stride + (sample & 1)] as number;
        redAndBlue += color & 0xff00ff;
        green += color & 0xff00;
      }
      data[at] = redAndBlue >> 18;
      data[at + 1] = green >> 10;
      data[at + 2] = redAndBlue >> 2;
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
