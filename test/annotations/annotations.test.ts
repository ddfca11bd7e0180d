import { describe, expect, test } from "vitest";
import { CAR, carHost } from "../product/car.ts";
import { failure, run } from "../support/scripts.ts";

/** A text and a flag note on the spoke, a datum on the hub, and a text on a group of both. */
const NOTES = `
  const set = wheelPart.AnnotationSets.Add("ASME_3D");
  const factory = set.AnnotationFactory;
  const [onSpoke, onHub] = [spoke, hub].map((shape) => wheelPart.UserSurfaces.Generate(referenceTo(shape)));
  const text = factory.CreateText(onSpoke);
  text.Text().Text = "Deburr";
  const flag = factory.CreateFlagNote(onSpoke).FlagNote();
  const datum = factory.CreateDatum(onHub);
  const group = wheelPart.UserSurfaces.MakeUserSurfaceNode(onSpoke, onHub);
  factory.CreateText(group).Name = "Both";
`;

/** A text of the car's own, on the rim of the last wheel alone. */
const CAR_NOTE = `
  const surface = wheelPart.UserSurfaces.GenerateInAProductCtx(car, rear.Products.Item(2), referenceTo(rim));
  const weigh = wheelPart.AnnotationSets.AddInAProduct(car, "ISO").AnnotationFactory.CreateText(surface);
  weigh.Name = "Weigh";
`;

const RETRIEVE = `
  const services = CATTPSInstantiateComponent(DfTPS_ItfRetrieveServices);
  const names = (list) => [...list].map(({ Name }) => Name).join("/");
  const pathsTo = (name) => {
    const { Selection } = CATIA.ActiveDocument;
    Selection.Search("Name=" + name + ",all");
    return [...Selection].map(({ Path }) => Path);
  };
`;

describe("annotations", () => {
  test("each kind keeps its content through saving", async () => {
    const { run } = await carHost(`${NOTES}
      Object.assign(flag, { Text: "1", FlagNoteText: "Torque" });
      for (const url of ["a", "b", "c"]) flag.AddURL(url);
      flag.RemoveURL(1); flag.ModifyURL("d", 2);
      datum.DatumSimple().Label = "B"; factory.CreateDatum(onSpoke); factory.CreateDatum(group);`);
    const seen = await run(() => {
      const set = CATIA.Documents.Open("Wheel.CATPart").Part.AnnotationSets.Item(1);
      const all = [...set.Annotations];
      const flag = set.Annotations.Item("Flag Note.1").FlagNote();
      return {
        set: [set.Name, set.Standard, set.KindOfSet, set.Parent.Parent.Name, all[0].Parent.Parent === set],
        kinds: all.slice(0, 3).map(({ Type, SuperType }) => `${Type} ${SuperType}`),
        text: all[0].Text().Text,
        flag: [flag.Text, flag.FlagNoteText, flag.GetNbrURL2(), flag.URL(1), flag.URL(2)],
        labels: all
          .filter(({ SuperType }) => SuperType === "FTA_Datum")
          .map((datum) => datum.DatumSimple().Label),
        geometry: all[3].GetSurfaces().map(({ Name }) => Name),
      };
    });
    expect(seen).toEqual({
      set: ["Annotation Set.1", "ANSI", "Part", "Wheel", true],
      kinds: ["FTA_Text FTA_NonSemantic", "FTA_FlagNote FTA_NonSemantic", "FTA_DatumSimple FTA_Datum"],
      text: "Deburr",
      flag: ["1", "Torque", 2, "b", "d"],
      labels: ["B", "A", "C"],
      geometry: ["Spoke", "Hub"],
    });
  });

  test("one whose geometry or instance is deleted stays, and says so", async () => {
    const statuses = await run(`${CAR} ${NOTES} ${CAR_NOTE}
      const statuses = () => [text, datum, weigh].map(({ TPSStatus }) => TPSStatus).join();
      const before = statuses();
      selection.Add(spoke); selection.Add(rear); selection.Delete();
      return [before, statuses()];`);
    expect(statuses).toEqual(["OK,OK,OK", "KO,OK,KO"]);
  });

  test("Search finds them", async () => {
    const found = await run(`${CAR} ${NOTES}
      const { Selection } = wheelPart.Parent;
      return ["CATTPSSearch.CATTPSText.Text=deb*", "Type=Annotation"].map((query) => (Selection.Search(query), Selection.Count));`);
    expect(found).toEqual([1, 4]);
  });

  test.each([
    ["text.FlagNote()", "Text.1 is not a flag note"],
    ["flag.URL(1)", "the list is empty"],
    ["onSpoke.AddUserSurface(group)", "inside itself"],
    ["factory.CreateText(surface)", "belongs to another part or product"],
    [
      "body.ReferenceProduct.Parent.Part.UserSurfaces.Generate(referenceTo(hub))",
      "Hub is not geometry of Body",
    ],
    [
      "wheelPart.UserSurfaces.GenerateInAProductCtx(car, body, referenceTo(hub))",
      "Hub is not geometry of Body",
    ],
    ["wheelPart.AnnotationSets.Add('DIN')", "not one of the standards"],
    ["factory.CreateRoughness(onHub)", "not implemented"],
  ])("%s is refused", async (statement, cause) => {
    expect((await failure(`${CAR} ${NOTES} ${CAR_NOTE} ${statement}`)).message).toContain(cause);
  });
});

