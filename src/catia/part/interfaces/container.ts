import { CATIContainer, RootContainer } from "#catia/documents/interfaces/root-container.ts";
import { comInterface, type Extension, fail, gap, implement, method, quote, t } from "#com";
import { findNamed } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { type PartFeature, PartModel, partOf } from "../model/part-feature.ts";
import { UserFeatureReference } from "../model/user-features/features.ts";
import { CATIUdfFeature } from "./user-features/definition.ts";

const ONLY_USER_FEATURES = "the only templates are user features; use CreateUserFeature";

export class CATIPrtContainer extends comInterface({
  name: "CATIPrtContainer",
  backedBy: RootContainer,
  doc: "The root container of a part document.",
}) {
  GetPart = method("The part.", {}, t.named("CATISpecObject"));
  GetMechanicalContainer = method("The container of its features, which is this one.", {}, CATIContainer);
  noCells = gap(
    "scripts cannot reach the 3D kernel itself",
    "GetGeometricContainer GetSolidContainer GetBrepContainer",
  );
}

export class CATIUdfFactory extends comInterface({
  name: "CATIUdfFactory",
  backedBy: RootContainer,
  doc: "The user features that a part defines.",
}) {
  CreateUserFeature = method(
    "Adds a reference that has no components yet.",
    { name: t.string },
    CATIUdfFeature,
  );
  GetUserFeatureList = method("The references, oldest first.", {}, t.array(t.named("CATISpecObject")));

  onlyUserFeatures = gap(
    ONLY_USER_FEATURES,
    `CreatePowerCopy GetPowerCopyList CreateStopUpdateFeature CreateDocumentTemplate
    GetDocumentTemplateList CreateListExternalViews CreateExternalView GetExternalViewList`,
  );
  GetFeatureSet = gap("a part holds its user features itself; use GetUserFeatureList");
}

const partIn = ({ owner }: RootContainer): PartFeature => partOf(owner.root);
const ofParts = { when: ({ owner }: RootContainer): boolean => owner instanceof PartModel };

function createUserFeature(part: PartFeature, name: string): UserFeatureReference {
  if (findNamed(part.userFeatures, name))
    fail(`${part.name} already has a user feature called ${quote(name)}`);
  const { document } = part;
  const reference = document.create(UserFeatureReference, { name: name || document.nextName("UserFeature") });
  return part.add("userFeatures", reference);
}

export const containerExtensions: Extension[] = [
  implement(
    CATIPrtContainer,
    RootContainer,
    { GetPart: partIn, GetMechanicalContainer: (container) => container },
    ofParts,
  ),
  implement(
    CATIUdfFactory,
    RootContainer,
    {
      CreateUserFeature: (container, { name }) => createUserFeature(partIn(container), name),
      GetUserFeatureList(container) {
        requireRead(partIn(container), "user features");
        return partIn(container).userFeatures;
      },
    },
    ofParts,
  ),
];
