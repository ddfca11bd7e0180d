// `Declare`. A macro cannot call a DLL, so only Windows' functions for waiting and for the time are served.
import { Fault, raise } from "../errors.ts";
import type { Callable } from "../objects/procedure.ts";
import { toLong, toText } from "../values/convert.ts";
import { currency, long } from "../values/numbers.ts";
import { type Argument, EMPTY, isObject, isRef, Type, type Value, valueIn } from "../values/variant.ts";

const COUNTS_PER_MILLISECOND = 10_000;
const CURRENCY_SCALE = 10_000;
/** How long the machine seems to have been up when the macro starts. */
const UPTIME_MS = 60_000;

/** A 64-bit count goes into a Currency, a LongLong, or a record of two Longs. */
function storeCount(target: Argument, count: number): Value {
  if (!isRef(target)) return raise(Fault.TypeMismatch, "expected a variable for the count");
  const old = target.value;
  if (isObject(old)) {
    old.put("LowPart", [], count | 0, false);
    old.put("HighPart", [], Math.floor(count / 2 ** 32), false);
  } else target.value = old.type === Type.Currency ? currency(count / CURRENCY_SCALE) : count;
  return 1;
}

/** Its arguments are the library, the function's name, and then those of the call. */
export function declaredFunctions(): Callable {
  const start = Date.now();
  // Nothing else runs while a macro waits, so Sleep only moves these clocks on.
  let slept = 0;
  const elapsed = (): number => UPTIME_MS + Date.now() - start + slept;
  const served: Record<string, (first: Argument) => Value> = {
    "kernel32.Sleep"(milliseconds) {
      slept += toLong(valueIn(milliseconds)) >>> 0;
      return EMPTY;
    },
    "kernel32.GetTickCount": () => long(elapsed() | 0),
    "kernel32.GetTickCount64": elapsed,
    "winmm.timeGetTime": () => long(elapsed() | 0),
    "kernel32.QueryPerformanceCounter": (count) => storeCount(count, elapsed() * COUNTS_PER_MILLISECOND),
    "kernel32.QueryPerformanceFrequency": (count) => storeCount(count, 1000 * COUNTS_PER_MILLISECOND),
  };
  return {
    call([library, name, first]) {
      const [file, entry] = [toText(valueIn(library)), toText(valueIn(name))];
      const run = served[`${file.toLowerCase().replace(/^.*\\|\.dll$/g, "")}.${entry}`];
      return run
        ? run(first)
        : raise(Fault.NotSupported, `${entry} is in "${file}", and a macro cannot call a DLL here`);
    },
  };
}
