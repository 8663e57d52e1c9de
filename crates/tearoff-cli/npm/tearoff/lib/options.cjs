// Turns option objects into the binary's options.
"use strict";

/** @import { Pattern, PrinterSetup } from "../types/index.cjs" */

/**
 * The option once for each value. The `=` lets a value begin with a hyphen.
 * @param {string} name
 * @param {string | number | readonly string[] | undefined} values
 */
function option(name, values) {
  return [values ?? []].flat().map((value) => `--${name}=${value}`);
}

/**
 * @param {string} name
 * @param {Pattern | readonly Pattern[] | undefined} patterns
 */
function patternOption(name, patterns) {
  return option(name, [patterns ?? []].flat().map(patternText));
}

/** @param {Pattern} pattern */
function patternText(pattern) {
  if (typeof pattern === "string") return pattern;
  return pattern.ignoreCase ? `(?i)${pattern.source}` : pattern.source;
}

/**
 * @param {string | readonly string[] | undefined} printers
 * @param {PrinterSetup} setup
 */
function printerOptions(printers, { set = {}, nv, state }) {
  const options = [...option("printer", printers), ...option("nv", nv), ...option("state", state)];
  for (const [key, value] of Object.entries(set)) {
    // Numbers, booleans and lists are written the same way in JSON and in TOML.
    const text = typeof value === "string" ? value : JSON.stringify(value);
    options.push(`--set=${key}=${text}`);
  }
  return options;
}

module.exports = { option, patternOption, printerOptions };
