// Audits an opened P&ID for open ends and untagged items, and puts a valve into its longest stretch of pipe.
// macrohost run audit-pid.ts --open plant.xml

/** Tees, flanges and arrows are not expected to have tags. */
const NEEDS_NO_TAG = /Tee|Branch|Flange|Reducer|Break|Joint|Connector/;

function lineNumberOf(product: Product): string {
  const property = [...product.UserRefProperties].find(({ Name }) => Name.endsWith("\\LineNumber"));
  return property?.ValueAsString() ?? "none";
}

function openEndsOf(route: SchRoute): string[] {
  const connectors = [...route.QueryInterface("SchAppConnectable").AppListConnectors(null)];
  const line = lineNumberOf(route.QueryInterface("Product"));
  return connectors
    .filter((connector) => !connector.AppIsCntrConnected())
    .map((connector) => `${route.Name}/${connector.Name}, line ${line}`);
}

/** An item with no tag is named after its class, as in `BallValve.1`. */
function isUntagged({ Name, PartNumber }: Product): boolean {
  return Name.startsWith(`${PartNumber}.`) && !NEEDS_NO_TAG.test(PartNumber);
}

function stretchesOf(pipe: SchRoute) {
  const path = [...pipe.GetPath(null)];
  return Array.from({ length: path.length / 2 - 1 }, (_, index) => {
    const [x1, y1, x2, y2] = path.slice(2 * index);
    return { pipe, length: Math.hypot(x2 - x1, y2 - y1), middle: [(x1 + x2) / 2, (y1 + y2) / 2] };
  });
}

function report(title: string, findings: string[]) {
  console.log(`${title}: ${findings.length}`);
  for (const finding of findings) console.log(`  ${finding}`);
}

export function CATMain() {
  const doc = CATIA.ActiveDocument.QueryInterface("ProductDocument");
  const root = doc.Product.GetTechnologicalObject("SchematicRoot");
  const routes = [...root.GetRoutes()];
  const items = [...root.GetComponents()].map((component) => component.QueryInterface("Product"));

  report("Not read", [...doc.Product.GetTechnologicalObject("DexpiReport").Skipped]);
  report("Open ends", routes.flatMap(openEndsOf));
  const untagged = items.filter(isUntagged).map((item) => `${item.Name}, line ${lineNumberOf(item)}`);
  report("Untagged items", untagged);

  const pipes = routes.filter((route) => route.QueryInterface("Product").PartNumber === "Pipe");
  const [longest] = pipes.flatMap(stretchesOf).sort((a, b) => b.length - a.length);
  assert.ok(longest, "the P&ID has no pipe");

  const gateValve = root.GetSymbol("Gate Valve");
  const rules = longest.pipe.QueryInterface("SchCompatible");
  const [compatibility, fits] = rules.IsTargetOKForInsert(gateValve.QueryConnectAbility(null));
  assert.ok(fits, `a gate valve does not fit into ${longest.pipe.Name}`);
  const bestFit = rules.GetBestFitInsertInfo(longest.middle, compatibility, null);
  const [valve, rest] = gateValve.InsertIntoRouteWithInfo(bestFit);
  valve.Name = "HV-900";
  const line = lineNumberOf(rest.QueryInterface("Product"));
  console.log(`${valve.Name} is between ${longest.pipe.Name} and ${rest.Name}, in line ${line}`);

  doc.SaveAs("out/audited.CATProduct");
  doc.ExportData("out/audited.svg", "svg");
  doc.ExportData("out/audited-connections.csv", "connections");
}
