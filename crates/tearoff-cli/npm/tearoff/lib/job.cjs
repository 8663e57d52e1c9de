// What came out of the printer, read from the binary's JSON report.
"use strict";

/** @import { Finding, PictureStyle } from "../types/common.cjs" */
/** @import { Job } from "../types/index.cjs" */
/** @typedef {Omit<Job, "data" | "png" | "diagnostics"> & { diagnostics: Omit<Finding, "printer">[] }} Report */

/**
 * @param {Pick<Report, "printer" | "diagnostics">} report
 * @returns {Finding[]}
 */
function findingsOf({ printer, diagnostics }) {
  return diagnostics.map((finding) => ({ ...finding, printer }));
}

/**
 * @param {Buffer} data
 * @param {Report} report
 * @param {(style: PictureStyle) => Promise<Buffer>} draw
 * @returns {Job}
 */
function makeJob(data, report, draw) {
  const { printer, width, height, text, items, events } = report;
  const diagnostics = findingsOf(report);
  return { data, printer, width, height, text, items, events, diagnostics, png: (how) => draw(how?.style ?? "strip") };
}

module.exports = { findingsOf, makeJob };
