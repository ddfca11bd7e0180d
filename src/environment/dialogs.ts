import { comInterface, fail, hasName, implement, invalidArgument, method, quote, t } from "#com";
import { Environment, type Run, type Subject } from "./environment.ts";

/** In the order of VB's results, from `vbOK` = 1. */
const BUTTONS = ["OK", "Cancel", "Abort", "Retry", "Ignore", "Yes", "No"] as const;

type Button = (typeof BUTTONS)[number];

/** In the order of VB's styles, from `vbOKOnly` = 0. */
const BUTTON_SETS: readonly (readonly Button[])[] = [
  ["OK"],
  ["OK", "Cancel"],
  ["Abort", "Retry", "Ignore"],
  ["Yes", "No", "Cancel"],
  ["Yes", "No"],
  ["Retry", "Cancel"],
];

const BUTTON_SET_BITS = 0xf;
const DEFAULT_BUTTON_SHIFT = 8;

const text = t.converted(
  t.oneOf(t.string, t.double, t.boolean),
  (value) => String(value),
  (value) => value,
);

export const messageBoxParameters = {
  prompt: text,
  buttons: t.optional(t.long, 0),
  title: t.optional(t.string, ""),
  helpFile: t.optional(t.string),
  context: t.optional(t.long),
};

export const inputBoxParameters = {
  prompt: text,
  title: t.optional(t.string, ""),
  defaultText: t.optional(text, ""),
  x: t.optional(t.long),
  y: t.optional(t.long),
  helpFile: t.optional(t.string),
  context: t.optional(t.long),
};

/** Gives VB's number for the button. A box with one button asks nothing, and so uses up no answer. */
export function showMessageBox(run: Run, box: { prompt: string; buttons: number; title: string }): number {
  const { prompt, buttons, title } = box;
  const choices =
    BUTTON_SETS[buttons & BUTTON_SET_BITS] ?? invalidArgument(`${buttons} is not a button style`);
  const numberOf = (button: Button): number => BUTTONS.indexOf(button) + 1;
  run.print(prompt);
  if (choices.length === 1) return numberOf("OK");

  const defaultAnswer = choices[(buttons >> DEFAULT_BUTTON_SHIFT) & 3] ?? choices[0] ?? "OK";
  const answer = run.ask({ kind: "message", prompt, title, choices, defaultAnswer });
  const namesOf = (button: Button): string[] => [
    button,
    `vb${button}`,
    button.charAt(0),
    `${numberOf(button)}`,
  ];
  const pressed = choices.find((button) => hasName(namesOf(button), answer.trim()));
  if (!pressed) fail(`the answer ${quote(answer)} is not one of the buttons ${choices.join(", ")}`);
  return numberOf(pressed);
}

export function showInputBox(run: Run, box: { prompt: string; title: string; defaultText: string }): string {
  return run.ask({ kind: "input", prompt: box.prompt, title: box.title, defaultAnswer: box.defaultText });
}

class DialogGlobals extends comInterface({ name: "DialogGlobals", backedBy: Environment, doc: "Dialogs." }) {
  MsgBox = method(
    "Prints a message, and gives the button pressed: 1 OK, 2 Cancel, 3 Abort, 4 Retry, 5 Ignore, 6 Yes, 7 No.",
    messageBoxParameters,
    t.long,
  );
  InputBox = method("Asks for a line of text.", inputBoxParameters, t.string);
}

export const dialogsSubject: Subject = {
  name: "Dialogs",
  globals: [DialogGlobals],
  extensions: [
    implement(DialogGlobals, Environment, {
      MsgBox: ({ run }, box) => showMessageBox(run, box),
      InputBox: ({ run }, box) => showInputBox(run, box),
    }),
  ],
};
