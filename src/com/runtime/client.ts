import { atOnce } from "../at-once.ts";
import type { Handler } from "../declaration/implementation.ts";
import type { Interface } from "../declaration/interface-info.ts";
import { type Operation, ownMembers } from "../declaration/member-table.ts";
import type { Arguments, Signature } from "../declaration/signature.ts";
import type { ScriptObject } from "../script-value.ts";
import type { Conversion } from "../types/value-type.ts";

type HandlerSource = (operation: Operation, signature: Signature) => Handler;

interface ClientState {
  readonly self: object;
  readonly handlerFor: HandlerSource;
}

const STATE = Symbol("client");
const prototypes = new WeakMap<Interface, object>();

function prototypeFor(type: Interface): object {
  const known = prototypes.get(type);
  if (known) return known;

  const prototype = {};
  for (const member of ownMembers(type)) {
    const operation = member.operations.call ?? member.operations.get;
    const signature = operation?.signatures[0];
    if (!operation || !signature) continue;
    const forward = function (this: { [STATE]: ClientState }, args: Arguments = {}): unknown {
      const { self, handlerFor } = this[STATE];
      return atOnce(handlerFor(operation, signature)(self, args), member.name);
    };
    const descriptor = operation.role === "get" ? { get: forward } : { value: forward };
    Object.defineProperty(prototype, member.name, descriptor);
  }
  prototypes.set(type, prototype);
  return prototype;
}

/** An object with an interface's own methods and getters, each forwarding to its handler. */
export function createClient(type: Interface, self: object, handlerFor: HandlerSource): object {
  return Object.assign(Object.create(prototypeFor(type)), { [STATE]: { self, handlerFor } });
}

/** The object that a client forwards to. */
export function objectBehind(client: object): object {
  return (client as { [STATE]: ClientState })[STATE].self;
}

/** The handler that calls a script's version of a member, in either spelling, if the script has one. */
export function scriptHandler(
  script: ScriptObject,
  { member, role }: Operation,
  signature: Signature,
  options: { conversion: Conversion; passesObject: boolean },
): Handler | undefined {
  const { conversion, passesObject } = options;
  const name = [member.name, member.snakeName].find((spelling) => script.has(spelling));
  // A lone function serves for an interface with one method.
  const isTheFunction = script.isFunction && role === "call" && ownMembers(member.owner).length === 1;
  if (name === undefined && !isTheFunction) return undefined;

  return (self, named) => {
    const args = signature.writeArguments(named, conversion);
    if (name !== undefined && role === "set") return script.set(name, args[0]);
    if (passesObject) args.unshift(conversion.objects.pointerTo(self));
    const returned = name !== undefined && role === "get" ? script.get(name) : script.call(name, args);
    return signature.readResults(returned, member.name, conversion);
  };
}
