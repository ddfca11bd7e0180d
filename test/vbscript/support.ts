import { formatError } from "#host/format-error.ts";
import type { RunOptions } from "#host/options.ts";
import { type TestHostOptions, testHost } from "../support/scripts.ts";

type Options = TestHostOptions & Pick<RunOptions, "args" | "answers" | "filename">;

export function attempt(
  source: string,
  { args, answers, filename = "macro.CATScript", ...options }: Options = {},
) {
  return testHost(options).host.run({ source, filename, args, answers });
}

/** What a macro prints. Its failure fails the test. */
export async function printed(source: string, options?: Options) {
  const { error, output } = await attempt(source, options);
  if (error) throw new Error(formatError(error));
  return output;
}

/** The error of a macro that must fail. */
export async function failure(source: string, options?: Options) {
  const { error, output } = await attempt(source, options);
  if (!error) throw new Error(`the macro should have failed, but printed ${JSON.stringify(output)}`);
  return error;
}

const DESCRIBE = `
Sub Describe(value)
  If IsObject(value) Then
    WScript.Echo TypeName(value)
  ElseIf IsArray(value) Then
    WScript.Echo "[" & Join(value, "|") & "]"
  Else
    WScript.Echo Trim(TypeName(value) & " " & value)
  End If
End Sub`;

/** For each expression, its subtype and text, such as `Long 3`, or `error 13`. */
export async function described(expressions: string[], setUp = "", options?: Options) {
  const steps = expressions.map(
    (each) => `Err.Clear: Describe (${each})\nIf Err.Number Then WScript.Echo "error " & Err.Number`,
  );
  const output = await printed([setUp, "On Error Resume Next", ...steps, DESCRIBE].join("\n"), options);
  return Object.fromEntries(expressions.map((each, place) => [each, output[place]]));
}
