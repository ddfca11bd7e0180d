import type { Enumeration, Extension, Interface } from "#com";
import type { Dialog } from "#environment/environment.ts";
import type { Disk } from "#files/disk.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import type { ChangedDocument } from "#model/differences/run-changes.ts";
import type { ShapeSummary } from "#model/differences/shapes.ts";
import type { Watcher } from "#platform/job-watch.ts";
import type { HostCall } from "#sandbox/bridge/call-trace.ts";
import type { Instrument } from "./compile/instrument.ts";
import type { Limits } from "./limits.ts";
import type { Place } from "./result.ts";
import type { TracedCall } from "./trace.ts";

/** What a host sets for all its scripts. One script may add to the grants, `env` and `modules`, and replace the rest. */
export interface Settings extends Partial<Limits> {
  /** Folders that scripts may read and import from. */
  allowRead?: readonly string[];
  /** Folders that scripts may write, and read. One that is missing is made on the first write. */
  allowWrite?: readonly string[];
  /** What `SystemService.Environ` sees. Nothing of the real environment is visible. */
  env?: Readonly<Record<string, string>>;
  /** The source of modules that scripts can import by name: TypeScript or JavaScript, or JSON if the name says so. */
  modules?: Readonly<Record<string, string>>;
  /** The localized resource folder, such as `Japanese`. */
  language?: string;
  /** The code page of scripts without a byte-order mark. It is detected when left out. */
  encoding?: string;
  /** Called with each entry of the output as it is printed. */
  onOutput?: (text: string, stream: "out" | "err") => void;
  onWarning?: (text: string) => void;
  /** Answers a dialog once `answers` have run out; `undefined` takes its default. Its time is not the script's. */
  onDialog?: (dialog: Dialog) => string | undefined;
  /** Called when each host call ends. */
  onCall?: (call: TracedCall) => void;
}

/** What scripts can use. */
export interface Surface {
  /** Your interfaces, each given to one of your classes with `implement`. */
  extensions?: readonly Extension[];
  /** Interfaces that only scripts implement, so that no extension names them. */
  interfaces?: readonly Interface[];
  /** Their values become global constants. */
  enumerations?: readonly Enumeration[];
  /** Global names: objects of your classes, or plain data. */
  globals?: Readonly<Record<string, unknown>>;
  /** What VBScript's `CreateObject` can make: each function gives an object of one of your classes. */
  progIds?: Readonly<Record<string, () => object>>;
}

export interface HostOptions extends Settings, Surface {
  /** Where relative paths start. The process's current folder by default, or `/` on another `disk`. */
  cwd?: string;
  /** Where files are kept, such as a `MemoryDisk`. The real disk by default. */
  disk?: Disk;
  /** Local folders that serve Windows prefixes, as in `{ "C:\\Work": "./work" }`. They grant nothing. */
  map?: Readonly<Record<string, string>>;
  /** With `windows`, scripts see every path as on Windows: under its `map` prefix, or else on drive `Z:`. */
  paths?: "windows";
  /** Fixes the clock, the time zone, the random seed and new ids, so that the same runs give the same bytes. */
  repeatable?: boolean;
}

/** What each transaction can set: a run, or one call or event into a loaded macro. */
export interface CallOptions {
  /** The answers to the next dialogs. */
  answers?: readonly string[];
  /** Cancels the work, and rolls it back. */
  signal?: AbortSignal;
  /** Reports what would change in files and documents, and leaves them all as they were. */
  dryRun?: boolean;
  /** Writes the files even if the script fails. */
  keepPartial?: boolean;
}

/** What a caller that makes very many short transactions can set besides. It is not part of the public API. */
export interface TransactionOptions extends CallOptions {
  /** A watchdog that is cheaper to arm. */
  watch?: Watcher;
  /** An earlier transaction has already recovered the writable folders from killed runs. */
  isRecovered?: boolean;
  /** Collects what would be done at this transaction's end, for the caller to do in its last one. */
  postponed?: Set<() => void>;
}

/** A script, as a `file` or as `source`. Its extension decides its language. */
export interface ScriptOptions extends Settings, CallOptions {
  /** It needs no grant, though what it imports does. */
  file?: string;
  source?: string;
  /** The name of `source` in errors, and where its imports start. `script.js` by default. */
  filename?: string;
  /** A document to open and make active first. It needs no grant. */
  open?: string;
  /** A dictionary file, whose script extensions are loaded first. */
  dico?: string;
  /** A folder whose `.bas`, `.cls` and `.frm` files are the script's VBA project. It needs no grant. */
  project?: string;
}

export interface RunOptions extends ScriptOptions {
  /** What `CATMain` is called with: plain data, or objects of your classes. */
  args?: readonly unknown[];
  /** The procedure or export to call instead of `CATMain`: `Name`, or in a VBA project `Module.Name`. */
  entry?: string;
}

/** The procedures that a run calls before and after its entry. */
export interface Fixtures {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** What macrohost's own commands may also ask of a host. It is not part of the public API. */
export interface CommandOptions {
  /** The doubles among the results of a called macro arrive marked, so that they can be told from whole numbers. */
  marksDoubles?: boolean;
  /** Gives scripted answers that last from one transaction to the next. */
  nextAnswer?: () => string | undefined;
  fixtures?: Fixtures;
  /** Called with each dialog that has been answered. */
  onAnswered?: (dialog: Dialog, answer: string) => void;
  /** Ctrl-C cancels the script that is running. */
  breakOnSigint?: boolean;
  /** Called with each transaction's files as it ends, before any is written. */
  onStaged?: (files: StagedFiles) => void;
  /** Called after a dry run for each document that it changed, with the sizes of its shape if it has one. */
  onShape?: (document: ChangedDocument, shape: ShapeSummary | undefined) => void;
  /** Called with the real path of each script, import and other input that is read before a script starts. */
  onInput?: (path: string) => void;
  /** Replaces `onCall`, and receives the host's own objects instead of their descriptions. */
  onHostCall?: (call: HostCall) => void;
  /** A debugger or a coverage tool, for one run. */
  instrument?: Instrument;
  /** Called with each error that a macro's `On Error` traps. */
  onTrapped?: (message: string, place: Place | undefined) => void;
}
