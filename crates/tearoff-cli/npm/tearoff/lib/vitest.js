// Adds `toMatchReceipt` to vitest's `expect`.

import { beforeEach, expect } from "vitest";
import { beginTest, toMatchReceipt } from "./matcher.cjs";

// vitest's own type hides the private field that says whether `-u` was given.
expect.extend(/** @type {Parameters<typeof expect.extend>[0]} */ (/** @type {unknown} */ ({ toMatchReceipt })));
beforeEach((context) => {
  const { testPath, currentTestName } = context.expect.getState();
  beginTest({ testPath, currentTestName });
});
