export const INTERNAL = "it is part of CATIA's own machinery, and has no counterpart in macrohost";
