import "expect";
import type { ReceiptMatchers } from "./index.cjs";

// For `expect` as imported from @jest/globals.
declare module "expect" {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends ReceiptMatchers {}
}

// For the global `expect` of @types/jest.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends ReceiptMatchers {}
  }
}
