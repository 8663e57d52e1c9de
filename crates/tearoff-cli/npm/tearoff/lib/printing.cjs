// Renders and checks one capture.
"use strict";

/** @import * as api from "../types/index.cjs" */
const { copyFile, mkdtemp, rm } = require("node:fs/promises");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { run, toBytes } = require("./command.cjs");
const { findingsOf, makeJob } = require("./job.cjs");
const { option, printerOptions } = require("./options.cjs");

/** @type {typeof api.render} */
async function render(data, { printer, nv, from, ...setup } = {}) {
  const capture = toBytes(data);
  const args = ["render", "-", ...printerOptions(printer, setup), ...option("from", from)];

  /** @param {(folder: string) => string[]} outputs */
  async function runRender(outputs) {
    const folder = await mkdtemp(join(tmpdir(), "tearoff-"));
    try {
      // The binary saves NV memory, so it gets a copy. Every picture of the job then starts from the same memory.
      const nvCopy = join(folder, "memory.nv");
      if (nv) await copyFile(nv, nvCopy);
      return await run([...args, ...outputs(folder), ...option("nv", nv && nvCopy)], capture);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  const report = await runRender((folder) => ["--report=-", `--output=${join(folder, "unused.png")}`]);
  return makeJob(capture, JSON.parse(report.toString()), (style) => runRender(() => ["--output=-", `--style=${style}`]));
}

/** @type {typeof api.check} */
async function check(data, { printers, allow, deny, from, ...setup } = {}) {
  const args = ["check", "-", "--format=json", ...printerOptions(printers, setup)];
  args.push(...option("allow", allow), ...option("deny", deny), ...option("from", from));
  const output = await run(args, toBytes(data));
  return JSON.parse(output.toString()).results.flatMap(findingsOf);
}

module.exports = { check, render };
