// The hooks on deleting, replacing and scaling.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { type Class, comInterface, type Extension, implement, method, out, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { ConnectableFeature } from "../../model/connectable.ts";
import { redirectLinks } from "../../model/editing/reconnecting.ts";
import { allow, ignore, question } from "../../model/hooks/defaults.ts";
import { ZoneFeature } from "../../model/zone.ts";
import { aConnectable } from "../value-types.ts";

const USUAL_PRIORITY = 50;

export class SchAppDeleteCheck extends comInterface({
  name: "SchAppDeleteCheck",
  base: AnyObject,
  iid: "a04bfb37-4ef9-4e2d-acb9-571f7f59c16b",
  doc: "The hooks through which `DeleteObject` warns.",
}) {
  AppOkToDeleteWithoutWarning = question(
    "If not, the warning is shown, and the object is deleted all the same.",
  );
  AppGetDeleteWarning = method("The warning.", { caption: out(t.string), message: out(t.string) });
}

export class SchAppDeleteCheck2 extends comInterface({
  name: "SchAppDeleteCheck2",
  base: AnyObject,
  iid: "ac86b17f-7a7d-4e9a-a52d-1cd0d8ef5d78",
  doc: "The hook that can keep `DeleteObject` from deleting.",
}) {
  AppOkToDelete = question("Whether it may be deleted.");
}

export class SchAppReplace extends comInterface({
  name: "SchAppReplace",
  base: AnyObject,
  iid: "1dccc645-c8ca-4796-b673-89edfee4e490",
  receiver: "SchComponent",
  doc: "The hooks round `SchReplace.Replace`.",
}) {
  AppOKToReplace = method(
    "Whether this reference may replace an object. By default, any of its own application.",
    {
      old: aConnectable,
      yes: out(t.boolean),
    },
  );
  AppPostReplaceProcess = method("This instance has replaced an object, which is deleted afterwards.", {
    old: aConnectable,
  });
}

export class SchPostReplace extends comInterface({
  name: "SchPostReplace",
  base: AnyObject,
  iid: "2bbc5d4f-ac1f-486d-a0dd-dd70795cb081",
  receiver: "SchComponent",
  doc: "The hook that hands on a replaced object's annotations.",
}) {
  PostReplaceText = method("Makes the links that texts have to this object point at its successor.", {
    successor: aConnectable,
  });
}

export class SchAppScalingRule extends comInterface({
  name: "SchAppScalingRule",
  base: AnyObject,
  iid: "2306a3aa-2448-48b1-a7e1-559a3eb0cfe3",
  receiver: "SchComponent",
  doc: "The hook that says who stays in place when joined components are scaled.",
}) {
  AppGetScalingPriority = method("From 1 to 99, and 50 by default. The lowest stays where it is.", {
    priority: out(t.integer(1, 99)),
  });
}

export const objectHooksExtensions: Extension[] = [
  ...[ConnectableFeature, ZoneFeature].flatMap((hostClass: Class<Feature>) => [
    implement(SchAppDeleteCheck, hostClass, {
      AppOkToDeleteWithoutWarning: allow,
      AppGetDeleteWarning: ({ name }) => ({ caption: "Delete", message: `${name} is deleted` }),
    }),
    implement(SchAppDeleteCheck2, hostClass, { AppOkToDelete: allow }),
  ]),
  implement(SchAppReplace, ConnectableFeature, {
    AppOKToReplace: ({ applicationName }, { old }) => applicationName === old.applicationName,
    AppPostReplaceProcess: ignore,
  }),
  implement(SchPostReplace, ConnectableFeature, {
    PostReplaceText: (old, { successor }) =>
      redirectLinks(old, successor, (source) => !!source.closest(ViewFeature)),
  }),
  implement(SchAppScalingRule, ConnectableFeature, { AppGetScalingPriority: () => USUAL_PRIORITY }),
];
