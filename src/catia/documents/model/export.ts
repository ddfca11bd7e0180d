import { invalidArgument, notImplemented, quote } from "#com";
import type { Environment, Run } from "#environment/environment.ts";
import type { Contribution } from "#environment/extension-point.ts";
import type { ModelDocument } from "#model/document.ts";
import { holdsDocument } from "#model/format/parse.ts";
import { type Exporter, exporters } from "./extension-points.ts";

const UNWRITTEN_3D = new Set(["igs", "iges", "cgr", "wrl", "3dxml", "model"]);

/** As in CATIA, a path without a suffix gets the format's. So does a document's path, which an export never replaces. */
function targetPath(document: ModelDocument, exporter: Exporter, userPath: string): string {
  const { workspace, environment } = document;
  const { files } = environment.run;
  const suffix = `.${exporter.extension ?? exporter.format}`;
  const isDocument = (path: string): boolean =>
    workspace.types.some((type) => path.toLowerCase().endsWith(`.${type.suffix.toLowerCase()}`)) ||
    workspace.findByPath(files.resolve(path)) !== undefined ||
    holdsDocument(files, path) ||
    exporter.mustKeep?.(document, files.resolve(path)) === true;

  const wanted = /\.[a-z][a-z\d]*$/i.test(userPath) ? userPath : userPath + suffix;
  files.access.requireWrite(files.resolve(wanted));
  let path = wanted;
  while (isDocument(path)) path += suffix;
  if (path !== wanted)
    environment.run.warn(
      `an export never replaces a document, so "${path}" is written instead of "${wanted}"`,
    );
  return path;
}

export function exporterFor(document: ModelDocument, format: string): Exporter {
  const { environment } = document;
  const wanted = format.toLowerCase().replace(/^\./, "");
  if (UNWRITTEN_3D.has(wanted))
    notImplemented(`macrohost cannot write ${wanted}; its 3D formats are stp and stl`);

  const handlesIt = (exporter: Exporter): boolean => exporter.handles(document);
  const exporter = environment.contributionsTo(exporters, wanted).find(handlesIt);
  if (!exporter) {
    if (environment.contributionsTo(exporters, wanted).length === 0) {
      environment.run.resolver.refuseVendorName("Document.ExportData", wanted);
    }
    const offered = environment.contributionsTo(exporters).filter(handlesIt);
    const formats = offered.map((candidate) => candidate.format).join(", ");
    const advice = formats === "" ? "it holds nothing that can be exported" : `its formats are ${formats}`;
    invalidArgument(`${document.name} cannot be exported as ${quote(format)}; ${advice}`);
  }
  return exporter;
}

/** Writes a document in another format. */
export function exportDocument(document: ModelDocument, userPath: string, format: string): void {
  const { environment } = document;
  const exporter = exporterFor(document, format);
  // Writing may open linked documents, whose files must then be kept too.
  const content = exporter.write(document, userPath);
  const path = targetPath(document, exporter, userPath);
  environment.service(Exports).write(path, content, `${document.name} as ${exporter.format}`);
}

/** Remembers what each run exports, to warn when one export replaces another. */
class Exports {
  readonly #byRun = new WeakMap<Run, Map<string, string>>();

  constructor(private readonly environment: Environment) {}

  write(path: string, content: Uint8Array | string, description: string): void {
    const { run } = this.environment;
    const exported = this.#byRun.get(run) ?? new Map<string, string>();
    const real = run.files.resolve(path);
    const replaced = run.files.isStaged(real) ? exported.get(real) : undefined;
    run.files.write(path, content);
    this.#byRun.set(run, exported.set(real, description));
    if (replaced === undefined) return;
    run.warn(
      `the export of ${description} replaced that of ${replaced} in "${run.files.access.display(real)}"`,
    );
  }
}

/** Offers a format for the documents in which `find` finds what is to be written. */
export function exporterOf<Source>(
  names: Pick<Exporter, "format" | "extension">,
  find: (document: ModelDocument) => Source | undefined,
  write: (source: Source, path: string) => string | Uint8Array,
): Contribution {
  return exporters.contribute({
    ...names,
    handles: (document) => find(document) !== undefined,
    write: (document, path = "") => write(find(document) as Source, path),
  });
}
