export const NOT_GENERATIVE = "views are not generated from 3D, since macrohost has no 3D kernel";
export const NO_DIMENSIONING =
  "drawings hold geometry, texts, tables and 2D components, and no other annotation";
export const NO_CONSTRAINTS = "drawings have no positional links or constraints";
