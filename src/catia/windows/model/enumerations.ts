import { catiaEnumeration } from "#catia/constants/model/enumerations.ts";

export const CatArrangeStyle = catiaEnumeration("CatArrangeStyle");
export const CatWindowState = catiaEnumeration("CatWindowState");
export const CatSpecsAndGeomWindowLayout = catiaEnumeration("CatSpecsAndGeomWindowLayout");
export const CatSpecsLayout = catiaEnumeration("CatSpecsLayout");
export const CatCameraType = catiaEnumeration("CatCameraType");
export const CatCaptureFormat = catiaEnumeration("CatCaptureFormat");
export const CatProjectionMode = catiaEnumeration("CatProjectionMode");
export const CatClippingMode = catiaEnumeration("CatClippingMode");
export const CatLightingMode = catiaEnumeration("CatLightingMode");
export const CatNavigationStyle = catiaEnumeration("CatNavigationStyle");
export const CatRenderingMode = catiaEnumeration("CatRenderingMode");
