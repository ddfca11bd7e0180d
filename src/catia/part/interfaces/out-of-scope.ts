// The reasons for gaps that several of a part's interfaces share.

export const NO_SOLIDS =
  "solids are out of scope: macrohost has no 3D kernel, and a part holds only points and lines";
export const NO_SURFACES =
  "surfaces and curves are out of scope: macrohost has no 3D kernel, and a part holds only points and lines";
export const NO_SKETCHES =
  "sketches are out of scope: macrohost solves no constraints, and a part holds only points and lines";
export const NO_FRAMES =
  "planes and axis systems are out of scope: a part holds only points and lines, in its own axes";
export const OTHER_CONSTRUCTIONS =
  "a point is given by coordinates or lies between two others, and a line joins two points";

export const USE_HYBRID_SHAPES =
  "it lists a sketch's or a drawing's geometry; use a geometrical set's HybridShapes";
