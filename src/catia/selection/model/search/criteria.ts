import { TextFeature } from "#catia/drafting/model/text.ts";
import { AttributeReader } from "#catia/knowledge/model/attributes/reader.ts";
import { attributeKey } from "#catia/knowledge/model/attributes/slot.ts";
import { describeKind, KINDS, type TypedValue } from "#catia/knowledge/model/values/kinds.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { invalidArgument, quote } from "#com";
import type { Run } from "#environment/environment.ts";
import type { Feature } from "#model/feature.ts";
import { GraphicFeature, hasUnreadLooks } from "#model/graphics.ts";
import { defaultColor, withLookKnown } from "../looks.ts";
import type { Criterion } from "./parse.ts";
import { type FeatureTest, isWorkbenchId, typeTest } from "./types.ts";
import type { AskedType } from "./unread.ts";
import { parseColor, type Test, textTest, valueTest } from "./values.ts";

/** CATIA's names for attributes that features have under another. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["productdescription", "descriptionRef"],
  ["componentdescription", "descriptionInst"],
  ["activity", "isActive"],
  ["instancename", "name"],
  ["nameingraph", "name"],
  ["string", "text"],
  ["textstring", "text"],
]);

/** For what can only be equal to a value, or not. */
function equality(attribute: string, { comparison }: Test, isEqual: FeatureTest): FeatureTest {
  if (comparison === "==") return isEqual;
  if (comparison === "<>") return (feature) => !isEqual(feature);
  return invalidArgument(`${attribute} can be compared only with = and !=`);
}

function wantsHidden(value: string): boolean {
  if (/^(hidden|invisible|noshow)$/i.test(value)) return true;
  return /^(visible|shown|show)$/i.test(value)
    ? false
    : invalidArgument(`a visibility is Visible or Hidden, not ${quote(value)}`);
}

/** Turns the criteria of one search into tests. */
export class Criteria {
  readonly #reader = new AttributeReader();
  /** For each comparison that was tried: what is wrong with it, until some feature shows that nothing is. */
  readonly #problems = new Map<Test, string | undefined>();

  /** The types that were asked for. */
  readonly types: AskedType[] = [];

  constructor(private readonly run: Run) {}

  /** A misspelt attribute or a wrong unit would otherwise pass for a search that finds nothing. */
  get warnings(): string[] {
    return [...this.#problems.values()].filter((problem) => problem !== undefined);
  }

  compile({ words, test }: Criterion): FeatureTest {
    if (!test) return this.#type(words);
    const hasValue = this.#attribute(words.at(-1) ?? "", test);
    if (words.length === 1) return hasValue;
    const hasType = this.#type(words.slice(0, -1));
    return (feature) => hasType(feature) && hasValue(feature);
  }

  #type([first = "*", second]: readonly string[]): FeatureTest {
    const { resolver } = this.run;
    const namesWorkbench = second !== undefined || isWorkbenchId(first);
    const [workbench, name] = namesWorkbench ? [first || "*", second ?? "*"] : ["*", first];
    this.types.push({ workbench, name });
    return typeTest(workbench, name, resolver);
  }

  #attribute(attribute: string, test: Test): FeatureTest {
    const key = attributeKey(attribute);
    const drawn = (isWanted: FeatureTest): FeatureTest => {
      const compared = equality(attribute, test, isWanted);
      return (feature) => (feature instanceof GraphicFeature || hasUnreadLooks(feature)) && compared(feature);
    };
    switch (key) {
      case "n":
      case "name":
      case "name_cap": {
        const matches = textTest(test, { matchesCase: key === "name_cap" });
        return ({ name }) => matches(name);
      }
      case "t":
      case "type":
        return equality(attribute, test, this.#type(test.value.split(".").map((word) => word.trim())));
      case "vis":
      case "visibility": {
        const hidden = wantsHidden(test.value);
        return drawn((feature) => (withLookKnown(feature, "hidden").hidden ?? false) === hidden);
      }
      case "col":
      case "color": {
        const color = parseColor(test.value);
        return drawn((feature) => (withLookKnown(feature, "color").color ?? defaultColor(feature)) === color);
      }
      default:
        return this.#value(attribute, test);
    }
  }

  #value(attribute: string, test: Test): FeatureTest {
    const matches = valueTest(test);
    const missing = `nothing that was searched has a value for the attribute ${quote(attribute)}`;
    return (feature) => {
      const found = this.#read(feature, attribute);
      const verdict = found && matches(found);
      if (verdict !== undefined) this.#problems.set(test, undefined);
      else if (!this.#problems.has(test) || (found && this.#problems.get(test) === missing)) {
        const misfit =
          found && `the search compares ${attribute}, ${describeKind(found.kind)}, with ${quote(test.value)}`;
        this.#problems.set(test, misfit ?? missing);
      }
      return verdict ?? false;
    };
  }

  #read(feature: Feature, attribute: string): TypedValue | undefined {
    if (feature instanceof ProductFeature && !feature.reachableReference) return undefined;
    const found = this.#reader.read(feature, attribute);
    if (found) return found;
    const key = attributeKey(attribute);
    const name = SYNONYMS.get(key) ?? key;
    const layer = name === "layer" ? withLookKnown(feature, "layer").layer : undefined;
    if (typeof layer === "number") return { kind: KINDS.Integer, value: layer };
    if (name === "text" && feature instanceof TextFeature) return { kind: KINDS.String, value: feature.text };
    return name === key ? undefined : this.#reader.read(feature, name);
  }
}
