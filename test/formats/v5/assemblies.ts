// Parts and assemblies in CATIA's format, from short descriptions.
import { type FileSpec, number, type RecordSpec, writeV5File } from "./writer.ts";

export interface InstanceSpec {
  name: string;
  /** A stored path, from C:\Work unless it is absolute; or the part number of one of the `components`. */
  of: string;
  /** The record that the link leads to, if it is not the root. */
  target?: number;
  position?: number[];
  values?: RecordSpec["values"];
  /** The position that it gives the first component of its sub-assembly. */
  flexes?: number[];
}

export interface ProductSpec {
  values?: RecordSpec["values"];
  properties?: Record<string, string>;
  instances?: InstanceSpec[];
}

type Spec = ProductSpec &
  Pick<FileSpec, "release" | "storedPath"> & { components?: Record<string, ProductSpec> };

export const shifted = (x: number) => [1, 0, 0, 0, 1, 0, 0, 0, 1, x, 0, 0];

function write(
  type: FileSpec["type"],
  partNumber: string,
  { components = {}, release, storedPath, ...top }: Spec,
) {
  const products = Object.entries({ [partNumber]: top, ...components });
  const records: RecordSpec[] = products.map(([name], at) => ({ id: 2 + at, type: "ASMPRODUCT", name }));
  const paths: string[] = [];
  const add = (owner: RecordSpec, list: string, record: Omit<RecordSpec, "id">) => {
    const added = { ...record, id: 2 + records.length, owner: owner.id };
    records.push(added);
    owner.links = { ...owner.links, [list]: [...((owner.links?.[list] as number[]) ?? []), added.id] };
    return added;
  };
  const place = (owner: RecordSpec, _Position?: number[]) =>
    add(owner, "_BagRepsList", { type: "PRDBAGREP", values: { _Position } });
  const referenceTo = ({ of, target }: InstanceSpec) => {
    const local = products.findIndex(([name]) => name === of);
    if (local >= 0) return 2 + local;
    const path = /^(\w:|[\\/])/.test(of) ? of : `C:\\Work\\${of}`;
    if (!paths.includes(path)) paths.push(path);
    return { file: 2 * (paths.indexOf(path) + 1), id: target };
  };

  for (const [at, [name, { values, properties, instances = [] }]] of products.entries()) {
    const product = Object.assign(records[at], { values: { _PartNumber: name, ...values } });
    const manager = properties && add(product, "_BOMRefLiterals", { type: "BOMManager" });
    for (const [key, value] of Object.entries(properties ?? {})) {
      const tail = (string) => [
        ...number(4),
        ...number(18),
        ...number(1),
        ...string("String"),
        ...string(value),
      ];
      add(manager, "Components", { type: "String", name: key, tail });
    }
    for (const spec of instances) {
      const shared = { type: "ASMPRODUCT", name: "Stale", reference: referenceTo(spec) };
      const instance = add(product, "_Component", {
        ...shared,
        values: { _InstanceName: spec.name, ...spec.values },
      });
      place(instance, spec.position);
      if (spec.flexes) place(add(instance, "_Component", shared), spec.flexes);
    }
  }
  const links = Object.fromEntries(paths.map((path, at) => [2 * (at + 1), path]));
  return writeV5File({
    type,
    release,
    storedPath,
    links,
    containers: {
      CATProdCont: records,
      ...(type === "CATPart" && { CATPrtCont: [{ id: 2, type: "MechanicalPart", name: partNumber }] }),
    },
  });
}

export const part = (partNumber: string, spec: Spec = {}) => write("CATPart", partNumber, spec);
export const assembly = (partNumber: string, spec: Spec = {}) => write("CATProduct", partNumber, spec);

/** An assembly with one instance of each file, called `I1`, `I2` and so on. */
export const assemblyOf = (partNumber: string, ...files: string[]) =>
  assembly(partNumber, { instances: files.map((of, at) => ({ name: `I${at + 1}`, of })) });
