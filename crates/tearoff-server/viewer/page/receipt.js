// One job on the roll: its caption, and its paper once that comes into view.

/** @import { Summary } from "./api.js" */
/** @import { Finding, Item, Printout, Report } from "./printout.js" */
import * as api from "./api.js";
import { count, make, messageOf } from "./dom.js";
import { Paper } from "./paper.js";

/**
 * @typedef {object} Listeners
 * @property {(receipt: Receipt, finding?: Finding) => void} choose
 * @property {(receipt: Receipt, item?: Item) => void} point
 */

export class Receipt {
  #on;
  #name;
  #caption;
  #blank = make("div", "sheet blank");
  /** @type {Promise<{ printout: Printout, paper: Paper }> | undefined} */
  #loading;

  /**
   * @param {Summary} summary
   * @param {Listeners} on
   */
  constructor(summary, on) {
    this.summary = summary;
    this.#on = on;
    const source = summary.receipt ? `${summary.receipt} on ${summary.printer}` : summary.source;
    const origin = make("span", "origin", `${new Date(summary.time).toLocaleTimeString()} · ${source}`);
    const title = make("span", "title", summary.title);
    this.#name = make("button", "name", make("strong", "", `Job ${summary.id}`), title, origin);
    this.#caption = make("div", "caption", this.#name);
    this.element = make("article", "receipt", this.#caption, this.#blank);
    this.element.addEventListener("click", () => on.choose(this));

    const visibility = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      visibility.disconnect();
      this.load().catch((error) => this.#blank.replaceChildren(make("p", "", messageOf(error))));
    });
    visibility.observe(this.element);
  }

  /** Fetches the report and draws the paper, once. */
  load() {
    this.#loading ??= api.printout(this.summary.id).then((printout) => this.#draw(printout));
    return this.#loading;
  }

  /** @param {boolean} isChosen */
  set chosen(isChosen) {
    this.#name.ariaCurrent = String(isChosen);
    this.element.classList.toggle("chosen", isChosen);
  }

  /** @param {Printout} printout */
  #draw(printout) {
    const paper = new Paper(printout, (item) => this.#on.point(this, item));
    this.element.style.setProperty("--dots", String(printout.report.width));
    this.#blank.replaceWith(paper.element);
    this.#addBadges(printout.report);
    return { printout, paper };
  }

  /** @param {Report} report */
  #addBadges({ events, diagnostics }) {
    for (const [kind, label] of Object.entries({ pulse: "drawer", beep: "beep" })) {
      if (events.some((event) => event.kind === kind)) this.#caption.append(make("span", "badge", label));
    }
    for (const severity of ["error", "warning"]) {
      const findings = diagnostics.filter((finding) => finding.severity === severity);
      if (findings.length === 0) continue;
      const badge = make("button", `badge ${severity}`, count(findings.length, severity));
      badge.addEventListener("click", (event) => {
        event.stopPropagation();
        this.#on.choose(this, findings[0]);
      });
      this.#caption.append(badge);
    }
  }
}
