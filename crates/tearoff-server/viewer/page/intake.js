// Printing from the page: the dialog, its files, and the sample.

import * as api from "./api.js";
import { byId, toast, messageOf } from "./dom.js";
import * as roll from "./roll.js";
import { SAMPLE } from "./sample.js";

const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
const capture = /** @type {HTMLTextAreaElement} */ (byId("capture"));
const files = /** @type {HTMLInputElement} */ (byId("files"));

/** @param {Iterable<BodyInit>} captures */
export async function print(captures) {
  try {
    for (const body of [...captures]) {
      const { held, jobs, notes } = await api.print(body);
      if (held) toast("The printer has stopped, and holds the capture until it can go on.");
      else if (!jobs?.length) toast("The capture printed nothing.");
      else if (notes.length) toast(`Printed: ${notes.join("; ")}.`);
      if (jobs?.length) await roll.reveal(jobs[0]);
    }
    dialog.close();
  } catch (error) {
    if (dialog.open) byId("refusal").textContent = messageOf(error);
    else toast(error);
  }
}

byId("sample").addEventListener("click", () => print([SAMPLE]));
byId("paste").addEventListener("click", () => {
  byId("refusal").replaceChildren();
  dialog.showModal();
});
byId("print").addEventListener("click", () => print([capture.value]));
byId("cancel").addEventListener("click", () => dialog.close());
byId("choose").addEventListener("click", () => files.click());
files.addEventListener("change", async () => {
  await print(files.files ?? []);
  // Otherwise choosing the same file again would be no change.
  files.value = "";
});
