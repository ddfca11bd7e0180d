import { quote } from "#text/wording.ts";
import type { Interface } from "../declaration/interface-info.ts";
import { ComError } from "../errors.ts";
import { didYouMean } from "../names.ts";
import { memberInAnyCase, membersByName } from "../unknown.ts";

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
