// Calls into the WebAssembly module. The playground uses this too.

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
export function call(action) {
  try {
    return action();
  } catch (error) {
    if (typeof error === "string") throw new TearoffError(error);
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    const advice = "try this capture with the tearoff command, which has more memory and can recover";
    throw new TearoffError(`the WebAssembly build has stopped (${error.message}); ${advice}`, { cause: error });
  }
}

/**
 * Prints, and prints again if glyphs had to be loaded for it.
 * @param {Uint8Array} capture
 * @param {api.RenderOptions} options
 */
export async function print(capture, { printer, set, from }) {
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
