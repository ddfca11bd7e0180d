// The compiler checks what our own members give.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { compile } from "./compiler.ts";

const SOURCE = resolve("src").replaceAll("\\", "/");

// The compiler reports each @ts-expect-error that is followed by no error.
const CHECKS = `
import { comInterface, IUnknown, t, type ValueOf } from "${SOURCE}/com/index.ts";
import type { Documents } from "${SOURCE}/catia/documents/interfaces/documents.ts";
import type { CATISpecObject } from "${SOURCE}/catia/features/interfaces/spec-object.ts";

class Either extends comInterface({ name: "Either", doc: "", get backedBy() { return [Motor, Pump]; } }) {}
class Motor { speed = 0; }
class Pump { flow = 0; }
const named = t.named("CATISpecObject");
declare const feature: ValueOf<typeof CATISpecObject>;

// @ts-expect-error
export const documents: ValueOf<typeof Documents> = new Date();

export const either: ValueOf<typeof Either>[] = [new Motor(), new Pump()];
// @ts-expect-error
export const neither: ValueOf<typeof Either> = new Date();

export const byName: ValueOf<typeof named> = feature;
// @ts-expect-error
export const notByName: ValueOf<typeof named> = new Motor();

export const anyObject: ValueOf<typeof IUnknown> = new Motor();
// @ts-expect-error
export const date: ValueOf<typeof IUnknown> = new Date();
// @ts-expect-error
export const list: ValueOf<typeof IUnknown> = [new Motor()];
// @ts-expect-error
export const promise: ValueOf<typeof IUnknown> = Promise.resolve(new Motor());
`;

test("an object of another class does not pass as an interface", () => {
  const config = {
    extends: resolve("tsconfig.json"),
    compilerOptions: { typeRoots: [resolve("node_modules/@types")] },
    include: ["checks.ts", `${SOURCE}/**/*.d.ts`],
  };
  const { root } = scratchFolder({ "checks.ts": CHECKS, "tsconfig.json": JSON.stringify(config) });
  expect(compile(root)).toBe("");
});

test("every interface that t.named refers to is listed in NamedInterfaces", () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith(".ts"));
  const text = files.map((path) => readFileSync(resolve(SOURCE, path), "utf8")).join("");
  const listed = text.match(/interface NamedInterfaces \{[^}]*\}/g).join("");
  const used = [...text.matchAll(/t\.named\("(\w+)"\)/g)].map(([, name]) => name);
  expect(used.filter((name) => !listed.includes(` ${name}: typeof `))).toEqual([]);
});
