import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { keep, onlyKept } from "#catia/automation/model/kept-values.ts";
import { comInterface, type Extension, implement, method, notImplemented, out, quote, t } from "#com";
import { Controller, ControllerList, Repository } from "../model/controllers.ts";

export class SettingController extends comInterface({
  name: "SettingController",
  base: AnyObject,
  iid: "12ce8949-0ca6-4564-8c5f-dab2710e4d69",
  backedBy: Controller,
  doc: "A group of CATIA's options. They last as long as the host, and macrohost acts on none of them.",
}) {
  Commit = method("Makes the present values those that `Rollback` returns to.");
  Rollback = method("Returns to the values of the last `Commit`.");
  ResetToAdminValues = method("Returns all settings to their initial values.");
  ResetToAdminValuesByName = method("Returns some settings to their initial values.", {
    names: t.array(t.string),
  });
  SaveRepository = method("As `Commit`. No file is written.");
}

const name = t.string;
const value = t.oneOf(t.boolean, t.double, t.string);

export class SettingRepository extends comInterface({
  name: "SettingRepository",
  base: SettingController,
  iid: "b9ff6571-bac8-0000-0280-031074000000",
  backedBy: Repository,
  doc: "Options that are reached by name, such as those of `DraftingOptions`.",
}) {
  GetAttr = method(
    "A setting. One whose initial value macrohost does not know must be put first.",
    { name },
    value,
  );
  PutAttr = method(onlyKept("Changes a setting."), { name, value });
  GetAttrArray = method("A setting that is a list. It must be put first.", { name }, t.array(value));
  PutAttrArray = method(onlyKept("Changes a setting that is a list."), { name, values: t.array(value) });
  SetAttrLock = method(onlyKept("Locks or unlocks a setting."), { name, locked: t.boolean });
  GetAttrInfo = method("Where a setting comes from, its lock, and whether it was changed.", {
    name,
    adminLevel: out(t.string),
    locked: out(t.string),
    isModified: out(t.boolean),
  });
}

export class SettingControllers extends comInterface({
  name: "SettingControllers",
  base: Collection,
  iid: "a66e17f5-132a-0000-0280-03110e000000",
  backedBy: ControllerList,
  doc: "CATIA's options, in groups.",
}) {
  Item = method(
    "A controller by its name, such as `CATSysCacheSettingCtrl`. A name without `Ctrl` gives a `SettingRepository`.",
    { name },
    t.typed(SettingController, { output: "SettingController & Record<string, any>" }),
  );
}

type Value = boolean | number | string;

/** By repository and setting. */
const INITIAL_VALUES: ReadonlyMap<string, Value> = new Map([["DraftingOptions/DimDesignMode", false]]);

function unknownSetting(repository: Repository, setting: string): never {
  return notImplemented(
    `macrohost does not know the initial value of ${quote(setting)} in ${repository.name}`,
  );
}

function commit(controller: Controller): void {
  keep(controller, "committed", controller.kept.values);
}

/** Lists are kept apart from single values, so that each getter finds its own kind. */
const listKey = (setting: string): string => `${setting}[]`;

export const controllerExtensions: Extension[] = [
  implement(SettingRepository, Repository, {
    GetAttr: (repository, { name }) =>
      repository.read(name, INITIAL_VALUES.get(`${repository.name}/${name}`)) ??
      unknownSetting(repository, name),
    PutAttr: (repository, { name, value }) => repository.write(name, value),
    GetAttrArray: (repository, { name }) =>
      repository.read<readonly Value[] | undefined>(listKey(name), undefined) ??
      unknownSetting(repository, name),
    PutAttrArray: (repository, { name, values }) => repository.write(listKey(name), values),
    SetAttrLock: (repository, { name, locked }) => repository.lock(name, locked),
    GetAttrInfo(repository, { name }) {
      const info = repository.infoOf(name);
      return { ...info, isModified: info.isModified || repository.infoOf(listKey(name)).isModified };
    },
  }),
  implement(SettingController, Controller, {
    Commit: commit,
    SaveRepository: commit,
    Rollback: (controller) => keep(controller, "values", controller.kept.committed),
    ResetToAdminValues: (controller) => keep(controller, "values", new Map()),
    ResetToAdminValuesByName: (controller, { names }) => controller.reset([...names, ...names.map(listKey)]),
  }),
  implement(SettingControllers, ControllerList, { Item: (list, { name }) => list.find(name) }),
];

declare module "#com" {
  interface NamedInterfaces {
    SettingControllers: typeof SettingControllers;
  }
}
