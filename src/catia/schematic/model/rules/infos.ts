// What the steps of placing and inserting pass to each other. To scripts these are opaque.
import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Transform } from "#geometry/plane/transform.ts";
import type { ModelDocument } from "#model/document.ts";
import { type ComponentFeature, componentOf } from "../component.ts";
import type { ConnectorFeature } from "../connector.ts";
import { localReference, localSymbol } from "../editing/importing.ts";
import { addImage, newInstance } from "../editing/instances.ts";

/** A reference that is to be placed, with the symbol to draw it with. */
export interface Source {
  readonly reference: ComponentFeature;
  readonly symbol: ViewFeature;
  /** The scale and mirroring to place it with. */
  readonly base: Transform;
}

export function connectorsOf({ reference, symbol }: Source): ConnectorFeature[] {
  return reference.connectors.filter((connector) => connector.isOn(symbol));
}

export abstract class Info extends AutomationObject {
  constructor(public source: Source) {
    super();
  }

  get environment(): Environment {
    return this.source.reference.environment;
  }

  get parent(): ComponentFeature {
    return this.source.reference;
  }

  [whyGone](): string | undefined {
    const reason = whyDisconnected(this.source.reference) ?? whyDisconnected(this.source.symbol);
    return reason && `describes a component that ${reason}`;
  }
}

/** What `QueryConnectAbility` gives. */
export class ConnectAbility extends Info {
  readonly name = "ConnectAbility";
}

/** What a `GetBestFit…` method fills in, and fills in again when it is passed back. */
export abstract class FitInfo<Problem, Solution> extends Info {
  position = 0;

  constructor(
    source: Source,
    public problem: Problem,
    public solutions: readonly Solution[],
  ) {
    super(source);
  }

  get solution(): Solution | undefined {
    return this.solutions[this.position];
  }

  protected abstract isSameProblem(other: Problem): boolean;

  /** Takes over another's solutions. When cycling through the same problem, it goes on to the next of them. */
  refill(fresh: this, cycles: boolean): this {
    const { source, problem, solutions } = fresh;
    const isSameSource = source.reference === this.source.reference && source.symbol === this.source.symbol;
    const goesOn = cycles && isSameSource && this.isSameProblem(problem);
    const position = goesOn ? (this.position + 1) % solutions.length : 0;
    return Object.assign(this, { source, problem, solutions, position });
  }
}

/** Places a source in a document, unconnected. The sheet is the working one by default. */
export function place(
  { reference, symbol }: Source,
  document: ModelDocument,
  placement: Transform,
  sheet: SheetFeature | null = null,
): ComponentFeature {
  const local = localReference(reference, document);
  const ownSymbol = localSymbol(symbol, reference, local);
  return componentOf(addImage(newInstance(local), ownSymbol, placement, sheet));
}
