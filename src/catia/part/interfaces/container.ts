import { CATIContainer, RootContainer } from "#catia/documents/interfaces/root-container.ts";
import { comInterface, type Extension, fail, gap, implement, method, quote, t } from "#com";
import { findNamed } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { type PartFeature, PartModel, partOf } from "../model/part-feature.ts";
import { UserFeatureReference } from "../model/user-features/features.ts";
import { NO_SOLIDS } from "./out-of-scope.ts";
import { CATIUdfFeature } from "./user-features/definition.ts";

const ONLY_USER_FEATURES = "the only templates are user features; use CreateUserFeature";

export class CATIPrtContainer extends comInterface({
  name: "CATIPrtContainer",
  backedBy: RootContainer,
  doc: "The root container of a part document.",
}) {
  GetPart = method("The part.", {}, t.named("CATISpecObject"));
  GetMechanicalContainer = method("The container of its features, which is this one.", {}, CATIContainer);
  GetGeometricContainer = gap(NO_SOLIDS);
  GetSolidContainer = gap(NO_SOLIDS);
  GetBrepContainer = gap(NO_SOLIDS);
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

  CreatePowerCopy = gap(ONLY_USER_FEATURES);
  GetPowerCopyList = gap(ONLY_USER_FEATURES);
  CreateStopUpdateFeature = gap(ONLY_USER_FEATURES);
  CreateDocumentTemplate = gap(ONLY_USER_FEATURES);
  GetDocumentTemplateList = gap(ONLY_USER_FEATURES);
  CreateListExternalViews = gap(ONLY_USER_FEATURES);
  CreateExternalView = gap(ONLY_USER_FEATURES);
  GetExternalViewList = gap(ONLY_USER_FEATURES);
  GetFeatureSet = gap("a part holds its user features itself; use GetUserFeatureList");
}

const partIn = ({ owner }: RootContainer): PartFeature => partOf(owner.root);
const ofParts = { when: ({ owner }: RootContainer): boolean => owner instanceof PartModel };

function createUserFeature(part: PartFeature, name: string): UserFeatureReference {
  if (findNamed(part.userFeatures, name))
    fail(`${part.name} already has a user feature called ${quote(name)}`);
  const { document } = part;
  return part.add(
    "userFeatures",
    document.create(UserFeatureReference, { name: name || document.nextName("UserFeature") }),
  );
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
