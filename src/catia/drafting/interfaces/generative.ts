import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { catiaEnumeration } from "#catia/constants/model/enumerations.ts";
import {
  comInterface,
  type Extension,
  fail,
  gap,
  implement,
  invalidArgument,
  method,
  notImplemented,
  out,
  property,
  settable,
  t,
} from "#com";
import { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { CatProjViewType } from "../model/enumerations.ts";
import { type GenerationFeature, generationOf, knownGenerationOf } from "../model/generation.ts";
import type { ViewFeature } from "../model/view.ts";

export class GenerativeBehavior extends Facet<ViewFeature> {
  readonly name = "GenerativeBehavior";

  get generation(): GenerationFeature {
    return generationOf(this.owner);
  }
}

export class GenerativeLinks extends Facet<ViewFeature> {
  readonly name = "GenerativeLinks";
  readonly kept = { next: 0 };

  get generation(): GenerationFeature {
    return generationOf(this.owner);
  }

  take(position: number): Feature | null {
    this.environment.journal.set(this.kept, "next", position + 1);
    return knownGenerationOf(this.owner)?.shownSources[position] ?? null;
  }
}

const plane = { x1: t.double, y1: t.double, z1: t.double, x2: t.double, y2: t.double, z2: t.double };
const number = out(t.double);
const PLANE_DOC = "The first vector points to the right on the sheet, and the second upwards.";

export class DrawingViewGenerativeBehavior extends comInterface({
  name: "DrawingViewGenerativeBehavior",
  iid: "e851d3ec-3412-11d1-a264-0000f87546a1",
  backedBy: GenerativeBehavior,
  doc: "How a view is generated from 3D. Its curves change only on `Update`.",
}) {
  Document = settable(
    "The product, part or body that it shows. A document is read back as its product.",
    someObject,
  );
  HiddenLineMode = settable(
    "Whether hidden edges are drawn, with dashes. At first they are not.",
    catiaEnumeration("CatHiddenLineMode"),
  );
  FilletRepresentation = settable(
    "Whether smooth edges are drawn: `catFilletRepBoundary`, as at first, or `catFilletRepNone`.",
    catiaEnumeration("CatFilletRepresentation"),
  );
  ParentView = property("The view that it is projected from.", t.named("DrawingView"));
  DefineFrontView = method(`Makes it a front view. ${PLANE_DOC}`, plane);
  DefineIsometricView = method(`Makes it an isometric view. ${PLANE_DOC}`, plane);
  DefineProjectionView = method("Makes it the view of another from one side. It follows that one's plane.", {
    parent: DrawingViewGenerativeBehavior,
    type: CatProjViewType,
  });
  SetProjectionPlane = method(`Changes its plane. ${PLANE_DOC}`, plane);
  GetProjectionPlane = method("The unit vectors of its plane.", {
    x1: number,
    y1: number,
    z1: number,
    x2: number,
    y2: number,
    z2: number,
  });
  GetProjectionPlaneNormal = method("The unit vector towards the eye.", { x: number, y: number, z: number });
  Update = method(
    "Updates what it shows, and draws it again if that has changed. A locked view stays as it is.",
  );
  ForceUpdate = method("As `Update`, but draws it again in any case.");

  otherViews = gap(
    "macrohost generates only front, projected and isometric views",
    `DefineSectionView DefineCircularDetailView DefinePolygonalDetailView DefineAuxiliaryView DefineUnfoldedView
    DefineBrokenView DefineBox3DView DefineBreakout DefineCircularClippingView DefinePolygonalClippingView`,
  );
}

export class DrawingViewGenerativeLinks extends comInterface({
  name: "DrawingViewGenerativeLinks",
  iid: "65918dae-4e7b-11d4-94b9-00108379817d",
  backedBy: GenerativeLinks,
  doc: "The products, parts and bodies that a generated view shows.",
}) {
  AddLink = method("Adds one.", { link: someObject });
  FirstLink = method("The first, if there is any.", {}, t.nullable(someObject));
  NextLink = method("The one after that which was last given, if there is any.", {}, t.nullable(someObject));
  RemoveAllLinks = method("Removes them all. The curves stay.");
  CopyLinksTo = method("Gives another view the same ones.", { links: DrawingViewGenerativeLinks });
}

function sourceBehind(object: object): Feature {
  const source = object instanceof ModelDocument ? object.root : object;
  const fits = source instanceof Feature && ["Product", "Part", "Body"].some((type) => source.isA(type));
  if (!fits) invalidArgument("a view can show only a part, a product, a body, or their document");
  if (source !== source.actual)
    notImplemented(
      `a view cannot show ${source.name} through a sub-assembly; give it that assembly, or the component's ReferenceProduct`,
    );
  return source;
}

type PlaneArguments = Record<keyof typeof plane, number>;

function setPlane({ generation }: GenerativeBehavior, { x1, y1, z1, x2, y2, z2 }: PlaneArguments): void {
  generation.setPlane([x1, y1, z1], [x2, y2, z2]);
}

function defining(type: ViewFeature["viewType"]) {
  return (behavior: GenerativeBehavior, vectors: PlaneArguments): void => {
    setPlane(behavior, vectors);
    behavior.generation.defineAs(type);
  };
}

export const generativeExtensions: Extension[] = [
  implement(DrawingViewGenerativeBehavior, GenerativeBehavior, {
    Document: {
      get: ({ owner }) =>
        knownGenerationOf(owner)?.shownSources[0] ?? fail(`${owner.name} is not linked to 3D`),
      set({ generation }, object) {
        generation.sources = [sourceBehind(object)];
      },
    },
    HiddenLineMode: {
      get: ({ generation }) => (generation.showsHiddenLines ? "catHlrModeOn" : "catHlrModeOff"),
      set({ generation }, mode) {
        generation.showsHiddenLines = mode === "catHlrModeOn";
      },
    },
    FilletRepresentation: {
      get: ({ generation }) => (generation.showsFillets ? "catFilletRepBoundary" : "catFilletRepNone"),
      set({ generation }, mode) {
        if (mode !== "catFilletRepBoundary" && mode !== "catFilletRepNone")
          notImplemented(`macrohost cannot draw fillets as ${mode}`);
        generation.showsFillets = mode === "catFilletRepBoundary";
      },
    },
    ParentView: ({ generation, owner }) =>
      generation.parentView ?? fail(`${owner.name} is not projected from another view`),
    DefineFrontView: defining("catViewFront"),
    DefineIsometricView: defining("catViewIsom"),
    DefineProjectionView: ({ generation }, { parent, type }) =>
      generation.defineProjection(parent.generation, type),
    SetProjectionPlane: setPlane,
    GetProjectionPlane({ generation }) {
      const [x1, y1, z1, x2, y2, z2] = generation.ownPlane;
      return { x1, y1, z1, x2, y2, z2 };
    },
    GetProjectionPlaneNormal({ generation }) {
      const [, , [x, y, z]] = generation.axes;
      return { x, y, z };
    },
    Update: ({ generation }) => generation.update(),
    ForceUpdate: ({ generation }) => generation.update({ isForced: true }),
  }),

  implement(DrawingViewGenerativeLinks, GenerativeLinks, {
    AddLink({ generation }, { link }) {
      const source = sourceBehind(link);
      if (!generation.sources.includes(source)) generation.add("sources", source);
    },
    FirstLink: (links) => links.take(0),
    NextLink: (links) => links.take(links.kept.next),
    RemoveAllLinks({ generation }) {
      generation.sources = [];
    },
    CopyLinksTo({ generation }, { links }) {
      links.generation.sources = generation.shownSources;
    },
  }),
];
