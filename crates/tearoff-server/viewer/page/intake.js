// The ways to print from the page: dropping files, pasting, the dialog, and a sample.

import * as api from "./api.js";
import { byId, toast, messageOf } from "./dom.js";

const SAMPLE = `
ESC "@" ESC "a" 1 GS "!" 17 "tearoff" LF GS "!" 0 "A receipt printer in software" LF LF
ESC "a" 0 "Flat white" HT HT "3.20" LF "Almond croissant" HT "2.80" LF
ESC "E" 1 "TOTAL" HT HT HT "6.00" LF ESC "E" 0 LF
ESC "a" 1 GS "h" 64 GS "H" 2 GS "k" 67 12 "400638133393"
GS "V" 66 24
`;

const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
const capture = /** @type {HTMLTextAreaElement} */ (byId("capture"));
const files = /** @type {HTMLInputElement} */ (byId("files"));

/** @param {Iterable<BodyInit>} captures */
async function print(captures) {
  try {
    for (const body of [...captures]) {
      const { held, jobs, notes } = await api.print(body);
      if (held) toast("The printer has stopped, and holds the capture until it can go on.");
      else if (!jobs?.length) toast("The capture printed nothing.");
      else if (notes.length) toast(`Printed: ${notes.join("; ")}.`);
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

/** @param {DataTransfer | null} data */
function printTransfer(data) {
  if (data?.files.length) print(data.files);
  else if (data?.getData("text")) print([data.getData("text")]);
}

document.addEventListener("paste", (event) => {
  if (!dialog.open) printTransfer(event.clipboardData);
});
document.addEventListener("dragstart", (event) => event.preventDefault());
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  printTransfer(event.dataTransfer);
});
