// Drives the viewer in headless Chromium, against a real server. .ci/viewer runs it.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { CUT, clippedElements, drop, paper, paste, row, viewerTest } from "./support.js";

const CAFE = [
  "\x1b@\x1ba\x01\x1d!\x11Corner Cafe\n\x1d!\x0012 Harbour Street\n\n\x1ba\x00",
  "2 x Flat white".padEnd(44) + "6.40\n",
  "1 x Cr\xc3\xaape".padEnd(44) + "4.10\n",
  "-".repeat(48) + "\n\x1bE\x01" + "TOTAL".padEnd(43) + "10.50\n\x1bE\x00\n\x1ba\x01",
  "\x1d(k\x03\x001C\x06\x1d(k\x1b\x001P0https://example.com/r/42\x1d(k\x03\x001Q0\nThank you\n",
  CUT + "\x1bp\x00\x19\xfa",
].join("");

viewerTest("an empty page says where to print, and prints its sample", async ({ page, printer, screenshot }) => {
  assert.equal(await page.locator("#empty .address").textContent(), printer);
  await screenshot("empty");
  await page.getByText("Print a sample").click();
  await row(page, "Flat white").waitFor();
  assert.equal(await page.locator(".finding").count(), 0);
  await page.getByText("Clear jobs").click();
  await page.getByText("Nothing printed yet").waitFor();
});

viewerTest("commands and dots light each other, and findings are in place", async ({ page, print, screenshot }) => {
  await print("\x1b@Order 41\nCut too soon\n\x1dV\x01");
  await print(CAFE);
  await row(page, "Corner Cafe").hover();
  const picture = await paper(page, "Corner Cafe").boundingBox();
  const lit = await page.locator(".box.lit").boundingBox();
  // Eleven cells of 24 by 48 dots, centred on 576.
  const scale = picture.width / 576;
  const dots = [lit.x - picture.x, lit.y - picture.y, lit.width, lit.height].map((px) => Math.round(px / scale));
  assert.deepEqual(dots, [156, 0, 264, 48]);
  assert.match(await row(page, "1 x Cr").textContent(), /error\[wrong-encoding\]/);
  await screenshot("light");

  await page.mouse.move(picture.x + 288 * scale, picture.y + 60 * scale);
  assert.match(await page.locator(".command.lit").textContent(), /12 Harbour Street/);
  await page.emulateMedia({ colorScheme: "dark" });
  await screenshot("dark");

  await page.setViewportSize({ width: 390, height: 860 });
  await screenshot("narrow");
  assert.deepEqual(await clippedElements(page), []);
});

viewerTest("paper that runs out in mid-job is reloaded, and the job ends", async ({ page, open, screenshot }) => {
  const host = open();
  const ask = async (bytes) => {
    host.write(bytes, "latin1");
    return (await once(host, "data"))[0];
  };
  assert.equal(await ask("\x1b@Before\n\x1dr\x01"), "\0");
  await page.getByLabel("Paper out").check();
  await page.getByText("Offline").waitFor();
  assert.equal(await ask(`After\n${CUT}\x10\x04\x04`), "\x7e");
  await page.getByText("13 bytes held").waitFor();
  assert.equal(await page.locator("#printed").textContent(), "Before\n");
  await screenshot("offline");
  await page.getByLabel("Paper out").uncheck();
  await paper(page, /Before\s+After/).waitFor();
  host.destroy();
});

viewerTest("FEED runs a waiting macro, and a pulse opens the drawer", async ({ page, print }) => {
  const printed = print("\x1b@\x1d:Ticket\n\x1d:\x1d^\x01\x00\x01\x1bp\x00\x19\xfa");
  await page.getByText("Waiting").waitFor();
  await page.getByText("FEED").click();
  await printed;
  await paper(page, /Ticket\s+Ticket/).waitFor();
  assert.ok(await page.getByLabel("Drawer open").isChecked());
});

viewerTest("it works by keyboard", async ({ page, print }) => {
  await print(`\x1b@One\n${CUT}\x1b@Two\n${CUT}`);
  await row(page, "Two").waitFor();
  await page.getByRole("button", { name: /Job 1/ }).press("Enter");
  await row(page, "One").waitFor();
  await page.getByRole("link", { name: "Text" }).press("Tab");
  await page.keyboard.press("ArrowDown");
  assert.match(await page.locator(".command.lit:focus").textContent(), /"One"/);
  assert.equal(await page.locator(".box.lit").count(), 1);
  await page.getByLabel("Cover open").press("Space");
  await page.getByText("Offline").waitFor();
});

viewerTest("captures are typed, pasted and dropped, and downloaded again", async ({ page, screenshot }) => {
  await page.getByRole("button", { name: "Print a capture" }).click();
  await page.getByRole("textbox").fill("<Buffer 1b 40 41 ... 20 more bytes>");
  await page.getByRole("button", { name: "Print", exact: true }).click();
  await page.getByRole("alert").getByText("cannot read it").waitFor();
  await screenshot("dialog");
  await page.getByRole("textbox").fill("1B 40 54 79 70 65 64 0A");
  await page.getByRole("button", { name: "Print", exact: true }).click();
  await paper(page, "Typed").waitFor();

  await paste(page, String.raw`"\x1b@Pasted\n"`);
  await drop(page, "\x1b@Dropped\n");
  await Promise.all(["Pasted", "Dropped"].map((text) => paper(page, text).waitFor()));

  await page.getByRole("button", { name: /Job 1/ }).click();
  await row(page, "Typed").waitFor();
  const download = async (name) => {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name }).click()]);
    return readFile(await file.path(), "latin1");
  };
  assert.equal(await download("Bytes"), "\x1b@Typed\n");
  assert.match(await download("PNG"), /^\x89PNG/);
});

viewerTest("a receipt's text stays text", async ({ page, print }) => {
  await print("\x1b@<img src=x onerror=alert(1)><b>bold</b>\n");
  await row(page, "<b>bold</b>").waitFor();
  assert.equal(await page.locator("b, img[src=x]").count(), 0);
});

viewerTest("a flood of jobs keeps the page short, and a stopped server shows", async ({ page, server, print }) => {
  await print(Array.from({ length: 200 }, (_, number) => `\x1b@No. ${number + 1}\n${CUT}`).join(""));
  await row(page, "No. 200").waitFor();
  assert.equal(await page.locator("#roll .receipt").count(), 30);
  await page.reload();
  await page.getByText("Show older jobs").click();
  assert.equal(await page.locator("#roll .receipt").count(), 60);
  assert.match(await page.locator(".caption").last().textContent(), /Job 141/);
  server.kill();
  await page.getByText("Not running").waitFor();
});
