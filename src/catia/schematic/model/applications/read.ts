// Reads and checks a user's application. Each error names the file and the key.
import { didYouMean, fail, quote } from "#com";
import type { SubjectOptions } from "#environment/environment.ts";
import type { FileAccess } from "#files/file-access.ts";
import { parseJson } from "#files/json.ts";
import { isString, listOf, recordOf, requireShape, tableOf, where, wholeNumber } from "#files/shapes.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { decodeText } from "#files/text.ts";
import { lazily } from "#platform/lazy-package.ts";
import {
  type ApplicationDefinition,
  type ConnectorClass,
  type RouteClass,
  schematicApplications,
} from "./application.ts";

const cloner = lazily(() => structuredClone);

const MAX_APPLICATION_FILE_SIZE = 1024 * 1024;

/** As it is written, where `mates` and `routes` may be left out. */
interface WrittenApplication extends Omit<ApplicationDefinition, "connectors" | "routes"> {
  readonly connectors: Readonly<Record<string, Partial<ConnectorClass>>>;
  readonly routes?: ApplicationDefinition["routes"];
}

const isName = where(isString, "a string that is not empty", (text) => text !== "");
const isNameList = listOf<readonly string[]>(isName);
const isStyle = wholeNumber(1, 63);
const isColor = where(isString, "a colour such as #RRGGBB", (text) => /^#[\da-f]{6}$/i.test(text));

const isConnectorClass = recordOf<Partial<ConnectorClass>>({
  mates: isNameList,
  names: isNameList,
  data: isNameList,
  color: isColor,
});
const isRouteClass = recordOf<RouteClass>(
  { ends: isName, branches: isNameList, lineType: isStyle, width: isStyle },
  { required: ["ends"] },
);
const isApplication = recordOf<WrittenApplication>(
  {
    name: isName,
    components: isNameList,
    connectors: tableOf(isConnectorClass, isName),
    routes: tableOf(isRouteClass, isName),
    zones: isNameList,
    groups: isNameList,
    titles: tableOf(isName, isName),
  },
  { required: ["name", "components", "connectors"] },
);

/** The first key that names a class which the application does not have, or that gives a class a second role. */
function firstClassError(definition: ApplicationDefinition): string | undefined {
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
    const invalid = classes.find((name) => !Object.hasOwn(connectors, name));
    if (invalid !== undefined)
      return `${key} names ${quote(invalid)}, which is not a key of connectors${didYouMean(invalid, connectorClasses)}`;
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
  return untitled && `titles.${untitled} is not a class${didYouMean(untitled, roles.keys())}`;
}

/** `label` is what messages call the application, such as its file's name in quotes. */
function checkApplication(content: unknown, label: string): ApplicationDefinition {
  const refusal = `${label} is not a valid application`;
  // A copy, since an embedder may change its object later.
  const { connectors, routes = {}, ...rest } = cloner()(requireShape(content, isApplication, refusal));
  const withMates = Object.entries(connectors).map(([name, each]) => [
    name,
    { ...each, mates: each.mates ?? [] },
  ]);
  const definition = { ...rest, connectors: Object.fromEntries(withMates), routes };
  const fault = firstClassError(definition);
  return fault ? fail(`${refusal}: ${fault}`) : definition;
}

/** A file named in the options needs no read grant. */
function readApplication(name: string, access: FileAccess): ApplicationDefinition {
  const path = access.resolve(name);
  const files = new StagedFiles(access.withGrants({ allowRead: [path] }));
  if (files.size(path) > MAX_APPLICATION_FILE_SIZE)
    fail(`"${name}" is over 1 MB, and too large for an application`);
  return checkApplication(parseJson(decodeText(files.read(path)).text, name), `"${name}"`);
}

export interface SchematicOptions {
  /** More schematic applications: objects in the format of an application file, or the paths of such files. */
  applications?: readonly (string | object)[];
}

export const schematicOptions: SubjectOptions<SchematicOptions> = {
  names: ["applications"],
  contribute: ({ applications = [] }, access) =>
    applications
      .map((given, position) =>
        typeof given === "string"
          ? readApplication(given, access)
          : checkApplication(given, `applications[${position}]`),
      )
      .map((definition) => schematicApplications.contribute(definition)),
};
