// The instrument bubbles and valve actuators of ISA 5.1.
import { pidApplication } from "../applications/built-in.ts";
import {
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
import { bubble, inline, VALVE_BODY } from "./pid.ts";

/** The outline says what kind of device it is. A line across it says that the operator has it in the control room. */
function bubbles(): SymbolDefinition[] {
  const ring = circle([0, 0], 7.5);
  const square = (half: number): Stroke => rectangle(-half, -half, half, half);
  const diamond = polygon(-10, 0, 0, 10, 10, 0, 0, -10);
  const hexagon = polygon(-7.5, 0, -4.5, 7.5, 4.5, 7.5, 7.5, 0, 4.5, -7.5, -4.5, -7.5);
  const inFieldAndOnPanel = (name: string, reach: number, ...outline: Stroke[]): SymbolDefinition[] => [
    bubble(name, reach, ...outline),
    bubble(`Panel ${name}`, reach, ...outline, line(-reach, 0, reach, 0)),
  ];
  return [
    bubble("Local Panel Instrument", 7.5, ring, ...[-0.3, 0.3].map((y) => line(-7.49, y, 7.49, y))),
    bubble("Behind-Panel Instrument", 7.5, ring, dashed(-7.5, 0, 7.5, 0)),
    ...inFieldAndOnPanel("Shared Display", 7.5, square(7.5), ring),
    ...inFieldAndOnPanel("Computer Function", 7.5, hexagon),
    ...inFieldAndOnPanel("PLC Function", 10, square(10), diamond),
    bubble("Interlock", 10, diamond),
  ];
}

function actuatedValves(): SymbolDefinition[] {
  const signal = portsOf("SignalPort")("Signal", [0, 10], "up");
  const actuated = (name: string, ...actuator: Stroke[]): SymbolDefinition =>
    inline(name, "Valve", 5, [VALVE_BODY, line(0, 0, 0, 5), ...actuator], signal);
  const thirdWay = portsOf("Nozzle")("Branch", [0, -5], "down");
  return [
    inline("Hand Valve", "Valve", 5, [VALVE_BODY, line(0, 0, 0, 6), line(-3, 6, 3, 6)]),
    actuated("Motor Valve", circle([0, 7.5], 2.5), letters([0, 7.5], "M", 2.5)),
    actuated("Solenoid Valve", rectangle(-2.5, 5, 2.5, 10), letters([0, 7.5], "S", 2.5)),
    actuated("Piston Valve", rectangle(-3.5, 5, 3.5, 10), line(0, 5, 0, 7.5), line(-3.5, 7.5, 3.5, 7.5)),
    inline("Three-Way Valve", "Valve", 5, [VALVE_BODY, polygon(0, 0, -3, -5, 3, -5)], thirdWay),
  ];
}

export const instrumentationSymbols: SymbolCatalog = {
  applicationName: pidApplication.name,
  symbols: () => [...bubbles(), ...actuatedValves()],
};
