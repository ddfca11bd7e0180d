import type { Subject } from "#environment/environment.ts";
import { allEnumerations } from "./model/enumerations.ts";

export const subject: Subject = {
  name: "Other enumerations",
  extensions: [],
  get fallbackEnumerations() {
    return allEnumerations();
  },
};
