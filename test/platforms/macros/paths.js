// Paths in output, in the result, in written text and in saved links.
const { Documents, FileSystem } = CATIA;
const folder = FileSystem.CreateFolder("out/My Parts (Größe 2)");
const wheel = Documents.Add("Part");
wheel.SaveAs(FileSystem.ConcatenatePaths(folder.Path, "Front Wheel.CATPart"));
const cart = Documents.Add("Product");
cart.Product.Products.AddComponentsFromFiles([wheel.FullName], "All");
cart.SaveAs("out\\Cart.CATProduct");

const report = FileSystem.CreateFile("out/report.json", true).OpenAsTextStream("ForWriting");
report.Write(JSON.stringify([wheel.FullName, cart.FullName]));
report.Close();
console.log(wheel.FullName, wheel.Path, cart.FullName);

export const CATMain = () => ({ wheel: wheel.FullName });
