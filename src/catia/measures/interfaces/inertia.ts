import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { behindReference, PlacedReference } from "#catia/part/interfaces/reference.ts";
import { isGeometric } from "#catia/part/model/figure.ts";
import { PartFeature } from "#catia/part/model/part-feature.ts";
import { inertiaMatrix } from "#catia/product/interfaces/analyze.ts";
import { DEFAULT_DENSITY } from "#catia/product/model/density.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { allWithoutNoise, withoutNoise } from "#catia/product/model/weight.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  implement,
  invalidArgument,
  method,
  notImplemented,
  out,
  property,
  settable,
  t,
} from "#com";
import { principalAxesOf } from "#geometry/space/mass.ts";
import { times, type Vector } from "#geometry/space/vector.ts";
import { Feature } from "#model/feature.ts";
import { InertiaList, InertiaMeasure } from "../model/inertia.ts";

const METRES_PER_MM = 1e-3;
const MIXED_DENSITY = -1;

export class Inertia extends comInterface({
  name: "Inertia",
  base: AnyObject,
  iid: "326a5962-1477-11d4-9461-006094eb3826",
  backedBy: InertiaMeasure,
  doc: 'The mass of a product, a part or a body, in kg and metres. `Product.GetTechnologicalObject("Inertia")` gives one. An instance is where its assembly has it.',
}) {
  Object = property("What it measures.", someObject);
  Density = settable(
    "In kg/m³, or -1 if the solids differ. A value that is assigned replaces the materials' in this measure, and 0 brings those back.",
    t.double,
  );
  GranularityMode = settable(
    "1 to count all bodies, as at first, or 0 for main bodies only.",
    t.integer(0, 1),
  );
  Mass = property("In kg.", t.double);
  GetCOGPosition = method("The centre of gravity, in metres.", {
    coordinates: out(t.doubles("x", "y", "z")),
  });
  GetInertiaMatrix = method("About the centre of gravity, in kg·m².", { matrix: out(inertiaMatrix) });
  GetPrincipalMoments = method("From the least to the greatest, in kg·m².", {
    values: out(t.doubles("m1", "m2", "m3")),
  });
  GetPrincipalAxes = method("The unit vectors of those moments: first their x components, then y, then z.", {
    components: out(t.doubles("x1", "x2", "x3", "y1", "y2", "y3", "z1", "z2", "z3")),
  });
}

export class Inertias extends comInterface({
  name: "Inertias",
  base: Collection,
  iid: "f98879e6-21a3-11d4-9463-006094eb3826",
  backedBy: InertiaList,
  doc: "The inertia measures of a document. They are not saved with it.",
}) {
  Item = method("A measure by position or by name.", { index: t.index }, Inertia);
  _NewEnum = enumerator(Inertia);
  Add = method("Measures a product, a part or a body.", { object: someObject }, Inertia);
  Remove = method("Removes a measure.", { index: t.index });
}

function weighable(object: object): Feature {
  const feature = behindReference(object);
  const isWhole = feature instanceof ProductFeature || feature instanceof PartFeature;
  if (object instanceof PlacedReference && object.instance && !(feature instanceof ProductFeature)) {
    notImplemented(
      `macrohost cannot weigh a body where an instance puts it; weigh ${object.instance.name} itself`,
    );
  }
  const fits = isWhole || (feature instanceof Feature && (isGeometric(feature) || feature.isPartlyRead));
  return fits ? feature : invalidArgument("only a product, a part or a body has an inertia");
}

const inSquareMetres = (row: Vector): Vector => times(row, METRES_PER_MM ** 2);

export const inertiaExtensions: Extension[] = [
  implement(Inertia, InertiaMeasure, {
    Object: "measured",
    Density: {
      get({ weight: { densities }, kept }) {
        return densities.length > 1 ? MIXED_DENSITY : (densities[0] ?? (kept.density || DEFAULT_DENSITY));
      },
      set({ environment, kept }, density) {
        if (density < 0) invalidArgument(`the density must be 0 or more, but is ${density}`);
        environment.journal.set(kept, "density", density);
      },
    },
    GranularityMode: {
      get: ({ kept }) => (kept.onlyMainBodies ? 0 : 1),
      set: ({ environment, kept }, mode) => environment.journal.set(kept, "onlyMainBodies", mode === 0),
    },
    Mass: ({ weight }) => withoutNoise(weight.mass),
    GetCOGPosition: ({ weight }) => allWithoutNoise(times(weight.center, METRES_PER_MM)),
    GetInertiaMatrix({ weight }) {
      const [x, y, z] = weight.inertia;
      return allWithoutNoise([...inSquareMetres(x), ...inSquareMetres(y), ...inSquareMetres(z)] as const);
    },
    GetPrincipalMoments: ({ weight }) =>
      allWithoutNoise(inSquareMetres(principalAxesOf(weight.inertia).moments)),
    GetPrincipalAxes({ weight }) {
      const [a, b, c] = principalAxesOf(weight.inertia).axes;
      return allWithoutNoise([a[0], b[0], c[0], a[1], b[1], c[1], a[2], b[2], c[2]] as const);
    },
  }),

  implement(Inertias, InertiaList, {
    ...itemAccess,
    Add: (list, { object }) => list.add(weighable(object)),
    Remove: (list, { index }) => list.remove(list.item(index)),
  }),
];
