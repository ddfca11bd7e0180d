import { catiaEnumeration } from "#catia/constants/model/enumerations.ts";

export const CatAsmPasteComponentMode = catiaEnumeration("CatAsmPasteComponentMode");
export const CatAsmConstraintCreationMode = catiaEnumeration("CatAsmConstraintCreationMode");
export const CatAsmRedundancyMode = catiaEnumeration("CatAsmRedundancyMode");
export const CatAsmQuickConstraintMode = catiaEnumeration("CatAsmQuickConstraintMode");
export const CatAsmUpdateMode = catiaEnumeration("CatAsmUpdateMode");
export const CatAsmUpdateStatusComputeMode = catiaEnumeration("CatAsmUpdateStatusComputeMode");
export const CatAsmAutoSwitchToDesignMode = catiaEnumeration("CatAsmAutoSwitchToDesignMode");
export const CatAsmExtendMoveToFixT = catiaEnumeration("CatAsmExtendMoveToFixT");
export const CatPartUpdateMode = catiaEnumeration("CatPartUpdateMode");
export const CatPartElementsNamingMode = catiaEnumeration("CatPartElementsNamingMode");
export const CatPartSurfaceElementsLocation = catiaEnumeration("CatPartSurfaceElementsLocation");
export const CATFullSceneAntiAliasingMode = catiaEnumeration("CATFullSceneAntiAliasingMode");
