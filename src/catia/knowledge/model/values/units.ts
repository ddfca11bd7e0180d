import { KINDS, type Kind, type KindName } from "./kinds.ts";

export interface Unit {
  readonly symbol: string;
  readonly kind: Kind;
  /** How many storage units one of it is. */
  readonly size: number;
  /** Where its zero is, in storage units. */
  readonly zero: number;
}

const DEGREES_PER_RADIAN = 180 / Math.PI;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
const INCH = 0.0254;
const FOOT = 0.3048;

/** The first unit of each kind is its storage unit. In a symbol, `_` divides and `x` multiplies. */
const SIZES: { readonly [Name in KindName]?: Readonly<Record<string, number>> } = {
  Length: { mm: 1, micron: 1e-3, um: 1e-3, cm: 10, dm: 100, m: 1e3, km: 1e6, in: 25.4, ft: 304.8, yd: 914.4 },
  Angle: { deg: 1, rad: DEGREES_PER_RADIAN, grad: 0.9, turn: 360 },
  Area: { m2: 1, mm2: 1e-6, cm2: 1e-4, in2: INCH ** 2, ft2: FOOT ** 2 },
  Volume: { m3: 1, mm3: 1e-9, cm3: 1e-6, L: 1e-3, in3: INCH ** 3, ft3: FOOT ** 3 },
  Mass: { kg: 1, mg: 1e-6, g: 1e-3, T: 1e3, lb: POUND, oz: POUND / 16 },
  Density: { kg_m3: 1, g_cm3: 1e3, kg_mm3: 1e9, lb_in3: POUND / INCH ** 3, lb_ft3: POUND / FOOT ** 3 },
  Time: { s: 1, ms: 1e-3, mn: 60, min: 60, h: 3600 },
  Frequency: { Hz: 1, kHz: 1e3, MHz: 1e6 },
  Speed: { m_s: 1, mm_s: 1e-3, mm_mn: 1e-3 / 60, m_mn: 1 / 60, km_h: 1 / 3.6 },
  Acceleration: { m_s2: 1, mm_s2: 1e-3 },
  Force: { N: 1, daN: 10, kN: 1e3, lbf: POUND_FORCE },
  Pressure: {
    N_m2: 1,
    Pa: 1,
    kPa: 1e3,
    MPa: 1e6,
    GPa: 1e9,
    N_mm2: 1e6,
    bar: 1e5,
    psi: POUND_FORCE / INCH ** 2,
  },
  Energy: { J: 1, kJ: 1e3, Wh: 3600, kWh: 3.6e6 },
  Moment: { Nxm: 1, Nxmm: 1e-3, kNxm: 1e3 },
  Power: { W: 1, mW: 1e-3, kW: 1e3, MW: 1e6 },
  Current: { A: 1, mA: 1e-3, kA: 1e3 },
  Voltage: { V: 1, mV: 1e-3, kV: 1e3 },
  Resistance: { Ohm: 1, kOhm: 1e3, MOhm: 1e6 },
  Temperature: { Kdeg: 1, Cdeg: 1, Fdeg: 5 / 9 },
};

const ZEROS: Readonly<Record<string, number>> = { Cdeg: 273.15, Fdeg: (459.67 * 5) / 9 };
const OTHER_SYMBOLS: Readonly<Record<string, string>> = { "°": "deg", µm: "um", inch: "in", K: "Kdeg" };

let unitsBySymbol: Map<string, Unit> | undefined;

export function allUnits(): ReadonlyMap<string, Unit> {
  unitsBySymbol ??= new Map(
    Object.entries(SIZES).flatMap(([name, sizes]) =>
      Object.entries(sizes).map(([symbol, size]): [string, Unit] => [
        symbol,
        { symbol, size, kind: KINDS[name as KindName], zero: ZEROS[symbol] ?? 0 },
      ]),
    ),
  );
  return unitsBySymbol;
}

/** Letter case counts, since `mW` is not `MW`. */
export function unitWithSymbol(symbol: string): Unit | undefined {
  return allUnits().get(Object.hasOwn(OTHER_SYMBOLS, symbol) ? (OTHER_SYMBOLS[symbol] as string) : symbol);
}

export function unitsOf(kind: Kind): Unit[] {
  return [...allUnits().values()].filter((unit) => unit.kind === kind);
}

/** The one among some units that has a symbol in any letter case, unless several have. */
export function unitInAnyCase(symbol: string, units: readonly Unit[]): Unit | undefined {
  const matches = units.filter((unit) => unit.symbol.toLowerCase() === symbol.toLowerCase());
  return matches.length === 1 ? matches[0] : undefined;
}

/** Such as `mm`; empty for a kind without a unit. */
export function storageSymbol(kind: Kind): string {
  return Object.keys(SIZES[kind.name as KindName] ?? {})[0] ?? "";
}

/** Drops the last binary digits, which a change of unit disturbs: 0.07 m is 70 mm, not 70.00000000000001. */
export function roundOff(amount: number): number {
  return Number(amount.toPrecision(15));
}

export function toStorage(amount: number, { size, zero }: Unit): number {
  return size === 1 && zero === 0 ? amount : roundOff(amount * size + zero);
}

export function fromStorage(amount: number, { size, zero }: Unit): number {
  return size === 1 && zero === 0 ? amount : roundOff((amount - zero) / size);
}

/** How many storage units make one SI unit. */
export function storagePerSi({ dimension }: Kind): number {
  if (!dimension) return 1;
  const isOnly = (base: number): boolean =>
    dimension.every((power, other) => power === (other === base ? 1 : 0));
  if (isOnly(0)) return 1000;
  return isOnly(3) ? DEGREES_PER_RADIAN : 1;
}

/** Multiplies by a ratio of units. */
export function rescale(amount: number, ratio: number): number {
  return ratio === 1 ? amount : roundOff(amount * ratio);
}

export function toSi(amount: number, kind: Kind): number {
  return amount / storagePerSi(kind);
}

export function fromSi(amount: number, kind: Kind): number {
  return rescale(amount, storagePerSi(kind));
}
