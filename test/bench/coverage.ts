// What `test --lcov` adds to a run. Loops of the shortest statements are the worst case.
import assert from "node:assert";
import { LineRecorder } from "#debug/coverage/recorder.ts";
import { ScriptHost } from "#host/script-host.ts";
import { allSubjects } from "#subjects.ts";
import { duration, race, report } from "./support/measure.ts";

const WORK = {
  "JavaScript, an integer loop": {
    filename: "loop.js",
    source: `export function CATMain() {
      let sum = 0;
      for (let i = 0; i < 3e5; i++) {
        if (i % 2) sum += i;
        else sum -= 1;
      }
      return sum;
    }`,
  },
  "VBScript, an integer loop": {
    filename: "loop.CATScript",
    source: `Function CATMain()
      For i = 1 To 200000
        If i Mod 2 = 1 Then sum = sum + 2 Else sum = sum - 1
      Next
      CATMain = sum
    End Function`,
  },
  "VBA, a loop of typed variables": {
    filename: "Loop.bas",
    source: `Function CATMain()
      Dim i As Long, sum As Long
      For i = 1 To 200000
        If i Mod 2 = 1 Then sum = sum + 2 Else sum = sum - 1
      Next
      CATMain = sum
    End Function`,
  },
  "TypeScript, the electrical schematic": { file: "scripts/electrical-schematic.ts" },
  "CATScript, the electrical schematic": { file: "scripts/electrical-schematic.CATScript" },
};

async function run(script, instrument) {
  const host = new ScriptHost(allSubjects, { allowRead: ["."], allowWrite: ["out"], instrument });
  const { error } = await host.run({ ...script, dryRun: true });
  host.dispose();
  assert.ifError(error);
}

for (const [label, script] of Object.entries(WORK)) {
  const { plain, covered } = await race({
    plain: () => run(script, undefined),
    async covered() {
      const recorder = new LineRecorder();
      await run(script, recorder);
      assert([...recorder.files[0].lines.values()].includes(true));
    },
  });
  report(
    `${label}: under coverage`,
    covered / plain,
    { atMost: 2 },
    `${duration(covered)}, ${duration(plain)}`,
  );
}
