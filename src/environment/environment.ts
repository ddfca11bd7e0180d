import {
  hasName,
  type Library,
  type LibrarySet,
  type LibrarySource,
  type Resolver,
  type ScriptValue,
} from "#com";
import type { FileAccess } from "#files/file-access.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import { type DecodedText, decodeUserFile } from "#files/text.ts";
import type { Contribution, ExtensionPoint } from "./extension-point.ts";
import { Journal } from "./journal.ts";

/** A library, with what it offers to the host's extension points. */
export interface Subject extends Library {
  readonly contributions?: readonly Contribution[];
  /** The host's options that are this subject's own. */
  readonly options?: SubjectOptions;
}

/** In their order. Each is already loaded, or is loaded when it is first needed. */
export type Subjects = readonly LibrarySource<Subject>[];

/** The kinds under which a subject's summary lists its options. */
export const OPTION = "option";
export const ANSWERING_OPTION = "answering option";

export interface SubjectOptions<Options extends object = object> {
  readonly names: readonly string[];
  /** Those of them that are functions whose answer the host waits for. */
  readonly answering?: readonly string[];
  /** Called if a host is given any of them. A file that an option names needs no grant. */
  contribute(options: Options, access: FileAccess): Contribution[];
}

/** A question for the user. */
export interface Dialog {
  readonly kind: "message" | "input" | "file" | "selection";
  readonly prompt: string;
  readonly title: string;
  /** The only answers that make sense, such as a message box's buttons. */
  readonly choices?: readonly string[];
  /** What pressing Enter would give. */
  readonly defaultAnswer: string;
}

/** A call of one procedure of a VBScript macro. */
export interface MacroCall {
  /** Errors use its `name`. Its `path` need not exist, and tells an exported module by its extension. A `.catvba` has `bytes`. */
  readonly source: {
    readonly name: string;
    readonly path: string;
    readonly text: string;
    readonly bytes?: Uint8Array;
  };
  readonly procedure: string;
  readonly args: readonly ScriptValue[];
}

/** What a dry run reports for a file that now holds a different document. */
export const REPLACED_DOCUMENT = "replaced it with another document";

/** The transaction under way. */
export interface Run {
  readonly files: StagedFiles;
  readonly resolver: Resolver;
  /** What `SystemService.Environ` sees. */
  readonly env: Readonly<Record<string, string>>;
  /** The localized resource folder. */
  readonly language: string | undefined;
  /** The code page of macros and their text files, if the user has named it. */
  readonly encoding: string | undefined;
  /** The script's memory limit. */
  readonly memoryMb: number;
  /** For host code that waits. Throws if the run is out of time, or has been cancelled. */
  checkLimits(): void;
  /** Adds an entry to the script's output. */
  print(text: string, stream?: "out" | "err"): void;
  /** Gives the user a warning. The run goes on. */
  warn(text: string): void;
  /** The next scripted answer, or else the user's, or else the dialog's default. */
  ask(dialog: Dialog): string;
  /** Milliseconds since 1970. Like the ids, it is fixed when runs must be repeatable. */
  now(): number;
  newUuid(): string;
  /** Counts objects that the script made the host keep (or, if negative, drop) towards its limit. */
  countObjects(change: number): void;
  /** Runs a macro in the script's own sandbox, and gives what its procedure returns. */
  callMacro(call: MacroCall): ScriptValue;
  /** Does something when the script has ended well, as a last part of its run. It is dropped if the call fails. */
  atEnd(action: () => void): void;
  /** Does something that cannot be undone, once the run has succeeded. It is dropped if the call fails. */
  afterCommit(action: () => void): void;
}

type ServiceClass<Service> = new (environment: Environment) => Service;

/** What one host keeps from run to run. Global members are implemented for it. */
export class Environment {
  readonly journal = new Journal();
  currentRun: Run | undefined;
  readonly #services = new Map<ServiceClass<object>, object>();

  constructor(
    readonly subjects: LibrarySet<Subject>,
    /** What the host's options add to the subjects' own. */
    private readonly contributions: readonly Contribution[] = [],
  ) {}

  get run(): Run {
    if (!this.currentRun) throw new Error("no script is running");
    return this.currentRun;
  }

  /** This host's one object of a class. Its state outlasts runs, so it must change through the journal. */
  service<Service extends object>(serviceClass: ServiceClass<Service>): Service {
    let service = this.#services.get(serviceClass);
    if (!service) {
      service = new serviceClass(this);
      this.#services.set(serviceClass, service);
    }
    return service as Service;
  }

  /** Drops everything that the host kept, such as its open documents. */
  forgetServices(): void {
    this.#services.clear();
  }

  /** All of them, or only those with a name, in any letter case. It loads the subjects that have any. */
  contributionsTo<Value>({ kind }: ExtensionPoint<Value>, name?: string): Value[] {
    const ofSubjects = this.subjects.loadFor(kind, name).flatMap(({ contributions = [] }) => contributions);
    return [...ofSubjects, ...this.contributions]
      .filter((entry) => entry.kind === kind && (name === undefined || hasName(entry.names, name)))
      .map(({ value }) => value as Value);
  }

  /** For a point that one subject fills, so that this subject is loaded only when it is needed. */
  soleContributionTo<Value>(point: ExtensionPoint<Value>): Value {
    const [value] = this.contributionsTo(point);
    if (value === undefined) throw new Error(`no subject offers the ${point.kind}`);
    return value;
  }
}

/** Decodes a text file that a script reads, in the stated or detected encoding. Warns if that is in doubt. */
export function decodeDataFile(run: Run, path: string, bytes: Uint8Array): DecodedText {
  const { files, encoding } = run;
  return decodeUserFile(bytes, { name: files.display(path), encoding, warn: (text) => run.warn(text) });
}

export function readDataFile(run: Run, path: string): string {
  return decodeDataFile(run, path, run.files.read(path)).text;
}

/** A variable of the run's environment. As on Windows, its name's letter case need not match. */
export function variableOf({ env }: Run, name: string): string | undefined {
  const variables = Object.entries(env);
  return (variables.find(([key]) => key === name) ?? variables.find(([key]) => hasName([key], name)))?.[1];
}
