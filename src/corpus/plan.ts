// The tests that one script gives: itself or its cases, and its test methods.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { unlessFailed } from "#com";
import { ignoringDiskErrors } from "#files/file-errors.ts";
import { pathFrom, readTextFile } from "#files/find-files.ts";
import { PROJECT_FILE } from "#host/compile/script.ts";
import { settingsPathOf } from "./layout.ts";
import { readSettings, type TestSettings } from "./settings.ts";
import type * as testMethods from "./test-methods.ts";
import loadTestMethods from "./test-methods.ts?lazy";

export const TEST_METHOD = /^\s*'\s*@TestMethod\b/im;

const MACRO = /\.(catscript|catvbs|vbs|bas)$/i;

export interface PlannedTest {
  /** That of its case or its test method. */
  readonly name?: string;
  readonly settings: TestSettings;
  /** A test method says what it expects with assertions. */
  readonly hasSnapshot: boolean;
}

/** A script that cannot be read has none. Running it will say why. */
function methodsOf(path: string, cwd: string): { methods: testMethods.TestMethod[]; hasMain: boolean } {
  const name = pathFrom(cwd, path);
  const text = (MACRO.test(path) && unlessFailed(() => readTextFile(path, name))) || "";
  const bytes = PROJECT_FILE.test(path) ? ignoringDiskErrors(() => readFileSync(path)) : undefined;
  const hasMain = /\b(sub|function)\s+CATMain\b/i.test(text);
  if (!bytes && !TEST_METHOD.test(text)) return { methods: [], hasMain };
  const { testMethodsOf } = loadTestMethods<typeof testMethods>();
  return { methods: unlessFailed(() => testMethodsOf({ name, path, text, bytes })) ?? [], hasMain };
}

/** Throws `ComError` if its settings cannot be read. */
export function planTests(script: string, cwd: string, common?: TestSettings): PlannedTest[] {
  const path = resolve(cwd, script);
  const { own, cases } = readSettings(settingsPathOf(path), cwd, common);
  const { methods, hasMain } = methodsOf(path, cwd);
  const runsWhole = cases.size === 0 && (methods.length === 0 || hasMain || own.entry !== undefined);
  const { args: _, fails: __, ...ofMethods } = own;
  return [
    ...(runsWhole ? [{ settings: own, hasSnapshot: true }] : []),
    ...[...cases].map(([name, settings]) => ({ name, settings, hasSnapshot: true })),
    ...methods.map((method) => ({
      name: method.entry,
      settings: { ...ofMethods, ...method },
      hasSnapshot: false,
    })),
  ];
}
