// All that a subject needs of the object system, as `#com`.

export { quote } from "#text/wording.ts";
export { atOnce } from "./at-once.ts";
export {
  type Client,
  type Extension,
  type Implementation,
  implement,
  refine,
} from "./declaration/implementation.ts";
export {
  type Backing,
  type Class,
  comInterface,
  derivesFrom,
  type HostObject,
  type Interface,
} from "./declaration/interface-info.ts";
export type { Library } from "./declaration/library.ts";
export {
  constructible,
  type Directed,
  gap,
  type Inputs,
  inout,
  type Method,
  method,
  out,
  overloads,
  type ParameterList,
  property,
  settable,
  writeOnly,
} from "./declaration/members.ts";
export { enumerator } from "./enumerator.ts";
export { ComError, fail, invalidArgument, notImplemented, RunStopped, unlessFailed } from "./errors.ts";
export { HRESULT, hresultName } from "./hresult.ts";
export {
  keepsAlive,
  lateTypes,
  type ObjectHooks,
  onDestroy,
  whyDisconnected,
  whyGone,
  whyUnavailable,
} from "./lifetime.ts";
export { didYouMean } from "./names.ts";
export { toOneLine } from "./printable.ts";
export type { CallScopes } from "./runtime/binder.ts";
export { hasName, LibrarySet, type LibrarySource } from "./runtime/library-set.ts";
export { Resolver } from "./runtime/resolver.ts";
export { isRecord, Pointer, ScriptObject, type ScriptValue } from "./script-value.ts";
export { t } from "./t.ts";
export { listItems, type Variant } from "./types/composites.ts";
export { type Enumeration, enumeration } from "./types/enumeration.ts";
export type { NamedInterfaces, Query } from "./types/objects.ts";
export {
  mismatch,
  type ObjectLookup,
  sameTyping,
  type TypeLike,
  type ValueOf,
  type ValueType,
} from "./types/value-type.ts";
export { IUnknown, membersByName } from "./unknown.ts";
