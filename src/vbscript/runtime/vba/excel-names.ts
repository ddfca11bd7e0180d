// A project that refers to Excel's library may leave out `Application.` before the commonest of its members.

import { setValue } from "../access.ts";
import { cannotCreate } from "../errors.ts";
import { EXCEL, type Host } from "../macro.ts";
import type { Callable } from "../objects/procedure.ts";
import { toNumber } from "../values/convert.ts";
import type { VbObject } from "../values/variant.ts";

const EXCEL_ONLY = /^(activecell|activesheet|activeworkbook|workbooks|worksheets)$/i;
/** Macros have undeclared variables of these names too. */
const EVERYDAY = /^(cells|columns|range|rows|sheets)$/i;

export function isExcelName(name: string): boolean {
  return EXCEL_ONLY.test(name) || EVERYDAY.test(name);
}

function hasWorkbook(excel: VbObject | undefined): boolean {
  return excel !== undefined && toNumber(setValue(excel.get("Workbooks", [])).get("Count", [])) > 0;
}

/** It asks for Excel at each use, since a macro may quit one and start another. Like VBA, it starts one if need be. */
export function excelMember(host: Host, name: string, isCalled: boolean): Callable | undefined {
  if (!isExcelName(name)) return undefined;
  if (!isCalled && EVERYDAY.test(name) && !hasWorkbook(host.runningObject(EXCEL))) return undefined;
  const excel = (): VbObject =>
    host.runningObject(EXCEL) ?? host.createObject(EXCEL) ?? cannotCreate(`'${EXCEL}'`);
  return {
    call: (args) => excel().get(name, args),
    put: (args, value, isSet) => excel().put(name, args, value, isSet),
  };
}
