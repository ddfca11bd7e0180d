// The product structure of a STEP file, as the reader gives it and the writer takes it.
import type { AxisSystem } from "#geometry/space/axis-system.ts";
import type { Entities, StepItem } from "./geometry.ts";

/** A part or an assembly. Every instance of it shares this one object. */
export interface StepProduct {
  /** Empty if the file gives none. */
  readonly partNumber: string;
  readonly nomenclature: string;
  readonly description: string;
  readonly revision: string;
  readonly definition: string;
  readonly source: "Unknown" | "Made" | "Bought";
  /** An assembly may have no instances. */
  readonly isAssembly: boolean;
  readonly instances: readonly StepInstance[];
  /** For the writer, in mm. */
  readonly items?: readonly StepItem[];
}

export interface StepInstance<Product = StepProduct> {
  /** Never empty, and unique in its assembly. */
  readonly name: string;
  readonly description: string;
  readonly product: Product;
  /** Absent if the file places the instance in a way that is not read, such as with a scale. */
  readonly placement: AxisSystem | undefined;
}

export interface ReadSolid {
  readonly name: string;
  /** Collects them from the file: the solid, the context that has its units, and all that those need. */
  entities(): Entities;
}

/** A product that was read, with what else its file holds for it. */
export interface ReadProduct extends StepProduct {
  readonly instances: readonly StepInstance<ReadProduct>[];
  /** The file that defines it, if this file only names it. The path is as it was written. */
  readonly externalFile: string | undefined;
  readonly hasGeometry: boolean;
  /** Empty unless they are all the material that it has. */
  readonly solids: readonly ReadSolid[];
  /** Whether it has curves or surfaces beside those solids. */
  readonly hasWireframe: boolean;
  readonly hasProperties: boolean;
}

export interface StepStructure {
  /** If the file has several top products, this is an assembly of them, without a part number. */
  readonly root: ReadProduct;
  /** The root and all that it holds, each once, level by level. */
  readonly products: readonly ReadProduct[];
  /** The program that wrote the file, as its header says. */
  readonly writtenBy: string;
  readonly hasColors: boolean;
  readonly hasHiddenItems: boolean;
  /** What the reader had to assume or leave out. */
  readonly warnings: readonly string[];
}
