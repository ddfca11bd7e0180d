// The names are facts from Dassault Systèmes' documentation and sample macros for CATIA V5.
import type { NamingArgument } from "#com";

const words = (text: string): string[] => text.trim().split(/\s+/);

export const NAMING_ARGUMENTS: readonly NamingArgument[] = [
  {
    member: "Document.GetWorkbench",
    place: 0,
    noun: "workbench",
    offeredAs: "workbench",
    names: words(`
      ArrWorkbench KinematicsWorkbench NavigatorWorkbench OptimizerWorkBench PCBWorkbench PlantReviewWorkbench
      SceneWorkbench SchWorkbench ShapeDesignWorkbench SimulationWorkbench SPAWorkbench Structural StrWorkbench`),
  },
  {
    member: "Product.GetTechnologicalObject",
    place: 0,
    noun: "technological object",
    offeredAs: "technological object",
    names: words(`
      ActiveTask AnnotatedViews ArrangementProduct AssemblyFeatures BasicDevice CallRobotTaskActivity
      CATAnnotationSets Clashes ClashResults Constraints DelayAct DeviceSim DeviceTask DeviceTaskFactory Distances
      DMUReviews DOFState Dressups EHMInsertionActPlugMapViewData GenericAction GenericActionFactory GEPosition
      GrabAct Groups HumanActsFactory HumanWorkbench Hyperlinks Inertia Marker3Ds Mechanisms MountActivity
      MountManager MoveActionActivity MoveHomeAct MoveJointsAct OLPTranslator Operation ParameterProfilesFactory
      Product PspWorkbench ReleaseAct ResourceProgramManager RobotMotion RobotTask RobotTaskCloneFactory
      RobotTaskFactory SchematicRoot Sections SimulationInitState StructureFoundations StructureMembers
      StructureObjectFactory StructurePlates Tag TagFactory TagGroup TagGroupFactory TCPTraceManager
      TCPTraceManagerGraphics UnmountActivity UserSurfaces`),
  },
  {
    member: "AnyObject.GetItem",
    place: 0,
    noun: "service",
    offeredAs: "item",
    takesAnyName: true,
    names: words(`
      ABQVBImageQuery ABQVBOutputRequests AnalysisExport AnalysisImport CAIEngine CATCompositesServices
      CATGetBehaviorExtension CATGetBehaviorExtensions CATLayoutRoot CATLayoutRootFactory CATMatManagerVBExt
      CATPartServices CATRscRenderingEnvironmentVBExt CATRscRenderingLightVBExt CD5Engine CD5EngineV6R2014x
      CD5EngineV6R2015 DECProductToPart DELMTagGroupFactory DNBFastenerItemServices DNBFastenerManagement
      DNBFastenerNewMfgPosServices DpmMachining MfgAssemblyFactory SAMV4Service SfmMemberObject
      SfmSuperPlateObject`),
  },
  {
    member: "Document.ExportData",
    place: 1,
    noun: "export format",
    offeredAs: "exporter",
    prefix: /^\./,
    names: words("3dmap 3dxml cgm cgr dwg dxf gl2 hcg ig2 iges igs jpg model pdf ps stl stp svg tif txt wrl"),
  },
  {
    member: "Documents.Add",
    place: 0,
    noun: "document type",
    offeredAs: "document type",
    names: words(
      "Analysis CatalogDocument CATMaterial CATProcess Drawing FunctionalSystem Part Process Product",
    ),
  },
  { member: "Application.StartCommand", place: 0, noun: "command", offeredAs: "command", prefix: /^\s*c:/i },
];
