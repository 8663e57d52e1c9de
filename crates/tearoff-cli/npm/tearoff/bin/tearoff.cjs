#!/usr/bin/env node
// The `tearoff` command: runs this platform's binary in place of this process, as far as Node allows.
"use strict";

const { spawn } = require("node:child_process");
const { binary } = require("../lib/command.cjs");

const EXIT_CANNOT_RUN = 2;
/** @type {NodeJS.Signals[]} */
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** @param {unknown} error */
function fail(error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exit(EXIT_CANNOT_RUN);
}

function main() {
  const child = spawn(binary(), process.argv.slice(2), { stdio: "inherit" });
  for (const signal of STOP_SIGNALS) {
    // On Windows the console tells the child itself, and `kill` would end it before it has saved its job.
    process.on(signal, () => process.platform === "win32" || child.kill(signal));
  }
  child.on("error", fail);
  child.on("exit", (status, signal) => {
    if (signal === null) process.exit(status);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

try {
  main();
} catch (error) {
  fail(error);
}
