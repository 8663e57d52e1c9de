import type { Capture, Finding, Form, PictureStyle, Report, Settings, Span } from "./common.cjs";

export type { Capture, Finding, Form, Item, PictureStyle, PrinterEvent, Settings } from "./common.cjs";

/** tearoff could not do what was asked. The message names the cause and the next step. */
export class TearoffError extends Error {}

/** One command of the stream, or one run of text. */
export interface Command extends Span {
  notation: string;
  meaning: string;
}

/** One printed job. */
export interface Job extends Report {
  /** The ESC/POS bytes that were printed. Offsets count these. */
  data: Uint8Array;
  /** How the capture was read, if it was not plain ESC/POS. */
  notes: string[];
  /** The paper as a PNG file, in the `strip` style unless another is named. */
  png(options?: { style?: PictureStyle }): Promise<Uint8Array<ArrayBuffer>>;
  /** What `check` finds: the diagnostics, and the faults that only show when the paper is read back. */
  check(): Promise<Finding[]>;
  /** The first 10,000 commands, and how many more there are. */
  commands(): Promise<{ commands: Command[]; omitted: number }>;
}

export interface RenderOptions {
  /** A built-in model. The default is `generic-80`. */
  printer?: string;
  set?: Settings;
  from?: Form;
}

/** Prints a capture on a fresh printer. A mistake in the receipt is no exception: see the job's `diagnostics`. */
export function render(data: Capture, options?: RenderOptions): Promise<Job>;

export interface CheckOptions {
  /** Built-in models, or `["all"]`. The default is `generic-80`. */
  printers?: readonly string[];
  set?: Settings;
  from?: Form;
}

/** Lists what would go wrong on each printer, as `tearoff check` does. Notes are included. */
export function check(data: Capture, options?: CheckOptions): Promise<Finding[]>;

/** The built-in models. */
export function printers(): Promise<{ name: string; description: string; width: number }[]>;
