import { installation } from "#catia/application/model/extension-points.ts";
import type { Session } from "#catia/automation/model/automation-object.ts";
import type { Subject } from "#environment/environment.ts";
import { controllerExtensions } from "./interfaces/controller.ts";
import { CONTROLLER_KINDS } from "./interfaces/controllers.ts";
import { configurationExtension, SessionConfiguration } from "./interfaces/system-configuration.ts";
import { ControllerList } from "./model/controllers.ts";
import * as enumerations from "./model/enumerations.ts";

class KnownControllers extends ControllerList {
  constructor(session: Session) {
    super(session, new Map(CONTROLLER_KINDS.map(({ id, controllerClass }) => [id, controllerClass])));
  }
}

export const subject: Subject = {
  name: "Settings",
  extensions: [
    ...CONTROLLER_KINDS.map(({ extension }) => extension),
    ...controllerExtensions,
    configurationExtension,
  ],
  enumerations: Object.values(enumerations),
  contributions: [
    installation.contribute({
      configurationOf: (session) => SessionConfiguration.of(session),
      controllersOf: (session) => KnownControllers.of(session),
    }),
  ],
};
