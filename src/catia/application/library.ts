import type { Subject } from "../../environment/environment.ts";
import { progIds } from "../../environment/prog-ids.ts";
import { Session } from "../automation/automation-object.ts";
import {
  Application,
  ApplicationGlobals,
  applicationExtensions,
  CatFileSelectionMode,
} from "./application.ts";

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
