// Rebuilding a part: only what has changed, at little more than the kernel's own cost, and in flat memory.
// Each round has new dimensions, so that the kernel holds none of its shapes yet.
import assert from "node:assert";
import startOpenCascade from "replicad-opencascadejs";
import { ScriptHost } from "#host/script-host.ts";
import { allSubjects } from "#subjects.ts";
import { duration, race, report } from "./support/measure.ts";

const source = `
  let round = 0;
  function plate() {
    const { Part: part } = CATIA.Documents.Add("Part");
    const { PlaneXY: xy } = part.OriginElements;
    function sketch(draw) {
      const made = part.MainBody.Sketches.Add(xy);
      draw(made.OpenEdition());
      made.CloseEdition();
      return made;
    }
    const corners = [[0, 0], [200, 0], [200, 100], [0, 100]];
    const outline = sketch((pen) => corners.forEach((from, at) => pen.CreateLine(...from, ...corners[(at + 1) % 4])));
    const pad = part.ShapeFactory.AddNewPad(outline, 5);
    function pocket(at) {
      const circle = sketch((pen) => pen.CreateClosedCircle(5 + 10 * (at % 20), 5 + 10 * Math.floor(at / 20), 2));
      return part.ShapeFactory.AddNewPocket(circle, -6);
    }
    return { part, xy, pad, pocket };
  }
  function change(part, prism) {
    prism.FirstLimit.Dimension.Value -= ++round * 1e-6;
    const stale = [...part.MainBody.Shapes].filter((shape) => !part.IsUpToDate(shape)).length;
    part.Update();
    return stale;
  }

  const long = plate();
  const pockets = Array.from({ length: 99 }, (_, at) => long.pocket(at));
  export const changeFirst = () => change(long.part, long.pad);
  export const changeLast = () => change(long.part, pockets[98]);

  const drilled = plate();
  const hole = drilled.pocket(0);
  drilled.part.ShapeFactory.AddNewRectPattern(hole, 20, 10, 10, 10, 1, 1, drilled.xy, drilled.xy, true, true, 0);
  export const changeHoles = () => change(drilled.part, hole);

  const small = plate();
  small.pocket(0);
  export const changeSmall = () => change(small.part, small.pad);`;

const host = new ScriptHost(allSubjects, { timeoutMs: 300_000 });
const macro = await host.load({ source });
assert.ifError(macro.loaded.error);

async function call(name: string) {
  const { value, error } = await macro.call(name, []);
  assert.ifError(error);
  return value;
}

const peaks = [0, 0];
for (let update = 0; update < 1000; update++) {
  await call("changeSmall");
  const half = update < 500 ? 0 : 1;
  peaks[half] = Math.max(peaks[half], process.memoryUsage.rss() / 2 ** 20);
}
const megabytes = `${peaks[1].toFixed(0)} MB against ${peaks[0].toFixed(0)} MB`;
report(
  "1,000 updates: peak memory of the second half, against the first",
  peaks[1] / peaks[0],
  { atMost: 1.2 },
  megabytes,
);

const oc = await startOpenCascade();
function bareCut() {
  const [plate, holes] = [new oc.NCollection_List_TopoDS_Shape(), new oc.NCollection_List_TopoDS_Shape()];
  plate.Append(new oc.BRepPrimAPI_MakeBox(200, 100, 5).Shape());
  for (let at = 0; at < 200; at++) {
    const center = new oc.gp_Pnt(5 + 10 * (at % 20), 5 + 10 * Math.floor(at / 20), 0);
    holes.Append(
      new oc.BRepPrimAPI_MakeCylinder(new oc.gp_Ax2(center, new oc.gp_Dir(0, 0, 1)), 2, 6).Shape(),
    );
  }
  const cut = new oc.BRepAlgoAPI_Cut();
  cut.SetArguments(plate);
  cut.SetTools(holes);
  cut.Build();
  assert(!cut.HasErrors());
  cut.Clear();
}
const holes = await race({ ours: () => call("changeHoles"), bare: bareCut }, 5);
const costs = `${duration(holes.ours)} against ${duration(holes.bare)}`;
report(
  "200 patterned holes: cost against the bare kernel's one cut",
  holes.ours / holes.bare,
  { atMost: 2 },
  costs,
);

const history = await race(
  {
    first: async () => assert.equal(await call("changeFirst"), 100),
    last: async () => assert.equal(await call("changeLast"), 1),
  },
  3,
);
const times = `${duration(history.last)} against ${duration(history.first)}`;
report(
  "changing the last of 100 features: against changing the first",
  history.first / history.last,
  { atLeast: 25 },
  times,
);
host.dispose();
