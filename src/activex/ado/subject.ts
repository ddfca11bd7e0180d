import type { Subject } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import { AdoStream, ado, streamExtension } from "./interfaces/stream.ts";
import { MemoryStream } from "./model/memory-stream.ts";

export const subject: Subject = {
  name: "ADO",
  extensions: [streamExtension],
  constants: ado,
  contributions: [
    progIds.contribute({
      name: "ADODB.Stream",
      type: AdoStream,
      create: (environment) => new MemoryStream(environment),
    }),
  ],
};
