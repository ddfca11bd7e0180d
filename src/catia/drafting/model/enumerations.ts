import { catiaEnumeration } from "#catia/constants/model/enumerations.ts";
import { enumeration } from "#com";

export const CatDrawingStandard = enumeration("CatDrawingStandard", ["catANSI", "catISO", "catJIS"]);

export const CatDrawingViewType = enumeration("CatDrawingViewType", [
  "catViewBackground",
  "catViewFront",
  "catViewLeft",
  "catViewRight",
  "catViewTop",
  "catViewBottom",
  "catViewRear",
  "catViewAuxiliary",
  "catViewIsom",
  "catViewSection",
  "catViewSectionCut",
  "catViewDetail",
  "catViewUntyped",
  "catViewMain",
  "catViewPure_Sketch",
  "catViewUnfolded",
]);

export const CatSheetGenViewsPosMode = enumeration("CatSheetGenViewsPosMode", ["catFixedCG", "catFixedAxis"]);

export const CatSheetProjectionMethod = enumeration("CatSheetProjectionMethod", [
  "catFirstAngle",
  "catThirdAngle",
]);

export const CatPaperOrientation = enumeration("CatPaperOrientation", [
  "catPaperPortrait",
  "catPaperLandscape",
  "catPaperBestFit",
]);

export const CatPaperSize = enumeration("CatPaperSize", [
  "catPaperLetter",
  "catPaperLegal",
  "catPaperA0",
  "catPaperA1",
  "catPaperA2",
  "catPaperA3",
  "catPaperA4",
  "catPaperA",
  "catPaperB",
  "catPaperC",
  "catPaperD",
  "catPaperE",
  "catPaperF",
  "catPaperUser",
]);

export const CatTextAnchorPosition = enumeration("CatTextAnchorPosition", [
  "catUnsusedValue1",
  "catTopLeft",
  "catMiddleLeft",
  "catBottomLeft",
  "catTopCenter",
  "catMiddleCenter",
  "catBottomCenter",
  "catTopRight",
  "catMiddleRight",
  "catBottomRight",
  "catUnsusedValue2",
  "catCapLeft",
  "catHalfLeft",
  "catBaseLeft",
  "catCapCenter",
  "catHalfCenter",
  "catBaseCenter",
  "catCapRight",
  "catHalfRight",
  "catBaseRight",
]);

export const CatTextFrameType = enumeration("CatTextFrameType", [
  "catNone",
  "catRectangle",
  "catSquare",
  "catCircle",
  "catScoredCircle",
  "catDiamond",
  "catTriangle",
  "catRightFlag",
  "catLeftFlag",
  "catBothFlag",
  "catOblong",
  "catEllipse",
  "catCustom",
]);

export const CatTextProperty = enumeration("CatTextProperty", [
  "catBold",
  "catItalic",
  "catUnderline",
  "catOverline",
  "catStrikethrough",
  "catSubscript",
  "catSuperscript",
  "catFontSize",
  "catParagraph",
  "catPlain",
  "catColor",
  "catFontName",
  "catBorder",
  "catAlignment",
  "catCharRatio",
  "catCharSpacing",
  "catKerning",
]);

export const CatJustification = enumeration("CatJustification", ["catLeft", "catCenter", "catRight"]);

export const CatSymbolType = enumeration("CatSymbolType", [
  "catNotUsed",
  "catCross",
  "catPlus",
  "catConcentric",
  "catCoincident",
  "catFullCircle",
  "catFullSquare",
  "catStar",
  "catDot",
  "catSmallDot",
  "catMisc1",
  "catMisc2",
  "catFullCircle2",
  "catFullSquare2",
  "catOpenArrow",
  "catUnfilledArrow",
  "catBlankedArrow",
  "catFilledArrow",
  "catUnfilledCircle",
  "catBlankedCircle",
  "catFilledCircle",
  "catCrossedCircle",
  "catBlankedSquare",
  "catFilledSquare",
  "catBlankedTriangle",
  "catFilledTriangle",
  "catManipulatorSquare",
  "catMamipulatorDiamond",
  "catManipulatorCircle",
  "catManipulatorTriangle",
  "catDoubleOpenArrow",
  "catWave",
]);

export const CatTablePosition = enumeration("CatTablePosition", [
  "CatTableTopLeft",
  "CatTableMiddleLeft",
  "CatTableBottomLeft",
  "CatTableTopCenter",
  "CatTableMiddleCenter",
  "CatTableBottomCenter",
  "CatTableTopRight",
  "CatTableMiddleRight",
  "CatTableBottomRight",
]);

export const CatTableComputeMode = enumeration("CatTableComputeMode", [
  "CatTableComputeOFF",
  "CatTableComputeON",
]);

export const CatBlankingMode = catiaEnumeration("CatBlankingMode");
export const CatTextFlipMode = catiaEnumeration("CatTextFlipMode");
export const CatPictureFormat = catiaEnumeration("CatPictureFormat");
export const CatImageRotation = catiaEnumeration("CatImageRotation");
export const CatThreadType = catiaEnumeration("CatThreadType");
export const CatThreadLinkedTo = catiaEnumeration("CatThreadLinkedTo");

export const CatDimType = catiaEnumeration("CatDimType");
export const CatDimAnalyse = catiaEnumeration("CatDimAnalyse");
export const CatDimDualDisplay = catiaEnumeration("CatDimDualDisplay");
export const CatDimFake = catiaEnumeration("CatDimFake");
export const CatDimFrame = catiaEnumeration("CatDimFrame");
export const CatDimFramedElement = catiaEnumeration("CatDimFramedElement");
export const CatDimFramedGroup = catiaEnumeration("CatDimFramedGroup");
export const CatDimLineRep = catiaEnumeration("CatDimLineRep");
export const CatDimOrientation = catiaEnumeration("CatDimOrientation");
export const CatDimReference = catiaEnumeration("CatDimReference");
export const CatDimScore = catiaEnumeration("CatDimScore");
export const CatDimSymbols = catiaEnumeration("CatDimSymbols");

export const CatProjViewType = catiaEnumeration("CatProjViewType");
