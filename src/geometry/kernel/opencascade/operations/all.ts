// The kernel's operations. Each takes plain data and built shapes, checks both them and its result, and changes none
// of its inputs. To add one, write it in a file of this folder and list it here.
import { stepSolid } from "../step-files.ts";
import { common, cut, fuse, split } from "./booleans.ts";
import { chamfer, fillet } from "./edge-blends.ts";
import { offsetFace, shell, thicken } from "./offsets.ts";
import { compound, pick, relabel, sew, transform } from "./pieces.ts";
import { planarFaces, planePatch, point, wire } from "./profiles.ts";
import { fill, fromBrep, offsetSurface, reverse, section } from "./surfaces.ts";
import { loft, pipe, prism, revolve } from "./sweeps.ts";

export const operations = {
  point,
  wire,
  planarFaces,
  planePatch,
  prism,
  revolve,
  pipe,
  loft,
  fuse,
  cut,
  common,
  split,
  fillet,
  chamfer,
  shell,
  thicken,
  offsetFace,
  compound,
  pick,
  relabel,
  sew,
  reverse,
  fill,
  offsetSurface,
  section,
  fromBrep,
  transform,
  stepSolid,
};
