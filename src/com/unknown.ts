import { quote } from "#text/wording.ts";
import { comInterface, type Interface, isUnknown } from "./declaration/interface-info.ts";
import { type Member, ownMembers } from "./declaration/member-table.ts";
import { method } from "./declaration/members.ts";
import { ComError } from "./errors.ts";
import { didYouMean } from "./names.ts";
import { t } from "./t.ts";

export class IUnknown extends comInterface({
  name: "IUnknown",
  iid: "00000000-0000-0000-c000-000000000046",
  aliases: ["CATBaseUnknown", "CATBaseDispatch", "IDispatch"],
  doc: "What every host object can do. Two pointers are one object when their `IUnknown` is `===`.",
}) {
  QueryInterface = method(
    "This object as another of its interfaces. Throws `E_NOINTERFACE` if it does not have it.",
    { name: t.interfaceName },
    t.queried("name"),
  );
  TryQueryInterface = method(
    "This object as another of its interfaces, or `null`.",
    { name: t.typed(t.string, { input: "InterfaceName" }) },
    t.nullable(t.queried("name")),
  );
  AddRef = method("Holds one more reference, and gives the object's new count.", {}, t.long);
  Release = method(
    "Gives up a reference that the script holds, and gives the object's new count.",
    {},
    t.long,
  );
}

/** An interface and its bases, ending with `IUnknown`. */
export function lineageOf(type: Interface): Interface[] {
  return isUnknown(type) ? [type] : [type, ...lineageOf(type.info.base ?? IUnknown)];
}

interface MemberIndex {
  readonly exact: Map<string, Member>;
  readonly anyCase: Map<string, Member>;
}

const indexes = new WeakMap<Interface, MemberIndex>();

function indexOf(type: Interface): MemberIndex {
  let index = indexes.get(type);
  if (!index) {
    index = { exact: new Map(), anyCase: new Map() };
    // Bases come first, so that a member declared again replaces theirs.
    for (const member of lineageOf(type).reverse().flatMap(ownMembers)) {
      index.exact.set(member.snakeName, member).set(member.name, member);
      index.anyCase.set(member.snakeName, member).set(member.name.toLowerCase(), member);
    }
    indexes.set(type, index);
  }
  return index;
}

/** Every member that a pointer of this interface offers, by both spellings. */
export function membersByName(type: Interface): ReadonlyMap<string, Member> {
  return indexOf(type).exact;
}

/** VBScript's look-up. */
export function memberInAnyCase(type: Interface, name: string): Member | undefined {
  return indexOf(type).anyCase.get(name.toLowerCase());
}

function advice(type: Interface, name: string, otherInterfaces: readonly Interface[]): string {
  const sameButForCase = memberInAnyCase(type, name);
  if (sameButForCase) return `; did you mean "${sameButForCase.name}"?`;

  const other = otherInterfaces.find((candidate) => memberInAnyCase(candidate, name));
  if (other) return `; this object has it under QueryInterface("${other.info.name}")`;
  return didYouMean(name, membersByName(type).keys());
}

/** The error for a member that an interface lacks. `otherInterfaces` are those of the object in hand. */
export function unknownMember(
  type: Interface,
  name: string,
  otherInterfaces: readonly Interface[],
): ComError {
  const message = `${type.info.name} has no member ${quote(name)}${advice(type, name, otherInterfaces)}`;
  return new ComError("DISP_E_UNKNOWNNAME", message);
}
