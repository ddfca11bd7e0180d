/** The numbers that VBScript gives its compilation errors. `Err` shows them after a failed `Execute`. */
export const SYNTAX = {
  tooComplex: 1001,
  general: 1002,
  expectedOpenParen: 1005,
  expectedCloseParen: 1006,
  expectedCloseBracket: 1007,
  expectedIdentifier: 1010,
  expectedEquals: 1011,
  expectedTo: 1013,
  expectedEnd: 1014,
  expectedThen: 1017,
  expectedWend: 1018,
  expectedLoop: 1019,
  expectedNext: 1020,
  expectedCase: 1021,
  expectedStatement: 1024,
  expectedEndOfStatement: 1025,
  identifierTooLong: 1030,
  invalidNumber: 1031,
  invalidCharacter: 1032,
  unterminatedString: 1033,
  invalidExit: 1039,
  nameRedefined: 1041,
  parenthesesInSubCall: 1044,
  expectedLiteralConstant: 1045,
  expectedIn: 1046,
  outsideClass: 1048,
  severalDefaults: 1052,
} as const;

export class VbSyntaxError extends Error {
  override readonly name = "VbSyntaxError";

  /** `at` is an offset into the source. */
  constructor(
    message: string,
    readonly at: number,
    readonly number: number = SYNTAX.general,
  ) {
    super(message);
  }
}
