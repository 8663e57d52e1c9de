// A browser, and tests that each have a server and a page of their own.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

export const CUT = "\x1dVB\x18";

let browser;
before(async () => {
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args });
});
after(() => browser.close());

/** Opens a page. `faults` collects script errors, policy breaches and requests to any other origin. */
export async function openPage(t, address) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
  t.after(() => context.close());
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security") && faults.push(message.text()));
  page.on("request", (request) => new URL(request.url()).origin === new URL(address).origin || faults.push(request.url()));
  await page.goto(address);
  const screenshot = async (name) => {
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  };
  return { page, faults, screenshot };
}

/** Starts `tearoff serve` in a new folder that holds these files. */
export async function startServer(t, { options = [], files = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tearoff-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const args = ["serve", "--listen", "0", "--web", "0", "--format", "json", ...options];
  const server = spawn(process.env.TEAROFF, args, { cwd: folder });
  t.after(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  const [line] = await once(createInterface(server.stdout), "line");
  const { printer, web } = JSON.parse(line);
  const open = () => connect(Number(printer.split(":")[1]), "127.0.0.1").setEncoding("latin1");
  const print = (bytes) => once(open().end(bytes, "latin1").resume(), "close");
  return { server, folder, printer, web, open, print };
}

/** Serves a site on a free loopback port, and gives its origin. */
export async function startSite(t, answer) {
  const site = createServer(answer).listen(0, "127.0.0.1");
  await once(site, "listening");
  t.after(() => site.close().closeAllConnections());
  return `http://127.0.0.1:${site.address().port}`;
}

/** A test of the viewer, which also fails on any fault of its page. */
export function viewerTest(name, body, setup) {
  test(name, async (t) => {
    const started = await startServer(t, setup);
    const { page, faults, screenshot } = await openPage(t, started.web);
    await page.getByText("Ready", { exact: true }).waitFor();
    await body({ ...started, page, screenshot });
    assert.deepEqual(faults, []);
  });
}

export const row = (page, text) => page.getByRole("listbox").getByRole("option").filter({ hasText: text }).first();
export const paper = (page, text) => page.getByAltText(text);

export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

export function drop(page, bytes) {
  return page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "receipt.bin"));
    document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, [...Buffer.from(bytes, "latin1")]);
}

/** Waits until the middle of an element is on the screen, and not scrolled out of its part of the page. */
export async function waitUntilInSight(locator) {
  await locator.waitFor();
  await locator.page().waitForFunction((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const part = element.closest("#desk, .commands, .table");
    return part.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  }, await locator.elementHandle());
}

/** The visible elements that reach past the window's sides, or that cut off their own text. */
export function clippedElements(page) {
  return page.evaluate(() => {
    const isClipped = (element) => {
      const { left, right } = element.getBoundingClientRect();
      const hidesText = getComputedStyle(element).overflowX !== "visible" && element.scrollWidth > element.clientWidth;
      return left < 0 || right > innerWidth || hidesText;
    };
    const visible = [...document.querySelectorAll("body *:not(option)")].filter((element) => element.checkVisibility());
    return visible.filter(isClipped).map((element) => `${element.tagName} ${element.id} ${element.className}`);
  });
}
