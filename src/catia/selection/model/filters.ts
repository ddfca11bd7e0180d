import type { Environment } from "#environment/environment.ts";

/** CATIA's filters by dimension, as far as points and lines go. */
const INTERFACE_OF_FILTER: ReadonlyMap<string, string> = new Map([
  ["zerodim", "Point"],
  ["monodim", "Line"],
  ["monodiminfinite", "Line"],
  ["rectilinearmonodim", "Line"],
  ["rectilinearmonodiminfinite", "Line"],
]);

/** The first of some automation types that an object has. A type that macrohost lacks fits nothing. */
export function fittingType(
  { run }: Environment,
  object: object,
  types: readonly string[],
): string | undefined {
  const { resolver } = run;
  return types.find((name) => {
    const type = resolver.registry.findInterface(INTERFACE_OF_FILTER.get(name.toLowerCase()) ?? name);
    return type && resolver.answersTo(object, type);
  });
}
