// `tearoff/web`: the printer as WebAssembly, in a browser or in Node. types/web.d.ts describes it.

/** @import * as api from "../types/web.js" */
import { loadModule, loadWantedAtlases } from "./files.js";
import * as wasm from "./tearoff.js";

export class TearoffError extends Error {
  name = "TearoffError";
}

/**
 * Calls into the module, and turns its refusals and its crashes into exceptions that say so.
 * @template T
 * @param {() => T} action
 */
function call(action) {
  try {
    return action();
  } catch (error) {
    if (typeof error === "string") throw new TearoffError(error);
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    const advice = "try this capture with the tearoff command, which has more memory and can recover";
    throw new TearoffError(`the WebAssembly build has stopped (${error.message}); ${advice}`, { cause: error });
  }
}

/** @param {api.Capture} capture */
function toBytes(capture) {
  if (typeof capture === "string") return new TextEncoder().encode(capture);
  if (typeof capture === "object" && capture !== null) return new Uint8Array(/** @type {ArrayBuffer} */ (capture));
  throw new TypeError(`a capture must be a Uint8Array or a string, not ${typeof capture}`);
}

/**
 * Prints, and prints again if glyphs had to be loaded for it.
 * @param {Uint8Array} capture
 * @param {api.RenderOptions} options
 */
async function print(capture, { printer, set, from }) {
  await loadModule();
  const options = JSON.stringify({ printer, set, from });
  for (;;) {
    const printout = call(() => new wasm.Printout(capture, options));
    const wanted = wasm.takeWantedAtlases();
    if (wanted.length === 0) return printout;
    printout.free();
    await loadWantedAtlases(wanted);
  }
}

/**
 * @param {string} printer
 * @param {Omit<api.Finding, "printer">[]} findings
 */
function withPrinter(printer, findings) {
  return findings.map((finding) => ({ ...finding, printer }));
}

/** @type {typeof api.render} */
export async function render(data, options = {}) {
  // The printout's memory is freed when the job that refers to it is collected.
  const printout = await print(toBytes(data), options);
  const { printer, width, height, text, items, events, diagnostics } = JSON.parse(printout.report());
  const [x, y] = printout.dpi();
  return {
    printer,
    width,
    height,
    text,
    items,
    events,
    diagnostics: withPrinter(printer, diagnostics),
    data: printout.bytes(),
    dpi: { x, y },
    notes: printout.notes(),
    png: async (how) => /** @type {Uint8Array<ArrayBuffer>} */ (call(() => printout.png(how?.style ?? "strip"))),
    check: async () => withPrinter(printer, JSON.parse(call(() => printout.findings()))),
    commands: async () => JSON.parse(printout.commands()),
  };
}

/** @type {typeof api.check} */
export async function check(data, { printers: names = ["generic-80"], set, from } = {}) {
  const capture = toBytes(data);
  const models = names.includes("all") ? (await printers()).map(({ name }) => name) : names;
  const findings = [];
  for (const printer of models) {
    const printout = await print(capture, { printer, set, from });
    findings.push(...withPrinter(printout.printer(), JSON.parse(call(() => printout.findings()))));
    printout.free();
  }
  return findings;
}

/** @type {typeof api.printers} */
export async function printers() {
  await loadModule();
  return JSON.parse(wasm.printers());
}
