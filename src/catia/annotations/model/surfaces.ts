// Makes user surfaces, and adds geometry to them.

import { instancesAlong } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail, invalidArgument } from "#com";
import type { Feature } from "#model/feature.ts";
import {
  type Annotated,
  holderOf,
  SupportFeature,
  SurfaceListFeature,
  surfaceListOf,
  UserSurfaceFeature,
} from "./annotation.ts";

export function createSurface(holder: Annotated): UserSurfaceFeature {
  const { document } = holder;
  const list =
    surfaceListOf(holder) ??
    holder.add("applicationData", document.create(SurfaceListFeature, { name: "User Surfaces" }));
  const name = document.nextName("User Surface");
  return list.add("surfaces", document.create(UserSurfaceFeature, { name }));
}

/** The instances that lead from a surface's assembly down to one of them; none in a part. */
function instancesDownTo(
  surface: UserSurfaceFeature,
  instance: ProductFeature | undefined,
): ProductFeature[] {
  const holder = holderOf(surface);
  if (!instance || !(holder instanceof ProductFeature)) return [];
  const instances = instancesAlong([instance]);
  const start = instances.findIndex(({ assembly }) => assembly === holder);
  return start >= 0
    ? instances.slice(start)
    : invalidArgument(`${instance.name} was not reached through ${holder.name}`);
}

export function addSupport(
  surface: UserSurfaceFeature,
  geometry: Feature,
  instance?: ProductFeature,
): UserSurfaceFeature {
  const instances = instancesDownTo(surface, instance);
  const part = instances.at(-1)?.referenceProduct ?? holderOf(surface);
  if (geometry.document !== part.document)
    invalidArgument(`${geometry.name} is not geometry of ${part.name}`);
  const support = surface.document.create(SupportFeature, { geometry, instances, depth: instances.length });
  surface.add("supports", support);
  return surface;
}

export function addMember(group: UserSurfaceFeature, member: UserSurfaceFeature): void {
  if (member.father !== group.father) invalidArgument(`${member.name} belongs to another part or product`);
  if (member.withMembers.includes(group)) fail(`${group.name} cannot be put inside itself`);
  group.add("members", member);
}

export function createGroup(members: readonly UserSurfaceFeature[]): UserSurfaceFeature {
  const first = members[0] ?? invalidArgument("a group needs at least one user surface");
  const group = createSurface(holderOf(first));
  for (const member of members) addMember(group, member);
  return group;
}
