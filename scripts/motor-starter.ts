// A direct-on-line starter, with its power and control circuits, and the lists to wire and order from.
const doc = CATIA.Documents.Add("Product");
doc.Product.PartNumber = "DOL-001";
doc.Product.Revision = "A";
doc.Product.Nomenclature = "Direct-on-line starter";
doc.Product.DescriptionRef = "4 kW, 400 V, 50 Hz; control 230 V";
const root = doc.Product.GetTechnologicalObject("SchematicRoot");
root.AddFrame("A4");
root.ShowTerminalNumbers = true;
root.ExportTags = true;

function place(symbol: string, tag: string, x: number, y: number, rating = "") {
  const part = root.GetSymbol(symbol).PlaceInSpace(null, [1, 0, 0, 1, x, y]);
  part.Tag = tag;
  if (rating) part.UserProperties.CreateString("Rating", rating);
}

/** Each pair of terminals, such as `-K1:A2 -P1:X2`, gets a wire. An empty `net` leaves its naming to macrohost. */
function wire(size: string, net: string, ...pairs: string[]) {
  for (const pair of pairs) {
    const [from, to] = pair.split(" ").map((terminal) => root.GetConnector(terminal));
    const route = root.GetApplObjFactFromVirtualType(SCHELEClass_Application).AppCreateRoute("Wire", net);
    root.GetSchBaseFactory().CreateRouteAndConnectToObjects(route, from, to);
    route.QueryInterface("Product").UserRefProperties.CreateString("Size", size);
  }
}

// The power circuit. Each pole has an odd terminal at the top and the next even one at the bottom.
place("Three-Pole Breaker", "-Q1", 70, 160, "16 A, curve D");
place("Contactor", "-K1", 70, 122.5, "9 A AC-3");
place("Overload Relay", "-F1", 70, 95, "7-10 A, class 10");
place("Three-Phase Motor", "-M1", 70, 37.5, "4 kW, 400 V, 8.2 A");
for (const [index, phase] of ["U", "V", "W"].entries()) {
  const x = 60 + 10 * index;
  const line = `L${index + 1}`;
  const top = 2 * index + 1;
  const bottom = top + 1;
  place("Strip Terminal", `-X1:${line}`, x, 185, "2.5 mm²");
  place("Strip Terminal", `-X2:${phase}`, x, 70, "2.5 mm²");
  wire("2.5 mm² black", "", `-X1:${line}:Out -Q1:${top}`, `-Q1:${bottom} -K1:${top}`);
  wire("2.5 mm² black", "", `-K1:${bottom} -F1:${top}`, `-F1:${bottom} -X2:${phase}:In`);
  wire("2.5 mm² black", "", `-X2:${phase}:Out -M1:${phase}1`);
}
place("Earth Terminal", "-X1:PE", 90, 185, "2.5 mm²");
place("Earth Terminal", "-X2:PE", 90, 70, "2.5 mm²");
place("Strip Terminal", "-X1:N", 105, 185, "2.5 mm²");
wire("2.5 mm² green-yellow", "PE", "-X1:PE:Out -X2:PE:In", "-X2:PE:Out -M1:PE");

// The control circuit. The contact of -K1 beside the start button holds the coil on.
place("Single-Pole Breaker", "-F2", 180, 177.5, "2 A, curve C");
place("Overload Contact", "-F1", 180, 155);
place("Emergency Stop", "-S1", 180, 132.5, "red, latching");
place("Stop Button", "-S2", 180, 110, "red");
place("Start Button", "-S3", 180, 85, "green");
place("NO Contact", "-K1", 210, 85);
place("Coil", "-K1", 180, 55, "230 V AC");
place("Pilot Lamp", "-P1", 240, 55, "230 V AC, white");
wire("2.5 mm² black", "", "-Q1:6 -F2:1");
wire("1 mm² red", "", "-F2:2 -F1:95", "-F1:96 -S1:11", "-S1:12 -S2:11", "-S2:12 -S3:13", "-S3:13 -K1:13");
wire("1 mm² red", "", "-S3:14 -K1:14", "-S3:14 -K1:A1", "-K1:A1 -P1:X1");
wire("1 mm² blue", "N", "-X1:N:Out -K1:A2", "-K1:A2 -P1:X2");

root.NumberWires();
doc.SaveAs("out/starter.CATProduct");
for (const format of ["pdf", "svg"]) doc.ExportData(`out/starter.${format}`, format);
for (const list of ["parts", "wires"]) doc.ExportData(`out/${list}.xlsx`, list);
