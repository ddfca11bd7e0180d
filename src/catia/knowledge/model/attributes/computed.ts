// The attributes that scripts compute.

import { fail } from "#com";
import type { Environment, Run } from "#environment/environment.ts";
import { ExtensionPoint } from "#environment/extension-point.ts";
import type { Feature } from "#model/feature.ts";
import { KINDS, type KindName, type Scalar } from "../values/kinds.ts";
import { convertValue, type GivenValue } from "../values/loose-value.ts";
import { exposedTypesOf } from "./exposed-types.ts";
import { findByName, type Slot } from "./slot.ts";

interface Definition {
  readonly name: string;
  readonly type: KindName;
  readonly label?: string | undefined;
}

/** A script's `CATIPspKweUserAttr`. */
interface Implementer {
  DefineKweUserAttr(args: { typeName: string }): readonly Definition[] | null;
  GetValue(args: { instance: Feature; key: string }): GivenValue | null;
}

type ImplementerFinder = (run: Run, packageName: string) => Implementer | undefined;

export const implementerFinders = new ExtensionPoint<ImplementerFinder>("computed attributes");

interface ComputedAttribute extends Definition {
  readonly implementer: Implementer;
}

interface Computation {
  readonly feature: Feature;
  readonly name: string;
}

/** The computations under way, outermost first. */
class Computations {
  running: readonly Computation[] = [];

  constructor(readonly environment: Environment) {}

  run(feature: Feature, { name, implementer }: ComputedAttribute): GivenValue | null {
    const { running } = this;
    const start = running.findIndex((other) => other.feature === feature && other.name === name);
    if (start >= 0) {
      const cycle = [...running.slice(start), { feature, name }].map(
        (step) => `${step.name} of ${step.feature.name}`,
      );
      fail(`computed attributes make a cycle, in which each needs the next: ${cycle.join(" -> ")}`);
    }
    const finish = (): void => {
      this.running = running;
    };
    const { journal } = this.environment;
    return journal.atomically(() => {
      journal.recordForCall(finish);
      this.running = [...running, { feature, name }];
      const value = implementer.GetValue({ instance: feature, key: name });
      finish();
      return value;
    });
  }
}

/** What scripts have defined. It asks them once for each type, so keep one only for one call or search. */
export class ComputedAttributes {
  readonly #byType = new Map<string, readonly ComputedAttribute[]>();

  of(feature: Feature): ComputedAttribute[] {
    return exposedTypesOf(feature).flatMap((type) =>
      type.package === undefined ? [] : this.#ofType(feature.environment, type.package, type.name),
    );
  }

  slot(feature: Feature, name: string): Slot | undefined {
    const all = this.of(feature);
    const attribute =
      findByName(all, name, (info) => info.name) ?? findByName(all, name, (info) => info.label ?? info.name);
    if (!attribute) return undefined;
    const kind = KINDS[attribute.type];
    const read = (): Scalar | undefined => {
      const value = feature.environment.service(Computations).run(feature, attribute);
      if (value === null) return undefined;
      return convertValue(value, kind, `the computed ${attribute.name} of ${feature.name}`);
    };
    return { kind, read };
  }

  #ofType(environment: Environment, packageName: string, typeName: string): readonly ComputedAttribute[] {
    const key = `${packageName}/${typeName}`;
    let attributes = this.#byType.get(key);
    if (!attributes) {
      const [find] = environment.contributionsTo(implementerFinders);
      const implementer = find?.(environment.run, packageName);
      attributes =
        implementer?.DefineKweUserAttr({ typeName })?.map((info) => ({ ...info, implementer })) ?? [];
      this.#byType.set(key, attributes);
    }
    return attributes;
  }
}
