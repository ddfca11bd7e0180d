import RBush from "rbush";
import { boxOfSymbol } from "#catia/drafting/model/rendering/view-shapes.ts";
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { type Box, isEmpty } from "#geometry/plane/box.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import type { DrawnFeature } from "./drawn.ts";

interface Entry extends Box {
  readonly drawn: DrawnFeature;
  readonly tree: RBush<Entry>;
}

/** Changes are taken in batches of this size, so that no query has many to catch up on. */
const MAX_PENDING = 256;

const indexes = new WeakMap<ModelDocument, SpatialIndex>();

function isDrawn(feature: Feature): feature is DrawnFeature {
  return feature.isA("SchDrawn");
}

function isSameBox(a: Box, b: Box): boolean {
  return a.minX === b.minX && a.minY === b.minY && a.maxX === b.maxX && a.maxY === b.maxY;
}

/**
 * Finds what is drawn in a part of a sheet. A change, and the undoing of one, only marks its feature as pending,
 * and a pending feature is entered as it is by then. So the index is right whatever was rolled back.
 */
export class SpatialIndex {
  readonly #trees = new Map<SheetFeature, RBush<Entry>>();
  readonly #entries = new Map<DrawnFeature, Entry>();
  readonly #pending = new Set<DrawnFeature>();
  readonly #symbolBoxes = new Map<ViewFeature, Box>();
  /** False at first, and after a timeout has cut an update short. */
  #isValid = false;

  private constructor(private readonly document: ModelDocument) {}

  static of(document: ModelDocument): SpatialIndex {
    let index = indexes.get(document);
    if (!index) {
      index = new SpatialIndex(document);
      indexes.set(document, index);
    }
    return index;
  }

  willChange(drawn: DrawnFeature): void {
    if (this.#pending.size >= MAX_PENDING) this.update();
    this.document.willChange(() => this.#pending.add(drawn));
    this.#pending.add(drawn);
  }

  /** The images and paths whose boxes meet a box, oldest first. */
  search(sheet: SheetFeature, box: Box): DrawnFeature[] {
    return this.finderOn(sheet)(box);
  }

  /** For several searches with no change between them. */
  finderOn(sheet: SheetFeature): (box: Box) => DrawnFeature[] {
    // Drawing in a symbol changes the box of each image of it, without any notification.
    for (const [symbol, known] of this.#symbolBoxes) {
      if (!isSameBox(known, boxOfSymbol(symbol))) this.#isValid = false;
    }
    this.update();
    const tree = this.#treeOf(sheet);
    return (box) =>
      tree
        .search(box)
        .flatMap(({ drawn }) => (drawn.isAlive && drawn.father ? drawn : []))
        .sort((a, b) => a.id - b.id);
  }

  /** As `drawn.box`, without going through its symbol again. */
  boxOf(drawn: DrawnFeature): Box {
    return drawn.boxWith((symbol) => this.#boxOfSymbol(symbol));
  }

  update(): void {
    const wasValid = this.#isValid;
    this.#isValid = false;
    if (wasValid) this.#enterPending();
    else this.#rebuild();
    this.#pending.clear();
    this.#isValid = true;
  }

  #enterPending(): void {
    for (const drawn of this.#pending) {
      const former = this.#entries.get(drawn);
      former?.tree.remove(former);
      const entry = this.#makeEntry(drawn);
      if (entry) entry.tree.insert(entry);
      else this.#entries.delete(drawn);
    }
  }

  #rebuild(): void {
    this.#trees.clear();
    this.#entries.clear();
    this.#symbolBoxes.clear();
    for (const feature of this.document.features()) {
      if (isDrawn(feature)) this.#makeEntry(feature);
    }
    const entries = [...this.#entries.values()];
    for (const tree of this.#trees.values()) tree.load(entries.filter((entry) => entry.tree === tree));
  }

  #makeEntry(drawn: DrawnFeature): Entry | undefined {
    if (!drawn.isAlive || !drawn.sheet) return undefined;
    const box = this.boxOf(drawn);
    if (isEmpty(box)) return undefined;
    const { minX, minY, maxX, maxY } = box;
    const entry = { minX, minY, maxX, maxY, drawn, tree: this.#treeOf(drawn.sheet) };
    this.#entries.set(drawn, entry);
    return entry;
  }

  #boxOfSymbol(symbol: ViewFeature): Box {
    const box = this.#symbolBoxes.get(symbol) ?? boxOfSymbol(symbol);
    this.#symbolBoxes.set(symbol, box);
    return box;
  }

  #treeOf(sheet: SheetFeature): RBush<Entry> {
    const tree = this.#trees.get(sheet) ?? new RBush<Entry>();
    this.#trees.set(sheet, tree);
    return tree;
  }
}
