// Writes a product structure as STEP AP214, in mm. Each product has a shape of axes, to which its solids and surfaces are related.
import { type AxisSystem, IDENTITY, isMirrored, vectorsOf } from "#geometry/space/axis-system.ts";
import type { Vector } from "#geometry/space/vector.ts";
import { type StepItem, shifted } from "./geometry.ts";
import { quoteString } from "./strings.ts";
import type { StepInstance, StepProduct } from "./structure.ts";

/** The entities of a product that its instances refer to, each as `#12`. */
interface Written {
  readonly product: string;
  readonly definition: string;
  readonly shape: string;
  readonly origin: string;
}

const FIRST_LINES = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('macrohost export'),'2;1');";
const SOURCES = { Unknown: ".NOT_KNOWN.", Made: ".MADE.", Bought: ".BOUGHT." } as const;
/** Whether each holds solids, or surfaces. */
const REPRESENTATIONS = {
  ADVANCED_BREP_SHAPE_REPRESENTATION: true,
  MANIFOLD_SURFACE_SHAPE_REPRESENTATION: false,
};
const LONG_STRETCH = /.{100}[^,]*,/g;

/** A real always has a point, even before an exponent. */
function real(value: number): string {
  return String(value)
    .toUpperCase()
    .replace(/^(-?\d+)(?=E|$)/, "$1.");
}

/** Long lists are broken into lines, since some readers take only so much in one. */
function list(items: readonly string[]): string {
  return `(${items.map((item, index) => (index % 10 === 9 ? `\n  ${item}` : item)).join(",")})`;
}

class StructureWriter {
  readonly lines: string[] = [];
  readonly #written = new Map<StepProduct, Written>();
  readonly #productContext: string;
  readonly #definitionContext: string;
  readonly #units: string;
  readonly #accuracy: string;

