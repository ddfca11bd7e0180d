import type { ApplicationDefinition } from "./application.ts";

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
  },
  routes: {
    Pipe: { ends: "PipeEnd", branches: ["Tee", "Tap"], width: 3 },
    ImpulseLine: { ends: "ImpulseEnd", width: 1 },
    Signal: { ends: "SignalEnd", lineType: DASHED, width: 1 },
  },
};
