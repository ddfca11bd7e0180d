import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/command.ts";

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);

const MARKUP = "<img src=x onerror=alert(1)></pre><script>alert(2)</script>";

function drawing(width) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="50"><script>alert(3)</script></svg>`;
  return `const stream = CATIA.FileSystem.CreateFile("out/a.svg", true).OpenAsTextStream("ForWriting");
    stream.Write(${JSON.stringify(svg)});
    stream.Close();`;
}

test("the HTML report shows diffs and drawings side by side, and needs nothing else", async ({ skip }) => {
  skip(executablePath === undefined && !process.env.CI, "there is no chromium on the PATH");
  expect(executablePath, "under CI, chromium must be on the PATH").toBeDefined();
  const folder = scratchFolder({
    "draws.js": drawing(100),
    "prints.js": 'console.log("old")',
    "same.js": "",
  });
  await folder.macrohost(["test"]);
  folder.write("draws.js", drawing(120));
  folder.write("prints.js", `console.log(${JSON.stringify(MARKUP)})`);
  folder.write("throws.js", `throw new Error(${JSON.stringify(MARKUP)})`);
  const { status } = await folder.macrohost(["test", "--coverage", "--reporter", "html", "-o", "out/r.html"]);
  expect(status).toBe(1);

  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const events = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("dialog", (dialog) => events.push(dialog.message()) && dialog.dismiss());
  const url = pathToFileURL(join(folder.root, "out/r.html")).href;
  await page.goto(url);

  expect(await page.locator("h1").innerText()).toBe("3 failed, 1 passed");
  const prints = page.locator("article", { hasText: "prints.js" });
  expect(await prints.locator("del, ins").allTextContents()).toEqual(["-  old", `+  ${MARKUP}`]);
  expect(await page.locator("article", { hasText: "throws.js" }).innerText()).toContain(`error: ${MARKUP}`);
  expect(await page.locator("details", { hasText: "FileSystem.CreateFile" }).count()).toBe(1);

  const [expected, actual] = await page
    .locator("figure img")
    .evaluateAll((images) =>
      images.map((image) => ({ ...image.getBoundingClientRect().toJSON(), drawn: image.naturalWidth })),
    );
  expect([expected.drawn, actual.drawn, actual.top]).toEqual([100, 120, expected.top]);
  expect(actual.left).toBeGreaterThan(expected.right);
  expect(events).toEqual([url]);
});
