// The controllers that macros use. A setting starts at zero, off or empty, unless CATIA's default is well known.

import { t } from "#com";
import {
  CATFullSceneAntiAliasingMode,
  CatAsmAutoSwitchToDesignMode,
  CatAsmConstraintCreationMode,
  CatAsmExtendMoveToFixT,
  CatAsmPasteComponentMode,
  CatAsmQuickConstraintMode,
  CatAsmRedundancyMode,
  CatAsmUpdateMode,
  CatAsmUpdateStatusComputeMode,
  CatPartElementsNamingMode,
  CatPartSurfaceElementsLocation,
  CatPartUpdateMode,
} from "../model/enumerations.ts";
import {
  type ControllerKind,
  color,
  controllerKind,
  infoAndLock,
  list,
  missing,
  settings,
} from "./setting-members.ts";

const partInfrastructure = controllerKind(
  {
    id: "CATMmuPartInfrastructureSettingCtrl",
    name: "PartInfrastructureSettingAtt",
    iid: "4928ca46-0e13-4081-a1d2-77d3b9613e08",
    doc: "The options for parts.",
  },
  settings(
    t.boolean,
    true,
    `UpdateStoppedOnError UpdateLinkedExternalReferences ExternalReferencesNodeInTree BodiesUnderOperationsInTree
    ExpandSketchBasedFeaturesNodeAtCreation ExternalReferencesAssemblyRootContext DeleteWarningBox`,
  ),
  settings(
    t.boolean,
    false,
    `NewWithAxisSystem NewWithGS NewWithOGS NewWith3DSupport NewWithPanel UpdateElementsRefreshed HybridDesignMode
    KnowledgeInHybridDesignMode ConstraintsNodeInTree ParametersNodeInTree RelationsNodeInTree
    OnlyCurrentOperatedSolidSetInGeometry OnlyCurrentSolidSetInGeometry DisplayGeometryAfterCurrent
    ConstraintsInGeometry ContextualFeaturesSelectableAtCreation LinkedExternalReferences
    LinkedExternalReferencesOnlyOnPublication LinkedExternalReferencesWarningAtCreation ExternalReferencesAsVisible
    PublishTopologicalElements AlsoDeleteExclusiveParents ReplaceOnlyAfterCurrent TrueColorMode
    ColorSynchronizationMode ColorSynchronizationModeOnFeature ColorSynchronizationModeManage
    ColorSynchronizationModeOnSubElements ColorSynchronizationEditability DefaultColorsEditability
    Colors3DExperienceManagement`,
  ),
  settings(t.long, 10, "AxisSystemSize"),
  settings(CatPartUpdateMode, "catManualUpdate", "UpdateMode"),
  settings(CatPartSurfaceElementsLocation, "catXGSLocation", "SurfaceElementsLocation"),
  settings(CatPartElementsNamingMode, "catNoNamingCheck", "NamingMode"),
);

const assemblyGeneral = controllerKind(
  {
    id: "CATAsmGeneralSettingCtrl",
    name: "AsmGeneralSettingAtt",
    iid: "c29ff54d-93ee-45e4-9b74-3440dd07967b",
    doc: "The general options for assemblies.",
  },
  settings(CatAsmUpdateMode, "catManualUpdate", "AutoUpdateMode"),
  settings(CatAsmUpdateStatusComputeMode, "catManualCompute", "UpdateStatusMode"),
  settings(CatAsmAutoSwitchToDesignMode, "catAutoSwitchAvailable", "AutoSwitchToDesignMode"),
  settings(CatAsmExtendMoveToFixT, "catAskIfExtendMoveToFixT", "MoveWithFixTExtendMode"),
);

const assemblyConstraints = controllerKind(
  {
    id: "CATAsmConstraintSettingCtrl",
    name: "AsmConstraintSettingAtt",
    iid: "59edde0c-0aff-42f9-ab20-48830cafee2a",
    doc: "The options for assembly constraints.",
  },
  settings(CatAsmPasteComponentMode, "catPasteWithoutCsts", "PasteComponentMode"),
  settings(CatAsmConstraintCreationMode, "catUseAnyGeometry", "ConstraintCreationMode"),
  settings(CatAsmRedundancyMode, "catChecked", "RedundancyMode"),
  settings(CatAsmQuickConstraintMode, "catSpecifiedOrder", "QuickConstraintMode"),
  list("QuickConstraintOrderedList", "Set", [
    "CATAsmSurfContactType",
    "CATAsmCoincidenceType",
    "CATAsmDistanceType",
    "CATAsmAngleType",
    "CATAsmParallelType",
    "CATAsmPerpendType",
  ]),
);

const cache = controllerKind(
  {
    id: "CATSysCacheSettingCtrl",
    name: "CacheSettingAtt",
    iid: "8ba73233-1d0d-4bc1-acc6-e31bd2bf3ae2",
    doc: "The options for the cache of tessellated parts.",
  },
  settings(t.boolean, false, "ActivationMode UTCTimeFormat LODMode"),
  settings(t.boolean, true, "SizeControl TimestampMode"),
  settings(t.string, "", "LocalPath"),
  settings(t.long, 500, "CacheMaxSizeMo"),
  settings(t.double, 0, "ReleasedVoxel"),
  list("ReleasePath", "Put"),
  infoAndLock("ReleasePath"),
);

