// `tearoff/web` must print exactly what the binary prints.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import * as native from "tearoff";
import * as web from "tearoff/web";

const FIXTURES = new URL("../../../../fixtures/", import.meta.url);

/** The printer and the settings that a fixture's first comments name. */
function optionsOf(text) {
  const printer = /^# printer: (.+)$/m.exec(text)?.[1];
  const settings = [...text.matchAll(/^# set: (.+?)=(.+)$/gm)].map(([, key, value]) => [key.trim(), value.trim()]);
  return { printer, set: Object.fromEntries(settings) };
}

async function assertSame(capture, { printer, set } = {}) {
  const expected = await native.render(capture, { printer, set });
  const job = await web.render(capture, { printer, set });
  for (const field of ["printer", "width", "height", "text", "items", "events", "diagnostics"]) {
    assert.deepEqual(job[field], expected[field], field);
  }
  for (const style of ["strip", "paper"]) {
    assert.ok((await expected.png({ style })).equals(await job.png({ style })), `the ${style} pictures differ`);
  }
  const options = { printers: printer && [printer], set };
  assert.deepEqual(await web.check(capture, options), await native.check(capture, options));
}

test("every fixture has the same dots and findings", async (t) => {
  const names = readdirSync(FIXTURES, { recursive: true }).filter((name) => name.endsWith(".escpos"));
  assert.ok(names.length > 150);
  for (const name of names) {
    const text = readFileSync(new URL(name, FIXTURES), "utf8");
    await t.test(name, () => assertSame(text, optionsOf(text)));
  }
});

test("every form of capture is read", async () => {
  const bytes = Buffer.from("\x1b@Total £5\n\x1dVB\0");
  const xml = '<epos-print xmlns="http://www.epson-pos.com/schemas/2011/03/epos-print"><text>€5\n</text></epos-print>';
  for (const capture of [bytes, bytes.toString("hex"), bytes.toString("base64"), gzipSync(bytes), [...bytes], xml]) {
    await assertSame(capture);
  }
  const job = await web.render(bytes.toString("hex"));
  assert.deepEqual(job.notes, ["read as hex"]);
  assert.deepEqual(Buffer.from(job.data), bytes);
  assert.deepEqual((await job.commands()).commands[0], { offset: 0, length: 2, notation: 'ESC "@"', meaning: "initialize" });
});

test("a length of 4 GiB does not overflow", async () => {
  await assertSame(Buffer.from("A\n\x1d8L\xff\xff\xff\xff0p0\x01\x011", "latin1"));
});

test("every printer can be checked at once", async () => {
  const found = await web.check("\x1b@£5\n", { printers: ["all"] });
  assert.deepEqual(found, await native.check("\x1b@£5\n", { printers: ["all"] }));
  assert.ok((await web.printers()).some(({ name, width }) => name === "generic-58" && width === 384));
});

test("errors have tearoff's message, and the module goes on working", async () => {
  await assert.rejects(web.render("A\n", { printer: "zzz" }), { name: "TearoffError", message: /no printer "zzz"/ });
  await assert.rejects(web.check("%PDF-1.4\n"), /this is a PDF document/);
  await assert.rejects(web.render(Buffer.from("\x1bd\xff".repeat(5000), "latin1")), /passes the limit/);
  assert.equal((await web.render("A\n")).text, "A\n");
});
