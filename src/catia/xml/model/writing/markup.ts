import { PUBLIC_ID } from "#formats/xml/syntax.ts";
import type { Comment, ProcessingInstruction } from "../dom/character-data.ts";
import type { DocumentType, ExternalId } from "../dom/doctype.ts";
import { domError } from "../errors.ts";

// XML has no escapes in these constructs, so what would end one early is refused.

export function commentMarkup({ data }: Comment): string {
  if (/--|-$/.test(data)) refuse('a comment cannot hold "--" or end in "-"');
  return `<!--${data}-->`;
}

export function instructionMarkup({ target, data }: ProcessingInstruction): string {
  if (data.includes("?>")) refuse(`the processing instruction ${target} cannot hold "?>"`);
  return data === "" ? `<?${target}?>` : `<?${target} ${data}?>`;
}

export function doctypeMarkup({ name, externalId, internalSubset }: DocumentType): string {
  const subset = internalSubset === "" ? "" : ` [${internalSubset}]`;
  return `<!DOCTYPE ${name}${externalIdMarkup(externalId)}${subset}>`;
}

function externalIdMarkup({ publicId, systemId }: ExternalId): string {
  if (!PUBLIC_ID.test(publicId)) refuse("the public id has a character that XML forbids there");
  const quote = systemId.includes('"') ? "'" : '"';
  if (systemId.includes(quote)) refuse("a system id cannot hold both kinds of quotation mark");
  if (publicId !== "") return ` PUBLIC "${publicId}" ${quote}${systemId}${quote}`;
  return systemId === "" ? "" : ` SYSTEM ${quote}${systemId}${quote}`;
}

function refuse(cause: string): never {
  return domError("INVALID_CHARACTER_ERR", cause);
}
