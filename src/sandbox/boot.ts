import { createRealm, Engine, type Realm } from "./engine/engine.ts";
import { captureMemory, findHeapStart, type MemoryImage, restoreMemory } from "./engine/image.ts";
import { type Cell, IDLE_HOOKS, Instance } from "./engine/instance.ts";
import guestRuntime from "./guest/main.ts?guest";
import { GUEST_FUNCTIONS, type GuestFunction, SERVICE_NAMES } from "./protocol.ts";

/** It allows about 1,300 frames, and keeps the engine well inside the host's own stack. */
const GUEST_STACK_BYTES = 256 * 1024;
const MAX_IMAGES = 8;
const MAX_IDLE_INSTANCES = 2;

/** An engine with the guest runtime started in it. */
export interface BootedEngine {
  readonly engine: Engine;
  readonly guest: Readonly<Record<GuestFunction, Cell>>;
  /** The `GuestKit`, for starting a language's runtime later on. */
  readonly kit: Cell;
}

/** A started engine, from which any number of fresh ones can be made. */
interface Image extends Omit<BootedEngine, "engine"> {
  readonly manifestJson: string;
  readonly languageRuntime: string | undefined;
  readonly realm: Realm;
  readonly memory: MemoryImage;
}

const recentImages: Image[] = [];
const idleInstances: Instance[] = [];
let bootCount = 0;

/** Host functions have negative ids, and the services have the first of those. */
export function hostFunctionId(place: number): number {
  return -1 - place;
}

function expectSuccess(engine: Engine, result: Cell): Cell {
  const thrown = engine.takeException(result);
  if (thrown === undefined) return result;
  const message = engine.readPrimitive(engine.getProperty(thrown, "message"));
  throw new Error(`a runtime failed to start in the sandbox: ${String(message)}`);
}

/** Evaluates a language's runtime, and calls its `start` export with the `GuestKit`. */
export function startLanguageRuntime({ engine, kit }: BootedEngine, bundle: string): void {
  const runtime = expectSuccess(engine, engine.evaluateBundle(bundle));
  expectSuccess(engine, engine.call(engine.getProperty(runtime, "start"), [kit]));
}

function startGuestRuntime(engine: Engine, manifestJson: string): BootedEngine {
  const runtime = expectSuccess(engine, engine.evaluateBundle(guestRuntime));
  const services = engine.newArray();
  for (const [place, name] of SERVICE_NAMES.entries()) {
    engine.moveIntoArray(services, place, engine.newHostFunction(hostFunctionId(place), name));
  }
  const start = engine.getProperty(runtime, "start");
  const kit = expectSuccess(engine, engine.call(start, [services, engine.newPrimitive(manifestJson)]));
  const guest = Object.fromEntries(GUEST_FUNCTIONS.map((name) => [name, engine.getProperty(runtime, name)]));
  return { engine, kit, guest: guest as BootedEngine["guest"] };
}

/** A fresh engine. Once one of its kind has been kept as an image, it is a copy of that. */
export async function bootEngine(
  manifestJson: string,
  languageRuntime: string | undefined,
): Promise<BootedEngine> {
  const image = recentImages.find(
    (kept) => kept.manifestJson === manifestJson && kept.languageRuntime === languageRuntime,
  );
  if (image) {
    const instance = idleInstances.pop() ?? (await Instance.create());
    restoreMemory(instance, image.memory);
    return { engine: new Engine(instance, image.realm), guest: image.guest, kit: image.kit };
  }

  const instance = await Instance.create();
  const heapStart = findHeapStart(instance);
  const realm = createRealm(instance, GUEST_STACK_BYTES);
  const booted = startGuestRuntime(new Engine(instance, realm), manifestJson);
  if (languageRuntime !== undefined) startLanguageRuntime(booted, languageRuntime);
  // Many processes start only one.
  if (++bootCount === 1) return booted;

  const memory = captureMemory(instance, heapStart);
  recentImages.unshift({
    manifestJson,
    languageRuntime,
    realm,
    memory,
    guest: booted.guest,
    kit: booted.kit,
  });
  recentImages.splice(MAX_IMAGES);
  return booted;
}

/** Gives up an engine. Its instance serves again unless it was cut short or holds much memory. */
export function retireEngine({ engine: { instance } }: BootedEngine, wasCutShort: boolean): void {
  instance.hooks = IDLE_HOOKS;
  if (!wasCutShort && !instance.hasGrown && idleInstances.length < MAX_IDLE_INSTANCES) {
    idleInstances.push(instance);
  }
}
