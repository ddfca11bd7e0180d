// The members of objects of known types: what they give, and why they cannot be used.
import { derivesFrom, type Interface } from "#com/declaration/interface-info.ts";
import type { Member } from "#com/declaration/member-table.ts";
import type { Signature } from "#com/declaration/signature.ts";
import { hasName } from "#com/runtime/library-set.ts";
import type { Registry } from "#com/runtime/registry.ts";
import { memberInAnyCase, unknownMember } from "#com/unknown.ts";
import type { NamingArgument, VendorMember } from "#com/vendor-names.ts";
import { quote } from "#text/wording.ts";
import { defaultMember } from "../bridge/members.ts";
import { DEFAULT_MEMBER } from "../runtime/values/variant.ts";
import type { Arguments } from "../syntax/ast.ts";
import { FOREIGN, isInterface, type ObjectType, type Problem, type Types, unionOf } from "./types.ts";

const INTERFACE_IN_TYPING = /^(?:Iterator<)?(\w+)(?:<.*>| & .*)?(?: \| null)?>?$/;

const ANY_OBJECT = "AnyObject";
const MAX_LISTED_OWNERS = 3;

const labelOf = ({ owner, name }: Member): string => `${owner.info.name}.${name}`;
const nameOf = (type: ObjectType): string => (isInterface(type) ? type.info.name : type.typeName);

function hasDefaultValue(type: Interface): boolean {
  const operations = defaultMember(type)?.operations;
  return (operations?.call ?? operations?.get)?.signatures.some((each) => each.takesInputs(0)) ?? false;
}

export class Members {
  readonly #found = new Map<string, Member[]>();
  readonly #families = new Map<Interface, Interface[]>();

  constructor(private readonly registry: Registry) {}

