import { enumeration } from "#com";

export const CatSchIDLApplicationID = enumeration("CatSchIDLApplicationID", [
  "catSchIDLCATPID",
  "catSchIDLCATHVACDiagram",
  "catSchIDLCATWaveguideDiagram",
  "catSchIDLCATTubingDiagram",
  "catSchIDLCATElectricalDiagram",
]);

export const CatSchIDLArrowFrequency = enumeration("CatSchIDLArrowFrequency", [
  "catSchIDLArrowAllSegs",
  "catSchIDLArrowAllButLastSeg",
  "catSchIDLArrowInteriorSegs",
  "catSchIDLArrowMiddleSeg",
]);

export const CatSchIDLArrowPosition = enumeration("CatSchIDLArrowPosition", [
  "catSchIDLMidSegArrow",
  "catSchIDLEndSegArrow",
]);

export const CatSchIDLArrowStyle = enumeration("CatSchIDLArrowStyle", [
  "catSchIDLFillArrow",
  "catSchIDLNotFillArrow",
  "catSchIDLStandardArrow",
]);

export const CatSchIDLCntrFlowCapability = enumeration("CatSchIDLCntrFlowCapability", [
  "catSchIDLCntrFlowCapability_Undefined",
  "catSchIDLCntrFlowCapability_InDirection",
  "catSchIDLCntrFlowCapability_OutDirection",
  "catSchIDLCntrFlowCapability_InOutDirection",
]);

export const CatSchIDLCntrFlowReality = enumeration("CatSchIDLCntrFlowReality", [
  "catSchIDLCntrFlowReality_Undefined",
  "catSchIDLCntrFlowReality_InDirection",
  "catSchIDLCntrFlowReality_OutDirection",
  "catSchIDLCntrFlowReality_InOutDirection",
]);

export const CatSchIDLCntrSymbolType = enumeration("CatSchIDLCntrSymbolType", [
  "catSchIDLCntrSymbol_Undefined",
  "catSchIDLCntrSymbol_Point",
  "catSchIDLCntrSymbol_PtVector",
  "catSchIDLCntrSymbol_OnOffSheet",
  "catSchIDLCntrSymbol_LineBoundary",
]);

export const CatSchIDLDisplayMode = enumeration("CatSchIDLDisplayMode", [
  "catSchIDLDisplayMode_Default",
  "catSchIDLDisplayMode_Alternate",
]);

export const CatSchIDLExtensionType = enumeration("CatSchIDLExtensionType", [
  "catSchIDLComponent_Extension",
  "catSchIDLRoute_Extension",
  "catSchIDLCompConnector_Extension",
  "catSchIDLRouteConnector_Extension",
  "catSchIDLZone_Extension",
]);

export const CatSchIDLGRRRouteReshapeMode = enumeration("CatSchIDLGRRRouteReshapeMode", [
  "catSchIDLFixedShapeOff",
  "catSchIDLFixedShapeOn",
]);

export const CatSchIDLGapPriority = enumeration("CatSchIDLGapPriority", [
  "catSchIDLGapThisRoute",
  "catSchIDLGapInputRoute",
  "catSchIDLGapNoPriority",
  "catSchIDLGapHorizontalSeg",
  "catSchIDLGapVerticalSeg",
]);

export const CatSchIDLGapStyle = enumeration("CatSchIDLGapStyle", [
  "catSchIDLBlankGap",
  "catSchIDLJumpGap",
  "catSchIDLWavyGap",
]);

export const CatSchIDLInternalFlowStatus = enumeration("CatSchIDLInternalFlowStatus", [
  "catSchIDLInternFlowStatus_Undefined",
  "catSchIDLInternFlowStatus_Open",
  "catSchIDLInternFlowStatus_Close",
]);

export const CatSchIDLInternalFlowType = enumeration("CatSchIDLInternalFlowType", [
  "catSchIDLInternFlowType_Undefined",
  "catSchIDLInternFlowType_Corner",
  "catSchIDLInternFlowType_Linear",
]);

export const CatSchIDLMultiImageStatus = enumeration("CatSchIDLMultiImageStatus", [
  "catSchIDLImage_IsUpToDate",
  "catSchIDLImage_MasterNotFound",
  "catSchIDLImage_MasterDocNotFound",
  "catSchIDLImage_InvalidReference",
  "catSchIDLImage_AttrsNotUpToDate",
]);

export const CatSchIDLRouteAlternateGraphicStyle = enumeration("CatSchIDLRouteAlternateGraphicStyle", [
  "catSchIDLRouteAlternateGraphicStyle_ellipse",
]);

export const CatSchIDLRouteCompressMode = enumeration("CatSchIDLRouteCompressMode", [
  "catSchIDLCompressOff",
  "catSchIDLCompressOn",
]);

export const CatSchIDLRouteMode = enumeration("CatSchIDLRouteMode", [
  "catSchIDLRouteMode_Undefined",
  "catSchIDLRouteMode_HorizontalVertical",
  "catSchIDLRouteMode_HorizontalVertical45",
  "catSchIDLRouteMode_PointToPoint",
  "catSchIDLRouteMode_AroundObject",
]);

export const CatSchIDLRouteSymbolUpdateMode = enumeration("CatSchIDLRouteSymbolUpdateMode", [
  "catSchIDLSymbolUpdateOff",
  "catSchIDLSymbolUpdateOn",
]);

export const CatSchIDLRouteUnsetGapsMode = enumeration("CatSchIDLRouteUnsetGapsMode", [
  "catSchIDLUnsetGapsOff",
  "catSchIDLUnsetGapsOn",
]);
