// Finds and runs the `tearoff` binary, which does all the work.
"use strict";

/** @import { Capture } from "../types/common.cjs" */
const { spawn } = require("node:child_process");
const { isAnyArrayBuffer } = require("node:util").types;

const EXIT_FOUND_FAULT = 1;

class TearoffError extends Error {
  name = "TearoffError";
}

/** The binary of this platform's package, unless TEAROFF_BINARY names another. */
function binary() {
  if (process.env.TEAROFF_BINARY) return process.env.TEAROFF_BINARY;
  const platformPackage = `tearoff-${process.platform}-${process.arch}`;
  const file = process.platform === "win32" ? "tearoff.exe" : "tearoff";
  try {
    return require.resolve(`${platformPackage}/bin/${file}`);
  } catch {
    throw new TearoffError(
      `the package ${platformPackage} is missing; install tearoff again with its optional dependencies, ` +
        "or set TEAROFF_BINARY to a tearoff that you have built",
    );
  }
}

/**
 * Starts the binary. `ended` gives its standard error and exit status, and fails only if it could not start.
 * @param {string[]} args
 */
function start(args) {
  // Its messages become exceptions, so they must have no colour codes.
  const child = spawn(binary(), args, { env: { ...process.env, NO_COLOR: "1" }, windowsHide: true });
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));
  // The binary may refuse its options before it has read its input. Its own message then says more than EPIPE.
  child.stdin.on("error", () => {});
  /** @type {Promise<Ending>} */
  const ended = new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new TearoffError(`cannot run ${child.spawnfile}: ${error.message}`)));
    child.on("close", (status) => resolve({ status, stderr }));
  });
  return { child, ended };
}

/** @typedef {{ status: number | null, stderr: string }} Ending */

/** @param {Ending} ending */
function errorFrom({ status, stderr }) {
  const message = stderr.trim().replace(/^error: /, "");
  return new TearoffError(message || `tearoff ended with status ${status} and no message`);
}

/**
 * Runs the binary with the capture on its standard input, and gives its standard output.
 * @param {string[]} args
 * @param {Uint8Array} capture
 */
async function run(args, capture) {
  const { child, ended } = start(args);
  /** @type {Buffer[]} */
  const chunks = [];
  child.stdout.on("data", (chunk) => chunks.push(chunk));
  child.stdin.end(capture);
  const ending = await ended;
  if (ending.status !== 0 && ending.status !== EXIT_FOUND_FAULT) throw errorFrom(ending);
  return Buffer.concat(chunks);
}

/**
 * A copy of a capture's bytes. Test runners give each file its own globals, so `instanceof` cannot be used here.
 * @param {Capture} capture
 */
function toBytes(capture) {
  if (typeof capture === "string") return Buffer.from(capture);
  if (isAnyArrayBuffer(capture)) return Buffer.from(new Uint8Array(capture));
  if (ArrayBuffer.isView(capture) || Array.isArray(capture)) return Buffer.from(capture);
  throw new TypeError(`a capture must be a Buffer, a Uint8Array or a string, not ${typeof capture}`);
}

module.exports = { TearoffError, binary, errorFrom, run, start, toBytes };
