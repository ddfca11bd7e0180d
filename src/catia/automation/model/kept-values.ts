// State that only a screen or an installation would act on, such as a window's size. It is kept and read back.

import type { Hosted } from "./automation-object.ts";

/** An object with such state, which changes only through `keep`. */
export interface Keeper<Name extends string = never> extends Hosted {
  readonly kept: Record<Name, unknown>;
}

/** The reference entry of a member that only keeps its value. */
export function onlyKept(what: string): string {
  return `${what} It is kept and read back, and nothing else follows.`;
}

/** Changes a kept value, undoably. */
export function keep<Self extends Keeper<Name>, Name extends string>(
  { environment, kept }: Self,
  name: Name,
  value: Self["kept"][Name],
): void {
  environment.journal.set(kept, name, value);
}

interface KeptProperty<Name extends string> {
  get<Self extends Keeper<Name>>(self: Self): Self["kept"][Name];
  set<Self extends Keeper<Name>>(self: Self, value: Self["kept"][Name]): void;
}

/** The body of a property that reads and assigns one kept value. */
export function kept<Name extends string>(name: Name): KeptProperty<Name> {
  return {
    get: <Self extends Keeper<Name>>(self: Self) => self.kept[name] as Self["kept"][Name],
    set: (self, value) => keep(self, name, value),
  };
}

/** The body of a method whose whole effect would be on a screen. */
export function onlyOnScreen(): void {}
