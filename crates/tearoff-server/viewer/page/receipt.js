// One job as paper, with boxes over the dots that a finding or the pointer picks out.

/** @import { Item, Report, Span, Summary } from "./api.js" */
import * as api from "./api.js";
import { count, make, messageOf } from "./dom.js";

/** Browsers fail to draw pictures that are much longer. */
const MAX_ROWS = 60_000;
const MAX_BOXES = 500;

export class Receipt {
  #caption;
  #sheet = make("div", "sheet");
  #dots = make("div", "dots");
  #lit = make("div", "");
  /** @type {Promise<Report> | undefined} */
  #loading;
  /** @type {Report | undefined} */
  #report;
  /** The rows shown. */
  #rows = 1;

  /**
   * @param {Summary} summary
   * @param {{ x: number, y: number }} dpi
   * @param {{ choose: (receipt: Receipt) => void, point: (receipt: Receipt, item?: Item) => void }} on
   */
  constructor(summary, dpi, on) {
    this.summary = summary;
    this.dpi = dpi;
    const origin = make("span", "origin", `${new Date(summary.time).toLocaleTimeString()} · ${summary.source}`);
    this.#caption = make("button", "caption", make("strong", "", `Job ${summary.id}`), origin);
    this.#sheet.append(this.#dots);
    this.#dots.style.aspectRatio = "1";
    this.element = make("article", "receipt", this.#caption, this.#sheet);
    this.element.addEventListener("click", () => on.choose(this));
    this.#dots.addEventListener("pointermove", (event) => on.point(this, this.#itemAt(event)));
    this.#dots.addEventListener("pointerleave", () => on.point(this));

    const visibility = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      visibility.disconnect();
      this.load().catch((error) => this.#showMessage(messageOf(error)));
    });
    visibility.observe(this.element);
  }

  /** Fetches the report and draws the paper, once. */
  load() {
    this.#loading ??= api.report(this.summary.id).then((report) => this.#draw(report));
    return this.#loading;
  }

  /** @param {boolean} isChosen */
  set chosen(isChosen) {
    this.#caption.ariaCurrent = String(isChosen);
    this.highlight();
  }

  /**
   * Highlights what these bytes printed.
   * @param {Span} [span]
   * @param {boolean} [reveal] whether to scroll there
   */
  highlight(span, reveal) {
    this.#lit.replaceChildren(...(span ? this.#boxes(span, "lit") : []));
    if (reveal) this.#lit.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Report} report */
  #draw(report) {
    this.#report = report;
    const { width, height, items, events } = report;
    // Only a cut has a row.
    const cutRows = events.map((event) => event.y).filter((y) => y !== undefined);
    const endOfPrint = items.reduce((lowest, item) => Math.max(lowest, item.y + item.height), 1);
    const finalCut = cutRows.find((y) => y >= endOfPrint);
    const cutsThroughPrint = cutRows.filter((y) => y < endOfPrint);
    this.#rows = finalCut ?? height;
    this.#sheet.classList.toggle("cut", finalCut !== undefined);
    this.element.style.setProperty("--dots", String(width));
    this.#addBadges(report);

    if (items.length === 0) this.#showMessage("Nothing was printed.");
    else if (height > MAX_ROWS) this.#showMessage("This job is too long to show. Download its PNG.");
    else this.#drawPicture(report, cutsThroughPrint);
    return report;
  }

  /**
   * @param {Report} report
   * @param {number[]} cutRows
   */
  #drawPicture({ width, height, text, diagnostics }, cutRows) {
    const picture = make("img", "");
    picture.src = `api/jobs/${this.summary.id}/png?style=dots`;
    picture.alt = text || "A receipt without text";
    picture.style.height = this.#percentOfHeight(height);
    this.#dots.style.aspectRatio = `${width / this.dpi.x} / ${this.#rows / this.dpi.y}`;
    const faults = diagnostics.filter(({ severity }) => severity !== "note").slice(0, MAX_BOXES);
    const faultBoxes = faults.flatMap((fault) => this.#boxes(fault, fault.severity)).slice(0, MAX_BOXES);
    const cutLines = cutRows.map((y) => this.#cutLine(y));
    this.#dots.append(make("div", "crop", picture), ...faultBoxes, ...cutLines, this.#lit);
  }

  /** @param {Report} report */
  #addBadges({ events, diagnostics }) {
    for (const [kind, label] of Object.entries({ pulse: "drawer", beep: "beep" })) {
      if (events.some((event) => event.kind === kind)) this.#caption.append(make("span", "badge", label));
    }
    for (const severity of ["error", "warning"]) {
      const { length } = diagnostics.filter((finding) => finding.severity === severity);
      if (length) this.#caption.append(make("span", `badge ${severity}`, count(length, severity)));
    }
  }

  /** @param {string} text */
  #showMessage(text) {
    this.#sheet.replaceChildren(make("p", "", text));
  }

  /** @param {number} rows */
  #percentOfHeight(rows) {
    return `${(100 * rows) / this.#rows}%`;
  }

  /** @param {number} row */
  #cutLine(row) {
    const blade = make("div", "blade");
    blade.style.top = this.#percentOfHeight(Math.max(row, 0));
    return blade;
  }

  /**
   * @param {Span} span
   * @param {string} kind
   */
  #boxes(span, kind) {
    const { items = [], width = 1 } = this.#report ?? {};
    const printed = items.filter((item) => api.overlap(item, span)).slice(0, MAX_BOXES);
    return printed.map((item) => {
      const box = make("div", `box ${kind}`);
      box.style.left = `${(100 * item.x) / width}%`;
      box.style.width = `${(100 * item.width) / width}%`;
      box.style.top = this.#percentOfHeight(item.y);
      box.style.height = this.#percentOfHeight(item.height);
      return box;
    });
  }

  /** @param {PointerEvent} event */
  #itemAt({ clientX, clientY }) {
    const { items = [], width = 1 } = this.#report ?? {};
    const area = this.#dots.getBoundingClientRect();
    const x = ((clientX - area.left) / area.width) * width;
    const y = ((clientY - area.top) / area.height) * this.#rows;
    return items.findLast((item) => x >= item.x && x < item.x + item.width && y >= item.y && y < item.y + item.height);
  }
}
