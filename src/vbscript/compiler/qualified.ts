// `VBA.Left`, `Module1.Main` and `Side.Left` look like members of an object, but each is one name.
import type { Expression, Identifier, Member } from "../syntax/ast.ts";
import { identifier, named } from "../syntax/nodes.ts";

/** VBA's library and its modules. */
const OF_VBA =
  /^(vba\.)?(vba|constants|colorconstants|conversion|datetime|filesystem|financial|information|interaction|math|strings)$/;
/** The libraries' enumerations and constants are known by their prefixes. */
const CONSTANT = /^(cat|vb|xl|mso)\w/;
const OF_CONSTANTS = /(^|\.)(cat(?!ia$)|vb|xl|mso)\w+$|^(excel|office|infitf|mecmod|\w+(itf|typelib|lib))$/;

/** What the scope that holds a name knows. All names are in lower case. */
export interface Qualifiers {
  isVariable(key: string): boolean;
  /** Whether the macro or its project gives this name any meaning. */
  isTaken(key: string): boolean;
  isModule(key: string): boolean;
  isEnumMember(dotted: string): boolean;
}

/** The names before the last dot, if there is nothing else. */
function qualifiersOf(expression: Expression | undefined): string[] | undefined {
  if (expression?.kind === "identifier") return [expression.name.text];
  const before = expression?.kind === "member" ? qualifiersOf(expression.object) : undefined;
  return before && expression?.kind === "member" ? [...before, expression.name.text] : undefined;
}

function asOneName({ object, name }: Member, known: Qualifiers): Identifier | undefined {
  const written = qualifiersOf(object) ?? [];
  const [first, second, ...more] = written.map((each) => each.toLowerCase());
  if (first === undefined || more.length > 0 || known.isVariable(first)) return undefined;
  const whole = named(name.at, [...written, name.text].join("."));
  if (known.isEnumMember(whole.key) || (!second && known.isModule(first))) return identifier(whole);
  const ofEnum = named(name.at, `${written[1]}.${name.text}`);
  if (second && known.isModule(first) && known.isEnumMember(ofEnum.key)) return identifier(ofEnum);

  const qualifier = written.join(".").toLowerCase();
  const isOfLibrary = OF_VBA.test(qualifier) || (CONSTANT.test(name.key) && OF_CONSTANTS.test(qualifier));
  if (!isOfLibrary || known.isTaken(first)) return undefined;
  return { ...identifier({ ...whole, key: name.key }), isOfLibrary };
}

/** Turns the members that are qualified names into identifiers, in place. They are given outermost first. */
export function joinQualifiedNames(expressions: readonly Expression[], known: Qualifiers): void {
  for (const expression of expressions) {
    const joined = expression.kind === "member" && asOneName(expression, known);
    if (joined) Object.assign(expression, { object: undefined }, joined);
  }
}
