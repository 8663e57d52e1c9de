/// <reference lib="esnext.disposable" />
import type { Capture, Finding, Form, PictureStyle, Report, Settings } from "./common.cjs";

export type { Capture, Finding, Form, Item, PictureStyle, PrinterEvent, Settings } from "./common.cjs";

/** tearoff could not do what was asked. The message names the cause and the next step. */
export class TearoffError extends Error {}

/** One printed job. */
export interface Job extends Report {
  /** The capture that was printed. */
  data: Buffer;
  /** The paper as a PNG file, in the `strip` style unless another is named. */
  png(options?: { style?: PictureStyle }): Promise<Buffer>;
}

/** The command's `--set`, `--nv` and `--state`. */
export interface PrinterSetup {
  set?: Settings;
  /** A file of NV memory. Only `serve` writes to it. */
  nv?: string;
  /** Conditions, such as `paper-out` or `cover-open@120`. */
  state?: readonly string[];
}

export interface RenderOptions extends PrinterSetup {
  /** A model or a profile file. The default is `generic-80`. */
  printer?: string;
  from?: Form;
}

/** Prints a capture on a fresh printer. A mistake in the receipt is no exception: see the job's `diagnostics`. */
export function render(data: Capture, options?: RenderOptions): Promise<Job>;

export interface CheckOptions extends PrinterSetup {
  /** Models or profile files, or `["all"]`. The default is `generic-80`. */
  printers?: readonly string[];
  /** Rules to leave out. */
  allow?: readonly string[];
  /** Rules that become errors, or `["warnings"]`. */
  deny?: readonly string[];
  from?: Form;
}

/** Lists what would go wrong on each printer, as `tearoff check` does. Notes are included. */
export function check(data: Capture, options?: CheckOptions): Promise<Finding[]>;

export interface ServeOptions extends PrinterSetup {
  /** A model or a profile file. The default is `generic-80`. */
  printer?: string;
  /** The seconds of silence that end a job without a cut. */
  idle?: number;
  /** A job ends only at a cut or after the idle time, and not when its connection closes. */
  joinConnections?: boolean;
  /** Origins whose web pages may print. */
  allowOrigin?: readonly string[];
}

export type Condition =
  | "coverOpen"
  | "paperNearEnd"
  | "paperOut"
  | "drawerOpen"
  | "feedButton"
  | "cutterError"
  | "headHot"
  | "unrecoverableError";

/** A network printer. It stops at `close`, or when this process ends, even if the process is killed. */
export interface Server extends AsyncDisposable {
  /** The address to print to. */
  readonly host: string;
  /** The port to print to. */
  readonly port: number;
  /** The viewer and the HTTP API. */
  readonly url: string;
  /** Sets or clears conditions, as in `server.set({ paperOut: true })`. */
  set(conditions: Partial<Record<Condition, boolean>>): Promise<void>;
  /**
   * Waits for the oldest job that has not been returned yet, for `timeout` milliseconds or else 5,000.
   * Ask for the job's pictures while the server is still running.
   */
  nextJob(options?: { timeout?: number }): Promise<Job>;
  /** Stops the server, and waits until it has ended. */
  close(): Promise<void>;
}

/** Starts a network printer on free loopback ports. */
export function serve(options?: ServeOptions): Promise<Server>;

/** A regular expression. Rust's regex crate reads it, so it cannot look around or refer back. */
export type Pattern = string | RegExp;

/** The options of `toMatchReceipt`. */
export interface SnapshotOptions extends PrinterSetup {
  /** One or more models or profile files, each with a snapshot of its own. The default is `generic-80`. */
  printer?: string | readonly string[];
  /** Tells apart several receipts of one test, which are otherwise numbered. */
  name?: string;
  /** Masks the printed text that matches. */
  ignore?: readonly Pattern[];
  /** Masks the bar codes and 2D symbols whose data matches. */
  ignoreSymbols?: readonly Pattern[];
  from?: Form;
}

/** What `tearoff/vitest` and `tearoff/jest` add to `expect`. */
export interface ReceiptMatchers {
  /** Fails unless a capture or a job prints the same dots and events as its snapshot. It must be awaited. */
  toMatchReceipt(options?: SnapshotOptions): Promise<void>;
}
