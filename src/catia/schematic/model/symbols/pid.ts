// Process symbols, in the manner of ISA 5.1 and ISO 10628. The flow runs from left to right.
import { pidApplication } from "../applications/built-in.ts";
import {
  arc,
  circle,
  dashed,
  dot,
  line,
  nameAt,
  type Port,
  polygon,
  portsOf,
  rectangle,
  type Stroke,
  type SymbolCatalog,
  type SymbolDefinition,
} from "./definition.ts";

const nozzle = portsOf("Nozzle");
const tap = portsOf("Tap");
const signal = portsOf("SignalPort");

/** A symbol that sits in a pipe, reaching equally far to each side. */
export function inline(
  name: string,
  className: string,
  reach: number,
  strokes: Stroke[],
  ...morePorts: Port[]
): SymbolDefinition {
  const ports = [nozzle("Inlet", [-reach, 0], "left"), nozzle("Outlet", [reach, 0], "right"), ...morePorts];
  return { name, className, strokes, ports, flows: [["Inlet", "Outlet"]] };
}

function vessels(): SymbolDefinition[] {
  return [
    {
      name: "Tank",
      className: "Tank",
      strokes: [rectangle(-20, -20, 20, 20), line(-20, 20, 0, 25, 20, 20), nameAt([0, 0], 36)],
      ports: [
        nozzle("Inlet", [-20, 15], "left"),
        nozzle("Outlet", [20, -15], "right"),
        nozzle("Vent", [0, 25], "up"),
        nozzle("Drain", [0, -20], "down"),
        tap("Tap", [20, 10], "right"),
      ],
    },
    {
      name: "Vessel",
      className: "Vessel",
      strokes: [
        rectangle(-10, -20, 10, 20),
        arc([0, 20], [10, 5], 0, 180),
        arc([0, -20], [10, 5], 180, 360),
        nameAt([0, 0], 18),
      ],
      ports: [
        nozzle("Inlet", [-10, 10], "left"),
        nozzle("Outlet", [0, -25], "down"),
        nozzle("Vent", [0, 25], "up"),
        tap("Tap", [10, 0], "right"),
      ],
    },
    {
      name: "Drum",
      className: "Vessel",
      strokes: [
        rectangle(-20, -10, 20, 10),
        arc([20, 0], [5, 10], 270, 90),
        arc([-20, 0], [5, 10], 90, 270),
        nameAt([0, 0], 36),
      ],
      ports: [
        nozzle("Inlet", [-25, 0], "left"),
        nozzle("Outlet", [10, -10], "down"),
        nozzle("Vent", [10, 10], "up"),
        tap("Tap", [-10, 10], "up"),
      ],
    },
  ];
}

function machines(): SymbolDefinition[] {
  return [
    {
      name: "Centrifugal Pump",
      className: "Pump",
      strokes: [
        arc([0, 0], 7.5, 90, 19.47),
        line(0, 7.5, 10, 7.5, 10, 2.5, 7.07, 2.5),
        line(-7.5, 0, -1.5, 0),
        circle([0, 0], 1.5),
        line(-4.5, -6, -7, -10, 7, -10, 4.5, -6),
      ],
      ports: [nozzle("Inlet", [-7.5, 0], "left"), nozzle("Outlet", [10, 5], "right")],
      flows: [["Inlet", "Outlet"]],
    },
    inline("Pump", "Pump", 7.5, [circle([0, 0], 7.5), line(0, 7.5, 7.5, 0, 0, -7.5)]),
    inline("Compressor", "Compressor", 7.5, [
      circle([0, 0], 7.5),
      line(-4.5, 6, 7.2, 2.1),
      line(-4.5, -6, 7.2, -2.1),
    ]),
    inline(
      "Heat Exchanger",
      "HeatExchanger",
      10,
      [circle([0, 0], 10), line(-10, 0, -6, 0, -3, 5, 3, -5, 6, 0, 10, 0)],
      nozzle("Shell Inlet", [0, 10], "up"),
      nozzle("Shell Outlet", [0, -10], "down"),
    ),
    inline("Filter", "Filter", 5, [rectangle(-5, -7.5, 5, 7.5), dashed(0, -7.5, 0, 7.5)]),
  ];
}

