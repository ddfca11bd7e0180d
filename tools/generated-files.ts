import { registryOf } from "../src/host/surface.ts";
import { allSubjects } from "../src/subjects.ts";
import { referenceFor } from "../src/typegen/reference/reference.ts";
import { typingsFor } from "../src/typegen/typings/typings.ts";
import { summariesOf } from "./subject-summaries.ts";

/** The text of each generated file, by its path in the project. `imports` are those of each source file. */
export function generatedFiles(imports: Record<string, string[]>): Map<string, string> {
  // This comes first, since it watches the subjects load.
  const summaries = summariesOf(allSubjects, imports);
  const subjects = registryOf(allSubjects.map(({ load }) => load())).libraries.loaded;
  return new Map([
    ["src/subjects.generated.json", summaries],
    ["typings/macrohost.d.ts", typingsFor(subjects, "CATIA")],
    ...[...referenceFor(subjects)].map(([name, text]) => [`docs/reference/${name}`, text] as const),
  ]);
}
