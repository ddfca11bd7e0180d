import { escapeUnprintable } from "#com/printable.ts";
import type { Dialog } from "#environment/environment.ts";
import { readLine, write } from "./terminal.ts";

function questionFor({ kind, title, prompt, choices, defaultAnswer }: Dialog): string {
  // A message box has printed its message already.
  const words = kind === "message" ? [] : [title && `${title}:`, prompt];
  const hints = [choices && `(${choices.join("/")})`, defaultAnswer && `[${defaultAnswer}]`];
  return escapeUnprintable([...words, ...hints, "> "].filter(Boolean).join(" ").replace(/\r\n?/g, "\n"));
}

/** Puts a dialog to the user. An empty line takes the default, and a choice may be cut short. */
export function askOnTerminal(dialog: Dialog): string | undefined {
  for (;;) {
    write("err", questionFor(dialog));
    const answer = readLine();
    if (!answer) return undefined;
    if (!dialog.choices) return answer;
    const chosen = dialog.choices.find((choice) =>
      choice.toLowerCase().startsWith(answer.trim().toLowerCase()),
    );
    if (chosen !== undefined) return chosen;
  }
}
