// The entry of the solver's thread.

import type { ModuleStatic } from "@salusoft89/planegcs";
import { importPackage } from "#platform/import-package.ts";
import { answerCalls } from "#platform/sync-worker.ts";
import type { Problem, Solution } from "./equations.ts";
import { search } from "./search.ts";

let library: ModuleStatic | undefined;

answerCalls(async (problem: Problem): Promise<Solution> => {
  const planegcs = await importPackage<typeof import("@salusoft89/planegcs")>("@salusoft89/planegcs");
  library ??= await planegcs.init_planegcs_module();
  return search(library, problem);
});
