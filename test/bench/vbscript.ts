// Long loops as the first run of a new `macrohost run` process. Each script times its own work, so no start-up counts.
import assert from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { packageFile } from "#platform/package-files.ts";
import { duration, median, report, reportSpeedUp, skip } from "./support/measure.ts";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

const TIMED_VBSCRIPT = `
  Dim started, answer
  started = Timer
  answer = Work()
  WScript.Echo CLng((Timer - started) * 1000) & "|" & answer`;

const TIMED_JAVASCRIPT = `
  const started = Date.now();
  const answer = work();
  console.log(Date.now() - started + "|" + answer);`;

const COMPONENTS_VBSCRIPT = `
  Set products = CATIA.Documents.Add("Product").Product.Products
  For n = 1 To 20000
    products.AddNewProduct "P" & n
  Next
  Function Work()
    Dim i, product, length
    For i = 1 To products.Count
      Set product = products.Item(i)
      product.Revision = "B"
      length = length + Len(product.Name) + Len(product.PartNumber) + Len(product.Revision)
    Next
    Work = length
  End Function`;

const COMPONENTS_JAVASCRIPT = `
  const products = CATIA.Documents.Add("Product").Product.Products;
  for (let n = 1; n <= 20000; n++) products.AddNewProduct("P" + n);
  function work() {
    let length = 0;
    for (let i = 1, count = products.Count; i <= count; i++) {
      const product = products.Item(i);
      product.Revision = "B";
      length += product.Name.length + product.PartNumber.length + product.Revision.length;
    }
    return length;
  }`;

const LONG_LOOP = `
  function work() {
    let sum = 0;
    for (let i = 1; i <= 3000000; i++) sum = (sum + (i % 7) * 3 + ((i / 5) | 0)) % 1000003;
    return sum;
  }`;

const folder = mkdtempSync(join(tmpdir(), "macrohost-bench-"));
const options = { cwd: folder, env: { ...process.env, WINEDEBUG: "-all", WINEPREFIX: join(folder, "wine") } };
const hasWine = spawnSync("wine", ["--version"], options).status === 0;

function saved(file: string, source: string) {
  writeFileSync(join(folder, file), source);
  return file;
}

function macrohost(file: string, ...nodeFlags: string[]) {
  return [process.execPath, ...nodeFlags, packageFile("dist/cli.cjs"), "run", file, "--timeout", "300"];
}

/** The median milliseconds of each command. They take turns, and must all give one answer. */
function timesOf(...commands: string[][]) {
  const answers = new Set<string>();
  const rounds = Array.from({ length: ROUNDS }, () =>
    commands.map(([program, ...args]) => {
      const { stdout, stderr } = spawnSync(program, args, options);
      const [, time, answer] = /^(\d+)\|(.*?)\r?$/m.exec(String(stdout)) ?? assert.fail(String(stderr));
      answers.add(answer);
      return Number(time);
    }),
  );
  assert.equal(answers.size, 1, [...answers].join(" differs from "));
  return commands.map((_, place) => median(rounds.map((times) => times[place])));
}

function compareWithWine(group: "tuned" | "unseen") {
  const programs = packageFile(`test/bench/vbscript/${group}`);
  const speedUps = readdirSync(programs).map((name) => {
    const file = saved(name, readFileSync(join(programs, name), "utf8") + TIMED_VBSCRIPT);
    const [ours, theirs] = timesOf(macrohost(file), ["wine", "cscript", "//nologo", file]);
    reportSpeedUp(`VBScript, ${basename(name, ".vbs")} (${group}): against cscript`, ours, theirs, 2);
    return theirs / ours;
  });
  const mean = speedUps.reduce((product, each) => product * each) ** (1 / speedUps.length);
  report(`VBScript, the geometric mean of the ${group} programs`, mean, { atLeast: 3 });
}

function reportMultiple(label: string, ours: string[], other: string[], atMost: number) {
  const [time, otherTime] = timesOf(ours, other);
  report(label, time / otherTime, { atMost }, `${duration(time)} against ${duration(otherTime)}`);
}

reportMultiple(
  "VBScript over 20,000 components: as a multiple of JavaScript",
  macrohost(saved("components.vbs", COMPONENTS_VBSCRIPT + TIMED_VBSCRIPT)),
  macrohost(saved("components.js", COMPONENTS_JAVASCRIPT + TIMED_JAVASCRIPT)),
  2,
);
const loop = saved("loop.js", LONG_LOOP + TIMED_JAVASCRIPT);
reportMultiple(
  "A long JavaScript loop: as a multiple of --no-liftoff",
  macrohost(loop),
  macrohost(loop, "--no-liftoff"),
  1.5,
);

if (hasWine) {
  compareWithWine("tuned");
  compareWithWine("unseen");
  // Wine's server outlives its last program for a moment, and writes to its folder as it ends.
  spawnSync("wineserver", ["--wait"], options);
} else skip("VBScript against cscript", "wine is not on the PATH");
rmSync(folder, { recursive: true });
