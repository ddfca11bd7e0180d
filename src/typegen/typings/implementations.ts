// The types of what scripts implement for the host to call.
import { type Interface, type Member, ownMembers } from "#com";
import { implementedForm, printForm } from "../call-forms.ts";
import { isEnumerator, isWorking } from "../surface.ts";
import { docOf, spellingsOf } from "./members.ts";
import { block, docComment, type Lines } from "./syntax.ts";

const IMPLEMENTATION = /\bImplementation<(\w+)>/g;

function implementable(type: Interface): Member[] {
  return ownMembers(type).filter((member) => isWorking(member) && !isEnumerator(member));
}

/** Either spelling serves, so each one is optional. */
function hookLines(member: Member, receiver?: string): Lines {
  const { call, get } = member.operations;
  const signature = (call ?? get)?.signatures[0];
  if (!signature) return [];
  const form = implementedForm(signature, receiver);
  return spellingsOf(member).flatMap((name) => [
    ...docComment(docOf(member)),
    call ? `${printForm(`${name}?`, form)};` : `${name}?: ${form.result};`,
  ]);
}

function argumentLines(type: Interface): Lines {
  const { name } = type.info;
  const members = implementable(type);
  const lone = members.length === 1 ? members[0]?.operations.call?.signatures[0] : undefined;
  const form = lone && implementedForm(lone);
  const asFunction = form ? ` | ((${form.parameters}) => ${form.result})` : "";
  const hooks = members.flatMap((member) => hookLines(member));
  return block(`${name}: IUnknown${asFunction} |`, hooks, ";");
}

function extensionLines(type: Interface): Lines {
  const { name, receiver, withoutReceiver } = type.info;
  if (receiver === undefined && !withoutReceiver) return [];
  const hooks = implementable(type).flatMap((member) => hookLines(member, receiver));
  return block(`${name}:`, hooks, ";");
}

/**
 * Completes a namespace's body. Each `Implementation<X>` in it becomes an entry in a table, since the type of
 * an implementation, whose arguments and results travel the other way, cannot be derived from `X`.
 */
export function withImplementations(body: Lines, interfaces: readonly Interface[]): Lines {
  const wanted = new Set([...body.join("\n").matchAll(IMPLEMENTATION)].map(([, name]) => name));
  const passed = interfaces.filter(({ info }) => wanted.has(info.name));
  return [
    ...body,
    "",
    "/** What a script may pass where the host wants an interface implemented. */",
    ...block("interface Implementations", passed.flatMap(argumentLines)),
    "",
    "/** The hooks of the interfaces that are meant for `CATImplementClass`. */",
    ...block("interface Extensions", interfaces.flatMap(extensionLines)),
  ].map((line) => line.replace(IMPLEMENTATION, 'Implementation<"$1">'));
}
