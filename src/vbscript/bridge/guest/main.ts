// What a sandbox evaluates before it runs any VBScript.
import type { GuestKit } from "#sandbox/guest/main.ts";
import { Macro, type Unit } from "../../runtime/macro.ts";
import { LAUNCHER } from "../protocol.ts";
import { host, install } from "./launcher.ts";

export function start(kit: GuestKit): void {
  install(kit, LAUNCHER, (unit: Unit, path: string) => {
    const macro = new Macro(host, path);
    macro.run(unit);
    return (name) => macro.procedure(name);
  });
}