const step = controllerKind(
  {
    id: "CATSdeStepSettingCtrl",
    name: "StepSettingAtt",
    iid: "5551b2ab-dc9f-4b6f-bb3d-cc84b8a12b03",
    doc: "The options for STEP files. `ExportData` does not read them.",
  },
  settings(
    t.long,
    0,
    `AttAP AttExportRepMode AttASM AttUnits AttAnnotationExport AttOptimizeC2 AttFitting AttMultiCAD AttTessPrefered
    AttIASM AttReport AttAnnotation AttComposites AttUDA AttGVP AttGVPCOPS AttASMGVP AttShow AttLayersFilters
    AttGroupMode EdgeInTessMode`,
  ),
  settings(t.double, 0, "AttTolDefOptFit AttAngleDefFiting AttGVPVA AttGVPCdG AttGVPCOPSSAG AttGVPCOPSTol"),
  settings(t.string, "", "AttHeaderAuthor AttHeaderOrganisation AttHeaderDescription AttHeaderAuthorisation"),
);

const licenses = controllerKind(
  {
    id: "CATSysLicenseSettingCtrl",
    name: "LicenseSettingAtt",
    iid: "f795b0aa-3c3b-42f6-b0c2-5f5a0cbdffa1",
    doc: "The options for licenses.",
  },
  settings(t.boolean, false, "DemoMode ShowLicense"),
  settings(t.double, 0, "ServerTimeOut Frequency"),
  settings(t.long, 0, "NodelockAlert"),
  missing(
    "macrohost needs no licenses, and has none",
    `GetLicensesList GetGrantedLicensesList GetLicense SetLicense GetLicenseInfo SetLicenseLock GetLicensesListInfo
    SetLicensesListLock`,
  ),
);

const visualization = controllerKind(
  {
    id: "CATVizVisualizationSettingCtrl",
    name: "VisualizationSettingAtt",
    iid: "c5a3063a-9db3-4c71-bff9-630dcfe22b33",
    doc: "The options for the display.",
  },
  color("Background", 51, 51, 102),
  color("NoShowBackground", 128, 191, 191),
  color("SelectedElement", 255, 128, 0),
  color("SelectedEdge", 255, 0, 0),
  color("PreselectedElement", 255, 128, 0),
  color("UnderIntensified", 0, 128, 0),
  color("UpdateNeeded", 255, 0, 0),
  color("Handles", 0, 255, 0),
  color("BorderEdges", 0, 0, 0),
  settings(t.boolean, true, "ColorBackgroundMode PreSelectionMode ViewpointAnimationMode"),
  settings(
    t.boolean,
    false,
    `BorderEdgesMode AllZBufferElementMode AntiAliasingMode StereoMode DisplayCurrentScale
    OtherSelectionTimeoutActivity PreSelNavigatorStartedByArrowKeys NoZBufferSelectionMode BoundingBoxSelectionMode
    DisplayDrillList AuxiliaryDrillViewer FaceHLDrill DisplayImmersiveDrillViewer Gravity FollowGroundMode
    RotationSphereMode FlyCollisionMode OcclusionCullingMode Viz3DAccuracyMode Viz2DAccuracyMode
    TransparencyMode MinimumFPSMode MinimumSpaceFPSMode IsoparGenerationMode TwoSideLightingMode BackFaceCullingMode
    LightViewerMode LineicCgrMode ShaderMode HaloMode AccuratePickingMode OpaqueFaces`,
  ),
  settings(
    t.long,
    0,
    `PreselectedElementLinetype BorderEdgesThickness MaxSelectionMove GravityAxis FlyCollisionType FlySensitivity
    FlySpeedMode FlySpeed MouseSpeedValue KeyboardRotationAngleValue StaticCull DynamicCull NumberOfMinimumFPS
    NumberOfMinimumSpaceFPS NbIsopars PickingWindowSize AccuratePickingWindowSize MouseDoubleClicDelay
    AmbientActivation`,
  ),
  settings(t.double, 0.2, "Viz3DProportionnalAccuracy Viz3DFixedAccuracy"),
  settings(
    t.double,
    0,
    `AntiAliasingOffset OtherSelectionTimeout FollowGroundAltitude FlyCollisionSphereRadius Viz3DCurveAccuracy
    Viz2DProportionnalAccuracy Viz2DFixedAccuracy StaticLOD DynamicLOD DefaultDiffuseAmbientCoefficient
    DefaultSpecularCoefficient DefaultShininess`,
  ),
  settings(CATFullSceneAntiAliasingMode, "CATFSAAMode_Deactivated", "FullSceneAntiAliasingMode"),
  missing("use the property BackFaceCullingMode", "GetBackFaceCullingMode PutBackFaceCullingMode"),
);

export const CONTROLLER_KINDS: readonly ControllerKind[] = [
  partInfrastructure,
  assemblyGeneral,
  assemblyConstraints,
  cache,
  step,
  licenses,
  visualization,
];
