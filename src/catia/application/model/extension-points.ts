// What the application hands on to subjects that most scripts never load.

import type { Session } from "#catia/automation/model/automation-object.ts";
import type { NamedBacking } from "#com";
import { ExtensionPoint } from "#environment/extension-point.ts";

/** The application's windows, and what a user would do in them. */
export interface Desktop {
  windowsOf(session: Session): NamedBacking<"Windows">;
  activeWindowOf(session: Session): NamedBacking<"Window">;
  startCommand(session: Session, command: string): void;
  startWorkbench(session: Session, id: string): void;
  workbenchOf(session: Session): string;
}

export const desktop = new ExtensionPoint<Desktop>("desktop");

/** What the application says of its release and its options. */
export interface Installation {
  configurationOf(session: Session): NamedBacking<"SystemConfiguration">;
  controllersOf(session: Session): NamedBacking<"SettingControllers">;
}

export const installation = new ExtensionPoint<Installation>("installation");
