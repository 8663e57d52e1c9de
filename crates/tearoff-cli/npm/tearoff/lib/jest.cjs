// Adds `toMatchReceipt` to jest's `expect`.
"use strict";

const { beforeEach, expect } = require("@jest/globals");
const { beginTest, toMatchReceipt } = require("./matcher.cjs");

expect.extend({ toMatchReceipt });
beforeEach(() => beginTest(expect.getState()));
