import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { FileAccess } from "#files/file-access.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { StagedFiles } from "#files/staged-files.ts";

/** A real folder that lasts for one test. A content of `-> target` makes a link, and a name ending in `/` a folder. */
export function scratchFolder(tree = {}) {
  const root = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), "macrohost-files-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries<string>(tree)) {
    const path = join(root, name);
    fs.mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (content.startsWith("-> ")) fs.symlinkSync(content.slice(3), path);
    else if (!name.endsWith("/")) fs.writeFileSync(path, content);
  }
  return root;
}

/** What a folder holds, in the form that `scratchFolder` takes. Only empty folders are listed. */
export function treeOf(root, below = "") {
  const tree = {};
  const entries = fs.readdirSync(join(root, below), { withFileTypes: true });
  if (entries.length === 0 && below !== "") tree[below] = "";
  for (const entry of entries) {
    const name = below + entry.name;
    if (entry.isDirectory()) Object.assign(tree, treeOf(root, `${name}/`));
    else if (entry.isSymbolicLink()) tree[name] = `-> ${fs.readlinkSync(join(root, name))}`;
    else tree[name] = fs.readFileSync(join(root, name), "utf8");
  }
  return tree;
}

/** A transaction in `cwd`, which may read `in` and write `out` unless the options say otherwise. */
export function transactionIn(cwd, options = {}) {
  const access = new FileAccess({ disk: nodeDisk, cwd, allowRead: ["in"], allowWrite: ["out"], ...options });
  return new StagedFiles(access, options);
}

export const textOf = (bytes) => new TextDecoder().decode(bytes);

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("expected a failure");
}
