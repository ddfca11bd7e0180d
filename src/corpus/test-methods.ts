// Finds the procedures that are marked as tests with Rubberduck's annotations.

import type { Source } from "#host/compile/script.ts";
import { modulesOf } from "#host/compile/vba-project.ts";
import type { Fixtures } from "#host/options.ts";
import { splitLines } from "#text/lines.ts";
import { moduleNameOf } from "#vbscript/language.ts";

export interface TestMethod {
  /** As `entry` takes it. */
  readonly entry: string;
  readonly fixtures: Fixtures;
}

const ANNOTATION = /@(\w+)/g;
const COMMENT = /^\s*'/;
const SUB = /^\s*(?:(?:public|private|friend|static)\s+)*sub\s+([\p{L}\p{N}_]+)/iu;

/** The procedures of a module, each with the annotations in the comments just above it, in lower case. */
function annotatedSubs(text: string): { name: string; annotations: string[] }[] {
  const subs: ReturnType<typeof annotatedSubs> = [];
  let annotations: string[] = [];
  for (const line of splitLines(text)) {
    if (COMMENT.test(line)) {
      if (/^\s*'\s*@/.test(line))
        for (const [, name = ""] of line.matchAll(ANNOTATION)) annotations.push(name.toLowerCase());
    } else if (line.trim() !== "") {
      const [, name] = SUB.exec(line) ?? [];
      if (name !== undefined) subs.push({ name, annotations });
      annotations = [];
    }
  }
  return subs;
}

function methodsIn(module: Source, prefix: string): TestMethod[] {
  const subs = annotatedSubs(module.text).filter(({ annotations }) => !annotations.includes("ignoretest"));
  const marked = (...wanted: string[]): string[] =>
    wanted.flatMap((mark) =>
      subs.filter(({ annotations }) => annotations.includes(mark)).map(({ name }) => prefix + name),
    );
  const fixtures = {
    before: marked("moduleinitialize", "testinitialize"),
    after: marked("testcleanup", "modulecleanup"),
  };
  return marked("testmethod").map((entry) => ({ entry, fixtures }));
}

export function testMethodsOf(script: Source): TestMethod[] {
  if (!script.bytes) return methodsIn(script, "");
  return modulesOf(script).flatMap((module) => methodsIn(module, `${moduleNameOf(module)}.`));
}
