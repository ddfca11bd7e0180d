// Writes STEP text entity by entity, in the ways that other programs do. It shares no code with the writer.
export const MM = "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))";

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export class StepText {
  lines: string[] = [];
  context = this.add("PRODUCT_CONTEXT('',$,'mechanical')");

  add(entity: string) {
    this.lines.push(`#${this.lines.length + 1}=${entity};`);
    return `#${this.lines.length}`;
  }

  inch() {
    const measure = this.add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),${this.add(MM)})`);
    return `(CONVERSION_BASED_UNIT('INCH',${measure})LENGTH_UNIT()NAMED_UNIT(*))`;
  }

  axes(origin = "0.,0.,0.", z?: string, x?: string) {
    const direction = (numbers) => (numbers ? this.add(`DIRECTION('',(${numbers}))`) : "$");
    const point = this.add(`CARTESIAN_POINT('',(${origin}))`);
    return this.add(`AXIS2_PLACEMENT_3D('',${point},${direction(z)},${direction(x)})`);
  }

  /** `name` is as it stands in the file, with its escapes. */
  product(name: string, { unit = MM, items = [], origin = this.axes(), solid = false } = {}) {
    const product = this.add(`PRODUCT('${name}','',' ',(${this.context}))`);
    const formation = this.add(`PRODUCT_DEFINITION_FORMATION('',$,${product})`);
    const definition = this.add(`PRODUCT_DEFINITION('','',${formation},${this.context})`);
    const units = unit ? `GLOBAL_UNIT_ASSIGNED_CONTEXT((${this.add(unit)}))` : "";
    const context = this.add(`(GEOMETRIC_REPRESENTATION_CONTEXT(3)${units}REPRESENTATION_CONTEXT('',''))`);
    const shape = this.add(`SHAPE_REPRESENTATION('',(${[origin, ...items]}),${context})`);
    this.add(`SHAPE_DEFINITION_REPRESENTATION(${this.shapeOf(definition)},${shape})`);
    if (solid) {
      // Triangles, which are not read.
      const mesh = this.add("TESSELLATED_SOLID('',(),$)");
      const solids = this.add(`TESSELLATED_SHAPE_REPRESENTATION('',(${mesh}),${context})`);
      this.add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${shape},${solids})`);
    }
    return { product, definition, shape, origin, context };
  }

  shapeOf(owner: string) {
    return this.add(`PRODUCT_DEFINITION_SHAPE('','',${owner})`);
  }

  usage(assembly, component, name = "", id = "") {
    return this.add(
      `NEXT_ASSEMBLY_USAGE_OCCURRENCE('${id}','${name}','',${assembly.definition},${component.definition},$)`,
    );
  }

  pair(first: string, second: string) {
    return this.add(`ITEM_DEFINED_TRANSFORMATION('','',${first},${second})`);
  }

  relate(usage: string, first, second, transformation: string) {
    const relationship = this.add(
      `(REPRESENTATION_RELATIONSHIP('','',${first.shape},${second.shape})` +
        `REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${transformation})SHAPE_REPRESENTATION_RELATIONSHIP())`,
    );
    this.add(`CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relationship},${this.shapeOf(usage)})`);
  }

  place(assembly, component, name: string, axes = this.axes()) {
    this.relate(
      this.usage(assembly, component, name),
      component,
      assembly,
      this.pair(component.origin, axes),
    );
  }

  /** A product that another file defines. */
  external(name: string, path: string) {
    const product = this.product(name);
    const file = this.add(`DOCUMENT_FILE('${path}','','',$,'',$)`);
    this.add(`APPLIED_DOCUMENT_REFERENCE(${file},'',(${product.definition}))`);
    return { ...product, file };
  }

  /** Entity #n is on line n + 6. */
  get text() {
    return [
      "ISO-10303-21;",
      "HEADER;",
      "FILE_NAME('C:\\CAD\\','',(''),(''),'Some CAD 4','','');",
      "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));",
      "ENDSEC;",
      "DATA;",
      ...this.lines,
      "ENDSEC;",
      "END-ISO-10303-21;",
      "",
    ].join("\n");
  }

  get bytes() {
    return bytesOf(this.text);
  }
}

/** Two axles of two wheels each. The rear axle is turned a quarter about z. */
export function cart() {
  const step = new StepText();
  const [top, axle] = [step.product("Cart"), step.product("Axle")];
  const wheel = step.product("Wheel", { solid: true });
  step.place(axle, wheel, "Left", step.axes("0.,-50.,0."));
  step.place(axle, wheel, "Right", step.axes("0.,50.,0."));
  step.place(top, axle, "Front", step.axes("100.,0.,0."));
  step.place(top, axle, "Rear", step.axes("-100.,0.,5.", "0.,0.,1.", "0.,1.,0."));
  return { step, top, axle, wheel };
}