export const VALVE_BODY: Stroke = polygon(-5, -3, 5, 3, 5, -3, -5, 3);

function valves(): SymbolDefinition[] {
  const flanges = [line(-5, -3, -5, 3), line(5, -3, 5, 3)];
  const wing = (side: number): Stroke =>
    line(side * 1.89, 1.13, side * 5, 3, side * 5, -3, side * 1.89, -1.13);
  return [
    inline("Gate Valve", "Valve", 5, [VALVE_BODY]),
    inline("Globe Valve", "Valve", 5, [VALVE_BODY, dot([0, 0])]),
    inline("Ball Valve", "Valve", 5, [wing(-1), wing(1), circle([0, 0], 2.2)]),
    inline("Butterfly Valve", "Valve", 5, [...flanges, line(-3.5, -2.5, 3.5, 2.5), dot([0, 0])]),
    inline("Check Valve", "Valve", 5, [line(-5, -3, -5, 3, 5, -3, 5, 3), dot([-5, 3])]),
    inline(
      "Control Valve",
      "Valve",
      5,
      [VALVE_BODY, line(0, 0, 0, 7), line(-4, 7, 4, 7), arc([0, 7], [4, 3], 0, 180)],
      signal("Signal", [0, 10], "up"),
    ),
    {
      name: "Relief Valve",
      className: "Valve",
      strokes: [
        polygon(0, 0, -3, -5, 3, -5),
        polygon(0, 0, 5, -3, 5, 3),
        line(0, 0, 0, 2.5, -1.75, 3.25, 1.75, 4.5, -1.75, 5.75, 1.75, 7, 0, 7.5),
      ],
      ports: [nozzle("Inlet", [0, -5], "down"), nozzle("Outlet", [5, 0], "right")],
      flows: [["Inlet", "Outlet"]],
    },
  ];
}

function fittings(): SymbolDefinition[] {
  return [
    inline("Strainer", "Filter", 5, [
      line(-5, -2.5, -5, 2.5),
      line(5, -2.5, 5, 2.5),
      line(-5, 0, 5, 0),
      line(-2, 0, 2.5, -4.5),
      line(1, -6, 4, -3),
    ]),
    inline("Reducer", "Fitting", 2.5, [polygon(-2.5, -3, 2.5, -1.5, 2.5, 1.5, -2.5, 3)]),
    inline(
      "Orifice Plate",
      "Fitting",
      2.5,
      [
        line(-2.5, 0, -1, 0),
        line(1, 0, 2.5, 0),
        line(-1, -3, -1, 3),
        line(1, -3, 1, 3),
        line(0, -3, 0, -1),
        line(0, 1, 0, 5),
      ],
      tap("Tap", [0, 5], "up"),
    ),
    {
      name: "Off-Sheet Arrow",
      className: "OffSheet",
      strokes: [polygon(-15, -3.5, 11, -3.5, 15, 0, 11, 3.5, -15, 3.5), nameAt([-1.5, 0], 25)],
      ports: [nozzle("Inlet", [-15, 0], "left"), nozzle("Outlet", [15, 0], "right")],
    },
  ];
}

/** An instrument whose outline reaches equally far each way, and has its tag inside. */
export function bubble(name: string, reach: number, ...outline: Stroke[]): SymbolDefinition {
  return {
    name,
    className: "Instrument",
    strokes: [...outline, nameAt([0, 0], 11)],
    ports: [
      tap("Tap", [0, -reach], "down"),
      signal("Signal In", [-reach, 0], "left"),
      signal("Signal Out", [reach, 0], "right"),
      signal("Signal", [0, reach], "up"),
    ],
  };
}

function instruments(): SymbolDefinition[] {
  const ring = circle([0, 0], 7.5);
  return [bubble("Instrument", 7.5, ring), bubble("Panel Instrument", 7.5, ring, line(-7.5, 0, 7.5, 0))];
}

export const pidSymbols: SymbolCatalog = {
  applicationName: pidApplication.name,
  symbols: () => [...vessels(), ...machines(), ...valves(), ...fittings(), ...instruments()],
};
