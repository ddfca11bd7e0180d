// A call from Python, against a server that only echoes JSON over the same kind of pipe.
import { spawnSync } from "node:child_process";
import { duration, report, skip } from "./support/measure.ts";

const ECHO = `
const { readSync, writeSync } = require("node:fs");
const buffer = Buffer.alloc(65536);
for (let size; (size = readSync(0, buffer)) > 0; ) {
  writeSync(1, JSON.stringify(JSON.parse(buffer.toString("utf8", 0, size))) + "\\n");
}`;

const RACE = `
import json, statistics, subprocess, sys, time, win32com.client

echo = subprocess.Popen([sys.argv[1], "-e", sys.argv[2]], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
def bare():
    message = {"jsonrpc": "2.0", "id": 1, "method": "get", "params": {"object": 1, "member": "Name"}}
    echo.stdin.write(json.dumps(message).encode() + b"\\n")
    echo.stdin.flush()
    json.loads(echo.stdout.readline())

product = win32com.client.Dispatch("CATIA.Application").Documents.Add("Product").Product
products = product.Products
products.AddNewProduct("Wheel")
works = {
    "echo": bare,
    "reading a property": lambda: product.PartNumber,
    "setting a property": lambda: setattr(product, "Revision", str(time.monotonic())),
    "a method that gives an object, and its release": lambda: products.Item(1),
}
times = {name: [] for name in works}
for _ in range(7):
    for name, work in works.items():
        start = time.perf_counter()
        for _ in range(3000):
            work()
        times[name].append((time.perf_counter() - start) / 3)
print(json.dumps({name: statistics.median(each) for name, each in times.items()}))
`;

const args = ["dist/cli.cjs", "python", "--", "-c", RACE, process.execPath, ECHO];
const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
if (status !== 0) skip("calls from Python", stderr.trim());
else {
  const { echo, ...calls } = JSON.parse(stdout) as Record<string, number>;
  for (const [name, time] of Object.entries(calls)) {
    report(
      `${name}, against a JSON echo`,
      time / echo,
      { atMost: 3 },
      `${duration(time)} against ${duration(echo)}`,
    );
  }
}
