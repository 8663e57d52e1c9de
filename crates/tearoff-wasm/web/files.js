// Loads the module, and the large glyph atlases when a receipt needs them.

import init, { supplyAtlas } from "./tearoff.js";

/** @type {Record<string, URL>} Each address is written out in full, so that a bundler finds the file. */
const ATLASES = {
  "24x24.bin": new URL("./24x24.bin", import.meta.url),
  "24x24-jp.bin": new URL("./24x24-jp.bin", import.meta.url),
  "24x24-kr.bin": new URL("./24x24-kr.bin", import.meta.url),
  "24x24-tc.bin": new URL("./24x24-tc.bin", import.meta.url),
  "9x17.bin": new URL("./9x17.bin", import.meta.url),
  "9x24.bin": new URL("./9x24.bin", import.meta.url),
  "8x16.bin": new URL("./8x16.bin", import.meta.url),
  "10x24.bin": new URL("./10x24.bin", import.meta.url),
  "12x18.bin": new URL("./12x18.bin", import.meta.url),
  "10x18.bin": new URL("./10x18.bin", import.meta.url),
};
const MODULE = new URL("./tearoff_bg.wasm", import.meta.url);

/** @type {Map<URL, Promise<unknown>>} */
const loads = new Map();

/** @param {URL} url */
async function read(url) {
  if (url.protocol === "file:") {
    // A name in a variable keeps bundlers from looking for Node's module.
    const nodeFiles = "node:fs/promises";
    const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ nodeFiles);
    return new Uint8Array(await readFile(url));
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url} (status ${response.status}); serve it beside index.js`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * Reads a file and uses it, once. After a failure the next call tries again.
 * @param {URL} url
 * @param {(file: Uint8Array) => unknown} use
 */
function loadOnce(url, use) {
  let load = loads.get(url);
  if (!load) {
    load = read(url).then(use);
    load.catch(() => loads.delete(url));
    loads.set(url, load);
  }
  return load;
}

export function loadModule() {
  return loadOnce(MODULE, (file) => init({ module_or_path: file }));
}

/** @param {string[]} names */
export function loadWantedAtlases(names) {
  return Promise.all(names.map((name) => loadOnce(ATLASES[name], (file) => supplyAtlas(name, file))));
}
