// `macrohost serve`, through a small client that talks to the built command.
import { createInterface } from "node:readline";
import fc from "fast-check";
import { expect, test } from "vitest";
import { HRESULT } from "#com";
import { scratchFolder } from "../support/command.ts";

function server(flags: string[] = [], files = {}) {
  const folder = scratchFolder(files);
  const { child, ended } = folder.start(["serve", ...flags]);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const notices = [];
  let lastId = 0;

  /** The next line that is not a notification, as text. */
  async function exchange(line: string | Uint8Array) {
    child.stdin.write(line);
    child.stdin.write("\n");
    for (;;) {
      const { value } = await lines.next();
      const { method, params } = JSON.parse(value);
      if (!method) return value;
      notices.push([method, params.text]);
    }
  }
  const request = (method, params) => ({ jsonrpc: "2.0", id: ++lastId, method, params });
  const text = (method, params) => exchange(JSON.stringify(request(method, params)));
  const reply = async (method, params) => JSON.parse(await text(method, params));
  async function ask(method, params) {
    const { result, error } = await reply(method, params);
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }
  const get = ({ object }, member) => ask("get", { object, member });
  const call = ({ object }, member, ...args) => ask("call", { object, member, args });
  const set = ({ object }, member, value) => ask("set", { object, member, value });
  const catia = () => ask("create", { progId: "CATIA.Application" });
  const add = async (type) => call(await get(await catia(), "Documents"), "Add", type);
  const evaluate = async (code, ...args) =>
    call(await get(await catia(), "SystemService"), "Evaluate", code, 0, "F", args);
  const end = () => {
    child.stdin.end();
    return ended;
  };
  return { folder, notices, exchange, request, text, reply, ask, get, set, call, catia, add, evaluate, end };
}

test("each call is a transaction, and its files are on disk when it returns", async () => {
  const { folder, get, set, call, add, ask, end } = server();
  const document = await add("Product");
  const product = await get(document, "product");
  await set(product, "PARTNUMBER", 42);
  await call(document, "SaveAs", "out/Pump.CATProduct");
  expect(folder.read("out/Pump.CATProduct")).toContain('"42"');

  await expect(call(document, "SaveAs", "Pump.CATProduct")).rejects.toMatchObject({
    code: 1,
    data: { kind: "script", hresult: HRESULT.E_ACCESSDENIED },
  });
  expect(await get(document, "Name")).toBe("Pump.CATProduct");

  const products = await get(product, "Products");
  for (const name of ["A", "B", "C"]) await call(products, "AddNewProduct", name);
  const names = async (range) =>
    Promise.all(
      (await ask("enumerate", { object: products.object, ...range })).map((each) => get(each, "Name")),
    );
  expect(await names({})).toEqual(["A.1", "B.1", "C.1"]);
  expect(await names({ start: 1, count: 1 })).toEqual(["B.1"]);
  expect(await end()).toMatchObject({ status: 0, stderr: "" });
});

test("handles are released, and limited", async () => {
  const { ask, get, catia } = server(["--max-objects", "3"]);
  const first = await catia();
  const [second, third] = [await catia(), await catia()];
  expect(second).toEqual({ object: first.object + 1, type: "Application", identity: first.identity });
  await expect(catia()).rejects.toThrow("more than its limit of 3 host objects");

  await ask("release", { objects: [second.object, third.object] });
  await expect(get(second, "Name")).rejects.toMatchObject({ data: { hresult: HRESULT.E_HANDLE } });
  expect(await get(await get(first, "Documents"), "Count")).toBe(0);
});

test("a double is written with a point, also when a macro returns it", async () => {
  const { text, get, call, catia, add } = server();
  const parameters = await get(await get(await add("Part"), "Part"), "Parameters");
  const real = await call(parameters, "CreateReal", "Ratio", 2);
  const whole = await call(parameters, "CreateInteger", "Teeth", 2);
  expect(await text("get", { object: real.object, member: "Value" })).toContain('"result":2.0}');
  expect(await text("get", { object: whole.object, member: "Value" })).toContain('"result":2}');

  const { object } = await get(await catia(), "SystemService");
  const code = "Function F(a, b) : F = Array(a.Value, b.Value, Empty, Nothing) : End Function";
  const args = [code, 0, "F", [real, whole]];
  expect(await text("call", { object, member: "Evaluate", args })).toContain('"result":[2.0,2,null,null]');
});

