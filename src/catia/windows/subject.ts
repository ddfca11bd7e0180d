import { desktop } from "#catia/application/model/extension-points.ts";
import { documentViews } from "#catia/documents/model/extension-points.ts";
import type { Subject } from "#environment/environment.ts";
import { cameraExtensions } from "./interfaces/cameras.ts";
import { viewerExtensions } from "./interfaces/viewers.ts";
import { viewpointExtensions } from "./interfaces/viewpoints.ts";
import { windowExtensions } from "./interfaces/windows.ts";
import { CameraList } from "./model/cameras.ts";
import { commandNames, startCommand } from "./model/commands.ts";
import * as enumerations from "./model/enumerations.ts";
import { activeWindowOf, DocumentWindows, WindowList } from "./model/windows.ts";
import { startWorkbench, workbenchOf } from "./model/workbenches.ts";

export const subject: Subject = {
  name: "Windows and viewers",
  extensions: [...windowExtensions, ...viewerExtensions, ...viewpointExtensions, ...cameraExtensions],
  enumerations: Object.values(enumerations),
  contributions: [
    commandNames,
    desktop.contribute({
      windowsOf: (session) => WindowList.of(session),
      activeWindowOf,
      startCommand,
      startWorkbench,
      workbenchOf,
    }),
    documentViews.contribute({
      camerasOf: (document) => CameraList.of(document),
      openWindow: (document) => DocumentWindows.of(document).open(),
    }),
  ],
};
