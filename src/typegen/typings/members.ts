import type { Member, Signature } from "#com";
import { overloadsOf, printForm } from "../call-forms.ts";
import { isEnumerator, isWorking, staticsOf } from "../surface.ts";
import { block, docComment, type Lines } from "./syntax.ts";

export function spellingsOf({ name, snakeName }: Member): string[] {
  return [...new Set([name, snakeName])];
}

export function docOf({ operations }: Member): string {
  return (operations.call ?? operations.get ?? operations.set)?.signatures[0]?.doc ?? "";
}

/** The type that reading a property gives. */
export function readType({ operations }: Member): string | undefined {
  return operations.get?.signatures[0]?.results[0]?.type.typing.output;
}

/** The type that assigning a property takes. */
export function writeType({ operations }: Member): string | undefined {
  return operations.set?.signatures[0]?.inputs[0]?.type.typing.input;
}

/** Like a call itself, the overloads try the inputs alone before they try placeholders. */
function methodLines(name: string, signatures: readonly Signature[]): Lines {
  return [false, true].flatMap((placeholders) =>
    signatures.flatMap((signature) =>
      overloadsOf(signature, placeholders).flatMap((form) => [
        ...docComment(signature.doc),
        `${printForm(name, form)};`,
      ]),
    ),
  );
}

function propertyLines(name: string, member: Member): Lines {
  const doc = docComment(docOf(member));
  const read = readType(member);
  const write = writeType(member);
  if (write === undefined) return [...doc, `readonly ${name}: ${read};`];
  if (write === read) return [...doc, `${name}: ${read};`];
  const getter = read === undefined ? [] : [`get ${name}(): ${read};`];
  return [...doc, ...getter, `set ${name}(value: ${write});`];
}

/** A member under its VB name alone, which is all that a global has. */
export function globalLines(member: Member): Lines {
  const { name, operations, constructs } = member;
  if (!operations.call) return propertyLines(name, member);
  if (!constructs) return methodLines(name, operations.call.signatures);
  const statics = staticsOf(member).filter(isWorking).flatMap(globalLines);
  return block(`readonly ${name}:`, [...methodLines("new ", operations.call.signatures), ...statics], ";");
}

/** A member in both spellings. `owner` is the type that it belongs to. */
export function memberLines(member: Member, owner: string): Lines {
  const { name, snakeName, operations } = member;
  if (isEnumerator(member)) return [`[Symbol.iterator](): ${readType(member)};`];
  if (!operations.call) return spellingsOf(member).flatMap((spelling) => propertyLines(spelling, member));
  const lines = methodLines(name, operations.call.signatures);
  if (snakeName === name) return lines;
  return [...lines, ...docComment(docOf(member)), `${snakeName}: ${owner}["${name}"];`];
}
