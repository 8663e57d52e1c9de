// The playground that `cargo xtask dist` has built, on a server that only has static files.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { clippedElements, drop, openPage, paper, paste, row, startSite } from "./support.js";

const PLAYGROUND = new URL("../../../../target/dist/playground/", import.meta.url);
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const MAX_DOWNLOAD_BYTES = 1_500_000;

/** Opens the playground below a sub-folder, as GitHub Pages serves it, and keeps each file that it asks for. */
async function openPlayground(t) {
  const downloads = new Map();
  const site = await startSite(t, async (request, response) => {
    assert.equal(request.method, "GET");
    const name = request.url.replace("/tearoff/", "") || "index.html";
    const file = await readFile(new URL(name, PLAYGROUND));
    downloads.set(name, file);
    response.setHeader("content-type", TYPES[extname(name)] ?? "application/octet-stream").end(file);
  });
  const opened = await openPage(t, `${site}/tearoff/`);
  await paper(opened.page, "Flat white").waitFor();
  return { ...opened, downloads };
}

test("a Latin receipt needs a small download, and CJK glyphs come when they are needed", async (t) => {
  const { page, faults, downloads, screenshot } = await openPlayground(t);
  await screenshot("playground");
  await paste(page, 'ESC "@" ESC "M" 1 "Small print" LF');
  await paper(page, "Small print").waitFor();
  let compressed = 0;
  for (const file of downloads.values()) compressed += gzipSync(file).length;
  t.diagnostic(`a receipt in Fonts A and B took ${compressed} bytes with gzip`);
  assert.ok(compressed <= MAX_DOWNLOAD_BYTES, `${compressed} bytes`);
  assert.equal(downloads.has("web/24x24.bin"), false);

  await drop(page, "\x1b@\x1c&\xba\xcf\xbc\xc6\x1c. 25.00\n");
  await paper(page, "合计 25.00").waitFor();
  await page.getByText("No errors or warnings").waitFor();
  assert.equal(downloads.has("web/24x24.bin"), true);
  assert.match(await page.getByLabel("Capture").inputValue(), /FS "&"/);
  await screenshot("playground-cjk");
  assert.deepEqual(faults, []);
});

test("a pasted capture shows its paper, commands and findings on the chosen printer", async (t) => {
  const { page, faults, screenshot } = await openPlayground(t);
  await paste(page, Buffer.from(`\x1b@<b>Crêpe</b>${" ".repeat(24)}4.10\n`).toString("hex"));
  await page.getByText("read as hex").waitFor();
  assert.match(await row(page, "<b>Cr").textContent(), /error\[wrong-encoding\]/);
  assert.equal(await page.locator("b").count(), 0);
  await page.getByLabel("Printer").selectOption("generic-58");
  await page.getByText("warning[line-wrap]").waitFor();

  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 390, height: 860 });
  await screenshot("playground-narrow");
  assert.deepEqual(await clippedElements(page), []);

  await drop(page, "%PDF-1.4\n");
  await page.getByRole("alert").getByText("PDF document").waitFor();
  assert.deepEqual(faults, []);
});
