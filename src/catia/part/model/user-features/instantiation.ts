import { Facet } from "#catia/automation/model/automation-object.ts";
import { fail, invalidArgument, whyDisconnected } from "#com";
import { lockDocument, unlockDocument } from "#model/closing.ts";
import { copySubtree } from "#model/copy.ts";
import type { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { HybridShapeFeature } from "../hybrid-shapes/hybrid-shape.ts";
import { GeometricalSet, type PartFeature, PartModel, partOf } from "../part-feature.ts";
import { byRole, UserFeatureInstance, type UserFeatureReference } from "./features.ts";

/** An instance that has no inputs, and is in no set yet. */
export function draftInstance(
  reference: UserFeatureReference,
  { document }: PartFeature,
): UserFeatureInstance {
  const body = copySubtree(reference.inside, document, {
    outside: (target, _, attribute) => (attribute?.name === "definition" ? target : null),
  });
  for (const step of body.buildSteps) step.isActive = true;
  const name = document.nextName(reference.name);
  return document.create(UserFeatureInstance, { name, body, definition: reference });
}

/** The set that a part puts an instance in, or the shape that it puts it after, if it has any set. */
function defaultDestination(part: PartFeature): Feature {
  const { inWork } = part;
  const isUsable = inWork instanceof GeometricalSet || inWork?.father instanceof GeometricalSet;
  return (isUsable ? inWork : part.sets[0]) ?? part;
}

export function requireDestination(feature: Feature): Feature {
  const part = partOf(feature);
  if (feature === part || feature === part.document.root) return defaultDestination(part);
  if (feature instanceof GeometricalSet || feature.father instanceof GeometricalSet) return feature;
  return invalidArgument(
    `the destination ${feature.name} is not a part, a geometrical set or a shape in one`,
  );
}

/** Puts an instance after a shape, at the end of a set, or in a new set of a part. */
export function place(instance: UserFeatureInstance, destination: Feature): UserFeatureInstance {
  const { father } = destination;
  if (destination instanceof HybridShapeFeature && father instanceof GeometricalSet) {
    return father.add("shapes", instance, father.shapes.lastIndexOf(destination) + 1);
  }
  const set = destination instanceof GeometricalSet ? destination : partOf(destination).addSet();
  return set.add("shapes", instance);
}

/** One instantiation, from its first call to its last. `firstCall` names the call that starts it, for errors. */
export class Instantiation {
  draft: UserFeatureInstance | undefined = undefined;

  constructor(private readonly firstCall: string) {}

  /** The instance, unless there is none, or it has been deleted or closed. */
  get current(): UserFeatureInstance | undefined {
    return this.draft && !whyDisconnected(this.draft) ? this.draft : undefined;
  }

  get started(): UserFeatureInstance {
    return this.current ?? fail(`no instantiation is under way; call ${this.firstCall} first`);
  }

  /** The instance, while it can still be prepared. */
  get unplaced(): UserFeatureInstance {
    const { started } = this;
    return started.father ? fail(`${started.name} is instantiated already; call EndInstantiate`) : started;
  }

  get placed(): UserFeatureInstance {
    const { started } = this;
    return started.father ? started : fail("there is no instance yet; call Instantiate first");
  }

  begin(reference: UserFeatureReference, part: PartFeature): void {
    if (this.current) deleteFeature(this.unplaced);
    part.environment.journal.set(this as Instantiation, "draft", draftInstance(reference, part));
  }

  finish(): void {
    this.placed.environment.journal.set(this as Instantiation, "draft", undefined);
  }

  /** An instance that was never placed is deleted. */
  end(): void {
    const { current } = this;
    if (!current) return;
    if (!current.father) deleteFeature(current);
    current.environment.journal.set(this as Instantiation, "draft", undefined);
  }
}

/** The state of a reference's `CATIUdfInstantiate`. */
export class Progress extends Facet<UserFeatureReference> {
  readonly name = "Instantiation";
  readonly instantiation = new Instantiation("SetDestinationPath");
  destination: Feature | undefined = undefined;
  filterMessage = "";

  /** What has been given so far is kept, unless the instance is to go into another document. */
  setDestination(leaf: Feature): Feature {
    const destination = requireDestination(leaf);
    const { instantiation } = this;
    const isSameDocument = instantiation.current && instantiation.unplaced.document === leaf.document;
    if (!isSameDocument) instantiation.begin(this.owner, partOf(leaf));
    this.environment.journal.set(this as Progress, "destination", destination);
    return destination;
  }

  instantiate(): void {
    const { unplaced } = this.instantiation;
    const { destination } = this;
    if (!destination || whyDisconnected(destination))
      fail("the destination is gone; call SetDestinationPath again");
    place(unplaced, destination);
  }
}

interface Source {
  readonly reference: UserFeatureReference;
  /** A document that the factory opened is locked, and closed at the end. The user's own stay as they are. */
  readonly wasOpened: boolean;
}

/** The state of a part's `InstanceFactory`. */
export class InstanceMaker extends Facet<PartFeature> {
  readonly name = "InstanceFactory";
  readonly instantiation = new Instantiation("BeginInstantiate");
  source: Source | undefined = undefined;
  mode: "Inside" | "After" = "After";

  requireSource(): Source {
    return this.source ?? fail("the factory has no reference; call BeginInstanceFactory first");
  }

  get reference(): UserFeatureReference {
    const { reference } = this.requireSource();
    const reason = whyDisconnected(reference);
    return reason ? fail(`${reference.name} ${reason}`) : reference;
  }

  get destination(): Feature {
    const destination = defaultDestination(this.owner);
    const isShape = !(destination instanceof GeometricalSet) && destination !== this.owner;
    return isShape && this.mode === "Inside" ? (destination.father ?? destination) : destination;
  }

  begin(name: string, path: string): void {
    this.end();
    const { workspace } = this.owner.document;
    const { serials } = workspace;
    const document = workspace.findStoredAs(path) ?? workspace.open(path);
    if (!(document instanceof PartModel)) fail(`${document.name} is not a part, so it has no user features`);
    const reference = byRole(document.part.userFeatures, name, `user feature in ${document.name} called`);
    const wasOpened = document.serial > serials;
    if (wasOpened) lockDocument(document);
    this.environment.journal.set(this as InstanceMaker, "source", { reference, wasOpened });
  }

  end(): void {
    this.instantiation.end();
    const document = this.source?.wasOpened ? this.source.reference.document : undefined;
    if (document?.isOpen && document.locks > 0) unlockDocument(document);
    this.environment.journal.set(this as InstanceMaker, "source", undefined);
  }
}
