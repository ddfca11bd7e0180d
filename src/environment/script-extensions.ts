import {
  comInterface,
  implement,
  isRecord,
  method,
  mismatch,
  ScriptObject,
  type ScriptValue,
  sameTyping,
  t,
  type ValueType,
} from "#com";
import { Environment, type Subject } from "./environment.ts";

/** A script's implementation of an interface. An object without methods keeps every default. */
const scriptImplementation: ValueType<ScriptObject | undefined> = {
  expected: "an object with methods",
  typing: sameTyping("object"),
  read(value: ScriptValue) {
    if (value instanceof ScriptObject) return value;
    return isRecord(value) ? undefined : mismatch(this.expected, value);
  },
  write: (value) => value,
};

class ExtensionGlobals extends comInterface({
  name: "ExtensionGlobals",
  backedBy: Environment,
  doc: "Extensions written in script.",
}) {
  CATImplementClass = method(
    "Gives every object of a late type an interface that the script implements, for as long as the script lasts. " +
      "Each method gets its object first, and one that is left out keeps its default.",
    {
      lateType: t.string,
      interfaceName: t.interfaceName,
      implementation: t.typed(scriptImplementation, {
        input: "Extension<IUnknown>",
        namedBy: "interfaceName",
      }),
    },
  );
}

export const scriptExtensionsSubject: Subject = {
  name: "Script extensions",
  globals: [ExtensionGlobals],
  extensions: [
    implement(ExtensionGlobals, Environment, {
      CATImplementClass({ run }, { lateType, interfaceName, implementation }) {
        run.resolver.extend(lateType, interfaceName, implementation);
      },
    }),
  ],
};
