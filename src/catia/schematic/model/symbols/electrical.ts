// Electrical symbols, in the manner of IEC 60617. Those with two pins lie along the x axis.
import { ELECTRICAL } from "../applications/built-in.ts";
import {
  arc,
  bar,
  circle,
  dashed,
  letters,
  line,
  nameAt,
  polygon,
  portsOf,
  rectangle,
  type Stroke,
  type SymbolCatalog,
  type SymbolDefinition,
} from "./definition.ts";

const pin = portsOf(ELECTRICAL.PinCtr);

interface Leads {
  /** How far the pins are from the middle. */
  readonly reach?: number;
  /** How far the body is, where the leads end. */
  readonly body: number;
  readonly className?: string;
  readonly pins?: readonly [string, string];
}

function twoPin(name: string, leads: Leads, ...strokes: Stroke[]): SymbolDefinition {
  const { reach = 10, body, className = ELECTRICAL.Equipment, pins = ["1", "2"] } = leads;
  return {
    name,
    className,
    strokes: [line(-reach, 0, -body, 0), ...strokes, line(body, 0, reach, 0)],
    ports: [pin(pins[0], [-reach, 0], "left"), pin(pins[1], [reach, 0], "right")],
    flows: [pins],
  };
}

function cross(x: number, arm: number): Stroke[] {
  return [line(x - arm, -arm, x + arm, arm), line(x - arm, arm, x + arm, -arm)];
}

function passives(): SymbolDefinition[] {
  const turns = [-4.5, -1.5, 1.5, 4.5];
  return [
    twoPin("Resistor", { body: 5 }, rectangle(-5, -2, 5, 2)),
    twoPin("Capacitor", { reach: 5, body: 1 }, line(-1, -4, -1, 4), line(1, -4, 1, 4)),
    twoPin("Inductor", { body: 6 }, ...turns.map((x) => arc([x, 0], 1.5, 0, 180))),
    twoPin(
      "Diode",
      { reach: 5, body: 0, pins: ["A", "K"] },
      polygon(-2.5, -3, 2.5, 0, -2.5, 3),
      line(2.5, -3, 2.5, 3),
    ),
    twoPin("Fuse", { body: 0, className: ELECTRICAL.Fuse }, rectangle(-5, -2, 5, 2)),
    {
      name: "Transformer",
      className: ELECTRICAL.Equipment,
      strokes: [
        ...[-1, 1].flatMap((side) => [
          line(side * 10, 5, side * 3, 5),
          ...[-3.75, -1.25, 1.25, 3.75].map((y) => arc([side * 3, y], 1.25, side * 90, side * 270)),
          line(side * 10, -5, side * 3, -5),
        ]),
        line(0, -5.5, 0, 5.5),
      ],
      ports: [
        pin("1", [-10, 5], "left"),
        pin("2", [-10, -5], "left"),
        pin("3", [10, 5], "right"),
        pin("4", [10, -5], "right"),
      ],
    },
  ];
}

function sourcesAndLoads(): SymbolDefinition[] {
  const ring = circle([0, 0], 5);
  return [
    twoPin("Battery", { reach: 5, body: 1, pins: ["+", "-"] }, line(-1, -5, -1, 5), line(1, -2.5, 1, 2.5)),
    { ...twoPin("AC Source", { body: 5, pins: ["L", "N"] }, ring, letters([0, 0], "~", 5)), role: "sign" },
    twoPin("Lamp", { body: 5 }, ring, ...cross(0, 5 / Math.SQRT2)),
    twoPin("Motor", { body: 5 }, ring, letters([0, 0], "M")),
    { ...twoPin("Relay Coil", { body: 2.5, pins: ["A1", "A2"] }, rectangle(-2.5, -5, 2.5, 5)), role: "coil" },
    {
      name: "Earth",
      className: ELECTRICAL.Equipment,
      strokes: [line(0, 0, 0, -5), line(-4, -5, 4, -5), line(-2.6, -6.5, 2.6, -6.5), line(-1.2, -8, 1.2, -8)],
      ports: [pin("PE", [0, 0], "up")],
      role: "sign",
      isEarthed: true,
    },
  ];
}

function switches(): SymbolDefinition[] {
  const leads = { body: 4, className: ELECTRICAL.Switch };
  const blade = line(-4, 0, 4, 4);
  return [
    twoPin("Switch", leads, blade),
    { ...twoPin("Break Contact", leads, line(-4, 0, 5.2, 3.45), line(4, 4, 4, 0)), role: "contact" },
    twoPin("Push Button", leads, blade, dashed(0, 2, 0, 8.25), line(-2.5, 7, -2.5, 8.25, 2.5, 8.25, 2.5, 7)),
    twoPin("Circuit Breaker", leads, blade, ...cross(4, 1.25)),
  ];
}

function joints(): SymbolDefinition[] {
  const cable = portsOf(ELECTRICAL.WidePinCtr);
  return [
    twoPin("Terminal", { reach: 2.5, body: 1.25, className: ELECTRICAL.TerminalBoard }, circle([0, 0], 1.25)),
    {
      name: "Plug",
      className: ELECTRICAL.Plug,
      strokes: [line(-10, 0, -5, 0), bar([-5, 0], [0, 0])],
      ports: [pin("1", [-10, 0], "left"), portsOf(ELECTRICAL.PlugMatingCtr)("Mating", [0, 0], "right")],
    },
    {
      name: "Socket",
      className: ELECTRICAL.Socket,
      strokes: [arc([0, 0], 2.5, 270, 90), line(2.5, 0, 10, 0)],
      ports: [portsOf(ELECTRICAL.SocketMatingCtr)("Mating", [0, 0], "left"), pin("1", [10, 0], "right")],
    },
    {
      name: "Junction Box",
      className: ELECTRICAL.JunctionBox,
      strokes: [rectangle(-10, -7.5, 10, 7.5), nameAt([0, 0], 18)],
      ports: [
        cable("1", [-10, 0], "left"),
        cable("2", [10, 0], "right"),
        cable("3", [0, 7.5], "up"),
        cable("4", [0, -7.5], "down"),
      ],
      flows: [["1", "2"]],
    },
  ];
}

export const electricalSymbols: SymbolCatalog = {
  applicationName: ELECTRICAL.Application,
  symbols: () => [...passives(), ...sourcesAndLoads(), ...switches(), ...joints()],
};
