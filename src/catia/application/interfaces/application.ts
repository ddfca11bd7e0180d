import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_PRINTER, NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { Session } from "#catia/automation/model/automation-object.ts";
import { onlyOnScreen } from "#catia/automation/model/kept-values.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { DocumentList, Documents } from "#catia/documents/interfaces/documents.ts";
import { SendToService } from "#catia/documents/interfaces/send-to.ts";
import { SendTo } from "#catia/documents/model/send-to.ts";
import { FileSystem, SessionFileSystem } from "#catia/system/interfaces/file-system.ts";
import { SessionServices, SystemService } from "#catia/system/interfaces/system-service.ts";
import {
  comInterface,
  type Extension,
  enumeration,
  fail,
  gap,
  implement,
  method,
  property,
  settable,
  t,
} from "#com";
import {
  inputBoxParameters,
  messageBoxParameters,
  showInputBox,
  showMessageBox,
} from "#environment/dialogs.ts";
import { Environment } from "#environment/environment.ts";
import { Workspace } from "#model/workspace.ts";
import { type Desktop, desktop, installation } from "../model/extension-points.ts";
import { keptSwitch } from "../model/switches.ts";

const NEEDS_INSTALLATION = "it concerns an installation of CATIA, and macrohost runs without one";
const UNDO_STEPS = "Would group the steps of the Undo command, which needs a user. Nothing follows.";
const KEPT = "A display switch: it keeps its value, and has no other effect.";

export const CatFileSelectionMode = enumeration("CatFileSelectionMode", [
  "CatFileSelectionModeOpen",
  "CatFileSelectionModeSave",
]);

export class Application extends comInterface({
  name: "Application",
  base: AnyObject,
  iid: "7d2c8116-dc44-0000-0280-030ba6000000",
  backedBy: Session,
  doc: "The root of the object model.",
}) {
  Documents = property("The open documents.", Documents);
  ActiveDocument = property("The document that was last added, opened or activated.", Document);
  Windows = property(
    "The windows of the documents that were added, opened or activated.",
    t.named("Windows"),
  );
  ActiveWindow = property("The window of the active document.", t.named("SpecsAndGeomWindow"));
  SystemConfiguration = property("The release that macrohost answers as.", t.named("SystemConfiguration"));
  SettingControllers = property("CATIA's options.", t.named("SettingControllers"));
  FileSystem = property("Files, folders and text streams.", FileSystem);
  SystemService = property("Environment variables and printing.", SystemService);
  Quit = method("Closes every document, discarding unsaved changes. The script goes on.");

  StartCommand = method(
    "Runs a command that only changes the view, such as `Fit All In`. Any other is a gap.",
    {
      command: t.string,
    },
  );
  StartWorkbench = method("Changes the workbench. If that cannot edit the active document, it adds one.", {
    id: t.string,
  });
  GetWorkbenchId = method(
    "The active document's workbench, such as `PrtCfg`; empty without one.",
    {},
    t.string,
  );

  MsgBox = method("As the global `MsgBox`.", messageBoxParameters, t.long);
  InputBox = method("As the global `InputBox`.", inputBoxParameters, t.string);
  FileSelectionBox = method(
    "Asks for a path, and gives an empty one if the dialog is cancelled. Choosing a file grants no access to it.",
    { title: t.string, pattern: t.string, mode: CatFileSelectionMode },
    t.string,
  );

  Visible = settable(KEPT, t.boolean);
  Interactive = settable(KEPT, t.boolean);
  DisplayFileAlerts = settable(KEPT, t.boolean);
  RefreshDisplay = settable(KEPT, t.boolean);
  HSOSynchronized = settable(KEPT, t.boolean);
  UndoRedoLock = settable(KEPT, t.boolean);
  StatusBar = settable(KEPT, t.string);
  Caption = settable(KEPT, t.string);
  Left = settable(KEPT, t.double);
  Top = settable(KEPT, t.double);
  Width = settable(KEPT, t.double);
  Height = settable(KEPT, t.double);
  DisableNewUndoRedoTransaction = method(UNDO_STEPS);
  EnableNewUndoRedoTransaction = method(UNDO_STEPS);
  BeginURConcatenation = method(UNDO_STEPS);
  StopURConcatenation = method(UNDO_STEPS, { name: t.string });
  CreateSendTo = method("A new service that copies files with all that they link to.", {}, SendToService);

  Help = gap(NEEDS_WINDOW);
  Printers = gap(NEEDS_PRINTER);
  ActivePrinter = gap(NEEDS_PRINTER);
  installation = gap(NEEDS_INSTALLATION, "FullName Path FileSearchOrder LocalCache CacheSize Batch Settings");
  CreateMail = gap("scripts have no network");
}

export class ApplicationGlobals extends comInterface({
  name: "ApplicationGlobals",
  backedBy: Environment,
  doc: "The entry point of scripts.",
}) {
  CATIA = property("The application.", Application);
}

function desktopOf({ environment }: Session): Desktop {
  return environment.soleContributionTo(desktop);
}

export const applicationExtensions: Extension[] = [
  implement(Application, Session, {
    Documents: (session) => DocumentList.of(session),
    ActiveDocument: ({ environment }) =>
      environment.service(Workspace).active ?? fail("no document is active; add or open one first"),
    Windows: (session) => desktopOf(session).windowsOf(session),
    ActiveWindow: (session) => desktopOf(session).activeWindowOf(session),
    SystemConfiguration: (session) =>
      session.environment.soleContributionTo(installation).configurationOf(session),
    SettingControllers: (session) =>
      session.environment.soleContributionTo(installation).controllersOf(session),
    FileSystem: (session) => SessionFileSystem.of(session),
    SystemService: (session) => SessionServices.of(session),
    CreateSendTo: (session) => new SendTo(session),
    Quit({ environment }) {
      const workspace = environment.service(Workspace);
      workspace.close(workspace.documents);
    },

    StartCommand: (session, { command }) => desktopOf(session).startCommand(session, command),
    StartWorkbench: (session, { id }) => desktopOf(session).startWorkbench(session, id),
    GetWorkbenchId: (session) => desktopOf(session).workbenchOf(session),

    MsgBox: ({ environment }, box) => showMessageBox(environment.run, box),
    InputBox: ({ environment }, box) => showInputBox(environment.run, box),
    FileSelectionBox({ environment }, { title, pattern, mode }) {
      const prompt = `File to ${mode === "CatFileSelectionModeOpen" ? "open" : "save"} (${pattern})`;
      return environment.run.ask({ kind: "file", prompt, title, defaultAnswer: "" });
    },

    Visible: keptSwitch("visible"),
    Interactive: keptSwitch("interactive"),
    DisplayFileAlerts: keptSwitch("displayFileAlerts"),
    RefreshDisplay: keptSwitch("refreshDisplay"),
    HSOSynchronized: keptSwitch("hsoSynchronized"),
    UndoRedoLock: keptSwitch("undoRedoLock"),
    StatusBar: keptSwitch("statusBar"),
    Caption: keptSwitch("caption"),
    Left: keptSwitch("left"),
    Top: keptSwitch("top"),
    Width: keptSwitch("width"),
    Height: keptSwitch("height"),
    DisableNewUndoRedoTransaction: onlyOnScreen,
    EnableNewUndoRedoTransaction: onlyOnScreen,
    BeginURConcatenation: onlyOnScreen,
    StopURConcatenation: onlyOnScreen,
  }),
  implement(ApplicationGlobals, Environment, { CATIA: (environment) => environment.service(Session) }),
];

declare module "#com" {
  interface NamedInterfaces {
    Application: typeof Application;
  }
}
