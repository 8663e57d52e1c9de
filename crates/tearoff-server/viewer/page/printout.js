// What the page knows of printed paper, whether it comes from the server or from WebAssembly.

/**
 * @typedef {{ offset: number, length: number }} Span
 * @typedef {Span & { x: number, y: number, width: number, height: number }} Item
 * @typedef {Span & { rule: string, severity: string, message: string, help: string }} Finding
 * @typedef {Span & { notation: string, meaning: string }} Command
 * @typedef {{ kind: string, offset: number, y?: number }} PrinterEvent
 * @typedef {{ printer: string, width: number, height: number, text: string, items: Item[], events: PrinterEvent[],
 *   diagnostics: Finding[] }} Report
 * @typedef {{ commands: Command[], omitted: number }} Listing
 * @typedef {{ name: string, description: string, width: number }} Model
 */

/**
 * A job's report, with the address of its picture, in which a pixel is a dot.
 * @typedef {{ report: Report, dpi: { x: number, y: number }, picture: string }} Printout
 */

/**
 * A capture as a fresh printer prints it. It has no `notation` if it is too long to edit.
 * @typedef {Printout & { listing: Listing, notes: string[], bytes: Blob, notation: string | null }} Preview
 */

/**
 * Whether two stretches of the stream share a byte. An empty one counts as the byte that it comes before.
 * @param {Span} a
 * @param {Span} b
 */
export function overlap(a, b) {
  const endOfA = a.offset + Math.max(a.length, 1);
  const endOfB = b.offset + Math.max(b.length, 1);
  return a.offset < endOfB && b.offset < endOfA;
}
