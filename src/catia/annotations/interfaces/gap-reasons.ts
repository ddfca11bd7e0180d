export const NEEDS_TOLERANCES =
  "macrohost's annotations are texts, flag notes and datums; the others need faces";
export const NEEDS_VIEWS = "annotation views and captures serve a 3D display, and macrohost is headless";
