// What the debugger shows is a tree of values, whose branches are worked out only when they are opened.
import type { Pointer } from "#com";
import type { Sandbox } from "#sandbox/sandbox.ts";
import { DEBUGGER, type PartSummary, type Questions, type Summary } from "../guest/protocol.ts";

const MAX_ITEMS_IN_GROUP = 100;

export interface Shown {
  readonly name: string;
  readonly value: string;
  readonly type?: string;
  /** An expression for it, in the user's language. */
  readonly path?: string;
  readonly children?: () => Shown[];
}

/** Items from `start` up to `end`. Many are shown in groups, and groups of groups. */
export function inGroups(
  start: number,
  end: number,
  items: (start: number, end: number) => Shown[],
): Shown[] {
  let size = 1;
  while (end - start > size * MAX_ITEMS_IN_GROUP) size *= MAX_ITEMS_IN_GROUP;
  if (size === 1) return items(start, end);
  return Array.from({ length: Math.ceil((end - start) / size) }, (_, place) => {
    const from = start + place * size;
    const to = Math.min(from + size, end);
    return { name: `items ${from + 1} to ${to}`, value: "", children: () => inGroups(from, to, items) };
  });
}

export function pathOfPart(whole: string | undefined, accessor: string | undefined): string | undefined {
  return whole === undefined || accessor === undefined ? undefined : whole + accessor;
}

export function askGuest<Name extends keyof Questions>(
  sandbox: Sandbox,
  name: Name,
  ...args: Parameters<Questions[Name]>
): ReturnType<Questions[Name]> {
  const code = `${DEBUGGER}.questions.${name}(...${JSON.stringify(args)})`;
  return sandbox.evaluate({ code, form: "expression", frameName: "debugger" }) as ReturnType<Questions[Name]>;
}

export type ShowHostObject = (name: string, path: string | undefined, pointer: Pointer) => Shown;

/** A value of the script's own. */
export function shownFromGuest(
  sandbox: Sandbox,
  showHostObject: ShowHostObject,
  { name, path }: Pick<Shown, "name" | "path">,
  { text, type, pointer, handle, itemCount = 0 }: Summary,
): Shown {
  if (pointer) return showHostObject(name, path, pointer as Pointer);
  if (handle === undefined) return { name, path, value: text, type };
  const show = (part: PartSummary): Shown =>
    shownFromGuest(sandbox, showHostObject, { name: part.name, path: pathOfPart(path, part.accessor) }, part);
  const children = (): Shown[] => [
    ...askGuest(sandbox, "fields", handle).map(show),
    ...inGroups(0, itemCount, (start, end) => askGuest(sandbox, "items", handle, start, end).map(show)),
  ];
  return { name, path, value: text, type, children };
}
