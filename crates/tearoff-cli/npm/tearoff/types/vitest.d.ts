import "vitest";
import type { ReceiptMatchers } from "./index.cjs";

declare module "vitest" {
  interface Matchers<T = any> extends ReceiptMatchers {}
}
