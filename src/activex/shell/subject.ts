import type { Subject } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import {
  ScriptNetwork,
  ScriptShell,
  scriptShellExtensions,
  WshNetwork,
  WshShell,
} from "./interfaces/script-shell.ts";
import { Explorer, ShellApplication, shellApplicationExtensions } from "./interfaces/shell-application.ts";

export const subject: Subject = {
  name: "Shell",
  extensions: [...shellApplicationExtensions, ...scriptShellExtensions],
  contributions: [
    progIds.contribute({
      name: "Shell.Application",
      type: ShellApplication,
      create: (environment) => new Explorer(environment),
    }),
    progIds.contribute({
      name: "WScript.Shell",
      type: WshShell,
      create: (environment) => new ScriptShell(environment),
    }),
    progIds.contribute({
      name: "WScript.Network",
      type: WshNetwork,
      create: (environment) => new ScriptNetwork(environment),
    }),
  ],
};
