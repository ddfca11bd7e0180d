import { type VendorInterface, VendorNames } from "#com";
import type { Subject } from "#environment/environment.ts";
import { INTERFACES_BY_WORKBENCH } from "./model/interfaces.ts";
import { NAMING_ARGUMENTS } from "./model/naming-arguments.ts";
import { PARAMETERS } from "./model/parameters.ts";

function interfacesOf([workbench, lines]: [string, string]): VendorInterface[] {
  return lines
    .trim()
    .split("\n")
    .map((line) => {
      const [heading = "", ...members] = line.split(" ");
      const [name = "", base] = heading.split(":");
      return { name, base, workbench, members };
    });
}

/** It is loaded only when a script names something that macrohost does not have. */
export const subject: Subject = {
  name: "CATIA's names",
  extensions: [],
  vendorNames: () =>
    new VendorNames(
      "CATIA",
      Object.entries(INTERFACES_BY_WORKBENCH).flatMap(interfacesOf),
      NAMING_ARGUMENTS,
      PARAMETERS,
    ),
};
