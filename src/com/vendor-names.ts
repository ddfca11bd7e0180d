// What the imitated application has, so that a real name that the host lacks is not taken for a typing mistake.
import { quote } from "#text/wording.ts";
import type { Interface } from "./declaration/interface-info.ts";
import { ComError } from "./errors.ts";
import { lineageOf, memberInAnyCase, unknownMember } from "./unknown.ts";

/** The kind under which a library's summary says that it has the vendor's names. */
export const VENDOR_NAMES = "vendor names";

export interface VendorInterface {
  readonly name: string;
  readonly base: string | undefined;
  readonly workbench: string;
  /** Without those of its bases. */
  readonly members: readonly string[];
}

export interface VendorMember {
  readonly owner: VendorInterface;
  readonly name: string;
}

/** A text argument that chooses something by name, such as the workbench of `GetWorkbench`. */
export interface NamingArgument {
  /** As `Interface.Member`. */
  readonly member: string;
  /** From 0. */
  readonly place: number;
  /** What it names, for messages. */
  readonly noun: string;
  /** The kind under which subjects offer the names that work. */
  readonly offeredAs: string;
  /** The member also takes names that users give, so any name may work. */
  readonly takesAnyName?: boolean;
  /** What may stand before the name, and means nothing. */
  readonly prefix?: RegExp;
  /** Absent where there are too many to list, and any name is taken to be real. */
  readonly names?: readonly string[];
}

/** Both spellings of a member have the same key, in any letter case. */
const keyOf = (name: string): string => name.replaceAll("_", "").toLowerCase();

export class VendorNames {
  readonly #interfaces: ReadonlyMap<string, VendorInterface>;
  readonly #members = new Map<string, VendorMember[]>();

  constructor(
    readonly application: string,
    readonly interfaces: readonly VendorInterface[],
    readonly namingArguments: readonly NamingArgument[],
    /** A line for each method: `Interface.Method`, and the names of its parameters. */
    private readonly parameterLines = "",
  ) {
    this.#interfaces = new Map(interfaces.map((type) => [type.name.toLowerCase(), type]));
    for (const owner of interfaces) {
      for (const name of owner.members) {
        const key = keyOf(name);
        const namesakes = this.#members.get(key);
        if (namesakes) namesakes.push({ owner, name });
        else this.#members.set(key, [{ owner, name }]);
      }
    }
  }

  /** In any letter case, and with or without the `CATIA` that the interface files put in front. */
  interfaceNamed(name: string): VendorInterface | undefined {
    const key = name.toLowerCase();
    return this.#interfaces.get(key) ?? this.#interfaces.get(key.replace(/^catia/, ""));
  }

  /** Of any interface. */
  membersNamed(name: string): readonly VendorMember[] {
    return this.#members.get(keyOf(name)) ?? [];
  }

  lineageOf(type: VendorInterface): VendorInterface[] {
    const base = type.base === undefined ? undefined : this.interfaceNamed(type.base);
    return base ? [type, ...this.lineageOf(base)] : [type];
  }

  /** The vendor's interface that one of the host's stands for. An embedder's unrelated namesake has none. */
  originalOf(type: Interface): VendorInterface | undefined {
    const namesOf = ({ info }: Interface): string[] => [info.name, ...(info.aliases ?? [])];
    const [original] = namesOf(type).flatMap((name) => this.#interfaces.get(name.toLowerCase()) ?? []);
    const root = original && this.lineageOf(original).at(-1);
    return root && lineageOf(type).flatMap(namesOf).includes(root.name) ? original : undefined;
  }

  /** What the vendor calls the parameters of a method, which VBA's named arguments go by. */
  parametersOf(type: Interface, method: string): string[] | undefined {
    const member = this.#memberOf(type, method);
    const heading = `${member?.owner.name}.${member?.name} `;
    return this.parameterLines
      .split("\n")
      .find((line) => line.startsWith(heading))
      ?.split(" ")
      .slice(1);
  }

  /** The member that the vendor's version of an interface has, and the host's does not. */
  missingFrom(type: Interface, name: string): VendorMember | undefined {
    const member = this.#memberOf(type, name);
    return member && !memberInAnyCase(type, member.name) ? member : undefined;
  }

  #memberOf(type: Interface, name: string): VendorMember | undefined {
    const originals = lineageOf(type).flatMap((each) => this.originalOf(each) ?? []);
    const owners = originals.flatMap((each) => this.lineageOf(each));
    return this.membersNamed(name).find(({ owner }) => owners.includes(owner));
  }

  /** The members of this name that the vendor's interfaces have, if they extend this one. */
  membersBelow(type: VendorInterface, name: string): VendorMember[] {
    return this.membersNamed(name).filter(({ owner }) => this.lineageOf(owner).includes(type));
  }

  /** The reason for a gap. It is undefined if the vendor's member does not take this name either. */
  whyNotTaken(member: string, name: string): string | undefined {
    const argument = this.namingArguments.find((each) => each.member === member);
    const isReal = argument?.names?.some((each) => each.toLowerCase() === name.toLowerCase()) ?? true;
    if (!argument || !isReal) return undefined;
    return `${this.application} has the ${argument.noun} ${quote(name)}, but macrohost does not`;
  }

  /** The reason for a gap. */
  whyMissing({ workbench }: VendorInterface): string {
    return `${this.application} has it (${workbench}), but macrohost does not`;
  }

  /** Such as `Part.FindObjectByName is not implemented: …`. */
  describeMissing({ owner, name }: VendorMember): string {
    return `${owner.name}.${name} is not implemented: ${this.whyMissing(owner)}`;
  }
}

/** The error for a member that an interface does not declare. `others` are the interfaces of the object in hand. */
export function missingMember(
  vendor: VendorNames | undefined,
  type: Interface,
  name: string,
  others: readonly Interface[],
): ComError {
  const declares = (each: Interface): boolean => memberInAnyCase(each, name) !== undefined;
  if (!vendor || declares(type)) return unknownMember(type, name, others);

  const searched = others.some(declares) ? [type] : [type, ...others];
  const [missing] = searched.flatMap((each) => vendor.missingFrom(each, name) ?? []);
  return missing
    ? new ComError("E_NOTIMPL", vendor.describeMissing(missing))
    : unknownMember(type, name, others);
}
