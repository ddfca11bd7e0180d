import type { ApplicationDefinition } from "./application.ts";

/** Scripts see each of these as a global constant, with `SCHELEClass_` in front. */
export const ELECTRICAL = {
  Application: "CATElectricalDiagram",
  Equipment: "CATEleEquipmentFunction",
  Socket: "CATEleSocketFunction",
  Plug: "CATElePlugFunction",
  Switch: "CATEleSwitchFunction",
  Fuse: "CATEleFuseFunction",
  JunctionBox: "CATEleJunctionBoxFunc",
  TerminalBoard: "CATEleTerminalBoardFunc",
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

const the = ELECTRICAL;

export const electricalApplication: ApplicationDefinition = {
  name: the.Application,
  components: [the.Equipment, the.Socket, the.Plug, the.Switch, the.Fuse, the.JunctionBox, the.TerminalBoard],
  connectors: {
    [the.WidePinCtr]: { mates: [the.CableExtremityCtr] },
    [the.CableExtremityCtr]: { mates: [] },
    [the.PinCtr]: { mates: [the.WireCtr] },
    [the.WireCtr]: { mates: [] },
    [the.AssemblyCtr]: { mates: [the.AssemblyCtr] },
    [the.MatingCtr]: { mates: [the.MatingCtr] },
    [the.PlugMatingCtr]: { mates: [the.SocketMatingCtr] },
    [the.SocketMatingCtr]: { mates: [] },
    [the.ParentCtr]: { mates: [the.ChildCtr] },
    [the.ChildCtr]: { mates: [] },
  },
  routes: {
    [the.Cable]: { ends: the.CableExtremityCtr, width: 3 },
    [the.Wire]: { ends: the.WireCtr },
  },
  titles: Object.fromEntries(Object.entries(the).map(([title, className]) => [className, title])),
};
