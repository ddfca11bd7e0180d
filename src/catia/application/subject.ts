import { Session } from "#catia/automation/model/automation-object.ts";
import type { Subject } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import {
  Application,
  ApplicationGlobals,
  applicationExtensions,
  CatFileSelectionMode,
} from "./interfaces/application.ts";

export const subject: Subject = {
  name: "Application",
  globals: [ApplicationGlobals],
  extensions: applicationExtensions,
  enumerations: [CatFileSelectionMode],
  contributions: [
    progIds.contribute({
      name: "CATIA.Application",
      type: Application,
      create: (environment) => environment.service(Session),
    }),
  ],
};
