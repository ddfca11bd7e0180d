// The kernel's queries. Each takes plain data and built shapes, and gives plain data that does not depend on
// OpenCascade's inner order of faces. To add one, write it in a file of this folder and list it here.

import { stepFiles } from "../step-files.ts";
import { brep, curves, nearestNormal } from "./geometry.ts";
import { hiddenLines } from "./hidden-lines.ts";
import { box, distance, kind, measure, roughVolume } from "./measures.ts";
import { mesh, meshes } from "./mesh.ts";
import { normal, topology } from "./topology.ts";

export const queries = {
  kind,
  topology,
  normal,
  measure,
  roughVolume,
  box,
  distance,
  mesh,
  meshes,
  hiddenLines,
  stepFiles,
  curves,
  nearestNormal,
  brep,
};
