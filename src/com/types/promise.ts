import { ComError } from "../errors.ts";
import { toValueType } from "./objects.ts";
import type { TypeLike, ValueOf, ValueType } from "./value-type.ts";

const NOTHING: ValueType = {
  expected: "nothing",
  typing: { input: "void", output: "void" },
  read: () => undefined,
  write: () => undefined,
};

function misplaced(): never {
  throw new ComError(
    "E_UNEXPECTED",
    "t.promise can only be the one result of a member that the host implements",
  );
}

/** The result of a member that works asynchronously. JavaScript awaits it; VBScript cannot. */
export function promise(): ValueType<PromiseLike<unknown>>;
export function promise<Type extends TypeLike>(
  type: Type,
): ValueType<PromiseLike<ValueOf<Type>> | ValueOf<Type>>;
export function promise(type: TypeLike = NOTHING): ValueType {
  const promised = toValueType(type);
  return {
    expected: "a promise",
    typing: { input: "never", output: `Promise<${promised.typing.output}>` },
    promised,
    read: misplaced,
    write: misplaced,
  };
}
