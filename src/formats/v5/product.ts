// The product container, which parts have too: properties, and an assembly's instances.
import { damaged } from "../format-error.ts";
import type { V5File } from "./file.ts";
import { readParameter, type V5Parameter } from "./parameters.ts";
import type { FeatureRecord } from "./record.ts";

export interface V5Product {
  readonly partNumber: string;
  readonly revision: string | undefined;
  readonly definition: string | undefined;
  readonly nomenclature: string | undefined;
  readonly description: string | undefined;
  readonly source: string | undefined;
  readonly userProperties: readonly V5Parameter[];
  readonly instances: readonly V5Instance[];
}

export interface V5Instance {
  readonly name: string;
  readonly description: string | undefined;
  /** Three axes and the origin, in mm. Absent for the identity. */
  readonly position: readonly number[] | undefined;
  /** The stored path of the file that it is an instance of. */
  readonly file: string;
}

const POSITION_LENGTH = 12;

function positionOf(instance: FeatureRecord): readonly number[] | undefined {
  const position = instance.linked("_BagRepsList")[0]?.numbers("_Position");
  const isSound =
    position === undefined || (position.length === POSITION_LENGTH && position.every(Number.isFinite));
  return isSound ? position : damaged(`the position of ${instance.name} is not twelve numbers`);
}

function readInstance(record: FeatureRecord, file: V5File): V5Instance {
  const { reference } = record;
  const name = record.text("_InstanceName") ?? damaged(`an instance of ${record.name} has no name`);
  const target = typeof reference === "object" ? file.links.get(reference.file) : undefined;
  return {
    name,
    description: record.text("_DescriptionInst"),
    position: positionOf(record),
    file: target?.path ?? damaged(`${name} is an instance of a file that is not listed`),
  };
}

export function readProduct(file: V5File): V5Product {
  const root = file.blocks("CATProdCont")[0]?.records[1] ?? damaged("it holds no product");
  return {
    partNumber: root.text("_PartNumber") ?? damaged("its product has no part number"),
    revision: root.text("_Revision"),
    definition: root.text("_Definition"),
    nomenclature: root.text("_Nomenclature"),
    description: root.text("_DescriptionRef"),
    source: root.text("_Source"),
    userProperties: root.linked("_BOMRefLiterals")[0]?.linked("Components").map(readParameter) ?? [],
    instances: root.linked("_Component").map((record) => readInstance(record, file)),
  };
}
