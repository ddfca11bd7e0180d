// Reads and checks a user's application. Each refusal names the file and the key.
import type * as Valibot from "valibot";
import { didYouMean, fail, quote } from "#com";
import type { FileAccess } from "#files/file-access.ts";
import { parseJson } from "#files/json.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { decodeText } from "#files/text.ts";
import { lazyPackage } from "#platform/lazy-package.ts";
import type { ApplicationDefinition } from "./application.ts";

const valibot = lazyPackage<typeof Valibot>("valibot");

export const LARGEST_APPLICATION_FILE = 1024 * 1024;

const KEYS = {
  application: ["name", "components", "connectors", "routes", "zones", "groups", "titles"],
  connectors: ["mates", "names", "data", "color"],
  routes: ["ends", "branches", "lineType", "width"],
};

function schemaOf(v: typeof Valibot): Valibot.GenericSchema<unknown, ApplicationDefinition> {
  const name = v.pipe(v.string("a string"), v.nonEmpty());
  const names = v.array(name, "a list of strings");
  const style = v.pipe(
    v.number("a number"),
    v.values(
      Array.from({ length: 63 }, (_, at) => at + 1),
      "from 1 to 63",
    ),
  );
  // Valibot would take an array for an object.
  const anObject = v.custom(
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    "an object",
  );
  const table = <Value>(entry: Valibot.GenericSchema<unknown, Value>) =>
    v.pipe(anObject, v.record(name, v.pipe(anObject, entry)));
  return v.pipe(
    anObject,
    v.strictObject({
      name,
      components: names,
      connectors: table(
        v.strictObject({
          mates: v.optional(names, []),
          names: v.optional(names),
          data: v.optional(names),
          color: v.optional(
            v.pipe(v.string("a string"), v.regex(/^#[\da-f]{6}$/i, "a colour such as #RRGGBB")),
          ),
        }),
      ),
      routes: v.optional(
        table(
          v.strictObject({
            ends: name,
            branches: v.optional(names),
            lineType: v.optional(style),
            width: v.optional(style),
          }),
        ),
        {},
      ),
      zones: v.optional(names),
      groups: v.optional(names),
      titles: v.optional(v.pipe(anObject, v.record(name, name))),
    }),
  );
}

function explain(issue: Valibot.BaseIssue<unknown>): string {
  const keys = (issue.path ?? []).map(({ key }) => key);
  const place = keys
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`))
    .join("")
    .slice(1);
  if (issue.type === "non_empty") return `${place} must not be empty`;
  if (issue.type !== "strict_object")
    return `${place || "it"} must be ${issue.message}, but is ${issue.received}`;
  if (issue.expected !== "never") return `the key ${place} is missing`;
  const known = keys.length === 1 ? KEYS.application : KEYS[keys[0] === "routes" ? "routes" : "connectors"];
  return `there is no key ${place}${didYouMean(String(keys.at(-1)), known)}`;
}

/** The first key that names a class which the application does not have, or that gives a class a second role. */
function firstStrayClass(definition: ApplicationDefinition): string | undefined {
  const { components, connectors, routes, zones = [], groups = [], titles = {} } = definition;
  const connectorClasses = Object.keys(connectors);
  const uses = [
    ...Object.entries(connectors).map(([name, { mates }]) => ({
      key: `connectors.${name}.mates`,
      classes: mates,
    })),
    ...Object.entries(routes).flatMap(([name, { ends, branches = [] }]) => [
      { key: `routes.${name}.ends`, classes: [ends] },
      { key: `routes.${name}.branches`, classes: branches },
    ]),
  ];
  for (const { key, classes } of uses) {
    const stray = classes.find((name) => !Object.hasOwn(connectors, name));
    if (stray !== undefined)
      return `${key} names ${quote(stray)}, which is no key of connectors${didYouMean(stray, connectorClasses)}`;
  }

  const roles = new Map<string, string>();
  const declared = { components, connectors: connectorClasses, routes: Object.keys(routes), zones, groups };
  for (const [key, classes] of Object.entries(declared)) {
    for (const name of classes) {
      if (roles.has(name)) return `${key} names ${quote(name)}, which is in ${roles.get(name)} already`;
      roles.set(name, key);
    }
  }
  const untitled = Object.keys(titles).find((name) => !roles.has(name));
  return untitled && `titles.${untitled} is no class${didYouMean(untitled, roles.keys())}`;
}

/** `label` is what messages call the application, such as its file's name in quotes. */
export function checkApplication(content: unknown, label: string): ApplicationDefinition {
  const v = valibot();
  const { success, output, issues } = v.safeParse(schemaOf(v), content);
  // A misspelt key explains a missing one, so it is told first.
  const issue = issues?.find(({ expected }) => expected === "never") ?? issues?.[0];
  const fault = success ? firstStrayClass(output) : issue && explain(issue);
  return success && !fault ? output : fail(`${label} is no sound application: ${fault}`);
}

/** Whoever names the file has thereby allowed it to be read. */
export function readApplication(name: string, access: FileAccess): ApplicationDefinition {
  const path = access.resolve(name);
  const files = new StagedFiles(access.withGrants({ allowRead: [path] }));
  if (files.size(path) > LARGEST_APPLICATION_FILE)
    fail(`"${name}" is over 1 MB, and too large for an application`);
  return checkApplication(parseJson(decodeText(files.read(path)).text, name), `"${name}"`);
}
