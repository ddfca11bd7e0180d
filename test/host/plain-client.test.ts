// A transaction serves any client. This one is plain host code, with no sandbox.
import { expect, test } from "vitest";
import { ComError, HRESULT, membersByName, notImplemented, Pointer, Resolver, RunStopped } from "#com";
import { bindCall, invoke } from "#com/runtime/binder.ts";
import { ScriptReferences } from "#com/runtime/script-references.ts";
import { Transaction } from "#host/transaction.ts";
import { testHost } from "../support/scripts.ts";

function plainClient(options = {}) {
  const { host, disk, run } = testHost(options);
  const { environment, registry } = host;
  const resolver = new Resolver(registry, environment);
  const client = {
    resolver,
    offTheClock: (wait) => wait(),
    checkLimits() {},
    abort: () => new RunStopped("aborted", "cancelled"),
    callMacro: () => notImplemented("this client runs no macros"),
  };

  function transact(work, callOptions = {}) {
    const references = new ScriptReferences(resolver);
    function use(target, role, name, ...args) {
      const pointer = references.receive(target);
      const operation = membersByName(pointer.type).get(name).operation(role);
      const call = bindCall(pointer, operation, args, resolver.strict);
      return invoke(pointer, operation, call, environment.journal, resolver.strict);
    }
    function useGlobal(role, name, ...args) {
      const globals = registry.libraries.globalNames.flatMap(({ members }) => members);
      const { holder } = globals.find((member) => member.name === name);
      return use(new Pointer(environment, resolver.interfaceNamed(holder)), role, name, ...args);
    }
    const explain = (thrown) =>
      thrown instanceof ComError || thrown instanceof RunStopped
        ? { kind: thrown.kind ?? "script", message: thrown.message, hresult: thrown.hresult }
        : undefined;
    try {
      const transaction = new Transaction(host.contextFor(), client, callOptions);
      return transaction.perform(() => work({ use, useGlobal }), explain);
    } finally {
      references.releaseAll();
    }
  }
  return { transact, disk, run };
}

function savePump({ use, useGlobal }) {
  const documents = use(useGlobal("get", "CATIA"), "get", "Documents");
  const document = use(documents, "call", "Add", "Product");
  use(use(document, "get", "Product"), "set", "PartNumber", "Pump");
  use(document, "call", "SaveAs", "Pump.CATProduct");
  return documents;
}

test("work that succeeds is committed, and a later script sees it", async () => {
  const { transact, disk, run } = plainClient();
  const result = transact((calls) => calls.use(savePump(calls), "get", "Count"));
  expect(result).toMatchObject({
    ok: true,
    value: 1,
    files: [{ path: "/work/Pump.CATProduct", action: "created" }],
  });
  expect(disk.readText("/work/Pump.CATProduct")).toContain("Pump");
  expect(await run("return CATIA.Documents.Item(1).Product.PartNumber")).toBe("Pump");
});

test("work that fails is rolled back", async () => {
  const { transact, disk, run } = plainClient();
  const result = transact((calls) => calls.use(savePump(calls), "call", "Add", 5));
  expect(result).toMatchObject({ ok: false, files: [], error: { hresult: HRESULT.E_INVALIDARG } });
  expect(disk.paths()).toEqual([]);
  expect(await run("return CATIA.Documents.Count")).toBe(0);
});

test("a fault in the client is rolled back too, and thrown", async () => {
  const { transact, run } = plainClient();
  const faulty = (calls) => savePump(calls).noSuchMethod();
  expect(() => transact(faulty)).toThrow(TypeError);
  expect(await run("return CATIA.Documents.Count")).toBe(0);
});

test("dialogs are answered, and a cancelled one stops the client", () => {
  const { transact } = plainClient({ onDialog: () => "P-101" });
  const ask = ({ useGlobal }) => useGlobal("call", "InputBox", "Tag?");
  expect(transact(ask).value).toBe("P-101");
  expect(transact(ask, { signal: AbortSignal.abort() }).error.kind).toBe("aborted");
});
