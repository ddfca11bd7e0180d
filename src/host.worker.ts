// The entry of a worker host's thread.
import { namesOffered } from "./com/runtime/library-set.ts";
import { ANSWERING_OPTION } from "./environment/environment.ts";
import type { HostOptions } from "./host/options.ts";
import { ScriptHost } from "./host/script-host.ts";
import { serveOwner } from "./host/worker/serve-owner.ts";
import { allSubjects, type CatiaChoice, subjectsFor } from "./subjects.ts";

serveOwner({
  newHost: (options: HostOptions & CatiaChoice) => new ScriptHost(subjectsFor(options), options),
  answering: namesOffered(allSubjects, ANSWERING_OPTION),
});
