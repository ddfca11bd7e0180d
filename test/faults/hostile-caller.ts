// Calls every member of every object that it can reach, with arguments chosen from the declarations: some of the
// wrong type or number, and some of the right type but stale, empty, degenerate or huge.

import fc from "fast-check";
import { ownMembers } from "#com/declaration/member-table.ts";
import { HRESULT } from "#com/errors.ts";
import { whyDisconnected, whyUnavailable } from "#com/lifetime.ts";
import { interfacesIn } from "#com/runtime/registry.ts";
import { Pointer, ScriptObject } from "#com/script-value.ts";
import { variant } from "#com/types/composites.ts";
import { IUnknown, lineageOf } from "#com/unknown.ts";
import type { Surface } from "#host/options.ts";
import { ScriptHost } from "#host/script-host.ts";
import { Workspace } from "#model/workspace.ts";
import { formatValue } from "#sandbox/bridge/call-trace.ts";
import { globalsOf } from "#sandbox/globals-manifest.ts";
import { subjectsFor } from "#subjects.ts";
import { records } from "../formats/v5/bracket.ts";
import { writePart } from "../formats/v5/part-records.ts";
import { diskWithCorpus } from "./corpus-world.ts";
import { makeRareObjects } from "./rare-objects.ts";

const GUEST = `
  const kept = [];
  ({
    functions: () => [() => 0, () => { throw new ComError(E_FAIL, "from a callback"); }],
    use(target, name, role, args) {
      try {
        const value = role === "call" ? target[name](...args) : role === "get" ? target[name] : void (target[name] = args[0]);
        return [true, value];
      } catch (error) {
        return [false, error instanceof ComError ? error.hresult : E_UNEXPECTED, String(error)];
      }
    },
    makeRareObjects: ${makeRareObjects},
    keep: (value) => void kept.push(value),
  })`;

const NUMBERS = [0, 1, 2, 3, -1, 0.5, 1e-300, 1e308, -1e308, 2 ** 31 - 1, -(2 ** 31), Number.NaN, Infinity];
const TEXTS = [
  "",
  "a",
  "\0",
  "\ud800",
  "<&\"'",
  "__proto__",
  "constructor",
  "x".repeat(100_000),
  "out/a",
  "<a b='c'>d<e/></a>",
];
const SHAPES = [2, 3, 4, 6, 9, 12].flatMap((length) =>
  [0, 1e308, -7].map((number) => Array(length).fill(number)),
);
const PLACEMENTS = [
  [1, 0, 0, 1, 5, 5],
  [1, 0, 0, 1, 1e308, -1e308],
  [0, 0, 10, 0, 10, 10],
  [1e308, 0, -1e308, 0],
];
const OTHERS = [
  undefined,
  null,
  true,
  false,
  1n,
  new Date(Number.NaN),
  {},
  { name: 1 },
  [],
  [[]],
  [null],
  ["a", "a"],
];

/** Of each class, so many objects are called. */
const SPECIMENS = 2;
/**
 * Hundreds of classes share the members of `AnyObject` and the like. After so many objects, each gets fewer tries, and
 * only with arguments that fit: the others are refused before they reach the object.
 */
const FULLY_TRIED_OBJECTS = 8;
const FEWER_TRIES_FACTOR = 6;

/** Each overload, getter and setter needs a body of its own. */
function labelOf({ member, role }, signature) {
  return `${member.owner.info.name}.${member.name}${role === "call" ? signature.describeInputs() : ` (${role})`}`;
}

class HostileCaller {
  readonly faults = new Map<string, string>();
  readonly called = new Set<string>();
  /** Says what the latest call was. Only a fault needs that. */
  describeCall = () => "";
  readonly #specimens = new Map<string, object[]>();
  readonly #targets: Pointer[] = [];
  readonly #pool = [...NUMBERS, ...TEXTS, ...SHAPES, ...PLACEMENTS, ...OTHERS];
  readonly #randomness: Iterator<number>;

