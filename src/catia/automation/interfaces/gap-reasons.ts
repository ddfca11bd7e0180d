/** The reasons that many members share for not being implemented. */
export const NEEDS_WINDOW = "it needs a window, and macrohost is headless";
export const NEEDS_3D_LAYOUT = "it ties a schematic to a 3D layout, and macrohost has no such layouts";
export const USE_RECORDED_NAME = "use Part.CreateReferenceFromBRepName, or search for Topology";
export const NEEDS_PRINTER = "it needs a printer; use ExportData to write a drawing";
export const INTERNAL = "it is part of CATIA's own machinery, and has no counterpart in macrohost";
