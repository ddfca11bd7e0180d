// The 3D kernel as features use it: within the limits of the run, and with errors that scripts can catch.
import { ComError, RunStopped } from "#com";
import { Kernel } from "#geometry/kernel/kernel.ts";
import { KernelError } from "#geometry/kernel/protocol.ts";
import type { Feature } from "#model/feature.ts";

function kernelFor({ environment: { run } }: Feature): Kernel {
  const { memoryMb } = run;
  return new Kernel({
    memoryMb,
    poll: () => run.checkLimits(),
    outOfMemory() {
      throw new RunStopped("memory", `the geometry needed more than the limit of ${memoryMb} MB of memory`);
    },
  });
}

/** Does geometric work for a feature. A `KernelError` fails the call, as in "Pad.1 cannot be built: it has no length". */
export function withKernel<Value>(feature: Feature, work: (kernel: Kernel) => Value, doing = "built"): Value {
  try {
    return work(kernelFor(feature));
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    const hresult = error.isUnsupported ? "E_NOTIMPL" : "E_FAIL";
    throw new ComError(hresult, `${feature.name} cannot be ${doing}: ${error.message}`);
  }
}