  constructor(
    readonly host: ScriptHost,
    readonly guest: ScriptObject,
    /** Arguments that the corpus passed, by member. They get past a member's first checks. */
    readonly knownGood: Map<string, Set<unknown>>,
    seed: number,
  ) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100_003 });
    this.#randomness = (function* () {
      for (;;) yield* numbers;
    })();
    this.#pool.push(...guest.call("functions", []));
  }

  get #resolver() {
    return this.host.environment.run.resolver;
  }

  /** Says whether the value held an object of a new kind. */
  collect(value: unknown): boolean {
    if (Array.isArray(value)) return value.map((item) => this.collect(item)).includes(true);
    if (!(value instanceof Pointer)) return false;
    const { object } = value;
    const types = this.#resolver.interfacesOf(object);
    const kind = [
      object.constructor.name,
      object.isInstance,
      Boolean(whyDisconnected(object)),
      types.map(({ info }) => info.name),
    ].join();
    const known = this.#specimens.get(kind) ?? [];
    if (known.length >= SPECIMENS || known.includes(object)) return false;
    this.#specimens.set(kind, [...known, object]);
    this.guest.call("keep", [value]);
    this.#pool.push(value, [value], [value, value]);
    if (!whyDisconnected(object)) this.addTargets(types.map((type) => new Pointer(object, type)));
    return known.length === 0;
  }

  addTargets(pointers: Pointer[]) {
    this.#targets.push(...pointers);
  }

  callEverything(tries: number) {
    const done = new Map<object, Set<object>>();
    const objectCounts = new Map<object, number>();
    for (const target of this.#targets) {
      const seen = done.get(target.object) ?? new Set([IUnknown]);
      done.set(target.object, seen);
      for (const type of lineageOf(target.type).filter((each) => !seen.has(each))) {
        seen.add(type);
        const operations = ownMembers(type).flatMap(({ operations }) => Object.values(operations));
        const count = (objectCounts.get(type) ?? 0) + 1;
        objectCounts.set(type, count);
        const isFullyTried = count <= FULLY_TRIED_OBJECTS;
        const attempts = isFullyTried ? tries : Math.ceil(tries / FEWER_TRIES_FACTOR);
        for (const operation of operations)
          this.#exercise(new Pointer(target.object, type), operation, attempts, isFullyTried);
      }
    }
  }

  #pick(items) {
    return items[this.#randomness.next().value % items.length];
  }

  #fitting(type, values) {
    return values.filter((value) => {
      try {
        type.read(value, this.#resolver.strict);
        return true;
      } catch {
        return false;
      }
    });
  }

  readonly #fittingByType = new Map();

  #hostileValuesFor(type) {
    // Most parameters have a type of their own, but those that are described alike take the same values.
    const key = `${type.expected} ${type.typing.input}`;
    const known = this.#fittingByType.get(key) ?? { tested: 0, values: [] };
    known.values.push(...this.#fitting(type, this.#pool.slice(known.tested)));
    known.tested = this.#pool.length;
    this.#fittingByType.set(key, known);
    return known.values;
  }

  #exercise(target: Pointer, operation, tries: number, triesMisfits: boolean) {
    const { member, role, signatures } = operation;
    const label = `${member.owner.info.name}.${member.name}`;
    const good = [...(this.knownGood.get(label) ?? [])];
    const use = (args: unknown[]) => this.#use(target, label, member, role, args);
    for (const signature of signatures) {
      const { inputs } = signature;
      this.#requireBody(target, operation, signature);
      const choices = inputs.map(({ type }) => [this.#hostileValuesFor(type), this.#fitting(type, good)]);
      const usable = choices.map((sources) => [...sources.filter(({ length }) => length > 0), this.#pool]);
      const fitting = () =>
        usable.map((sources) => this.#pick(this.#pick(sources.slice(0, -1)) ?? this.#pool));
      for (let attempt = 0; attempt < (inputs.length > 0 ? tries : 1); attempt++) use(fitting());
      if (!triesMisfits) continue;
      if (inputs.length > 0) use(inputs.map(() => this.#pick(this.#pool)));
      if (role === "call") use([...fitting(), 0, 0].slice(this.#pick([0, 3])));
    }
  }

  /** Calling cannot show this: a missing body answers `E_NOTIMPL`, and only to arguments that fit. */
  #requireBody({ object }: Pointer, operation, signature) {
    const table = this.host.registry.tableOf(object);
    // Hostile calls give objects interfaces of the script's own, and take others away.
    if (!table.answersTo(object, operation.member.owner)) return;
    const label = labelOf(operation, signature);
    if (table.handlerFor(object, operation, signature)) this.called.add(label);
    // An object that says why it lacks a member may do so, as long as another has it.
    else if (!object[whyUnavailable])
      this.faults.set(label, `${label} has no body for ${object.constructor.name}`);
  }

  #use(target: Pointer, label: string, { name }, role: string, args: unknown[]) {
    const { journal } = this.host.environment;
    this.describeCall = () => `${label}(${args.map(formatValue).join(", ")}) on ${formatValue(target)}`;
    const mark = journal.beginCall();
    const [succeeded, outcome, message] = this.guest.call("use", [target, name, role, args]);
    if (!succeeded && outcome === HRESULT.E_UNEXPECTED && !this.faults.has(label)) {
      this.faults.set(label, `${this.describeCall()}: ${message}`);
    }
    // A call is kept only for the new kind of object that it made, so that the world stays whole for the rest.
    if (succeeded && this.collect(outcome)) journal.commitCall();
    else journal.rollBackCall(mark);
  }
}

/** Runs the corpus for its objects, which stay open or go stale, and notes the arguments that it passes. */
async function populate(host: ScriptHost, scripts: string[]) {
  const pointers: Pointer[] = [];
  const knownGood = new Map<string, Set<unknown>>();
  const onHostCall = ({ declaredAs, pointer, args }) => {
    pointers.push(new Pointer(pointer.object, pointer.type));
    const copy = (value) => (value instanceof Pointer ? new Pointer(value.object, value.type) : value);
    const plain = args.filter((value) => !(value instanceof ScriptObject));
    const copies = plain.map((value) => (Array.isArray(value) ? value.map(copy) : copy(value)));
    knownGood.set(declaredAs, new Set([...(knownGood.get(declaredAs) ?? []), ...copies].slice(0, 40)));
  };
  for (const file of scripts) await host.run({ file, onHostCall });
  return { pointers, knownGood };
}

/** Gives the calls that ended in an internal exception or have no body, and the members that no reachable object has. */
export async function callEveryMember({
  seed,
  tries,
  surface,
}: {
  seed: number;
  tries: number;
  surface?: Surface;
}) {
  const disk = diskWithCorpus();
  const host = new ScriptHost(subjectsFor(surface ?? {}), {
    disk,
    cwd: "/work",
    allowWrite: ["/work"],
    repeatable: true,
    ...surface,
  });
  const scripts = disk.paths().filter((path) => /^\/work\/scripts\/[^/]+\.ts$/.test(path));
  const { pointers, knownGood } = await populate(host, scripts);
  // A part from one of CATIA's files has objects of other classes.
  disk.writeFile("/work/Imported.CATPart", writePart(records));
  await host.run({ source: "", open: "Imported.CATPart" });

  const macro = await host.load({
    source: "",
    timeoutMs: 600_000 + tries * 10_000,
    maxOutputMb: 1000,
    maxWrittenMb: 1e5,
  });
  let caller: HostileCaller;
  const { error } = await macro.transact(
    (sandbox) => {
      const guest = sandbox.evaluate({ code: GUEST, form: "expression", frameName: "guest" });
      caller = new HostileCaller(host, guest, knownGood, seed);
      const features = host.environment
        .service(Workspace)
        .documents.flatMap((document) => [document, ...document.features()]);
      caller.addTargets(
        globalsOf(host.registry).holders.map(
          (name) => new Pointer(host.environment, host.registry.findInterface(name)),
        ),
      );
      caller.collect([
        ...variant.write(features, sandbox.resolver.strict),
        ...pointers.filter(({ object }) => object !== host.environment),
      ]);
      caller.collect(guest.call("makeRareObjects", []));
      caller.callEverything(tries);
    },
    { dryRun: true },
  );
  host.dispose();

  const implemented = host.registry.libraries
    .loadAll()
    .flatMap((library) => [...interfacesIn({ ...library, interfaces: [] })]);
  const members = [...new Set(implemented)].filter((type) => type !== IUnknown).flatMap(ownMembers);
  const labels = members
    .filter(({ gap }) => gap === undefined)
    .flatMap(({ operations }) => Object.values(operations))
    .flatMap((operation) => operation.signatures.map((signature) => labelOf(operation, signature)));
  return {
    faults: [...caller.faults.values(), ...(error ? [`${caller.describeCall()}: ${error.message}`] : [])],
    called: caller.called.size,
    unreached: labels.filter((label) => !caller.called.has(label)),
  };
}
