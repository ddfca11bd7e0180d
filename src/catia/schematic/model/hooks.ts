// The hooks that the rules call. The interface layer supplies them, and a script may override each.
import type { Hosted } from "#catia/automation/model/automation-object.ts";
import { type Client, fail, type Interface, type ValueOf } from "#com";
import type { Environment } from "#environment/environment.ts";
import { type Contribution, ExtensionPoint } from "#environment/extension-point.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import type { ComponentFeature } from "./component.ts";
import type { ConnectableFeature } from "./connectable.ts";
import type { ConnectorFeature } from "./connector.ts";
import type { ImageFeature } from "./drawn.ts";
import type { CatSchIDLGapPriority } from "./enumerations.ts";
import type { RouteFeature } from "./route.ts";

type NoArguments = Record<string, never>;
type Question = (args: NoArguments) => boolean;
type Notice<Args = NoArguments> = (args: Args) => void;
type Connectors = readonly ConnectorFeature[];

export type ComponentEdit = "Slide" | "FlipConnected" | "FlipOnLine" | "FlipHorizontal" | "FlipVertical";
export type RouteEdit = "ModifyPoints" | "Break" | "Concatenate";

interface Hooks
  extends Record<`AppOKTo${ComponentEdit | RouteEdit | "Uninsert" | "PlaceInSpace" | "Scale"}`, Question>,
    Record<`AppPost${ComponentEdit}Process`, Notice> {
  AppIsTargetOKForRoute: (args: { endClass: string }) => { connectors: Connectors; yes: boolean };
  AppIsTargetOKForPlace: (args: { sources: Connectors }) => { targets: Connectors; yes: boolean };
  AppIsTargetOKForInsert: (args: { sources: Connectors }) => { fitting: Connectors; yes: boolean };

  AppGetDefaultGRRName: (args: NoArguments) => string;
  AppGetScalingPriority: (args: NoArguments) => number;
  AppPostPlaceProcess: Notice<{ instance: ComponentFeature; connectedTo: ConnectableFeature | null }>;
  AppPostUninsertProcess: Notice<Record<"earlier" | "later" | "joined", RouteFeature>>;
  AppPostSwitchGraphicProcess: Notice<{ image: ImageFeature }>;
  AppOKToReplace: (args: { old: ComponentFeature }) => boolean;
  AppPostReplaceProcess: Notice<{ old: ComponentFeature }>;
  PostReplaceText: Notice<{ successor: ComponentFeature }>;

  AppOKToBranch: (args: { routeClass: string }) => boolean;
  AppChooseGapPriority: (args: { other: RouteFeature }) => ValueOf<typeof CatSchIDLGapPriority>;
  AppPostRouteProcess: Notice<{ connectedTo: ConnectableFeature | null }>;
  AppPostBreakProcess: Notice<{ earlier: RouteFeature; later: RouteFeature }>;
  AppPostConcatenateProcess: Notice<{ other: RouteFeature }>;

  AppShowCntr: Question;
  AppOKToNoShowConnectedCntr: Question;
  AppGetConnectorColorByType: (args: NoArguments) => number;
  AppIsLinkable: (args: { other: ConnectorFeature }) => boolean;
  AppIsOKToCreateImage: (args: { document: ModelDocument }) => { yes: boolean };

  AppOkToDelete: Question;
  AppOkToDeleteWithoutWarning: Question;
  AppGetDeleteWarning: (args: NoArguments) => { caption: string; message: string };

  AppInit: Notice<{ document: ModelDocument }>;
  AppLoadFeatFiles: Notice;
  AppInitWhenApplicationStarts: Notice;
  AppCleanUpWhenApplicationEnds: Notice;
}

type ArgumentsOf<Name extends keyof Hooks> = Parameters<Hooks[Name]>[0];
type AnswerOf<Name extends keyof Hooks> = ReturnType<Hooks[Name]>;

type ClientOfAll<Types> = Types extends readonly [infer First extends Interface, ...infer Rest]
  ? Client<First> & ClientOfAll<Rest>
  : unknown;

const hookInterfaces = new ExtensionPoint<readonly Interface[]>("schematic hooks");

/** A call compiles only if the interfaces declare every hook as `Hooks` has it. */
export function supplyHooks<Types extends readonly Interface[]>(
  ...types: Types & (ClientOfAll<Types> extends Hooks ? unknown : never)
): Contribution {
  return hookInterfaces.contribute(types);
}

/** Knows which interface declares each hook. */
class HookTable {
  readonly #byName: ReadonlyMap<string, Interface>;

  constructor(environment: Environment) {
    const types = environment.contributionsTo(hookInterfaces).flat();
    this.#byName = new Map(types.flatMap((type) => Object.keys(new type()).map((name) => [name, type])));
  }

  interfaceOf(name: keyof Hooks): Interface {
    return this.#byName.get(name) ?? fail(`no interface declares the hook ${name}`);
  }
}

/** Calls a script's override of a hook if there is one, and otherwise the default. */
export function callHook<Name extends keyof Hooks>(
  object: Hosted,
  name: Name,
  args: ArgumentsOf<Name>,
): AnswerOf<Name> {
  const { environment } = object;
  const client = environment.run.resolver.clientOf(object, environment.service(HookTable).interfaceOf(name));
  return (client as Record<Name, (given: typeof args) => AnswerOf<Name>>)[name](args);
}

/** Calls a hook before an edit. The edit still uses its features afterwards, so the hook must not delete any. */
export function ask<Name extends keyof Hooks>(
  feature: Feature,
  name: Name,
  args: ArgumentsOf<Name>,
): AnswerOf<Name> {
  const { document, environment } = feature;
  const { deletions } = document;
  const answer = callHook(feature, name, args);
  if (document.isOpen && document.deletions === deletions) return answer;
  const { info } = environment.service(HookTable).interfaceOf(name);
  return fail(`a hook of ${info.name} deleted from or closed ${document.name} while it was being asked`);
}

/** The reason to give when a hook has said no. */
export function vetoOf(name: keyof Hooks): string {
  return `the application's ${name} does not allow it`;
}

/** Fails if there is a reason to. */
export function refuseIf(reason: string | undefined, refusal: string): void {
  if (reason !== undefined) fail(`${refusal}: ${reason}`);
}

/** The default of a hook that can refuse an edit. */
export function allow(): boolean {
  return true;
}

/** The default of a hook that is told of a change. */
export function ignore(): void {}
