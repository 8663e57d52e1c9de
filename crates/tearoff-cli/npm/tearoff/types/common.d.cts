// The types that `tearoff` and `tearoff/web` share.

/** The bytes for the printer, or a capture in any form that the command reads. A string is sent as UTF-8. */
export type Capture = Uint8Array | ArrayBuffer | readonly number[] | string;

/** The form of a capture. The default is `auto`. */
export type Form = "auto" | "bin" | "hex" | "decimal" | "base64" | "escaped" | "notation" | "epos";

/** `paper` is for people. `strip` and `dots` have one bit a dot. */
export type PictureStyle = "strip" | "dots" | "paper";

/** Profile keys with their values, as in `{ width: 512 }`. */
export type Settings = Readonly<Record<string, string | number | boolean | readonly (string | number)[]>>;

/** Some bytes of the stream. */
export interface Span {
  offset: number;
  length: number;
}

/** Something that would go wrong on paper, and the bytes that cause it. */
export interface Finding extends Span {
  rule: string;
  severity: "error" | "warning" | "note";
  message: string;
  help: string;
  printer: string;
}

/** A run of text, an image or a symbol, with its box in dots and the bytes that printed it. */
export interface Item extends Span {
  kind: "text" | "image" | "symbol";
  x: number;
  y: number;
  width: number;
  height: number;
  text?: string;
  /** A symbol's symbology, such as `qr` or `ean-13`. */
  format?: string;
  /** What a scanner reads from a symbol. */
  data?: string;
  color?: "red";
}

/** Something that the printer did besides printing. */
export type PrinterEvent = { offset: number } & (
  | { kind: "cut"; mode: "full" | "partial"; y: number }
  | { kind: "pulse"; pin: number; on_ms: number; off_ms: number }
  | { kind: "beep"; times: number; on_ms: number }
  | { kind: "reply"; hex: string; meaning: string }
  | { kind: "wait"; ms: number; button: boolean }
);

/** What was printed, what else happened, and what went wrong. */
export interface Report {
  printer: string;
  /** The printable width in dots. */
  width: number;
  /** The rows of paper that were fed. */
  height: number;
  /** What the paper says, with a line end after each line. */
  text: string;
  items: Item[];
  events: PrinterEvent[];
  diagnostics: Finding[];
}
