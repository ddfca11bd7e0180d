// Opens every CATIA, STEP and DEXPI file below a folder through the built library, and reports how that went.
// Usage: npm run check-files -- <folder> [--json]
import { readdirSync, statSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createHost } from "../dist/index.js";

const KINDS = {
  catproduct: "product",
  catpart: "part",
  catdrawing: "drawing",
  stp: "STEP",
  step: "STEP",
  xml: "DEXPI",
};
/** STEP files round their numbers. */
const TOLERANCE = 1e-4;

/** Runs in the sandbox. What is a gap or behind a broken link is `null`. */
const MACRO = `
const orNull = (read) => { try { return read(); } catch { return null; } };

const instancesOf = (product, depth) => orNull(() => [...product.Products].map((instance) => ({
  name: instance.Name,
  position: orNull(() => instance.Position.GetComponents()),
  partNumber: orNull(() => instance.PartNumber),
  instances: depth < 100 ? instancesOf(instance, depth + 1) : null,
})));

function withDocument(path, use) {
  const document = CATIA.Documents.Read(path);
  try { return use(document); } finally { document.Close(); }
}

export const open = (path) => withDocument(path, () => {});
export const network = (path) => withDocument(path, ({ Product }) => {
  const { Skipped, OpenEnds, Assumptions } = Product.GetTechnologicalObject("DexpiReport");
  const root = Product.GetTechnologicalObject("SchematicRoot");
  const counts = { components: root.GetComponents().Count, routes: root.GetRoutes().Count };
  return { ...counts, skipped: Skipped, openEnds: OpenEnds, assumptions: Assumptions };
});
export const release = (path) => orNull(() => CATDocumentServices.GetDocumentLastSaveVersion(path));
export const tree = (path) => withDocument(path, ({ Product }) => ({
  ...Object.fromEntries(["PartNumber", "Revision", "Definition", "Nomenclature", "DescriptionRef"].map(
    (member) => [member[0].toLowerCase() + member.slice(1), orNull(() => Product[member])],
  )),
  instances: instancesOf(Product, 0),
}));
`;

function filesBelow(folder) {
  return readdirSync(folder, { recursive: true })
    .sort()
    .map((path) => ({ path, kind: KINDS[extname(path).slice(1).toLowerCase()] }))
    .filter(({ path, kind }) => kind && statSync(join(folder, path)).isFile());
}

/** Each instance's position, by the names that lead to it. */
function placesIn({ instances }, above = "") {
  return (instances ?? []).flatMap((instance) => {
    const path = `${above}/${instance.name}`;
    return [[path, instance.position], ...placesIn(instance, path)];
  });
}

function compareTrees(assembly, exported) {
  const ours = new Map(placesIn(assembly));
  const theirs = new Map(placesIn(exported));
  const isNear = (a, b) => a && b && a.every((number, at) => Math.abs(number - b[at]) <= TOLERANCE);
  const shared = [...ours.keys()].filter((path) => theirs.has(path));
  const moved = shared.filter((path) => !isNear(ours.get(path), theirs.get(path)));
  const onlyInOne = [...ours.keys(), ...theirs.keys()].filter((path) => ours.has(path) !== theirs.has(path));
  return { equal: shared.length - moved.length, moved, onlyInOne };
}

function compareWithExports(files) {
  const stemOf = ({ path }) => path.slice(0, -extname(path).length).toLowerCase();
  const withTrees = (kind) => files.filter((file) => file.kind === kind && file.tree);
  const exported = new Map(withTrees("STEP").map((file) => [stemOf(file), file.tree]));
  return withTrees("product")
    .filter((file) => exported.has(stemOf(file)))
    .map((file) => ({ path: file.path, ...compareTrees(file.tree, exported.get(stemOf(file))) }));
}

async function check(folder) {
  const files = filesBelow(folder);
  const host = await createHost({ cwd: folder, allowRead: ["."], timeoutMs: 600_000 });
  let macro = await host.load({ source: MACRO });
  const call = async (name, { path }) => {
    // A limit ends the macro.
    if (!macro.isAlive) macro = await host.load({ source: MACRO });
    return macro.call(name, [path]);
  };

  const cpuSeconds = {};
  for (const file of files) {
    const start = process.cpuUsage();
    const { error } = await call("open", file);
    const { user, system } = process.cpuUsage(start);
    cpuSeconds[file.kind] = (cpuSeconds[file.kind] ?? 0) + (user + system) / 1e6;
    file.refusal = error?.message.replace(/^.*?" (?=is |was |has |keeps |cannot )/s, "");
  }
  for (const file of files) {
    if (file.kind === "DEXPI") {
      if (!file.refusal) file.network = (await call("network", file)).value;
      continue;
    }
    file.release = /<Version>5\/<Version><Release>(\d+)/.exec((await call("release", file)).value)?.[1];
    if (!file.refusal && file.kind !== "drawing") file.tree = (await call("tree", file)).value;
  }
  host.dispose();
  return { files, cpuSeconds, comparisons: compareWithExports(files) };
}

function groupsOf(items, keyOf) {
  const keys = [...new Set(items.map(keyOf))].sort();
  return keys.map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

function printReport({ files, cpuSeconds, comparisons }) {
  const share = (group) => `${group.filter(({ refusal }) => !refusal).length} of ${group.length}`;
  for (const [kind, ofKind] of groupsOf(files, ({ kind }) => kind)) {
    console.log(`${kind}: ${share(ofKind)} opened, in ${cpuSeconds[kind].toFixed(2)} s of CPU time`);
    const dated = ofKind.filter(({ release }) => release);
    for (const [release, group] of groupsOf(dated, ({ release }) => release.padStart(2, "0"))) {
      console.log(`  R${release}: ${share(group)}`);
    }
  }
  const networks = files.flatMap(({ network }) => network ?? []);
  if (networks.length > 0) {
    const total = (countOf) => networks.reduce((sum, network) => sum + countOf(network), 0);
    console.log(
      `P&IDs: ${total(({ components }) => components)} components, ${total(({ routes }) => routes)} routes, ` +
        `${total(({ openEnds }) => openEnds.length)} open ends`,
    );
  }
  const refused = files.filter(({ refusal }) => refusal);
  for (const [cause, group] of groupsOf(refused, ({ refusal }) =>
    refusal.replace(/ SP\d+|, at byte .*/g, ""),
  )) {
    console.log(`refused ${group.length}, such as ${group[0].path}: ${cause}`);
  }
  for (const { path, equal, moved, onlyInOne } of comparisons) {
    console.log(
      `${path} and its STEP export: ${equal} instances equal, ${moved.length} placed differently, ` +
        `${onlyInOne.length} in only one of them`,
    );
  }
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { json: { type: "boolean" } } });
const folder = resolve(process.env.INIT_CWD ?? ".", positionals[0] ?? "");
if (positionals.length !== 1 || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error("usage: npm run check-files -- <folder> [--json]");
  process.exit(2);
}
const report = await check(folder);
if (values.json) console.log(JSON.stringify(report));
else printReport(report);
