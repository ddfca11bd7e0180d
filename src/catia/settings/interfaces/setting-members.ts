// Every setting has the same members: its value, `Get…Info` and `Set…Lock`. They are made from a table.

import { onlyKept } from "#catia/automation/model/kept-values.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  type MemberDeclaration,
  method,
  out,
  settable,
  type TypeLike,
  t,
  type ValueOf,
} from "#com";
import { Controller, type ControllerClass } from "../model/controllers.ts";
import { SettingController } from "./controller.ts";

/** One member. Its declaration is made when a script first touches the interface. */
type Member = readonly [name: string, declare: () => MemberDeclaration, body?: unknown];

export function infoAndLock(setting: string): Member[] {
  const info = { adminLevel: out(t.string), locked: out(t.string) };
  return [
    [
      `Get${setting}Info`,
      () => method("Its source and its lock, and whether it was changed.", info, t.boolean),
      (controller: Controller) => {
        const { isModified, ...rest } = controller.infoOf(setting);
        return { ...rest, result: isModified };
      },
    ],
    [
      `Set${setting}Lock`,
      () => method(onlyKept("Its lock."), { locked: t.boolean }),
      (controller: Controller, { locked }: { locked: boolean }) => controller.lock(setting, locked),
    ],
  ];
}

const namesIn = (names: string): string[] => names.trim().split(/\s+/);

/** Settings that are properties of one type, with one initial value. `names` are separated by white space. */
export function settings<Type extends TypeLike>(type: Type, initial: ValueOf<Type>, names: string): Member[] {
  return namesIn(names).flatMap((name) => [
    [
      name,
      () => settable(onlyKept(`At first \`${JSON.stringify(initial)}\`.`), type),
      {
        get: (controller: Controller) => controller.read(name, initial),
        set: (controller: Controller, value: unknown) => controller.write(name, value),
      },
    ],
    ...infoAndLock(name),
  ]);
}

type Color = Readonly<Record<"red" | "green" | "blue", number>>;

/** A color, which has `Get…RGB` and `Set…RGB` in place of a property. */
export function color(stem: string, red: number, green: number, blue: number): Member[] {
  const name = `${stem}RGB`;
  const part = t.integer(0, 255);
  return [
    [
      `Get${name}`,
      () =>
        method(`At first ${red}, ${green}, ${blue}.`, { red: out(part), green: out(part), blue: out(part) }),
      (controller: Controller) => controller.read<Color>(name, { red, green, blue }),
    ],
    [
      `Set${name}`,
      () => method(onlyKept("A color."), { red: part, green: part, blue: part }),
      (controller: Controller, given: Color) => controller.write(name, { ...given }),
    ],
    ...infoAndLock(name),
  ];
}

/** A list of strings, which has a getter and a setter in place of a property. */
export function list(name: string, setter: "Put" | "Set", initial: readonly string[] = []): Member[] {
  return [
    [
      `Get${name}`,
      () => method("The list.", {}, t.array(t.string)),
      (controller: Controller) => controller.read(name, initial),
    ],
    [
      `${setter}${name}`,
      () => method(onlyKept("Replaces the list."), { items: t.array(t.string) }),
      (controller: Controller, { items }: { items: readonly string[] }) => controller.write(name, items),
    ],
  ];
}

export function missing(reason: string, names: string): Member[] {
  return namesIn(names).map((name) => [name, () => gap(reason)]);
}

export interface ControllerKind {
  /** What `SettingControllers.Item` takes. */
  readonly id: string;
  readonly controllerClass: ControllerClass;
  readonly extension: Extension;
}

/** Declares and implements the interface of a controller. */
export function controllerKind(
  { id, ...info }: { id: string; name: string; iid: string; doc: string },
  ...groups: Member[][]
): ControllerKind {
  const members = groups.flat();
  class KindOfController extends Controller {}
  class Declared extends comInterface({
    ...info,
    doc: `${info.doc} Its name in \`SettingControllers\` is \`${id}\`.`,
    base: SettingController,
    backedBy: KindOfController,
  }) {
    constructor() {
      super();
      Object.assign(this, Object.fromEntries(members.map(([name, declare]) => [name, declare()])));
    }
  }
  const bodies = Object.fromEntries(members.flatMap(([name, , body]) => (body ? [[name, body]] : [])));
  return { id, controllerClass: KindOfController, extension: implement(Declared, KindOfController, bodies) };
}
