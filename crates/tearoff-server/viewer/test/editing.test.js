// Changing a receipt and seeing the result: in the editor, and with --watch.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CUT, clippedElements, paper, row, viewerTest } from "./support.js";

viewerTest("a job is edited and redrawn on any printer, and the live one prints nothing", async (started) => {
  const { page, print, web, screenshot } = started;
  await print(`\x1b@${"Flat white".padEnd(36)}3.20\n${CUT}`);
  await page.getByRole("button", { name: "Edit" }).click();
  const editor = page.locator(".editor");
  const text = editor.getByLabel("Capture");
  await editor.getByText("No errors or warnings").waitFor();
  assert.match(await text.inputValue(), /^ESC "@"\n"Flat white +3\.20" LF\nGS "V" 66 24$/m);

  await editor.getByLabel("Printer").selectOption("generic-58");
  await editor.getByText("warning[line-wrap]").waitFor();
  await screenshot("editor");
  await text.fill((await text.inputValue()).replace(/Flat white +/, "Tea "));
  await editor.getByText("No errors or warnings").waitFor();
  assert.equal(await paper(editor, "Tea 3.20").evaluate((picture) => picture.decode().then(() => picture.naturalWidth)), 384);

  await text.fill('# tearoff notation\nESC "@" "Tea');
  await editor.getByRole("alert").getByText("line 2").waitFor();
  await page.setViewportSize({ width: 390, height: 860 });
  await screenshot("editor-narrow");
  assert.deepEqual(await clippedElements(page), []);

  await page.getByRole("button", { name: "Close" }).click();
  assert.equal((await (await fetch(`${web}/api/jobs`)).json()).jobs.length, 1);
});

const TEMPLATE = (says) => `process.stdout.write("\\x1b@${says}\\n");`;
const WATCHED = {
  options: ["--watch"],
  files: {
    "tearoff.toml": 'printers = ["generic-58"]\n[[receipt]]\nname = "sale"\ncommand = ["node", "sale.cjs"]\n',
    "sale.cjs": TEMPLATE("Before"),
  },
};

viewerTest("a watched template shows its error, and then its new receipt", async ({ page, folder, screenshot }) => {
  await row(page, "Before").waitFor();
  await page.getByText("sale on generic-58").waitFor();

  writeFileSync(join(folder, "sale.cjs"), 'throw new Error("<b>no price</b>");');
  await page.getByRole("alert").getByText("<b>no price</b>").waitFor();
  await screenshot("watch");

  writeFileSync(join(folder, "sale.cjs"), TEMPLATE("After £5"));
  await page.getByText("error[wrong-encoding]").waitFor();
  await page.getByText("sale has failed").waitFor({ state: "detached" });
}, WATCHED);
