// Objects of a macro's own classes.
import { assignIndex, index, letValue } from "../access.ts";
import { Fault, raise } from "../errors.ts";
import { type Link, newLinks, type Use } from "../links.ts";
import { NameTable } from "../names.ts";
import { type Argument, isArray, isObject, type Ref, type Value, VbObject } from "../values/variant.ts";
import type { Callable, Procedure } from "./procedure.ts";
import { watch } from "./termination.ts";

/** A variable, a method (as `get`), or the accessors of a property. */
export interface ClassMember {
  readonly field?: number;
  readonly get?: Procedure;
  readonly let?: Procedure;
  readonly set?: Procedure;
}

export class UserClass {
  readonly publicMembers: NameTable<ClassMember>;
  readonly allMembers: NameTable<ClassMember>;
  readonly links = newLinks();
  private readonly initialize: Link<VbObject>;
  private readonly terminate: Procedure | undefined;

  constructor(
    readonly name: string,
    private readonly createFields: (me: Instance) => Ref[],
    publicMembers: [string, ClassMember][],
    allMembers: [string, ClassMember][],
  ) {
    this.publicMembers = new NameTable(Object.fromEntries(publicMembers));
    this.allMembers = new NameTable(Object.fromEntries(allMembers));
    const initialize = this.allMembers.get("class_initialize")?.get;
    this.initialize = initialize?.link(0) ?? ((me) => initialize?.call([], me));
    this.terminate = this.allMembers.get("class_terminate")?.get;
  }

  create(): Instance {
    const instance = this.instantiate([]);
    const fields = this.createFields(instance);
    instance.fields = fields;
    this.initialize(instance);
    if (this.terminate) watch(instance, this.terminator(this.terminate, fields));
    return instance;
  }

  protected instantiate(fields: Ref[]): Instance {
    return new Instance(this, fields);
  }

  /** Made outside `create`, so that it cannot keep the instance alive. */
  private terminator(terminate: Procedure, fields: Ref[]): () => void {
    return () => terminate.call([], this.instantiate(fields));
  }
}

export class Instance extends VbObject {
  /** The `Static` variables of its methods. Compiled code fills it. */
  declare statics?: Record<string, Ref>;
  declare readonly userClass: UserClass;
  declare fields: Ref[];

  constructor(userClass: UserClass, fields: Ref[]) {
    super(userClass.links);
    this.userClass = userClass;
    this.fields = fields;
  }

  override link({ name, count, role }: Use): Link<Instance> | undefined {
    const member = this.userClass.publicMembers.get(name);
    const place = member?.field;
    if (place === undefined) return member?.[role]?.link(role === "get" ? count : count + 1);
    if (count > 0) return undefined;
    if (role === "get") return (me) => me.fields[place]?.value;
    return (me, given) => {
      const value = given as Value;
      (me.fields[place] as Ref).value = role === "let" && value.type ? letValue(value) : value;
      return undefined;
    };
  }

  get typeName(): string {
    return this.userClass.name;
  }

  override get(name: string, args: readonly Argument[], members = this.userClass.publicMembers): Value {
    const member = members.get(name);
    if (member?.get) return member.get.call(args, this);
    const { value } = this.fieldOf(member, name);
    return args.length === 0 ? value : index(this.indexable(value, name), args);
  }

  override put(
    name: string,
    args: readonly Argument[],
    value: Value,
    isSet: boolean,
    members = this.userClass.publicMembers,
  ): void {
    const member = members.get(name);
    const accessor = isSet ? member?.set : member?.let;
    if (accessor) {
      accessor.call([...args, value], this);
      return;
    }
    if (member?.get && !member.let && !member.set) raise(Fault.ArgumentCount, `'${name}' is read-only`);
    const field = this.fieldOf(member, name);
    if (args.length > 0) assignIndex(this.indexable(field.value, name), args, value, isSet);
    else field.value = isSet ? value : letValue(value);
  }

  override parametersOf(name: string): readonly string[] | undefined {
    const member = this.userClass.publicMembers.get(name) ?? this.noSuchMember(name);
    return (member.get ?? member.let ?? member.set)?.parameters();
  }

  override has(name: string): boolean {
    return this.userClass.publicMembers.get(name) !== undefined;
  }

  /** A member as the class's own code names it, without `Me.` in front. */
  ownMember(name: string): Ref | Callable | undefined {
    const { allMembers } = this.userClass;
    const member = allMembers.get(name);
    if (!member) return undefined;
    if (member.field !== undefined) return this.fields[member.field];
    return {
      call: (args) => this.get(name, args, allMembers),
      put: (args, value, isSet) => this.put(name, args, value, isSet, allMembers),
    };
  }

  private fieldOf(member: ClassMember | undefined, name: string): Ref {
    return (member?.field === undefined ? undefined : this.fields[member.field]) ?? this.noSuchMember(name);
  }

  private indexable(value: Value, name: string): Value {
    return isArray(value) || isObject(value) ? value : raise(Fault.NoSuchMember, `'${name}' is not an array`);
  }
}
