// Finding your way in the viewer: findings, links, search and many tabs.

import assert from "node:assert/strict";
import { CUT, clippedElements, paper, paste, row, viewerTest, waitUntilInSight } from "./support.js";

const numbered = (jobs) => Array.from({ length: jobs }, (_, index) => `\x1b@Order ${index + 1}\n${CUT}`).join("");

viewerTest("clicking a finding scrolls the paper and the commands to it", async ({ page, print, screenshot }) => {
  await print(`\x1b@${"Flat white 3.20\n".repeat(120)}Cr\xc3\xaape\n${"Tea 2.40\n".repeat(120)}${CUT}`);
  const scrollAway = () => page.evaluate(() => document.querySelectorAll("#desk, .commands").forEach((part) => part.scroll(0, 0)));
  for (const name of [/wrong-encoding at byte/, "1 error"]) {
    await scrollAway();
    await page.getByRole("button", { name }).click();
    await waitUntilInSight(page.locator(".box.error"));
    await waitUntilInSight(page.locator(".finding.error"));
  }
  await page.evaluate(() => document.querySelector("#desk").scroll(0, 0));
  await page.locator(".finding.error").click();
  await waitUntilInSight(page.locator(".box.error"));
  await screenshot("finding");
});

viewerTest("a pasted capture is shown at once, wherever the page was", async ({ page, print }) => {
  await print(numbered(20));
  await page.getByRole("button", { name: /Job 2 / }).click();
  await row(page, '"Order 2"').waitFor();
  await paste(page, "1B 40 50 61 73 74 65 64 0A");
  await waitUntilInSight(paper(page, "Pasted"));
  await row(page, "Pasted").waitFor();
});

viewerTest("each job has a link, which opens it in a new tab", async ({ page, print, web }) => {
  await print(numbered(50));
  await row(page, "Order 50").waitFor();
  assert.equal(await page.getByRole("link", { name: "Link" }).getAttribute("href"), "#job-50");
  const tab = await page.context().newPage();
  await tab.goto(`${web}/#job-7`);
  await row(tab, '"Order 7"').waitFor();
  await waitUntilInSight(paper(tab, /Order 7\s/));
  await tab.goto(`${web}/#job-99`);
  await tab.getByText("has no job 99").waitFor();
});

viewerTest("the compact list is searched by text, symbol and rule", async ({ page, print, screenshot }) => {
  await print(`\x1b@Kitchen\nNo ONION\n${CUT}\x1b@Sale\n\xc2\xa35\n${CUT}\x1b@Voucher\n\x1dk\x04GIFT77\0${CUT}${numbered(40)}`);
  await page.getByLabel("Compact list").check();
  await row(page, "Order 40").waitFor();
  assert.equal(await page.locator("#roll .sheet:visible").count(), 1);
  await screenshot("compact");

  for (const [words, title] of [["onion kitchen", "Kitchen"], ["wrong-encoding", "Sale"], ["gift7", "Voucher"]]) {
    await page.getByLabel("Search jobs").fill(words);
    await page.getByRole("heading", { name: title }).waitFor();
    assert.deepEqual(await page.locator("#roll .title").allTextContents(), [title]);
  }
  await page.setViewportSize({ width: 390, height: 860 });
  assert.deepEqual(await clippedElements(page), []);
  await page.getByLabel("Search jobs").fill("pizza");
  await page.getByText("No job matches").waitFor();
});

viewerTest("ten tabs all keep working, also after the first is closed", async ({ page, print, web }) => {
  const tabs = [];
  while (tabs.length < 10) {
    tabs.push(await page.context().newPage());
    await tabs.at(-1).goto(web);
  }
  await page.close();
  await print(`\x1b@For everyone\n${CUT}`);
  await tabs[0].getByLabel("Cover open").check();
  for (const tab of tabs) {
    await row(tab, "For everyone").waitFor();
    await tab.getByText("Offline").waitFor();
  }
});
