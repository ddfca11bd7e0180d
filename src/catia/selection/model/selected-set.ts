import { AutomationObject, Facet } from "#catia/automation/model/automation-object.ts";
import { DocumentSelection } from "#catia/documents/model/extension-points.ts";
import { firstPlaceIn, type Place } from "#catia/product/model/places.ts";
import { whyDisconnected } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";

/** One thing that is selected. It stays usable after it has left the selection, as macros expect. */
export class Picked extends AutomationObject {
  readonly name = "SelectedElement";

  constructor(
    /** The document whose selection it was made for. */
    readonly owner: ModelDocument,
    readonly value: object,
    /** Absent when an object was added by itself. */
    readonly knownPlace?: Place,
    /** The type by which a dialog's filter let it through. */
    readonly filterType?: string,
  ) {
    super();
  }

  get environment(): Environment {
    return this.owner.environment;
  }

  get parent(): object {
    return DocumentSelection.of(this.owner);
  }

  /** Only features have a place in a tree. */
  get place(): Place | undefined {
    const { value, owner } = this;
    return this.knownPlace ?? (value instanceof Feature ? firstPlaceIn(owner, value) : undefined);
  }

  get isGone(): boolean {
    const context = this.knownPlace?.context;
    return (whyDisconnected(this.value) ?? (context && whyDisconnected(context))) !== undefined;
  }
}

/** What is selected in a document. It lasts from run to run, and is not saved. */
export class SelectedSet extends Facet<ModelDocument> {
  readonly name = "Selection";
  #elements: Picked[] = [];
  /** The elements by their values. It is made when first needed, and dropped by every other change than `add`. */
  #index: Map<object, Picked[]> | undefined;
  #checkedAt = 0;
  #changedIn = -1;

  /** In the order in which they were selected, less what has been deleted or closed since. */
  get elements(): readonly Picked[] {
    if (this.#checkedAt !== this.owner.workspace.removals) this.replace(this.#elements);
    return this.#elements;
  }

  get places(): Place[] {
    return this.elements.flatMap(({ place }) => place ?? []);
  }

  replace(elements: readonly Picked[]): void {
    this.#willChange();
    this.#elements = elements.filter(({ isGone }) => !isGone);
    this.#checkedAt = this.owner.workspace.removals;
    this.#index = undefined;
  }

  select(places: readonly Place[]): void {
    this.replace(places.map((place) => new Picked(this.owner, place.feature, place)));
  }

  /** What is selected already is not added again. */
  add(element: Picked): void {
    const { value, knownPlace } = element;
    const { length } = this.elements;
    const elements = this.#elements;
    this.#index ??= indexByValue(elements);
    const namesakes = this.#index.get(value) ?? [];
    if (namesakes.some((other) => !knownPlace || other.place?.context === knownPlace.context)) return;

    this.#willChange(() => elements.splice(length));
    elements.push(element);
    this.#index.set(value, [...namesakes, element]);
  }

  remove(position: number): void {
    const { length } = this.elements;
    const elements = this.#elements;
    const removed = elements.slice(position, position + 1);
    this.#willChange(() => elements.length < length && elements.splice(position, 0, ...removed));
    elements.splice(position, 1);
    this.#index = undefined;
  }

  /** A run needs only the selection that it began with, so that a loop of searches keeps no old results. */
  #willChange(undoInPlace?: () => void): void {
    const { journal } = this.environment;
    const checkedAt = this.#checkedAt;
    const changedIn = this.#changedIn;
    const isFirst = changedIn !== journal.transaction;
    const elements = isFirst ? [...this.#elements] : this.#elements;
    const undo = (): void => {
      undoInPlace?.();
      this.#elements = elements;
      this.#checkedAt = checkedAt;
      this.#changedIn = changedIn;
      this.#index = undefined;
    };
    if (isFirst) journal.record(undo);
    else journal.recordForCall(undo);
    this.#changedIn = journal.transaction;
  }
}

function indexByValue(elements: readonly Picked[]): Map<object, Picked[]> {
  const index = new Map<object, Picked[]>();
  for (const element of elements) {
    const namesakes = index.get(element.value);
    if (namesakes) namesakes.push(element);
    else index.set(element.value, [element]);
  }
  return index;
}
