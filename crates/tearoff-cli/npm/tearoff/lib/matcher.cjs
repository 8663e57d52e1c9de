// `toMatchReceipt`, for both vitest and jest.
"use strict";

/** @import { Capture } from "../types/common.cjs" */
/** @import { Job, SnapshotOptions } from "../types/index.cjs" */
const { basename, dirname, join } = require("node:path");
const { TearoffError, run, toBytes } = require("./command.cjs");
const { option, patternOption, printerOptions } = require("./options.cjs");

/**
 * What both test runners tell a matcher. Neither has a public way to say whether `-u` was given.
 * @typedef {{ isNot?: boolean, testPath?: string, currentTestName?: string,
 *   snapshotState?: { _updateSnapshot?: string } }} TestState
 * @typedef {{ status: string, report: string }} Verdict
 */

/** @type {Map<string, number>} How many receipts without a name each test has had. */
const unnamedCounts = new Map();

/** @param {TestState} state */
function testName({ testPath, currentTestName }) {
  if (!testPath || !currentTestName) throw new TearoffError("toMatchReceipt can only be used inside a test");
  return `${basename(testPath)}.${currentTestName}`;
}

/**
 * Numbers a test's receipts from 1 again, since the test may be on its second try.
 * @param {TestState} state
 */
function beginTest(state) {
  unnamedCounts.delete(testName(state));
}

/**
 * @param {TestState} state
 * @param {string | undefined} ownName
 */
function snapshotName(state, ownName) {
  const test = testName(state);
  if (ownName !== undefined) return `${test}.${ownName}`;
  const count = (unnamedCounts.get(test) ?? 0) + 1;
  unnamedCounts.set(test, count);
  return count === 1 ? test : `${test}.${count}`;
}

/**
 * Runs `tearoff test`, and gives the verdicts that fail.
 * @param {string[]} args
 * @param {Uint8Array} capture
 * @returns {Promise<Verdict[]>}
 */
async function failures(args, capture) {
  /** @type {{ snapshot: Verdict }[]} */
  const results = JSON.parse((await run(args, capture)).toString()).results;
  return results.map(({ snapshot }) => snapshot).filter(({ status }) => status === "changed" || status === "missing");
}

/**
 * Compares, and records as the test runner would record a snapshot of its own.
 * @param {string[]} args
 * @param {Uint8Array} capture
 * @param {string | undefined} toRecord "all" with `-u`, "new" without, and "none" with jest's `--ci`
 */
async function compare(args, capture, toRecord) {
  const isInCi = !["", "0", "false"].includes(process.env.CI ?? "");
  if (isInCi || toRecord === "none") {
    return failures([...args, "--no-write", "--update-hint=run the tests with -u, outside CI"], capture);
  }
  if (toRecord === "all") return failures([...args, "--update"], capture);

  const failed = await failures([...args, "--update-hint=run the tests with -u"], capture);
  const isOnlyMissing = failed.length > 0 && failed.every(({ status }) => status === "missing");
  return isOnlyMissing ? failures([...args, "--update"], capture) : failed;
}

/**
 * @param {Capture | Job} received
 * @returns {received is Job}
 */
function isJob(received) {
  return typeof received === "object" && received !== null && "png" in received;
}

/**
 * @this {TestState}
 * @param {Capture | Job} received
 * @param {SnapshotOptions} [options]
 */
async function toMatchReceipt(received, { printer, name, ignore, ignoreSymbols, from, ...setup } = {}) {
  if (this.isNot) throw new TearoffError("toMatchReceipt cannot be used with .not");
  const capture = toBytes(isJob(received) ? received.data : received);
  const printers = printer ?? (isJob(received) ? received.printer : undefined);

  const args = ["test", "-", "--format=json", ...printerOptions(printers, setup), ...option("from", from)];
  args.push(...option("name", snapshotName(this, name)));
  args.push(...option("snapshots", join(dirname(this.testPath ?? ""), "snapshots")));
  args.push(...patternOption("ignore", ignore), ...patternOption("ignore-symbols", ignoreSymbols));

  const failed = await compare(args, capture, this.snapshotState?._updateSnapshot);
  return { pass: failed.length === 0, message: () => failed.map(({ report }) => report).join("\n") };
}

module.exports = { beginTest, toMatchReceipt };
