import type { Environment } from "#environment/environment.ts";

const INITIAL = {
  visible: true,
  interactive: true,
  displayFileAlerts: true,
  refreshDisplay: true,
  hsoSynchronized: true,
  undoRedoLock: false,
  statusBar: "",
  caption: "CATIA V5",
  left: 0,
  top: 0,
  width: 1920,
  height: 1080,
};

type Values = typeof INITIAL;

/** What macros set to silence, speed up or move the display. There is no display, so each only keeps its value. */
class Switches {
  readonly values = { ...INITIAL };
}

/** The body of a property that reads and assigns one switch. */
export function keptSwitch<Name extends keyof Values>(name: Name) {
  type Holder = { readonly environment: Environment };
  return {
    get: ({ environment }: Holder): Values[Name] => environment.service(Switches).values[name],
    set: ({ environment }: Holder, value: Values[Name]): void =>
      environment.journal.set(environment.service(Switches).values, name, value),
  };
}
