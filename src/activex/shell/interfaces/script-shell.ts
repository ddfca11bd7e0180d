import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  gap,
  hasName,
  implement,
  method,
  property,
  t,
} from "#com";
import { messageBoxParameters, showMessageBox } from "#environment/dialogs.ts";
import { type Environment, type Run, variableOf } from "#environment/environment.ts";
import { NO_PROCESSES } from "./shell-application.ts";

/** Each with its place below `USERPROFILE`. */
const SPECIAL_FOLDERS = {
  Desktop: "Desktop",
  MyDocuments: "Documents",
  AppData: "AppData\\Roaming",
  Favorites: "Favorites",
};

abstract class OfScriptHost {
  constructor(readonly environment: Environment) {}

  get run(): Run {
    return this.environment.run;
  }
}

export class ScriptShell extends OfScriptHost {
  declare private readonly brand: never;
}

export class ScriptNetwork extends OfScriptHost {
  declare private readonly brand: never;
}

class Variables extends OfScriptHost {
  declare private readonly brand: never;
}

class SpecialFolders extends OfScriptHost {
  declare private readonly brand: never;
}

class WshEnvironment extends comInterface({
  name: "WshEnvironment",
  typeName: "IWshEnvironment",
  backedBy: Variables,
  doc: "The variables of `--env`.",
}) {
  Item = method(
    "A variable by its name in any letter case, or an empty string.",
    { name: t.string },
    t.string,
  );
  Count = property("How many there are.", t.long);
  Length = property("How many there are.", t.long);
  _NewEnum = enumerator(t.string);
  Remove = gap("a run's environment cannot be changed");
}

class WshSpecialFolders extends comInterface({
  name: "WshSpecialFolders",
  typeName: "IWshCollection",
  backedBy: SpecialFolders,
  doc: "The user's folders.",
}) {
  Item = method(
    "`Desktop`, `MyDocuments`, `AppData` or `Favorites`: below `USERPROFILE`, or else the first writable folder. Any other is empty.",
    { name: t.string },
    t.string,
  );
}

export class WshShell extends comInterface({
  name: "WshShell",
  typeName: "IWshShell3",
  backedBy: ScriptShell,
  doc: 'What `CreateObject("WScript.Shell")` gives.',
}) {
  Environment = method(
    "The run's variables, whichever kind is asked for.",
    { type: t.optional(t.string) },
    WshEnvironment,
  );
  ExpandEnvironmentStrings = method(
    "Replaces each `%NAME%` that is a variable.",
    { src: t.string },
    t.string,
  );
  SpecialFolders = property("The user's folders, by name.", WshSpecialFolders);
  CurrentDirectory = property("The current folder.", t.string);
  Popup = method(
    "Like `MsgBox`. It does not wait.",
    {
      text: messageBoxParameters.prompt,
      secondsToWait: t.optional(t.double),
      title: t.optional(t.string, ""),
      type: t.optional(t.long, 0),
    },
    t.long,
  );
  Processes = gap(NO_PROCESSES, "Run Exec");
  Desktop = gap("there is no screen", "SendKeys AppActivate CreateShortcut");
  Registry = gap("there is no registry", "RegRead RegWrite RegDelete LogEvent");
}

export class WshNetwork extends comInterface({
  name: "WshNetwork",
  typeName: "IWshNetwork2",
  backedBy: ScriptNetwork,
  doc: 'What `CreateObject("WScript.Network")` gives.',
}) {
  UserName = property("`USERNAME` of `--env`.", t.string);
  ComputerName = property("`COMPUTERNAME` of `--env`.", t.string);
  UserDomain = property("`USERDOMAIN` of `--env`.", t.string);
  Connections = gap(
    "a script has no network",
    "MapNetworkDrive RemoveNetworkDrive EnumNetworkDrives EnumPrinterConnections AddWindowsPrinterConnection SetDefaultPrinter",
  );
}

function fromVariable(name: string): (self: OfScriptHost) => string {
  return ({ run }) => {
    const value = variableOf(run, name);
    if (value === undefined) run.warn(`${name} is not set, so it is empty; give it with --env ${name}=…`);
    return value ?? "";
  };
}

function specialFolder(run: Run, name: string): string {
  const [, below] = Object.entries(SPECIAL_FOLDERS).find(([key]) => hasName([key], name)) ?? [];
  if (below === undefined) return "";
  const { access } = run.files;
  const profile = variableOf(run, "USERPROFILE");
  if (profile !== undefined) return [profile, ...below.split("\\")].join(access.separatorAfter(profile));
  return access.forScript(
    access.outputFolder ??
      fail(`there is no folder for ${name}: none is writable, and USERPROFILE is not set`),
  );
}

const variableCount = ({ run }: Variables): number => Object.keys(run.env).length;

export const scriptShellExtensions: Extension[] = [
  implement(WshShell, ScriptShell, {
    Environment: ({ environment }) => new Variables(environment),
    ExpandEnvironmentStrings: ({ run }, { src }) =>
      src.replace(/%([^%]+)%/g, (written, name: string) => variableOf(run, name) ?? written),
    SpecialFolders: ({ environment }) => new SpecialFolders(environment),
    CurrentDirectory: ({ run: { files } }) => files.access.forScript(files.access.cwd),
    Popup: ({ run }, { text, title, type }) => showMessageBox(run, { prompt: text, title, buttons: type }),
  }),
  implement(WshEnvironment, Variables, {
    Item: ({ run }, { name }) => variableOf(run, name) ?? "",
    Count: variableCount,
    Length: variableCount,
    _NewEnum: ({ run }) => Object.entries(run.env).map((pair) => pair.join("=")),
  }),
  implement(WshSpecialFolders, SpecialFolders, { Item: ({ run }, { name }) => specialFolder(run, name) }),
  implement(WshNetwork, ScriptNetwork, {
    UserName: fromVariable("USERNAME"),
    ComputerName: fromVariable("COMPUTERNAME"),
    UserDomain: fromVariable("USERDOMAIN"),
  }),
];
