// The viewer's editor, with WebAssembly in place of the server. `cargo xtask dist` puts the files together.

/** @import { Print } from "./editor.js" */
/** @import { Form } from "./types/web.js" */
import { byId, messageOf } from "./dom.js";
import { Editor } from "./editor.js";
import { SAMPLE } from "./sample.js";
import { onTransfer } from "./transfer.js";
import { printers } from "./web/index.js";
import { call, print } from "./web/printing.js";

/** @type {Print} */
async function preview(capture, { printer, from }) {
  const bytes = new Uint8Array(await capture.arrayBuffer());
  const printout = await print(bytes, { printer, from: /** @type {Form} */ (from) });
  const view = JSON.parse(call(() => printout.view()));
  const png = call(() => printout.viewerPng());
  const printed = printout.bytes();
  printout.free();
  return { ...view, picture: URL.createObjectURL(blobOf(png, "image/png")), bytes: blobOf(printed) };
}

/**
 * @param {Uint8Array} bytes
 * @param {string} [type]
 */
function blobOf(bytes, type) {
  return new Blob([/** @type {Uint8Array<ArrayBuffer>} */ (bytes)], { type });
}

async function start() {
  const editor = new Editor(preview);
  editor.offer(await printers(), "generic-80");
  document.body.append(editor.element);

  const file = /** @type {HTMLInputElement} */ (byId("file"));
  byId("choose").addEventListener("click", () => file.click());
  file.addEventListener("change", async () => {
    if (file.files?.length) await editor.open(file.files[0]);
    // Otherwise choosing the same file again would be no change.
    file.value = "";
  });
  onTransfer((captures) => editor.open(captures[0]));
  await editor.open(SAMPLE);
}

start().catch((error) => (byId("hint").textContent = `The printer could not be loaded: ${messageOf(error)}`));
