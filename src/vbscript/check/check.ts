// Finds what would fail in a macro, and in the parts of its project that it uses, without running it.
import { Lines } from "#text/lines.ts";
import { compileProgram } from "../compiler/compile.ts";
import { resolve } from "../compiler/resolve.ts";
import type { Neighbours } from "../compiler/symbols.ts";
import { MAIN, onlyDeclares } from "../project/entry.ts";
import { type Module, type ModuleText, neighboursIn, orFault, parseModules } from "../project/modules.ts";
import type { Reserve } from "../syntax/lexer.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import { Members } from "./members.ts";
import { type Located, ModuleCheck, type Shared } from "./module-check.ts";
import { OwnNames } from "./own-names.ts";
import { Reach } from "./reach.ts";
import { type HostSurface, Surroundings } from "./surroundings.ts";
import type { Finding } from "./types.ts";

/** Each module is checked once, however many of the project's macros use it. */
export class ProjectCheck<Source extends ModuleText> {
  readonly #modules: readonly Module<Source>[];
  readonly #neighboursOf: (module: Module) => Neighbours;
  readonly #shared: Shared;
  readonly #checks = new Map<Module, ModuleCheck | VbSyntaxError>();

  constructor(
    sources: readonly Source[],
    private readonly surface: HostSurface,
    reserve?: Reserve,
  ) {
    this.#modules = parseModules(sources, reserve);
    this.#neighboursOf = neighboursIn(this.#modules);
    this.#shared = {
      registry: surface.registry,
      members: new Members(surface.registry),
      surroundings: new Surroundings(surface),
      ownNames: new OwnNames(this.#modules),
    };
  }

  /** By module, for a run of one of them. Without one, every module that has the entry counts as run. */
  findingsFrom(script: Source | undefined): Map<Source, Finding[]> {
    const entry = (this.surface.entry ?? MAIN).toLowerCase();
    const main = this.#modules.find(({ source }) => source === script);
    const withEntry = this.#modules.filter(({ names }) => names.includes(entry));
    const startable = withEntry.length > 0 ? withEntry : this.#modules;
    const roots = main ? [main] : startable;

    const reach = new Reach(this.#modules, (module) => {
      const check = this.#checkOf(module);
      return check instanceof VbSyntaxError ? [] : check.scopes;
    });
    for (const root of roots) {
      // A module with no start is a library, and any of its procedures may be called.
      if (hasStart(root, entry)) reach.add(root, entry);
      else reach.addAll(root);
    }
    const used = this.#modules.filter((module) => reach.modules.has(module));
    return new Map(used.map((module) => [module.source, this.#findingsOf(module, reach, module === main)]));
  }

  #checkOf(module: Module): ModuleCheck | VbSyntaxError {
    const { program } = module;
    if (program instanceof VbSyntaxError) return program;
    const check =
      this.#checks.get(module) ??
      orFault(() => {
        const neighbours = this.#neighboursOf(module);
        // Some errors, such as a jump to a missing label, show only when the code is generated.
        compileProgram(program, neighbours);
        return new ModuleCheck(module, program, resolve(program, false, neighbours), this.#shared);
      });
    this.#checks.set(module, check);
    return check;
  }

  #findingsOf(module: Module, reach: Reach, isMain: boolean): Finding[] {
    const lines = new Lines(module.source.text);
    return this.#problemsOf(module, reach, isMain)
      .toSorted((a, b) => a.at - b.at)
      .map(({ at, ...problem }) => ({ ...problem, ...lines.positionAt(at) }));
  }

  /** What nothing calls is mentioned for the script itself, but not for the modules that it only uses. */
  #problemsOf(module: Module, reach: Reach, isMain: boolean): Located[] {
    const check = this.#checkOf(module);
    if (check instanceof VbSyntaxError) {
      return [{ kind: "syntax", message: check.message, at: check.at, isTrapped: false }];
    }
    const problems = check.scopes.flatMap((scope) => {
      if (reach.scopes.has(scope)) return check.problemsIn(scope);
      const uncalled = scope.procedure?.name.text;
      return isMain ? check.problemsIn(scope).map((problem) => ({ ...problem, uncalled })) : [];
    });
    const { entry } = this.surface;
    const mustStart = entry !== undefined && module.kind === "standard" && this.#modules.length === 1;
    return mustStart && !hasStart(module, entry.toLowerCase())
      ? [noStart(check, entry), ...problems]
      : problems;
  }
}

/** Whether a run would do anything: the module has the entry, or statements outside its procedures. */
function hasStart(module: Module, entryKey: string): boolean {
  const { program } = module;
  if (program instanceof VbSyntaxError || !onlyDeclares(module)) return true;
  return program.body.some((each) => each.kind === "procedure" && each.name.key === entryKey);
}

function noStart({ scopes }: ModuleCheck, entry: string): Located {
  const [first] = scopes.flatMap(({ procedure, owner }) => (procedure && !owner ? procedure.name : []));
  const advice = first ? `; run can call another procedure, as with --entry ${first.text}` : "";
  const message = `there is no ${entry}, so a run does nothing${advice}`;
  return { kind: "no-entry", message, at: first?.at ?? 0, isTrapped: false };
}
