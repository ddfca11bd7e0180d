// What a sandbox evaluates before it runs any VBA: VBScript's runtime, and all that VBA adds.
import type { GuestKit } from "#sandbox/guest/main.ts";
import { type CompiledModule, Project } from "../../runtime/vba/project.ts";
import { VBA_LAUNCHER } from "../protocol.ts";
import { host, install } from "./launcher.ts";

export function start(kit: GuestKit): void {
  install(kit, VBA_LAUNCHER, (modules: readonly CompiledModule[], mainPlace: number) => {
    const project = new Project(host, modules);
    const main = project.modules[mainPlace]?.loaded();
    return (name) => project.procedure(name, main);
  });
}
