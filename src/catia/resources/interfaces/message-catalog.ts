import { comInterface, constructible, type Extension, type Implementation, implement, method, t } from "#com";
import { Environment } from "#environment/environment.ts";
import { CatalogLoader } from "../model/catalog-loader.ts";
import { Message, MessageCatalog, substituteParameters } from "../model/catalogs.ts";
import { parameterValues, sharedMembers } from "./resource-catalog.ts";

export class CATMsg extends comInterface({
  name: "CATMsg",
  backedBy: Message,
  doc: "A message whose parameters are not yet filled in.",
}) {
  BuildMessage = method("The text with the parameters filled in.", { params: parameterValues }, t.string);
  GetNbParameters = method("How many different parameters the text has.", {}, t.long);
  GetMaxParamIndex = method("The highest number among the parameters, or 0.", {}, t.long);
  IsEmpty = method("Whether there is no text.", {}, t.boolean);
}

const messageText = t.converted(
  t.oneOf(t.string, CATMsg),
  (message) => (typeof message === "string" ? message : message.text),
  (text) => text,
);

const messageRequest = {
  name: t.string,
  key: t.string,
  params: parameterValues,
  fallback: t.optional(t.string, ""),
};

export class CATMsgCatalogStatics extends comInterface({
  name: "CATMsgCatalogStatics",
  backedBy: [Environment, MessageCatalog],
  doc: "What both the class `CATMsgCatalog` and its objects can do.",
}) {
  BuildMessage = method(
    "A message in the run's language, or else the fallback. It loads the catalog if needed.",
    messageRequest,
    t.string,
  );
  BuildEnglishMessage = method(
    "`BuildMessage`, without looking in the language's subfolders.",
    messageRequest,
    t.string,
  );
  UnloadMsgCatalog = sharedMembers.unload;
  GetError = sharedMembers.error;
}

export class CATMsgCatalog extends comInterface({
  name: "CATMsgCatalog",
  base: CATMsgCatalogStatics,
  backedBy: MessageCatalog,
  doc: "A `.CATNls` file: keys, and messages that can be translated.",
}) {
  LoadMsgCatalog = sharedMembers.load;
  GetCatalogMsg = method("The message of a key. It is empty if there is none.", { key: t.string }, CATMsg);
  GetCatalogKeys = sharedMembers.keys;
  SubstituteCatalogMsg = method(
    "Replaces a message until the catalog is unloaded, leaving the file as it is. False if there is no such key.",
    { key: t.string, message: messageText },
    t.boolean,
  );
}

export class MessageGlobals extends comInterface({
  name: "MessageGlobals",
  backedBy: Environment,
  doc: "The classes of messages and their catalogs.",
}) {
  CATMsgCatalog = constructible(
    "An empty message catalog, or a copy of another.",
    { original: t.optional(CATMsgCatalog) },
    CATMsgCatalog,
    CATMsgCatalogStatics,
  );
  CATMsg = constructible(
    "A message of a text, or a copy of another.",
    { text: t.optional(messageText, "") },
    CATMsg,
  );
}

function loaderOf(self: Environment | MessageCatalog): CatalogLoader {
  return self instanceof Environment ? CatalogLoader.of(self, ".CATNls") : self.loader;
}

type Statics = Implementation<typeof CATMsgCatalogStatics, Environment | MessageCatalog>;

function buildMessage(inEnglish: boolean): Statics["BuildMessage"] {
  return (self, { name, key, params, fallback }) => {
    const text = loaderOf(self).fetch({ name, inEnglish }, key);
    return text === undefined ? fallback : substituteParameters(text, params);
  };
}

const statics: Statics = {
  BuildMessage: buildMessage(false),
  BuildEnglishMessage: buildMessage(true),
  UnloadMsgCatalog: (self, { name }) => loaderOf(self).unload(name),
  GetError: (self) => loaderOf(self).error,
};

export const messageCatalogExtensions: Extension[] = [
  implement(MessageGlobals, Environment, {
    CATMsgCatalog: (environment, { original }) =>
      new MessageCatalog(loaderOf(environment), original?.catalog),
    CATMsg: (_, { text }) => new Message(text),
  }),
  implement(CATMsgCatalog, MessageCatalog, {
    LoadMsgCatalog: (self, request) => self.load(request),
    GetCatalogMsg: (self, { key }) => new Message(self.lookUp(key) ?? ""),
    GetCatalogKeys: (self) => self.listKeys(),
    SubstituteCatalogMsg: (self, { key, message }) => self.substitute(key, message),
  }),
  implement(CATMsgCatalogStatics, Environment, statics),
  implement(CATMsgCatalogStatics, MessageCatalog, statics),
  implement(CATMsg, Message, {
    BuildMessage: ({ text }, { params }) => substituteParameters(text, params),
    GetNbParameters: (message) => message.parameterNumbers.length,
    GetMaxParamIndex: (message) => message.parameterNumbers.at(-1) ?? 0,
    IsEmpty: ({ text }) => text === "",
  }),
];
