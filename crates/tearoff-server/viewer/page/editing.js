// Opens a job in the editor, which covers the rest of the page.

/** @import { Summary } from "./api.js" */
import * as api from "./api.js";
import { byId } from "./dom.js";
import { Editor } from "./editor.js";

const dialog = /** @type {HTMLDialogElement} */ (byId("editing"));

export const editor = new Editor(api.preview);
dialog.append(editor.element);
byId("close-editor").addEventListener("click", () => dialog.close());

export function isEditing() {
  return dialog.open;
}

/** @param {Summary} job */
export async function editJob(job) {
  const [models, bytes] = await Promise.all([api.models(), api.bytes(job.id)]);
  // The live printer comes first.
  editor.offer(models, job.printer ?? models[0].name);
  byId("edited").textContent = `Editing a copy of job ${job.id}`;
  dialog.showModal();
  await editor.openBytes(bytes, "bin");
}
