import type { Subject } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import { applicationExtension, ExcelApplication } from "./interfaces/application.ts";
import { borderExtensions } from "./interfaces/borders.ts";
import { xl } from "./interfaces/constants.ts";
import { dialogExtensions } from "./interfaces/file-dialog.ts";
import { formatExtensions } from "./interfaces/formats.ts";
import { pageExtensions } from "./interfaces/page-setup.ts";
import { pictureExtensions } from "./interfaces/pictures.ts";
import { rangeExtension } from "./interfaces/range.ts";
import { rangeFormatExtension } from "./interfaces/range-format.ts";
import { windowExtensions } from "./interfaces/windows.ts";
import { workbookExtensions } from "./interfaces/workbook.ts";
import { worksheetExtensions } from "./interfaces/worksheet.ts";
import { ExcelSession, RunningSessions } from "./model/session.ts";

export const subject: Subject = {
  name: "Excel",
  extensions: [
    applicationExtension,
    ...workbookExtensions,
    ...worksheetExtensions,
    rangeExtension,
    rangeFormatExtension,
    ...formatExtensions,
    ...borderExtensions,
    ...pageExtensions,
    ...pictureExtensions,
    ...windowExtensions,
    ...dialogExtensions,
  ],
  constants: xl,
  contributions: [
    progIds.contribute({
      name: "Excel.Application",
      type: ExcelApplication,
      create: (environment) => new ExcelSession(environment),
      running: (environment) => environment.service(RunningSessions).latest,
    }),
  ],
};
