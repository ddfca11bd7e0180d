import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, type Session } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, implement, method, out, property, t } from "#com";

/** The release of CATIA that macrohost answers as. It is the same on every system, so that runs are repeatable. */
const RELEASE = { system: "win_b64", version: 5, release: 31, servicePack: 0 };

export class SessionConfiguration extends Facet<Session> {
  readonly name = "SystemConfiguration";
}

export class SystemConfiguration extends comInterface({
  name: "SystemConfiguration",
  base: AnyObject,
  iid: "ba6addf0-6e41-11d6-8051-0010b5fa1031",
  backedBy: SessionConfiguration,
  doc: "The release of CATIA that macrohost answers as: V5-6R2021 on Windows, whatever the real system.",
}) {
  OperatingSystem = property(`Always \`${RELEASE.system}\`.`, t.string);
  Version = property(`Always ${RELEASE.version}.`, t.long);
  Release = property(`Always ${RELEASE.release}.`, t.long);
  ServicePack = property(`Always ${RELEASE.servicePack}.`, t.long);
  ProductCount = property("0, since macrohost has no licensed products.", t.long);
  GetProductNames = method("An empty list.", { names: out(t.array(t.string)) });
  IsProductAuthorized = method(
    "True, since nothing in macrohost needs a license.",
    { name: t.string },
    t.boolean,
  );
}

export const configurationExtension: Extension = implement(SystemConfiguration, SessionConfiguration, {
  OperatingSystem: () => RELEASE.system,
  Version: () => RELEASE.version,
  Release: () => RELEASE.release,
  ServicePack: () => RELEASE.servicePack,
  ProductCount: () => 0,
  GetProductNames: () => [],
  IsProductAuthorized: () => true,
});

declare module "#com" {
  interface NamedInterfaces {
    SystemConfiguration: typeof SystemConfiguration;
  }
}
