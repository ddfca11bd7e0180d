import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { referenced } from "#catia/part/interfaces/reference.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { comInterface, type Extension, enumerator, implement, method, refine, t } from "#com";
import {
  type Annotated,
  annotatedOf,
  holderOf,
  surfaceListOf,
  UserSurfaceFeature,
} from "../model/annotation.ts";
import { addMember, addSupport, createGroup, createSurface } from "../model/surfaces.ts";

export class SurfaceCollection extends ItemCollection<Annotated, UserSurfaceFeature> {
  readonly name = "UserSurfaces";

  get items(): readonly UserSurfaceFeature[] {
    return surfaceListOf(this.owner)?.surfaces ?? [];
  }
}

export class UserSurface extends comInterface({
  name: "UserSurface",
  base: AnyObject,
  iid: "cafd6866-a0ce-11d3-9c94-0008c725d79e",
  backedBy: UserSurfaceFeature,
  doc: "The geometry that annotations are attached to.",
}) {
  AddReference = method("Adds geometry of the same part.", { geometry: referenced });
  AddReferenceInAProductCtx = method("Adds the geometry of one instance in the same assembly.", {
    instance: Product,
    geometry: referenced,
  });
  AddUserSurface = method("Adds another user surface, with all that it holds.", { surface: UserSurface });
}

export class UserSurfaces extends comInterface({
  name: "UserSurfaces",
  base: Collection,
  iid: "c5534376-a0ce-11d3-9c94-0008c725d79e",
  backedBy: SurfaceCollection,
  pycatia: { MakeUserSurfaceNode2: "make_user_surface_node_2" },
  doc: "The user surfaces of a part or an assembly.",
}) {
  Item = method("A user surface by position or by name.", { index: t.index }, UserSurface);
  _NewEnum = enumerator(UserSurface);
  Generate = method("A new user surface on geometry of this part.", { geometry: referenced }, UserSurface);
  GenerateInAProductCtx = method(
    "A new user surface of an assembly, on the geometry of one instance in it.",
    { product: Product, instance: Product, geometry: referenced },
    UserSurface,
  );
  MakeUserSurfaceNode = method(
    "A new group of two user surfaces.",
    { first: UserSurface, second: UserSurface },
    UserSurface,
  );
  MakeUserSurfaceNode2 = method(
    "A new group of user surfaces.",
    { surfaces: t.array(UserSurface) },
    UserSurface,
  );
}

export const userSurfaceExtensions: Extension[] = [
  implement(UserSurface, UserSurfaceFeature, {
    AddReference: (surface, { geometry }) => void addSupport(surface, geometry),
    AddReferenceInAProductCtx: (surface, { instance, geometry }) =>
      void addSupport(surface, geometry, instance),
    AddUserSurface: (group, { surface }) => addMember(group, surface),
  }),
  refine(AnyObject, UserSurfaceFeature, { Parent: (surface) => SurfaceCollection.of(holderOf(surface)) }),
  implement(UserSurfaces, SurfaceCollection, {
    ...itemAccess,
    Generate: ({ owner }, { geometry }) => addSupport(createSurface(owner), geometry),
    GenerateInAProductCtx: (_, { product, instance, geometry }) =>
      addSupport(createSurface(annotatedOf(product)), geometry, instance),
    MakeUserSurfaceNode: (_, { first, second }) => createGroup([first, second]),
    MakeUserSurfaceNode2: (_, { surfaces }) => createGroup(surfaces),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    UserSurfaces: typeof UserSurfaces;
  }
}
