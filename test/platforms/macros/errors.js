// Paths in errors and in warnings.
const { Documents, FileSystem } = CATIA;
const wheel = Documents.Add("Part");
wheel.SaveAs("out/My Parts/Wheel.CATPart");
const cart = Documents.Add("Product");
cart.Product.Products.AddComponentsFromFiles([wheel.FullName], "All");
cart.SaveAs("out/Cart.CATProduct");
cart.Close();
FileSystem.DeleteFile("out/My Parts/Wheel.CATPart");

const attempts = [
  () => Documents.Open("out/Cart.CATProduct").Product.Products.Item(1).PartNumber,
  () => Documents.Open("out/No Such Folder/Axle.CATPart"),
  () => FileSystem.GetFile("out\\My Parts\\missing.txt"),
  () => FileSystem.CreateFile("not granted/a.txt", true),
];
for (const attempt of attempts) {
  try {
    console.log(attempt());
  } catch (error) {
    console.log(error.message);
  }
}
