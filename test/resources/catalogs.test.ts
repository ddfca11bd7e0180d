import { describe, expect, test } from "vitest";
import { splitSearchPath } from "#catia/resources/model/search-path.ts";
import { encodeText } from "#files/text.ts";
import { failure, run, testHost } from "../support/scripts.ts";

const env = { CATMsgCatalogPath: "." };

describe("the search path", () => {
  test("is split at ; and at a : that follows no drive letter", () => {
    const folders = splitSearchPath("C:\\Own; D:/Site files;;/opt/a:rel:E:\\x");
    expect(folders).toEqual(["C:\\Own", "D:/Site files", "/opt/a", "rel", "E:\\x"]);
  });

  test("tries the language's subfolder first in each folder", async () => {
    const order = ["own/Japanese", "own", "site/Japanese", "site"];
    for (const [position, folder] of order.entries()) {
      const found = await run(() => CATRscCatalog.BuildResource("plant", "From"), {
        files: Object.fromEntries(
          order.slice(position).map((each) => [`${each}/Plant.CATRsc`, `From="${each}";`]),
        ),
        env: { CATMsgCatalogPath: "C:\\Personal;site" },
        map: { "C:\\Personal": "own" },
        language: "Japanese",
      });
      expect(found).toEqual([true, folder]);
    }
  });

  test("is named when a catalog is missing", async () => {
    const miss = () => [CATRscCatalog.BuildResource("Plant", "K", [], "none"), CATRscCatalog.GetError()];
    expect(await run(miss, { env: { CATMsgCatalogPath: "a:b" } })).toEqual([
      [false, "none"],
      "Plant.CATRsc was not found in a; b",
    ]);
    expect((await run(miss))[1]).toContain("--env CATMsgCatalogPath=");
  });

  test("obeys the grants", async () => {
    const load = () => new CATRscCatalog().LoadRscCatalog("Plant", "/site");
    const error = await failure(load, { files: { "/site/Plant.CATRsc": "" }, language: "German" });
    expect(error).toMatchObject({
      hresult: 0x80070005,
      message: expect.stringContaining('--allow-read "/site"'),
    });
  });
});

describe("CATRscCatalog", () => {
  const files = { "Plant.CATRsc": 'Text = "/P1 /p2 /P01 /P3 /Path";' };

  test("fills parameters in once, with ? for a missing one", async () => {
    const build = () => CATRscCatalog.BuildResource("Plant", "Text", ["/P2 $&", 7]);
    expect(await run(build, { files, env })).toEqual([true, "/P2 $& 7 /P2 $& ? /Path"]);
  });

  test("says why a look-up failed", async () => {
    const seen = await run(
      () => {
        const catalog = new CATRscCatalog();
        const ask = (key) => [catalog.get_catalog_rsc(key)[0], catalog.GetError()];
        const early = ask("Text");
        catalog.LoadRscCatalog("Plant");
        return [early, ask("text"), ask("Text")];
      },
      { files, env },
    );
    expect(seen).toEqual([
      [false, "no catalog is loaded"],
      [false, 'Plant.CATRsc has no key "text"; did you mean "Text"?'],
      [true, ""],
    ]);
  });

  test("keeps a catalog by name until it is unloaded", async () => {
    const seen = await run(
      () => {
        const catalog = new CATRscCatalog();
        const isKnown = () => CATRscCatalog.BuildResource("Plant", "Text")[0];
        catalog.LoadRscCatalog("Plant", ".");
        const copy = new CATRscCatalog(catalog);
        const unload = () => CATRscCatalog.UnloadRscCatalog("Plant");
        return [isKnown(), unload(), isKnown(), unload(), copy.GetCatalogKeys()];
      },
      { files },
    );
    expect(seen).toEqual([true, true, false, false, [1, ["Text"]]]);
  });

  test("reads the file afresh in each run", async () => {
    const host = testHost({ files, env });
    const read = () => CATRscCatalog.BuildResource("Plant", "Text")[1];
    await host.run(read);
    host.disk.writeFile("/work/Plant.CATRsc", 'Text = "new";');
    expect(await host.run(read)).toBe("new");
  });
});

describe("CATMsgCatalog", () => {
  const files = {
    "Plant.CATNls": 'Valve = "Valve /P1 of /P3";',
    "Japanese/Plant.CATNls": encodeText('Valve = "表 /P1";', "shift_jis"),
  };

  test("builds messages in the language, whose code page it knows, or in English", async () => {
    const build = () => [
      CATMsgCatalog.BuildMessage("Plant", "Valve", ["V1"]),
      CATMsgCatalog.BuildEnglishMessage("Plant", "Valve", ["V1"]),
      CATMsgCatalog.BuildMessage("Plant", "Pump", null, "a pump"),
    ];
    expect(await run(build, { files, env, language: "Japanese" })).toEqual([
      "表 V1",
      "Valve V1 of ?",
      "a pump",
    ]);
  });

  test("gives messages as objects, and substitutes them", async () => {
    const seen = await run(
      () => {
        const catalog = new CATMsgCatalog();
        catalog.LoadMsgCatalog("Plant");
        const message = catalog.GetCatalogMsg("Valve");
        return [
          [message.GetNbParameters(), message.GetMaxParamIndex(), message.BuildMessage(["a", "b", "c"])],
          catalog.GetCatalogMsg("Pump").IsEmpty(),
          [
            catalog.SubstituteCatalogMsg("Valve", new CATMsg("Tap /P1")),
            catalog.SubstituteCatalogMsg("Pump", "x"),
          ],
          CATMsgCatalog.BuildMessage("Plant", "Valve", [1]),
          CATMsgCatalog.UnloadMsgCatalog("Plant") && CATMsgCatalog.BuildMessage("Plant", "Valve", [1, 2, 3]),
        ];
      },
      { files, env },
    );
    expect(seen).toEqual([[2, 3, "Valve a of c"], true, [true, false], "Tap 1", "Valve 1 of 3"]);
  });
});
