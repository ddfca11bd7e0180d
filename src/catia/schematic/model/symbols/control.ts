// The symbols of motor and control circuits, after IEC 60617. They stand upright, with the supply at the top,
// and their terminals are numbered as on the devices (EN 50005).
import { ELECTRICAL } from "../applications/built-in.ts";
import {
  arc,
  circle,
  dashed,
  letters,
  line,
  polygon,
  portsOf,
  rectangle,
  type Stroke,
  type SymbolCatalog,
  type SymbolDefinition,
} from "./definition.ts";

const pin = portsOf(ELECTRICAL.PinCtr);

/** From the middle of a symbol to its pins, and to the ends of a contact's leads. */
const REACH = 7.5;
const GAP = 2.5;
const POLES = [-10, 0, 10];

type Pins = readonly [top: string, bottom: string];

function leads(x: number, body: number): Stroke[] {
  return [line(x, REACH, x, body), line(x, -body, x, -REACH)];
}

function onePole(name: string, className: string, pins: Pins, ...strokes: Stroke[]): SymbolDefinition {
  const ports = [pin(pins[0], [0, REACH], "up"), pin(pins[1], [0, -REACH], "down")];
  return { name, className, strokes, ports, flows: [pins] };
}

/** The line side is 1, 3 and 5, and the load side 2, 4 and 6. */
function threePole(
  name: string,
  className: string,
  pole: (x: number) => Stroke[],
  ...shared: Stroke[]
): SymbolDefinition {
  const flows = POLES.map((_, index): Pins => [`${2 * index + 1}`, `${2 * index + 2}`]);
  const ports = POLES.flatMap((x, index) => [
    pin(`${2 * index + 1}`, [x, REACH], "up"),
    pin(`${2 * index + 2}`, [x, -REACH], "down"),
  ]);
  return { name, className, strokes: [...POLES.flatMap(pole), ...shared], ports, flows };
}

// A blade moves to the right when it is operated. These are the x of its middle, where an actuator is linked.
const MAKE_BLADE = -1.5;
const BREAK_BLADE = 1.25;

function makes(x = 0): Stroke[] {
  return [...leads(x, GAP), line(x, -GAP, x + 2 * MAKE_BLADE, GAP)];
}

function breaks(): Stroke[] {
  return [...leads(0, GAP), line(0, GAP, 3.25, GAP), line(0, -GAP, 2.9, 3.3)];
}

function power(): SymbolDefinition[] {
  const { Switch, Fuse, Equipment } = ELECTRICAL;
  const link = dashed(-10 + MAKE_BLADE, 0, 10 + MAKE_BLADE, 0);
  const breaker = (x: number): Stroke[] => [
    ...makes(x),
    line(x - 0.9, GAP - 0.9, x + 0.9, GAP + 0.9),
    line(x - 0.9, GAP + 0.9, x + 0.9, GAP - 0.9),
  ];
  const contactor = (x: number): Stroke[] => [...makes(x), arc([x, GAP + 1], 1, 90, 270)];
  const isolator = (x: number): Stroke[] => [...makes(x), line(x - 1.1, GAP, x + 1.1, GAP)];
  const fuse = (x: number): Stroke[] => [...leads(x, 0), rectangle(x - 1.4, -3.5, x + 1.4, 3.5)];
  const heater = (x: number): Stroke[] => [
    line(x, REACH, x, 1.25, x - 2.5, 1.25, x - 2.5, -1.25, x, -1.25, x, -REACH),
  ];
  return [
    threePole("Three-Pole Breaker", Switch, breaker, link),
    threePole("Three-Pole Isolator", Switch, isolator, link),
    threePole("Three-Pole Fuse", Fuse, fuse),
    threePole("Contactor", Switch, contactor, link),
    threePole("Overload Relay", Equipment, heater, rectangle(-15, -3, 14, 3)),
    motor(),
    onePole("Single-Pole Breaker", Switch, ["1", "2"], ...breaker(0)),
    onePole("Single-Pole Fuse", Fuse, ["1", "2"], ...fuse(0)),
  ];
}

function motor(): SymbolDefinition {
  const radius = 7.5;
  const shoulder = radius / Math.SQRT2;
  return {
    name: "Three-Phase Motor",
    className: ELECTRICAL.Equipment,
    strokes: [
      circle([0, 0], radius),
      letters([0, 2.25], "M"),
      letters([0, -2.75], "3~", 2.5),
      line(0, 15, 0, radius),
      ...[-1, 1].map((side) => line(side * 10, 15, side * 10, 10, side * shoulder, shoulder)),
      line(20, 15, 20, 0, radius, 0),
    ],
    ports: ["U1", "V1", "W1", "PE"].map((name, index) => pin(name, [10 * (index - 1), 15], "up")),
  };
}

