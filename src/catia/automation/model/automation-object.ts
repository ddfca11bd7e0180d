import { ComError, type ObjectHooks, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";

/** Anything that leads to its host: a feature, a document, or another automation object. */
export interface Hosted extends ObjectHooks {
  readonly environment: Environment;
}

/** An object with `AnyObject`'s members that is neither a feature nor a document. */
export abstract class AutomationObject implements Hosted {
  abstract readonly environment: Environment;
  abstract readonly name: string;
  abstract readonly parent: object;

  rename(_name: string): void {
    throw new ComError("E_ACCESSDENIED", `${this.name} cannot be renamed`);
  }

  /** What `GetItem` finds by name. */
  find(_name: string): object | undefined {
    return undefined;
  }
}

/** What scripts know as `CATIA`. Get it with `environment.service(Session)`. */
export class Session extends AutomationObject {
  static arrivesAs = "Application";

  readonly name = "CNEXT";

  constructor(readonly environment: Environment) {
    super();
  }

  get parent(): Session {
    return this;
  }
}

const facetsByOwner = new WeakMap<object, Map<unknown, object>>();

/**
 * A view of another object, such as a drawing's sheets or a view's factory. It lives as long as its owner,
 * and `Facet.of(owner)` always gives the same one, so that scripts can compare them.
 */
export abstract class Facet<Owner extends Hosted> extends AutomationObject {
  constructor(readonly owner: Owner) {
    super();
  }

  static of<Owner extends Hosted, Made extends object>(
    this: new (
      owner: Owner,
    ) => Made,
    owner: NoInfer<Owner>,
  ): Made {
    let facets = facetsByOwner.get(owner);
    if (!facets) {
      facets = new Map();
      facetsByOwner.set(owner, facets);
    }
    if (!facets.has(this)) facets.set(this, new this(owner));
    return facets.get(this) as Made;
  }

  get environment(): Environment {
    return this.owner.environment;
  }

  get parent(): object {
    return this.owner;
  }

  [whyGone](): string | undefined {
    const reason = whyDisconnected(this.owner);
    return reason && `is part of an object that ${reason}`;
  }
}
