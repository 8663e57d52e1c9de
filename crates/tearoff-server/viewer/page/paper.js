// One printout as paper, with boxes over the dots that a finding or the pointer picks out.

/** @import { Item, Printout, Span } from "./printout.js" */
import { make } from "./dom.js";
import { overlap } from "./printout.js";

/** Browsers fail to draw pictures that are much longer. */
const MAX_ROWS = 60_000;
const MAX_BOXES = 500;

export class Paper {
  element = make("div", "sheet");
  #dots = make("div", "dots");
  #lit = make("div", "");
  #report;
  /** The rows shown. */
  #rows;

  /**
   * @param {Printout} printout
   * @param {(item?: Item) => void} onPoint is told which item the pointer is over
   */
  constructor(printout, onPoint) {
    this.#report = printout.report;
    const { height, items, events } = printout.report;
    // Only a cut has a row.
    const cutRows = events.map((event) => event.y).filter((y) => y !== undefined);
    const endOfPrint = items.reduce((lowest, item) => Math.max(lowest, item.y + item.height), 1);
    const finalCut = cutRows.find((y) => y >= endOfPrint);
    const cutsThroughPrint = cutRows.filter((y) => y < endOfPrint);
    this.#rows = finalCut ?? height;
    this.element.classList.toggle("cut", finalCut !== undefined);

    if (items.length === 0) this.element.append(make("p", "", "Nothing was printed."));
    else if (height > MAX_ROWS) this.element.append(make("p", "", "This job is too long to show. Download its PNG."));
    else this.#draw(printout, cutsThroughPrint);
    this.#dots.addEventListener("pointermove", (event) => onPoint(this.#itemAt(event)));
    this.#dots.addEventListener("pointerleave", () => onPoint());
  }

  /**
   * Highlights what these bytes printed.
   * @param {Span} [span]
   */
  highlight(span) {
    this.#lit.replaceChildren(...(span ? this.#boxes(span, "lit") : []));
  }

  /**
   * Scrolls to what these bytes printed. If they printed nothing, it scrolls to what came just before them.
   * @param {Span} span
   * @param {ScrollLogicalPosition} block
   */
  scrollTo(span, block) {
    const { items } = this.#report;
    const before = items.findLast((item) => item.offset < span.offset);
    const nearest = items.find((item) => overlap(item, span)) ?? before ?? items[0];
    if (!nearest) return;
    const marker = this.#box(nearest, "");
    this.#dots.append(marker);
    marker.scrollIntoView({ block });
    marker.remove();
  }

  /**
   * @param {Printout} printout
   * @param {number[]} cutRows
   */
  #draw({ report, dpi, picture: address }, cutRows) {
    const picture = make("img", "");
    picture.loading = "lazy";
    picture.src = address;
    picture.alt = report.text || "A receipt without text";
    picture.style.height = this.#percentOfHeight(report.height);
    this.#dots.style.aspectRatio = `${report.width / dpi.x} / ${this.#rows / dpi.y}`;
    const faults = report.diagnostics.filter(({ severity }) => severity !== "note").slice(0, MAX_BOXES);
    const faultBoxes = faults.flatMap((fault) => this.#boxes(fault, fault.severity)).slice(0, MAX_BOXES);
    const cutLines = cutRows.map((y) => this.#cutLine(y));
    this.#dots.append(make("div", "crop", picture), ...faultBoxes, ...cutLines, this.#lit);
    this.element.append(this.#dots);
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
    const printed = this.#report.items.filter((item) => overlap(item, span)).slice(0, MAX_BOXES);
    return printed.map((item) => this.#box(item, kind));
  }

  /**
   * @param {Item} item
   * @param {string} kind
   */
  #box(item, kind) {
    const box = make("div", `box ${kind}`);
    box.style.left = `${(100 * item.x) / this.#report.width}%`;
    box.style.width = `${(100 * item.width) / this.#report.width}%`;
    box.style.top = this.#percentOfHeight(item.y);
    box.style.height = this.#percentOfHeight(item.height);
    return box;
  }

  /** @param {PointerEvent} event */
  #itemAt({ clientX, clientY }) {
    const { items, width } = this.#report;
    const area = this.#dots.getBoundingClientRect();
    const x = ((clientX - area.left) / area.width) * width;
    const y = ((clientY - area.top) / area.height) * this.#rows;
    return items.findLast((item) => x >= item.x && x < item.x + item.width && y >= item.y && y < item.y + item.height);
  }
}