  /** Why the member cannot be used, if that is so whichever type the object has. */
  problemWith(types: readonly ObjectType[], name: string): Problem | undefined {
    if (types.some((type) => !isInterface(type) && type.has(name))) return undefined;
    const members = types.filter(isInterface).flatMap((type) => this.#candidates(type, name));
    const [member] = members;
    const [type] = types;
    if (!type || members.some(({ gap }) => gap === undefined)) return undefined;
    if (member) return gapProblem(member, labelOf(member));

    const real = this.#vendorGap(
      types.filter(isInterface).flatMap((each) => this.#vendorMembers(each, name)),
    );
    if (real) return real;
    const message = isInterface(type)
      ? this.#whyUnknown(type, name)
      : `${type.typeName} has no member "${name}"`;
    return { kind: "unknown-member", message, missing: `${nameOf(type)}.${name}` };
  }

  /** For an object of unknown type: the member is a gap if it is real, and no interface implements it. */
  problemWithAnyObject(name: string): Problem | undefined {
    const members = this.#named(name);
    if (members.some(({ gap }) => gap === undefined)) return undefined;
    const [member] = members;
    if (member) return gapProblem(member, labelOf(member));
    return this.#vendorGap(this.registry.vendorNames?.membersNamed(name) ?? []);
  }

  /** A name that is written out, such as an export's format, may be one that no subject offers. */
  problemWithNames(types: Types, name: string, texts: readonly (string | undefined)[]): Problem | undefined {
    const { vendorNames } = this.registry;
    const members = types
      ? types.filter(isInterface).flatMap((type) => this.#candidates(type, name))
      : this.#named(name);
    const labels = members.map(labelOf);
    const naming = vendorNames?.namingArguments.find(({ member }) => labels.includes(member));
    const text = naming && texts[naming.place];
    // An `Add` on an object of unknown type need not be that of `Documents`.
    const isCertain = naming?.takesAnyName || labels.every((label) => label === naming?.member);
    if (!naming || !text || !isCertain) return undefined;
    return this.problemWithName(naming, text.replace(naming.prefix ?? "", "").trim());
  }

  problemWithName(naming: NamingArgument, text: string): Problem | undefined {
    const { vendorNames, libraries } = this.registry;
    if (hasName(libraries.namesOffered(naming.offeredAs), text)) return undefined;
    const missing = `${naming.member}(${quote(text)})`;
    const reason = vendorNames?.whyNotTaken(naming.member, text);
    if (reason !== undefined)
      return { kind: "gap", message: `${missing} is not implemented: ${reason}`, missing };
    if (naming.takesAnyName) return undefined;
    return { kind: "unknown-member", message: `macrohost has no ${naming.noun} ${quote(text)}`, missing };
  }

  problemWithCount(types: Types, name: string, count: number): Problem | undefined {
    const members = this.#certainMembers(types, name);
    // A property's arguments are for what it gives.
    const mayTake = ({ operations: { call } }: Member): boolean =>
      call?.signatures.some((each) => each.takesInputs(count) || each.takesPlaceholders(count, true)) ?? true;
    const [member] = members;
    if (!member || members.some(mayTake)) return undefined;
    const forms = member.operations.call?.signatures.map((each) => each.describeInputs()).join(" or ");
    return {
      kind: "argument-count",
      message: `${labelOf(member)} takes the arguments ${forms}, but gets ${count}`,
    };
  }

  problemWithAssigning(types: Types, name: string): Problem | undefined {
    const members = this.#certainMembers(types, name);
    // What a member gives may have a default member that takes the value, as an Excel range does.
    const mayTake = (member: Member): boolean =>
      member.operations.set !== undefined ||
      (this.resultOfMember(member, []) ?? []).some(
        (type) => !isInterface(type) || defaultMember(type)?.operations.set,
      );
    const [member] = members;
    if (!member || members.some(mayTake)) return undefined;
    const what = member.operations.call ? "a method" : "read-only";
    return { kind: "not-assignable", message: `${labelOf(member)} is ${what}, and cannot be assigned` };
  }

  /** The name of the type, if the object has no default member that could stand for it as a value. */
  nameIfValueless(types: Types): string | undefined {
    const hasValue = (type: ObjectType): boolean =>
      isInterface(type) ? this.#familyOf(type).some(hasDefaultValue) : type.has(DEFAULT_MEMBER);
    return types?.[0] && !types.some(hasValue) ? nameOf(types[0]) : undefined;
  }

  /** What `object.name(args)` gives. */
  resultOf(types: Types, name: string, args: Arguments): Types {
    if (!types || types.includes(FOREIGN)) return types;
    if (!types.every(isInterface)) return undefined;
    const members = types.flatMap((type) => this.#candidates(type, name));
    return unionOf(members.map((member) => this.resultOfMember(member, args)));
  }

  resultOfMember({ operations, gap }: Member, args: Arguments): Types {
    if (gap !== undefined) return [FOREIGN];
    const signatures = (operations.call ?? operations.get)?.signatures ?? [];
    const result = unionOf(signatures.map((signature) => this.#returnedBy(signature, args)));
    return operations.get && args.length > 0 ? this.resultOf(result, DEFAULT_MEMBER, args) : result;
  }

  #returnedBy({ results, parameters }: Signature, args: Arguments): Types {
    const typing = results.find(({ position }) => position < 0)?.type.typing;
    if (!typing) return undefined;
    const literalFor = (parameter: string | undefined): string | undefined => {
      const argument = args[parameters.findIndex(({ name }) => name === parameter)];
      return argument?.kind === "string" ? argument.value : undefined;
    };
    const choice = JSON.stringify(literalFor(typing.chosenBy?.parameter));
    const chosen = Object.entries(typing.chosenBy?.cases ?? {}).find(([key]) =>
      key.split(" | ").includes(choice),
    );
    const name = literalFor(typing.namedBy) ?? INTERFACE_IN_TYPING.exec(chosen?.[1] ?? typing.output)?.[1];
    // The typings' own words for plain values are in lower case.
    const type = name !== undefined && /^[^a-z]/.test(name) ? this.registry.findInterface(name) : undefined;
    return type && [type];
  }

  /** All the members that a name can mean, or none if it could be one that is not known to work. */
  #certainMembers(types: Types, name: string): Member[] {
    if (!types?.every(isInterface)) return [];
    // An interface that extends one of the types may declare the member again, in another form.
    const family = types.flatMap((type) => this.#familyOf(type));
    const members = [...new Set(family.flatMap((each) => memberInAnyCase(each, name) ?? []))];
    return members.some(({ gap }) => gap !== undefined) ? [] : members;
  }

  #named(name: string): Member[] {
    const key = name.toLowerCase();
    let members = this.#found.get(key);
    if (!members) {
      members = [
        ...new Set([...this.registry.interfaces].flatMap((each) => memberInAnyCase(each, name) ?? [])),
      ];
      this.#found.set(key, members);
    }
    return members;
  }

  /** What an object of this type may have in CATIA. */
  #vendorMembers(type: Interface, name: string): readonly VendorMember[] {
    const { vendorNames } = this.registry;
    const original = vendorNames?.originalOf(type);
    if (!vendorNames || !original) return [];
    const own = vendorNames.missingFrom(type, name);
    if (own) return [own];
    if (type.info.name === ANY_OBJECT) return vendorNames.membersNamed(name);
    const below = vendorNames.membersBelow(original, name);
    if (below.length > 0 || this.#named(name).length > 0) return below;
    // A macro that asks a part document for a process document's member is meant for a kind that macrohost lacks.
    const base = vendorNames.lineageOf(original).at(1);
    const ofSiblings = base?.base === undefined ? [] : vendorNames.membersBelow(base, name);
    return ofSiblings.filter(({ owner }) => !this.registry.findInterface(owner.name));
  }

  /** Where the object could have any of several members, none of their interfaces is singled out. */
  #vendorGap(candidates: readonly VendorMember[]): Problem | undefined {
    const { vendorNames } = this.registry;
    const [member, ...others] = new Set(candidates);
    if (!vendorNames || !member) return undefined;
    if (others.length === 0) {
      return {
        kind: "gap",
        message: vendorNames.describeMissing(member),
        missing: `${member.owner.name}.${member.name}`,
      };
    }
    const reason = `${vendorNames.application} has it in ${others.length + 1} interfaces, but macrohost does not`;
    return { kind: "gap", message: `${member.name} is not implemented: ${reason}`, missing: member.name };
  }

  #whyUnknown(type: Interface, name: string): string {
    const { message } = unknownMember(type, name, []);
    const { vendorNames } = this.registry;
    const namesakes = vendorNames?.originalOf(type) ? vendorNames.membersNamed(name) : [];
    if (namesakes.length === 0 || namesakes.length > MAX_LISTED_OWNERS) return message;
    const owners = namesakes.map(({ owner }) => owner.name).join(" and ");
    return `${type.info.name} has no member ${quote(name)}; it is a member of ${owners}`;
  }

  /** An object arrives as its most derived interface, so a member of any that extends this one may serve. */
  #candidates(type: Interface, name: string): Member[] {
    const key = `${type.info.name}.${name.toLowerCase()}`;
    let members = this.#found.get(key);
    if (!members) {
      const find = (each: Interface): Member | undefined =>
        name === DEFAULT_MEMBER ? defaultMember(each, true) : memberInAnyCase(each, name);
      const own = find(type);
      const family = own ? [type] : this.#familyOf(type);
      members = [...new Set(family.flatMap((each) => find(each) ?? []))];
      this.#found.set(key, members);
    }
    return members;
  }

  /** What the typings call `AnyObject` also covers collections, which do not extend it. */
  #familyOf(type: Interface): Interface[] {
    let family = this.#families.get(type);
    if (!family) {
      const all = [...this.registry.interfaces];
      family = type.info.name === ANY_OBJECT ? all : all.filter((each) => derivesFrom(each, type));
      this.#families.set(type, family);
    }
    return family;
  }
}

export function gapProblem({ gap }: Member, label: string): Problem {
  return { kind: "gap", message: `${label} is not implemented: ${gap}`, missing: label };
}
