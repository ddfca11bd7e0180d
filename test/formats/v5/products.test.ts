import { expect, test } from "vitest";
import { run } from "../../support/scripts.ts";
import { writeV5File } from "./writer.ts";

const wheel = writeV5File({
  type: "CATPart",
  containers: { CATProdCont: [{ id: 2, type: "ASMPRODUCT", values: { _PartNumber: "Wheel" } }] },
});

test.each([19, 21, 30])(
  "an assembly of R%i has its instances, with their parts and positions",
  async (release) => {
    const position = [0, 1, 0, -1, 0, 0, 0, 0, 1, 12.5, 0, -3];
    const cart = writeV5File({
      type: "CATProduct",
      release,
      links: { 4: "C:\\Work\\Wheel.CATPart" },
      containers: {
        CATProdCont: [
          { id: 2, type: "ASMPRODUCT", values: { _PartNumber: "Cart" }, links: { _Component: [3] } },
          {
            id: 3,
            type: "ASMPRODUCT",
            owner: 2,
            reference: { file: 4 },
            values: { _InstanceName: "Left" },
            links: { _BagRepsList: [4] },
          },
          { id: 4, type: "PRDBAGREP", owner: 3, values: { _Position: position } },
        ],
      },
    });
    const seen = await run(
      () => {
        const { Product } = CATIA.Documents.Open("Cart.CATProduct");
        const left = Product.Products.Item(1);
        return [Product.PartNumber, left.Name, left.PartNumber, left.Position.GetComponents()];
      },
      { files: { "Cart.CATProduct": cart, "Wheel.CATPart": wheel } },
    );
    expect(seen).toEqual(["Cart", "Left", "Wheel", position]);
  },
);
