// Everything that compiled code may use. The compiler checks its helpers' names against this table.
import * as access from "./access.ts";
import { quit, raise, trapping } from "./errors.ts";
import { CONSTANTS, functionNamed } from "./library/library.ts";
import { declareUse } from "./links.ts";
import { clearError, err, errors, fails, trap } from "./objects/err.ts";
import { constant, Procedure, property } from "./objects/procedure.ts";
import { alarm, sweep } from "./objects/termination.ts";
import { calculate, concatenate, negate, piece } from "./operators/arithmetic.ts";
import { compare, is, isOfType, like, relation } from "./operators/comparison.ts";
import * as logic from "./operators/logic.ts";
import { parts } from "./parts.ts";
import { boundsOf, copied, dim, dimList, erase, givenUp, redim, redimList } from "./values/arrays.ts";
import { isTrue, toNumber, toNumeric } from "./values/convert.ts";
import { double, long, unboxed, widened } from "./values/numbers.ts";
import { EMPTY, MISSING, NOTHING, NULL } from "./values/variant.ts";

export const support = {
  ...{ EMPTY, MISSING, NOTHING, NULL, CONSTANTS, functionNamed, parts },
  ...{ isTrue, toNumber, toNumeric, long, double, widened, unboxed },
  ...{ calculate, negate, concatenate, piece },
  ...logic,
  ...{ compare, is, isOfType, like, relation },
  ...access,
  ...{ boundsOf, copied, dim, dimList, erase, givenUp, redim, redimList },
  ...{ constant, property, Procedure, alarm, sweep, declareUse },
  ...{ err, errors, clearError, fails, trap, trapping, raise, quit },
};

export type Support = typeof support;
