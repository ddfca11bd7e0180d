import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { type Class, comInterface, type Extension, fail, implement, method, out, t } from "#com";
import { ORIGIN, tidy } from "#geometry/plane/point.ts";
import { originOf, placement, scaleOf } from "#geometry/plane/transform.ts";
import { instancesOf } from "#model/pointing.ts";
import { ComponentFeature } from "../model/component.ts";
import { ImageFeature } from "../model/drawn.ts";
import {
  removeImage,
  requireGraphicOf,
  type SymbolOrImage,
  switchSymbol,
} from "../model/editing/graphics.ts";
import { takeSymbol } from "../model/editing/importing.ts";
import { addImage } from "../model/editing/instances.ts";
import { addSymbol, removeSymbol, symbolNamed } from "../model/editing/references.ts";
import { axesOf, changeInPlace, setAxes, turnOf } from "../model/rules/transforming.ts";
import { doubleList, objectList } from "./lists.ts";
import { anAxisSystem, anImage, aPoint, aScale, aSymbol, aSymbolOrImage } from "./value-types.ts";

export class SchCompGraphic extends comInterface({
  name: "SchCompGraphic",
  base: AnyObject,
  iid: "36de45c6-2e0b-4de4-b799-bdb7c80b89c4",
  backedBy: ComponentFeature,
  doc: "A reference's symbols, and an instance's images of them. A symbol is found by its GRR name or its view's name.",
}) {
  AddGraphicalRepresentation = method("Gives the reference another symbol.", { symbol: aSymbolOrImage });
  RemoveGraphicalRepresentation = method("Takes a symbol that no instance shows from the reference.", {
    symbol: aSymbol,
  });
  ListGraphicalRepresentations = method(
    "The reference's symbols, the primary one first.",
    {},
    objectList(aSymbol),
  );
  ListGraphicalImages = method("An instance's images. A reference has none.", {}, objectList(anImage));
  SwitchAll = method(
    "Gives every image of this instance, or of this reference's instances, another symbol.",
    { name: t.string },
  );
  Switch = method("Gives an image another symbol, and returns it. What is connected follows.", {
    image: t.optional(anImage),
    name: t.string,
    switched: out(anImage),
  });
  Activate = method("Shows an instance once more, on the working sheet.", {
    name: t.string,
    at: t.optional(aPoint, ORIGIN),
    image: out(anImage),
  });
  Deactivate = method("Deletes an image, and ends the connections on it.", { image: anImage });
}

export class SchGRRComp extends comInterface({
  name: "SchGRRComp",
  base: AnyObject,
  iid: "566acc20-41b9-4ff6-a696-22ae66a3a19d",
  backedBy: [ImageFeature, ViewFeature],
  pycatia: { GetTransformation2D: "get_transformation2_d", SetTransformation2D: "set_transformation2_d" },
  doc: "Where an image stands on its sheet, or a symbol on its detail sheet. What is connected to an image follows it.",
}) {
  GetTransformation2D = method("Its x axis, its y axis and its origin.", { matrix: out(doubleList) });
  SetTransformation2D = method("Sets its x axis, its y axis and its origin.", { matrix: anAxisSystem });
  GetScale = method("Its scale.", { scale: out(t.double) });
  SetScale = method("Sets its scale.", { scale: aScale });
  GetPosition = method("Its origin.", { position: out(doubleList) });
  SetPosition = method("Moves its origin to a point.", { position: aPoint });
  GetRotationAngle = method("The angle of its x axis, in radians from 0 to 2π.", { angle: out(t.double) });
  SetRotationAngle = method("Turns its x axis to an angle in radians.", { angle: t.double });
}

export const componentGraphicsExtensions: Extension[] = [
  implement(SchCompGraphic, ComponentFeature, {
    AddGraphicalRepresentation: ({ referenceProduct, document }, { symbol }) =>
      addSymbol(referenceProduct, takeSymbol(symbol, document)),
    RemoveGraphicalRepresentation: ({ referenceProduct }, { symbol }) =>
      removeSymbol(referenceProduct, symbol),
    ListGraphicalRepresentations: ({ symbols }) => symbols,
    ListGraphicalImages: ({ images }) => images,
    SwitchAll(component, { name }) {
      const symbol = symbolNamed(component, name);
      for (const image of [component, ...instancesOf(component)].flatMap(({ images }) => images))
        switchSymbol(image, symbol);
    },
    Switch(component, { image, name }) {
      const meant =
        requireGraphicOf(component, image) ?? component.images[0] ?? fail(`${component.name} has no image`);
      return switchSymbol(meant, symbolNamed(component, name));
    },
    Activate(component, { name, at }) {
      if (!component.isInstance) fail(`${component.name} is a reference, and only an instance has images`);
      return addImage(component, symbolNamed(component, name), placement(at));
    },
    Deactivate: (component, { image }) => removeImage(requireGraphicOf(component, image)),
  }),
  ...[ImageFeature, ViewFeature].map((hostClass: Class<SymbolOrImage>) =>
    implement(SchGRRComp, hostClass, {
      GetTransformation2D: axesOf,
      SetTransformation2D: (placed, { matrix }) => setAxes(placed, matrix),
      GetScale: (placed) => tidy(scaleOf(axesOf(placed))),
      SetScale: (placed, { scale }) => changeInPlace(placed, 0, scale / scaleOf(axesOf(placed))),
      GetPosition: (placed) => originOf(axesOf(placed)),
      SetPosition(placed, { position }) {
        const [xx, xy, yx, yy] = axesOf(placed);
        setAxes(placed, [xx, xy, yx, yy, ...position]);
      },
      GetRotationAngle: (placed) => turnOf(axesOf(placed)),
      SetRotationAngle: (placed, { angle }) => changeInPlace(placed, angle - turnOf(axesOf(placed)), 1),
    }),
  ),
];
