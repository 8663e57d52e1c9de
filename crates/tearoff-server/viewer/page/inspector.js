// The findings and the commands of one printout. Pointing at one lights its dots on the paper.

/** @import { Paper } from "./paper.js" */
/** @import { Command, Finding, Listing, Printout, Span } from "./printout.js" */
import { count, make } from "./dom.js";
import { overlap } from "./printout.js";

const SEVERITIES = ["error", "warning", "note"];
/** The list at the top shows this many findings. All of them are under their commands. */
const MAX_LISTED_FINDINGS = 200;
const MM_PER_INCH = 25.4;
/** @type {Record<string, number>} The rows by which each key moves the focus. */
const MOVES = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -Infinity, End: Infinity };

/**
 * @typedef {object} Subject
 * @property {string} title
 * @property {number} bytes
 * @property {Printout} printout
 * @property {Listing} listing
 * @property {Paper} paper
 * @property {HTMLElement[]} actions links and buttons for the heading
 */

export class Inspector {
  #title = make("h2", "");
  #facts = make("p", "facts");
  #actions = make("nav", "actions");
  #findings = make("nav", "findings");
  #commands = make("div", "commands");
  #omitted = make("p", "omitted");
  element = make("aside", "inspector");
  /** @type {Paper | undefined} */
  #paper;
  /** @type {{ command: Command, element: HTMLElement }[]} */
  #rows = [];

  constructor() {
    const header = make("header", "", make("div", "", this.#title, this.#facts), this.#actions);
    this.element.append(header, this.#findings, this.#commands, this.#omitted);
    this.element.ariaLabel = "Findings and commands";
    this.#findings.ariaLabel = "Findings";
    Object.assign(this.#commands, { role: "listbox", ariaLabel: "Commands" });
    this.#commands.addEventListener("pointerleave", () => this.highlight());
    this.#commands.addEventListener("keydown", (event) => this.#moveFocus(event));
  }

  /** @param {Subject} subject */
  show({ title, bytes, printout, listing, paper, actions }) {
    const { report, dpi } = printout;
    const millimetres = Math.round((report.height / dpi.y) * MM_PER_INCH);
    this.#paper?.highlight();
    this.#paper = paper;
    this.#title.textContent = title;
    this.#facts.textContent = `${report.printer} · ${count(bytes, "byte")} · ${millimetres} mm of paper`;
    this.#actions.replaceChildren(...actions);
    this.#showFindings(report.diagnostics);
    this.#showCommands(listing.commands, report.diagnostics);
    this.#omitted.hidden = listing.omitted === 0;
    this.#omitted.textContent = `${count(listing.omitted, "more command")}: download the bytes, and run tearoff dump.`;
  }

  scrollToTop() {
    this.#commands.scrollTop = 0;
  }

  /**
   * Highlights some bytes, among the commands and on the paper.
   * @param {Span} [span]
   */
  highlight(span) {
    for (const { command, element } of this.#rows) {
      element.classList.toggle("lit", span !== undefined && overlap(command, span));
    }
    this.#paper?.highlight(span);
  }

  /**
   * Follows the pointer as it moves over the paper.
   * @param {Span} [item]
   */
  follow(item) {
    this.highlight(item);
    const row = this.#commands.querySelector(".lit");
    if (row instanceof HTMLElement) this.#scrollWithinList(row);
  }

  /**
   * Scrolls both the paper and the commands to a finding.
   * @param {Finding} finding
   */
  goTo(finding) {
    const row = this.#rowOf(finding);
    row?.element.focus({ preventScroll: true });
    this.highlight(finding);
    this.#paper?.scrollTo(finding, "center");
    row?.element.scrollIntoView({ block: "nearest" });
  }

  /**
   * Unlike `scrollIntoView`, this never moves the page, and so never moves the paper from under the pointer.
   * @param {HTMLElement} row
   */
  #scrollWithinList(row) {
    const list = this.#commands.getBoundingClientRect();
    const { top, bottom } = row.getBoundingClientRect();
    if (top < list.top) this.#commands.scrollTop -= list.top - top;
    else if (bottom > list.bottom) this.#commands.scrollTop += bottom - list.bottom;
  }

  /**
   * A finding is shown at the command that holds its first byte, or else at the last.
   * @param {Finding} finding
   */
  #rowOf(finding) {
    return this.#rows.findLast(({ command }) => command.offset <= finding.offset);
  }

  /** @param {Finding[]} findings */
  #showFindings(findings) {
    const worstFirst = findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
    this.#findings.hidden = findings.length === 0;
    this.#findings.replaceChildren();
    for (const finding of worstFirst.slice(0, MAX_LISTED_FINDINGS)) {
      const button = make("button", `badge ${finding.severity}`, `${finding.rule} at byte ${finding.offset}`);
      button.title = finding.message;
      button.addEventListener("click", () => this.goTo(finding));
      this.#findings.append(button);
    }
  }

  /**
   * @param {Command[]} commands
   * @param {Finding[]} findings
   */
  #showCommands(commands, findings) {
    this.#rows = commands.map((command) => ({ command, element: this.#makeRow(command) }));
    const rowsWithoutCommand = [];
    for (const [row, own] of Map.groupBy(findings, (finding) => this.#rowOf(finding))) {
      const element = row?.element ?? make("div", "command");
      const worst = SEVERITIES.filter((severity) => own.some((finding) => finding.severity === severity))[0];
      element.classList.add(worst);
      element.append(...own.map((finding) => this.#describe(finding)));
      if (!row) rowsWithoutCommand.push(element);
    }
    this.#commands.replaceChildren(...rowsWithoutCommand, ...this.#rows.map(({ element }) => element));
    if (this.#rows.length > 0) this.#rows[0].element.tabIndex = 0;
  }

  /** @param {Command} command */
  #makeRow(command) {
    const { offset, notation, meaning } = command;
    const cells = [make("span", "offset", String(offset)), make("code", "", notation), make("span", "meaning", meaning)];
    const element = make("div", "command", ...cells);
    element.classList.toggle("text", notation.startsWith('"'));
    Object.assign(element, { role: "option", tabIndex: -1 });
    element.addEventListener("pointermove", () => this.highlight(command));
    element.addEventListener("focus", () => {
      for (const other of this.#commands.querySelectorAll('[tabindex="0"]')) other.setAttribute("tabindex", "-1");
      element.tabIndex = 0;
      this.highlight(command);
      this.#paper?.scrollTo(command, "nearest");
    });
    return element;
  }

  /** @param {Finding} finding */
  #describe(finding) {
    const { severity, rule, message, help } = finding;
    const name = make("strong", "", `${severity}[${rule}]`);
    const element = make("div", `finding ${severity}`, name, " ", message, make("small", "", help));
    element.addEventListener("click", () => this.goTo(finding));
    return element;
  }

  /** @param {KeyboardEvent} event */
  #moveFocus(event) {
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    const current = this.#rows.findIndex(({ element }) => element === event.target);
    const next = Math.max(0, Math.min(current + MOVES[event.key], this.#rows.length - 1));
    this.#rows[next]?.element.focus();
  }
}