function contacts(): SymbolDefinition[] {
  const contact = (name: string, pins: Pins, ...strokes: Stroke[]): SymbolDefinition => ({
    ...onePole(name, ELECTRICAL.Switch, pins, ...strokes),
    role: "contact",
  });
  const thermal = line(-5, 0, -6.25, 0, -6.25, 2, -8.25, 2, -8.25, 0, -9.5, 0);
  const delay = (blade: number): Stroke[] => [
    arc([-4.5, 0], 2.5, 110, 250),
    line(-6.94, 0.55, blade * 1.22, 0.55),
    line(-6.94, -0.55, blade * 0.78, -0.55),
  ];
  return [
    contact("NO Contact", ["13", "14"], ...makes()),
    contact("NC Contact", ["21", "22"], ...breaks()),
    {
      name: "Changeover Contact",
      className: ELECTRICAL.Switch,
      role: "contact",
      strokes: [
        line(0, -REACH, 0, -GAP, -2.9, 3.3),
        line(-5, REACH, -5, GAP, -1.75, GAP),
        line(5, REACH, 5, GAP, 2.5, GAP),
      ],
      ports: [pin("11", [0, -REACH], "down"), pin("12", [-5, REACH], "up"), pin("14", [5, REACH], "up")],
    },
    contact("Overload Contact", ["95", "96"], ...breaks(), dashed(BREAK_BLADE, 0, -5, 0), thermal),
    contact("On-Delay NO Contact", ["17", "18"], ...makes(), ...delay(MAKE_BLADE)),
    contact("On-Delay NC Contact", ["15", "16"], ...breaks(), ...delay(BREAK_BLADE)),
  ];
}

function controls(): SymbolDefinition[] {
  const { Switch } = ELECTRICAL;
  const making = (name: string, ...actuator: Stroke[]): SymbolDefinition =>
    onePole(name, Switch, ["13", "14"], ...makes(), ...actuator);
  const breaking = (name: string, ...actuator: Stroke[]): SymbolDefinition =>
    onePole(name, Switch, ["11", "12"], ...breaks(), ...actuator);
  const linkTo = (blade: number): Stroke => dashed(-7.5, 0, blade, 0);
  const push = line(-6.25, 2, -7.5, 2, -7.5, -2, -6.25, -2);
  const turn = line(-6.25, 2, -7.5, 2, -7.5, -2, -8.75, -2);
  const mushroom = [line(-8.75, -2.25, -8.75, 2.25), arc([-8.75, 0], [1.75, 2.25], 90, 270)];
  const latchedLink = [line(-8.75, 0, -6, 0, -5, -1.75, -4, 0), dashed(BREAK_BLADE, 0, -4, 0)];
  return [
    making("Start Button", linkTo(MAKE_BLADE), push),
    breaking("Stop Button", linkTo(BREAK_BLADE), push),
    breaking("Emergency Stop", ...latchedLink, ...mushroom),
    making("Selector Switch", linkTo(MAKE_BLADE), turn),
    making("NO Limit Switch", polygon(-0.9, -1, -2.4, 1.5, -3.9, 0.6)),
    breaking("NC Limit Switch", polygon(0.75, -1, 2, 1.5, 3.6, 0.7)),
  ];
}

function loads(): SymbolDefinition[] {
  const { Equipment } = ELECTRICAL;
  const coil = (name: string, ...marks: Stroke[]): SymbolDefinition => ({
    ...onePole(name, Equipment, ["A1", "A2"], ...leads(0, 2.5), rectangle(-5, -2.5, 5, 2.5), ...marks),
    role: "coil",
  });
  const arm = 3 / Math.SQRT2;
  const cross = [line(-arm, -arm, arm, arm), line(-arm, arm, arm, -arm)];
  return [
    coil("Coil"),
    coil("On-Delay Coil", line(-5, 2.5, -8, 2.5, -8, -2.5, -5, -2.5, -8, 2.5), line(-8, -2.5, -5, 2.5)),
    onePole("Pilot Lamp", Equipment, ["X1", "X2"], ...leads(0, 3), circle([0, 0], 3), ...cross),
  ];
}

function terminals(): SymbolDefinition[] {
  const terminal = (name: string, ...marks: Stroke[]): SymbolDefinition => ({
    name,
    className: ELECTRICAL.TerminalBoard,
    strokes: [line(0, 2.5, 0, 1.25), circle([0, 0], 1.25), line(0, -1.25, 0, -2.5), ...marks],
    ports: [pin("In", [0, 2.5], "up"), pin("Out", [0, -2.5], "down")],
    flows: [["In", "Out"]],
  });
  const earth = [
    line(1.25, 0, 4, 0, 4, -1.5),
    line(2.25, -1.5, 5.75, -1.5),
    line(2.9, -2.25, 5.1, -2.25),
    line(3.55, -3, 4.45, -3),
  ];
  return [terminal("Strip Terminal"), { ...terminal("Earth Terminal", ...earth), isEarthed: true }];
}

/** It lies along the x axis, to go with `Break Contact`. */
const makeContact: SymbolDefinition = {
  name: "Make Contact",
  className: ELECTRICAL.Switch,
  role: "contact",
  strokes: [line(-10, 0, -4, 0, 4, 4), line(4, 0, 10, 0)],
  ports: [pin("13", [-10, 0], "left"), pin("14", [10, 0], "right")],
  flows: [["13", "14"]],
};

export const controlSymbols: SymbolCatalog = {
  applicationName: ELECTRICAL.Application,
  symbols: () => [...power(), ...contacts(), ...controls(), ...loads(), ...terminals(), makeContact],
};
