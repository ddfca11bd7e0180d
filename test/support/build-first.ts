import { buildCode } from "../../tools/build.js";

/** The command and the workers are tested as they are built. */
export async function setup() {
  await buildCode();
}
