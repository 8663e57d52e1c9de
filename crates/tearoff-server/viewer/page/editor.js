// A capture as text, beside its paper and its commands, which are redrawn as you type.
// The viewer and the playground both use it, each with its own way to print.

/** @import { Model, Preview } from "./printout.js" */
import { downloadLink, make, messageOf } from "./dom.js";
import { Inspector } from "./inspector.js";
import { Paper } from "./paper.js";

/** A pause in typing of this length redraws the paper. */
const REDRAW_MS = 150;
/** A longer file is not put in the text field. */
const MAX_TEXT_BYTES = 4 << 20;

const TOO_LONG = "# This capture is too long to edit here. Use tearoff dump.";
const FORMS = ["auto", "bin", "hex", "decimal", "base64", "escaped", "notation", "epos"];

/** @typedef {(capture: Blob, options: { printer: string, from: string }) => Promise<Preview>} Print */

export class Editor {
  #print;
  #printers = make("select", "");
  #forms = make("select", "", ...FORMS.map((form) => new Option(form)));
  #text = make("textarea", "");
  #notes = make("p", "notes");
  #refusal = make("p", "refusal");
  #receipt = make("div", "receipt");
  #inspector = new Inspector();
  element = make("div", "editor");
  /** What is drawn: the text, or a capture that has not been edited yet. */
  #capture = new Blob();
  /** The text then has another form than the capture. */
  #showsNotationOfBytes = false;
  /** Counts the redraws, so that a slow one cannot replace a later one. */
  #redraws = 0;
  #timer = 0;
  /** @type {string[]} The browser keeps these in memory until they are revoked. */
  #objectUrls = [];

  /** @param {Print} print */
  constructor(print) {
    this.#print = print;
    Object.assign(this.#text, { ariaLabel: "Capture", spellcheck: false, autocapitalize: "off" });
    this.#refusal.role = "alert";
    const printerField = make("label", "", "Printer", this.#printers);
    const formField = make("label", "", "Form", this.#forms);
    const source = make("div", "source", make("div", "fields", printerField, formField), this.#text, this.#notes, this.#refusal);
    this.#inspector.element.hidden = true;
    this.element.append(source, make("div", "table", this.#receipt), this.#inspector.element);

    this.#printers.addEventListener("change", () => this.#redraw());
    this.#forms.addEventListener("change", () => this.#redraw());
    this.#text.addEventListener("input", () => {
      if (this.#showsNotationOfBytes) this.#forms.value = "auto";
      this.#showsNotationOfBytes = false;
      this.#capture = new Blob([this.#text.value]);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#redraw(), REDRAW_MS);
    });
  }

  /**
   * Fills the list of printers.
   * @param {Model[]} models
   * @param {string} chosenName
   */
  offer(models, chosenName) {
    this.#printers.replaceChildren();
    for (const { name, width, description } of models) {
      const option = new Option(`${name} (${width} dots)`, name, false, name === chosenName);
      option.title = description;
      this.#printers.append(option);
    }
  }

  /**
   * Shows text, or a file that holds text, as it is. Any other file is shown as notation.
   * @param {Blob | string} capture
   */
  async open(capture) {
    if (capture instanceof Blob && !(await isText(capture))) return this.openBytes(capture, "auto");
    const text = capture instanceof Blob ? await capture.text() : capture;
    // A text field changes line ends, so the capture itself is drawn until the first edit.
    this.#begin(new Blob([capture]), "auto", text);
    await this.#redraw();
  }

  /**
   * Shows a capture as notation.
   * @param {Blob} capture
   * @param {string} from its form
   */
  async openBytes(capture, from) {
    this.#begin(capture, from, "");
    this.#showsNotationOfBytes = true;
    await this.#redraw();
  }

  /**
   * @param {Blob} capture
   * @param {string} from
   * @param {string} text
   */
  #begin(capture, from, text) {
    this.#capture = capture;
    this.#forms.value = from;
    this.#text.value = text;
    this.#showsNotationOfBytes = false;
  }

  /** Draws the capture. After a refusal, the last good paper stays, faded. */
  async #redraw() {
    const redraw = ++this.#redraws;
    try {
      const preview = await this.#print(this.#capture, { printer: this.#printers.value, from: this.#forms.value });
      if (redraw !== this.#redraws) return URL.revokeObjectURL(preview.picture);
      this.#showMessages(preview.notes, "");
      this.#show(preview);
    } catch (error) {
      if (redraw === this.#redraws) this.#showMessages([], messageOf(error));
    }
  }

  /**
   * @param {string[]} notes
   * @param {string} refusal
   */
  #showMessages(notes, refusal) {
    this.#notes.textContent = notes.join("; ");
    this.#refusal.textContent = refusal;
    this.element.classList.toggle("outdated", refusal !== "");
  }

  /** @param {Preview} preview */
  #show(preview) {
    for (const url of this.#objectUrls) URL.revokeObjectURL(url);
    const bytesUrl = URL.createObjectURL(preview.bytes);
    this.#objectUrls = [preview.picture, bytesUrl];

    if (this.#showsNotationOfBytes) this.#text.value = preview.notation ?? TOO_LONG;
    const paper = new Paper(preview, (item) => this.#inspector.follow(item));
    this.#receipt.style.setProperty("--dots", String(preview.report.width));
    this.#receipt.replaceChildren(paper.element);
    const hasFaults = preview.report.diagnostics.some(({ severity }) => severity !== "note");
    this.#inspector.element.hidden = false;
    this.#inspector.show({
      title: hasFaults ? "Something would go wrong" : "No errors or warnings",
      bytes: preview.bytes.size,
      printout: preview,
      listing: preview.listing,
      paper,
      actions: [downloadLink("PNG", preview.picture, "receipt.png"), downloadLink("Bytes", bytesUrl, "receipt.bin")],
    });
  }
}

/**
 * Whether a file is UTF-8 text that a text field can hold.
 * @param {Blob} file
 */
async function isText(file) {
  if (file.size > MAX_TEXT_BYTES) return false;
  const withoutLayout = (await file.text()).replace(/[\t\r\n]/g, "");
  return !/[\p{Cc}\uFFFD]/u.test(withoutLayout);
}
