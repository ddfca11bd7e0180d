import { describe, expect, test } from "vitest";
import { modeler, run } from "./modeler.ts";

describe("startups", () => {
  test("have supertypes, whose attributes and values they inherit", async () => {
    const host = modeler();
    await host.run(() => {
      const catalog = catalogs.CreateCatalog("Hardware");
      catalog.CreateSUInCatalog("Fastener", "HwFastener").AddAttribute("Length", tk_double).SetDouble(20);
      catalog.CreateSUInCatalog("Screw", "HwScrew", "HwFastener");
      catalog.CreateSUInCatalog("Grub", "HwGrub", "HwScrew");
      catalogs.SaveCatalog(catalog);
    });
    const found = await modeler({ disk: host.disk }).run(() => {
      const startUp = catalogs.OpenCatalog("Hardware.CATfct").RetrieveSU("Grub");
      const grub = startUp.Instanciate("", container(services.New("Product")));
      return {
        types: [grub.GetType(), grub.GetSuperType()],
        isA: ["HwGrub", "HwFastener", "HwNut"].map((type) => grub.IsSubTypeOf(type)),
        length: access(grub).GetDouble("Length"),
        startUp: grub.Instanciate().GetStartUp() === startUp,
        relatives: [startUp.GetReference(), startUp.GetFather()],
        open: openNames(),
      };
    });
    expect(found).toEqual({
      types: ["HwGrub", "HwScrew"],
      isA: [true, true, false],
      length: 20,
      startUp: true,
      relatives: [null, null],
      open: ["Product1.CATProduct"],
    });
  });

  test("are unique in their catalog, which outlives the documents that use it", async () => {
    const found = await run(() => {
      const [document] = withNodes("n");
      const catalog = catalogs.OpenCatalog("Nodes");
      document.SaveAs("a.CATProduct");
      document.Close();
      return [
        refusal(() => catalog.CreateSUInCatalog("Node", "Other")),
        refusal(() => catalog.CreateSUInCatalog("Other", "Node")),
        refusal(() => catalog.RetrieveSU("Noed")),
        refusal(() => catalogs.OpenCatalog("a.CATProduct")),
      ];
    });
    const causes = ["already has", "already has", 'did you mean "Node"', "not a feature catalog"];
    expect(found).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  test("are loaded only when an instance needs them", async () => {
    const found = await run(() => {
      const [document, node] = withNodes("n");
      access(node).SetDouble("Value", 3);
      document.SaveAs("a.CATProduct");
      document.Close();
      catalogs.CloseCatalog(catalogs.OpenCatalog("Nodes"));

      const [read] = members(CATIA.Documents.Open("a.CATProduct"));
      const state = () => [read.CanGetReference(), read.SymbolIsLoaded(), read.SymbolIsLoaded(StartUp)];
      const own = [read.GetType(), access(read).GetDouble("Value")];
      read.SetBindParameter(IN_SESSION);
      const unbound = [read.GetReference(), read.GetBindParameter() === IN_SESSION, ...state()];
      read.SetBindParameter(ANYWHERE);
      return [
        own,
        unbound,
        read.GetReference().GetName(),
        state(),
        [Reference, StartUp, Father].map((kind) => read.SymbolIsExternal(kind)),
      ];
    });
    expect(found).toEqual([["Node", 3], [null, true, false, 0, 0], "Node", [true, 1, 1], [1, 1, 0]]);
  });
});

describe("instances", () => {
  test("inherit until overridden, and Reset goes back", async () => {
    const found = await run(() => {
      const [document, reference] = withNodes("reference");
      const instance = reference.Instanciate("instance");
      const seen = [];
      const steps = [
        () => access(nodeStartUp()).SetDouble("Value", 1),
        () => access(reference).SetDouble("Value", 2),
        () => access(instance).SetDouble("Value", 3),
        () => access(reference).SetDouble("Value", 4),
        () => instance.Reset(),
        () => access(reference).UnsetAttributeValue("Value"),
      ];
      for (const step of steps) {
        step();
        seen.push(access(instance).GetDouble("Value"));
      }
      assert.throws(() => nodeStartUp().Reset(), /is not an instance/);
      return [
        seen,
        instance.GetReference() === reference,
        instance.GetFeatContainer() === container(document),
      ];
    });
    expect(found).toEqual([[1, 2, 3, 3, 4, 1], true, true]);
  });

  test("get instances of their reference's components, and links to those", async () => {
    const found = await run(() => {
      const [, reference, part, inner] = withNodes("reference", "part", "inner");
      access(reference).SetSpecObject("Parts", part);
      access(reference).SetSpecObject("Inputs", part);
      access(part).SetSpecObject("Parts", inner);
      const instance = reference.Instanciate();
      const [mirror] = instance.ListComponents();
      const [innerMirror] = mirror.ListComponents();
      return [
        mirror.GetReference() === part,
        innerMirror.GetReference() === inner,
        innerMirror.GetRootFather() === instance,
        access(instance).GetSpecObject("Inputs", 1) === mirror,
      ];
    });
    expect(found).toEqual([true, true, true, true]);
  });

  test("Synchronize brings over structure, and keeps what is the instance's own", async () => {
    const found = await run(() => {
      const [, reference, old, added, own] = withNodes("reference", "old", "added", "own");
      access(reference).SetSpecObject("Parts", old);
      const instance = reference.Instanciate();
      const far = instance.Instanciate("far", container(services.New("Product")));
      access(instance).SetSpecObject("Parts", own);
      const origins = (feature) => names(feature.ListComponents().map((part) => part.GetReference()));

      reference.RemoveComponent(old);
      access(reference).SetSpecObject("Parts", added);
      const before = instance.IsSynchronized();
      instance.Synchronize([reference.GetAttribute("Value")]);
      const partly = instance.IsSynchronized();
      const all = reference.SynchronizeAllInstances();
      const after = [
        instance.IsSynchronized(),
        far.IsSynchronized(),
        origins(instance),
        far.ListComponents().length,
      ];
      instance.Reset();
      return [before, partly, all.length, after, origins(instance)];
    });
    expect(found).toEqual([false, false, 2, [true, true, ["Node", "added"], 2], ["added"]]);
  });

  test("see an attribute that their reference gains", async () => {
    const found = await run(() => {
      const [, node] = withNodes("n");
      nodeStartUp().AddAttribute("Mass", tk_double).SetDouble(5);
      const before = [access(node).GetDouble("Mass"), node.IsSynchronized()];
      node.Synchronize();
      return [before, node.IsSynchronized()];
    });
    expect(found).toEqual([[5, false], true]);
  });

  test("cannot be made to hold themselves without end", async () => {
    const cause = await run(() => {
      const [, reference] = withNodes("reference");
      const instance = reference.Instanciate("instance");
      access(reference).SetSpecObject("Parts", instance);
      return refusal(() => instance.Synchronize());
    });
    expect(cause).toContain("without end");
  });
});

describe("components", () => {
  test("have one father, and are never inside themselves", async () => {
    const found = await run(() => {
      const [, a, b, child] = withNodes("a", "b", "child");
      const [, stranger] = withNodes("stranger");
      access(a).SetSpecObject("Parts", child);
      return [
        [b, child],
        [child, a],
        [a, a],
        [a, stranger],
      ].map(([father, part]) => refusal(() => access(father).SetSpecObject("Parts", part)));
    });
    const causes = ["already belongs to a", "inside itself", "inside itself", "another document"];
    expect(found).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  test("RemoveComponent leaves one alive; Remove deletes it, with its own, and clears links", async () => {
    const found = await run(() => {
      const [document, a, b, child, inner] = withNodes("a", "b", "child", "inner");
      access(a).SetSpecObject("Parts", child);
      access(child).SetSpecObject("Parts", inner);
      a.RemoveComponent(child);
      const orphan = [child.GetFather(), a.CanRemove(child)];
      assert.throws(() => a.Remove(child), /is not a component of a/);
      access(b).SetSpecObject("Parts", child);
      for (const target of [inner, b, inner]) access(a).SetSpecObject("Inputs", target);
      const removable = b.CanRemove(child);
      b.Remove(child);
      refusal(() => inner.GetName(), RPC_E_DISCONNECTED);
      return [orphan, removable, names(access(a).ListSpecObjects("Inputs")), names(members(document))];
    });
    expect(found).toEqual([[null, 0], 1, ["b"], ["a", "b"]]);
  });

  test("an instance holds its reference in place, but a mirror goes with it", async () => {
    const found = await run(() => {
      const [, father, child] = withNodes("father", "child");
      access(father).SetSpecObject("Parts", child);
      const mirrored = father.Instanciate();
      const instance = child.Instanciate("instance");
      const held = [
        father.CanRemove(child),
        refusal(() => father.Remove(child)),
        mirrored.ListComponents().length,
      ];
      instance.QueryInterface("LifeCycleObject").remove();
      father.Remove(child);
      return [held, mirrored.ListComponents().length];
    });
    expect(found).toEqual([[0, expect.stringContaining("instance is an instance"), 1], 0]);
  });
});

describe("names, stamps and pointers", () => {
  test("an unnamed instance has its startup's name, and an automatic one to show", async () => {
    const found = await run(() => {
      const [, first, second, father] = withNodes("", "", "Instance1");
      const automatic = [first.GetName(), ...names([first, second])];
      first.SetAutoNameFather(father);
      second.SetDisplayName("Mine");
      refusal(() => second.SetAutoNameFather(father), E_FAIL);
      father.QueryInterface("CATIAlias").SetAlias("Renamed");
      return [
        automatic,
        names([first, second, father]),
        father.GetName(),
        second.QueryInterface("CATIAlias").GetAlias(),
      ];
    });
    expect(found).toEqual([
      ["Node", "Node.1", "Node.2"],
      ["Instance1.1", "Mine", "Renamed"],
      "Instance1",
      "Mine",
    ]);
  });

  test("time stamps grow with changes, and not with failed calls", async () => {
    const found = await run(() => {
      const [, a, b] = withNodes("a", "b");
      const made = [b.IsOlderThan(a), a.IsOlderThan(b)];
      const stamp = a.GetTimeStamp();
      assert.throws(() => access(a).SetSpecObject("Parts", a), /inside itself/);
      const unchanged = a.GetTimeStamp() === stamp;
      access(a).SetString("Note", "x");
      return [made, unchanged, a.GetTimeStamp() > stamp, a.IsOlderThan(b)];
    });
    expect(found).toEqual([[1, 0], true, true, 1]);
  });

  test("ListPointing finds the attributes that point, in other documents too", async () => {
    const found = await run(() => {
      const [, target, near, former] = withNodes("target", "near", "former");
      const [, far] = withNodes("far");
      for (const source of [near, former]) access(source).SetSpecObject("Inputs", target);
      access(former).RemoveAll("Inputs");
      access(far).SetExternalObject("Link", target);
      return [
        target
          .ListPointing()
          .map((pointing) => `${spec(pointing.GetAccess()).GetName()}.${pointing.GetKey().GetName()}`),
        names(access(target).ListPointingObjects("CATISpecObject", "Link")),
      ];
    });
    expect(found).toEqual([["near.Inputs", "far.Link"], ["far"]]);
  });
});

test("a schematic component is a feature like any other, with a reference, a father and added attributes", async () => {
  const found = await run(() => {
    const document = CATIA.Documents.Add("Product");
    const valve = document.Product.GetTechnologicalObject("SchematicRoot").GetSymbol("Gate Valve");
    const placed = [0, 20].map((x) => spec(valve.PlaceInSpace(null, [1, 0, 0, 1, x, 0])));
    assert.equal(placed[0].GetReference(), spec(valve));
    assert.equal(placed[0].GetFather(), spec(document.Product));
    assert.ok(placed[0].IsSubTypeOf("Valve"));
    spec(valve).AddAttribute("Rating", tk_double).SetDouble(16);
    access(placed[1]).SetDouble("Rating", 40);
    document.SaveAs("a.CATProduct");
    document.Close();

    const components = [...CATIA.Documents.Open("a.CATProduct").Product.Products].map(spec);
    const ratings = () => components.map((component) => access(component).GetDouble("Rating"));
    const saved = ratings();
    components[1].Reset();
    return [...saved, ...ratings()];
  });
  expect(found).toEqual([16, 40, 16, 16]);
});

test("saving an instance that was made with needToSave saves its reference's document too", async () => {
  const found = await run(() => {
    const [library, reference] = withNodes("reference");
    const user = services.New("Product");
    library.SaveAs("library.CATProduct");
    reference.Instanciate("instance", container(user), true);
    access(reference).SetDouble("Value", 7);
    user.SaveAs("user.CATProduct");
    user.Close();
    return access(members(CATIA.Documents.Open("library.CATProduct"))[0]).GetDouble("Value");
  });
  expect(found).toBe(7);
});