describe("retrieval", () => {
  test("a part's annotations hold in each use of it, and an assembly's in one", async () => {
    const { run } = await carHost(NOTES + CAR_NOTE);
    const found = await run(`${RETRIEVE}
      const on = (name, product = null) => pathsTo(name).map((path) => names(services.RetrieveTPSsFromPath(path, product)));
      return [on("Spoke")[0], on("Hub")[3], on("Rim"), on("Hub", CATIA.ActiveDocument.Product)[0]];`);
    expect(found).toEqual(["Text.1/Flag Note.1/Both", "Simple Datum.1/Both", ["", "", "", "Weigh"], ""]);
  });

  test("a built path keeps the instance of its context", async () => {
    const paths = await run(`${CAR} ${NOTES} ${CAR_NOTE} ${RETRIEVE}
      const byHand = new CATPathElement(spoke);
      for (const father of [front.ReferenceProduct.Products.Item(1), rear, car]) byHand.AddFatherElement(father);
      const build = (feature, context) => names(feature.QueryInterface("CATIBuildPath").ExtractPathElement(context));
      return [build(text, pathsTo("Spoke")[1]), build(text, byHand), build(text, null), build(weigh, byHand)];`);
    expect(paths).toEqual([
      "Car/Axle.1/Wheel.2/Wheel/Annotation Set.1/Text.1",
      "Car/Axle.2/Wheel.1/Wheel/Annotation Set.1/Text.1",
      "Wheel/Wheel/Annotation Set.1/Text.1",
      "Car/Annotation Set.1/Weigh",
    ]);
  });

  test("the list counts from 0, and a path can be walked from either end", async () => {
    const seen = await run(`${CAR} ${NOTES} ${RETRIEVE}
      const list = services.RetrieveTPSsFromPath(new CATPathElement(referenceTo(hub)), null);
      assert.throws(() => list.Item(2), /from 0 to 1/);
      const [path] = pathsTo("Hub");
      const leaf = path.NextFatherElement();
      path.InitToTopElement();
      return [list.Count(), list.Item(0).QueryInterface("CATIAlias").GetAlias(), leaf.Name, path.NextChildElement().Name,
        path.FindElement("Product").Name, names(path.GetSubPath("Product"))];`);
    expect(seen).toEqual([2, "Simple Datum.1", "Hub", "Car", "Wheel.1", "Car/Axle.1/Wheel.1"]);
  });
});

describe("the highlight set", () => {
  const HSO = `${RETRIEVE} const hso = CATFrmEditor.GetCurrentEditor().GetHSO();`;
  const HIGHLIGHT = `${HSO}
    hso.Empty();
    for (const path of [...pathsTo("Axle*"), ...pathsTo("Axle.1")]) hso.AddElements(path);
    hso.EndAddElements();`;
  const AXLES = {
    document: "/work/Car.CATProduct",
    paths: [
      ["Car", "Axle.1"],
      ["Car", "Axle.2"],
    ],
  };

  async function listening() {
    const notices = [];
    return { notices, ...(await carHost("", { onHighlight: (notice) => notices.push(notice) })) };
  }

  test("a batch tells the embedder once, though it empties the set first", async () => {
    const { run, notices } = await listening();
    await run(HIGHLIGHT);
    await run(HIGHLIGHT);
    await run(`${HSO} hso.AddElements(CATIA.ActiveDocument.Product);`);
    expect(notices).toEqual([AXLES, AXLES]);
  });

  test("emptying alone is told too, once", async () => {
    const { run, notices } = await listening();
    await run(HIGHLIGHT);
    await run(`${HSO} hso.Empty(); hso.Empty();`);
    expect(notices).toEqual([AXLES, { ...AXLES, paths: [] }]);
  });

  test("a failed run puts back what it removed, in order", async () => {
    const { run, abandon } = await listening();
    await run(HIGHLIGHT);
    await abandon(`${HSO} hso.RemoveElement(pathsTo("Axle.1")[0]); assert(hso.GetSize() === 1);`);
    const walked = await run(`${HSO} hso.InitElementList();
      return [names(hso.NextElement()), names(hso.NextElement()), hso.NextElement(), hso.IsMember(pathsTo("Axle.2")[0])];`);
    expect(walked).toEqual(["Car/Axle.1", "Car/Axle.2", null, 1]);
  });

  test("a run that fails tells nothing, and changes nothing", async () => {
    const { run, abandon, notices } = await listening();
    await abandon(HIGHLIGHT);
    expect([notices, await run(`${HSO} return hso.GetSize();`)]).toEqual([[], 0]);
  });
});
