import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { INTERNAL } from "#catia/automation/interfaces/gap-reasons.ts";
import {
  comInterface,
  constructible,
  type Extension,
  enumerator,
  gap,
  type Interface,
  implement,
  invalidArgument,
  method,
  overloads,
  t,
} from "#com";
import { Environment } from "#environment/environment.ts";
import { PathElement } from "../model/path-element.ts";

const anElement = t.nullable(someObject);

export class CATPathElement extends comInterface({
  name: "CATPathElement",
  backedBy: PathElement,
  doc: "A chain of objects from a top to a leaf, such as an assembly, an instance and a point. It iterates from the top.",
}) {
  _NewEnum = enumerator(someObject);
  Clone = method("A path of the same objects.", {}, CATPathElement);
  GetSize = method("How many objects there are.", {}, t.long);
  AddFatherElement = method("Adds an object above `child`, or else at the top.", {
    object: someObject,
    child: t.optional(someObject),
  });
  AddChildElement = method("Adds an object below `father`, or else as the leaf.", {
    object: someObject,
    father: t.optional(someObject),
  });
  RemoveElement = method("Takes an object off the path.", { object: someObject });
  Reverse = method("Turns the path upside down.");
  InitToTopElement = method("Makes `NextChildElement` start at the top.");
  InitToLeafElement = method("Makes `NextFatherElement` start at the leaf.");
  NextChildElement = method("The next object downwards, or `null` past the leaf.", {}, anElement);
  NextFatherElement = method("The next object upwards, or `null` past the top.", {}, anElement);
  CurrentElement = method("Where the walk stands; the leaf before a walk upwards.", {}, anElement);
  FindElement = overloads(
    method(
      "The lowest object that has an interface, or `null`.",
      { name: t.interfaceName },
      t.nullable(t.queried("name")),
    ),
    method("1 if the object is on the path, else 0.", { object: someObject }, t.long),
  );
  Search = method(
    "The lowest object that has an interface. Throws if there is none.",
    { name: t.interfaceName },
    t.queried("name"),
  );
  GetSubPath = method(
    "The path down to the lowest object that has an interface, or `null`.",
    { name: t.interfaceName },
    t.nullable(CATPathElement),
  );
  siblings = gap(
    "a path here is one chain from top to leaf, without brothers",
    "AddBrotherElement NextRightElement NextLeftElement CurrentBigBrother BrotherList ChildrenList GetPosition",
  );
  olderForms = gap(
    "it is an older form of a member whose name ends in Element",
    `FindObject SearchObject GetCurrentObject CurrentObject GetNextFatherObject NextFatherObject GetNextChildObject
       NextChildObject InitToLeafObject InitToTopObject RemoveChildElement GetCurrent SetCurrent Last Next`,
  );
  internal = gap(INTERNAL, "SetFlag GetFlag SetOffsetForSearch SetInteractiveContext GetInteractiveContext");
}

export class PathGlobals extends comInterface({ name: "PathGlobals", backedBy: Environment, doc: "Paths." }) {
  CATPathElement = constructible(
    "A path that holds one object, or none yet.",
    { object: t.optional(someObject) },
    CATPathElement,
  );
}

function findByInterface(path: PathElement, type: Interface): { object: object; type: Interface } | null {
  const object = path.elements[path.lowestWith(type)];
  return object ? { object, type } : null;
}

export const pathExtensions: Extension[] = [
  implement(CATPathElement, PathElement, {
    _NewEnum: "elements",
    Clone: ({ environment, elements }) => new PathElement(environment, elements),
    GetSize: ({ elements }) => elements.length,
    AddFatherElement: (path, { object, child }) =>
      path.reset(path.elements.toSpliced(child ? path.positionOf(child) : 0, 0, object)),
    AddChildElement: (path, { object, father }) =>
      path.reset(path.elements.toSpliced(father ? path.positionOf(father) + 1 : Infinity, 0, object)),
    RemoveElement: (path, { object }) => path.reset(path.elements.toSpliced(path.positionOf(object), 1)),
    Reverse: (path) => path.reset(path.elements.toReversed()),
    InitToTopElement(path) {
      path.cursor = -1;
    },
    InitToLeafElement: (path) => path.reset(path.elements),
    NextChildElement: (path) => path.step(1),
    NextFatherElement: (path) => path.step(-1),
    CurrentElement: (path) => (path.cursor === path.elements.length ? (path.leaf ?? null) : path.current),
    FindElement: [
      (path, { name }) => findByInterface(path, name),
      ({ elements }, { object }) => Number(elements.includes(object)),
    ],
    Search: (path, { name }) =>
      findByInterface(path, name) ?? invalidArgument(`no object on the path is a ${name.info.name}`),
    GetSubPath(path, { name }) {
      const elements = path.elements.slice(0, path.lowestWith(name) + 1);
      return elements.length > 0 ? new PathElement(path.environment, elements) : null;
    },
  }),
  implement(PathGlobals, Environment, {
    CATPathElement: (environment, { object }) => new PathElement(environment, object ? [object] : []),
  }),
];
