import ReceiptPrinterEncoder from "@point-of-sale/receipt-printer-encoder";
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { TearoffError, check, render } from "tearoff";

const COMMAND = fileURLToPath(new URL("../node_modules/tearoff/bin/tearoff.cjs", import.meta.url));

function sale() {
  const encoder = new ReceiptPrinterEncoder({ printerModel: "epson-tm-t88v" });
  encoder.initialize().codepage("auto").line("Café crème 3.20").newline();
  return encoder.qrcode("https://example.com/r/41").newline(4).cut().encode();
}

test("a job has its text, items and events", async () => {
  const job = await render(sale(), { printer: "TM-T88V" });
  assert.match(job.text, /^Café crème 3\.20$/m);
  assert.equal(job.printer, "epson-tm-t88v");
  assert.equal(job.width, 512);
  assert.equal(job.items.find((item) => item.kind === "symbol").data, "https://example.com/r/41");
  assert.equal(job.events.at(-1).kind, "cut");
});

test("pictures are those of the command", async () => {
  const job = await render(sale());
  for (const style of ["strip", "dots", "paper"]) {
    const args = [COMMAND, "render", "-", "-o", "-", "--style", style];
    assert.deepEqual(await job.png({ style }), execFileSync(process.execPath, args, { input: sale(), stdio: "pipe" }));
  }
});

test("the command passes on its exit status", () => {
  const statusOf = (input) => spawnSync(process.execPath, [COMMAND, "check", "-"], { input }).status;
  assert.deepEqual(["\x1b@Tea\n", "\x1b@£5\n", "%PDF-1.4\n"].map(statusOf), [0, 1, 2]);
});

test("settings, conditions and forms reach the printer", async () => {
  assert.equal((await render("A\n", { set: { width: 384, cutter: false } })).width, 384);
  assert.equal((await render([0x10, 4, 4], { state: ["paper-out"] })).events[0].hex, "7e");
  assert.equal((await render("1B 40 41 0A")).text, "A\n");
  assert.equal((await render("1B 40 41 0A\n", { from: "bin" })).text, "1B 40 41 0A\n");
  assert.equal((await render(new Uint8Array([0x41, 0x0a]).buffer)).text, "A\n");
});

test("check names the printer of each finding", async () => {
  const data = `\x1b@${"x".repeat(40)}\n`;
  const found = await check(data, { printers: ["generic-80", "generic-58"] });
  const brief = found.map(({ rule, severity, printer, offset }) => [rule, severity, printer, offset]);
  assert.deepEqual(brief, [["line-wrap", "warning", "generic-58", 34]]);
  assert.deepEqual(await check(data, { printers: ["generic-58"], allow: ["line-wrap"] }), []);
  assert.equal((await check(data, { printers: ["generic-58"], deny: ["warnings"] }))[0].severity, "error");
});

test("errors have the command's message", async () => {
  const unknownPrinter = render("A\n".repeat(500_000), { printer: "zzz" });
  await assert.rejects(unknownPrinter, { name: "TearoffError", message: /^there is no printer "zzz"/ });
  await assert.rejects(check("%PDF-1.4\n"), /this is a PDF document/);
  await assert.rejects(render(5), TypeError);
});

test("CommonJS gets the same API", () => {
  const required = createRequire(import.meta.url)("tearoff");
  assert.equal(required.render, render);
  assert.equal(required.TearoffError, TearoffError);
});
