import { type Client, comInterface, fail, method, t } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Feature } from "#model/feature.ts";
import { exposedTypesOf } from "../../model/attributes/exposed-types.ts";
import { findByName, type Slot } from "../../model/attributes/slot.ts";
import { KIND_NAMES, KINDS, type Scalar } from "../../model/values/kinds.ts";
import { convertValue, type GivenValue, givenValue } from "./value.ts";

export class CATIPspKweUserAttr extends comInterface({
  name: "CATIPspKweUserAttr",
  withoutReceiver: true,
  doc: "Computed attributes. A script implements it for a package, such as `PipingLayout`, with `CATImplementClass`.",
}) {
  DefineKweUserAttr = method(
    "The attributes that a type of the package gains. `label` is the name that users see.",
    { typeName: t.string },
    t.nullable(
      t.array(t.record({ name: t.string, type: t.choice(...KIND_NAMES), label: t.optional(t.string) })),
    ),
  );
  GetValue = method(
    "Computes one of them for an object, or gives `null`. A length is in mm, and an angle in degrees.",
    { instance: t.named("CATIInstance"), key: t.string },
    t.nullable(givenValue),
  );
}

type Implementer = Client<typeof CATIPspKweUserAttr>;

export type ComputedAttribute = NonNullable<ReturnType<Implementer["DefineKweUserAttr"]>>[number] & {
  readonly implementer: Implementer;
};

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
      const ring = [...running.slice(start), { feature, name }].map(
        (step) => `${step.name} of ${step.feature.name}`,
      );
      fail(`computed attributes make a cycle, in which each needs the next: ${ring.join(" -> ")}`);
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
      return value === null
        ? undefined
        : convertValue(value, kind, `the computed ${attribute.name} of ${feature.name}`);
    };
    return { kind, read };
  }

  #ofType({ run }: Environment, packageName: string, typeName: string): readonly ComputedAttribute[] {
    const key = `${packageName}/${typeName}`;
    let attributes = this.#byType.get(key);
    if (!attributes) {
      const implementer = run.resolver.scriptClientFor(packageName, CATIPspKweUserAttr);
      attributes =
        implementer?.DefineKweUserAttr({ typeName })?.map((info) => ({ ...info, implementer })) ?? [];
      this.#byType.set(key, attributes);
    }
    return attributes;
  }
}
