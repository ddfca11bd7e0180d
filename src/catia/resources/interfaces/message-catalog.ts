import { comInterface, constructible, type Extension, type Implementation, implement, method, t } from "#com";
import { Environment } from "#environment/environment.ts";
import { CatalogObject, parameterValues, sharedMembers } from "../model/catalog-object.ts";
import { parameterNumbers, substituteParameters } from "../model/parameters.ts";
import { Shelf } from "../model/shelf.ts";

class Message {
  constructor(readonly text: string) {}
}

class MessageCatalog extends CatalogObject {
  substitute(key: string, text: string): boolean {
    const before = this.lookUp(key);
    const entries = this.catalog?.entries;
    if (!entries || before === undefined) return false;
    this.shelf.environment.journal.recordForCall(() => entries.set(key, before));
    entries.set(key, text);
    return true;
  }
}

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
  doc: "What both the class `CATMsgCatalog` and its objects can do.",
}) {
  BuildMessage = method(
    "A message in the run's language, or else the fallback. It loads the catalog if need be.",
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

function messageShelf(environment: Environment): Shelf {
  return Shelf.of(environment, ".CATNls");
}

function statics<Self>(shelfOf: (self: Self) => Shelf): Implementation<typeof CATMsgCatalogStatics, Self> {
  const build =
    (inEnglish: boolean): Implementation<typeof CATMsgCatalogStatics, Self>["BuildMessage"] =>
    (self, { name, key, params, fallback }) => {
      const text = shelfOf(self).fetch({ name, inEnglish }, key);
      return text === undefined ? fallback : substituteParameters(text, params);
    };
  return {
    BuildMessage: build(false),
    BuildEnglishMessage: build(true),
    UnloadMsgCatalog: (self, { name }) => shelfOf(self).unload(name),
    GetError: (self) => shelfOf(self).error,
  };
}

export const messageCatalogExtensions: Extension[] = [
  implement(MessageGlobals, Environment, {
    CATMsgCatalog: (environment, { original }) =>
      new MessageCatalog(messageShelf(environment), original?.catalog),
    CATMsg: (_, { text }) => new Message(text),
  }),
  implement(CATMsgCatalog, MessageCatalog, {
    LoadMsgCatalog: (self, request) => self.load(request),
    GetCatalogMsg: (self, { key }) => new Message(self.lookUp(key) ?? ""),
    GetCatalogKeys: (self) => self.listKeys(),
    SubstituteCatalogMsg: (self, { key, message }) => self.substitute(key, message),
  }),
  implement(CATMsgCatalogStatics, Environment, statics(messageShelf)),
  implement(
    CATMsgCatalogStatics,
    MessageCatalog,
    statics(({ shelf }: MessageCatalog) => shelf),
  ),
  implement(CATMsg, Message, {
    BuildMessage: ({ text }, { params }) => substituteParameters(text, params),
    GetNbParameters: ({ text }) => parameterNumbers(text).length,
    GetMaxParamIndex: ({ text }) => parameterNumbers(text).at(-1) ?? 0,
    IsEmpty: ({ text }) => text === "",
  }),
];
