import { buildCode } from "../../tools/build.js";
import { bundleSource } from "../../tools/source-for-tests.js";

/** The command and the workers are tested as they are built. */
export async function setup() {
  // No test uses the network, and with this set, each of the many Nodes that they start would first read certificates.
  delete process.env.NODE_EXTRA_CA_CERTS;
  await Promise.all([buildCode(), bundleSource()]);
}