test("globals, constants, named arguments, output and answers", async () => {
  const { ask, notices, evaluate } = server(["--answer", "first", "--answer", "second"]);
  expect(await ask("get", { member: "catPaperA3" })).toBe(5);
  expect(await ask("get", { member: "catia" })).toMatchObject({ type: "Application" });
  expect(await ask("call", { member: "InputBox", namedArgs: { PROMPT: "Tag?" } })).toBe("first");
  expect(await evaluate('Function F : MsgBox "Hello" : F = 1 : End Function')).toBe(1);
  expect(notices).toContainEqual(["output", expect.stringContaining("Hello")]);
  await expect(ask("get", { member: "CATAI" })).rejects.toThrow('did you mean "CATIA"');
  await expect(ask("create", { progId: "Word.Application" })).rejects.toThrow("cannot create");
});

test("an error in an evaluated macro has its line, and rolls the call back", async () => {
  const { evaluate, get, catia } = server();
  await expect(
    evaluate('Function F\nCATIA.Documents.Add "Part"\nF = 1 / 0\nEnd Function'),
  ).rejects.toMatchObject({
    message: expect.stringContaining("Division by zero"),
    data: { line: 3 },
  });
  expect(await get(await get(await catia(), "Documents"), "Count")).toBe(0);
});

test.each([
  ["in the sandbox", "Do : Loop"],
  [
    "where only the watchdog can stop it",
    'Set r = New RegExp : r.Pattern = "(a+)+$" : r.Test String(60, "a") & "b"',
  ],
])("a call that overruns %s is rolled back, and the server lives on", async (_, endless) => {
  const { evaluate, get, add, end } = server(["--timeout", "3"]);
  const document = await add("Product");
  const code = `Function F(d)\nd.Product.Revision = "B"\n${endless}\nEnd Function`;
  await expect(evaluate(code, document)).rejects.toMatchObject({ data: { kind: "timeout" } });
  expect(await get(await get(document, "Product"), "Revision")).toBe("");
  expect(await evaluate("Function F : F = 6 * 7 : End Function")).toBe(42);
  expect((await end()).status).toBe(0);
});

test("bad messages get errors, and the server lives on", async () => {
  const { exchange, request, reply, catia, get } = server();
  const codeFor = async (line) => JSON.parse(await exchange(line)).error.code;
  expect(await codeFor("{")).toBe(-32700);
  expect(await codeFor(new Uint8Array([0xff, 0xfe]))).toBe(-32700);
  for (const line of ["5", "null", "[]", '{"id":1,"method":"get"}', " ".repeat(65 * 2 ** 20)]) {
    expect(await codeFor(line)).toBe(-32600);
  }
  expect((await reply("gte", {})).error).toMatchObject({ code: -32601 });
  expect((await reply("get", { object: "1", member: "Name" })).error.code).toBe(-32602);
  expect((await reply("call", { member: "MsgBox", args: [{ other: 1 }] })).error.code).toBe(-32602);

  const batch = [
    request("get", { member: "S_FALSE" }),
    { jsonrpc: "2.0", method: "release", params: { objects: [] } },
    7,
  ];
  expect(JSON.parse(await exchange(`\ufeff${JSON.stringify(batch)}\r`))).toMatchObject([
    { result: 1 },
    { id: null, error: { code: -32600 } },
  ]);

  const application = await catia();
  const anything = fc.oneof(
    fc.jsonValue(),
    fc.constantFrom(application.object, "Name", "Documents", "__proto__"),
  );
  const keys = ["object", "member", "value", "args", "namedArgs", "objects", "type", "progId", "start"];
  const params = fc.dictionary(fc.constantFrom(...keys), anything);
  const methods = fc.constantFrom("create", "get", "set", "call", "enumerate", "describe");
  for (const [method, given] of fc.sample(fc.tuple(methods, params), { seed: 1, numRuns: 500 })) {
    expect((await reply(method, given)).error?.code, JSON.stringify([method, given])).not.toBe(-32603);
  }
  expect(await get(await get(application, "Documents"), "Count")).toBe(0);
});

test("a document that cannot be opened ends the command", async () => {
  const { end } = server(["--open", "missing.CATPart"]);
  expect(await end()).toMatchObject({ status: 2, stderr: expect.stringContaining("missing.CATPart") });
});
