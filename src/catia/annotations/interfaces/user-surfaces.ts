import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { referenced } from "#catia/part/interfaces/reference.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { instancesAlong } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  implement,
  invalidArgument,
  method,
  refine,
  t,
} from "#com";
import type { Feature } from "#model/feature.ts";
import {
  type Annotated,
  annotatedOf,
  holderOf,
  SupportFeature,
  SurfaceListFeature,
  surfaceListOf,
  UserSurfaceFeature,
} from "../model/model.ts";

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

function createSurface(holder: Annotated): UserSurfaceFeature {
  const { document } = holder;
  const list =
    surfaceListOf(holder) ??
    holder.add("applicationData", document.create(SurfaceListFeature, { name: "User Surfaces" }));
  return list.add(
    "surfaces",
    document.create(UserSurfaceFeature, { name: document.nextName("User Surface") }),
  );
}

/** The instances that lead from a surface's assembly down to one of them; none in a part. */
function wayDown(surface: UserSurfaceFeature, instance: ProductFeature | undefined): ProductFeature[] {
  const holder = holderOf(surface);
  if (!instance || !(holder instanceof ProductFeature)) return [];
  const instances = instancesAlong([instance]);
  const start = instances.findIndex(({ assembly }) => assembly === holder);
  return start >= 0
    ? instances.slice(start)
    : invalidArgument(`${instance.name} was not reached through ${holder.name}`);
}

function addSupport(
  surface: UserSurfaceFeature,
  geometry: Feature,
  instance?: ProductFeature,
): UserSurfaceFeature {
  const instances = wayDown(surface, instance);
  const part = instances.at(-1)?.referenceProduct ?? holderOf(surface);
  if (geometry.document !== part.document)
    invalidArgument(`${geometry.name} is not geometry of ${part.name}`);
  surface.add(
    "supports",
    surface.document.create(SupportFeature, { geometry, instances, depth: instances.length }),
  );
  return surface;
}

function addMember(group: UserSurfaceFeature, member: UserSurfaceFeature): void {
  if (member.father !== group.father) invalidArgument(`${member.name} belongs to another part or product`);
  if (member.withMembers.includes(group)) fail(`${group.name} cannot be put inside itself`);
  group.add("members", member);
}

function createGroup(members: readonly UserSurfaceFeature[]): UserSurfaceFeature {
  const group = createSurface(
    holderOf(members[0] ?? invalidArgument("a group needs at least one user surface")),
  );
  for (const member of members) addMember(group, member);
  return group;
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
