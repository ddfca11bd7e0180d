// The two applications that every host has.
import type { ApplicationDefinition } from "./application.ts";

const ELECTRICAL_COMPONENTS = {
  Equipment: "CATEleEquipmentFunction",
  Socket: "CATEleSocketFunction",
  Plug: "CATElePlugFunction",
  Switch: "CATEleSwitchFunction",
  Fuse: "CATEleFuseFunction",
  JunctionBox: "CATEleJunctionBoxFunc",
  TerminalBoard: "CATEleTerminalBoardFunc",
} as const;

/** Scripts see each of these as a global constant, with `SCHELEClass_` in front. */
export const ELECTRICAL = {
  Application: "CATElectricalDiagram",
  ...ELECTRICAL_COMPONENTS,
  Cable: "CATEleCable",
  Wire: "CATEleWire",
  WidePinCtr: "CATEleWidePinCtr",
  CableExtremityCtr: "CATEleCableExtremityCtr",
  PinCtr: "CATElePinCtr",
  WireCtr: "CATEleWireCtr",
  AssemblyCtr: "CATEleAssemblyCtr",
  MatingCtr: "CATEleMatingCtr",
  PlugMatingCtr: "CATElePlugMatingCtr",
  SocketMatingCtr: "CATEleSocketMatingCtr",
  ParentCtr: "CATEleParentCtr",
  ChildCtr: "CATEleChildCtr",
} as const;

export const electricalApplication: ApplicationDefinition = {
  name: ELECTRICAL.Application,
  components: Object.values(ELECTRICAL_COMPONENTS),
  connectors: {
    [ELECTRICAL.WidePinCtr]: { mates: [ELECTRICAL.CableExtremityCtr] },
    [ELECTRICAL.CableExtremityCtr]: { mates: [] },
    [ELECTRICAL.PinCtr]: { mates: [ELECTRICAL.WireCtr] },
    [ELECTRICAL.WireCtr]: { mates: [] },
    [ELECTRICAL.AssemblyCtr]: { mates: [ELECTRICAL.AssemblyCtr] },
    [ELECTRICAL.MatingCtr]: { mates: [ELECTRICAL.MatingCtr] },
    [ELECTRICAL.PlugMatingCtr]: { mates: [ELECTRICAL.SocketMatingCtr] },
    [ELECTRICAL.SocketMatingCtr]: { mates: [] },
    [ELECTRICAL.ParentCtr]: { mates: [ELECTRICAL.ChildCtr] },
    [ELECTRICAL.ChildCtr]: { mates: [] },
  },
  routes: {
    [ELECTRICAL.Cable]: { ends: ELECTRICAL.CableExtremityCtr, width: 3 },
    [ELECTRICAL.Wire]: { ends: ELECTRICAL.WireCtr },
  },
  titles: Object.fromEntries(Object.entries(ELECTRICAL).map(([title, className]) => [className, title])),
};

const DASHED = 3;

/** Piping and instrumentation diagrams. */
export const pidApplication: ApplicationDefinition = {
  name: "CATPID",
  components: [
    "Tank",
    "Vessel",
    "Pump",
    "Compressor",
    "HeatExchanger",
    "Filter",
    "Valve",
    "Fitting",
    "Instrument",
    "OffSheet",
  ],
  connectors: {
    Nozzle: { mates: ["Nozzle", "PipeEnd"] },
    PipeEnd: { mates: [] },
    Tee: { mates: ["PipeEnd"] },
    Tap: { mates: ["ImpulseEnd"] },
    ImpulseEnd: { mates: [] },
    SignalPort: { mates: ["SignalEnd"] },
    SignalEnd: { mates: [] },
    Stem: { mates: ["Stem"] },
  },
  routes: {
    Pipe: { ends: "PipeEnd", branches: ["Tee", "Tap"], width: 3 },
    ImpulseLine: { ends: "ImpulseEnd", width: 1 },
    Signal: { ends: "SignalEnd", lineType: DASHED, width: 1 },
  },
};
