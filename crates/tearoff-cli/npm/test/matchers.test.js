// Runs vitest and jest on a small project, as a user would.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const MODULES = fileURLToPath(new URL("../node_modules", import.meta.url));
const TESTS = String.raw`
describe("till", () => {
  test("sale", async () => {
    const sale = Buffer.from("\x1b@" + process.env.SAYS + "\n");
    await expect(sale).toMatchReceipt({ ignore: [/\d\d:\d\d AM/i] });
    await expect(new Uint8Array([0x42, 0x0a])).toMatchReceipt({ printer: "generic-58" });
  });
});`;
const RUNNERS = {
  vitest: {
    command: ["vitest/vitest.mjs", "run"],
    file: "sale.test.mjs",
    imports: 'import { describe, expect, test } from "vitest"; import "tearoff/vitest";',
  },
  jest: { command: ["jest/bin/jest.js"], file: "sale.test.js", imports: 'require("tearoff/jest");' },
};

for (const [name, { command, file, imports }] of Object.entries(RUNNERS)) {
  test(`${name} records, compares, and writes nothing in CI`, (t) => {
    const project = mkdtempSync(join(tmpdir(), "tearoff-"));
    t.after(() => rmSync(project, { recursive: true }));
    symlinkSync(MODULES, join(project, "node_modules"), "junction");
    writeFileSync(join(project, "package.json"), "{}");
    writeFileSync(join(project, file), imports + TESTS);
    const snapshots = join(project, "snapshots");

    function run(says, { status, args = [], variables = {} }) {
      const [script, ...ownArgs] = command;
      const env = { PATH: process.env.PATH, TEAROFF_BINARY: process.env.TEAROFF_BINARY, SAYS: says, ...variables };
      const done = spawnSync(process.execPath, [join(MODULES, script), ...ownArgs, ...args], { cwd: project, env });
      const output = `${done.stdout}${done.stderr}`;
      assert.equal(done.status, status, output);
      return output;
    }

    const inCi = run("09:15 am TOTAL 4.20", { status: 1, args: ["-u"], variables: { CI: "true" } });
    assert.match(inCi, /snapshot-missing/);
    assert.equal(existsSync(snapshots), false);

    run("09:15 am TOTAL 4.20", { status: 0 });
    assert.equal(readdirSync(snapshots).length, 4);
    run("11:40 am TOTAL 4.20", { status: 0, variables: { CI: "true" } });
    assert.match(run("11:40 am TOTAL 4.30", { status: 1 }), /TOTAL 4\.20[^]*TOTAL 4\.30[^]*with -u/);

    run("11:40 am TOTAL 4.30", { status: 0, args: ["-u"] });
    assert.equal(readdirSync(snapshots).length, 4);
    run("12:00 am TOTAL 4.30", { status: 0, variables: { CI: "true" } });
  });
}
