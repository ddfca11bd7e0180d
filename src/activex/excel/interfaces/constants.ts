// The constants of Excel's and Office's libraries that go with what is implemented.
import { invalidArgument } from "#com";

export const xl = {
  ...{ xlAutomatic: -4105, xlNone: -4142, xlManual: -4135, xlNormal: -4143, xlYes: 1, xlNo: 2, xlGuess: 0 },
  ...{ xlUp: -4162, xlDown: -4121, xlToLeft: -4159, xlToRight: -4161 },
  ...{ xlShiftUp: -4162, xlShiftDown: -4121, xlShiftToLeft: -4159, xlShiftToRight: -4161 },
  ...{ xlFormatFromLeftOrAbove: 0, xlFormatFromRightOrBelow: 1, xlA1: 1, xlR1C1: -4150 },

  ...{ xlGeneral: 1, xlLeft: -4131, xlCenter: -4108, xlRight: -4152, xlTop: -4160, xlBottom: -4107 },
  ...{ xlFill: 5, xlJustify: -4130, xlCenterAcrossSelection: 7, xlDistributed: -4117 },
  ...{
    xlHAlignGeneral: 1,
    xlHAlignLeft: -4131,
    xlHAlignCenter: -4108,
    xlHAlignRight: -4152,
    xlHAlignFill: 5,
  },
  ...{ xlHAlignJustify: -4130, xlHAlignCenterAcrossSelection: 7, xlHAlignDistributed: -4117 },
  ...{ xlVAlignTop: -4160, xlVAlignCenter: -4108, xlVAlignBottom: -4107, xlVAlignJustify: -4130 },
  ...{ xlVAlignDistributed: -4117, xlContext: -5002, xlLTR: -5003, xlRTL: -5004 },
  ...{ xlHorizontal: -4128, xlVertical: -4166, xlUpward: -4171, xlDownward: -4170 },

  ...{ xlDiagonalDown: 5, xlDiagonalUp: 6, xlEdgeLeft: 7, xlEdgeTop: 8, xlEdgeBottom: 9, xlEdgeRight: 10 },
  ...{ xlInsideVertical: 11, xlInsideHorizontal: 12, xlHairline: 1, xlThin: 2, xlMedium: -4138, xlThick: 4 },
  ...{ xlContinuous: 1, xlDash: -4115, xlDashDot: 4, xlDashDotDot: 5, xlDot: -4118, xlDouble: -4119 },
  ...{ xlSlantDashDot: 13, xlLineStyleNone: -4142 },
  ...{ xlSolid: 1, xlPatternSolid: 1, xlPatternNone: -4142, xlPatternAutomatic: -4105 },
  ...{ xlColorIndexAutomatic: -4105, xlColorIndexNone: -4142 },
  ...{ xlThemeColorDark1: 1, xlThemeColorLight1: 2, xlThemeColorDark2: 3, xlThemeColorLight2: 4 },
  ...{ xlThemeColorAccent1: 5, xlThemeColorAccent2: 6, xlThemeColorAccent3: 7, xlThemeColorAccent4: 8 },
  ...{
    xlThemeColorAccent5: 9,
    xlThemeColorAccent6: 10,
    xlThemeFontNone: 0,
    xlThemeFontMajor: 1,
    xlThemeFontMinor: 2,
  },
  ...{ xlUnderlineStyleNone: -4142, xlUnderlineStyleSingle: 2, xlUnderlineStyleDouble: -4119 },
  ...{ xlUnderlineStyleSingleAccounting: 4, xlUnderlineStyleDoubleAccounting: 5 },

  ...{
    xlFormulas: -4123,
    xlValues: -4163,
    xlComments: -4144,
    xlWhole: 1,
    xlPart: 2,
    xlByRows: 1,
    xlByColumns: 2,
  },
  ...{ xlNext: 1, xlPrevious: 2, xlAscending: 1, xlDescending: 2, xlTopToBottom: 1, xlLeftToRight: 2 },
  ...{
    xlSortColumns: 1,
    xlSortRows: 2,
    xlSortNormal: 0,
    xlSortTextAsNumbers: 1,
    xlSortOnValues: 0,
    xlPinYin: 1,
  },
  ...{
    xlCellTypeLastCell: 11,
    xlLastCell: 11,
    xlCellTypeBlanks: 4,
    xlCellTypeConstants: 2,
    xlCellTypeVisible: 12,
  },
  ...{ xlPasteAll: -4104, xlPasteValues: -4163, xlPasteFormats: -4122, xlPasteFormulas: -4123 },
  ...{ xlPasteSpecialOperationNone: -4142, xlCopy: 1, xlCut: 2 },

  ...{ xlWorkbookDefault: 51, xlOpenXMLWorkbook: 51, xlOpenXMLWorkbookMacroEnabled: 52, xlExcel8: 56 },
  ...{ xlWorkbookNormal: -4143, xlCSV: 6, xlCSVWindows: 23, xlCSVMSDOS: 24, xlCSVUTF8: 62 },
  ...{ xlText: -4158, xlCurrentPlatformText: -4158, xlTextWindows: 20, xlTypePDF: 0 },
  ...{ xlNoChange: 1, xlShared: 2, xlExclusive: 3, xlUserResolution: 1, xlLocalSessionChanges: 2 },
  ...{
    xlWorksheet: -4167,
    xlWBATWorksheet: -4167,
    xlSheetVisible: -1,
    xlSheetHidden: 0,
    xlSheetVeryHidden: 2,
  },
  ...{ xlCalculationAutomatic: -4105, xlCalculationManual: -4135, xlCalculationSemiautomatic: 2 },
  ...{ xlMaximized: -4137, xlMinimized: -4140, xlDefault: -4143, xlWait: 2 },
  ...{ xlPortrait: 1, xlLandscape: 2, xlPaperLetter: 1, xlPaperTabloid: 3, xlPaperLegal: 5 },
  ...{ xlPaperA3: 8, xlPaperA4: 9, xlPaperA5: 11 },
  ...{
    xlAbove: 0,
    xlBelow: 1,
    xlSummaryAbove: 0,
    xlSummaryBelow: 1,
    xlSummaryOnLeft: -4131,
    xlSummaryOnRight: -4152,
  },
  ...{ xlMoveAndSize: 1, xlMove: 2, xlFreeFloating: 3, msoTrue: -1, msoFalse: 0, msoCTrue: 1 },
  ...{
    msoFileDialogOpen: 1,
    msoFileDialogSaveAs: 2,
    msoFileDialogFilePicker: 3,
    msoFileDialogFolderPicker: 4,
  },
};

/** The words of a file, each with the numbers that stand for it in a macro. The first is the one that is read back. */
export class Choices<Word extends string> {
  constructor(
    private readonly example: keyof typeof xl,
    private readonly numbers: Readonly<Record<Word, number | readonly number[]>>,
  ) {}

  wordFor(number: number): Word {
    const word = (Object.keys(this.numbers) as Word[]).find((each) => this.#numbersOf(each).includes(number));
    if (word !== undefined) return word;
    const advice = number === 0 ? "; a name that is not declared counts as 0" : "";
    return invalidArgument(
      `${number} is not a value that this takes, as ${this.example} (${xl[this.example]}) is${advice}`,
    );
  }

  numberOf(word: Word): number {
    return Number(this.#numbersOf(word)[0]);
  }

  #numbersOf(word: Word): readonly number[] {
    const numbers: number | readonly number[] = this.numbers[word];
    return typeof numbers === "number" ? [numbers] : numbers;
  }
}
