// The commands of the chosen job, each with its findings.

/** @import { Command, Finding, Span } from "./api.js" */
/** @import { Receipt } from "./receipt.js" */
import * as api from "./api.js";
import { byId, count, make } from "./dom.js";

const SEVERITIES = ["error", "warning", "note"];
const DOWNLOADS = [
  { label: "PNG", route: "png", extension: "png" },
  { label: "Bytes", route: "bin", extension: "bin" },
  { label: "Text", route: "text", extension: "txt" },
];
const MM_PER_INCH = 25.4;
/** @type {Record<string, number>} The rows by which each key moves the focus. */
const MOVES = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -Infinity, End: Infinity };

const list = byId("commands");

/** @type {Receipt | undefined} */
let shown;
/** @type {{ command: Command, element: HTMLElement }[]} */
let rows = [];

/** @param {Finding} finding */
function describe({ severity, rule, message, help }) {
  const name = make("strong", "", `${severity}[${rule}]`);
  return make("div", `finding ${severity}`, name, " ", message, make("small", "", help));
}

/**
 * @param {Command} command
 * @param {Finding[]} findings
 */
function makeRow(command, findings) {
  const { offset, notation, meaning } = command;
  const worst = SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity));
  const cells = [make("span", "offset", String(offset)), make("code", "", notation), make("span", "meaning", meaning)];
  const element = make("div", `command ${worst ?? ""}`, ...cells, ...findings.map(describe));
  element.classList.toggle("text", meaning === "text");
  Object.assign(element, { role: "option", tabIndex: -1, title: `${notation}\n${meaning}` });
  element.addEventListener("pointermove", () => highlight(command));
  element.addEventListener("focus", () => {
    for (const other of list.querySelectorAll('[tabindex="0"]')) other.setAttribute("tabindex", "-1");
    element.tabIndex = 0;
    highlight(command, "paper");
  });
  return { command, element };
}

/**
 * Highlights some bytes in the listing and on the paper.
 * @param {Span} [span]
 * @param {"listing" | "paper"} [reveal] which to scroll there
 */
export function highlight(span, reveal) {
  for (const { command, element } of rows) {
    element.classList.toggle("lit", span !== undefined && api.overlap(command, span));
  }
  if (reveal === "listing") list.querySelector(".lit")?.scrollIntoView({ block: "nearest" });
  shown?.highlight(span, reveal === "paper");
}

/** @param {Receipt} [receipt] */
export async function show(receipt) {
  shown = receipt;
  byId("inspector").hidden = !receipt;
  if (!receipt) return;
  const [report, listing] = await Promise.all([receipt.load(), api.commands(receipt.summary.id)]);
  // The user may have chosen another job meanwhile.
  if (shown !== receipt) return;

  showHeading(receipt, report.height);
  showCommands(listing.commands, report.diagnostics);
  byId("omitted").hidden = listing.omitted === 0;
  byId("omitted").textContent = `${count(listing.omitted, "more command")}: download the bytes, and run tearoff dump.`;
}

/**
 * @param {Receipt} receipt
 * @param {number} height in dots
 */
function showHeading(receipt, height) {
  const { id, title, bytes } = receipt.summary;
  const millimetres = Math.round((height / receipt.dpi.y) * MM_PER_INCH);
  byId("subject").textContent = title ? `Job ${id} · ${title}` : `Job ${id}`;
  byId("facts").textContent = `${count(bytes, "byte")} · ${millimetres} mm of paper`;
  byId("downloads").replaceChildren();
  for (const { label, route, extension } of DOWNLOADS) {
    const link = make("a", "", label);
    link.href = `api/jobs/${id}/${route}`;
    link.download = `job-${id}.${extension}`;
    byId("downloads").append(link);
  }
}

/**
 * @param {Command[]} commands
 * @param {Finding[]} findings
 */
function showCommands(commands, findings) {
  // A finding stands at the command that holds its first byte, or else at the last.
  /** @param {Finding} finding */
  const commandOf = (finding) => commands.findLast((command) => command.offset <= finding.offset);
  const findingsByCommand = Map.groupBy(findings, commandOf);
  rows = commands.map((command) => makeRow(command, findingsByCommand.get(command) ?? []));
  list.replaceChildren(...rows.map(({ element }) => element));
  list.scrollTop = 0;
  if (rows.length > 0) rows[0].element.tabIndex = 0;
}

list.addEventListener("pointerleave", () => highlight());
list.addEventListener("keydown", (event) => {
  if (!(event.key in MOVES)) return;
  event.preventDefault();
  const current = rows.findIndex(({ element }) => element === event.target);
  const next = Math.max(0, Math.min(current + MOVES[event.key], rows.length - 1));
  rows[next]?.element.focus();
});