  constructor() {
    const application = this.#add(
      "APPLICATION_CONTEXT('core data for automotive mechanical design processes')",
    );
    this.#add(
      `APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`,
    );
    this.#productContext = this.#add(`PRODUCT_CONTEXT('',${application},'mechanical')`);
    this.#definitionContext = this.#add(
      `PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`,
    );
    const length = this.#add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
    const angle = this.#add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
    const solidAngle = this.#add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
    this.#units = list([length, angle, solidAngle]);
    this.#accuracy = this.#add(
      `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.001),${length},'distance_accuracy_value','')`,
    );
  }

  write(root: StepProduct): void {
    this.#product(root);
    const all = [...this.#written];
    const assemblies = all.filter(([{ isAssembly }]) => isAssembly);
    for (const [category, members] of [["part", all] as const, ["assembly", assemblies] as const]) {
      const products = list(members.map(([, { product }]) => product));
      if (members.length > 0) this.#add(`PRODUCT_RELATED_PRODUCT_CATEGORY('${category}',$,${products})`);
    }
  }

  #add(entity: string): string {
    const id = `#${this.lines.length + 1}`;
    this.lines.push(`${id}=${entity};`);
    return id;
  }

  #product(source: StepProduct): Written {
    const known = this.#written.get(source);
    if (known) return known;
    const names = [source.partNumber, source.nomenclature, source.description].map(quoteString).join(",");
    const product = this.#add(`PRODUCT(${names},(${this.#productContext}))`);
    const version = `${quoteString(source.revision)},'',${product},${SOURCES[source.source]}`;
    const formation = this.#add(`PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE(${version})`);
    const definition = this.#add(
      `PRODUCT_DEFINITION(${quoteString(source.definition)},'',${formation},${this.#definitionContext})`,
    );
    const origin = this.#axes(IDENTITY);
    const places = source.instances.map(({ placement = IDENTITY }) => this.#axes(placement));
    const shape = this.#shape(source, definition, [origin, ...places]);
    const written = { product, definition, shape, origin };
    this.#written.set(source, written);
    for (const [index, instance] of source.instances.entries()) {
      this.#instance(instance, written, places[index] as string);
    }
    return written;
  }

  /** Each shape needs a context of its own, since a placement relates two different ones. */
  #shape({ partNumber, items = [] }: StepProduct, definition: string, axes: readonly string[]): string {
    const context = this.#add(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${this.#accuracy}))` +
        `GLOBAL_UNIT_ASSIGNED_CONTEXT(${this.#units})REPRESENTATION_CONTEXT('','3D'))`,
    );
    const shape = this.#add(`SHAPE_REPRESENTATION(${quoteString(partNumber)},${list(axes)},${context})`);
    const property = this.#add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`);
    this.#add(`SHAPE_DEFINITION_REPRESENTATION(${property},${shape})`);
    for (const [type, isSolid] of Object.entries(REPRESENTATIONS)) {
      const held = items.filter((item) => item.isSolid === isSolid).map((item) => this.#item(item));
      if (held.length === 0) continue;
      const geometry = this.#add(`${type}('',${list(held)},${context})`);
      this.#add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${shape},${geometry})`);
    }
    return shape;
  }

  #item({ name, entities }: StepItem): string {
    const [first = "", ...others] = shifted(entities, this.lines.length).map((entity) =>
      entity.replace(LONG_STRETCH, "$&\n  "),
    );
    const id = this.#add(first.replace(/'[^']*'/, () => quoteString(name)));
    for (const entity of others) this.#add(entity);
    return id;
  }

  #instance(
    { name, description, product, placement = IDENTITY }: StepInstance,
    assembly: Written,
    place: string,
  ): void {
    const component = this.#product(product);
    // CATIA takes an instance's name from the id, and other programs from the name.
    const names = [name, name, description].map(quoteString).join(",");
    const usage = this.#add(
      `NEXT_ASSEMBLY_USAGE_OCCURRENCE(${names},${assembly.definition},${component.definition},$)`,
    );
    const transformation = isMirrored(placement)
      ? place
      : this.#add(`ITEM_DEFINED_TRANSFORMATION('','',${component.origin},${place})`);
    const relationship = this.#add(
      `(REPRESENTATION_RELATIONSHIP('','',${component.shape},${assembly.shape})` +
        `REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${transformation})SHAPE_REPRESENTATION_RELATIONSHIP())`,
    );
    const property = this.#add(`PRODUCT_DEFINITION_SHAPE('','',${usage})`);
    this.#add(`CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relationship},${property})`);
  }

  /** STEP's axes are always right-handed, so a mirrored placement is written as an operator. */
  #axes(placement: AxisSystem): string {
    const [x, y, z, origin] = vectorsOf(placement);
    const point = this.#vector("CARTESIAN_POINT", origin);
    const zAxis = this.#vector("DIRECTION", z);
    const xAxis = this.#vector("DIRECTION", x);
    if (!isMirrored(placement)) return this.#add(`AXIS2_PLACEMENT_3D('',${point},${zAxis},${xAxis})`);
    const yAxis = this.#vector("DIRECTION", y);
    return this.#add(`CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',${xAxis},${yAxis},${point},1.,${zAxis})`);
  }

  #vector(type: string, vector: Vector): string {
    return this.#add(`${type}('',${list(vector.map(real))})`);
  }
}

/** Whether a file starts as those of `writeStep` do, with either kind of line end. */
export function isOwnExport(start: Uint8Array): boolean {
  return new TextDecoder().decode(start).replaceAll("\r", "").startsWith(FIRST_LINES);
}

/** The text is ASCII, and depends on nothing but the arguments. */
export function writeStep(root: StepProduct, name: string, time: Date): string {
  const writer = new StructureWriter();
  writer.write(root);
  const stamp = `${time.toISOString().slice(0, 19)}+00:00`;
  return [
    FIRST_LINES,
    `FILE_NAME(${quoteString(name)},'${stamp}',(''),(''),'macrohost','macrohost','');`,
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    "ENDSEC;",
    "DATA;",
    ...writer.lines,
    "ENDSEC;",
    "END-ISO-10303-21;",
    "",
  ].join("\n");
}
