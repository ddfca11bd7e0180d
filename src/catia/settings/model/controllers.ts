// The options of Tools > Options. They last as long as the host, and nothing in macrohost acts on them.

import { AutomationObject, type Session } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { keep } from "#catia/automation/model/kept-values.ts";
import { didYouMean, fail, notImplemented, quote } from "#com";
import type { Environment } from "#environment/environment.ts";

type Values = ReadonlyMap<string, unknown>;

/** It holds only the values that scripts gave. The interfaces know the initial ones. */
export class Controller extends AutomationObject {
  readonly kept: { values: Values; committed: Values; locked: ReadonlySet<string> } = {
    values: new Map(),
    committed: new Map(),
    locked: new Set(),
  };

  constructor(
    readonly parent: ControllerList,
    readonly name: string,
  ) {
    super();
  }

  get environment(): Environment {
    return this.parent.environment;
  }

  read<Value>(setting: string, initial: Value): Value {
    return (this.kept.values.get(setting) as Value | undefined) ?? initial;
  }

  write(setting: string, value: unknown): void {
    keep<Controller, "values">(this, "values", new Map(this.kept.values).set(setting, value));
  }

  reset(settings: readonly string[]): void {
    const rest = [...this.kept.values].filter(([setting]) => !settings.includes(setting));
    keep<Controller, "values">(this, "values", new Map(rest));
  }

  lock(setting: string, isLocked: boolean): void {
    const others = [...this.kept.locked].filter((other) => other !== setting);
    keep<Controller, "locked">(this, "locked", new Set(isLocked ? [...others, setting] : others));
  }

  /** What the `Get…Info` members tell. */
  infoOf(setting: string): { adminLevel: string; locked: string; isModified: boolean } {
    return {
      adminLevel: "Default value",
      locked: this.kept.locked.has(setting) ? "Locked" : "Unlocked",
      isModified: this.kept.values.has(setting),
    };
  }
}

/** A controller without an interface of its own, whose settings are reached by name. */
export class Repository extends Controller {}

export type ControllerClass = new (parent: ControllerList, name: string) => Controller;

export class ControllerList extends ItemCollection<Session, Controller> {
  readonly name = "SettingControllers";
  readonly #byName = new Map<string, Controller>();

  /** Those with an interface of their own. */
  readonly items: readonly Controller[];

  constructor(session: Session, classes: ReadonlyMap<string, ControllerClass>) {
    super(session);
    this.items = [...classes].map(([name, controllerClass]) => new controllerClass(this, name));
    for (const controller of this.items) this.#byName.set(controller.name, controller);
  }

  /** Any name that is not a controller's is that of a repository, which starts empty. */
  override find(name: string): Controller {
    const known = this.#byName.get(name);
    if (known) return known;
    if (name.trim() === "") fail("the name of the settings is empty");
    if (/Ctrl$/i.test(name)) {
      const names = this.items.map((controller) => controller.name);
      notImplemented(`macrohost has no setting controller ${quote(name)}${didYouMean(name, names)}`);
    }
    this.environment.run.countObjects(1);
    const repository = new Repository(this, name);
    this.#byName.set(name, repository);
    return repository;
  }
}
