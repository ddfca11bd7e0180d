// The guest half of the debugger: what hooks call, and the answers to the host's questions.
import type { InstrumentRequest } from "#host/compile/instrument.ts";
import type { GuestKit } from "#sandbox/guest/main.ts";
import { CallStack, type Frame, messageOf } from "./frames.ts";
import { JavaScriptViews } from "./javascript-views.ts";
import {
  DEBUGGER,
  type FrameFacts,
  type Part,
  type PartSummary,
  type Questions,
  type Summary,
  type View,
} from "./protocol.ts";
import { heldIn, VbViews } from "./vbscript-views.ts";

function factsOf({ id, point }: Frame): FrameFacts {
  return { id, point };
}

export function start({ host, isHostObject }: GuestKit): void {
  const stack = new CallStack((report) => host.language("instrument" satisfies InstrumentRequest, ...report));
  const views = { javascript: new JavaScriptViews(isHostObject), vbscript: new VbViews() };
  let shown: View[] = [];

  function summaryOf(view: View): Summary {
    const { text, type, plain, pointer, itemCount } = view;
    const handle = shown.push(view) - 1;
    return { text, type, plain, pointer, itemCount, handle: view.fields || itemCount ? handle : undefined };
  }

  function summaryOfPart([name, accessor, view]: Part): PartSummary {
    return { ...summaryOf(view), name, accessor };
  }

  const questions: Questions = {
    stack: () => stack.frames.map(factsOf).reverse(),
    waiting: () => [...stack.waiting].map(factsOf),
    mark(count, points) {
      stack.marks = Array.from({ length: count }, () => false);
      for (const point of points) stack.marks[point] = true;
    },
    resume(step) {
      stack.beginStep(step);
    },
    evaluate(frame, code, language) {
      try {
        const value = stack.frames.find(({ id }) => id === frame)?.evaluate?.(code);
        return summaryOf(views[language].of(value));
      } catch (error) {
        return { failure: messageOf(error) };
      }
    },
    forget() {
      shown = [];
    },
    fields: (handle) => shown[handle]?.fields?.().map(summaryOfPart) ?? [],
    items(handle, start, end) {
      const parts = Array.from({ length: end - start }, (_, place) => shown[handle]?.item?.(start + place));
      return parts.flatMap((part) => (part ? summaryOfPart(part) : []));
    },
  };
  Object.defineProperty(globalThis, DEBUGGER, {
    value: { questions, stack, heldIn, fieldNames: views.vbscript.fieldNames },
  });
}
