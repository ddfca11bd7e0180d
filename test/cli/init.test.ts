import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { compile } from "../typegen/compiler.ts";

test("macrohost init lays out a folder in which everything passes", async () => {
  const folder = scratchFolder();
  expect((await folder.macrohost(["init", "my macros"])).status).toBe(0);
  const inside = { cwd: "my macros", env: { CI: "1" } };
  expect((await folder.macrohost(["test"], inside)).stdout).toMatch(/^2 passed/);
  expect((await folder.macrohost(["check", "."], inside)).stdout).toContain("No faults: 2 of 2");
  expect((await folder.macrohost(["run", "scripts/first.ts"], inside)).status).toBe(0);
  expect(compile(join(folder.root, "my macros"))).toBe("");
});

test("it overwrites nothing of the user's, and renews its typings", async () => {
  const folder = scratchFolder({ "tsconfig.json": "{}", ".gitignore": "mine" });
  await folder.macrohost(["init"]);
  expect([folder.read("tsconfig.json"), folder.read(".gitignore")]).toEqual(["{}", "mine"]);
  expect(compile(join(folder.root, "scripts"))).toBe("");

  const typings = folder.read("typings/macrohost.d.ts");
  folder.write("typings/macrohost.d.ts", typings.slice(0, 500));
  rmSync(join(folder.root, "scripts/first.ts"));
  expect((await folder.macrohost(["init"])).stdout).toBe(
    "updated typings/macrohost.d.ts\nkept    typings/macrohost.schema.json\n",
  );
  expect(folder.read("typings/macrohost.d.ts")).toBe(typings);
});

test("it says so when it cannot write", async () => {
  const { status, stderr } = await scratchFolder({ taken: "" }).macrohost(["init", "taken"]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('cannot write "taken/typings/macrohost.d.ts"'),
  ]);
});
