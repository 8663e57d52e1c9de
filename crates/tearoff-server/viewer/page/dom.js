// Building the page. Text only ever becomes text nodes, since a receipt can say anything.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * A link that saves a file.
 * @param {string} label
 * @param {string} address
 * @param {string} fileName
 */
export function downloadLink(label, address, fileName) {
  return Object.assign(make("a", "button", label), { href: address, download: fileName });
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {unknown} textOrError */
export function messageOf(textOrError) {
  return textOrError instanceof Error ? textOrError.message : String(textOrError);
}

const TOAST_MS = 8000;
let toastTimer = 0;

/**
 * Shows a message or an error for a while.
 * @param {unknown} textOrError
 */
export function toast(textOrError) {
  byId("toast").textContent = messageOf(textOrError);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => byId("toast").replaceChildren(), TOAST_MS);
}
