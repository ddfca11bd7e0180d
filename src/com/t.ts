import { callback, implementationOf } from "./types/callbacks.ts";
import { cells } from "./types/cells.ts";
import {
  array,
  converted,
  doubles,
  nullable,
  oneOf,
  optional,
  record,
  typed,
  variant,
} from "./types/composites.ts";
import { bytes, map } from "./types/containers.ts";
import { instance, interfaceName, named, queried } from "./types/objects.ts";
import { boolean, choice, double, hresult, index, integer, long, string } from "./types/primitives.ts";
import { promise } from "./types/promise.ts";

/** The types of parameters, results and properties. An interface or an enumeration is a type too. */
export const t = {
  string,
  double,
  long,
  integer,
  boolean,
  hresult,
  index,
  choice,
  variant,
  array,
  doubles,
  cells,
  record,
  bytes,
  map,
  promise,
  nullable,
  optional,
  oneOf,
  converted,
  typed,
  instance,
  named,
  interfaceName,
  queried,
  callback,
  implementationOf,
};
