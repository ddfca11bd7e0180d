// Host objects in the debugger's tree. Whatever a getter makes or changes is undone after each look, so a branch keeps
// the way to its value and not the value.
import { lineageOf, Pointer } from "#com";
import { describePointer } from "#sandbox/bridge/call-trace.ts";
import { briefText } from "#sandbox/display/object-text.ts";
import {
  type Contents,
  readablePropertiesOf,
  type Seen,
  Unreadable,
  type Viewer,
} from "#sandbox/display/viewer.ts";
import type { Sandbox } from "#sandbox/sandbox.ts";
import type { Language } from "./points.ts";
import { inGroups, pathOfPart, type Shown } from "./tree.ts";

interface Branch extends Pick<Shown, "name" | "path"> {
  reach(viewer: Viewer): Seen;
}

export class HostObjects {
  constructor(
    private readonly sandbox: Sandbox,
    private readonly language: Language,
  ) {}

  show(name: string, path: string | undefined, pointer: Pointer): Shown {
    return this.sandbox.look((viewer) => this.#shown({ name, path, reach: () => pointer }, pointer, viewer));
  }

  #shown(branch: Branch, seen: Seen, viewer: Viewer): Shown {
    const { name, path } = branch;
    if (seen instanceof Pointer) {
      const type = seen.type.info.typeName ?? seen.type.info.name;
      const gone = viewer.whyGone(seen);
      if (gone) return { name, path, type, value: String(gone) };
      return { name, path, type, value: describePointer(seen), children: () => this.#open(branch) };
    }
    const isLiteral =
      typeof seen === "string" || typeof seen === "boolean" || seen === null || seen === undefined;
    const value = isLiteral ? this.language.literal(seen) : briefText(seen, viewer);
    const opens = Array.isArray(seen) && seen.length > 0;
    return { name, path, value, children: opens ? () => this.#open(branch) : undefined };
  }

  #open(branch: Branch): Shown[] {
    return this.sandbox.look((viewer) => {
      const seen = branch.reach(viewer);
      if (!(seen instanceof Pointer)) return this.#items(branch, viewer);
      const properties = readablePropertiesOf(seen).map((member) => {
        const reach = (later: Viewer): Seen => {
          const owner = branch.reach(later);
          return owner instanceof Pointer ? later.property(owner, member) : owner;
        };
        const part = { name: member.name, path: pathOfPart(branch.path, `.${member.name}`), reach };
        return this.#shown(part, viewer.property(seen, member), viewer);
      });
      return [...properties, ...this.#items(branch, viewer), ...this.#otherInterfaces(branch, seen)];
    });
  }

  #items(branch: Branch, viewer: Viewer): Shown[] {
    const whole = branch.reach(viewer);
    const contents = contentsOf(whole, 0, viewer);
    if (contents instanceof Unreadable) return [{ name: "items", value: String(contents) }];
    const itemsUpTo = (end: number, later: Viewer): readonly Seen[] => {
      const read = contentsOf(branch.reach(later), end, later);
      return read instanceof Unreadable ? [] : read.items;
    };
    const item = (place: number): Branch => {
      const name = whole instanceof Pointer ? `Item(${place + contents.first})` : this.language.index(place);
      const path = pathOfPart(branch.path, whole instanceof Pointer ? `.${name}` : name);
      return { name, path, reach: (later) => itemsUpTo(place + 1, later)[place] };
    };
    return inGroups(0, contents.count, (start, end) =>
      this.sandbox.look((later) =>
        itemsUpTo(end, later)
          .slice(start, end)
          .map((seen, offset) => this.#shown(item(start + offset), seen, later)),
      ),
    );
  }

  #otherInterfaces(branch: Branch, { object, type }: Pointer): Shown[] {
    const { resolver } = this.sandbox;
    const all = resolver.interfacesOf(object);
    const included = new Set([
      ...lineageOf(type),
      ...all.flatMap((each) => lineageOf(each).filter((base) => base !== each)),
    ]);
    const others = all
      .filter((each) => !included.has(each))
      .map((other): Shown => {
        const { name } = other.info;
        const reach = (viewer: Viewer): Seen => {
          const seen = branch.reach(viewer);
          return seen instanceof Pointer ? new Pointer(seen.object, other) : seen;
        };
        const path = pathOfPart(branch.path, `.QueryInterface("${name}")`);
        return { name, path, value: "", type: name, children: () => this.#open({ name, path, reach }) };
      });
    const value = others.map(({ name }) => name).join(", ");
    return others.length > 0 ? [{ name: "other interfaces", value, children: () => others }] : [];
  }
}

/** A collection's, or an array's. */
function contentsOf(seen: Seen, maxItems: number, viewer: Viewer): Contents | Unreadable {
  if (seen instanceof Pointer) return viewer.contents(seen, maxItems) ?? { count: 0, first: 0, items: [] };
  const items: readonly Seen[] = Array.isArray(seen) ? seen : [];
  return { count: items.length, first: 0, items };
}
