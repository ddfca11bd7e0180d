import type { SubjectOptions } from "#environment/environment.ts";
import { schematicApplications } from "./applications/application.ts";
import { checkApplication, readApplication } from "./applications/read.ts";

export interface SchematicOptions {
  /** More schematic applications: objects in the format of an application file, or the paths of such files. */
  applications?: readonly (string | object)[];
}

export const schematicOptions: SubjectOptions<SchematicOptions> = {
  names: ["applications"],
  contribute: ({ applications = [] }, access) =>
    applications
      .map((given, position) =>
        typeof given === "string"
          ? readApplication(given, access)
          : checkApplication(given, `applications[${position}]`),
      )
      .map((definition) => schematicApplications.contribute(definition)),
};
